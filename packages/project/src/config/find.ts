import { dirname, join } from 'node:path';
import { isRecord } from '@sdlkit/core/internal';
import type { Dependencies } from '../files/dependencies.ts';
import { readText, statOf } from '../files/read.ts';

const SCRIPTS = ['ts', 'cts', 'mts', 'js', 'cjs', 'mjs'];

/** graphql-config's own names and order. Looking first spares a project without one its start-up time. */
const NAMES = [
  ...[...SCRIPTS, 'json', 'yaml', 'yml', 'toml'].map((extension) => `graphql.config.${extension}`),
  '.graphqlrc',
  ...[...SCRIPTS, 'json', 'yml', 'yaml', 'toml'].map((extension) => `.graphqlrc.${extension}`),
];

/** The nearest config file, from a folder up to the root of its repository. */
export function findConfig(start: string, dependencies: Dependencies): string | undefined {
  for (let folder = start; ; folder = dirname(folder)) {
    for (const path of NAMES.map((name) => join(folder, name))) {
      if (statOf(path)?.isFile()) return path;
      dependencies.missing.add(path);
    }
    const manifest = join(folder, 'package.json');
    if (statOf(manifest)?.isFile() && holdsConfig(readText(manifest).text)) return manifest;
    if (statOf(join(folder, '.git')) || dirname(folder) === folder) return undefined;
  }
}

function holdsConfig(manifest: string): boolean {
  try {
    return isRecord(JSON.parse(manifest).graphql);
  } catch {
    // If it may hold a filter, reading it as a config says what is wrong with it.
    return manifest.includes('"extensions"');
  }
}
