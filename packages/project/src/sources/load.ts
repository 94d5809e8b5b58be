import { resolve } from 'node:path';
import type { SourceFile } from '@sdlkit/core';
import { failure } from '@sdlkit/core/internal';
import type { Dependencies } from '../files/dependencies.ts';
import { expand, GRAPHQL_FILE } from '../files/glob.ts';
import { displayPath, readText } from '../files/read.ts';
import { realPath } from '../files/write.ts';
import { readWithImports, resolveLikeNode } from './imports.ts';
import type { Resolver } from './imports.ts';
import { sdlFromJson } from './json.ts';
import type { UrlOptions } from './url.ts';

/** A file, folder, glob or URL, and the folder that it is relative to. `!glob` leaves files out. */
export interface Pointer extends UrlOptions {
  readonly pattern: string;
  readonly cwd: string;
}

export interface LoadContext {
  readonly dependencies: Dependencies;
  readonly resolver?: Resolver | undefined;
  /** Real paths that a glob must not pick up: the outputs of the build. */
  readonly outputs?: ReadonlySet<string> | undefined;
}

const URL_START = /^https?:\/\//i;
const CODE_FILE = /\.(?:[cm]?[jt]sx?|vue|svelte|astro|g[jt]s)$/i;

/** Any sources as SDL. The loaders for URLs and code are slow to start, so they come when needed. */
export async function loadSources(
  pointers: readonly Pointer[],
  kind: 'schema' | 'operations',
  context: LoadContext,
): Promise<SourceFile[]> {
  const { dependencies, resolver = resolveLikeNode } = context;
  const paths = await findFiles(pointers, context);
  const isText = (path: string): boolean => !CODE_FILE.test(path) && !/\.json$/i.test(path);
  const sources: SourceFile[] = await readWithImports(paths.filter(isText), resolver, dependencies);

  for (const path of paths.filter((each) => !isText(each))) {
    dependencies.files.add(path).add(realPath(path));
    if (!CODE_FILE.test(path)) {
      sources.push(sdlFromJson({ name: displayPath(path), body: readText(path).text }));
      continue;
    }
    const { sdlFromCode } = await import('./code.ts');
    sources.push(...(await sdlFromCode(path, { run: kind === 'schema' })));
  }
  for (const pointer of pointers.filter(isUrl)) {
    const { sdlFromUrl } = await import('./url.ts');
    sources.push(await sdlFromUrl(pointer.pattern, pointer));
  }
  return sources;
}

/** The files that pointers name, in the pointers' order. One that names none is an error, unless `lenient`. */
export async function findFiles(
  pointers: readonly Pointer[],
  { dependencies, outputs }: LoadContext,
  { lenient = false }: { lenient?: boolean } = {},
): Promise<string[]> {
  const found = new Set<string>();
  for (const { pattern, cwd } of pointers.filter(
    (each) => !isUrl(each) && !each.pattern.startsWith('!'),
  )) {
    const { files, folder } = await expand(pattern, cwd);
    if (folder) dependencies.folders.add(folder);
    else if (files.length === 0) dependencies.missing.add(resolve(cwd, pattern));
    const usable = folder
      ? files.filter((file) => isSource(file, pattern) && !outputs?.has(realPath(file)))
      : files;
    if (usable.length === 0 && !lenient) {
      const message = `No file matches "${pattern}"${cwd === process.cwd() ? '' : ` in ${displayPath(cwd)}`}. Check the path.`;
      throw failure('no-match', message);
    }
    for (const file of usable) found.add(file);
  }
  for (const { pattern, cwd } of pointers.filter((each) => each.pattern.startsWith('!'))) {
    for (const file of (await expand(pattern.slice(1), cwd)).files) found.delete(file);
  }
  return [...found];
}

export function pointersTo(patterns: string | readonly string[], cwd: string): Pointer[] {
  return [patterns].flat().map((pattern) => ({ pattern, cwd }));
}

export function isUrl({ pattern }: Pointer): boolean {
  return URL_START.test(pattern);
}

/** `schema/*` is not meant to take a README, or a declaration that sdlkit wrote. */
function isSource(file: string, pattern: string): boolean {
  if (file.endsWith('.d.ts')) return false;
  return !pattern.endsWith('*') || GRAPHQL_FILE.test(file) || CODE_FILE.test(file);
}
