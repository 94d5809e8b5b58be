// A config that is a program. What it imports and reads decides the result as much as its own text.

import { readFileSync } from 'node:fs';
import { createRequire, syncBuiltinESMExports } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { isModuleNamespaceObject } from 'node:util/types';
import { createJiti } from 'jiti';
import type { Dependencies } from '../../files/dependencies.ts';
import { realPath } from '../../files/paths.ts';
import { displayPath, statOf } from '../../files/read.ts';
import { isRecord, messageOf } from '../../values.ts';
import { cannotRead } from './data.ts';
import { factsOfScript } from '../../code/script-facts.ts';

type Modules = NodeJS.Dict<NodeJS.Module>;

const EXTENSIONS = ['.ts', '.js', '.mts', '.mjs', '.cts', '.cjs', '.json'];

/** The text of each module that Node itself has imported. Node never reads such a module again. */
const importedByNode = new Map<string, string>();

/** Runs a config and the project's modules that it imports, apart from those in `modules` already. */
export async function runScript(
  path: string,
  modules: Modules,
  dependencies: Dependencies,
): Promise<unknown> {
  const texts = new Map<string, string>();
  // The text is read first, since a module that fails to load must be watched too.
  follow(realPath(path), texts, dependencies);
  const run = async (): Promise<{ exported: unknown }> => {
    try {
      const exported = withOwnModules(modules, path, (file, module) => {
        follow(file, texts, dependencies);
        if (isModuleNamespaceObject(module?.exports)) assertUnchanged(file, texts);
      });
      return { exported };
    } catch (error) {
      // Top-level `await` needs `import`. With that, jiti leaves all but TypeScript to Node.
      if (!messageOf(error).includes('await')) throw error;
      for (const file of texts.keys()) if (file.endsWith('js')) assertUnchanged(file, texts);
      return { exported: await createJiti(path, { moduleCache: false }).import(path) };
    }
  };
  try {
    return configIn((await withoutExit(run)).exported);
  } catch (error) {
    throw cannotRead(path, error);
  }
}

/** The same, for a config that has been run and has exported this. */
export function adoptScript(path: string, exported: unknown, dependencies: Dependencies): unknown {
  follow(realPath(path), new Map(), dependencies);
  try {
    return configIn(exported);
  } catch (error) {
    throw cannotRead(path, error);
  }
}

function configIn(exported: unknown): unknown {
  if (!isRecord(exported)) return exported ?? null;
  if ('default' in exported) return configIn(exported.default);
  if (typeof exported.then !== 'function') return exported;
  Promise.resolve(exported).catch(() => {});
  throw new Error('it is a promise, not an object. Put "await" before it');
}

/** A config must not end the process that only wants to read it. */
async function withoutExit<T>(run: () => Promise<T>): Promise<T> {
  const { exit } = process;
  let isRunning = true;
  let refusal: Error | undefined;
  const refuse: typeof exit = (code) => {
    // A module may have kept this function for later.
    if (!isRunning) return exit.call(process, code);
    refusal = new Error(`it calls process.exit(${code ?? ''})`);
    throw refusal;
  };
  process.exit = refuse;
  syncBuiltinESMExports();
  try {
    const result = await run();
    // The config may have caught the error.
    if (refusal) throw refusal;
    return result;
  } finally {
    isRunning = false;
    if (process.exit === refuse) process.exit = exit;
    syncBuiltinESMExports();
  }
}

/** Requires a file with `modules` in place of the project's part of Node's cache, and adds to them. */
function withOwnModules(
  modules: Modules,
  path: string,
  onLoaded: (file: string, module: NodeJS.Module | undefined) => void,
): unknown {
  const { cache } = createRequire(import.meta.url);
  const swapIn = (next: Modules): Modules => {
    const isInstalled = (file: string): boolean => /[\\/]node_modules[\\/]|\.node$/.test(file);
    const taken = Object.entries(cache).filter(([file]) => !isInstalled(file));
    for (const [file] of taken) delete cache[file];
    Object.assign(cache, next);
    return Object.fromEntries(taken);
  };
  const hosts = swapIn(modules);
  try {
    return createJiti(path)(path);
  } finally {
    const loaded = Object.entries(swapIn(hosts)).filter(([file]) => !(file in modules));
    for (const [file, module] of loaded) onLoaded(file, module);
    Object.assign(modules, Object.fromEntries(loaded));
  }
}

function assertUnchanged(file: string, texts: ReadonlyMap<string, string>): void {
  const text = texts.get(file) ?? '';
  if (!importedByNode.has(file)) importedByNode.set(file, text);
  if (importedByNode.get(file) === text) return;
  throw new Error(`${displayPath(file)} has changed, and Node cannot load it twice. Restart.`);
}

/** Notes a module, and all that it imports and reads. What cannot be listed turns caching off. */
function follow(file: string, texts: Map<string, string>, dependencies: Dependencies): void {
  if (texts.has(file) || !statOf(file)?.isFile()) return;
  const text = readFileSync(file, 'utf8');
  texts.set(file, text);
  dependencies.files.add(file);
  if (file.endsWith('.json')) return;

  const { imports, variables, readsMore } = factsOfScript(text, file);
  for (const name of variables) dependencies.variables.set(name, process.env[name]);
  const local = imports.filter((request) => request.startsWith('.'));
  if (readsMore || local.length < imports.length) dependencies.isCacheable = false;
  for (const request of local) {
    const candidates = candidatesFor(resolve(dirname(file), request));
    const found = candidates.find((each) => statOf(each)?.isFile());
    if (found) follow(realPath(found), texts, dependencies);
    else for (const each of candidates) dependencies.missing.add(each);
  }
}

function candidatesFor(path: string): string[] {
  const stems = [path, join(path, 'index')];
  return [
    path,
    path.replace(/\.([cm]?)js$/, '.$1ts'),
    ...stems.flatMap((stem) => EXTENSIONS.map((extension) => stem + extension)),
  ];
}
