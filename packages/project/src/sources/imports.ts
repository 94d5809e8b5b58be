import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import type { SourceFile } from '@sdlkit/core';
import { endOfLine, endOfString, failure, positionAt } from '@sdlkit/core/internal';
import { Source } from 'graphql';
import type { Dependencies } from '../files/dependencies.ts';
import { displayPath, readText, statOf } from '../files/read.ts';
import { realPath } from '../files/write.ts';
import { pickNamed } from './named-imports.ts';

/** Finds a package or an alias. Undefined if there is none. */
export type Resolver = (request: string, importer: string) => Promise<string | undefined>;

export interface LoadedFile extends SourceFile {
  /** The real, absolute path. */
  readonly path: string;
}

interface Import {
  readonly request: string;
  /** `# import A, Query.b from` names them. Undefined takes the whole file. */
  readonly names: readonly string[] | undefined;
  readonly offset: number;
}

const IMPORT = /^#\s*import\s+(?:([^"']*?\S)\s+from\s*)?(["'])(.+?)\2\s*;?\s*$/;

export const resolveLikeNode: Resolver = async (request, importer) => {
  try {
    return createRequire(importer).resolve(request);
  } catch {
    return undefined;
  }
};

/** The files and all that they `#import`, each once, an importer before what it imports. */
export async function readWithImports(
  paths: readonly string[],
  resolver: Resolver,
  dependencies: Dependencies,
): Promise<LoadedFile[]> {
  const files = new Map<string, LoadedFile>();
  const whole = new Set(paths.map(realPath));
  const wholeImports = new Map<string, string[]>();
  const names = new Set<string>();

  const pending = paths.toReversed();
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const path = realPath(next);
    if (files.has(path)) continue;
    dependencies.files.add(next).add(path);
    const file = { path, name: displayPath(next), body: readText(next).text };
    files.set(path, file);

    const targets: string[] = [];
    for (const entry of findImports(file.body)) {
      const target = await resolveImport(entry, file, resolver, dependencies);
      targets.push(target);
      if (entry.names) for (const name of entry.names) names.add(name);
      else wholeImports.set(path, [...(wholeImports.get(path) ?? []), realPath(target)]);
    }
    pending.push(...targets.toReversed());
  }

  for (const path of whole) for (const target of wholeImports.get(path) ?? []) whole.add(target);
  return whole.size === files.size
    ? [...files.values()]
    : pickNamed([...files.values()], whole, names);
}

function findImports(text: string): Import[] {
  if (!/#\s*import\s/.test(text)) return [];
  const imports: Import[] = [];
  // A line inside a description is not a comment, so strings are skipped.
  const mark = /["#]/g;
  for (let found = mark.exec(text); found; found = mark.exec(text)) {
    mark.lastIndex =
      found[0] === '"' ? endOfString(text, found.index) : endOfLine(text, found.index);
    const [, list, , request] =
      (found[0] === '#' && IMPORT.exec(text.slice(found.index, mark.lastIndex))) || [];
    if (request === undefined) continue;
    const names = list?.split(/[\s,{}]+/).filter(Boolean);
    imports.push({ request, names: names?.includes('*') ? undefined : names, offset: found.index });
  }
  return imports;
}

async function resolveImport(
  { request, offset }: Import,
  importer: LoadedFile,
  resolver: Resolver,
  dependencies: Dependencies,
): Promise<string> {
  const beside = resolve(dirname(importer.path), request);
  const candidates = ['', '.graphql', '.graphqls', '.gql'].map((extension) => beside + extension);
  const path =
    candidates.find((each) => statOf(each)?.isFile()) ?? (await resolver(request, importer.path));
  if (path !== undefined && statOf(path)?.isFile()) return path;
  for (const candidate of candidates) dependencies.missing.add(candidate);
  throw failure(
    'import-not-found',
    `Cannot find "${request}". Check the path, which is relative to this file, or install the package.`,
    positionAt(new Source(importer.body, importer.name), offset),
  );
}
