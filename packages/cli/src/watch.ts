import { setTimeout } from 'node:timers/promises';
import { SdlkitError } from '@sdlkit/core';
import { Dependencies, DependencyWatcher, displayPath, messageOf } from '@sdlkit/project';
import { UsageError } from './arguments.ts';
import { paint, say, showDiagnostics } from './terminal.ts';

/** An editor saves in several steps. */
const SETTLE_MS = 60;

/** Builds, then builds again after each change, until the process is stopped. */
export async function watch(
  build: (dependencies: Dependencies, written: Set<string>) => Promise<unknown>,
): Promise<never> {
  const written = new Set<string>();
  let dependencies = new Dependencies();
  let isStale = false;
  let wake = (): void => {};
  // Nobody is left to read the next result.
  process.stdout.once('error', () => process.exit());

  const watcher = new DependencyWatcher({
    isIgnored: (path) => written.has(path),
    onChange() {
      isStale = true;
      wake();
    },
    onError(folder, error) {
      const problem = `Cannot watch ${displayPath(folder)}: ${messageOf(error)}`;
      say(`${paint('yellow', 'warning')}: ${problem}`);
    },
  });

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
    watcher.replace(dependencies, started);

    say(paint('dim', 'Watching for changes...'));
    if (!isStale) await new Promise<void>((resolve) => (wake = resolve));
    await setTimeout(SETTLE_MS);
    isStale = false;
  }
}
