import { countUpTo } from '@sdlkit/core/internal';

/** A kind of escape: how to find one, and what it stands for. */
export interface Escapes {
  /** It has the `g` flag. */
  readonly pattern: RegExp;
  decode(escape: string): string;
}

const CONTROL_CHARACTERS: Readonly<Record<string, string>> = {
  n: '\n',
  r: '\r',
  t: '\t',
  b: '\b',
  f: '\f',
  v: '\v',
  0: '\0',
  '\n': '',
  '\r': '',
};

export const JAVASCRIPT: Escapes = {
  pattern: /\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|u\{[\da-fA-F]{1,6}\}|\r\n|[^])/g,
  decode(escape) {
    const letter = escape[1] as string;
    if (escape.length < 4) return CONTROL_CHARACTERS[letter] ?? letter;
    return characterOf(parseInt(escape.slice(escape[2] === '{' ? 3 : 2), 16));
  },
};

const ENTITIES: Readonly<Record<string, string>> = {
  quot: '"',
  apos: "'",
  amp: '&',
  lt: '<',
  gt: '>',
  nbsp: ' ',
  lbrace: '{',
  rbrace: '}',
};

export const HTML: Escapes = {
  pattern: /&(?:#\d{1,7}|#x[\da-f]{1,6}|[a-z]{2,6});/gi,
  decode(escape) {
    if (escape[1] !== '#') return ENTITIES[escape.slice(1, -1)] ?? escape;
    return characterOf(Number(`0${escape.slice(2, -1)}`));
  },
};

/** GraphQL's names are ASCII, so the bytes of other characters need not be joined. */
export const PERCENT: Escapes = {
  pattern: /%[\da-f]{2}/gi,
  decode: (escape) => characterOf(parseInt(escape.slice(1), 16)),
};

/** In the parameters of a URL, `+` is a space. */
export const FORM: Escapes = {
  pattern: /%[\da-f]{2}|\+/gi,
  decode: (escape) => (escape === '+' ? ' ' : PERCENT.decode(escape)),
};

function characterOf(code: number): string {
  return code <= 0x10ffff ? String.fromCodePoint(code) : '\uFFFD';
}

export function unescape(raw: string, { pattern, decode }: Escapes): string {
  return raw.replace(pattern, decode);
}

/** Maps an offset in the unescaped text to one in `raw`. Few texts need this, so the first call makes the table. */
export function offsetsIn(raw: string, { pattern, decode }: Escapes): (offset: number) => number {
  let table: { ends: number[]; shifts: number[] } | undefined;
  return (offset) => {
    if (table === undefined) {
      table = { ends: [0], shifts: [0] };
      let shift = 0;
      for (const { 0: escape, index } of raw.matchAll(pattern)) {
        shift += escape.length - decode(escape).length;
        table.ends.push(index + escape.length - shift);
        table.shifts.push(shift);
      }
    }
    return offset + (table.shifts[countUpTo(table.ends, (end) => end <= offset) - 1] as number);
  };
}
