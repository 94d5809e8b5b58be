import { createRequire } from 'node:module';
import { dirname, isAbsolute, resolve } from 'node:path';
import { failure } from '@sdlkit/core/internal';
import { CODE_FILE, GRAPHQL_EXTENSIONS, GRAPHQL_FILE } from '../files/glob.ts';
import { displayPath, statOf } from '../files/read.ts';
import { messageOf } from '../values.ts';
import { filesMatching } from './pointers.ts';
import type { LoadContext } from './pointers.ts';

/** A host's way to find a package or an alias. Undefined if there is none. */
export type Resolver = (request: string, importer: string) => Promise<string | undefined>;

/**
 * The files that an `#import` means, or undefined if it leads nowhere. It tries the importer's
 * folder, the host's resolver, `paths` in tsconfig.json, and Node's packages, in that order.
 */
export async function resolveImport(
  request: string,
  importer: string,
  context: LoadContext,
): Promise<{ files: readonly string[]; isGlob: boolean } | undefined> {
  const { dependencies, resolver } = context;
  // In graphql-tools, `require:` asks for Node's rules alone.
  const isRequire = request.startsWith('require:');
  const name = context.alias?.(request) ?? request.replace(/^require:/, '');
  const names = GRAPHQL_FILE.test(name) ? [name] : [...withExtensions(name), name];
  const beside = isRequire && !name.startsWith('.') ? [] : [resolve(dirname(importer), name)];
  const aliased = (): Promise<string[]> =>
    isRequire ? Promise.resolve([]) : tsconfigPaths(name, importer, context);

  const file =
    firstFile(beside) ??
    (isGlob(name)
      ? undefined
      : ((await firstResolved(isRequire ? undefined : resolver, names, importer)) ??
        firstFile(await aliased()) ??
        (await firstResolved(resolveLikeNode, names, importer))));
  if (file !== undefined) return { files: [file], isGlob: false };

  if (isGlob(name)) {
    const packages = /^[\w@]/.test(name) ? (createRequire(importer).resolve.paths(name) ?? []) : [];
    const installed = packages
      .filter((folder) => statOf(resolve(folder, name.replace(/\/?[^/]*[*?{[].*/, '') || '?')))
      .map((folder) => resolve(folder, name));
    for (const pattern of [...beside, ...(await aliased()), ...installed]) {
      const files = (await filesMatching(pattern, '', context)).filter(isGraphQL);
      if (files.length > 0) return { files, isGlob: true };
    }
    return undefined;
  }
  for (const path of [...beside, ...(await aliased())]) {
    for (const each of [path, ...withExtensions(path)]) dependencies.missing.add(each);
  }
  return undefined;
}

/** Where `paths` and `baseUrl` of the nearest tsconfig.json or jsconfig.json send a request. */
export async function tsconfigPaths(
  request: string,
  importer: string,
  { dependencies }: LoadContext,
): Promise<string[]> {
  if (request.startsWith('.') || isAbsolute(request)) return [];
  const { createPathsMatcher, getTsconfig } = await import('get-tsconfig');
  // The cache's keys name each file that was read, so also those in `extends`.
  const read = new Map<string, string>();
  try {
    const folder = dirname(importer);
    const config =
      getTsconfig(folder, 'tsconfig.json', read) ?? getTsconfig(folder, 'jsconfig.json', read);
    return (config && createPathsMatcher(config)?.(request)) ?? [];
  } catch (error) {
    if (await resolveLikeNode(request, importer)) return [];
    const message = `Cannot read the tsconfig.json that may say where "${request}" is: ${messageOf(error)}`;
    throw failure('import-not-found', message, { file: displayPath(importer) });
  } finally {
    for (const key of read.keys()) {
      const path = /^readFileSync:(.*):utf8$/.exec(key)?.[1];
      if (path) dependencies.files.add(resolve(path));
    }
  }
}

const resolveLikeNode: Resolver = async (request, importer) => {
  try {
    return createRequire(importer).resolve(request);
  } catch {
    return undefined;
  }
};

async function firstResolved(
  resolver: Resolver | undefined,
  requests: readonly string[],
  importer: string,
): Promise<string | undefined> {
  for (const request of resolver ? requests : []) {
    const path = await resolver?.(request, importer);
    if (path !== undefined && isImportable(path)) return path;
  }
  return undefined;
}

function firstFile(paths: readonly string[]): string | undefined {
  return paths.flatMap((path) => [path, ...withExtensions(path)]).find(isImportable);
}

function withExtensions(path: string): string[] {
  return GRAPHQL_EXTENSIONS.map((extension) => path + extension);
}

/** A resolver that is made for JavaScript finds `f.ts` for `@/f`. */
function isImportable(path: string): boolean {
  return !CODE_FILE.test(path) && statOf(path)?.isFile() === true;
}

function isGraphQL(path: string): boolean {
  return GRAPHQL_FILE.test(path);
}

function isGlob(request: string): boolean {
  return /\*|\{.*,.*\}/.test(request);
}
