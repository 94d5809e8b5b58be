import { failure } from '../diagnostics/diagnostic.ts';
import { fileOf, positionAt } from '../diagnostics/position.ts';
import type { SourceText } from '../diagnostics/position.ts';
import { Lexer } from './grammar/lexer.ts';
import { isClosingBracket, isOpeningBracket, Token } from './grammar/tokens.ts';

/** Per run, over all files. bench/limits.js measures that inputs of this size fit Node's default heap. */
const MAX_CHARACTERS = 64 * 2 ** 20;
const MAX_TOKENS = 7_000_000;
export const MAX_DEPTH = 512;

/** Refuses what would fill the heap, before any of it becomes a tree. */
export function checkSize(sources: readonly SourceText[]): void {
  let characters = 0;
  for (const source of sources) {
    characters += source.body.length;
    if (characters > MAX_CHARACTERS) throw tooLarge(source, `${MAX_CHARACTERS / 2 ** 20} MB`);
  }
  // A token takes one character at least, so we count only while the rest could pass the limit.
  let tokens = 0;
  for (const source of sources) {
    if (tokens + characters <= MAX_TOKENS) return;
    const lexer = new Lexer(source.body);
    do {
      lexer.advance();
      tokens += lexer.comments + Number(becomesNode(lexer.kind));
      if (tokens > MAX_TOKENS) {
        throw tooLarge(source, `${MAX_TOKENS / 1e6} million names, values and lists`);
      }
    } while (lexer.kind !== Token.EOF && tokens + characters - lexer.end > MAX_TOKENS);
    characters -= lexer.end;
  }
}

/** Size and depth, for a text that graphql-js will parse. Our own parser counts the depth as it goes. */
export function checkLimits(source: SourceText): void {
  checkSize([source]);
  const lexer = new Lexer(source.body);
  let depth = 0;
  for (lexer.advance(); lexer.kind !== Token.EOF; lexer.advance()) {
    if (isOpeningBracket(lexer.kind) && ++depth > MAX_DEPTH) throw tooDeep(source, lexer.start);
    if (isClosingBracket(lexer.kind) && depth > 0) depth--;
  }
}

/** graphql-js recurses over the links between types, and a ready-made tree skips our depth check. */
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

export function tooDeep(source: SourceText, offset: number): Error {
  const message = `Brackets nest more than ${MAX_DEPTH} deep here. Flatten the value, or move selections into fragments.`;
  return failure('too-deep', message, positionAt(source, offset));
}

function becomesNode(kind: number): boolean {
  return (kind >= Token.NAME && kind <= Token.SPREAD) || isOpeningBracket(kind);
}

function tooLarge(source: SourceText, limit: string): Error {
  const message = `The input is larger than ${limit}, the most that one run takes. Split it, and build the parts separately.`;
  return failure('too-large', message, fileOf(source));
}
