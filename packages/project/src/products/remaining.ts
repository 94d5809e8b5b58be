import { isDeepStrictEqual } from 'node:util';
import type { BuildOptions, FilterOptions, Selector, SelectorList } from '@sdlkit/core';

/** What an earlier build has done to a schema. */
export interface Applied {
  readonly filter?: Omit<FilterOptions, 'operations'> | undefined;
  readonly transforms?: BuildOptions['transforms'];
}

/**
 * The options without what was done already. A second run can do harm: a transform renames twice,
 * and an allow-list that has stripped its own marks keeps nothing. Functions count as equal only if
 * they are the same function.
 */
export function remainingOptions(options: BuildOptions, applied: Applied): BuildOptions {
  const transforms = options.transforms?.filter((each) => !applied.transforms?.includes(each));
  if (options.filter === undefined || applied.filter === undefined) {
    return { ...options, transforms };
  }
  return { ...options, transforms, filter: remainingFilter(options.filter, applied.filter) };
}

function remainingFilter(
  filter: FilterOptions,
  applied: NonNullable<Applied['filter']>,
): FilterOptions {
  const isApplied = (key: keyof typeof applied): boolean =>
    isDeepStrictEqual(filter[key], applied[key]);
  const rest = { ...filter };
  rest.exclude &&= withoutSelectors(rest.exclude, applied.exclude ?? []);
  if (isApplied('include')) rest.include = undefined;
  if (isApplied('stripDirectives')) rest.stripDirectives = undefined;
  if (isApplied('from') && isApplied('depth')) rest.from = rest.depth = undefined;

  // What remains only says how to remove, and nothing new is removed.
  const removesMore = rest.exclude?.length || rest.include || rest.from || rest.operations;
  if (!removesMore && isApplied('prune') && isApplied('preset') && isApplied('keep')) {
    rest.prune = rest.preset = rest.keep = undefined;
  }
  return rest;
}

/** A `!` acts on its whole group, so a group that has one is either done as a whole or not at all. */
function withoutSelectors(list: SelectorList, applied: SelectorList): SelectorList {
  const done = groupsOf(applied);
  const doneAlone = done.filter((group) => !group.some(isNegation)).flat();
  return groupsOf(list)
    .filter((group) => !done.some((other) => isDeepStrictEqual(group, other)))
    .map((group) =>
      group.some(isNegation) ? group : group.filter((each) => !doneAlone.includes(each)),
    )
    .filter((group) => group.length > 0);
}

function groupsOf(list: SelectorList): (readonly Selector[])[] {
  const loose = list.filter((each) => typeof each !== 'object');
  return [loose, ...list.filter((each) => typeof each === 'object')];
}

function isNegation(selector: Selector): boolean {
  return typeof selector === 'string' && selector.trimStart().startsWith('!');
}
