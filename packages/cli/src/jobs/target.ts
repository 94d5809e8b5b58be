import { resolve } from 'node:path';
import type { BuildOptions, Compilation, Diagnostic } from '@sdlkit/core';
import { failure, warningAt } from '@sdlkit/core/internal';
import {
  assertMayWrite,
  displayPath,
  filesOf,
  isMatchedBy,
  isSameFile,
  isUrl,
  PathSet,
  readText,
  statOf,
} from '@sdlkit/project';
import type { Settings } from '@sdlkit/project';
import type { Inputs } from '../inputs.ts';

interface Build {
  readonly inputs: Inputs;
  readonly settings: Settings;
  readonly options: BuildOptions;
  readonly result: Compilation;
  readonly text: string;
}

/** Throws if writing the target would destroy a person's work. */
export async function assertMayReplace(target: string, build: Build): Promise<void> {
  const { inputs, settings, options, result, text } = build;
  const isListed = settings.productAt(target) !== undefined;
  const mayBeSource = !isListed && statOf(target)?.isFile() === true;
  const isInConfigSchema = mayBeSource && (await isMatchedBy(settings.schema, target));
  const isAmongSources =
    (isInConfigSchema && (await readsConfigSchema(inputs, settings))) ||
    (mayBeSource && (await isMatchedBy(inputs.pointers, target))) ||
    (mayBeSource && (await isMatchedBy(settings.documents, target)));

  const {
    files: sources,
    context: { dependencies },
  } = inputs;
  await assertMayWrite(target, {
    sources,
    options,
    result,
    text,
    dependencies,
    isListed,
    isAmongSources,
    isInConfigSchema,
  });
  if (inputs.piped && statOf(target)?.isFile()) assertNotPipedIn(target, inputs.piped, text);
}

/** An output that the config's `schema` matches becomes a source of every other build. */
export async function warningsAbout(
  target: string,
  inputs: Inputs,
  settings: Settings,
): Promise<Diagnostic[]> {
  if (settings.productAt(target) || !(await isMatchedBy(settings.schema, target))) return [];
  // A file that `schema` names, or that is pulled from a server, is meant to be a source.
  const isNamed = settings.schema.some(({ cwd, pattern }) =>
    isSameFile(resolve(cwd, pattern), target),
  );
  const isPulled = inputs.pointers.length > 0 && inputs.pointers.every(isUrl);
  if (isNamed || isPulled) return [];
  const message = `The config's "schema" matches this output, so a build for another audience will read it as a source. List it in "outputs", or write it elsewhere.`;
  return [warningAt('output-among-sources', message, { file: displayPath(target) })];
}

async function readsConfigSchema({ paths }: Inputs, { schema }: Settings): Promise<boolean> {
  const own = new PathSet(paths);
  return (await filesOf(schema)).some((path) => own.has(path));
}

/** `cat a.graphql | sdlkit build - -o a.graphql` gives no path, but the text is there. */
function assertNotPipedIn(target: string, piped: string, text: string): void {
  const old = readText(target).text.trim();
  if (old === '' || old === text.trim() || !piped.includes(old)) return;
  // Tidy input is its own output. When such a schema grows at one end, it holds its earlier output.
  if (text.includes(old) && /^type Query\b/m.test(old)) return;
  throw failure(
    'output-is-input',
    'The text of this file came in on stdin, and would be lost. Write to another file. If it is an earlier output, delete it first.',
    { file: displayPath(target) },
  );
}
