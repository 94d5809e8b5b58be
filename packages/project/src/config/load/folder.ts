// The files of one folder that are a config, or that were meant to be one.

import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Dependencies } from '../../files/dependencies.ts';
import { readText, statOf } from '../../files/read.ts';
import { isRecord } from '../../values.ts';
import { isScript } from './loader.ts';

const SCRIPTS = ['ts', 'cts', 'mts', 'js', 'cjs', 'mjs'];

/** graphql-config's own names, in its order. */
export const CONFIG_NAMES: readonly string[] = [
  ...[...SCRIPTS, 'json', 'yaml', 'yml', 'toml'].map((extension) => `graphql.config.${extension}`),
  '.graphqlrc',
  ...[...SCRIPTS, 'json', 'yml', 'yaml', 'toml'].map((extension) => `.graphqlrc.${extension}`),
  'package.json',
  ...['', '.json', '.yaml', '.yml'].map((extension) => `.graphqlconfig${extension}`),
];

/** Names that no tool reads, such as `graphql-config.yml` or `.sdlkitrc`. */
const NEAR_NAME =
  /^\.?(?:graphql[-._]?(?:config|rc)|sdlkit(?:[-._]?(?:config|rc))?)(?:\.(?:[cm]?[jt]s|json[c5]?|ya?ml|toml))?$/i;

export interface Folder {
  readonly configs: readonly string[];
  readonly misnamed: readonly MisnamedConfig[];
  readonly endsRepository: boolean;
}

/** A file that is named as if it held our settings, and that sdlkit does not read. */
export interface MisnamedConfig {
  readonly path: string;
  readonly holdsFilter: boolean;
}

export async function listFolder(folder: string, dependencies: Dependencies): Promise<Folder> {
  const names = namesIn(folder);
  const configs: string[] = [];
  const misnamed: MisnamedConfig[] = [];
  for (const name of CONFIG_NAMES) {
    const path = join(folder, name);
    if (!hasFile(path, names)) {
      dependencies.missing.add(path);
      continue;
    }
    dependencies.files.add(path);
    const role = name === 'package.json' ? roleOfManifest(textOf(path)) : 'config';
    if (role === 'config') configs.push(path);
    if (role === 'misnamed') misnamed.push({ path, holdsFilter: true });
  }

  const others = (names ?? []).filter((name) => !CONFIG_NAMES.includes(name));
  const inDotConfig = others.includes('.config') ? namesIn(join(folder, '.config')) : [];
  for (const name of [...others, ...(inDotConfig ?? []).map((each) => `.config/${each}`)]) {
    if (!NEAR_NAME.test(basename(name))) continue;
    misnamed.push(...(await asMisnamed(join(folder, name))));
  }
  // In a submodule `.git` is a file, and the project around it goes on.
  const endsRepository = statOf(join(folder, '.git'))?.isDirectory() === true;
  return { configs, misnamed, endsRepository };
}

/** A link that leads nowhere counts as a file, so that reading it says what is wrong. */
function hasFile(path: string, names: readonly string[] | undefined): boolean {
  const isListed = names?.includes(basename(path));
  if (isListed === false) return false;
  return statOf(path)?.isFile() ?? isListed === true;
}

/** A data file that is named for us always counts. A script of that name may be any program. */
async function asMisnamed(path: string): Promise<MisnamedConfig[]> {
  if (!statOf(path)?.isFile()) return [];
  const text = textOf(path);
  // A link to the command, or a wrapper of it, has the name `sdlkit` too.
  const isData = !isScript(path) && basename(path) !== 'sdlkit';
  const isOurs = isData && /sdlkit/i.test(basename(path));
  const keys = [
    'filter',
    'audiences',
    ...(isOurs ? ['exclude', 'include', 'stripDirectives'] : []),
  ];
  const found = await keysIn(text, path);
  const holdsFilter = keys.some((key) => found.has(key));
  return isOurs || holdsFilter ? [{ path, holdsFilter }] : [];
}

async function keysIn(text: string, path: string): Promise<ReadonlySet<string>> {
  if (!isScript(path)) return new Set(text.match(/\b\w+(?=["']?\s*[:=\].])/g));
  const { factsOfScript } = await import('../../code/script-facts.ts');
  return factsOfScript(text, path).keys;
}

/** Undefined for a folder that does not exist, or that may be entered but not listed. */
function namesIn(folder: string): string[] | undefined {
  try {
    return readdirSync(folder);
  } catch {
    return undefined;
  }
}

function textOf(path: string): string {
  try {
    return readText(path).text;
  } catch {
    return '';
  }
}

function roleOfManifest(text: string): 'config' | 'misnamed' | undefined {
  try {
    const { graphql, sdlkit, extensions } = JSON.parse(text);
    if (isRecord(graphql)) return 'config';
    if (isRecord(sdlkit) || isRecord(extensions?.sdlkit)) return 'misnamed';
  } catch {
    // If it may hold a filter, reading it as a config says what is wrong with it.
    if (text.includes('"extensions"')) return 'config';
  }
  return undefined;
}
