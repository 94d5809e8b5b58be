import { join, parse, resolve, sep } from 'node:path';
import { compareNames } from '@sdlkit/core/internal';
import { statOf } from './read.ts';

export const GRAPHQL_FILE: RegExp = /\.(?:graphqls?|gql)$/i;

export interface Expansion {
  /** Absolute paths, in code-unit order. */
  readonly files: readonly string[];
  /** The folder in which a new file could match. Undefined if the pattern names one file. */
  readonly folder: string | undefined;
}

/** A file, the GraphQL files under a folder, or a glob. What exists is taken literally, brackets and all. */
export async function expand(pattern: string, cwd: string): Promise<Expansion> {
  const path = resolve(cwd, pattern);
  if (statOf(path)?.isDirectory() === false) return { files: [path], folder: undefined };

  let folder = parse(path).root;
  const segments = path.slice(folder.length).split(sep);
  while (segments[0] !== undefined && statOf(join(folder, segments[0]))?.isDirectory()) {
    folder = join(folder, segments.shift() as string);
  }
  const { glob, isDynamicPattern } = await import('tinyglobby');
  const rest = segments.join('/') || '**/*.{graphql,graphqls,gql}';
  if (!isDynamicPattern(rest)) return { files: [], folder: undefined };
  const found = await glob(rest, {
    cwd: folder,
    caseSensitiveMatch: false,
    expandDirectories: false,
    ignore: rest.includes('node_modules') ? [] : ['**/node_modules/**'],
  });
  return { files: found.toSorted(compareNames).map((file) => join(folder, file)), folder };
}
