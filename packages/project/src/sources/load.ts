import { join, resolve } from 'node:path';
import { CODE_FILE } from '../files/glob.ts';
import { realPath } from '../files/paths.ts';
import { displayPath, readText, statOf } from '../files/read.ts';
import { SizeLimit } from '../files/size.ts';
import { ImportGraph } from './imports.ts';
import { sourceFromJson } from './json.ts';
import { operationsFromJson } from './manifest.ts';
import { isNegated, isUrl, leftOutBy, matchFiles, withCodeInFolder } from './pointers.ts';
import type { LoadContext, Pointer } from './pointers.ts';
import type { LoadedSource } from './source.ts';

type SourceKind = 'schema' | 'operations';

/**
 * Any sources, ready for `compile`, which also reports the problems that they carry. The readers
 * of URLs and code are slow to start, so they are loaded when needed.
 */
export async function loadSources(
  pointers: readonly Pointer[],
  kind: SourceKind,
  context: LoadContext,
): Promise<LoadedSource[]> {
  const all = kind === 'operations' ? pointers.map(withCodeInFolder) : pointers;
  const own = all.filter(({ loader }) => !loader);
  const files = await matchFiles(own, context);
  const paths = [...files.keys()];
  const isLeftOut = await leftOutBy(pointers);
  const limit = new SizeLimit();
  const graph = new ImportGraph(context, limit, isLeftOut);
  const others: LoadedSource[] = [];

  const code = paths.filter((path) => CODE_FILE.test(path));
  const json = paths.filter(isJson);
  for (const path of [...code, ...json]) context.dependencies.files.add(path).add(realPath(path));
  for (const path of paths) if (!CODE_FILE.test(path) && !isJson(path)) graph.addFile(path);
  for (const path of json) limit.add(statOf(path)?.size ?? 0, displayPath(path));

  for (const { pattern: name, cwd, text } of own) {
    if (text === undefined) continue;
    // An operation cannot begin with a string.
    if (/^\s*\{\s*"/.test(text)) others.push(...readJson(name, text, kind));
    else {
      graph.addText(
        { name, body: text, size: Buffer.byteLength(text) },
        join(cwd, 'inline.graphql'),
      );
    }
  }
  if (code.length > 0) {
    const { readCode } = await import('../code/read.ts');
    const named = new Set(own.map(({ pattern, cwd }) => resolve(cwd, pattern)));
    const pluckConfigOf = (path: string): Pointer['pluckConfig'] =>
      (files.get(path) ?? own[0])?.pluckConfig ?? context.pluckConfig;
    const codeContext = { ...context, isLeftOut, named, pluckConfigOf };
    for (const source of await readCode(code, kind, codeContext)) {
      if ('body' in source) graph.addText(source, source.path as string);
      else others.push(source);
    }
  }
  const texts = await graph.read();

  for (const path of json) {
    const origin = { path: realPath(path) };
    for (const source of readJson(displayPath(path), readText(path).text, kind)) {
      others.push({ ...source, ...origin });
    }
  }
  for (const pointer of pointers) {
    if (pointer.loader && !isNegated(pointer)) {
      context.dependencies.isCacheable = false;
      const { runLoader } = await import('./custom-loader.ts');
      others.push(...(await runLoader(pointer, pointers, context)));
    } else if (isUrl(pointer)) {
      context.dependencies.isCacheable = false;
      const { readUrl } = await import('./url/read.ts');
      const source = await readUrl(pointer);
      limit.add(source.size, source.name);
      others.push(source);
    }
  }
  return [...texts, ...others];
}

function readJson(name: string, text: string, kind: SourceKind): LoadedSource[] {
  if (kind === 'operations') return operationsFromJson(name, text);
  return [{ ...sourceFromJson(name, text), size: Buffer.byteLength(text) }];
}

function isJson(path: string): boolean {
  return /\.json$/i.test(path);
}
