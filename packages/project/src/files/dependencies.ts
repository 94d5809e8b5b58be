import { dirname } from 'node:path';
import { ignoresCase, isInside, isSameFile } from './paths.ts';

const SOURCE_FILE = /\.(?:graphqls?|gqls?|json|[cm]?[jt]sx?|g[jt]s|vue|svelte|astro)$/i;

/** A glob that was expanded. */
export interface Glob {
  /** The folder in which a new file could match. */
  readonly folder: string;
  /** Takes an absolute path. */
  readonly matches: (path: string) => boolean;
}

/** What a result was made from, for hosts to watch. It is filled in even when the build fails. */
export class Dependencies {
  readonly files: Set<string> = new Set();
  /** Folders that globs search. */
  readonly folders: Set<string> = new Set();
  /** What the globs match, by a key. In a folder that has no entry here, any source file counts. */
  readonly globs: Map<string, Glob> = new Map();
  /** Files that would change the result if they appeared. */
  readonly missing: Set<string> = new Set();
  /** The environment variables that a config reads, with the values that they had. */
  readonly variables: Map<string, string | undefined> = new Map();
  /** False if the result also depends on something that is not listed here. */
  isCacheable = true;

  addGlob(pattern: string, glob: Glob): void {
    this.folders.add(glob.folder);
    this.globs.set(`${glob.folder}\0${pattern}`, glob);
  }

  include(other: Dependencies): void {
    for (const file of other.files) this.files.add(file);
    for (const folder of other.folders) this.folders.add(folder);
    for (const [key, glob] of other.globs) this.globs.set(key, glob);
    for (const file of other.missing) this.missing.add(file);
    for (const [name, value] of other.variables) this.variables.set(name, value);
    this.isCacheable &&= other.isCacheable;
  }

  /** Whether an edit to this file, or its coming or going, may change the result. */
  isAffectedBy(path: string): boolean {
    if (this.#lists(path)) return true;
    if (path.endsWith('.d.ts')) return false;
    return [...this.folders].some((folder) => {
      if (!isInside(path, folder)) return false;
      const globs = [...this.globs.values()].filter((glob) => glob.folder === folder);
      return globs.length > 0 ? globs.some(({ matches }) => matches(path)) : SOURCE_FILE.test(path);
    });
  }

  /** A watcher gives a file's name as the disk has it, and an import may spell it in another case. */
  #lists(path: string): boolean {
    if (this.files.has(path) || this.missing.has(path)) return true;
    if (!ignoresCase(dirname(path))) return false;
    const lower = path.toLowerCase();
    return [...this.files, ...this.missing].some(
      (each) => each.toLowerCase() === lower && isSameFile(each, path),
    );
  }
}
