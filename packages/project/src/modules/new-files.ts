import { readdirSync, watch } from 'node:fs';
import type { Dirent, FSWatcher } from 'node:fs';
import { dirname, join } from 'node:path';
import { Dependencies } from '../files/dependencies.ts';
import { statOf } from '../files/read.ts';

/**
 * Reports a file that appears and would change a result: a config, or a new match of a glob.
 * Bundlers watch the files that exist. Most cannot watch a missing one, and one that is given a
 * folder also sees its own output there, and builds for ever.
 */
export class NewFileWatcher {
  readonly #dependencies = new Dependencies();
  readonly #watchers = new Map<string, FSWatcher>();
  readonly #report: (path: string) => void;
  readonly #isIgnored: (path: string) => boolean;

  constructor(report: (path: string) => void, isIgnored: (path: string) => boolean) {
    this.#report = report;
    this.#isIgnored = isIgnored;
  }

  add(dependencies: Dependencies): void {
    const { folders, missing } = this.#dependencies;
    const before = folders.size + missing.size;
    this.#dependencies.include(dependencies);
    if (folders.size + missing.size > before) this.#watchFolders();
  }

  close(): void {
    for (const watcher of this.#watchers.values()) watcher.close();
    this.#watchers.clear();
  }

  /** Returns the folders that were not watched before. */
  #watchFolders(): string[] {
    const { folders, missing } = this.#dependencies;
    const all = new Set([
      ...[...missing, ...folders].map(nearestFolder),
      ...[...folders].flatMap((folder) => foldersUnder(folder, this.#isIgnored)),
    ]);
    const added = [...all].filter((folder) => !this.#watchers.has(folder));
    for (const folder of added) {
      try {
        const watcher = watch(folder, { persistent: false }, (event, name) => {
          if (event === 'rename' && name) this.#onRename(join(folder, name));
        });
        this.#watchers.set(folder, watcher);
        watcher.on('error', () => watcher.close());
      } catch (error) {
        // The folder is gone again, or is one above the project that we may not read.
        if (!/^(?:ENOENT|EACCES|EPERM)$/.test(`${(error as NodeJS.ErrnoException).code}`)) {
          throw error;
        }
      }
    }
    return added;
  }

  #onRename(path: string): void {
    if (this.#isIgnored(path)) return;
    this.#watchers.get(path)?.close();
    this.#watchers.delete(path);
    // A folder may arrive with its files already in it.
    const paths = statOf(path)?.isDirectory()
      ? this.#watchFolders().flatMap((folder) =>
          entriesOf(folder).map(({ name }) => join(folder, name)),
        )
      : [path];
    for (const each of paths) {
      if (statOf(each)?.isFile() && this.#dependencies.isAffectedBy(each)) this.#report(each);
    }
  }
}

/** A folder and those under it that a glob searches. */
export function foldersUnder(folder: string, isIgnored: (path: string) => boolean): string[] {
  if (isIgnored(folder)) return [];
  const inner = entriesOf(folder).filter(
    (entry) => entry.isDirectory() && !/^(?:\.|node_modules$)/.test(entry.name),
  );
  return [folder, ...inner.flatMap(({ name }) => foldersUnder(join(folder, name), isIgnored))];
}

function nearestFolder(path: string): string {
  const parent = dirname(path);
  return parent === path || statOf(parent)?.isDirectory() ? parent : nearestFolder(parent);
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}
