// A host may store a module only if it is known to follow all that the module was made from.

import { randomUUID } from 'node:crypto';
import type { Dependencies } from '@sdlkit/project';
import type { Compilation, Compiler, LoaderContext } from 'webpack';
import { isTurbopack, limitTurbopackCache } from './turbopack.ts';

type Context = LoaderContext<unknown>;

const RUN = 'sdlkit run';
const runs = new WeakMap<Compiler, string>();

/** Tells the host what a module was made from, and keeps it out of a cache that could go stale. */
export function reportDependencies(context: Context, dependencies: Dependencies): void {
  for (const file of dependencies.files) context.addDependency(file);
  for (const folder of dependencies.folders) context.addContextDependency(folder);
  // Rspack 1 has no such method in the threads of `parallel`. Nothing is stored there.
  for (const file of dependencies.missing) context.addMissingDependency?.(file);
  if (isTurbopack(context)) limitTurbopackCache(context, dependencies);
  else limitCache(context, dependencies);
}

function limitCache(context: Context, { isCacheable, variables }: Dependencies): void {
  // webpack cannot be told of a variable.
  const hasOnlyFiles = isCacheable && variables.size === 0;
  // In a thread, a loader gets a stand-in for the compiler, which has no hooks and no real options.
  const compiler = context._compiler?.hooks ? context._compiler : undefined;
  if (!hasOnlyFiles || !compiler) return context.cacheable(false);

  if (cachesOnDisk(compiler.options) && !followsOptions(context, compiler)) {
    storeForThisRun(context, compiler);
  }
}

/**
 * webpack stores a module under its request, which holds options only if they are a string. An
 * object may be another in the next run, as with `audience: process.env.AUDIENCE`. Rspack does not
 * look at the rules again for a module that it has stored.
 */
function followsOptions(context: Context, compiler: Compiler): boolean {
  return typeof context.query === 'string' && !('rspack' in compiler);
}

function cachesOnDisk({ cache, experiments = {} }: Compiler['options']): boolean {
  // Rspack 1 has its cache on disk in `experiments`.
  return [cache, Reflect.get(experiments, 'cache')].some(
    (each) => typeof each === 'object' && each.type !== 'memory',
  );
}

/**
 * A watch mode may keep the module, and the next process may not. webpack builds a module again if
 * a value that it depends on has changed, as it does for DefinePlugin. Rspack has no such values.
 */
function storeForThisRun(context: Context, compiler: Compiler): void {
  const buildInfo = context._module?.buildInfo;
  const compilation = context._compilation;
  if (!buildInfo || !compilation?.valueCacheVersions) return context.cacheable(false);

  const run = runs.get(compiler) ?? randomUUID();
  if (!runs.has(compiler)) {
    runs.set(compiler, run);
    const mark = (each: Compilation): void => void each.valueCacheVersions.set(RUN, run);
    mark(compilation);
    compiler.hooks.compilation.tap('sdlkit', mark);
  }
  buildInfo.valueDependencies ??= new Map();
  buildInfo.valueDependencies.set(RUN, run);
}
