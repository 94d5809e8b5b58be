import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { SdlkitError } from '@sdlkit/core';
import { Dependencies, statOf } from '@sdlkit/project';
import { paint, say, showDiagnostics } from './terminal.ts';

/** An editor saves in several steps. */
const SETTLE_MS = 60;

/** Builds, then builds again after each change, until the process is stopped. */
export async function watch(
  build: (dependencies: Dependencies, written: Set<string>) => Promise<unknown>,
): Promise<never> {
  const watchers = new Map<string, fs.FSWatcher>();
  const written = new Set<string>();
  let dependencies = new Dependencies();
  let isStale = false;
  let wake = (): void => {};

  const onChange = (path: string): void => {
    const isNewFolder =
      statOf(path)?.isDirectory() &&
      !watchers.has(path) &&
      dependencies.concern(join(path, 'any.graphql'));
    if (written.has(path) || !(dependencies.concern(path) || isNewFolder)) return;
    isStale = true;
    wake();
  };

  for (;;) {
    const next = new Dependencies();
    try {
      await build(next, written);
    } catch (error) {
      if (!(error instanceof SdlkitError)) throw error;
      showDiagnostics(error.diagnostics);
      // A failed build may have stopped before it met the file whose repair it is waiting for.
      next.include(dependencies);
    }
    dependencies = next;

    // Folders are watched, not files: a file that an editor replaces would fall out of its watcher.
    const previous = [...watchers.values()];
    watchers.clear();
    const folders = [
      ...[...next.files, ...next.missing].map((file) => dirname(file)),
      ...[...next.folders].flatMap(withSubfolders),
    ];
    for (const folder of new Set(folders)) {
      if (!statOf(folder)?.isDirectory()) continue;
      const watcher = fs.watch(folder, (_, name) => onChange(join(folder, name ?? '')));
      watchers.set(
        folder,
        watcher.on('error', () => watcher.close()),
      );
    }
    for (const watcher of previous) watcher.close();

    say(paint('dim', 'Watching for changes...'));
    if (!isStale) await new Promise<void>((resolve) => (wake = resolve));
    await new Promise((resolve) => setTimeout(resolve, SETTLE_MS));
    isStale = false;
  }
}

function withSubfolders(folder: string): string[] {
  const entries = statOf(folder) ? fs.readdirSync(folder, { withFileTypes: true }) : [];
  const inner = entries.filter(
    (entry) => entry.isDirectory() && entry.name !== 'node_modules' && !entry.name.startsWith('.'),
  );
  return [folder, ...inner.flatMap(({ name }) => withSubfolders(join(folder, name)))];
}
