// Globs that find the chosen files, and those that are added beside them later.
import { basename, dirname, extname, join, sep } from 'node:path';
import { groupBy } from '@sdlkit/core/internal';
import {
  CODE_FILE,
  coveredBy,
  Dependencies,
  findFiles,
  isInside,
  pointersTo,
} from '@sdlkit/project';
import type { Repository } from './repository.ts';
import { isRemote, patternOf } from './tools.ts';
import type { Entry } from './tools.ts';

/** Tried first, since one of these stands for many files. */
const USUAL_EXCLUSIONS = /\/(__\w+__)\/|(\.(?:test|spec|stories|jest|cy|generated)\.)[^/]*$/;

export function matching(patterns: readonly string[], { root }: Repository): Promise<string[]> {
  const context = { dependencies: new Dependencies() };
  return findFiles(pointersTo(patterns, root), context, { lenient: true });
}

/** Whether a glob among the entries would find a file, which need not exist. */
export function coveredByEntries(
  entries: readonly Entry[],
  { root }: Repository,
): Promise<(path: string) => boolean> {
  const patterns = entries.filter((each) => !isRemote(each)).map(patternOf);
  const globs = patterns.filter((pattern) => !pattern.startsWith('!'));
  return coveredBy(pointersTo(globs, root));
}

/** A code file that a schema's glob finds may be run, so those are named one by one. */
export function schemaGlobs(paths: readonly string[], repository: Repository): string[] {
  const code = paths.filter((path) => CODE_FILE.test(path));
  const others = paths.filter((path) => !CODE_FILE.test(path));
  const globs = [...groupBy(others, (path) => topFolderOf(path, repository)).values()].map(
    (files) =>
      files.length === 1 ? (files[0] as string) : globFor(commonFolder(files), files, repository),
  );
  return [...globs, ...code].map((path) => repository.nameOf(path));
}

/** Operations are added anywhere in an app, so each glob starts at a folder such as `src`. */
export function documentGlobs(paths: readonly string[], repository: Repository): string[] {
  return [...groupBy(paths, (path) => topFolderOf(path, repository))]
    .flatMap(([folder, files]) => {
      const isInPackageRoot = folder === repository.packageOf(files[0] as string);
      return isInPackageRoot ? files : globFor(folder, files, repository);
    })
    .map((path) => repository.nameOf(path));
}

/** The `!` patterns that leave out `unwanted`, and none of `wanted`. */
export function exclusions(
  unwanted: readonly string[],
  wanted: readonly string[],
  repository: Repository,
): string[] {
  const usualOf = (path: string): string | undefined => {
    const [, folder, infix] = USUAL_EXCLUSIONS.exec(`/${repository.nameOf(path)}`) ?? [];
    if (folder) return `**/${folder}/**`;
    return infix && `**/*${infix}*`;
  };
  const needed = new Set(wanted.map(usualOf));
  const isFree = (folder: string): boolean =>
    folder.length > repository.root.length && !wanted.some((each) => isInside(each, folder));
  const globOf = (path: string): string => {
    const usual = usualOf(path);
    if (usual && !needed.has(usual)) return usual;
    let widest = path;
    while (isFree(dirname(widest))) widest = dirname(widest);
    const together = unwanted.filter((other) => isInside(other, widest));
    return repository.nameOf(together.length > 1 ? join(commonFolder(together), '**') : path);
  };
  return [...new Set(unwanted.map((path) => `!${globOf(path)}`))];
}

function globFor(folder: string, files: readonly string[], repository: Repository): string {
  const found = files.map((file) => extname(file).slice(1));
  // A project with components in `.tsx` will have hooks in `.ts`.
  const all = found.flatMap((each) => (/^[jt]sx$/.test(each) ? [each.slice(0, 2), each] : each));
  const extensions = [...new Set(all)].sort();
  const ending = extensions.length === 1 ? extensions[0] : `{${extensions.join(',')}}`;
  const depth = folder === repository.packageOf(files[0] as string) ? '' : '**';
  return join(folder, depth, `*.${ending}`);
}

/** The folder directly under the file's package, or that package if the file is directly in it. */
function topFolderOf(path: string, repository: Repository): string {
  const base = repository.packageOf(path);
  let folder = dirname(path);
  while (folder !== base && dirname(folder) !== base && basename(folder)) folder = dirname(folder);
  return folder;
}

function commonFolder(paths: readonly string[]): string {
  let folder = dirname(paths[0] as string);
  while (!paths.every((path) => path.startsWith(folder + sep))) folder = dirname(folder);
  return folder;
}
