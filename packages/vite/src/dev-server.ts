import { resolve } from 'node:path';
import { Dependencies, isInside, NewFileWatcher } from '@sdlkit/project';
import type { ViteDevServer } from 'vite';

/** What each module was made from. Vite links a module to its files only once it has loaded, and knows nothing of new ones. */
export class ServedModules {
  readonly #server: ViteDevServer;
  readonly #modules = new Map<string, Dependencies>();
  readonly #newFiles: NewFileWatcher;

  constructor(server: ViteDevServer) {
    this.#server = server;
    // Vite's watcher sees what appears inside the root.
    this.#newFiles = new NewFileWatcher(
      (path) => this.#isOutside(path) && server.watcher.emit('add', path),
      () => false,
    );
  }

  add(id: string, dependencies: Dependencies): void {
    this.#modules.set(id, dependencies);
    if (this.#server.config.server.watch === null) return;
    const { files, folders, missing } = dependencies;
    this.#server.watcher.add([...files].filter((path) => this.#isOutside(path)));
    const outside = new Dependencies();
    outside.include(dependencies);
    for (const path of [...folders, ...missing].filter((each) => !this.#isOutside(each))) {
      outside.folders.delete(path);
      outside.missing.delete(path);
    }
    this.#newFiles.add(outside);
  }

  /** The ids of the modules that a change to this file may change. */
  affectedBy(file: string): string[] {
    return [...this.#modules]
      .filter(([, from]) => from.isAffectedBy(resolve(file)))
      .map(([id]) => id);
  }

  /** Makes the next request load these modules again, also where HMR is off. */
  invalidate(ids: readonly string[]): void {
    const server = this.#server;
    if (server.environments) {
      for (const { moduleGraph } of Object.values(server.environments)) {
        for (const module of ids.flatMap((id) => moduleGraph.getModuleById(id) ?? [])) {
          moduleGraph.invalidateModule(module);
        }
      }
      return;
    }
    // Vite 5 has no `hotUpdate`, so the page is updated here too.
    for (const module of ids.flatMap((id) => server.moduleGraph.getModuleById(id) ?? [])) {
      server.moduleGraph.invalidateModule(module);
      void server.reloadModule(module);
    }
  }

  close(): void {
    this.#newFiles.close();
  }

  #isOutside(path: string): boolean {
    const root = resolve(this.#server.config.root);
    return path !== root && !isInside(path, root);
  }
}
