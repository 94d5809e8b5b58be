import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { SdlkitError } from '@sdlkit/core';
import { Dependencies, displayPath, isInside, messageOf, statOf } from '@sdlkit/project';
import { UsageError } from './arguments.ts';
import { paint, say, showDiagnostics } from './terminal.ts';

/** An editor saves in several steps. */
const SETTLE_MS = 60;

/** Builds, then builds again after each change, until the process is stopped. */
export async function watch(
  build: (dependencies: Dependencies, written: Set<string>) => Promise<unknown>,
): Promise<never> {
  let watchers = new Map<string, fs.FSWatcher>();
  const written = new Set<string>();
  let dependencies = new Dependencies();
  let isStale = false;
  let wake = (): void => {};
  // Nobody is left to read the next result.
  process.stdout.once('error', () => process.exit());

  const onChange = (path: string): void => {
    const isFolder = statOf(path)?.isDirectory() ?? false;
    const cameOrWent = isFolder !== watchers.has(path) && mayHoldSources(path, dependencies);
    if (written.has(path) || !(dependencies.isAffectedBy(path) || cameOrWent)) return;
    isStale = true;
    wake();
  };

  for (let isFirst = true; ; isFirst = false) {
    const next = new Dependencies();
    const started = Date.now();
    try {
      await build(next, written);
    } catch (error) {
      // A config that is half written also makes a wrong call. Without a config, no edit can mend it.
      const hasConfig = [...next.files].some((file) => !file.endsWith('package.json'));
      if (error instanceof UsageError && isFirst && !hasConfig) throw error;
      if (error instanceof SdlkitError) showDiagnostics(error.diagnostics);
      else say(`${paint('red', 'error')}: ${messageOf(error)}`);
      // A failed build may have stopped before it met the file whose repair it is waiting for.
      next.include(dependencies);
    }
    dependencies = next;

    const previous = watchers;
    watchers = watchFolders(next, onChange);
    for (const watcher of previous.values()) watcher.close();
    // A file in a folder that had no watcher yet may have been saved while the build ran.
    isStale ||= [...next.files].some((file) => {
      const changed = previous.has(dirname(file)) ? 0 : (statOf(file)?.ctimeMs ?? 0);
      return changed > started && changed <= Date.now();
    });

    say(paint('dim', 'Watching for changes...'));
    if (!isStale) await new Promise<void>((resolve) => (wake = resolve));
    await setTimeout(SETTLE_MS);
    isStale = false;
  }
}

/** Folders are watched, not files: a file that an editor replaces would fall out of its watcher. */
function watchFolders(
  { files, missing, folders }: Dependencies,
  onChange: (path: string) => void,
): Map<string, fs.FSWatcher> {
  const watchers = new Map<string, fs.FSWatcher>();
  const parents = new Set([...files, ...missing, ...folders].map((path) => dirname(path)));
  const all = [...[...parents].map(nearestFolder), ...[...folders].flatMap(withSubfolders)];
  for (const folder of new Set(all)) {
    try {
      const watcher = fs.watch(folder, (_, name) => onChange(join(folder, name ?? '')));
      watcher.on('error', () => watcher.close());
      watchers.set(folder, watcher);
    } catch (error) {
      if (!statOf(folder)) continue;
      say(
        `${paint('yellow', 'warning')}: Cannot watch ${displayPath(folder)}: ${messageOf(error)}`,
      );
    }
  }
  return watchers;
}

function mayHoldSources(folder: string, { files, missing, folders }: Dependencies): boolean {
  return (
    [...folders].some(
      (each) =>
        each === folder || (isInside(folder, each) && isSearched(folder.slice(each.length + 1))),
    ) || [...files, ...missing, ...folders].some((path) => isInside(path, folder))
  );
}

function nearestFolder(path: string): string {
  return statOf(path)?.isDirectory() || dirname(path) === path
    ? path
    : nearestFolder(dirname(path));
}

function withSubfolders(folder: string): string[] {
  try {
    const entries = fs.readdirSync(folder, { withFileTypes: true });
    const inner = entries.filter((entry) => entry.isDirectory() && isSearched(entry.name));
    return [folder, ...inner.flatMap(({ name }) => withSubfolders(join(folder, name)))];
  } catch {
    return [];
  }
}

/** Globs do not enter node_modules or dot folders. */
function isSearched(path: string): boolean {
  return !/(?:^|[\\/])(?:\.|node_modules(?:$|[\\/]))/.test(path);
}
