import { append } from '../graph.ts';

/** Longer text is a sentence, not a name. */
const MAX_LENGTH = 64;

/**
 * Returns a function that finds the word of which another is a plain misspelling. Two words that
 * differ in one place become equal when each loses at most one letter, so those forms are the index.
 */
export function indexSpellings(words: Iterable<string>): (word: string) => string | undefined {
  const byForm = new Map<string, string[]>();
  for (const word of words) {
    for (const form of formsOf(word)) append(byForm, form, word);
  }
  return (word) =>
    formsOf(word)
      .flatMap((form) => byForm.get(form) ?? [])
      .find((other) => isMisspelling(word, other));
}

/**
 * Another case or separator, or one letter that is missing, added, wrong or swapped. Short words and
 * labels differ on purpose: `v1` and `v2`, `team-a` and `team-b`, `read` and `lead`.
 */
function isMisspelling(a: string, b: string): boolean {
  if (lettersOf(a) === lettersOf(b)) return /\D/.test(lettersOf(a));
  const [partsOfA, partsOfB] = [partsOf(a), partsOf(b)];
  if (partsOfA.length !== partsOfB.length) return false;
  const differing = partsOfA
    .map((part, index): [string, string] => [part, partsOfB[index] as string])
    .filter(([one, other]) => one !== other);
  const [pair] = differing;
  return pair !== undefined && differing.length === 1 && differsInOneLetter(...pair);
}

function differsInOneLetter(a: string, b: string): boolean {
  const length = Math.max(a.length, b.length);
  if (length < 3 || /\d/.test(a + b)) return false;
  let at = 0;
  while (a[at] === b[at]) at++;
  if (a.length !== b.length) {
    return length >= 4 && (a.slice(at) === b.slice(at + 1) || a.slice(at + 1) === b.slice(at));
  }
  const isSwap = a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2);
  return isSwap || (length >= (at === 0 ? 7 : 5) && a.slice(at + 1) === b.slice(at + 1));
}

/** A number is never misspelt, so each one stays whole. */
function formsOf(word: string): string[] {
  if (word.length > MAX_LENGTH) return [];
  const letters = lettersOf(word);
  const shorter = [...letters.matchAll(/\D/g)].map(
    ({ index }) => letters.slice(0, index) + letters.slice(index + 1),
  );
  return [letters, ...shorter];
}

/** `teamAlpha2` gives `team`, `alpha` and `2`. */
function partsOf(word: string): string[] {
  const parts = word.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\p{L}+|\d+/gu) ?? [];
  return parts.map((part) => part.toLowerCase());
}

/** Without case and separators. One between two digits counts: `v1-1` is not `v11`. */
function lettersOf(word: string): string {
  return word.toLowerCase().replace(/(?<!\d)[\s_-]|[\s_-](?!\d)/g, '');
}
