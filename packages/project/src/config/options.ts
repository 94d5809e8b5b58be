import type { BuildOptions, FilterOptions } from '@sdlkit/core';
import type { OptionRules } from '@sdlkit/core/internal';

/** The options of a filter, with globs for its operations. */
export interface HostFilterOptions extends Omit<FilterOptions, 'operations'> {
  /** Keep only what the operations in these files use. `true` takes the project's `documents`. */
  operations?: string | readonly string[] | boolean | undefined;
}

/** `BuildOptions`, with file globs where core takes text. */
export interface ProjectOptions extends Omit<BuildOptions, 'filter'> {
  /** What to remove from the schema. */
  filter?: HostFilterOptions | undefined;
}

/** An entry of `outputs`. */
export interface OutputOptions extends ProjectOptions {
  /** Which of the config's `audiences` the schema is for. Required if the config has any. */
  audience?: string | undefined;
}

/** An entry of `audiences`. */
export interface AudienceOptions extends ProjectOptions {
  /** The operations of this audience. They take the place of the project's `documents`. */
  documents?: string | readonly string[] | undefined;
}

/** `extensions.sdlkit`. */
export interface ConfigOptions extends ProjectOptions {
  dts?: boolean;
  audiences?: Record<string, AudienceOptions | null>;
  diff?: { accept?: FilterOptions['exclude'] };
  outputs?: Record<string, OutputOptions | null>;
}

/** What every host takes: the build options, `audience`, and where the config is. */
export interface HostOptions extends OutputOptions {
  /** The graphql-config file whose `extensions.sdlkit` these options override. `false` reads none. */
  configFile?: string | false | undefined;
  /** Which of that file's projects to use. Default: the one that the file at hand belongs to. */
  project?: string | undefined;
}

/** What the tools that import `.graphql` files take. */
export interface BundlerOptions extends HostOptions {
  /** Globs of the whole schema, so that a file imported on its own is filtered in the light of all of it. */
  schema?: string | readonly string[] | undefined;
  /** Write a declaration with the exact exports beside each imported file. */
  dts?: boolean | undefined;
}

/** The defined values of the keys that the rules know. */
export function pickOptions<T>(options: object, rules: OptionRules): T {
  return Object.fromEntries(
    Object.entries(options).filter(
      ([key, value]) => Object.hasOwn(rules, key) && value !== undefined,
    ),
  ) as T;
}
