import { extname, join, resolve } from 'node:path';
import { failure } from '@sdlkit/core/internal';
import type { Dependencies } from '../files/dependencies.ts';
import { CODE_FILE, coveredBy, expand, GRAPHQL_FILE } from '../files/glob.ts';
import { PathSet } from '../files/paths.ts';
import { displayPath, statOf } from '../files/read.ts';
import type { Resolver } from './resolve.ts';

/** Where a source is, as graphql-config calls it: a file, folder, glob or URL. `!glob` leaves files out. */
export interface Pointer {
  readonly pattern: string;
  /** The folder that it is relative to. */
  readonly cwd: string;
  /** Inline SDL, or stdin. `pattern` is then only its name. */
  readonly text?: string | undefined;
  /** Globs to leave out of this pointer alone. */
  readonly ignore?: readonly string[] | undefined;
  /** It may match no file, as long as another pointer matches one. A config's `documents` are so. */
  readonly isOptional?: boolean | undefined;
  /** The config's `pluckConfig`, unchecked. It says which templates in code are GraphQL. */
  readonly pluckConfig?: Readonly<Record<string, unknown>> | undefined;
  /** A custom loader of @graphql-tools/load, which reads the source in our place. */
  readonly loader?: string | ((...args: never[]) => unknown) | undefined;
  /** All that the config says of the pointer, for a custom loader. */
  readonly options?: Readonly<Record<string, unknown>> | undefined;
  readonly headers?: Readonly<Record<string, string>> | undefined;
  /** Seconds to wait for each reply. */
  readonly timeout?: number | undefined;
  readonly method?: string | undefined;
  /** The URL serves SDL, and is not a GraphQL endpoint. */
  readonly handleAsSDL?: boolean | undefined;
}

export interface LoadContext {
  readonly dependencies: Dependencies;
  readonly resolver?: Resolver | undefined;
  /** Gives a path in place of an import's request. Unlike `resolver`, it goes before all else. */
  readonly alias?: ((request: string) => string | undefined) | undefined;
  /** `#import` lines are comments. */
  readonly skipsImports?: boolean | undefined;
  /** What a glob must not pick up: the outputs of the build. */
  readonly outputs?: PathSet | undefined;
  /** For the pointers that are not from a config, and so have none of their own. */
  readonly pluckConfig?: Pointer['pluckConfig'];
  /** Called for each code file, as it is read. */
  readonly onProgress?: ((done: number, total: number) => void) | undefined;
}

/** The files that pointers name, in the pointers' order. One that names none is an error, unless `lenient`. */
export async function findFiles(
  pointers: readonly Pointer[],
  context: LoadContext,
  options: { lenient?: boolean } = {},
): Promise<string[]> {
  return [...(await matchFiles(pointers, context, options)).keys()];
}

/** As `findFiles`, with the first pointer that names each file. */
export async function matchFiles(
  pointers: readonly Pointer[],
  context: LoadContext,
  { lenient = false }: { lenient?: boolean } = {},
): Promise<Map<string, Pointer>> {
  const found = new Map<string, Pointer>();
  const seen = new PathSet();
  const unmatched: Pointer[] = [];
  const isLeftOut = await leftOutBy(pointers);
  for (const pointer of pointers) {
    if (isUrl(pointer) || isNegated(pointer) || pointer.text !== undefined) continue;
    const { pattern, cwd, ignore = [], loader } = pointer;
    const files = await filesMatching(pattern, cwd, context);
    // What a custom loader is given need not be a path.
    if (files.length === 0 && !loader) unmatched.push(pointer);
    const isIgnored = await coveredBy(pointersTo(ignore, cwd));
    for (const file of files) {
      if (isLeftOut(file) || isIgnored(file)) continue;
      const { size } = seen;
      if (seen.add(file).size > size) found.set(file, pointer);
    }
  }
  const hasMatch = pointers.some((each) => !isNegated(each) && !unmatched.includes(each));
  const missing = unmatched.find(({ isOptional }) => !isOptional || !hasMatch);
  if (missing && !lenient) throw await noMatch(missing, context);
  return found;
}

