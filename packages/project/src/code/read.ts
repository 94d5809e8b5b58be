import { SdlkitError } from '@sdlkit/core';
import type { Diagnostic } from '@sdlkit/core';
import { escalate, parseSource, warningAt } from '@sdlkit/core/internal';
import { displayPath, readText } from '../files/read.ts';
import { noticeSource } from '../sources/source.ts';
import type { LoadedSource, LoadedText } from '../sources/source.ts';
import { Constants } from './constants.ts';
import type { CodeContext } from './constants.ts';
import type { CodeFile } from './file.ts';
import { followFragments } from './fragment-imports.ts';
import { ModuleRunner } from './run/runner.ts';
import { findSchemaExport, mayExportSchema, SCHEMA_EXPORTS } from './schema-export.ts';
import type { SchemaExport } from './schema-export.ts';
import { mayHoldGraphQL } from './tags.ts';
import { TemplateReader } from './templates.ts';
import { idOf } from './values.ts';

export interface ReadContext extends CodeContext {
  /** The files that were named one by one, and not through a glob. */
  readonly named: ReadonlySet<string>;
}

interface Readers {
  readonly context: ReadContext;
  readonly constants: Constants;
  readonly templates: TemplateReader;
  readonly runner: ModuleRunner;
}

/** The GraphQL of code files, with each template on its true line. */
export async function readCode(
  paths: readonly string[],
  kind: 'schema' | 'operations',
  context: ReadContext,
): Promise<LoadedSource[]> {
  const constants = new Constants(context);
  const templates = new TemplateReader(constants, kind);
  const runner = new ModuleRunner(context.dependencies);
  const readFile = kind === 'schema' ? readSchema : readOperations;
  const sources = new Set<LoadedSource>();
  try {
    for (const [index, path] of paths.entries()) {
      context.onProgress?.(index + 1, paths.length);
      const found = await readFile(path, { context, constants, templates, runner });
      for (const source of found) sources.add(source);
    }
  } finally {
    await runner.close();
  }
  const imported = kind === 'operations' ? await followFragments(templates, constants) : [];
  for (const source of imported) sources.add(source);
  const parts = templates.parts();
  const whole = [...sources].filter((source) => !parts.has(source));
  return kind === 'operations' ? whole.map(orFragmentStubs) : whole;
}

/** A file of operations is never run. One that cannot be read does not stop the others. */
async function readOperations(path: string, readers: Readers): Promise<LoadedSource[]> {
  const { constants, templates } = readers;
  const tags = constants.tagsFor(path);
  try {
    const { text } = readText(path);
    if (!mayHoldGraphQL(text, tags)) return [];
    const file = await constants.open(path, { text });
    const sources = await templates.read(file.templates);
    return [...sources, ...unreadIn(file)];
  } catch (error) {
    if (!isReadError(error)) throw error;
    return [noticeSource(path, error.diagnostics)];
  }
}

/** A schema file is run only if its syntax exports a schema, and its templates do not tell it all. */
async function readSchema(path: string, readers: Readers): Promise<LoadedSource[]> {
  const { context, constants } = readers;
  const isNamed = context.named.has(path);
  const { text } = readText(path);
  let sources: LoadedSource[] = [];
  if (mayHoldGraphQL(text, constants.tagsFor(path)) || mayExportSchema(text)) {
    const file = await constants.open(path, { text, needsExports: true });
    // A saved introspection result exports `data`. In a glob, so may any other file.
    const names =
      isNamed && file.templates.length === 0 ? [...SCHEMA_EXPORTS, 'data'] : SCHEMA_EXPORTS;
    sources = await readSchemaFile(
      path,
      file,
      await findSchemaExport(file, names, constants),
      readers,
    );
  }
  if (sources.length > 0 || !isNamed) return sources;
  const message =
    'This file has no GraphQL template, and exports no schema as "default", "schema" or "typeDefs".';
  return [noticeSource(path, [warningAt('empty-source', message, { file: displayPath(path) })])];
}

async function readSchemaFile(
  path: string,
  file: CodeFile,
  exported: SchemaExport | undefined,
  { templates, runner }: Readers,
): Promise<LoadedSource[]> {
  if (file.templates.length === 0) return exported ? runner.run(path) : unreadIn(file);

  let sources: LoadedText[];
  try {
    sources = await templates.read([...file.templates, ...(exported?.templates ?? [])]);
    // Where a gap breaks the syntax, the gap is the error to show.
    const gaps = sources.filter(isBrokenByGap).flatMap(({ diagnostics = [] }) => diagnostics);
    if (gaps.length > 0) throw new SdlkitError(escalate(gaps, { failOnWarnings: true }));
  } catch (error) {
    if (exported && isReadError(error)) return runInstead(path, runner, error);
    throw error;
  }
  if (exported && isOnlyInput(file, exported, sources)) {
    const result = await runner.run(path);
    if (result.length > 0) return result;
  }
  const warnings = exported?.hasUnknownPart
    ? [noticeSource(path, [partlyRead(file, exported)])]
    : [];
  return [...sources, ...unreadIn(file), ...warnings];
}

/** If running fails too, both causes are shown. */
async function runInstead(
  path: string,
  runner: ModuleRunner,
  unreadable: SdlkitError,
): Promise<LoadedSource[]> {
  const result = await runner.run(path).catch((error: unknown) => {
    if (!(error instanceof SdlkitError)) throw error;
    throw new SdlkitError([...unreadable.diagnostics, ...error.diagnostics]);
  });
  if (result.length === 0) throw unreadable;
  return result;
}

/** A string without a plain tag is often only one of the things that the export is made from. */
function isOnlyInput(file: CodeFile, exported: SchemaExport, sources: LoadedText[]): boolean {
  if (file.templates.some(({ mark }) => mark === 'tag')) return false;
  if (exported.hasUnknownPart || sources.some(({ incomplete }) => incomplete)) return true;
  if (exported.name === 'typeDefs') return false;
  const used = new Set(exported.templates.map(idOf));
  return exported.isComputed || !file.templates.every((template) => used.has(idOf(template)));
}

function partlyRead({ name }: CodeFile, exported: SchemaExport): Diagnostic {
  const message = `The export "${exported.name}" may hold more GraphQL than the templates that sdlkit found. That part is left out, with any field or directive in it. Name its files too, or name a module that only exports the finished schema.`;
  return warningAt('unread-graphql', message, { file: name });
}

function unreadIn({ path, unread }: CodeFile): LoadedText[] {
  return unread.length > 0 ? [{ ...noticeSource(path, unread), incomplete: true }] : [];
}

function isBrokenByGap(source: LoadedText): boolean {
  try {
    if (source.incomplete) void parseSource(source).document;
    return false;
  } catch {
    return true;
  }
}

/** Of operations that a gap breaks, only the names of the fragments stay, because others spread them. */
function orFragmentStubs(source: LoadedSource): LoadedSource {
  if (!('body' in source) || !isBrokenByGap(source)) return source;
  const heads = source.body.match(/\bfragment\s+\w+\s+on\s+\w+(?=\s*[{@])/g) ?? [];
  return { ...source, body: heads.map((head) => `${head} { __typename }`).join(' ') };
}

function isReadError(error: unknown): error is SdlkitError {
  return error instanceof SdlkitError && error.diagnostics[0]?.code !== 'too-large';
}
