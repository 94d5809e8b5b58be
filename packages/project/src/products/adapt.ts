// A filter is written for the schema as people wrote it, with all its files and marks. A build may
// be given something else: a file that `outputs` lists (a product), or only some of the files.

import { SdlkitError } from '@sdlkit/core';
import type { BuildOptions, Diagnostic, FilterOptions, Source } from '@sdlkit/core';
import { warningAt } from '@sdlkit/core/internal';
import type { Product, Settings } from '../config/settings.ts';
import { PathSet } from '../files/paths.ts';
import { displayPath } from '../files/read.ts';
import { loadSources } from '../sources/load.ts';
import { findFiles, isNegated, matchFiles } from '../sources/pointers.ts';
import type { LoadContext, Pointer } from '../sources/pointers.ts';
import { optionsForCopy, optionsForPart, optionsForProduct, withoutOriginal } from './marks.ts';
import type { AdaptedOptions } from './marks.ts';
import { remainingOptions } from './remaining.ts';
import type { Applied } from './remaining.ts';

export interface BuildInput {
  readonly sources: readonly (Source & { readonly path?: string | undefined })[];
  /** The files that the sources came from. */
  readonly paths: readonly string[];
  /** Set if the host has changed the sources since they were read. */
  readonly changed?: Change | undefined;
}

export interface Change {
  readonly original: readonly Source[];
  /** What our own loader has done to all of them. */
  readonly applied?: Applied | undefined;
  readonly hasNewNames?: boolean | undefined;
}

/** The options that hide in these sources what `options` hide in the schema as it was written. */
export async function adaptOptions(
  options: BuildOptions,
  input: BuildInput,
  settings: Settings,
  context: LoadContext,
): Promise<AdaptedOptions> {
  const products = input.paths.flatMap((path) => settings.productAt(path) ?? []);
  const filtered = products.filter(({ configured }) => configured.filter ?? configured.transforms);
  try {
    if (filtered.length > 0 && !input.changed?.applied) {
      return await adaptToProducts(options, input, filtered, { settings, context });
    }
    const rest = selects(options.filter) ? await readRest(input, settings, context) : [];
    const adapted =
      rest.length > 0
        ? optionsForPart(options, input.changed?.original ?? input.sources, rest)
        : { options, diagnostics: [] };
    if (input.changed === undefined) return adapted;
    const { applied = {} } = input.changed;
    // The loader has obeyed the other files too, if it has run this filter.
    const isDone = !selects(remainingOptions(options, applied).filter);
    return adaptToChange(isDone ? { options, diagnostics: [] } : adapted, input.changed);
  } catch (error) {
    if (!(error instanceof SdlkitError)) throw error;
    return withoutOriginal(options, error.diagnostics[0] as Diagnostic);
  }
}

function adaptToChange(
  given: AdaptedOptions,
  { original, applied = {}, hasNewNames }: Change,
): AdaptedOptions {
  const options = remainingOptions(given.options, applied);
  if (!selects(options.filter)) return { ...given, options: { ...options, isWholeSchema: false } };
  const transforms = [...(applied.transforms ?? []), ...(options.transforms ?? [])];
  const before = { sources: original, options: { ...given.options, transforms } };
  const copy = optionsForCopy(options, before, { hasNewNames });
  return { ...copy, diagnostics: [...given.diagnostics, ...copy.diagnostics] };
}

/** What a product's own build did is not done again. Any further selector is tried on the product's sources. */
async function adaptToProducts(
  given: BuildOptions,
  input: BuildInput,
  products: readonly Product[],
  { settings, context }: { settings: Settings; context: LoadContext },
): Promise<AdaptedOptions> {
  const [first] = products as [Product];
  const isOnlySource = new PathSet(input.paths).size === 1 && input.sources.length === 1;
  const applied = isOnlySource ? first.configured : {};
  const options = remainingOptions(given, applied);
  const asItIs = { options: { ...options, isWholeSchema: false }, diagnostics: [] };
  if (!selects(given.filter)) return asItIs;

  const pointers = products.flatMap(({ project }) => project.schema);
  const original = await readFiles(pointers, new PathSet(), context);
  if (original.length > 0) {
    const isDone = !selects(options.filter);
    if (isDone) return optionsForProduct(options, { sources: original, options: given });
    const others = input.sources.filter(({ path }) => !path || !settings.productAt(path));
    const change = { original: [...original, ...others], applied };
    return adaptToChange({ options: given, diagnostics: [] }, change);
  }
  if (!selectsByMark(options.filter) || !products.some(mayHaveLostMarks)) return asItIs;
  const message = 'This file is an output, which may have lost them. Build from its sources.';
  return withoutOriginal(
    options,
    warningAt('marks-not-read', message, { file: displayPath(first.target) }),
  );
}

/** The other files of the config's `schema`, if the build reads some of its files. */
async function readRest(
  input: BuildInput,
  { schema }: Settings,
  context: LoadContext,
): Promise<Source[]> {
  const own = new PathSet(input.paths);
  const all = await findFiles(schema, context, { lenient: true });
  return all.some((path) => own.has(path)) ? readFiles(schema, own, context) : [];
}

/** No server is asked, and no custom loader is run, for what the build did not name. */
async function readFiles(
  pointers: readonly Pointer[],
  except: PathSet,
  context: LoadContext,
): Promise<Source[]> {
  const plain = pointers.filter(({ loader }) => !loader);
  const found = await matchFiles(plain, context, { lenient: true });
  const paths = [...found.keys()].filter((path) => !except.has(path));
  if (paths.length === 0) return [];
  const named = paths.map((pattern) => {
    return { pattern, cwd: process.cwd(), pluckConfig: found.get(pattern)?.pluckConfig };
  });
  const sources = await loadSources([...named, ...plain.filter(isNegated)], 'schema', context);
  return sources.filter(({ path }) => !path || !except.has(path));
}

/** Whether the filter picks anything from the schema, so that it matters which schema it sees. */
function selects(filter: FilterOptions | undefined): boolean {
  const { exclude, include, from, keep, stripDirectives, preset } = filter ?? {};
  return [exclude?.length, include, from, keep, stripDirectives, preset].some(Boolean);
}

function selectsByMark(filter: FilterOptions | undefined): boolean {
  const selectors = [filter?.exclude ?? []].flat(2);
  return selectors.some((each) => typeof each === 'function' || each.includes('@'));
}

function mayHaveLostMarks({ configured: { filter, transforms } }: Product): boolean {
  return [filter?.stripDirectives, filter?.preset, transforms].some(Boolean);
}
