import type { Source } from 'graphql';
import { failure } from '../diagnostics/diagnostic.ts';
import { fileOf } from '../diagnostics/position.ts';
import { countTokens, findPieces } from './scan.ts';

/** Per run, over all files. bench/limits.js measures that inputs of this size fit Node's default heap. */
const MAX_CHARACTERS = 64 * 2 ** 20;
const MAX_TOKENS = 7_000_000;

/** Refuses what would fill the heap. */
export function checkSize(sources: readonly Source[]): void {
  let characters = 0;
  for (const source of sources) {
    characters += source.body.length;
    if (characters > MAX_CHARACTERS) throw tooLarge(source, `${MAX_CHARACTERS / 2 ** 20} MB`);
  }
  if (characters <= MAX_TOKENS) return;
  let tokens = 0;
  for (const source of sources) {
    tokens += countTokens(source.body);
    if (tokens > MAX_TOKENS) {
      throw tooLarge(source, `${MAX_TOKENS / 1e6} million names, values and lists`);
    }
  }
}

/** Size and depth, for a text that is parsed whole. Cutting one into pieces checks its depth by itself. */
export function checkLimits(source: Source): void {
  checkSize([source]);
  findPieces(source);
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

function tooLarge(source: Source, limit: string): Error {
  const message = `The input is larger than ${limit}, the most that one run takes. Split it, and build the parts separately.`;
  return failure('too-large', message, fileOf(source));
}
