// The filter of the audience `public`. It is tried on the schema, so that the first build holds no surprise.
import { compile, SdlkitError } from '@sdlkit/core';
import type { Compilation, Diagnostic, FilterOptions, Source } from '@sdlkit/core';
import { CODE_FILE, Dependencies, loadSources, pointersTo } from '@sdlkit/project';
import type { LoadedSource } from '@sdlkit/project';
import type { Contents } from './contents.ts';
import type { FoundDocuments } from './documents.ts';
import { declarationOf, findMarks, hasMarks } from './marks.ts';
import type { Marks } from './marks.ts';
import type { FoundSchema } from './schema.ts';
import { isRemote } from './tools.ts';

export interface Audience {
  readonly marks: Marks;
  readonly filter: FilterOptions;
  /** SDL for the config's `schema`, so that an undeclared mark gives no warning. */
  readonly declarations: readonly string[];
  /** The schema comes from a server's answer, which does not say where a mark is. */
  readonly isIntrospection: boolean;
  /** The files with operations that need what the filter hides. */
  readonly internalFiles: readonly Contents[];
  /** What `build` and `check --documents` will report. */
  readonly problems: readonly Diagnostic[];
  /** The sources give warnings even with no filter. */
  readonly hasOwnWarnings: boolean;
}

/** `canDeclare` is false if a config lists the schema already. */
export async function planAudience(
  schema: FoundSchema,
  documents: FoundDocuments,
  canDeclare: boolean,
): Promise<Audience> {
  const marks = findMarks(schema.files.flatMap(({ definitions }) => definitions));
  const isIntrospection =
    schema.entries.some(isRemote) || schema.files.some(({ path }) => path.endsWith('.json'));
  const declarations = canDeclare ? marks.undeclared.map(declarationOf) : [];
  const untried = {
    marks,
    declarations,
    filter: isIntrospection && !hasMarks(marks) ? {} : filterFor(marks),
    isIntrospection,
    internalFiles: [],
    problems: [],
    hasOwnWarnings: false,
  };
  // Trying these would mean a request to a server, or running the project's code.
  if (schema.files.length === 0 || schema.entries.some(isRemote)) return untried;
  try {
    const declared = declarations.map((body) => ({ name: body, body }));
    const sources = [...(await load(schema.files)), ...declared];
    return { ...untried, ...tryFilter(sources, untried.filter, documents.files) };
  } catch (error) {
    if (!(error instanceof SdlkitError)) throw error;
    return { ...untried, problems: error.diagnostics };
  }
}

function filterFor(marks: Marks): FilterOptions {
  const { exclude, include, declared = 'internal', isFederated } = marks;
  const preset = isFederated ? ({ preset: 'federation' } as const) : {};
  // With this, the first mark hides its field even if nobody thinks of the config.
  if (!hasMarks(marks)) return { ...preset, exclude: [`@${declared}`], unmatched: 'ignore' };
  return {
    ...preset,
    ...(include.length > 0 && { include }),
    ...(exclude.length > 0 && { exclude }),
  };
}

async function load(files: readonly Contents[]): Promise<LoadedSource[]> {
  const code = files.filter(({ path }) => CODE_FILE.test(path));
  const paths = files.filter((file) => !code.includes(file)).map(({ path }) => path);
  const context = { dependencies: new Dependencies() };
  const texts = await loadSources(pointersTo(paths, process.cwd()), 'schema', context);
  return [...texts, ...code.flatMap(({ sources }) => sources)];
}

function tryFilter(
  sources: readonly Source[],
  first: FilterOptions,
  documents: readonly Contents[],
): Partial<Audience> {
  const whole = compile(sources, first.preset ? { filter: { preset: first.preset } } : {});
  if (whole.diagnostics.some(isError)) return { problems: whole.diagnostics.filter(isError) };
  const operations = problemsOf(documents, whole);

  let filter = first;
  let filtered = compile(sources, { filter });
  if (filtered.diagnostics.some(({ code }) => code === 'wrappers-remain')) {
    filter = { ...filter, wrappers: 'remove' };
    filtered = compile(sources, { filter });
  }
  const hidesSome = filter.unmatched === undefined && !filtered.diagnostics.some(isError);
  const remaining = new Set(filtered.diagnostics.map(keyOf));
  const own = [...whole.diagnostics.filter((each) => remaining.has(keyOf(each))), ...operations];
  return {
    filter,
    internalFiles: hidesSome ? findInternalFiles(documents, filtered, operations) : [],
    problems: [...filtered.diagnostics, ...operations],
    hasOwnWarnings: !own.every(isError),
  };
}

/** A file that spreads a fragment of such a file is internal too, so this runs until nothing changes. */
function findInternalFiles(
  documents: readonly Contents[],
  filtered: Compilation,
  known: readonly Diagnostic[],
): Contents[] {
  const placeOf = ({ file, line, column }: Diagnostic): string => `${file}:${line}:${column}`;
  const knownPlaces = new Set(known.map(placeOf));
  let rest = documents;
  for (;;) {
    const caused = problemsOf(rest, filtered).filter((each) => !knownPlaces.has(placeOf(each)));
    const names = new Set(caused.map(({ file }) => file));
    const next = rest.filter(({ sources }) => !sources.some(({ name }) => names.has(name)));
    if (next.length === rest.length) return documents.filter((file) => !rest.includes(file));
    rest = next;
  }
}

function problemsOf(documents: readonly Contents[], schema: Compilation): Diagnostic[] {
  if (documents.length === 0) return [];
  return schema.validateOperations(documents.flatMap(({ sources }) => sources));
}

function keyOf({ code, message }: Diagnostic): string {
  return `${code} ${message}`;
}

function isError({ severity }: Diagnostic): boolean {
  return severity === 'error';
}
