import { readdirSync, watch } from 'node:fs';
import type { Dirent, FSWatcher } from 'node:fs';
import { dirname, join } from 'node:path';
import { Dependencies } from './files/dependencies.ts';
import { isInside } from './files/paths.ts';
import { statOf } from './files/read.ts';

export interface WatcherOptions {
  /** Gets a file that may change the result, or a folder that has gone. */
  readonly onChange: (path: string) => void;
  /** Gets a folder that exists and cannot be watched. Default: throw, unless we may not read it. */
  readonly onError?: (folder: string, error: unknown) => void;
  /** Paths to pass over, such as the outputs of the build. */
  readonly isIgnored?: (path: string) => boolean;
  /**
   * Report only the files that appear: a config, or a new match of a glob. A bundler watches the
   * files that exist, and keeps the process alive. But most cannot watch a missing file, and one
   * that is given a folder also sees its own output there, and builds for ever.
   */
  readonly onlyNewFiles?: boolean;
}

/**
 * Watches what a result was made from. It watches folders and not files, because a file that an
 * editor replaces would fall out of its watcher.
 */
export class DependencyWatcher {
  readonly #options: WatcherOptions;
  readonly #watchers = new Map<string, FSWatcher>();
  #dependencies = new Dependencies();

  constructor(options: WatcherOptions) {
    this.#options = options;
  }

  /** Watches these dependencies too. */
  add(dependencies: Dependencies): void {
    const before = this.#countPaths();
    this.#dependencies.include(dependencies);
    if (this.#countPaths() > before) this.#watchFolders();
  }

  /** Watches these dependencies only. `started` is the time at which their build began. */
  replace(dependencies: Dependencies, started: number): void {
    this.#dependencies = dependencies;
    const added = new Set(this.#watchFolders());
    // A file in a folder that had no watcher yet may have been saved while the build ran.
    for (const file of dependencies.files) {
      if (!added.has(dirname(file))) continue;
      const changed = statOf(file)?.ctimeMs ?? 0;
      if (changed > started && changed <= Date.now()) this.#report(file);
    }
  }

  close(): void {
    for (const folder of this.#watchers.keys()) this.#unwatch(folder);
  }

  #countPaths(): number {
    return this.#files().length + this.#dependencies.folders.size;
  }

  #files(): string[] {
    const { files, missing } = this.#dependencies;
    return this.#options.onlyNewFiles ? [...missing] : [...files, ...missing];
  }

  /** Brings the watchers up to date, and returns the folders that were not watched before. */
  #watchFolders(): string[] {
    const searched = [...this.#dependencies.folders];
    const parents = new Set([...this.#files(), ...searched].map((path) => dirname(path)));
    const wanted = new Set([
      ...[...parents].map(nearestFolder).filter((folder) => !this.#isIgnored(folder)),
      ...searched.flatMap((folder) => foldersUnder(folder, (path) => this.#isIgnored(path))),
    ]);
    for (const folder of this.#watchers.keys()) if (!wanted.has(folder)) this.#unwatch(folder);
    const added = [...wanted].filter((folder) => !this.#watchers.has(folder));
    for (const folder of added) this.#watch(folder);
    return added;
  }

  #watch(folder: string): void {
    const { onlyNewFiles, onError = throwUnlessForbidden } = this.#options;
    try {
      const watcher = watch(folder, { persistent: !onlyNewFiles }, (event, name) => {
        const path = join(folder, name ?? '');
        if (event === 'rename') this.#onRename(path);
        else if (!onlyNewFiles) this.#report(path);
      });
      watcher.on('error', () => watcher.close());
      this.#watchers.set(folder, watcher);
    } catch (error) {
      if (statOf(folder)) onError(folder, error);
    }
  }

  #unwatch(folder: string): void {
    this.#watchers.get(folder)?.close();
    this.#watchers.delete(folder);
  }

  /** A file or a folder has come, gone or been replaced. */
  #onRename(path: string): void {
    if (this.#isIgnored(path)) return;
    const { onlyNewFiles, onChange } = this.#options;
    const stats = statOf(path);
    const oldFolders = [...this.#watchers.keys()].filter(
      (folder) => folder === path || isInside(folder, path),
    );
    if (oldFolders.length === 0 && !stats?.isDirectory()) {
      if (stats || !onlyNewFiles) this.#report(path);
      return;
    }

    for (const folder of oldFolders) this.#unwatch(folder);
    // A folder may arrive with its files already in it.
    for (const folder of this.#watchFolders()) {
      for (const { name } of entriesOf(folder)) this.#report(join(folder, name));
    }
    const heldSources = [...this.#dependencies.files].some((file) => isInside(file, path));
    if (heldSources && !onlyNewFiles) onChange(path);
  }

  #report(path: string): void {
    if (!this.#isIgnored(path) && this.#dependencies.isAffectedBy(path)) {
      this.#options.onChange(path);
    }
  }

  #isIgnored(path: string): boolean {
    return this.#options.isIgnored?.(path) ?? false;
  }
}

/** A folder and those under it that a glob searches. Globs enter no dot folder or node_modules. */
export function foldersUnder(folder: string, isIgnored: (path: string) => boolean): string[] {
  if (isIgnored(folder) || !statOf(folder)) return [];
  const inner = entriesOf(folder).filter(
    (entry) => entry.isDirectory() && !/^(?:\.|node_modules$)/.test(entry.name),
  );
  return [folder, ...inner.flatMap(({ name }) => foldersUnder(join(folder, name), isIgnored))];
}

/** The search for a config may pass folders above the project that are not ours to read. */
function throwUnlessForbidden(_folder: string, error: unknown): void {
  const { code } = error as NodeJS.ErrnoException;
  if (code !== 'EACCES' && code !== 'EPERM') throw error;
}

/** The folder itself, or the nearest one above it that exists. */
function nearestFolder(folder: string): string {
  const isRoot = dirname(folder) === folder;
  return isRoot || statOf(folder)?.isDirectory() ? folder : nearestFolder(dirname(folder));
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}
