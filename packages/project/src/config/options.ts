import type { BuildOptions, FilterOptions, SourceFile } from '@sdlkit/core';
import {
  BOOLEAN,
  BUILD_RULES,
  failure,
  FILTER_RULES,
  isRecord,
  objectOf,
} from '@sdlkit/core/internal';
import type { OptionRule, OptionRules } from '@sdlkit/core/internal';
import { loadSources } from '../sources/load.ts';
import { pointersTo } from '../sources/pointers.ts';
import type { LoadContext, Pointer } from '../sources/pointers.ts';

export interface HostFilterOptions extends Omit<FilterOptions, 'operations'> {
  /** Keep only what the operations in these files use. `true` takes the project's `documents`. */
  operations?: string | readonly string[] | boolean | undefined;
}

/** `BuildOptions`, with file globs where core takes text. */
export interface ProjectOptions extends Omit<BuildOptions, 'filter'> {
  filter?: HostFilterOptions | undefined;
}

/** An entry of `outputs`. */
export interface OutputOptions extends ProjectOptions {
  /** Which of the config's `audiences` the schema is for. Required if the config has any. */
  audience?: string | undefined;
}

/** `extensions.sdlkit`. */
export interface ConfigOptions extends ProjectOptions {
  dts?: boolean;
  audiences?: Record<string, ProjectOptions | null>;
  outputs?: Record<string, OutputOptions | null>;
}

export interface HostOptions extends OutputOptions {
  /** The graphql-config file whose `extensions.sdlkit` these options override. `false` reads none. */
  configFile?: string | false | undefined;
  /** Which of that file's projects to use. Default: the one that the file at hand belongs to. */
  project?: string | undefined;
}

export interface BundlerOptions extends HostOptions {
  /** Globs of the whole schema, so that a file imported on its own is filtered in the light of all of it. */
  schema?: string | readonly string[] | undefined;
  /** Write a declaration with the exact exports beside each imported file. */
  dts?: boolean | undefined;
}

/** Options, and the folder that their globs are relative to. */
export interface Layer {
  readonly options: ProjectOptions;
  readonly cwd: string;
}

const isText = (value: unknown): boolean => typeof value === 'string' && value !== '';
const GLOBS: OptionRule = {
  expected: 'a glob or a list of globs',
  accepts: (value) => [value].flat().every(isText),
};

export const PROJECT_RULES: OptionRules = {
  ...BUILD_RULES,
  filter: objectOf({
    ...FILTER_RULES,
    operations: {
      expected: 'true, a glob or a list of globs',
      accepts: (value) => BOOLEAN.accepts(value) || GLOBS.accepts(value),
    },
  }),
};

export const HOST_RULES: OptionRules = {
  ...PROJECT_RULES,
  configFile: { expected: 'a path or false', accepts: (value) => value === false || isText(value) },
  project: { expected: 'the name of a project', accepts: isText },
};

export const BUNDLER_RULES: OptionRules = { ...HOST_RULES, schema: GLOBS, dts: BOOLEAN };

export const CONFIG_RULES: OptionRules = {
  ...PROJECT_RULES,
  dts: BOOLEAN,
  outputs: { expected: 'an object of options by output file', accepts: isRecord },
};

/** The defined values of the keys that the rules know. */
export function pickOptions<T>(options: object, rules: OptionRules): T {
  return Object.fromEntries(
    Object.entries(options).filter(
      ([key, value]) => Object.hasOwn(rules, key) && value !== undefined,
    ),
  ) as T;
}

/**
 * Core's options from layers, later ones winning. Filters merge key by key, so that adding `prune`
 * inline does not lift the config's `exclude`.
 */
export async function resolveOptions(
  layers: readonly Layer[],
  documents: readonly Pointer[] | (() => SourceFile[]),
  context: LoadContext,
): Promise<BuildOptions> {
  const options: BuildOptions = Object.assign(
    {},
    ...layers.map((layer) => pickOptions(layer.options, BUILD_RULES)),
  );
  const filters = layers.flatMap(({ options: { filter } }) =>
    filter ? [pickOptions(filter, FILTER_RULES)] : [],
  );
  if (filters.length === 0) return options;
  const filter: FilterOptions = Object.assign({}, ...filters, { operations: undefined });

  const layer = layers.findLast((each) => each.options.filter?.operations !== undefined);
  const wanted = layer?.options.filter?.operations;
  if (layer && wanted) {
    const from = wanted === true ? documents : pointersTo(wanted, layer.cwd);
    filter.operations =
      typeof from === 'function' ? from() : await loadSources(from, 'operations', context);
    if (filter.operations.length === 0) {
      throw failure(
        'no-match',
        `filter.operations found no operations. Check ${wanted === true ? '`documents` in the config' : 'its globs'}.`,
      );
    }
  }
  return { ...options, filter };
}
