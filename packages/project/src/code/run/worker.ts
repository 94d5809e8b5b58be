import * as modules from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { parentPort, workerData } from 'node:worker_threads';
import { build, SdlkitError } from '@sdlkit/core';
import type { Diagnostic, Source } from '@sdlkit/core';
import { isSchema } from 'graphql';
import { isRecord, messageOf } from '../../values.ts';
import { sourceFromValue } from '../../sources/json.ts';
import { decoratedFields } from './decorated-fields.ts';
import { returnTypes } from './return-types.ts';

export interface Request {
  readonly path: string;
  readonly name: string;
}

export interface Reply {
  /** The project's own modules that were loaded, even if loading failed. */
  readonly files: readonly string[];
  /** A list of sources, as JSON. */
  readonly sources?: string;
  readonly diagnostics?: Diagnostic[];
  readonly error?: string;
}

/** This file is also the thread's entry, wherever a bundler has put it. */
export const WORKER_URL: string = import.meta.url;

/** The names that @graphql-tools/code-file-loader looks for, in its order. */
const EXPORTS = ['default', 'schema', 'typeDefs', 'data'];

/** For a Node without `registerHooks`. Hooks run in a thread of their own, so the list is imported. */
const HOOKS = `const urls = [];
export async function resolve(specifier, context, next) {
  if (specifier.startsWith('sdlkit-imports:')) {
    const code = 'export default ' + JSON.stringify(urls);
    return { url: 'data:text/javascript,' + encodeURIComponent(code), shortCircuit: true };
  }
  const result = await next(specifier, context);
  urls.push(result.url);
  return result;
}`;

function serve(): void {
  const loadedFiles = trackImports();
  const reply = (message: Reply): void => parentPort?.postMessage(message, []);
  parentPort?.on('message', async ({ path, name }: Request) => {
    try {
      const exported = await pick(await pick(await importModule(path)));
      const found = [exported].flat(Infinity).flatMap((value) => toSource(name, value) ?? []);
      const sources = JSON.stringify(found, (key, value) => (key === 'loc' ? undefined : value));
      reply({ files: await loadedFiles(), sources });
    } catch (error) {
      const cause = error instanceof SdlkitError ? { diagnostics: error.diagnostics } : {};
      reply({ files: await loadedFiles(), error: messageOf(error), ...cause });
    }
  });
}

async function importModule(path: string): Promise<unknown> {
  try {
    return await import(pathToFileURL(path).href);
  } catch (error) {
    const { code = '' } = (error ?? {}) as NodeJS.ErrnoException;
    const needsCompiler =
      error instanceof SyntaxError || /^ERR_(?:UNKNOWN_FILE|UNSUPPORTED|MODULE_NOT)/.test(code);
    if (!needsCompiler || !/\.[cm]?[jt]sx?$/i.test(path)) throw error;
    const { createJiti } = await import('jiti');
    return createJiti(path, {
      fsCache: false,
      interopDefault: false,
      tsconfigPaths: true,
      transformOptions: { babel: { plugins: [decoratedFields, returnTypes] } },
    }).import(path);
  }
}

async function pick(given: unknown): Promise<unknown> {
  const value = await given;
  return (isRecord(value) && EXPORTS.map((name) => value[name]).find(Boolean)) || value;
}

function toSource(name: string, value: unknown): Source | undefined {
  if (typeof value === 'string') return { name, body: value };
  // A schema object cannot leave the thread, but its document can.
  const tree = isSchema(value) ? JSON.parse(build(value, { output: 'document' }).code) : value;
  return sourceFromValue(name, tree);
}

function trackImports(): () => Promise<string[]> {
  const urls: string[] = [];
  const { cache } = modules.createRequire(WORKER_URL);
  const { registerHooks } = modules as Partial<typeof modules>;
  if (registerHooks) {
    registerHooks({
      resolve(specifier, context, next) {
        const result = next(specifier, context);
        urls.push(result.url);
        return result;
      },
    });
  } else {
    modules.register(`data:text/javascript,${encodeURIComponent(HOOKS)}`);
  }
  let count = 0;
  return async () => {
    const request = `sdlkit-imports:${count++}`;
    const all: string[] = registerHooks ? urls : (await import(request)).default;
    return all
      .flatMap((url) => (url.startsWith('file:') ? [fileURLToPath(url)] : []))
      .concat(Object.keys(cache))
      .filter((file) => !/[\\/]node_modules[\\/]/.test(file));
  };
}

if (workerData === WORKER_URL) serve();
