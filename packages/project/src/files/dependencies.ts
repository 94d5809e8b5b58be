import { sep } from 'node:path';

const SOURCE_FILE = /\.(?:graphqls?|gql|json|[cm]?[jt]sx?|vue|svelte|astro)$/i;

/** What a result was made from, for hosts to watch. It is filled in even when the build fails. */
export class Dependencies {
  readonly files: Set<string> = new Set();
  /** Folders that globs search. */
  readonly folders: Set<string> = new Set();
  /** Files that would change the result if they appeared. */
  readonly missing: Set<string> = new Set();

  include(other: Dependencies): void {
    for (const file of other.files) this.files.add(file);
    for (const folder of other.folders) this.folders.add(folder);
    for (const file of other.missing) this.missing.add(file);
  }

  /** Whether an edit to this file, or its coming or going, may change the result. */
  concern(path: string): boolean {
    if (this.files.has(path) || this.missing.has(path)) return true;
    return (
      SOURCE_FILE.test(path) &&
      !path.endsWith('.d.ts') &&
      [...this.folders].some((folder) => path.startsWith(folder + sep))
    );
  }
}
