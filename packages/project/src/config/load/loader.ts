import { Dependencies } from '../../files/dependencies.ts';
import { readConfig } from '../read.ts';

/** Loads each config file once. All who share a loader get the same functions from a script. */
export class ConfigLoader {
  readonly #loaded = new Map<string, { content: Promise<unknown>; dependencies: Dependencies }>();

  /** What the file holds or exports. Undefined if it is empty. */
  async load(path: string, dependencies: Dependencies = new Dependencies()): Promise<unknown> {
    let entry = this.#loaded.get(path);
    if (entry === undefined) {
      const own = new Dependencies();
      entry = { content: readConfig(path, own), dependencies: own };
      this.#loaded.set(path, entry);
    }
    try {
      return await entry.content;
    } finally {
      dependencies.include(entry.dependencies);
    }
  }
}
