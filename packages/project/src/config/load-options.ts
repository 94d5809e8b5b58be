import { resolve } from 'node:path';
import type { BuildOptions, FilterOptions } from '@sdlkit/core';
import { checkOptions, failure, OPTIONS } from '@sdlkit/core/internal';
import { Dependencies } from '../files/dependencies.ts';
import { displayPath } from '../files/read.ts';
import { SettingsFinder } from './finder.ts';

/** Which settings `loadOptions` reads. */
export interface LoadOptionsInput {
  /** One of the config's `audiences`. Required if the config has any. */
  audience?: string | undefined;
  /** The graphql-config file, relative to `cwd`. Default: the nearest. `false` reads none. */
  configFile?: string | false | undefined;
  /** Which of the config's `projects` to use. */
  project?: string | undefined;
  /** The folder in which the search for a config starts. Default: the working folder. */
  cwd?: string | undefined;
}

/** The options of `build`, in which `filter` is always set. */
export interface LoadedOptions extends BuildOptions {
  /** What to remove. For an audience that sees everything, it is empty. */
  filter: FilterOptions;
}

const TEXT = {
  expected: 'a string',
  accepts: (value: unknown): boolean => typeof value === 'string',
};

/**
 * Reads the build options from the config file, for `applyFilter` and `build`. It rejects if it finds
 * no settings, so a server that was deployed without its config does not serve the whole schema.
 *
 * @example
 * const { filter } = await loadOptions({ audience: 'public' });
 * const publicSchema = applyFilter(schema, filter);
 */
export async function loadOptions(input: LoadOptionsInput = {}): Promise<LoadedOptions> {
  checkOptions(input, { ...OPTIONS.lookup, audience: TEXT, cwd: TEXT });
  const { cwd = '.', ...options } = input;
  const root = resolve(cwd);
  const settings = await new SettingsFinder({ root, options }).find();
  settings.confirm();
  if (
    !settings.project?.isConfigured &&
    options.configFile !== false &&
    !(options.project && settings.project)
  ) {
    const message = `Found no graphql-config file with "extensions.sdlkit" from ${displayPath(root)}. Deploy the config with the server, or name it with \`configFile\`.`;
    throw failure('invalid-config', message);
  }
  const resolved = await settings.buildOptions({
    dependencies: new Dependencies(),
    outputs: settings.outputs,
  });
  return { ...resolved, filter: resolved.filter ?? {} };
}
