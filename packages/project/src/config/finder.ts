import { basename, dirname, isAbsolute, resolve, sep } from 'node:path';
import { failure } from '@sdlkit/core/internal';
import { Dependencies, isInside } from '../files/dependencies.ts';
import { displayPath, readText, statOf } from '../files/read.ts';
import { realPath } from '../files/write.ts';
import { assertProjectExists, chooseProject } from './choose.ts';
import { CONFIG_NAMES } from './folder.ts';
import type { Layer } from './layers.ts';
import { ConfigLoader } from './load/loader.ts';
import type { HostOptions, ProjectOptions } from './options.ts';
import { Ownership } from './ownership.ts';
import type { Project } from './project.ts';
import { ConfigSearch, isConfigured } from './search.ts';
import type { FoundConfig } from './search.ts';
import { settingsFor } from './settings.ts';
import type { Settings } from './settings.ts';

/** Who asks for settings. */
export interface Host {
  /** The absolute folder that the host's own paths are relative to. */
  readonly root: string;
  /** The host's checked options. Keys that are not ours are ignored. */
  readonly options: HostOptions;
  /** What the host's other settings imply. It lies between the config and `options`. */
  readonly implied?: ProjectOptions | undefined;
  /** The `--config` and `--project` of the tool that we run in. That config need not be a graphql-config. */
  readonly startedWith?:
    | { readonly configFile?: string | undefined; readonly project?: string | undefined }
    | undefined;
  /** Finders of one run share a loader, so that a script runs once. */
  readonly loader?: ConfigLoader | undefined;
  /** Only the layout is needed, so a config without our section is not loaded. */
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
  readonly #search: ConfigSearch;
  readonly #ownership = new Ownership();
  readonly #answers = new Map<string, Settings>();

