// Bundlers inline small files, workers and source maps as data URLs, or as plain base64. A link
// to an API has its query in the URL.
import { isUtf8 } from 'node:buffer';
import { FORM, PERCENT } from './escapes.ts';
import { decodedFrom, sliceOf, unescaped } from './excerpt.ts';
import type { Excerpt } from './excerpt.ts';

const DATA_URL = /\bdata:(?:(?:application|text)\/[\w.+-]{1,60})?(?:;[\w=-]{1,40}){0,3},/g;
const BASE64 = /[\w+/-]*/y;
const REST_OF_URL = /[^\s"`]*/y;
const QUERY_PARAMETER = /[?&]query=([^\s"'`&#]+)/g;
const MIN_BARE_BASE64 = 24;

/** The texts that are encoded in an excerpt. */
export function findEncoded(excerpt: Excerpt): Excerpt[] {
  const { text } = excerpt;
  if (isBareBase64(text)) return decodeBase64(excerpt, 0, text.length);
  const inUrls = text.includes('query=') ? findQueryParameters(excerpt) : [];
  return [...findDataUrls(excerpt), ...inUrls];
}

function findQueryParameters(excerpt: Excerpt): Excerpt[] {
  return [...excerpt.text.matchAll(QUERY_PARAMETER)]
    .filter(([, value]) => /%7B/i.test(value as string))
    .map(({ 0: match, index }) => {
      const value = sliceOf(excerpt, index + '?query='.length, index + match.length);
      return { ...unescaped(value, FORM), depth: excerpt.depth + 1 };
    });
}

function findDataUrls(excerpt: Excerpt): Excerpt[] {
  const { text } = excerpt;
  const found: Excerpt[] = [];
  DATA_URL.lastIndex = 0;
  for (let head = DATA_URL.exec(text); head; head = DATA_URL.exec(text)) {
    const start = DATA_URL.lastIndex;
    const isBase64 = head[0].endsWith(';base64,');
    const end = endOfMatch(isBase64 ? BASE64 : REST_OF_URL, text, start);
    if (isBase64) found.push(...decodeBase64(excerpt, start, end));
    else {
      found.push({ ...unescaped(sliceOf(excerpt, start, end), PERCENT), depth: excerpt.depth + 1 });
    }
    DATA_URL.lastIndex = end;
  }
  return found;
}

function isBareBase64(text: string): boolean {
  if (text.length < MIN_BARE_BASE64 || text.length % 4 !== 0) return false;
  const end = endOfMatch(BASE64, text, 0);
  return end >= text.length - 2 && /^=*$/.test(text.slice(end));
}

function decodeBase64(excerpt: Excerpt, start: number, end: number): Excerpt[] {
  const bytes = Buffer.from(excerpt.text.slice(start, end), 'base64');
  return isUtf8(bytes) ? [decodedFrom(excerpt, start, bytes.toString())] : [];
}

function endOfMatch(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  pattern.test(text);
  return pattern.lastIndex;
}
