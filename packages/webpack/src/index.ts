import { dirname } from 'node:path';
import { SdlkitError } from '@sdlkit/core';
import { checkOptions, printDiagnostic } from '@sdlkit/core/internal';
import { BUNDLER_RULES, Dependencies, ModuleCompiler } from '@sdlkit/project';
import type { BundlerOptions } from '@sdlkit/project';
import type { LoaderContext } from 'webpack';

export type Options = BundlerOptions;

const compilers = new WeakMap<object, Map<unknown, ModuleCompiler>>();

/** The loader decodes the file itself, since it may be in UTF-16. */
export const raw = true;

/**
 * Imports GraphQL files: a schema as SDL, operations as documents.
 *
 * @example
 * { test: /\.(graphqls?|gql)$/i, loader: 'sdlkit/webpack', options: { minify: true } }
 */
export default async function sdlkitLoader(this: LoaderContext<Options>): Promise<string> {
  const dependencies = new Dependencies();
  const resolve = this.getResolve({ extensions: ['.graphql', '.graphqls', '.gql'] });
  const resolver = async (request: string, importer: string): Promise<string | undefined> =>
    (await resolve(dirname(importer), request).catch(() => undefined)) || undefined;
  try {
    const request = {
      path: this.resourcePath,
      query: this.resourceQuery,
      resolver,
      dependencies,
      requirable: true,
    };
    const { code, warnings } = await compilerFor(this).compile(request);
    for (const warning of warnings) this.emitWarning(withoutStack(printDiagnostic(warning)));
    return code;
  } catch (error) {
    throw error instanceof SdlkitError ? withoutStack(error.message) : error;
  } finally {
    for (const file of dependencies.files) this.addDependency(file);
    for (const folder of dependencies.folders) this.addContextDependency(folder);
    for (const file of dependencies.missing) this.addMissingDependency(file);
  }
}

/** One for each compilation and rule. A host that hides its compilation gets one for each file. */
function compilerFor(context: LoaderContext<Options>): ModuleCompiler {
  const compilation = context._compilation ?? context;
  const byRule = compilers.get(compilation) ?? new Map<unknown, ModuleCompiler>();
  compilers.set(compilation, byRule);
  let compiler = byRule.get(context.query);
  if (compiler === undefined) {
    const options = context.getOptions();
    checkOptions(options, BUNDLER_RULES);
    byRule.set(context.query, (compiler = new ModuleCompiler(options, context.rootContext)));
  }
  return compiler;
}

function withoutStack(message: string): Error {
  return Object.assign(new Error(message), { name: 'SdlkitError', stack: '', hideStack: true });
}
