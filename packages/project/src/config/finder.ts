import { dirname, resolve } from 'node:path';
import type { Diagnostic } from '@sdlkit/core';
import { failure, warningAt } from '@sdlkit/core/internal';
import { Dependencies } from '../files/dependencies.ts';
import { PathSet, realPath } from '../files/paths.ts';
import { displayPath } from '../files/read.ts';
import { chooseProject } from './choose.ts';
import { ConfigLoader } from './load/loader.ts';
import type { Project } from './load/project.ts';
import { ConfigSearch, hasSettings, MISNAMED } from './load/search.ts';
import type { Config, Found } from './load/search.ts';
import { projectsNamed } from './matches.ts';
import type { HostOptions, ProjectOptions } from './options.ts';
import { Ownership } from './ownership.ts';
import { settingsFor } from './settings.ts';
import type { Settings } from './settings.ts';
import { isCodegenConfigWithFilter } from './typos/codegen-keys.ts';

/** Who asks for settings. */
export interface Host {
  /** The absolute folder that the host's own paths are relative to. */
  readonly root: string;
  /** The host's checked options. Keys that are not ours are ignored. */
  readonly options: HostOptions;
  /** What the host's other settings imply. It lies between the config and `options`. */
  readonly implied?: ProjectOptions | undefined;
  /** The tool that we run in: its graphql-config or the folder of its own config, and its `--project`. */
  readonly startedWith?:
    | Partial<Record<'configFile' | 'folder' | 'project', string | undefined>>
    | undefined;
  /** Finders of one run share a loader, so that a script runs once. */
  readonly loader?: ConfigLoader | undefined;
  /** Only the layout is needed. Filters are left out, and a config without our section is not loaded. */
  readonly onlyFormats?: boolean | undefined;
}

/** What settings are wanted for. */
export interface SettingsRequest {
  /** Absolute paths or URLs of the sources, with the files that they import. */
  readonly sources?: readonly string[] | undefined;
  /** The absolute path of the file that is to be written. Its entry in `outputs` is a layer. */
  readonly output?: string | undefined;
  /** Stand in for the host's options of these names, to go through all projects or audiences. */
  readonly project?: string | undefined;
  readonly audience?: string | undefined;
  /** The project to take if several own the sources. Unlike `project`, it does not settle a conflict. */
  readonly preferred?: string | undefined;
  /** Filled in with what the answer depends on, even if it is an error. */
  readonly dependencies?: Dependencies | undefined;
}

/** The one way to find the settings. Make a finder for each build: it reads each config once. */
export class SettingsFinder {
  readonly #host: Host;
  readonly #loader: ConfigLoader;
  readonly #search: ConfigSearch;
  readonly #ownership = new Ownership();
  readonly #answers = new Map<string, Promise<Settings>>();

  constructor(host: Host) {
    this.#host = host;
    this.#loader = host.loader ?? new ConfigLoader();
    this.#search = new ConfigSearch(this.#loader, host.onlyFormats === true);
  }

