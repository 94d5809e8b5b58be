// The one place that decides whether two paths are the same file. They can differ by a link, or by
// case on a disk that ignores it. The disk is asked, not the platform: macOS can be formatted
// either way, and Linux can mount a Windows drive.

import { existsSync, lstatSync, readdirSync, readlinkSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';

const ignoresCaseByFolder = new Map<string, boolean>();

export function isSameFile(first: string, second: string): boolean {
  return first === second || pathKey(first) === pathKey(second);
}

/**
 * A string that is equal for all paths of one file, whether or not the file exists yet. Use it as
 * the key of a `Map`. Do not show it or write to it: it may be in lower case.
 */
export function pathKey(path: string): string {
  return foldCase(realPath(resolve(path)));
}

/** A set of files. It finds a file by any of its paths, and lists the path that was added first. */
export class PathSet implements Iterable<string> {
  readonly #paths = new Map<string, string>();

  constructor(paths: Iterable<string> = []) {
    for (const path of paths) this.add(path);
  }

  get size(): number {
    return this.#paths.size;
  }

  add(path: string): this {
    const key = pathKey(path);
    if (!this.#paths.has(key)) this.#paths.set(key, path);
    return this;
  }

  has(path: string): boolean {
    return this.#paths.size > 0 && this.#paths.has(pathKey(path));
  }

  [Symbol.iterator](): Iterator<string> {
    return this.#paths.values();
  }
}

/** Whether a path lies below a folder. Both are absolute. Links are not followed. */
export function isInside(path: string, folder: string): boolean {
  const prefix = withSeparator(folder);
  if (path.startsWith(prefix)) return true;
  if (!path.toLowerCase().startsWith(prefix.toLowerCase())) return false;
  return foldCase(path).startsWith(withSeparator(foldCase(folder)));
}

/** Where a path really leads, even if the file, or the end of its link, does not exist yet. */
export function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch (error) {
    const isMissing = (error as NodeJS.ErrnoException).code === 'ENOENT';
    if (!isMissing || dirname(path) === path) return path;
    const folder = realPath(dirname(path));
    const isLink = lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
    return isLink ? realPath(resolve(folder, readlinkSync(path))) : join(folder, basename(path));
  }
}

/** Whether `a.graphql` and `A.graphql` are one file in this folder. The folder need not exist. */
export function ignoresCase(folder: string): boolean {
  let answer = ignoresCaseByFolder.get(folder);
  if (answer === undefined) {
    answer = probeCase(folder);
    ignoresCaseByFolder.set(folder, answer);
  }
  return answer;
}

/** Puts each part of an absolute path in lower case, if the folder that holds it ignores case. */
function foldCase(path: string): string {
  if (path === path.toLowerCase()) return path;
  const folder = dirname(path);
  // A drive letter or a server's name never depends on case.
  if (folder === path) return path.toLowerCase();
  const name = basename(path);
  const keepsName = name === name.toLowerCase() || !ignoresCase(folder);
  return join(foldCase(folder), keepsName ? name : name.toLowerCase());
}

/** Asks for an entry of the folder in the other case. A folder with no such entry is like its parent. */
function probeCase(folder: string): boolean {
  const names = namesIn(folder);
  const sample = names.find((name) => /[a-z]/i.test(name) && existsSync(join(folder, name)));
  if (sample !== undefined) {
    const respelled = sample.replace(/[a-z]/i, swapCase);
    return !names.includes(respelled) && existsSync(join(folder, respelled));
  }
  if (dirname(folder) === folder) return process.platform === 'win32';
  return ignoresCase(dirname(folder));
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

function swapCase(letter: string): string {
  return letter === letter.toLowerCase() ? letter.toUpperCase() : letter.toLowerCase();
}

function withSeparator(folder: string): string {
  return folder.endsWith(sep) ? folder : folder + sep;
}
