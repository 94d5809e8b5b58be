import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import type { Dependencies } from '../../files/dependencies.ts';
import { isInside, realPath } from '../../files/paths.ts';
import { DependencyWatcher } from '../../watch.ts';
import type { PluginContext } from './context.ts';

/**
 * Follows dependencies in `rollup --watch` and `vite build --watch`. A plugin cannot ask for a
 * build, so when a new file matters, this writes to a temporary file that the bundler watches.
 */
export class BuildWatcher {
  readonly #root: string;
  readonly #outputs = new Set<string>();
  readonly #folder = realPath(mkdtempSync(join(tmpdir(), 'sdlkit-watch-')));
  readonly #trigger = join(this.#folder, 'trigger');
  #builds = 0;
  readonly #newFiles = new DependencyWatcher({
    onlyNewFiles: true,
    isIgnored: (path) => this.#isOutput(path),
    onChange: () => writeFileSync(this.#trigger, String(++this.#builds)),
  });

  constructor(root: string) {
    this.#root = root;
    writeFileSync(this.#trigger, '');
    process.once('exit', this.close);
  }

  add(context: PluginContext, dependencies: Dependencies): void {
    for (const file of dependencies.files) if (!this.#isOutput(file)) context.addWatchFile(file);
    context.addWatchFile(this.#trigger);
    this.#newFiles.add(dependencies);
  }

  /** What the bundler writes must not start another build. */
  ignoreOutput(folder: string, files: readonly string[] = []): void {
    const holdsSources = folder === this.#root || isInside(this.#root, folder);
    const paths = holdsSources ? files.map((file) => join(folder, file)) : [folder];
    for (const path of paths) this.#outputs.add(resolve(path));
  }

  readonly close = (): void => {
    process.off('exit', this.close);
    this.#newFiles.close();
    rmSync(this.#folder, { recursive: true, force: true });
  };

  #isOutput(path: string): boolean {
    return [...this.#outputs].some((output) => path === output || isInside(path, output));
  }
}
