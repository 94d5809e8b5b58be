import { dirname, isAbsolute, join, parse, relative, resolve, sep } from 'node:path';
import { ignoresCase, isInside, isSameFile, realPath } from './paths.ts';
import { statOf } from './read.ts';

export const GRAPHQL_EXTENSIONS: readonly string[] = ['.graphql', '.graphqls', '.gql', '.gqls'];
export const GRAPHQL_FILE: RegExp = /\.(?:graphql|gql)s?$/i;
export const CODE_FILE: RegExp = /\.(?:[cm]?[jt]sx?|vue|svelte|astro|g[jt]s)$/i;

export interface Expansion {
  /** Absolute paths, in code-unit order. */
  readonly files: readonly string[];
  /** The folder in which a new file could match. Undefined if the pattern names one file. */
  readonly folder: string | undefined;
  /** Whether a glob would take a new file, given by its absolute path. */
  readonly matches?: (path: string) => boolean;
}

/** A file, the GraphQL files under a folder, or a glob. What exists is taken literally, brackets and all. */
export async function expand(pattern: string, cwd: string): Promise<Expansion> {
  const path = resolve(cwd, pattern);
  if (statOf(path)?.isDirectory() === false) return { files: [path], folder: undefined };

  const { folder, wanted } = searchFor(path);
  const { glob, isDynamicPattern } = await import('tinyglobby');
  if (!isDynamicPattern(wanted)) return { files: [], folder: undefined };
  const found = await glob(wanted, {
    cwd: folder,
    caseSensitiveMatch: false,
    expandDirectories: false,
    ignore: wanted.includes('node_modules') ? [] : ['**/node_modules/**'],
  });
  const test = await searchMatcher(folder, wanted);
  const files = found.filter(test).toSorted();
  const matches = (file: string): boolean => test(pathFrom(folder, file));
  return { files: files.map((file) => join(folder, file)), folder, matches };
}

/** Whether `expand` would find a file, if it existed. No folder is searched. */
export async function wouldMatch(pattern: string, cwd: string, file: string): Promise<boolean> {
  const path = resolve(cwd, pattern);
  if (isSameFile(path, file)) return true;
  if (statOf(path)?.isDirectory() === false) return false;
  const { folder, wanted } = searchFor(path);
  const [realFolder, realFile] = [realPath(folder), realPath(file)];
  if (!isInside(realFile, realFolder)) return false;
  const test = await searchMatcher(folder, wanted);
  return test(pathFrom(realFolder, realFile));
}

/**
 * Whether any of the patterns names a file, or a folder above it. It looks at the path and not at
 * the disk, so it reaches into dot folders and `node_modules`, which a search passes over.
 */
export async function coveredBy(
  patterns: readonly { pattern: string; cwd: string }[],
): Promise<(path: string) => boolean> {
  const tests = await Promise.all(
    patterns.map(async ({ pattern, cwd }) => {
      const named = resolve(cwd, pattern);
      const { folder, rest } = splitPattern(named);
      const matches = await globMatcher(folder, rest || '**');
      return (path: string): boolean => {
        let near = pathFrom(folder, path);
        // `**/x` means an `x` anywhere, also in a source outside the working folder.
        if (pattern.startsWith('**/')) near = near.replace(/^(?:\.\.\/)+/, '');
        if (near.startsWith('../') || isAbsolute(near)) return false;
        for (; near !== '.'; near = dirname(near)) if (matches(near)) return true;
        return path === named;
      };
    }),
  );
  return (path) => tests.some((test) => test(path));
}

/** The folder to search, and the glob to look for. A folder alone stands for its GraphQL files. */
function searchFor(path: string): { folder: string; wanted: string } {
  const { folder, rest } = splitPattern(path);
  return { folder, wanted: rest || `**/*{${GRAPHQL_EXTENSIONS.join(',')}}` };
}

/** A search passes over `node_modules`, unless the glob names it. */
async function searchMatcher(folder: string, wanted: string): Promise<(path: string) => boolean> {
  const matches = await globMatcher(folder, wanted);
  if (wanted.includes('node_modules')) return matches;
  return (path) => matches(path) && !path.includes('node_modules/');
}

/** The relative path, with forward slashes. Its folders may be spelt in another case than `folder`. */
function pathFrom(folder: string, path: string): string {
  const near = isInside(path, folder)
    ? relative(path.slice(0, folder.length), path)
    : relative(folder, path);
  return near.replaceAll(sep, '/');
}

/** The deepest folder that exists, and what follows it. */
function splitPattern(path: string): { folder: string; rest: string } {
  let folder = parse(path).root;
  const segments = path.slice(folder.length).split(sep);
  while (segments[0] !== undefined && statOf(join(folder, segments[0]))?.isDirectory()) {
    folder = join(folder, segments.shift() as string);
  }
  return { folder, rest: segments.join('/') };
}

/** Case counts if it counts on the disk, but never in the extension. */
async function globMatcher(folder: string, pattern: string): Promise<(path: string) => boolean> {
  const { default: picomatch } = await import('picomatch');
  const matches = picomatch(pattern, { dot: true, posix: true, nocase: ignoresCase(folder) });
  return (path) =>
    matches(path) ||
    matches(path.replace(/\.\w+$/, (extension) => extension.toLowerCase())) ||
    matches(path.replace(/\.\w+$/, (extension) => extension.toUpperCase()));
}
