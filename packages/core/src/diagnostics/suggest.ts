/** A suggester may compare this many pairs of words, and make `MAX_PASSES` more passes over its candidates. */
const FREE_COMPARISONS = 50_000;
const MAX_PASSES = 25;

/** The candidate that `word` is most likely a misspelling of. Ties go to the first in code-unit order. */
export function closest(word: string, candidates: Iterable<string>): string | undefined {
  const lower = word.toLowerCase();
  let best: string | undefined;
  let limit = Math.min(4, Math.max(1, Math.floor(word.length * 0.4)));
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) > limit) continue;
    const distance = editDistance(lower, candidate.toLowerCase(), limit);
    if (distance < limit || (distance === limit && (best === undefined || candidate < best))) {
      best = candidate;
      limit = distance;
    }
  }
  return best;
}

/**
 * `closest` for many words. Each one costs a pass over all candidates, so with thousands of both
 * only the first words get a suggestion. That keeps the time linear.
 */
export function suggester(candidates: Iterable<string>): (word: string) => string | undefined {
  const answers = new Map<string, string | undefined>();
  let list: string[] | undefined;
  return (word) => {
    list ??= [...candidates];
    const isAffordable = (answers.size - MAX_PASSES) * list.length < FREE_COMPARISONS;
    if (isAffordable && !answers.has(word)) answers.set(word, closest(word, list));
    return answers.get(word);
  };
}

/** A sentence to append to a message, or nothing. */
export function didYouMean(suggestion: string | undefined): string {
  return suggestion === undefined ? '' : ` Did you mean "${suggestion}"?`;
}

/** Insertions, deletions, substitutions and swaps of neighbours. Gives up past `limit`. */
function editDistance(a: string, b: string, limit: number): number {
  let older: number[] = [];
  let previous: number[] = [];
  let row: number[] = [];
  // A cell further than `limit` from the diagonal is past the limit, so the rows hold only that band.
  const cell = (cells: number[], i: number, j: number): number =>
    Math.abs(i - j) > limit
      ? limit + 1
      : i === 0 || j === 0
        ? i + j
        : (cells[j - i + limit] as number);
  for (let i = 1; i <= a.length; i++) {
    let least = i;
    for (let j = Math.max(1, i - limit); j <= Math.min(b.length, i + limit); j++) {
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const cost = Math.min(
        cell(previous, i - 1, j) + 1,
        cell(row, i, j - 1) + 1,
        cell(previous, i - 1, j - 1) + (a[i - 1] === b[j - 1] ? 0 : 1),
        isSwap ? cell(older, i - 2, j - 2) + 1 : limit + 1,
      );
      row[j - i + limit] = cost;
      least = Math.min(least, cost);
    }
    if (least > limit) return Infinity;
    [older, previous, row] = [previous, row, older];
  }
  return cell(previous, a.length, b.length);
}
