// codegen merges the root `schema` with that of an output. If it reads one of them without our
// loader, what the loader has hidden comes back.

import { SdlkitError } from '@sdlkit/core';
import type { Diagnostic, Removal } from '@sdlkit/core';
import { errorAt, warningAt } from '@sdlkit/core/internal';
import {
  CODE_FILE,
  Dependencies,
  displayPath,
  filesOf,
  loadSources,
  pointersTo,
} from '@sdlkit/project';
import type { LoadContext } from '@sdlkit/project';
import type { CodegenOutput } from './outputs.ts';
import { coordinatesOf } from './same-schema.ts';
import { definitionsOf } from './sources.ts';

/** The other rules also remove what is no secret, such as a scalar that nothing uses. */
const HIDING_RULES = new Set(['excluded', 'inaccessible', 'not-included']);

/** Reports the first file that codegen itself reads for this output, and that has a hidden element. */
export async function findSecondCopy(
  output: CodegenOutput,
  removed: readonly Removal[],
  { root, pluckConfig }: { root: string; pluckConfig: LoadContext['pluckConfig'] },
): Promise<Diagnostic[]> {
  const hidden = removed.filter(({ rule, kind }) => HIDING_RULES.has(rule) && kind !== 'directive');
  if (hidden.length === 0) return [];
  const patterns = [...output.schema].filter(([, { loader }]) => !loader).map(([each]) => each);
  for (const path of await filesOf(pointersTo(patterns, root))) {
    const coordinates = await coordinatesIn(path, {
      dependencies: new Dependencies(),
      pluckConfig,
    });
    const found = hidden.find(({ coordinate }) => coordinates.has(coordinate));
    if (found === undefined) continue;
    const message = `The loader hides "${found.coordinate}", but codegen also reads "${displayPath(path)}" without the loader, and merges it back in. Take that file out of "schema". If it stands in the root "schema", move it to the outputs that need it.`;
    // Our plugin may have a filter of its own.
    const create = output.otherPlugins.length > 0 ? errorAt : warningAt;
    return [create('unfiltered-plugin', message, { file: displayPath(output.path) })];
  }
  return [];
}

/** If a file is broken, codegen says so. */
async function coordinatesIn(path: string, context: LoadContext): Promise<Set<string>> {
  // As a source of operations, a code file gives its templates and is never run.
  const kind = CODE_FILE.test(path) ? 'operations' : 'schema';
  try {
    const sources = await loadSources(pointersTo(path, process.cwd()), kind, context);
    return coordinatesOf(definitionsOf(sources));
  } catch (error) {
    if (error instanceof SdlkitError) return new Set();
    throw error;
  }
}
