// Which files are the schema.
import { readFileSync } from 'node:fs';
import { failure, groupBy } from '@sdlkit/core/internal';
import { CODE_FILE } from '@sdlkit/project';
import { queryFieldsOf } from './contents.ts';
import type { Contents } from './contents.ts';
import { findCopies, isSameSchema } from './copies.ts';
import type { WhyGenerated } from './generated.ts';
import { findMarks, hasMarks } from './marks.ts';
import { findClientSchemas, joinParts, splitConflicting } from './parts.ts';
import { exclusions, matching, schemaGlobs } from './patterns.ts';
import type { Repository } from './repository.ts';
import { isRemote, patternOf } from './tools.ts';
import type { Entry, Tool } from './tools.ts';

export interface Search {
  readonly repository: Repository;
  readonly tools: readonly Tool[];
  readonly whyGenerated: WhyGenerated;
}

export interface FoundSchema {
  readonly entries: readonly Entry[];
  /** Empty for a URL, and for a module that must be run. */
  readonly files: readonly Contents[];
  /** The tool whose config names it. */
  readonly tool?: Tool | undefined;
  /** The files with fields that only a client has, such as Relay's `schemaExtensions`. */
  readonly extensions?: readonly Contents[];
  /** The other files with types, each with the reason why it was not taken. */
  readonly passedOver: ReadonlyMap<string, string>;
}

