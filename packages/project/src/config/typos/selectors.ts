// A project's own `include` and `exclude` take file patterns. A selector there hides nothing.

import { dirname, resolve } from 'node:path';
import { Dependencies } from '../../files/dependencies.ts';
import { GRAPHQL_FILE } from '../../files/glob.ts';
import { displayPath, readText, statOf } from '../../files/read.ts';
import { findFiles } from '../../sources/pointers.ts';
import type { Pointer } from '../../sources/pointers.ts';
import { looksLikeSelector, misplaced } from './meant.ts';

/** `*.snap` and `*.password` have one shape, so the schema decides: only a selector selects something. */
export async function checkGlobsAreNotSelectors(
  project: Record<string, unknown>,
  schema: readonly Pointer[],
  config: string,
): Promise<void> {
  for (const key of ['include', 'exclude']) {
    for (const item of [project[key]].flat().filter(looksLikeSelector)) {
      const text = String(item).replace(/^!/, '');
      // A folder can have the name of a type.
      if (!/[@.]/.test(text) || statOf(resolve(dirname(config), text))) continue;
      if (!text.startsWith('@') && !(await selectsSomething(text, schema))) continue;
      throw misplaced(key, `extensions.sdlkit.filter.${key}`, { file: displayPath(config) });
    }
  }
}

async function selectsSomething(selector: string, schema: readonly Pointer[]): Promise<boolean> {
  const paths = await findFiles(schema, { dependencies: new Dependencies() }, { lenient: true });
  const texts = paths.filter((path) => GRAPHQL_FILE.test(path)).map((path) => readText(path).text);
  const names = selector.split(/\W+/);
  if (!names.every((name) => texts.some((text) => text.includes(name)))) return false;
  const { compile } = await import('@sdlkit/core');
  const sources = texts.map((body) => ({ name: 'schema', body }));
  return (
    compile(sources, { filter: { exclude: [selector], unmatched: 'ignore' } }).removed.length > 0
  );
}
