import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { printDiagnostic, SdlkitError } from '@sdlkit/core';
import { checkOptions, OPTIONS } from '@sdlkit/core/internal';
import { Dependencies, displayPath, GRAPHQL_EXTENSIONS, ModuleCompiler } from '@sdlkit/project';
import type { BundlerOptions, CompiledModule, ModuleRequest } from '@sdlkit/project';
import type { LoaderContext } from 'webpack';
import { checkAssets, withoutStack } from './assets.ts';

/** The options of the webpack loader. */
export interface Options extends BundlerOptions {
  /** `false` writes `module.exports = doc`, for a loader that expects graphql-tag's output. Default: true. */
  esModule?: boolean | undefined;
}

type Context = LoaderContext<Options>;

const compilers = new WeakMap<object, Map<unknown, ModuleCompiler>>();

/** The loader decodes the file itself, since it may be in UTF-16. */
export const raw = true;

/**
 * Imports GraphQL files: a schema as SDL, operations as documents.
 *
 * @example
 * { test: /\.(graphql|gql)s?$/i, loader: 'sdlkit/webpack', options: { audience: 'public' } }
 */
export default async function sdlkitLoader(this: Context, content?: Buffer): Promise<string> {
  const { resourcePath: path, resourceQuery: query } = this;
  const dependencies = new Dependencies();
  const resolve = this.getResolve({ extensions: [...GRAPHQL_EXTENSIONS] });
  const resolver = async (request: string, importer: string): Promise<string | undefined> =>
    (await resolve(dirname(importer), request).catch(() => undefined)) || undefined;
  try {
    const request = { path, query, syntax: syntaxOf(this), resolver, dependencies };
    const module = await compilerFor(this).compile(request);
    for (const warning of module.warnings) this.emitWarning(withoutStack(printDiagnostic(warning)));
    warnOfEarlierLoader(this, content);
    // webpack cannot be told of a variable.
    const isKnown = dependencies.isCacheable && dependencies.variables.size === 0;
    if (!isKnown || !isSafeToStore(this, module)) this.cacheable(false);
    return module.code;
  } catch (error) {
    throw error instanceof SdlkitError ? withoutStack(error.message) : error;
  } finally {
    for (const file of dependencies.files) this.addDependency(file);
    for (const folder of dependencies.folders) this.addContextDependency(folder);
    for (const file of dependencies.missing) this.addMissingDependency(file);
  }
}

function syntaxOf(context: Context): ModuleRequest['syntax'] {
  // `new URL()` and `asset/source` take the loader's result as the content of the file.
  if (context._module?.type?.startsWith('asset')) return 'text';
  return context.getOptions().esModule === false ? 'graphql-tag' : 'requirable-esm';
}

/** One for each compilation and rule. A host that hides its compilation gets one for each file. */
function compilerFor(context: Context): ModuleCompiler {
  const compilation = context._compilation ?? context;
  const byRule = compilers.get(compilation) ?? new Map<unknown, ModuleCompiler>();
  compilers.set(compilation, byRule);
  let compiler = byRule.get(context.query);
  if (compiler === undefined) {
    checkOptions(context.getOptions(), OPTIONS.webpack);
    const { esModule: _, ...options } = context.getOptions();
    byRule.set(context.query, (compiler = new ModuleCompiler(options, context.rootContext)));
    checkAssets(context, options);
  }
  return compiler;
}

/**
 * A cache on disk does not notice that a loader's options have changed, as they do with
 * `audience: process.env.AUDIENCE`. So it may keep a schema only if the config file alone filters it.
 */
function isSafeToStore(context: Context, { isSchema, isFiltered }: CompiledModule): boolean {
  const cache = context._compiler?.options?.cache;
  const isOnDisk = typeof cache === 'object' && cache.type !== 'memory';
  return !isOnDisk || !isSchema || (isFiltered && Object.keys(context.getOptions()).length === 0);
}

function warnOfEarlierLoader(context: Context, content: Buffer | undefined): void {
  const isFirst = !(context.loaderIndex < context.loaders?.length - 1);
  if (isFirst || !content || readFileSync(context.resourcePath).equals(content)) return;
  const message = `sdlkit reads the file itself, so what an earlier loader changed is lost. Put sdlkit last in "use".`;
  const file = displayPath(context.resourcePath);
  const warning = { severity: 'warning', code: 'loader-ignored', message, file } as const;
  context.emitWarning(withoutStack(printDiagnostic(warning)));
}
