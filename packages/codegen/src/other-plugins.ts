// Our plugin filters only what it writes itself. Other plugins get the filtered schema only from our
// loader, so without the loader an `audience` on their output hides nothing.

import type { BuildOptions, Diagnostic } from '@sdlkit/core';
import { errorAt, warningAt } from '@sdlkit/core/internal';
import { displayPath, filesOf, PathSet, pointersTo } from '@sdlkit/project';
import type { ProjectOptions, Settings } from '@sdlkit/project';
import type { CodegenRun } from './config-file.ts';
import { isOurs, outputsOf, recordOf } from './outputs.ts';
import type { CodegenOutput } from './outputs.ts';
import { settingsOf } from './plugin-options.ts';

/** An error for each such output that names an audience, and a warning for each that inherits one. */
export async function findUnfilteredOutputs(run: CodegenRun): Promise<Diagnostic[]> {
  const found: Diagnostic[] = [];
  for (const output of outputsOf(run.config, run.root)) {
    const audience = audienceOf(output, run);
    if (audience === undefined || output.otherPlugins.length === 0) continue;
    if (await getsHiddenParts(output, audience, run)) {
      found.push(describe(output, audience, output.options.audience ? errorAt : warningAt));
    }
  }
  return found;
}

/** For our plugin without our loader, where codegen's config names no audience or cannot be read. */
export function findUnfilteredNeighbours(
  output: CodegenOutput,
  settings: Settings,
  run: CodegenRun,
): Diagnostic[] {
  if (output.otherPlugins.length === 0 || audienceOf(output, run) !== undefined) return [];
  const { audience, options } = settings;
  if (audience !== undefined) {
    return hidesSomething(options) ? [describe(output, audience, errorAt)] : [];
  }
  const selects = options.filter?.exclude?.length || options.filter?.include;
  return selects ? [describe(output, undefined, warningAt)] : [];
}

async function getsHiddenParts(
  output: CodegenOutput,
  audience: string,
  run: CodegenRun,
): Promise<boolean> {
  const patterns = [...output.schema.keys()];
  const ours = patterns.filter((each) => isOurs(output.schema.get(each)?.loader));
  const others = patterns.filter((each) => !ours.includes(each));
  const loaded = await filesOf(pointersTo(ours, run.root));
  const plain = await filesOf(pointersTo(others, run.root));
  const settings = await settingsOf(output, run, [...loaded, ...plain]);
  if (!hidesSomething(settings.options)) return false;

  const written = outputsOf(run.config, run.root).filter(
    (each) => each.otherPlugins.length === 0 && audienceOf(each, run) === audience,
  );
  const generated = new PathSet(written.map(({ path }) => path));
  const unfiltered = plain.filter(
    (path) => !generated.has(path) && settings.productAt(path)?.audience !== audience,
  );
  // The root's audience is only a default, so the loader of an output may have another.
  const isInherited = output.options.audience === undefined;
  const audiences = ours.map((each) => recordOf(output.schema.get(each)?.sdlkit).audience);
  const hasLoader = isInherited ? ours.length > 0 : audiences.includes(audience);
  if (!hasLoader) return ours.length > 0 || plain.length === 0 || unfiltered.length > 0;

  // Beside the loader, codegen may read a client's own types, but no file of the server's schema.
  const server = new PathSet([...loaded, ...(await filesOf(settings.schema))]);
  return unfiltered.some((path) => server.has(path));
}

function describe(
  { path, otherPlugins }: CodegenOutput,
  audience: string | undefined,
  create: typeof errorAt,
): Diagnostic {
  const subject = audience === undefined ? 'The filter' : `The audience "${audience}"`;
  const options = audience === undefined ? 'filter' : `audience: '${audience}'`;
  const message = `${subject} does not reach ${otherPlugins.join(' and ')}, so this output is made from the unfiltered schema. Set its "schema" to filteredSchema(patterns, { ${options} }) from "sdlkit/codegen", or in YAML use "loader: sdlkit/codegen-loader".`;
  return create('unfiltered-plugin', message, { file: displayPath(path) });
}

/** An audience that sees everything needs no loader. */
export function hidesSomething(options: ProjectOptions | BuildOptions): boolean {
  return Boolean(options.filter ?? options.transforms) || options.descriptions === false;
}

function audienceOf({ options }: CodegenOutput, { config }: CodegenRun): string | undefined {
  const { audience } = { ...recordOf(config?.config), ...options };
  return typeof audience === 'string' ? audience : undefined;
}
