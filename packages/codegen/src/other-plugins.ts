// Our plugin filters only what it writes itself. Other plugins get the filtered schema only from our
// loader, so without the loader an `audience` on their output hides nothing.

import type { Diagnostic } from '@sdlkit/core';
import { errorAt, warningAt } from '@sdlkit/core/internal';
import { displayPath, filesOf, PathSet, pointersTo } from '@sdlkit/project';
import type { Settings } from '@sdlkit/project';
import type { CodegenRun } from './config-file.ts';
import { isOurs, outputsOf, recordOf } from './outputs.ts';
import type { CodegenOutput } from './outputs.ts';
import { settingsOf } from './plugin-options.ts';

/** An output of our plugin whose schema has not come from our loader. */
interface PlainOutput {
  readonly output: CodegenOutput;
  readonly settings: Settings;
}

/** An error for each such output that names an audience, and a warning for each that inherits one. */
export async function findUnfilteredOutputs(
  run: CodegenRun,
  current?: PlainOutput,
): Promise<Diagnostic[]> {
  const found: Diagnostic[] = [];
  for (const output of outputsOf(run.config, run.root)) {
    const audience = audienceOf(output, run);
    if (audience === undefined || output.otherPlugins.length === 0) continue;
    if (await getsHiddenParts(output, audience, run)) {
      found.push(describe(output, audience, output.options.audience ? errorAt : warningAt));
    }
  }
  // The audience may also come from `outputs`, or from a config that we cannot read.
  if (current === undefined || audienceOf(current.output, run) !== undefined) return found;
  const { output, settings } = current;
  const hasOthers = output.otherPlugins.length > 0;
  if (settings.audience === undefined || !hasOthers || !hidesSomething(settings)) return found;
  return [...found, describe(output, settings.audience, errorAt)];
}

async function getsHiddenParts(
  output: CodegenOutput,
  audience: string,
  run: CodegenRun,
): Promise<boolean> {
  const ours = [...output.schema].filter(([, { loader }]) => isOurs(loader));
  const others = [...output.schema].filter(([, { loader }]) => !isOurs(loader));
  const loaded = await filesOf(
    pointersTo(
      ours.map(([pattern]) => pattern),
      run.root,
    ),
  );
  const plain = await filesOf(
    pointersTo(
      others.map(([pattern]) => pattern),
      run.root,
    ),
  );
  const settings = await settingsOf(output, run, [...loaded, ...plain]);
  if (!hidesSomething(settings)) return false;

  const written = outputsOf(run.config, run.root).filter(
    (each) => each.otherPlugins.length === 0 && audienceOf(each, run) === audience,
  );
  const generated = new PathSet(written.map(({ path }) => path));
  const sources = plain.filter(
    (path) => !generated.has(path) && settings.productAt(path)?.audience !== audience,
  );
  // The root's audience is only a default, so the loader of an output may have another.
  const isInherited = output.options.audience === undefined;
  const hasLoader = ours.some(
    ([, { sdlkit }]) => isInherited || recordOf(sdlkit).audience === audience,
  );
  if (!hasLoader) return plain.length === 0 || sources.length > 0;

  // Beside the loader, codegen may read a client's own types, but no file of the server's schema.
  const server = new PathSet([...loaded, ...(await filesOf(settings.schema))]);
  return sources.some((path) => server.has(path));
}

function describe(
  { path, otherPlugins }: CodegenOutput,
  audience: string,
  create: typeof errorAt,
): Diagnostic {
  const message = `The audience "${audience}" does not reach ${otherPlugins.join(' and ')}, so this output is made from the unfiltered schema. Set its "schema" to filteredSchema(patterns, { audience: '${audience}' }) from "sdlkit/codegen", or in YAML use "loader: sdlkit/codegen-loader".`;
  return create('unfiltered-plugin', message, { file: displayPath(path) });
}

/** An audience that sees everything needs no loader. */
function hidesSomething({ options }: Settings): boolean {
  return Boolean(options.filter ?? options.transforms) || options.descriptions === false;
}

function audienceOf({ options }: CodegenOutput, { config }: CodegenRun): string | undefined {
  const { audience } = { ...recordOf(config?.config), ...options };
  return typeof audience === 'string' ? audience : undefined;
}
