import { describeCharacter, SyntaxProblem } from './tokens.ts';

const ESCAPED: Readonly<Record<string, string>> = {
  '"': '"',
  '\\': '\\',
  '/': '/',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
};

const ORDINARY_CHARACTERS = /[^"\\\n\r]*/y;
// oxlint-disable-next-line no-control-regex -- plain text has no control characters
const PLAIN_CHARACTERS = /[^"\\\0-\x1f\ud800-\udfff]*/y;
const SURROGATE = /[\ud800-\udfff]/;
const REST_OF_LINE = /[^\n\r]*/y;
const LONE_SURROGATE = /\p{Surrogate}/u;

/** The offset of the first quote, backslash or line end from `at` on. */
function endOfOrdinaryText(body: string, at: number): number {
  ORDINARY_CHARACTERS.lastIndex = at;
  ORDINARY_CHARACTERS.test(body);
  return ORDINARY_CHARACTERS.lastIndex;
}

/** The end of the text from `at` on that needs no check and no escape in any kind of string. */
export function endOfPlainText(body: string, at: number): number {
  PLAIN_CHARACTERS.lastIndex = at;
  PLAIN_CHARACTERS.test(body);
  return PLAIN_CHARACTERS.lastIndex;
}

export function endOfLine(body: string, at: number): number {
  REST_OF_LINE.lastIndex = at;
  REST_OF_LINE.test(body);
  return REST_OF_LINE.lastIndex;
}

/** The offset of the `"""` that closes the block string at `start`, or -1. */
export function findClosingQuotes(body: string, start: number): number {
  let at = body.indexOf('"""', start + 3);
  while (at !== -1 && body[at - 1] === '\\') at = body.indexOf('"""', at + 3);
  return at;
}

/** The offset after the string at `start`, valid or not. An unclosed one ends with its line or file. */
export function endOfString(body: string, start: number): number {
  if (body.startsWith('"""', start)) {
    const close = findClosingQuotes(body, start);
    return close === -1 ? body.length : close + 3;
  }
  let at = endOfOrdinaryText(body, start + 1);
  while (body[at] === '\\') at = endOfOrdinaryText(body, Math.min(at + 2, body.length));
  return body[at] === '"' ? at + 1 : at;
}

/** The offset of the first half of a surrogate pair that stands alone, or -1. */
export function findLoneSurrogate(body: string, start: number, end: number): number {
  const text = body.slice(start, end);
  const index = SURROGATE.test(text) ? text.search(LONE_SURROGATE) : -1;
  return index === -1 ? -1 : start + index;
}

export function invalidInString(body: string, at: number): SyntaxProblem {
  return new SyntaxProblem(`Invalid character within String: ${describeCharacter(body, at)}.`, at);
}

export function unterminatedString(at: number): SyntaxProblem {
  const problem = new SyntaxProblem('Unterminated string.', at);
  problem.isUnterminatedString = true;
  return problem;
}

/** The value of the quoted string at `start`, or what is wrong with it. */
export function decodeString(body: string, start: number): string | SyntaxProblem {
  let value = '';
  for (let at = start + 1; ;) {
    const end = endOfOrdinaryText(body, at);
    value += body.slice(at, end);
    if (body[end] === '"') return value;
    if (body[end] !== '\\') return unterminatedString(end);
    const isUnicode = body[end + 1] === 'u';
    const escape = isUnicode ? readUnicodeEscape(body, end) : body.slice(end, end + 2);
    const character = isUnicode ? decodeUnicodeEscape(escape) : ESCAPED[escape.slice(1)];
    if (character === undefined) {
      const what = isUnicode ? 'Unicode' : 'character';
      return new SyntaxProblem(`Invalid ${what} escape sequence: "${escape}".`, end);
    }
    value += character;
    at = end + escape.length;
  }
}

/** `\u{1F6A4}`, a surrogate pair, or `\u00E9`. Of a bad one, as much as graphql-js shows. */
function readUnicodeEscape(body: string, at: number): string {
  const escape =
    /^\\u(?:\{(?:[89a-f][\da-f]{7}|[\da-f]{0,8}.?)|d[89ab][\da-f]{2}\\ud[c-f][\da-f]{2}|.{0,4})/is;
  const [text] = escape.exec(body.slice(at, at + 12)) as RegExpExecArray;
  return text.length === 12 && text[6] === '\\' && text[7] === 'U' ? text.slice(0, 6) : text;
}

function decodeUnicodeEscape(escape: string): string | undefined {
  if (!/^(?:\\u\{[\da-f]+\}|(?:\\u[\da-f]{4})+)$/i.test(escape)) return undefined;
  const codes = (escape.match(/[\da-f]+/gi) as string[]).map((digits) => parseInt(digits, 16));
  if (codes.some((code) => code > 0x10ffff)) return undefined;
  const text = String.fromCodePoint(...codes);
  return LONE_SURROGATE.test(text) ? undefined : text;
}

/** The specification's BlockStringValue: without the shared indent, and without blank lines at the ends. */
export function blockStringValue(raw: string): string {
  const text = raw.includes('\\"""') ? raw.replaceAll('\\"""', '"""') : raw;
  const lines = text.includes('\r') ? text.split(/\r\n?|\n/) : text.split('\n');
  let commonIndent = text.length;
  let first = -1;
  let last = -1;
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] as string;
    const indent = indentOf(line);
    if (indent === line.length) continue;
    if (first === -1) first = index;
    last = index;
    if (index > 0 && indent < commonIndent) commonIndent = indent;
  }
  const kept: string[] = [];
  for (let index = Math.max(first, 0); index <= last; index++) {
    const line = lines[index] as string;
    kept.push(index === 0 ? line : line.slice(commonIndent));
  }
  return kept.join('\n');
}

function indentOf(line: string): number {
  let at = 0;
  while (at < line.length && (line.charCodeAt(at) === 0x20 || line.charCodeAt(at) === 0x09)) at++;
  return at;
}
