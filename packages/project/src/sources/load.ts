import { join, resolve } from 'node:path';
import { CODE_FILE } from '../files/glob.ts';
import { displayPath, readText, statOf } from '../files/read.ts';
import { SizeLimit } from '../files/size.ts';
import { realPath } from '../files/write.ts';
import { ImportGraph } from './imports.ts';
import { sourceFromJson } from './json.ts';
import { findFiles, isNegated, isUrl, leftOutBy } from './pointers.ts';
import type { LoadContext, Pointer } from './pointers.ts';
import type { LoadedSource } from './source.ts';

/**
 * Any sources, ready for `compile`, which also reports the warnings that they carry. The readers
 * of URLs and code are slow to start, so they are loaded when needed.
 */
export async function loadSources(
  pointers: readonly Pointer[],
  kind: 'schema' | 'operations',
  context: LoadContext,
): Promise<LoadedSource[]> {
  const own = pointers.filter(({ loader }) => !loader);
  const paths = await findFiles(own, context);
  const isLeftOut = await leftOutBy(pointers);
  const limit = new SizeLimit();
  const graph = new ImportGraph(context, limit, isLeftOut);
  const others: LoadedSource[] = [];

  const code = paths.filter((path) => CODE_FILE.test(path));
  const json = paths.filter((path) => /\.json$/i.test(path));
  for (const path of [...code, ...json]) context.dependencies.files.add(path).add(realPath(path));
  for (const path of paths) if (!CODE_FILE.test(path) && !json.includes(path)) graph.addFile(path);
  for (const path of json) limit.add(statOf(path)?.size ?? 0, displayPath(path));

  for (const { pattern: name, cwd, text } of own) {
    if (text === undefined) continue;
    const size = Buffer.byteLength(text);
    // An operation cannot begin with a string.
    if (/^\s*\{\s*"/.test(text)) others.push({ ...sourceFromJson(name, text), size });
    else graph.addText({ name, body: text, size }, join(cwd, 'inline.graphql'));
  }
  if (code.length > 0) {
    const { readCode } = await import('./code/read.ts');
    const named = new Set(own.map(({ pattern, cwd }) => resolve(cwd, pattern)));
    for (const source of await readCode(code, kind, { ...context, isLeftOut, named })) {
      if ('body' in source) graph.addText(source, source.path as string);
      else others.push(source);
    }
  }
  const texts = await graph.read();

  for (const path of json) {
    const source = sourceFromJson(displayPath(path), readText(path).text);
    others.push({ ...source, path: realPath(path), size: statOf(path)?.size ?? 0 });
  }
  for (const pointer of pointers) {
    if (pointer.loader && !isNegated(pointer)) {
      const { runLoader } = await import('./custom-loader.ts');
      others.push(...(await runLoader(pointer, pointers, context)));
    } else if (isUrl(pointer)) {
      const { readUrl } = await import('./url/read.ts');
      const source = await readUrl(pointer);
      limit.add(source.size, source.name);
      others.push(source);
    }
  }
  return [...texts, ...others];
}
