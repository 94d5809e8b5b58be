// Options come in layers: the config, an audience, an entry of `outputs`, then the host.

import type { Diagnostic, Selector } from '@sdlkit/core';
import { failure, OPTIONS } from '@sdlkit/core/internal';
import { pickOptions } from './options.ts';
import type { HostFilterOptions, ProjectOptions } from './options.ts';

export interface Layer {
  readonly options: ProjectOptions;
  /** The folder that its globs are relative to. */
  readonly cwd: string;
  /** Where it was written, in the words of a message. */
  readonly label: string;
  /** The config file that holds it. */
  readonly file?: string | undefined;
  readonly isAudience?: boolean;
}

export interface Merged {
  readonly options: ProjectOptions;
  /** The folder that the globs of `filter.operations` are relative to. */
  readonly operationsCwd: string | undefined;
  readonly warnings: readonly Diagnostic[];
}

type List = readonly (Selector | readonly Selector[])[];
type Filter = Record<string, unknown>;

/** In a list, this stands for the list of the layers before. */
const INHERITED = '...';
const LISTS = new Set(['exclude', 'stripDirectives', 'include', 'from', 'keep']);
/** Lists in which each further item hides more. In the others, each further item keeps more. */
const HIDING_LISTS = new Set(['exclude', 'stripDirectives']);
/** The other keys that hide something when they are set. */
const HIDING_VALUES = new Set(['preset', 'operations', 'prune', 'depth']);

/** Later layers win, key by key. If one of the layers is an audience, the others can only narrow. */
export function mergeLayers(layers: readonly Layer[]): Merged {
  const audience = layers.find(({ isAudience }) => isAudience);
  const options: ProjectOptions = {};
  const warnings: Diagnostic[] = [];
  const setBy = new Map<string, Layer>();
  let filter: Filter | undefined;

  for (const [index, layer] of layers.entries()) {
    const { filter: own, ...rest } = pickOptions<ProjectOptions>(layer.options, OPTIONS.layer);
    if (audience && rest.transforms) {
      rest.transforms = [...new Set([...(options.transforms ?? []), ...rest.transforms])];
    }
    Object.assign(options, rest);
    if (own === undefined) continue;
    filter ??= {};
    for (const [key, value] of Object.entries(pickOptions<Filter>(own, OPTIONS.filter))) {
      const step = { key, before: filter[key], value, layer, earlier: setBy.get(key) };
      filter[key] = audience
        ? narrow(step, audience, index > layers.indexOf(audience))
        : replace(step, warnings);
      setBy.set(key, layer);
    }
  }
  if (filter) options.filter = filter as HostFilterOptions;
  return { options, operationsCwd: setBy.get('operations')?.cwd, warnings };
}

interface Step {
  readonly key: string;
  readonly before: unknown;
  readonly value: unknown;
  readonly layer: Layer;
  /** The layer that set `before`. */
  readonly earlier: Layer | undefined;
}

function replace({ key, before, value, layer, earlier }: Step, warnings: Diagnostic[]): unknown {
  if (!LISTS.has(key)) return value;
  const list = value as List;
  if (list.includes(INHERITED)) return inherit(list, before as List | undefined);
  if (list.length === 0 || earlier === undefined || key === 'keep') return list;

  const lifted = liftedBy(key, list, before);
  if (lifted.length > 0) {
    const effect = HIDING_LISTS.has(key)
      ? `which lifts ${quote(lifted)}. Put "..." in the list to keep the inherited selectors, or`
      : `${quote((before as List).flat())}, and lets ${quote(lifted)} through. Put "..." in the list if that is meant, or`;
    warnings.push({
      severity: 'warning',
      code: 'filter-lifted',
      message: `filter.${key} of ${layer.label} replaces that of ${earlier.label}, ${effect} use audiences.`,
      ...(earlier.file && { file: earlier.file }),
    });
  }
  return list;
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
  for (const [key, before] of Object.entries(earlier)) {
    if (!LISTS.has(key) || !Array.isArray(before)) {
      if (before && HIDING_VALUES.has(key) && later[key] === undefined) {
        lifted.push(`filter.${key}`);
      }
      continue;
    }
    if (key === 'keep') continue;
    const list = later[key] as List | undefined;
    if (list?.includes(INHERITED)) filter[key] = [...new Set(inherit(list, before))];
    else if (list?.length !== 0) {
      const missing = list ? liftedBy(key, list, before) : missingFrom(list, before);
      if (missing.length > 0) lifted.push(`filter.${key} (${quote(missing)})`);
    }
  }
  return { filter, lifted };
}

