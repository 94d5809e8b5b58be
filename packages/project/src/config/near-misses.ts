// Our keys, misspelt or at the wrong level, in places that other tools share. There an unknown key
// is usually another tool's, so only a key that plainly looks like ours is an error.

import { closest, failure, OPTIONS } from '@sdlkit/core/internal';
import { isRecord } from '../values.ts';

const FILE_EXTENSION = /\.(?:graphqls?|gqls?|json|ya?ml|md|[cm]?[jt]sx?|g[jt]s|vue|svelte|astro)$/i;
/** The keys whose loss publishes what was meant to be hidden. */
const HIDING_KEYS = ['filter', 'audience', 'audiences', 'outputs'];
const PROJECT_KEYS = ['schema', 'documents', 'include', 'exclude', 'extensions', 'projects'];

/** Whether a value is a selector, such as `@internal` or `User.email`, rather than a file pattern. */
export function looksLikeSelector(value: unknown): boolean {
  if (typeof value !== 'string') return false;
  const text = value.replace(/^!/, '');
  if (text.startsWith('@')) return /^@[\w*]+\s*(?:\(|$)/.test(text);
  return (
    /^(?:[A-Z_*][\w*]*\.[\w*]+(?:\(.*\))?|\*?[A-Z][\w*]*)$/.test(text) &&
    /\w/.test(text) &&
    !FILE_EXTENSION.test(text)
  );
}

/**
 * Throws if an object that other tools also read has a key that was meant for us: codegen's
 * `config`, the options beside our codegen loader, where ours go under `sdlkit`, or a level of
 * codegen's config file above `config`.
 */
export function checkSharedKeys(
  options: object,
  place: 'codegen' | 'codegen-loader' | 'codegen-config',
): void {
  const ours = Object.keys(OPTIONS.codegen);
  for (const [key, value] of Object.entries(options)) {
    if (value === undefined) continue;
    let meant: string | undefined;
    if (place === 'codegen-loader') {
      if (key === 'sdlkit') continue;
      meant = meantAsSection(key, value, 'sdlkit');
    } else if (place === 'codegen-config') {
      meant = key === 'presetConfig' && holdsFilter(value) ? 'config' : undefined;
      meant ??= meantAsSection(key, value, 'config');
      if (key === 'schema' && hasStrayOptions(value)) {
        const message = `Only sdlkit's loader reads options under "schema". Add "loader: sdlkit/codegen-loader" there, or move them to "config".`;
        throw failure('unknown-option', message);
      }
    } else if (!ours.includes(key)) {
      if (slipFor(key, ['sdlkit'])) {
        const message = `In codegen's "config", the options of sdlkit do not go under "${key}". Move them up one level.`;
        throw failure('unknown-option', message);
      }
      if (key === 'config' && holdsFilter(value)) {
        const message = `The options of sdlkit stand directly under the plugin's name, and not under another "config". Move them up one level.`;
        throw failure('unknown-option', message);
      }
      // A word of four letters is one letter away from too many others.
      const names = ours.filter((name) => name.length > 4);
      meant = meantAsFilterKey(key, value) ?? slipFor(key, names);
    }
    if (meant) throw misplaced(key, meant);
  }
}

/** Throws if a config, or one project of it, has one of our keys outside `extensions.sdlkit`. */
export function checkProjectKeys(
  project: Record<string, unknown>,
  path: string,
  file: string,
): void {
  const section = `${path}extensions.sdlkit`;
  for (const [key, value] of Object.entries(project)) {
    let meant: string | undefined;
    if (key === 'include' || key === 'exclude') {
      // These take file patterns, and a folder can have the name of a type.
      const isSelector = (item: unknown): boolean =>
        looksLikeSelector(item) && /[@.]/.test(`${item}`);
      if ([value].flat().some(isSelector)) meant = `${section}.filter.${key}`;
    } else if (key === 'schema') {
      if (hasStrayOptions(value)) {
        throw failure(
          'unknown-option',
          `sdlkit reads no options of its own under "${path}schema". Move them to "${section}".`,
          { file },
        );
      }
    } else if (!PROJECT_KEYS.includes(key)) {
      const near = slipFor(key, ['extensions', 'projects']);
      meant = near ? path + near : meantAsSection(key, value, section);
      if (!meant && holdsSection(value)) {
        meant = path + ('sdlkit' in value ? 'extensions' : 'projects');
      }
    }
    if (meant) throw misplaced(path + key, meant, file);
  }

  const { extensions } = project;
  if (Array.isArray(extensions) && extensions.some(holdsSection)) {
    throw failure('invalid-config', `"${path}extensions" must be an object, not a list.`, { file });
  }
  for (const [key, value] of Object.entries(isRecord(extensions) ? extensions : {})) {
    if (key === 'sdlkit') continue;
    const meant = meantAsSection(key, value, section);
    if (meant) throw misplaced(`${path}extensions.${key}`, meant, file);
    // Indented one step too far, our section lands in the one above it.
    if (isRecord(value) && holdsOptions(value.sdlkit)) {
      throw misplaced(`${path}extensions.${key}.sdlkit`, section, file);
    }
  }
}

/** Where a key belongs, if it is our section misspelt, or an option that stands outside it. */
function meantAsSection(key: string, value: unknown, section: string): string | undefined {
  const plain = key.replace(/^extensions\.|[^a-z]/gi, '');
  if (slipFor(plain, ['sdlkit'])) return section;
  if (/sdlkit/i.test(plain) || closest(plain, ['sdlkit'])) {
    if (holdsOptions(value)) return section;
  }
  const inner = meantAsFilterKey(key, value) ?? meantAsOption(key, value);
  return inner && `${section}.${inner}`;
}

function meantAsOption(key: string, value: unknown): string | undefined {
  const name = slipFor(key, HIDING_KEYS);
  if (name === 'filter') return hasKeyOf(value, OPTIONS.filter) ? name : undefined;
  if (name !== undefined) {
    if (typeof value === 'string') return name === 'audience' ? name : undefined;
    const entries = isRecord(value) ? Object.values(value) : [];
    return entries.some(holdsOptions) ? name : undefined;
  }
  return ['minify', 'normalize', 'mergeExtensions', 'maxBytes'].includes(key) ? key : undefined;
}

function meantAsFilterKey(key: string, value: unknown): string | undefined {
  const name = slipFor(key.replace(/^filter\./, ''), Object.keys(OPTIONS.filter));
  const isOurs =
    name === 'stripDirectives' ||
    (name === 'preset' && value === 'federation') ||
    (name === 'prune' && key === name && value === true) ||
    (name !== undefined && key.startsWith('filter.')) ||
    (/^(?:exclude|include|from|keep)$/.test(name ?? '') && [value].flat(2).some(looksLikeSelector));
  return isOurs ? `filter.${name}` : undefined;
}

/** The name that a key is, or differs from by case and at most one letter. */
export function slipFor(key: string, names: readonly string[]): string | undefined {
  const name = closest(key, names);
  if (name === undefined) return undefined;
  const [a, b] = [key.toLowerCase(), name.toLowerCase()];
  let start = 0;
  while (start < a.length && a[start] === b[start]) start++;
  const restIsSame = (skipA: number, skipB: number): boolean =>
    a.slice(start + skipA) === b.slice(start + skipB);
  const isSwap = a[start] === b[start + 1] && a[start + 1] === b[start] && restIsSame(2, 2);
  return restIsSame(1, 1) || restIsSame(1, 0) || restIsSame(0, 1) || isSwap ? name : undefined;
}

/** A project or `extensions` object with our section in it, or an object of such projects. */
function holdsSection(value: unknown): value is Record<string, unknown> {
  const isProject = (item: unknown): boolean =>
    isRecord(item) && isRecord(item.extensions) && 'sdlkit' in item.extensions;
  return isRecord(value) && ('sdlkit' in value || [value, ...Object.values(value)].some(isProject));
}

/** Beside a pointer, only our codegen loader takes options. */
function hasStrayOptions(pointers: unknown): boolean {
  return [pointers]
    .flat()
    .flatMap((item) => (isRecord(item) ? Object.values(item) : []))
    .some((each) => isRecord(each) && !each.loader && (holdsFilter(each) || holdsSection(each)));
}

function holdsFilter(value: unknown): boolean {
  return isRecord(value) && hasKeyOf(value.filter, OPTIONS.filter);
}

function holdsOptions(value: unknown): boolean {
  return hasKeyOf(value, { ...OPTIONS.config, audience: true });
}

function hasKeyOf(value: unknown, rules: object): boolean {
  return isRecord(value) && Object.keys(value).some((key) => Object.hasOwn(rules, key));
}

function misplaced(key: string, meant: string, file?: string): Error {
  const message = `sdlkit does not read "${key}", so it would have no effect. Did you mean "${meant}"?`;
  return failure('unknown-option', message, file ? { file } : {});
}
