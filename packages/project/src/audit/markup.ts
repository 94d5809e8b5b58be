import { HTML } from './escapes.ts';
import type { Escapes } from './escapes.ts';
import { sliceOf, unescaped } from './excerpt.ts';
import type { Excerpt } from './excerpt.ts';

/** The parts of a page or a component that can hold GraphQL. */
export interface Markup {
  readonly scripts: readonly { readonly excerpt: Excerpt; readonly isCode: boolean }[];
  /** The values of attributes, and what a reader of the page sees. */
  readonly texts: readonly Excerpt[];
}

const SCRIPT = /<script(?=[\s>])[^<>]*>/gi;
const END_OF_SCRIPT = /<\/script[\s>]/gi;
const SCRIPT_TYPE = /\stype\s*=\s*["']?([^"'\s>]+)/i;
const ATTRIBUTE_VALUE = /=\s?(?:"[^"]*"|'[^']*')/g;
/** Vue's `v-slot="{ id, name }"` is JavaScript. */
const DESTRUCTURING = /^=\s?["']\s*\{[\w\s:]+,[\w\s:,]*\}/;

/** A highlighter puts tags between the tokens of an example. Other tags end a line. */
const TAGS: Escapes = {
  pattern: /<\/?[a-z][^<>]*>/gi,
  decode: (tag) => (/^<\/?(?:span|a|b|i|em|strong)[\s>]/i.test(tag) ? '' : '\n'),
};

export function readMarkup(page: Excerpt): Markup {
  const { text } = page;
  const scripts: Markup['scripts'][number][] = [];
  const texts: Excerpt[] = [];
  for (let at = 0; at < text.length;) {
    SCRIPT.lastIndex = at;
    const tag = SCRIPT.exec(text);
    const start = tag ? SCRIPT.lastIndex : text.length;
    for (const each of textsIn(sliceOf(page, at, start))) texts.push(each);
    if (tag === null) break;

    END_OF_SCRIPT.lastIndex = start;
    at = END_OF_SCRIPT.exec(text)?.index ?? text.length;
    const type = SCRIPT_TYPE.exec(tag[0])?.[1] ?? 'module';
    const isCode = /script|json|babel|^module$|^importmap$/i.test(type);
    scripts.push({ excerpt: sliceOf(page, start, at), isCode });
  }
  return { scripts, texts };
}

function textsIn(html: Excerpt): Excerpt[] {
  const texts = [unescaped(unescaped(html, TAGS), HTML)];
  for (const { 0: match, index } of html.text.matchAll(ATTRIBUTE_VALUE)) {
    if (DESTRUCTURING.test(match)) continue;
    const start = index + match.search(/["']/) + 1;
    texts.push(unescaped(sliceOf(html, start, index + match.length - 1), HTML));
  }
  return texts;
}
