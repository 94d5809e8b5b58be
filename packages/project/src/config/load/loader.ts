import { Dependencies } from '../../files/dependencies.ts';
import { pathKey, realPath } from '../../files/paths.ts';
import { readText } from '../../files/read.ts';
import { SharedWork } from '../../shared-work.ts';
import { parseData } from './data.ts';

/** Loads each config file once. All who share a loader get the same functions from a script. */
export class ConfigLoader {
  readonly #contents = new SharedWork<string, unknown>();
  /** What its scripts have imported. Two configs that import one module get the same functions. */
  readonly #modules: NodeJS.Dict<NodeJS.Module> = {};
  readonly #adopted = new Map<string, unknown>();

  /** For a script that the host has run. It is not run again, so both have the same functions. */
  adopt(path: string, exported: unknown): void {
    if (isScript(path)) this.#adopted.set(pathKey(path), exported);
  }

  /** What the file holds or exports. Undefined if it is empty. */
  load(path: string, dependencies: Dependencies = new Dependencies()): Promise<unknown> {
    dependencies.files.add(path).add(realPath(path));
    return this.#contents.get(pathKey(path), dependencies, async (own) => {
      const { text } = readText(path);
      if (text.trim() === '') return undefined;
      if (!isScript(path)) return parseData(path, text, own);
      const { adoptScript, runScript } = await import('./script.ts');
      const adopted = this.#adopted.get(pathKey(path));
      return adopted ? adoptScript(path, adopted, own) : runScript(path, this.#modules, own);
    });
  }
}

export function isScript(path: string): boolean {
  return /\.[cm]?[jt]s$/.test(path);
}
