import { readdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { SdlkitError } from '@sdlkit/core';
import { failure } from '@sdlkit/core/internal';
import { Dependencies } from '../files/dependencies.ts';
import { displayPath, readText, statOf } from '../files/read.ts';
import { isRecord } from '../values.ts';
import { readProjects } from './project.ts';
import type { Project } from './project.ts';
import { hasImports, SCRIPT } from './script.ts';

const SCRIPTS = ['ts', 'cts', 'mts', 'js', 'cjs', 'mjs'];

/** graphql-config's own names and order. Looking first spares a project without one its start-up time. */
export const CONFIG_NAMES: readonly string[] = [
  ...[...SCRIPTS, 'json', 'yaml', 'yml', 'toml'].map((extension) => `graphql.config.${extension}`),
  '.graphqlrc',
  ...[...SCRIPTS, 'json', 'yml', 'yaml', 'toml'].map((extension) => `.graphqlrc.${extension}`),
  'package.json',
  ...['', '.json', '.yaml', '.yml'].map((extension) => `.graphqlconfig${extension}`),
];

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

interface Folder {
  readonly configs: readonly string[];
  /** A file that is named as if it were our config. */
  readonly stray: string | undefined;
  readonly endsRepository: boolean;
}

/** Finds and reads config files, each once. */
export class ConfigSearch {
  readonly #needsSources: boolean;
  readonly #results = new Map<string, { value: Promise<unknown>; dependencies: Dependencies }>();

  /** Without `needsSources`, a config that cannot hold our settings is not even loaded. */
  constructor({ needsSources }: { needsSources: boolean }) {
    this.#needsSources = needsSources;
  }

  read(path: string, dependencies: Dependencies): Promise<Config> {
    return this.#once(`file ${path}`, dependencies, async (own) => {
      try {
        return { path, projects: await readProjects(path, own) };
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
  above(start: string, dependencies: Dependencies): Promise<FoundConfig[]> {
    return this.#once(`above ${start}`, dependencies, async (own) => {
      const found: FoundConfig[] = [];
      let [isOutside, isDistant] = [false, false];
      let stray: string | undefined;
      for (let path = start; ; path = dirname(path)) {
        const watched = isOutside ? new Dependencies() : own;
        const folder = await this.#once(`folder ${path}`, watched, async (seen) =>
          list(path, seen),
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
      if (stray && !found.some(isConfigured)) {
        const message = `sdlkit does not read this file. Its settings go under "extensions.sdlkit" in a graphql-config file, such as graphql.config.yml.`;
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

function list(folder: string, dependencies: Dependencies): Folder {
  const names = namesIn(folder);
  const configs: string[] = [];
  let stray = names?.find((name) => /^(?:sdlkit\.config\.\w+|\.sdlkitrc(?:\.\w+)?)$/.test(name));
  for (const name of CONFIG_NAMES) {
    const path = join(folder, name);
    if (names?.includes(name) === false || !statOf(path)?.isFile()) dependencies.missing.add(path);
    else if (name !== 'package.json') configs.push(path);
    else {
      dependencies.files.add(path);
      const key = keyInManifest(path);
      if (key === 'graphql') configs.push(path);
      else if (key === 'sdlkit') stray ??= basename(path);
    }
  }
  // In a submodule `.git` is a file, and the project around it goes on.
  const endsRepository = statOf(join(folder, '.git'))?.isDirectory() ?? false;
  return { configs, stray: stray && join(folder, stray), endsRepository };
}

/** Undefined for a folder that does not exist, or that may be entered but not listed. */
function namesIn(folder: string): string[] | undefined {
  try {
    return readdirSync(folder);
  } catch {
    return undefined;
  }
}

function keyInManifest(path: string): string | undefined {
  let text = '';
  try {
    ({ text } = readText(path));
    const manifest = JSON.parse(text);
    const holds = (key: string): boolean => isRecord(manifest[key]);
    return ['graphql', 'sdlkit'].find(holds);
  } catch {
    // If it may hold a filter, reading it as a config says what is wrong with it.
    return text.includes('"extensions"') ? 'graphql' : undefined;
  }
}
