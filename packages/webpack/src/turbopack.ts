import { warningAt } from '@sdlkit/core/internal';
import { AppCode, displayPath, isInside } from '@sdlkit/project';
import type { Dependencies, ModuleRequest } from '@sdlkit/project';
import type { LoaderContext } from 'webpack';

type Context = LoaderContext<unknown>;

/** Next.js sets this variable to the time at which it started. */
const START_TIME = 'NEXT_PRIVATE_START_TIME';

let appCode: AppCode | undefined;

/** Turbopack marks its context, so that loaders can tell. */
export function isTurbopack({ _module: module }: Context): boolean {
  return module !== undefined && Reflect.get(module, '__reserved') === 'TurbopackContext';
}

/**
 * Turbopack follows a loader's options, the files in its root, and each variable that the loader
 * reads. It ignores `cacheable(false)`, so a module that it must not store reads the start time.
 */
export function limitTurbopackCache(context: Context, dependencies: Dependencies): void {
  const { files, variables, isCacheable } = dependencies;
  // Turbopack does not tell its root, which is the app's folder or one above it.
  const isInApp = [...files].every((file) => isInside(file, context.rootContext));
  for (const name of variables.keys()) Reflect.get(process.env, name);
  if (!isCacheable || !isInApp) Reflect.get(process.env, START_TIME);
}

/** Asks for the file's text and not for a module, if the app links to it with `new URL()`. */
export async function adaptToLinks(
  context: Context,
  request: ModuleRequest,
): Promise<ModuleRequest> {
  appCode ??= new AppCode(context.rootContext, context.mode !== 'production');
  const { isLinked, isImported } = await appCode.findReferences(request);
  if (!isLinked) return request;
  // An import may appear in any file of the app.
  request.dependencies.isCacheable = false;
  if (!isImported) return { ...request, syntax: 'text' };

  const message =
    'This file is both imported and named in new URL(). Turbopack has one result for both, so the URL gives JavaScript. Give one of them a query, such as ?sdl.';
  const warning = warningAt('imported-and-linked', message, { file: displayPath(request.path) });
  return { ...request, warnings: [...(request.warnings ?? []), warning] };
}
