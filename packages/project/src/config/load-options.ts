import { resolve } from 'node:path';
import type { BuildOptions, FilterOptions } from '@sdlkit/core';
import { checkOptions, failure, OPTIONS } from '@sdlkit/core/internal';
import { Dependencies } from '../files/dependencies.ts';
import { displayPath } from '../files/read.ts';
import { SettingsFinder } from './finder.ts';
import { audiencesOf } from './load/project.ts';
import type { Settings } from './settings.ts';

/** Which config `loadAudiences` reads. */
export interface LoadAudiencesInput {
  /** The graphql-config file, relative to `cwd`. Default: the nearest. `false` reads none. */
  configFile?: string | false | undefined;
  /** Which of the config's `projects` to use. */
  project?: string | undefined;
  /** The folder in which the search for a config starts. Default: the working folder. */
  cwd?: string | undefined;
}

/** Which settings `loadOptions` reads. */
export interface LoadOptionsInput extends LoadAudiencesInput {
  /** One of the config's `audiences`. Required if the config has any. */
  audience?: string | undefined;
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
 * Reads the build options from the config file, for `applyOptions` and `build`. It rejects if it finds
 * no settings, so a server that was deployed without its config does not serve the whole schema.
 *
 * @example
 * const publicSchema = applyOptions(schema, await loadOptions({ audience: 'public' }));
 */
export async function loadOptions(input: LoadOptionsInput = {}): Promise<LoadedOptions> {
  checkOptions(input, { ...OPTIONS.lookup, audience: TEXT, cwd: TEXT });
  const settings = await finderFor(input).find();
  const options = await optionsOf(settings);
  if (!isDeliberate(settings, input)) throw noConfig('"extensions.sdlkit"', input);
  return options;
}

/**
 * Reads the build options of every audience from the config file. It rejects if it finds no audiences.
 *
 * @example
 * const audiences = await loadAudiences();
 * const publicSchema = applyOptions(schema, audiences.public);
 */
export async function loadAudiences<Audience extends string = string>(
  input: LoadAudiencesInput = {},
): Promise<Record<Audience, LoadedOptions>> {
  checkOptions(input, { ...OPTIONS.lookup, cwd: TEXT });
  const finder = finderFor(input);
  const settings = await finder.find();
  const names = audiencesOf(settings.project);
  if (names.length === 0) {
    settings.assertNoConflicts();
    throw noConfig('"extensions.sdlkit.audiences"', input);
  }
  // A server may look up a name from a request, and "constructor" must not be found.
  const audiences: Record<string, LoadedOptions> = Object.create(null);
  for (const audience of names) {
    audiences[audience] = await optionsOf(await finder.find({ audience }));
  }
  return audiences;
}

function finderFor({ cwd = '.', ...options }: LoadOptionsInput): SettingsFinder {
  return new SettingsFinder({ root: resolve(cwd), options });
}

async function optionsOf(settings: Settings): Promise<LoadedOptions> {
  settings.assertNoConflicts();
  const context = { dependencies: new Dependencies(), outputs: settings.outputs };
  const options = await settings.buildOptions(context);
  return { ...options, filter: options.filter ?? {} };
}

/** Whether there are settings, or the caller has asked for a place that has none. */
function isDeliberate({ project }: Settings, input: LoadOptionsInput): boolean {
  if (project === undefined) return input.configFile === false;
  return project.isConfigured || input.project !== undefined;
}

function noConfig(key: string, { cwd = '.' }: LoadOptionsInput): Error {
  const message = `Found no graphql-config file with ${key} from ${displayPath(resolve(cwd))}. Deploy the config with the server, or name it with \`configFile\`.`;
  return failure('invalid-config', message);
}
