// Under an audience, other layers can hide more, but never less.

import { failure } from '@sdlkit/core/internal';
import type { ProjectOptions } from '../options.ts';
import type { FilterChange, Layer } from './layer.ts';
import {
  HIDING_LISTS,
  inherit,
  INHERITED,
  isSameList,
  joinLists,
  LISTS,
  missingFrom,
} from './selector-lists.ts';
import type { SelectorList } from './selector-lists.ts';

/** The keys that say what stays. Two values of one cannot be joined. */
const ALLOW_LISTS = ['include', 'from', 'operations'] as const;

/** The new value of one key of the filter. */
export function narrow(change: FilterChange, audience: Layer, isAfterAudience: boolean): unknown {
  const { key, layer, before, earlier } = change;
  let { value } = change;
  if (LISTS.includes(key)) {
    const list = value as SelectorList;
    const own = list.filter((item) => item !== INHERITED);
    if (HIDING_LISTS.includes(key)) return joinLists(before as SelectorList | undefined, own);
    if (key === 'keep' && !isAfterAudience) return inherit(list, before);
    if (own.length === 0 && list.length > 0) return before;
    value = own;
  }
  if (before !== undefined && isSameList(before, value)) return before;
  if (before && ALLOW_LISTS.some((each) => each === key)) {
    throw widened(`Both ${earlier?.label} and ${layer.label} set filter.${key}.`, audience);
  }
  if (isAfterAudience && keepsMore(key, before, value)) {
    throw widened(`filter.${key} of ${layer.label} would keep more.`, audience);
  }
  return value;
}

/** Throws if a later layer brings back the descriptions or comments that the audience drops. */
export function assertKeepsTextOut(promised: ProjectOptions, layer: Layer, audience: Layer): void {
  const { filter = {} } = promised;
  const hidesElements = [...ALLOW_LISTS, 'exclude', 'preset'].some((key) =>
    Reflect.get(filter, key),
  );
  // A comment can name what the filter removes, so a filter drops comments unless it is told not to.
  const { descriptions, comments = !hidesElements } = promised;
  for (const [key, isKept] of Object.entries({ descriptions, comments })) {
    if (isKept !== false || !Reflect.get(layer.options, key)) continue;
    throw widened(`"${key}" of ${layer.label} would bring back the ${key}.`, audience);
  }
}

function keepsMore(key: string, before: unknown, value: unknown): boolean {
  if (key === 'keep') return missingFrom(before, value).length > 0;
  if (key === 'prune') return value === false;
  if (key === 'depth') return Number(value) > Number(before);
  return key === 'wrappers' && before === 'remove';
}

function widened(cause: string, audience: Layer): Error {
  const message = `${cause} Under ${audience.label}, other layers can only hide more. Change the audience, or add another one.`;
  return failure('audience-widened', message, audience.position);
}
