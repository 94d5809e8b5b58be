// The files of one folder that are a config, or that were meant to be one.

import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Dependencies } from '../files/dependencies.ts';
import { readText, statOf } from '../files/read.ts';
import { isRecord } from '../values.ts';

const SCRIPTS = ['ts', 'cts', 'mts', 'js', 'cjs', 'mjs'];

/** graphql-config's own names and order. Looking first spares a project without one its start-up time. */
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
const HIDING_KEY = /\b(?:filter|audiences)\b["']?\s*[:=\].]/;

export interface Folder {
  readonly configs: readonly string[];
  /** A file that holds a filter, and is named as if it were a config. */
  readonly stray: string | undefined;
  readonly endsRepository: boolean;
}

export function listFolder(folder: string, dependencies: Dependencies): Folder {
  const names = namesIn(folder);
  const configs: string[] = [];
  let stray = [
    ...(names ?? []).filter((name) => !CONFIG_NAMES.includes(name)),
    ...(names?.includes('.config') ? (namesIn(join(folder, '.config')) ?? []) : []).map(
      (name) => `.config/${name}`,
    ),
  ].find(
    (name) =>
      NEAR_NAME.test(name.replace('.config/', '')) && HIDING_KEY.test(textOf(join(folder, name))),
  );

  for (const name of CONFIG_NAMES) {
    const path = join(folder, name);
    const stats = names?.includes(name) === false ? undefined : statOf(path);
    // A link that leads nowhere is listed and has no stats. Reading it says so.
    const isThere = stats ? stats.isFile() : names?.includes(name);
    if (!isThere) dependencies.missing.add(path);
    else if (name !== 'package.json') configs.push(path);
    else {
      dependencies.files.add(path);
      const role = roleOfManifest(textOf(path));
      if (role === 'config') configs.push(path);
      else if (role === 'stray') stray ??= name;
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

function textOf(path: string): string {
  try {
    return readText(path).text;
  } catch {
    return '';
  }
}

function roleOfManifest(text: string): 'config' | 'stray' | undefined {
  try {
    const { graphql, sdlkit, extensions } = JSON.parse(text);
    if (isRecord(graphql)) return 'config';
    return isRecord(sdlkit ?? extensions?.sdlkit) ? 'stray' : undefined;
  } catch {
    // If it may hold a filter, reading it as a config says what is wrong with it.
    return text.includes('"extensions"') ? 'config' : undefined;
  }
}