  /** Requests that come to the same settings get the same object. */
  async find(request: SettingsRequest = {}): Promise<Settings> {
    const { root, options, implied = {}, startedWith, onlyFormats = false } = this.#host;
    const {
      sources = [],
      output,
      audience = options.audience,
      dependencies = new Dependencies(),
    } = request;
    const found = await this.#configsFor(sources, output, dependencies);
    const { configs } = found;
    const projects = configs.flatMap((config) => config.projects);
    const started = projects.find(({ name }) => name === startedWith?.project)?.name;
    const { project = options.project ?? started } = request;
    // Without --project, codegen takes the project named `default`.
    const { preferred = startedWith && 'default' } = request;
    const namedConfig = options.configFile ? configs[0] : undefined;
    const query = { configs, namedConfig, sources, output, project, preferred, audience };
    const choice = await chooseProject(query, this.#ownership);

    const writers = projects.filter(({ outputs }) => outputs.length > 0);
    const used = [...sources, ...dependencies.files, output ?? root, ...writers.flatMap(targetsOf)];
    const warnings = misnamedWarnings(found, used);
    const key = JSON.stringify([choice, writers, warnings, output, audience], withProjectNames);
    const known = this.#answers.get(key);
    if (known) return known;

    const host = { ...options, audience };
    const input = {
      ...choice,
      root,
      host,
      hostLayers: [implied, host],
      onlyFormats,
      output,
      projects,
    };
    const settings = this.#ownership
      .outputsToSkip(choice.owner, writers)
      .then((outputs) => settingsFor({ ...input, outputs, warnings }));
    this.#answers.set(key, settings);
    return settings;
  }

  /** The projects of the nearest config that names a schema, for a command that is given no sources. */
  async projects(dependencies: Dependencies): Promise<readonly Project[]> {
    const { project: name, configFile } = this.#host.options;
    let { configs } = await this.#configsFor([], undefined, dependencies);
    if (configFile) configs = configs.slice(0, 1);
    if (name === undefined) configs = configs.filter((each) => !each.appliesOnlyToListedFiles);
    const named = projectsNamed(name, configs);
    const withWork = named.filter(({ schema, outputs }) => schema.length + outputs.length > 0);
    // In one folder, a config with settings goes before one without.
    const beside = withWork.filter(({ cwd }) => cwd === withWork[0]?.cwd);
    const first = beside.find(({ isConfigured }) => isConfigured) ?? beside[0];
    return named.filter(({ config }) => config === first?.config);
  }

  async #configsFor(
    sources: readonly string[],
    output: string | undefined,
    dependencies: Dependencies,
  ): Promise<Found> {
    const { root, options, startedWith = {} } = this.#host;
    if (options.configFile === false) return { configs: [], misnamed: [] };
    const roots: [string, ...string[]] = [root, realPath(root)];
    if (startedWith.folder) roots.push(resolve(root, startedWith.folder));
    if (startedWith.configFile) roots.push(dirname(resolve(root, startedWith.configFile)));

    let named = options.configFile || startedWith.configFile;
    if (named && !options.configFile) {
      const content = await this.#loader.load(resolve(root, named)).catch(() => undefined);
      if (!['extensions', 'projects'].some((key) => key in Object(content))) named = undefined;
    }
    const first = named ? await this.#search.read(resolve(root, named), dependencies) : undefined;
    if (first && options.configFile) {
      if (hasSettings(first)) return { configs: [first], misnamed: [] };
      assertIsGraphQLConfig(first, await this.#loader.load(first.path));
    }
    return this.#search.find({ first, roots, sources, output }, dependencies);
  }
}

/** A file without our section may be named for its `schema`. These two cannot be what was meant. */
function assertIsGraphQLConfig({ path, projects }: Config, content: unknown): void {
  const refuse = (cause: string): never => {
    const message = `The config ${cause}. Name a graphql-config file with "extensions.sdlkit".`;
    throw failure('invalid-config', message, { file: displayPath(path) });
  };
  if (projects.length === 0) refuse('is empty');
  if (isCodegenConfigWithFilter(content)) {
    refuse("is codegen's, and only codegen applies its options");
  }
}

/** `sdlkit.json` may also be a source, an output, or a file that the config imports. */
function misnamedWarnings({ misnamed }: Found, used: readonly string[]): Diagnostic[] {
  if (misnamed.length === 0) return [];
  const known = new PathSet(used);
  return misnamed
    .filter(({ path }) => !known.has(path))
    .map(({ path }) => warningAt('misnamed-config', MISNAMED, { file: displayPath(path) }));
}

function targetsOf({ outputs }: Project): string[] {
  return outputs.map(({ target }) => target);
}

function withProjectNames(_key: string, value: Partial<Project> | undefined): unknown {
  return value?.config ? `${value.config} ${value.name}` : value;
}
