// Lists of selectors. Two strings are equal by their text, and two functions only if they are the
// same function: `only('a')` and `only('b')` have one source text.

import type { Selector } from '@sdlkit/core';

/** An inner list is a group. A `!` selector reaches only its own group. */
export type SelectorList = readonly (Selector | readonly Selector[])[];

/** In a list, this stands for the list of the layers before. */
export const INHERITED = '...';
/** The keys of a filter in which each further item hides more. In the others, it keeps more. */
export const HIDING_LISTS: readonly string[] = ['exclude', 'stripDirectives'];
export const LISTS: readonly string[] = [...HIDING_LISTS, 'include', 'from', 'keep'];

export function inherit(list: SelectorList, before: unknown): SelectorList | undefined {
  if (before === undefined && list.every((item) => item === INHERITED)) return undefined;
  const earlier = (before ?? []) as SelectorList;
  return list.flatMap((item): SelectorList => (item === INHERITED ? earlier : [item]));
}

/** A list that has a `!` stays a group of its own, so that it cannot undo the other list. */
export function joinLists(before: SelectorList | undefined, list: SelectorList): SelectorList {
  if (!before?.length) return list;
  const all = [...before, ...list];
  if (!all.some(isGroup) && !all.some(isNegation)) return [...new Set(all)];
  return [before, list].flatMap((each) => {
    const loose = each.filter((item): item is Selector => !isGroup(item));
    return [loose, ...each.filter(isGroup)].filter((group) => group.length > 0);
  });
}

/**
 * What makes `other` select more than `list`: its selectors that `list` lacks, and the `!` selectors
 * that only `list` has. `User.*` and `User.name` count as different, so the answer errs toward "more".
 */
export function missingFrom(list: unknown, other: unknown): Selector[] {
  const wanted = selectorsOf(other).filter((item) => !isNegation(item));
  if (wanted.length === 0) return [];
  const groups = [list].flat().filter(isGroup);
  const groupsInPlay = groups.filter((group) => !wanted.every(isAbsentFrom(group)));
  const negations = selectorsOf(groups.length > 0 ? groupsInPlay : list).filter(isNegation);
  return [...wanted.filter(isAbsentFrom(list)), ...negations.filter(isAbsentFrom(other))];
}

/** The selectors by which a list shows more than the one that it replaces. */
export function liftedBy(key: string, list: SelectorList, before: unknown): Selector[] {
  return HIDING_LISTS.includes(key) ? missingFrom(list, before) : missingFrom(before, list);
}

/** Order does not count, and a single value is a list of one. */
export function isSameList(a: unknown, b: unknown): boolean {
  return !selectorsOf(a).some(isAbsentFrom(b)) && !selectorsOf(b).some(isAbsentFrom(a));
}

export function quote(selectors: readonly Selector[]): string {
  const words = selectors.map((each) => (typeof each === 'string' ? `"${each}"` : 'a function'));
  if (words.length <= 5) return words.join(', ');
  return `${words.slice(0, 5).join(', ')} and ${words.length - 5} more`;
}

function isAbsentFrom(list: unknown): (selector: Selector) => boolean {
  const present = new Set(selectorsOf(list));
  return (selector) => !present.has(selector);
}

function selectorsOf(list: unknown): Selector[] {
  const items = [list ?? []].flat(2) as Selector[];
  return items.map((item) => (typeof item === 'string' ? item.trim() : item));
}

function isGroup(item: unknown): item is readonly Selector[] {
  return Array.isArray(item);
}

function isNegation(item: unknown): boolean {
  return typeof item === 'string' && item.trimStart().startsWith('!');
}
