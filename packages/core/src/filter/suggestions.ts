import { closest } from '../diagnostics/suggest.ts';

/** Each suggestion reads all candidates. With no limit, many unknown names would take quadratic time. */
const MAX_SUGGESTIONS = 20;

export type Suggest = (word: string, candidates: () => Iterable<string>) => string | undefined;

/** `closest`, for the first unknown names of a run. Nobody reads further than those. */
export function createSuggest(): Suggest {
  let left = MAX_SUGGESTIONS;
  return (word, candidates) => (left-- > 0 ? closest(word, candidates()) : undefined);
}
