import type { Diagnostic } from '@sdlkit/core';
import { OPTIONS, warningAt } from '@sdlkit/core/internal';
import { pickOptions } from '../options.ts';
import type { ProjectOptions } from '../options.ts';
import { assertKeepsTextOut, narrow } from './audience.ts';
import type { FilterChange, Layer } from './layer.ts';
import {
  HIDING_LISTS,
  inherit,
  INHERITED,
  liftedBy,
  LISTS,
  missingFrom,
  quote,
} from './selector-lists.ts';
import type { SelectorList } from './selector-lists.ts';

export interface Merged {
  readonly options: ProjectOptions;
  /** The folder that the globs of `filter.operations` are relative to. */
  readonly operationsCwd: string | undefined;
  readonly warnings: readonly Diagnostic[];
}

type Filter = Record<string, unknown>;

/** The keys of a filter, besides the lists, that hide something when they are set. */
const HIDING_VALUES = ['preset', 'operations', 'prune', 'depth'];

/** Later layers win, key by key. If one of the layers is an audience, the others can only narrow. */
export function mergeLayers(layers: readonly Layer[]): Merged {
  const audience = layers.find(({ isAudience }) => isAudience);
  const options: ProjectOptions = {};
  const filter: Filter = {};
  const setBy = new Map<string, Layer>();
  const warnings: Diagnostic[] = [];
  /** The options as they were after the audience's layer. */
  let promised: ProjectOptions | undefined;

  for (const layer of layers) {
    const { filter: own, ...rest } = pickOptions<ProjectOptions>(layer.options, OPTIONS.layer);
    if (audience && promised) assertKeepsTextOut(promised, layer, audience);
    const { transforms = [] } = options;
    if (audience && rest.transforms) {
      rest.transforms = [...new Set([...transforms, ...rest.transforms])];
    }
    Object.assign(options, rest);

    if (own !== undefined) options.filter = filter;
    for (const [key, value] of Object.entries(pickOptions<Filter>({ ...own }, OPTIONS.filter))) {
      const change = { key, value, layer, before: filter[key], earlier: setBy.get(key) };
      if (audience) filter[key] = narrow(change, audience, promised !== undefined);
      else {
        filter[key] = replace(change);
        warnings.push(...warnIfLifted(change));
      }
      setBy.set(key, layer);
    }
    if (layer === audience) promised = { ...options, filter: { ...filter } };
  }
  return { options, operationsCwd: setBy.get('operations')?.cwd, warnings };
}

/**
 * For a host whose later filter takes the place of the whole earlier one. Gives the later filter with
 * `"..."` filled in, and in words what it lets through.
 */
export function replaceFilter(
  earlier: Filter,
  later: Filter,
): { filter: Filter; lifted: string[] } {
  const filter = { ...later };
  const lifted: string[] = [];
  for (const key of LISTS) {
    const before = earlier[key];
    const list = later[key] as SelectorList | undefined;
    if (!Array.isArray(before)) continue;
    if (list?.includes(INHERITED)) filter[key] = [...new Set(inherit(list, before))];
    else if (key !== 'keep' && list?.length !== 0) {
      const missing = list ? liftedBy(key, list, before) : missingFrom([], before);
      if (missing.length > 0) lifted.push(`filter.${key} (${quote(missing)})`);
    }
  }
  for (const key of HIDING_VALUES) {
    if (earlier[key] && later[key] === undefined) lifted.push(`filter.${key}`);
  }
  return { filter, lifted };
}

function replace({ key, value, before }: FilterChange): unknown {
  const list = value as SelectorList;
  return LISTS.includes(key) && list.includes(INHERITED) ? inherit(list, before) : value;
}

function warnIfLifted({ key, value, layer, before, earlier }: FilterChange): Diagnostic[] {
  if (!LISTS.includes(key) || key === 'keep' || earlier === undefined) return [];
  const list = value as SelectorList;
  const isDeliberate = list.length === 0 || list.includes(INHERITED);
  const lifted = liftedBy(key, list, before);
  if (isDeliberate || lifted.length === 0) return [];
  const effect = HIDING_LISTS.includes(key)
    ? `which lifts ${quote(lifted)}. Put "..." in the list to keep the inherited selectors, or`
    : `${quote((before as SelectorList).flat())}, and lets ${quote(lifted)} through. Put "..." in the list if that is meant, or`;
  const message = `filter.${key} of ${layer.label} replaces that of ${earlier.label}, ${effect} use audiences.`;
  return [warningAt('filter-lifted', message, earlier.position)];
}