/** A folder gives its GraphQL files. For operations, it gives its code files too. */
export function withCodeInFolder(pointer: Pointer): Pointer {
  if (!isFolder(pointer)) return pointer;
  return { ...pointer, pattern: join(pointer.pattern, '**', '*') };
}

function isFolder({ pattern, cwd, text, loader }: Pointer): boolean {
  return text === undefined && !loader && statOf(resolve(cwd, pattern))?.isDirectory() === true;
}

async function noMatch(pointer: Pointer, { outputs }: LoadContext): Promise<Error> {
  const { pattern, cwd } = pointer;
  const place = cwd === process.cwd() ? '' : ` in ${displayPath(cwd)}`;
  const output = (await expand(pattern, cwd)).files.find((file) => outputs?.has(file));
  if (output !== undefined) {
    const message = `"${pattern}"${place} matches only outputs, and a glob or a folder passes over those. To read one, name it, such as "${displayPath(output)}".`;
    return failure('no-match', message);
  }
  if (!isFolder(pointer)) {
    return failure('no-match', `No file matches "${pattern}"${place}. Check the path.`);
  }
  const message = `The folder "${pattern}"${place} has no GraphQL files. To read code, name it with a glob, such as "${await globForCode(pointer)}".`;
  return failure('no-match', message);
}

/** A glob for the kinds of code that a folder has. */
async function globForCode(folder: Pointer): Promise<string> {
  const { files } = await expand(withCodeInFolder(folder).pattern, folder.cwd);
  const code = files.filter((file) => CODE_FILE.test(file));
  const extensions = [...new Set(code.map((file) => extname(file).slice(1)))].toSorted();
  const [only = 'ts', other] = extensions;
  const ending = other === undefined ? only : `{${extensions}}`;
  return `${folder.pattern.replace(/[\\/]$/, '')}/**/*.${ending}`;
}

/** The sources that one pattern names. The host is told where a new one could appear. */
export async function filesMatching(
  pattern: string,
  cwd: string,
  { dependencies, outputs }: LoadContext,
): Promise<readonly string[]> {
  const { files, folder, matches } = await expand(pattern, cwd);
  if (folder === undefined || matches === undefined) {
    if (files.length === 0) dependencies.missing.add(resolve(cwd, pattern));
    return files;
  }
  const isTaken = (file: string): boolean => isSource(file, pattern) && !outputs?.has(file);
  dependencies.addGlob(pattern, { folder, matches: (file) => matches(file) && isTaken(file) });
  return files.filter(isTaken);
}

/** Whether one of the `!` pointers names a file. */
export function leftOutBy(pointers: readonly Pointer[]): Promise<(path: string) => boolean> {
  return coveredBy(
    pointers.filter(isNegated).map(({ pattern, cwd }) => ({ pattern: pattern.slice(1), cwd })),
  );
}

export function pointersTo(patterns: string | readonly string[], cwd: string): Pointer[] {
  return [patterns].flat().map((pattern) => ({ pattern, cwd }));
}

export function isUrl({ pattern, text }: Pointer): boolean {
  return text === undefined && /^https?:\/\//i.test(pattern);
}

export function isNegated({ pattern, text }: Pointer): boolean {
  return text === undefined && pattern.startsWith('!');
}

/** Whether a string in a config is GraphQL itself. `{a,b}/*.graphql` and `type defs/a.graphql` are paths. */
export function isInlineSdl(text: string): boolean {
  if (text.trim().includes('\n')) return true;
  if (GRAPHQL_FILE.test(text) || CODE_FILE.test(text) || /\.json$/i.test(text)) return false;
  return (
    /^\s*(?:"|#|\{\s)/.test(text) ||
    /^\s*(?:extend\s+)?(?:scalar|union|directive)\s+[\w@]+(?:[\s(=]|$)/.test(text) ||
    /^\s*(?:extend|schema|type|interface|enum|input|query|mutation|subscription|fragment)\b[^/*]*[{@]/.test(
      text,
    )
  );
}

/** `schema/*` is not meant to take a README, or a declaration that sdlkit wrote. */
export function isSource(file: string, pattern: string): boolean {
  if (file.endsWith('.d.ts')) return false;
  return !pattern.endsWith('*') || GRAPHQL_FILE.test(file) || CODE_FILE.test(file);
}
