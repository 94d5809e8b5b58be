import { homedir } from 'node:os';
import { dirname } from 'node:path';
import { SdlkitError } from '@sdlkit/core';
import { failure } from '@sdlkit/core/internal';
import { Dependencies } from '../files/dependencies.ts';
import { displayPath, readText } from '../files/read.ts';
import { listFolder } from './folder.ts';
import type { ConfigLoader } from './load/loader.ts';
import { readProjects } from './project.ts';
import type { Project } from './project.ts';
import { hasImports, SCRIPT } from './script.ts';

const OPT_OUT =
  ' sdlkit was reading this file for its settings. To read no config, set `configFile: false` or pass --no-config.';

/** A config file that is not empty. */
export interface Config {
  readonly path: string;
  readonly projects: readonly Project[];
}

/** A config on the way up from a folder. */
export interface FoundConfig extends Config {
  /** A nearer folder has settings, or the repository ends before it. It then counts only for its own files. */
  readonly isDistant: boolean;
}

/** Finds and reads config files, each once. */
export class ConfigSearch {
  readonly #loader: ConfigLoader;
  readonly #needsSources: boolean;
  readonly #results = new Map<string, { value: Promise<unknown>; dependencies: Dependencies }>();

  /** Without `needsSources`, a config that cannot hold our settings is not even loaded. */
  constructor(loader: ConfigLoader, { needsSources }: { needsSources: boolean }) {
    this.#loader = loader;
    this.#needsSources = needsSources;
  }

  read(path: string, dependencies: Dependencies): Promise<Config> {
    return this.#once(`file ${path}`, dependencies, async (own) => {
      try {
        return { path, projects: await readProjects(path, this.#loader, own) };
      } catch (error) {
        if (!(error instanceof SdlkitError)) throw error;
        // A wrong option of ours needs no word on who was reading.
        const isOurs = (code: string): boolean => code.endsWith('-option');
        throw new SdlkitError(
          error.diagnostics.map((each) =>
            isOurs(each.code) ? each : { ...each, message: each.message + OPT_OUT },
          ),
        );
      }
    });
  }

  /** The configs in a folder and above it, nearest first. Like graphql-config, it stops at the home folder. */
  above(start: string, dependencies: Dependencies, startsDistant: boolean): Promise<FoundConfig[]> {
    return this.#once(`above ${start} ${startsDistant}`, dependencies, async (own) => {
      const found: FoundConfig[] = [];
      let [isOutside, isDistant] = [false, startsDistant];
      let stray: string | undefined;
      for (let path = start; ; path = dirname(path)) {
        const watched = isOutside ? new Dependencies() : own;
        const folder = await this.#once(`folder ${path}`, watched, async (seen) =>
          listFolder(path, seen),
        );
        for (const file of folder.configs) {
          const config = await this.#readIfUseful(file, { isDistant, isOutside }, own);
          if (config?.projects.length) found.push({ ...config, isDistant });
        }
        if (!isDistant) stray ??= folder.stray;
        isOutside ||= folder.endsRepository;
        isDistant ||= isOutside || found.some(isConfigured);
        if (path === homedir() || dirname(path) === path) break;
      }
      if (stray && this.#needsSources && !found.some(isConfigured)) {
        const message = `sdlkit does not read this file. Its settings go under "extensions.sdlkit" in a graphql-config file, such as graphql.config.yml. To read a file of another name, give \`configFile\` or --config.`;
        throw failure('invalid-config', message, { file: displayPath(stray) });
      }
      return found;
    });
  }

  async #readIfUseful(
    path: string,
    { isDistant, isOutside }: { isDistant: boolean; isOutside: boolean },
    dependencies: Dependencies,
  ): Promise<Config | undefined> {
    if (this.#needsSources && !isDistant) return this.read(path, dependencies);
    let text = '';
    try {
      ({ text } = readText(path));
    } catch (error) {
      if (!isOutside) throw error;
    }
    dependencies.files.add(path);
    if (/sdlkit|filter|audience/i.test(text)) return this.read(path, dependencies);
    if (isOutside || !SCRIPT.test(path) || !hasImports(text)) return undefined;
    // It may import our section. If it is broken, that is more likely another tool's affair.
    return this.read(path, dependencies).catch((error) =>
      isDistant ? undefined : Promise.reject(error),
    );
  }

  async #once<T>(
    key: string,
    dependencies: Dependencies,
    compute: (own: Dependencies) => Promise<T>,
  ): Promise<T> {
    let entry = this.#results.get(key);
    if (entry === undefined) {
      const own = new Dependencies();
      this.#results.set(key, (entry = { value: compute(own), dependencies: own }));
    }
    try {
      return (await entry.value) as T;
    } finally {
      dependencies.include(entry.dependencies);
    }
  }
}

export function isConfigured({ projects }: Config): boolean {
  return projects.some((project) => project.isConfigured);
}
