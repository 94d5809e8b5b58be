// A config that is a program. What it imports and reads decides the result as much as its own text.

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, extname, join, resolve } from 'node:path';
import { isModuleNamespaceObject } from 'node:util/types';
import type { Dependencies } from '../files/dependencies.ts';
import { displayPath, statOf } from '../files/read.ts';
import { realPath } from '../files/write.ts';

export const SCRIPT: RegExp = /\.[cm]?[jt]s$/;

const EXTENSIONS = ['.ts', '.js', '.mts', '.mjs', '.cts', '.cjs', '.json'];
const TYPE_IMPORT = /\b(?:import|export)\s+type\b[^'"]*['"][^'"]*['"]|\/\*\*[^]*?\*\//g;
const REQUEST = /\b(?:from|import|require)\s*\(?\s*['"]([^'"\n]+)['"]/g;
const VARIABLE = /\bprocess\s*\.\s*env\s*(?:\??\.\s*(\w+)|\[\s*['"](\w+)['"]\s*\])/g;
/** Modules that give the same on every run. */
const PURE = /^(?:(?:node:)?(?:path|url)|graphql|graphql-config|sdlkit(?:\/.*)?)$/;
/** Other ways to learn something from outside, such as `const { CI } = process.env`. */
const IMPURE =
  /\b(?:process|fetch|Date|globalThis|meta\s*\.\s*env|(?:import|require)\s*\(\s*[^'"\s])/;

/** The text of each module that Node itself has imported. Node never reads such a module again. */
const pinned = new Map<string, string>();

/** Whether a script takes values from other modules. */
export function hasImports(text: string): boolean {
  return requestsOf(text).some((request) => !PURE.test(request));
}

/** Runs a config, and the modules of the project that it imports, as they are on disk now. */
export async function runScript<T>(
  path: string,
  load: { sync(): T; async(): Promise<T> },
  dependencies: Dependencies,
): Promise<T> {
  const modules = new Map<string, string>();
  scan(realPath(path), modules, dependencies);
  try {
    return withEmptyCache(load.sync, (file, isPinned) => {
      scan(file, modules, dependencies);
      if (isPinned) assertUnchanged(file, modules.get(file) ?? '');
    });
  } catch (error) {
    if (!(error instanceof Error && /await/.test(error.message))) throw error;
    for (const [file, text] of modules) if (/\.m?js$/.test(file)) assertUnchanged(file, text);
    return load.async();
  }
}

/** Hides the project's modules from `require` for one call, and reports those that the call loads. */
function withEmptyCache<T>(load: () => T, onModule: (file: string, isPinned: boolean) => void): T {
  const { cache } = createRequire(import.meta.url);
  const take = (): [string, NodeJS.Module | undefined][] => {
    const own = Object.entries(cache).filter(
      ([file]) => !/[\\/]node_modules[\\/]|\.node$/.test(file),
    );
    for (const [file] of own) delete cache[file];
    return own;
  };
  const hidden = take();
  try {
    return load();
  } finally {
    const loaded = take();
    Object.assign(cache, Object.fromEntries(hidden));
    for (const [file, module] of loaded) onModule(file, isModuleNamespaceObject(module?.exports));
  }
}

function assertUnchanged(file: string, text: string): void {
  if ((pinned.get(file) ?? text) !== text) {
    throw new Error(`${displayPath(file)} has changed, and Node cannot load it twice. Restart.`);
  }
  pinned.set(file, text);
}

/** Reads the text, since a module that fails to load is in no cache, and must be watched too. */
function scan(file: string, modules: Map<string, string>, dependencies: Dependencies): void {
  if (modules.has(file) || !statOf(file)?.isFile()) return;
  const text = readFileSync(file, 'utf8');
  modules.set(file, text);
  dependencies.files.add(file);
  if (extname(file) === '.json') return;

  const rest = text.replace(TYPE_IMPORT, '').replace(VARIABLE, (_, dotted, quoted) => {
    const name: string = dotted ?? quoted;
    dependencies.variables.set(name, process.env[name]);
    return '';
  });
  if (IMPURE.test(rest)) dependencies.isCacheable = false;
  for (const request of requestsOf(text)) {
    if (!request.startsWith('.')) {
      dependencies.isCacheable &&= PURE.test(request);
      continue;
    }
    const candidates = candidatesFor(resolve(dirname(file), request));
    const found = candidates.find((each) => statOf(each)?.isFile());
    if (found) scan(realPath(found), modules, dependencies);
    else for (const each of candidates) dependencies.missing.add(each);
  }
}

function requestsOf(text: string): string[] {
  return Array.from(text.replace(TYPE_IMPORT, '').matchAll(REQUEST), (match) => match[1] ?? '');
}

function candidatesFor(path: string): string[] {
  const stems = [path, join(path, 'index')];
  return [
    path,
    path.replace(/\.([cm]?)js$/, '.$1ts'),
    ...stems.flatMap((stem) => EXTENSIONS.map((extension) => stem + extension)),
  ];
}
