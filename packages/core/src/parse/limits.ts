import type { Source } from 'graphql';
import { failure } from '../diagnostics/diagnostic.ts';
import { fileOf, positionAt } from '../diagnostics/position.ts';

/** Per run, over all files. The method behind the figures is in docs/diagnostics.md. */
export const MAX_CHARACTERS: number = 64 * 2 ** 20;
export const MAX_TOKENS = 12_000_000;
export const MAX_DEPTH = 512;

const WORD = 1;
const OPEN = 2;
const CLOSE = 3;
const PUNCTUATOR = 4;
const QUOTE = 5;
const HASH = 6;
const CLASSES = new Uint8Array(128).map((_, code) => {
  const char = String.fromCharCode(code);
  if (/[\w.-]/.test(char)) return WORD;
  if ('{[('.includes(char)) return OPEN;
  if ('}])'.includes(char)) return CLOSE;
  return char === '"' ? QUOTE : char === '#' ? HASH : '!$&:=@|'.includes(char) ? PUNCTUATOR : 0;
});

/**
 * Refuses, in one pass that allocates nothing, what would overflow the parser's stack or fill the
 * heap. It counts brackets and words; the grammar is the parser's business.
 */
export function checkLimits(sources: readonly Source[]): void {
  let characters = 0;
  let tokens = 0;
  for (const source of sources) {
    characters += source.body.length;
    if (characters > MAX_CHARACTERS) throw tooLarge(source, `${MAX_CHARACTERS / 2 ** 20} MB`);
    tokens += countTokens(source);
    if (tokens > MAX_TOKENS) throw tooLarge(source, `${MAX_TOKENS / 1e6} million tokens`);
  }
}

/** graphql-js recurses over the links between types, and a ready-made tree skips `checkLimits`. */
export function guardStack<T>(run: () => T): T {
  try {
    return run();
  } catch (error) {
    if (!(error instanceof RangeError && /call stack/i.test(error.message))) throw error;
    throw failure(
      'too-deep',
      'The input nests too deeply, or its types form too long a chain for graphql-js. Flatten it, or go without `strict` and `transforms`, which build a GraphQLSchema.',
    );
  }
}

function countTokens(source: Source): number {
  const { body } = source;
  let tokens = 0;
  let depth = 0;
  let previous = 0;
  for (let at = 0; at < body.length; at++) {
    const code = body.charCodeAt(at);
    const kind = code < 128 ? CLASSES[code] : 0;
    if (kind !== 0 && (kind !== WORD || previous !== WORD)) tokens++;
    previous = kind as number;
    if (previous <= WORD) continue;
    if (kind === QUOTE) at = endOfString(body, at) - 1;
    else if (kind === HASH) at = endOfLine(body, at);
    else if (kind === CLOSE) depth = Math.max(0, depth - 1);
    else if (kind === OPEN && ++depth > MAX_DEPTH) {
      const message = `Brackets nest more than ${MAX_DEPTH} deep here. Flatten the value, or move selections into fragments.`;
      throw failure('too-deep', message, positionAt(source, at));
    }
  }
  return tokens;
}

/** The offset after the string that opens at `start`. An unclosed one ends with its line or file. */
export function endOfString(body: string, start: number): number {
  if (body.startsWith('"""', start)) {
    let end = body.indexOf('"""', start + 3);
    while (end !== -1 && body[end - 1] === '\\') end = body.indexOf('"""', end + 3);
    return end === -1 ? body.length : end + 3;
  }
  for (let at = start + 1; at < body.length; at++) {
    const char = body[at];
    if (char === '\\') at++;
    else if (char === '"' || char === '\n' || char === '\r') return at + 1;
  }
  return body.length;
}

export function endOfLine(body: string, at: number): number {
  while (at < body.length && body[at] !== '\n' && body[at] !== '\r') at++;
  return at;
}

function tooLarge(source: Source, limit: string): Error {
  const message = `The input is larger than ${limit}, the most that one run takes. Split it, and build the parts separately.`;
  return failure('too-large', message, fileOf(source));
}