/** The selectors by which a list shows more than the one that it replaces. */
function liftedBy(key: string, list: List, before: unknown): Selector[] {
  return HIDING_LISTS.has(key) ? missingFrom(list, before) : missingFrom(before, list);
}

function narrow(step: Step, audience: Layer, isAfterAudience: boolean): unknown {
  const { key, before, value, layer, earlier } = step;
  const refuse = (cause: string): never => {
    const message = `${cause} Under ${audience.label}, other layers can only hide more. Change the audience, or add another one.`;
    throw failure('audience-widened', message, { ...(audience.file && { file: audience.file }) });
  };
  const own = LISTS.has(key) ? (value as List).filter((item) => item !== INHERITED) : [];
  if (key === 'stripDirectives') return [...new Set([...((before as List) ?? []), ...own])];
  if (key === 'exclude') return joinLists(before as List | undefined, own);
  if (key === 'keep' && !isAfterAudience) return inherit(value as List, before as List | undefined);
  if (LISTS.has(key) && own.length === 0 && (value as List).length > 0) return before;
  if (LISTS.has(key) ? before && isSameList(before, own) : isSameList(before, value)) return before;

  if (key === 'include' || key === 'from' || key === 'operations') {
    if (before && earlier) refuse(`Both ${earlier.label} and ${layer.label} set filter.${key}.`);
    return key === 'operations' ? value : own;
  }
  const widens =
    (key === 'keep' && missingFrom(before, own).length > 0) ||
    (key === 'prune' && value === false) ||
    (key === 'depth' && Number(value) > Number(before));
  if (widens && isAfterAudience) refuse(`filter.${key} of ${layer.label} would keep more.`);
  return key === 'keep' ? own : value;
}

function inherit(list: List, before: List | undefined): List | undefined {
  if (before === undefined && list.every((item) => item === INHERITED)) return undefined;
  return list.flatMap((item): List => (item === INHERITED ? (before ?? []) : [item]));
}

/** A `!` reaches only its own list, so a list that has one stays a group of its own. */
function joinLists(before: List | undefined, list: List): List {
  if (before === undefined || before.length === 0) return list;
  const isFlat = (each: List): boolean =>
    each.every((item) => !Array.isArray(item) && !isNegation(item));
  if (isFlat(before) && isFlat(list)) return [...new Set([...before, ...list])];
  return [before, list].flatMap((each) => {
    const loose = each.filter((item): item is Selector => !Array.isArray(item));
    return [...(loose.length > 0 ? [loose] : []), ...each.filter((item) => Array.isArray(item))];
  });
}

/**
 * What makes `other` select more than `list`: its selectors that `list` lacks, and the `!` selectors
 * that only `list` has. Selectors are compared as text, so the answer errs on the side of "more".
 */
export function missingFrom(list: unknown, other: unknown): Selector[] {
  const [own, others] = [itemsOf(list), itemsOf(other)];
  const lacks = (items: Selector[]): ((item: Selector) => boolean) => {
    const texts = new Set(items.map(textOf));
    return (item) => !texts.has(textOf(item));
  };
  const wanted = others.filter((item) => !isNegation(item));
  if (wanted.length === 0) return [];
  // The `!` of a group cannot undo a selector of another group.
  const groups = [list ?? []].flat().filter((item) => Array.isArray(item)) as Selector[][];
  const reaching =
    groups.length === 0 ? own : groups.filter((group) => !wanted.every(lacks(group))).flat();
  return [...wanted.filter(lacks(own)), ...reaching.filter(isNegation).filter(lacks(others))];
}

export function quote(selectors: readonly Selector[]): string {
  const words = selectors.map((each) => (typeof each === 'string' ? `"${each}"` : 'a function'));
  return words.slice(0, 5).join(', ') + (words.length > 5 ? ` and ${words.length - 5} more` : '');
}

function isSameList(a: unknown, b: unknown): boolean {
  return itemsOf(a).map(textOf).sort().join('\n') === itemsOf(b).map(textOf).sort().join('\n');
}

function itemsOf(list: unknown): Selector[] {
  return [list ?? []].flat(2) as Selector[];
}

function textOf(selector: Selector): string {
  return String(selector).trim();
}

function isNegation(item: unknown): boolean {
  return typeof item === 'string' && item.trimStart().startsWith('!');
}