  constructor(host: Host) {
    this.#host = host;
    this.#search = new ConfigSearch(host.loader ?? new ConfigLoader(), {
      needsSources: !host.onlyFormats,
    });
  }

  /** Requests that come to the same settings get the same object. */
  async find(request: SettingsRequest = {}): Promise<Settings> {
    const { root, implied, startedWith } = this.#host;
    const { sources = [], output, dependencies = new Dependencies() } = request;
    const options = {
      ...this.#host.options,
      audience: request.audience ?? this.#host.options.audience,
    };
    const configs = await this.#configsFor(sources, output, dependencies);
    const projects = configs.flatMap((config) => config.projects);
    const started = projects.find(({ name }) => name === startedWith?.project)?.name;
    const project = request.project ?? options.project ?? started;
    // Without --project, codegen takes the project named `default`.
    const preferred = request.preferred ?? (startedWith && 'default');
    const question = { configs, sources, project, preferred, audience: options.audience };
    let choice = await chooseProject(
      { ...question, output: output && realPath(output) },
      this.#ownership,
    );

    // A config that is named and has no settings does not give way to another, but cannot hide it.
    const named = options.configFile ? configs[0] : undefined;
    if (named && !isConfigured(named) && choice.chosen?.config !== named.path) {
      const own = await chooseProject({ ...question, configs: [named], output }, this.#ownership);
      choice = { ...own, rivals: [choice.chosen ?? [], choice.rivals, choice.undecided].flat() };
    }

    const { chosen, owner, rivals, undecided } = choice;
    const key = JSON.stringify(
      [
        chosen,
        owner,
        rivals,
        undecided,
        output,
        options.audience,
        projects.filter(({ outputs }) => outputs.length > 0),
      ],
      (_, value) => (value?.config ? `${value.config} ${value.name}` : value),
    );
    let settings = this.#answers.get(key);
    if (settings === undefined) {
      const layers: Layer[] = [implied ?? {}, options].map((own) => ({
        options: own,
        cwd: root,
        label: 'this build',
      }));
      this.#answers.set(
        key,
        (settings = settingsFor({ ...choice, root, options, layers, output, projects })),
      );
    }
    return settings;
  }

  /** The projects of the nearest config that names a schema, for a command that is given no sources. */
  async projects(dependencies: Dependencies): Promise<readonly Project[]> {
    const { project: name, configFile } = this.#host.options;
    const found = await this.#configsFor([], undefined, dependencies);
    const configs = configFile
      ? found.slice(0, 1)
      : found.filter((each) => name !== undefined || !each.isDistant);
    if (name !== undefined) {
      assertProjectExists(
        name,
        configs.flatMap(({ projects }) => projects),
      );
    }
    const lists = configs.map(({ projects }) =>
      projects.filter((each) => each.name === (name ?? each.name)),
    );
    const namesWork = ({ schema, outputs }: Project): boolean => schema.length + outputs.length > 0;
    // In one folder, a config with settings goes before one without.
    const nearest = lists.find((list) => list.some(namesWork));
    const isBeside = (each: Project): boolean =>
      each.cwd === nearest?.[0]?.cwd && each.isConfigured && namesWork(each);
    return lists.find((list) => list.some(isBeside)) ?? nearest ?? [];
  }

  /** In order of preference: what the host names, then what lies above its root, the sources and the output. */
  async #configsFor(
    sources: readonly string[],
    output: string | undefined,
    dependencies: Dependencies,
  ): Promise<FoundConfig[]> {
    const { root, options, startedWith } = this.#host;
    if (options.configFile === false) return [];
    const started = startedWith?.configFile && resolve(root, startedWith.configFile);
    const named = options.configFile
      ? resolve(root, options.configFile)
      : started && mayBeConfig(started)
        ? started
        : undefined;
    const found = new Map<string, FoundConfig>();
    if (named) {
      const config = { ...(await this.#search.read(named, dependencies)), isDistant: false };
      if (options.configFile && isConfigured(config)) return [config];
      if (options.configFile) assertIsGraphQLConfig(config);
      found.set(realPath(named), config);
    }

    const files = sources.filter((source) => isAbsolute(source));
    const folders = [...new Set(files.flatMap((file) => [dirname(file), dirname(realPath(file))]))];
    // The config of an installed package is that package's affair, and may be a program.
    const isInstalled = (folder: string): boolean =>
      `${isInside(folder, root) ? folder.slice(root.length) : folder}${sep}`.includes(
        `${sep}node_modules${sep}`,
      );
    const starts = [
      root,
      realPath(root),
      ...(started ? [dirname(started)] : []),
      ...folders.filter((each) => !isInstalled(each)),
    ];
    const besideOutput = output && !isInstalled(dirname(output)) ? [dirname(output)] : [];
    for (const start of new Set([...starts, ...besideOutput])) {
      // The config of the output's folder counts only if it names the sources or the output.
      const isDistant = !starts.includes(start);
      for (const config of await this.#search.above(start, dependencies, isDistant)) {
        const real = realPath(config.path);
        const known = found.get(real);
        found.set(real, {
          ...(known ?? config),
          isDistant: config.isDistant && (known?.isDistant ?? true),
        });
      }
    }
    return [...found.values()];
  }
}

/** A file without our section may be named for its `schema`. These two cannot be what was meant. */
function assertIsGraphQLConfig({ path, projects }: FoundConfig): void {
  const isCodegen =
    !mayBeConfig(path) &&
    /\bgenerates\b["']?\s*:[^]*\b(?:filter|audience)\b["']?\s*:/.test(readText(path).text);
  if (projects.length > 0 && !isCodegen) return;
  const cause = isCodegen ? "is codegen's, and only codegen applies its options" : 'is empty';
  const message = `The config ${cause}. Name a graphql-config file with "extensions.sdlkit".`;
  throw failure('invalid-config', message, { file: displayPath(path) });
}

function mayBeConfig(path: string): boolean {
  if (!statOf(path)?.isFile()) return false;
  const name = basename(path);
  return (
    (name !== 'package.json' && CONFIG_NAMES.includes(name)) ||
    /\bextensions\b["']?\s*:[^]*\b(?:codegen|sdlkit)\b["']?\s*:/.test(readText(path).text)
  );
}
