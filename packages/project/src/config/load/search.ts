// Finds the config files that a build may have to obey.

import { homedir } from 'node:os';
import { dirname, isAbsolute, sep } from 'node:path';
import { SdlkitError } from '@sdlkit/core';
import { failure } from '@sdlkit/core/internal';
import { Dependencies } from '../../files/dependencies.ts';
import { isInside, pathKey, realPath } from '../../files/paths.ts';
import { displayPath, readText } from '../../files/read.ts';
import { SharedWork } from '../../shared-work.ts';
import { listFolder } from './folder.ts';
import type { Folder, MisnamedConfig } from './folder.ts';
import { isScript } from './loader.ts';
import type { ConfigLoader } from './loader.ts';
import { readProjects } from './project.ts';
import type { Project } from './project.ts';

const OPT_OUT =
  ' sdlkit was reading this file for its settings. To read no config, set `configFile: false` or pass --no-config.';
export const MISNAMED: string = `sdlkit does not read this file. Its settings go under "extensions.sdlkit" in a graphql-config file, such as graphql.config.yml. To read a file of another name, give \`configFile\` or --config.`;

export interface Config {
  readonly path: string;
  readonly projects: readonly Project[];
  /** It lies above a config with settings, outside the repository, or only above the output. */
  readonly appliesOnlyToListedFiles: boolean;
}

export interface Found {
  /** In order of preference. */
  readonly configs: readonly Config[];
  readonly misnamed: readonly MisnamedConfig[];
}

export interface SearchQuery {
  /** A config that comes before all others. */
  readonly first: Config | undefined;
  /** The host's root, and any other folders of the host. */
  readonly roots: readonly [string, ...string[]];
  readonly sources: readonly string[];
  readonly output: string | undefined;
}

/** Reads each folder and each config once. */
export class ConfigSearch {
  readonly #loader: ConfigLoader;
  readonly #onlyFormats: boolean;
  readonly #configs = new SharedWork<string, Config>();
  readonly #folders = new SharedWork<string, Folder>();
  readonly #walks = new SharedWork<string, Found>();

  constructor(loader: ConfigLoader, onlyFormats: boolean) {
    this.#loader = loader;
    this.#onlyFormats = onlyFormats;
  }

  /** The configs in and above the host's folders, then the sources', then the output's. */
  async find(
    { first, roots, sources, output }: SearchQuery,
    dependencies: Dependencies,
  ): Promise<Found> {
    // The config of an installed package is that package's own, and may be a program.
    const isOwn = (folder: string): boolean => !isInstalled(folder, roots[0]);
    const files = sources
      .filter((each) => isAbsolute(each))
      .flatMap((file) => [file, realPath(file)]);
    const starts = new Set([...roots, ...files.map((file) => dirname(file)).filter(isOwn)]);
    const walks: Found[] = [];
    for (const start of starts) walks.push(await this.#above(start, false, dependencies));
    if (output !== undefined && isOwn(dirname(output))) {
      walks.push(await this.#above(dirname(output), true, dependencies));
    }

    const configs = new Map<string, Config>();
    for (const config of [first ?? [], ...walks.map((walk) => walk.configs)].flat()) {
      const key = pathKey(config.path);
      const known = configs.get(key);
      if (known === undefined) configs.set(key, config);
      else if (!config.appliesOnlyToListedFiles) {
        configs.set(key, { ...known, appliesOnlyToListedFiles: false });
      }
    }
    const misnamed = new Set(walks.flatMap((walk) => walk.misnamed));
    return { configs: [...configs.values()], misnamed: [...misnamed] };
  }

  read(path: string, dependencies: Dependencies): Promise<Config> {
    return this.#configs.get(path, dependencies, async (own) => {
      try {
        const content = await this.#loader.load(path, own);
        const reading = { path, dependencies: own, onlyFormats: this.#onlyFormats };
        const projects = await readProjects(content, reading);
        return { path, projects, appliesOnlyToListedFiles: false };
      } catch (error) {
        throw withOptOut(error);
      }
    });
  }

  /** Nearest first. Like graphql-config, it stops at the home folder. */
  #above(start: string, onlyForListedFiles: boolean, dependencies: Dependencies): Promise<Found> {
    return this.#walks.get(`${start} ${onlyForListedFiles}`, dependencies, async (own) => {
      const configs: Config[] = [];
      const misnamed: MisnamedConfig[] = [];
      let appliesOnlyToListedFiles = onlyForListedFiles;
      let isOutside = false;
      for (let path = start; ; path = dirname(path)) {
        const watched = isOutside ? new Dependencies() : own;
        const folder = await this.#folders.get(path, watched, (seen) => listFolder(path, seen));
        for (const file of folder.configs) {
          const config = await this.#readIfUseful(
            file,
            { appliesOnlyToListedFiles, isOutside },
            own,
          );
          if (config?.projects.length) configs.push({ ...config, appliesOnlyToListedFiles });
        }
        if (!appliesOnlyToListedFiles) misnamed.push(...folder.misnamed);
        if (folder.endsRepository) isOutside = true;
        if (isOutside || configs.some(hasSettings)) appliesOnlyToListedFiles = true;
        if (path === homedir() || dirname(path) === path) break;
      }
      const lost = misnamed.find(({ holdsFilter }) => holdsFilter);
      if (lost && !this.#onlyFormats && !configs.some(hasSettings)) {
        throw failure('invalid-config', MISNAMED, { file: displayPath(lost.path) });
      }
      return { configs, misnamed };
    });
  }

  /** Where only our section matters, a config that cannot have one is not loaded. */
  async #readIfUseful(
    path: string,
    {
      appliesOnlyToListedFiles,
      isOutside,
    }: { appliesOnlyToListedFiles: boolean; isOutside: boolean },
    dependencies: Dependencies,
  ): Promise<Config | undefined> {
    if (!appliesOnlyToListedFiles && !this.#onlyFormats) return this.read(path, dependencies);
    dependencies.files.add(path);
    let text = '';
    try {
      ({ text } = readText(path));
    } catch (error) {
      if (!isOutside) throw error;
    }
    const mentions = (word: string): boolean => text.toLowerCase().includes(word);
    if (['sdlkit', 'filter', 'audience'].some(mentions)) return this.read(path, dependencies);
    if (isOutside || !isScript(path)) return undefined;

    const { factsOfScript } = await import('../../code/script-facts.ts');
    if (factsOfScript(text, path).imports.length === 0) return undefined;
    // It may import our section. If it is for other files and is broken, we leave it to its tool.
    const config = this.read(path, dependencies);
    return appliesOnlyToListedFiles ? config.catch(() => undefined) : config;
  }
}

export function hasSettings({ projects }: Config): boolean {
  return projects.some((project) => project.isConfigured);
}

function isInstalled(folder: string, root: string): boolean {
  const below = isInside(folder, root) ? folder.slice(root.length) : folder;
  return below.split(sep).includes('node_modules');
}

/** The user may not expect sdlkit to read the file. A wrong option of ours needs no such note. */
function withOptOut(error: unknown): unknown {
  if (!(error instanceof SdlkitError)) return error;
  const explained = error.diagnostics.map((each) => {
    if (each.code.endsWith('-option')) return each;
    return { ...each, message: each.message + OPT_OUT };
  });
  return new SdlkitError(explained);
}
