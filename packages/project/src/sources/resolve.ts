import { createRequire } from 'node:module';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { failure } from '@sdlkit/core/internal';
import { CODE_FILE, expand, GRAPHQL_EXTENSIONS, GRAPHQL_FILE } from '../files/glob.ts';
import { displayPath, statOf } from '../files/read.ts';
import { messageOf } from '../values.ts';
import { filesMatching } from './pointers.ts';
import type { LoadContext } from './pointers.ts';

/** A host's way to find a package or an alias. Undefined if there is none. */
export type Resolver = (request: string, importer: string) => Promise<string | undefined>;

/** Where a request may lead, apart from the installed packages. */
interface Places {
  /** From the importer's folder, or absolute. */
  readonly beside: readonly string[];
  /** By tsconfig.json, which is read only when this is called. */
  readonly aliased: () => Promise<string[]>;
  readonly resolver: Resolver | undefined;
  /** For a request that starts with a slash: the same path below the importer's folder. */
  readonly asRelative: readonly string[];
}

/**
 * The files that an `#import` means, or undefined if it leads nowhere. It tries the importer's
 * folder, the host's resolver, `paths` in tsconfig.json, and Node's packages, in that order.
 * If nothing has the path `/a.graphql`, it means `./a.graphql`, as in Lighthouse.
 */
export async function resolveImport(
  request: string,
  importer: string,
  context: LoadContext,
): Promise<{ files: readonly string[]; isGlob: boolean } | undefined> {
  // In graphql-tools, `require:` asks for Node's rules alone.
  const isRequire = request.startsWith('require:');
  const name = context.alias?.(request) ?? request.replace(/^require:/, '');
  const places: Places = {
    beside: isRequire && !name.startsWith('.') ? [] : [resolve(dirname(importer), name)],
    aliased: async () => (isRequire ? [] : tsconfigPaths(name, importer, context)),
    resolver: isRequire ? undefined : context.resolver,
    asRelative: !isRequire && name.startsWith('/') ? [join(dirname(importer), name)] : [],
  };

  const near = firstFile(places.beside);
  if (near === undefined && isGlob(name)) {
    const files = await findMatches(name, importer, places, context);
    return files && { files, isGlob: true };
  }
  const file = near ?? (await findFile(name, importer, places, context));
  return file === undefined ? undefined : { files: [file], isGlob: false };
}

async function findFile(
  name: string,
  importer: string,
  { beside, aliased, resolver, asRelative }: Places,
  { dependencies }: LoadContext,
): Promise<string | undefined> {
  const names = GRAPHQL_FILE.test(name) ? [name] : [...withExtensions(name), name];
  const file =
    (await firstResolved(resolver, names, importer)) ??
    firstFile(await aliased()) ??
    (await firstResolved(resolveLikeNode, names, importer)) ??
    firstFile(asRelative);
  if (file !== undefined) return file;
  for (const path of [...beside, ...(await aliased()), ...asRelative]) {
    for (const each of [path, ...withExtensions(path)]) dependencies.missing.add(each);
  }
  return undefined;
}

async function findMatches(
  glob: string,
  importer: string,
  { beside, aliased, asRelative }: Places,
  context: LoadContext,
): Promise<string[] | undefined> {
  const isRelative = asRelative.length > 0 && !(await matchesFromRoot(glob));
  const patterns = isRelative
    ? asRelative
    : [...beside, ...(await aliased()), ...inPackages(glob, importer)];
  for (const pattern of patterns) {
    const files = (await filesMatching(pattern, '', context)).filter(isGraphQL);
    if (files.length > 0) return files;
  }
  return undefined;
}

/** The glob in each `node_modules` that has the folder with which it starts. */
function inPackages(glob: string, importer: string): string[] {
  if (!/^[\w@]/.test(glob)) return [];
  const start = glob.replace(/\/?[^/]*[*?{[].*/, '');
  if (start === '') return [];
  return (createRequire(importer).resolve.paths(glob) ?? [])
    .filter((folder) => statOf(resolve(folder, start)))
    .map((folder) => resolve(folder, glob));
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

/**
 * Whether a glob such as `/parts/*.graphql` finds files as an absolute path. This tells the host of
 * no folder, or it would watch the whole disk. Nor is the whole disk searched, for `/**`.
 */
async function matchesFromRoot(pattern: string): Promise<boolean> {
  if (pattern.startsWith('/**')) return false;
  const { files } = await expand(pattern, '');
  return files.some(isGraphQL);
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
