import { resolve } from 'node:path';
import { DependencyWatcher, isInside } from '@sdlkit/project';
import type { Dependencies } from '@sdlkit/project';
import type { ViteDevServer } from 'vite';

/** What each module was made from. Vite links a module to its files only once it has loaded, and knows nothing of new ones. */
export class ServedModules {
  readonly #server: ViteDevServer;
  readonly #modules = new Map<string, Dependencies>();
  readonly #newFiles: DependencyWatcher;

  constructor(server: ViteDevServer) {
    this.#server = server;
    this.#newFiles = new DependencyWatcher({
      onlyNewFiles: true,
      // Vite's watcher sees what appears inside the root.
      isIgnored: (path) => !this.#isOutside(path),
      onChange: (path) => server.watcher.emit('add', path),
    });
  }

  add(id: string, dependencies: Dependencies): void {
    this.#modules.set(id, dependencies);
    if (this.#server.config.server.watch === null) return;
    this.#server.watcher.add([...dependencies.files].filter((path) => this.#isOutside(path)));
    this.#newFiles.add(dependencies);
  }

  /** The ids of the modules that a change to this file may change. */
  affectedBy(file: string): string[] {
    return [...this.#modules]
      .filter(([, from]) => from.isAffectedBy(resolve(file)))
      .map(([id]) => id);
  }

  /**
   * Makes the next request load again what a change to this file may have changed, also where HMR
   * is off. Returns whether there is such a module.
   */
  invalidate(file: string): boolean {
    const server = this.#server;
    const affected = this.affectedBy(file);
    // A config that is a program may read any file. The page is not updated on such a suspicion.
    const unknown = [...this.#modules].filter(([, from]) => !from.isCacheable).map(([id]) => id);
    const ids = [...affected, ...unknown];
    if (server.environments) {
      for (const { moduleGraph } of Object.values(server.environments)) {
        for (const module of ids.flatMap((id) => moduleGraph.getModuleById(id) ?? [])) {
          moduleGraph.invalidateModule(module);
        }
      }
      return ids.length > 0;
    }
    for (const id of ids) {
      const module = server.moduleGraph.getModuleById(id);
      if (module === undefined) continue;
      server.moduleGraph.invalidateModule(module);
      // Vite 5 has no `hotUpdate`, so the page is updated here too.
      if (affected.includes(id)) void server.reloadModule(module);
    }
    return ids.length > 0;
  }

  close(): void {
    this.#newFiles.close();
  }

  #isOutside(path: string): boolean {
    const root = resolve(this.#server.config.root);
    return path !== root && !isInside(path, root);
  }
}
