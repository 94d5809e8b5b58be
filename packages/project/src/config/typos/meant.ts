// Our keys, misspelt or at the wrong level, in places that other tools share. There an unknown key
// is usually another tool's, so only a key that plainly looks like ours is an error.

import type { Position } from '@sdlkit/core';
import { closest, failure, OPTIONS } from '@sdlkit/core/internal';
import { isRecord } from '../../values.ts';

const FILE_EXTENSION = /\.(?:graphqls?|gqls?|json|ya?ml|md|[cm]?[jt]sx?|g[jt]s|vue|svelte|astro)$/i;
/** The keys whose loss publishes what was meant to be hidden. */
const HIDING_KEYS = ['filter', 'audience', 'audiences', 'outputs'];

/** Whether a value has the shape of a selector, such as `@internal` or `User.email`. */
export function looksLikeSelector(value: unknown): boolean {
  if (typeof value !== 'string') return false;
  const text = value.replace(/^!/, '');
  if (text.startsWith('@')) return /^@[\w*]+\s*(?:\(|$)/.test(text);
  if (FILE_EXTENSION.test(text) || !/\w/.test(text)) return false;
  return /^(?:[A-Z_*][\w*]*\.[\w*]+(?:\(.*\))?|\*?[A-Z][\w*]*)$/.test(text);
}

/** The name that a key is, or differs from by case and at most one letter. */
export function nearMissOf(key: string, names: readonly string[]): string | undefined {
  const name = closest(key, names);
  if (name === undefined) return undefined;
  const [a, b] = [key.toLowerCase(), name.toLowerCase()];
  let start = 0;
  while (start < a.length && a[start] === b[start]) start++;
  const [rest, wanted] = [a.slice(start), b.slice(start)];
  const replaced = wanted.charAt(0) + rest.slice(1);
  const dropped = rest.slice(1);
  const added = wanted.charAt(0) + rest;
  const swapped = rest.charAt(1) + rest.charAt(0) + rest.slice(2);
  return [replaced, dropped, added, swapped].includes(wanted) ? name : undefined;
}

/** Where a key belongs, if it is our section misspelt, or an option that stands outside it. */
export function meantAsSection(key: string, value: unknown, section: string): string | undefined {
  const plain = key.replace(/^extensions\.|[^a-z]/gi, '');
  if (nearMissOf(plain, ['sdlkit'])) return section;
  const isSimilar = /sdlkit/i.test(plain) || closest(plain, ['sdlkit']) !== undefined;
  if (isSimilar && holdsOptions(value)) return section;
  const inner = meantAsFilterKey(key, value) ?? meantAsOption(key, value);
  return inner && `${section}.${inner}`;
}

export function meantAsFilterKey(key: string, value: unknown): string | undefined {
  const name = nearMissOf(key.replace(/^filter\./, ''), Object.keys(OPTIONS.filter));
  if (name === undefined) return undefined;
  const fitsValue: Record<string, boolean> = {
    stripDirectives: true,
    preset: value === 'federation',
    prune: key === name && value === true,
  };
  const takesSelectors = ['exclude', 'include', 'from', 'keep'].includes(name);
  const fits = takesSelectors ? [value].flat(2).some(looksLikeSelector) : fitsValue[name];
  return fits || key.startsWith('filter.') ? `filter.${name}` : undefined;
}

function meantAsOption(key: string, value: unknown): string | undefined {
  if (['minify', 'normalize', 'mergeExtensions', 'maxBytes'].includes(key)) return key;
  const name = nearMissOf(key, HIDING_KEYS);
  let fits = isRecord(value) && Object.values(value).some(holdsOptions);
  if (name === 'filter') fits = hasKeyOf(value, OPTIONS.filter);
  if (name === 'audience' && typeof value === 'string') fits = true;
  return fits ? name : undefined;
}

/** A project or `extensions` object with our section in it, or an object of such projects. */
export function holdsSection(value: unknown): value is Record<string, unknown> {
  if (!isRecord(value)) return false;
  const projects = [value, ...Object.values(value)].filter(isRecord);
  const places = [value, ...projects.map(({ extensions }) => extensions)];
  return places.some((place) => hasKeyOf(place, { sdlkit: true }));
}

/** Whether a `schema` has our options beside a pointer. Only our codegen loader takes them there. */
export function hasOptionsWithoutLoader(pointers: unknown): boolean {
  const options = [pointers].flat().filter(isRecord).flatMap(Object.values).filter(isRecord);
  return options
    .filter(({ loader }) => !loader)
    .some((each) => holdsFilter(each) || holdsSection(each));
}

export function holdsFilter(value: unknown): boolean {
  return isRecord(value) && hasKeyOf(value.filter, OPTIONS.filter);
}

export function holdsOptions(value: unknown): boolean {
  return hasKeyOf(value, { ...OPTIONS.config, audience: true });
}

function hasKeyOf(value: unknown, rules: object): boolean {
  return isRecord(value) && Object.keys(value).some((key) => Object.hasOwn(rules, key));
}

export function misplaced(key: string, meant: string, position?: Position): Error {
  const message = `sdlkit does not read "${key}", so it would have no effect. Did you mean "${meant}"?`;
  return failure('unknown-option', message, position);
}
