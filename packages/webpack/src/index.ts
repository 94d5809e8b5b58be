import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { printDiagnostic, SdlkitError } from '@sdlkit/core';
import type { Diagnostic } from '@sdlkit/core';
import { checkOptions, OPTIONS, warningAt } from '@sdlkit/core/internal';
import { Dependencies, displayPath, GRAPHQL_EXTENSIONS, ModuleCompiler } from '@sdlkit/project';
import type { BundlerOptions, ModuleRequest } from '@sdlkit/project';
import type { LoaderContext } from 'webpack';
import { checkAssets, withoutStack } from './assets.ts';
import { reportDependencies } from './cache.ts';
import { adaptToLinks, isTurbopack } from './turbopack.ts';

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
    const warnings = findLostChanges(this, content);
    const request = { path, query, syntax: syntaxOf(this), resolver, dependencies, warnings };
    const module = await compilerFor(this).compile(
      isTurbopack(this) ? await adaptToLinks(this, request) : request,
    );
    for (const each of module.warnings) this.emitWarning(withoutStack(printDiagnostic(each)));
    return module.code;
  } catch (error) {
    throw error instanceof SdlkitError ? withoutStack(error.message) : error;
  } finally {
    reportDependencies(this, dependencies);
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

function findLostChanges(context: Context, content: Buffer | undefined): Diagnostic[] {
  const isFirst = !(context.loaderIndex < context.loaders?.length - 1);
  if (isFirst || !content || readFileSync(context.resourcePath).equals(content)) return [];
  const message = `sdlkit reads the file itself, so what an earlier loader changed is lost. Put sdlkit last in "use".`;
  return [warningAt('loader-ignored', message, { file: displayPath(context.resourcePath) })];
}