const LOCAL_SERVER = /^https?:\/\/(?:localhost|127\.0\.0\.1|0\.0\.0\.0|\[::1\])[:/]/i;
const INTROSPECTION_FILE = /[\\/](?:graphql\.schema|schema|introspection)\.json$/;
const MAKES_SCHEMA =
  /^export (?:const schema\b[^=\n]*=|default)\s*(?:await )?(?:\w+\.toSchema|new GraphQLSchema|makeSchema|buildSchemaSync)\(/m;

/** Throws if there is none. */
export async function findSchema(search: Search): Promise<FoundSchema> {
  for (const tool of search.tools) {
    const named = await namedBy(tool, search);
    if (named) return (await sourceBehind(named, search)) ?? named;
  }
  const found = await scan(search);
  if (found.files.length > 0) return found;
  const module = findSchemaModule(search);
  if (module) return { ...found, entries: [search.repository.nameOf(module)] };
  throw noSchema(found, search);
}

/** A schema that the user has named. */
export async function schemaAt(
  entries: readonly Entry[],
  repository: Repository,
): Promise<FoundSchema> {
  const paths = await matching(
    entries.filter((each) => !isRemote(each)).map(patternOf),
    repository,
  );
  const files = (await repository.read(paths)).filter(({ hasTypes }) => hasTypes);
  return { entries, files, passedOver: new Map() };
}

/** Relay's operations may use the fields of its `schemaExtensions`, so `check` needs those too. */
export async function withRelayExtensions(
  schema: FoundSchema,
  repository: Repository,
  relay: Tool | undefined,
): Promise<FoundSchema> {
  const { files } = await schemaAt(relay?.extensions ?? [], repository);
  if (files.length === 0) return schema;
  const added = files.filter((file) => !schema.files.includes(file));
  const extended = { ...schema, extensions: files };
  if (added.length === 0) return extended;
  const entries = [...schema.entries, ...(await entriesFor(added, repository))];
  // Without its files the main schema is a module or a URL, which init does not try.
  return {
    ...extended,
    entries,
    files: schema.files.length > 0 ? [...schema.files, ...added] : [],
  };
}

/** Undefined if its files are not there, as when another step would generate them. */
async function namedBy(tool: Tool, search: Search): Promise<FoundSchema | undefined> {
  const { repository, whyGenerated } = search;
  if (tool.schema.some(isRemote)) return { ...(await schemaAt(tool.schema, repository)), tool };
  const patterns = tool.schema.map(patternOf);
  const paths = await matching(patterns, repository);
  const all = await repository.read(paths);
  const withTypes = all.filter(({ hasTypes }) => hasTypes);
  if (withTypes.length === 0 && !paths.some((path) => CODE_FILE.test(path))) return undefined;

  // A glob can match the tool's own output. A generated part that repeats nothing is needed.
  const written = withTypes.filter(({ path }) => !whyGenerated(path));
  const copies = withTypes.filter(
    (file) => !written.includes(file) && written.some((other) => isSameSchema(file, other)),
  );
  const files = withTypes.filter((file) => !copies.includes(file));
  const unwanted = all.filter((file) => !files.includes(file));
  // A pattern that matches nothing is fine for codegen, and an error for sdlkit.
  const entries: string[] = [];
  for (const pattern of patterns) {
    const isUseful = pattern.startsWith('!') || (await matching([pattern], repository)).length > 0;
    if (isUseful) entries.push(pattern);
  }
  entries.push(...exclusions(pathsOf(unwanted), pathsOf(files), repository));
  const passedOver = new Map(copies.map(({ path }) => [path, whyGenerated(path) as string]));
  return { entries, files, tool, passedOver };
}

/** A client's tool often names a copy of the schema, or a server whose source is here too. */
async function sourceBehind(named: FoundSchema, search: Search): Promise<FoundSchema | undefined> {
  const urls = named.entries.filter(isRemote).map(patternOf);
  const isGenerated = named.files.every(({ path }) => search.whyGenerated(path));
  const marksOf = ({ files }: FoundSchema): boolean =>
    hasMarks(findMarks(files.flatMap(({ definitions }) => definitions)));
  const mayBeCopy = isGenerated || (named.files.length === 1 && !marksOf(named));
  if (urls.length === 0 && (named.files.length === 0 || !mayBeCopy)) return undefined;

  const isOriginal = (files: readonly Contents[]): boolean =>
    urls.length > 0 ||
    files.some((file) => named.files.some((copy) => copy !== file && isSameSchema(file, copy)));
  const source = await scan(search, isOriginal);
  if (source.files.length === 0) {
    const module = isGenerated && urls.length === 0 ? findSchemaModule(search) : undefined;
    return module ? { ...source, entries: [search.repository.nameOf(module)] } : undefined;
  }
  const isBehind = urls.length > 0 ? urls.some((url) => LOCAL_SERVER.test(url)) : isGenerated;
  return isBehind || marksOf(source) ? source : undefined;
}

/** The largest schema that a person wrote. The files of one package are one schema, if they agree. */
async function scan(
  { repository, whyGenerated }: Search,
  isWanted: (files: readonly Contents[]) => boolean = () => true,
): Promise<FoundSchema> {
  const all = await repository.read(repository.candidates);
  const withTypes = all.filter(({ hasTypes }) => hasTypes);
  const passedOver = new Map<string, string>();
  for (const { path } of findClientSchemas(all)) passedOver.set(path, "it is a client's own state");
  for (const { path } of withTypes) {
    const isTest = repository.isTestOrExample(path);
    const reason = isTest ? 'it is a test or an example' : whyGenerated(path);
    if (reason) passedOver.set(path, reason);
  }
  const written = withTypes.filter(({ path }) => !passedOver.has(path));
  const schemas = [...groupBy(written, ({ path }) => repository.packageOf(path)).values()].flatMap(
    (files) => {
      const copies = findCopies(files);
      for (const { path } of copies) passedOver.set(path, 'it repeats other files');
      return splitConflicting(files.filter((file) => !copies.has(file)));
    },
  );
  const best = bestOf(schemas.filter(isWanted));
  const parts = best.length > 0 ? joinParts(best, schemas) : [];
  for (const { path } of schemas.filter((other) => !parts.includes(other)).flat()) {
    passedOver.set(path, 'it belongs to another schema');
  }
  const files = parts.flat();
  const clients = all.filter(
    ({ path, hasOperations }) => hasOperations && !repository.isTestOrExample(path),
  );
  const clientPackages = new Set(clients.map(({ path }) => repository.packageOf(path)));
  const extensions = parts
    .slice(1)
    .flat()
    .filter(({ path }) => clientPackages.has(repository.packageOf(path)));
  return { entries: await entriesFor(files, repository), files, extensions, passedOver };
}

/** A query root counts most, then marks, then size. */
function bestOf(schemas: readonly (readonly Contents[])[]): readonly Contents[] {
  const ranked = schemas.map((files) => ({
    files,
    root: Number(files.some((file) => queryFieldsOf(file).length > 0)),
    marks: Number(hasMarks(findMarks(files.flatMap(({ definitions }) => definitions)))),
    size: files.reduce((sum, { fields }) => sum + fields.size, 0),
  }));
  ranked.sort((a, b) => b.root - a.root || b.marks - a.marks || b.size - a.size);
  return ranked[0]?.files ?? [];
}

/** Globs, unless a plain list is shorter than they are with their exceptions. */
async function entriesFor(files: readonly Contents[], repository: Repository): Promise<string[]> {
  const wanted = pathsOf(files);
  const globs = schemaGlobs(wanted, repository);
  const matched = pathsOf(await repository.read(await matching(globs, repository)));
  const unwanted = matched.filter((path) => !wanted.includes(path));
  const entries = [...globs, ...exclusions(unwanted, wanted, repository)];
  return entries.length <= wanted.length ? entries : wanted.map((path) => repository.nameOf(path));
}

/** A code-first schema, as from Pothos or Nexus. Only running the module shows what it holds. */
function findSchemaModule({ repository, whyGenerated }: Search): string | undefined {
  return repository.files
    .filter((path) => CODE_FILE.test(path) && /schema|graphql/i.test(repository.nameOf(path)))
    .filter((path) => !repository.isTestOrExample(path))
    .find((path) => MAKES_SCHEMA.test(readFileSync(path, 'utf8')) && !whyGenerated(path));
}

function noSchema({ passedOver }: FoundSchema, { repository, tools }: Search): Error {
  const results = repository.files
    .filter((path) => INTROSPECTION_FILE.test(path))
    .map((path) => [path, 'it may be an introspection result, which has no marks'] as const);
  const lines = [
    'No schema was found. sdlkit looked under this folder, apart from what git ignores, for:',
    '  - the "schema" of a config of codegen, Relay or gqlgen',
    '  - types in .graphql, .graphqls and .gql files',
    '  - types in gql templates in code, and a module that exports a schema',
    ...tools.map(
      ({ config }) =>
        `${repository.nameOf(config)} names no schema that is there, or it must be run to tell.`,
    ),
    ...[...passedOver, ...results]
      .slice(0, 5)
      .map(([path, reason]) => `${repository.nameOf(path)} was passed over: ${reason}.`),
    'Name the files, a glob or a URL yourself, as in "sdlkit init api/schema.graphql".',
  ];
  return failure('no-schema', lines.join('\n'));
}

function pathsOf(files: readonly Contents[]): string[] {
  return files.map(({ path }) => path);
}
