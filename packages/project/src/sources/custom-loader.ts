import { createRequire } from 'node:module';
import { join } from 'node:path';
import { loadTypedefs } from '@graphql-tools/load';
import { SdlkitError } from '@sdlkit/core';
import { failure } from '@sdlkit/core/internal';
import { realPath } from '../files/paths.ts';
import { statOf } from '../files/read.ts';
import { messageOf } from '../values.ts';
import { findFiles, isNegated, isUrl } from './pointers.ts';
import type { LoadContext, Pointer } from './pointers.ts';
import type { LoadedSource } from './source.ts';

/** A pointer's `loader` may leave things out, so the files behind it are never read in its place. */
export async function runLoader(
  pointer: Pointer,
  all: readonly Pointer[],
  context: LoadContext,
): Promise<LoadedSource[]> {
  const { pattern, cwd, loader, options } = pointer;
  const negated = all.filter(isNegated);
  const files = await findFiles([pointer, ...negated], context);
  for (const file of files) context.dependencies.files.add(file).add(realPath(file));
  if (typeof loader === 'string') {
    try {
      context.dependencies.files.add(createRequire(join(cwd, 'index.js')).resolve(loader));
    } catch {
      // @graphql-tools/load has more ways to find it, and reports it if they all fail.
    }
  }
  // The credentials and the query of a URL are secret.
  const name = isUrl(pointer) ? pattern.replace(/(?<=\/\/)[^/]*@|\?.*/g, '') : pattern;
  const ignore = [...(pointer.ignore ?? []), ...negated.map((each) => each.pattern.slice(1))];
  const size = files.reduce((sum, file) => sum + (statOf(file)?.size ?? 0), 0);
  try {
    const given = { [pattern]: { ...options, loader, ignore } };
    const sources = await loadTypedefs(given, { cwd, loaders: [] });
    return sources.flatMap(({ schema, document }): LoadedSource[] =>
      schema ? [{ name, schema, size }] : document ? [{ name, document, size }] : [],
    );
  } catch (error) {
    if (error instanceof SdlkitError) throw error;
    const cause = messageOf(error).replaceAll(pattern, name).replace(/\s+/g, ' ').trim();
    throw failure('cannot-load', `The "loader" of this source failed: ${cause}`, { file: name });
  }
}
