// Which files hold the operations that are sent to the schema.
import { extname, resolve } from 'node:path';
import { groupBy } from '@sdlkit/core/internal';
import { CODE_FILE, coveredBy, GRAPHQL_FILE, pointersTo } from '@sdlkit/project';
import { Kind } from 'graphql';
import type { DefinitionNode } from 'graphql';
import type { Contents } from './contents.ts';
import { documentGlobs, exclusions, matching } from './patterns.ts';
import type { Repository } from './repository.ts';
import type { FoundSchema, Search } from './schema.ts';
import { isRemote, patternOf } from './tools.ts';

export interface FoundDocuments {
  /** Without operations, these say where the first ones are expected. They can be empty. */
  readonly patterns: readonly string[];
  readonly files: readonly Contents[];
}

export async function findDocuments(schema: FoundSchema, search: Search): Promise<FoundDocuments> {
  const { repository, tools, whyGenerated } = search;
  for (const tool of schema.tool ? [schema.tool, ...tools] : tools) {
    const { files } = await documentsAt(tool.documents, repository);
    const written = files.filter(({ path }) => !whyGenerated(path));
    const fits = tool === schema.tool || areFor(schema, written);
    if (written.length > 0 && fits) return narrow(tool.documents, written, schema, search);
  }

  const candidates = repository.candidates.filter((path) => !repository.isTestOrExample(path));
  const written = (await repository.read(candidates)).filter(
    (file) => file.hasOperations && !schema.files.includes(file) && !whyGenerated(file.path),
  );
  const packages = [...groupBy(written, ({ path }) => repository.packageOf(path)).values()];
  const files = packages.filter((each) => areFor(schema, each)).flat();
  const paths = files.map(({ path }) => path);
  const globs =
    paths.length > 0 ? documentGlobs(paths, repository) : await globsForFirst(schema, repository);
  return narrow(globs, files, schema, search);
}

/** `check --documents` needs a glob that matches a file. These match the schema, which it passes over. */
async function globsForFirst({ entries }: FoundSchema, repository: Repository): Promise<string[]> {
  const paths = await matching(
    entries.filter((each) => !isRemote(each)).map(patternOf),
    repository,
  );
  const own = paths.filter((path) => repository.files.includes(path));
  const text = own.find((path) => GRAPHQL_FILE.test(path));
  if (text) return [`**/*${extname(text)}`];
  return documentGlobs(
    own.filter((path) => CODE_FILE.test(path)),
    repository,
  );
}

export async function documentsAt(
  patterns: readonly string[],
  repository: Repository,
): Promise<FoundDocuments> {
  const all = await repository.read(await matching(patterns, repository));
  return { patterns, files: all.filter(({ hasOperations }) => hasOperations) };
}

/** Leaves out of the globs all other operations, and what a tool is yet to generate. */
async function narrow(
  globs: readonly string[],
  files: readonly Contents[],
  schema: FoundSchema,
  { repository, tools }: Search,
): Promise<FoundDocuments> {
  if (globs.length === 0) return { patterns: [], files };
  const wanted = new Set(files.map(({ path }) => path));
  const covers = (patterns: readonly string[]): Promise<(path: string) => boolean> =>
    coveredBy(pointersTo(patterns, repository.root));
  const isMatched = await covers(globs.filter((glob) => !glob.startsWith('!')));
  const patterns = [...globs];
  for (const output of new Set(tools.flatMap(({ outputs }) => outputs))) {
    const isFile = CODE_FILE.test(output) || GRAPHQL_FILE.test(output);
    const isOutput = await covers([output]);
    const isInTheWay = isFile && isMatched(resolve(repository.root, output));
    if (isInTheWay && ![...wanted].some(isOutput)) patterns.push(`!${output}`);
  }
  const matched = (await documentsAt(patterns, repository)).files.map(({ path }) => path);
  const unwanted = matched.filter((path) => !wanted.has(path));
  // Without operations, the globs must go on matching the schema.
  const kept = files.length > 0 ? [...wanted] : schema.files.map(({ path }) => path);
  return {
    patterns: [...new Set([...patterns, ...exclusions(unwanted, kept, repository)])],
    files,
  };
}

/** A repository may call other APIs too. Most of the first fields must be fields of this schema. */
function areFor({ files }: FoundSchema, documents: readonly Contents[]): boolean {
  if (files.length === 0) return true;
  const coordinates = files.flatMap(({ fields }) => [...fields]);
  const known = new Set(coordinates.map((coordinate) => coordinate.split('.')[1]));
  const asked = documents.flatMap(({ definitions }) => definitions.flatMap(firstFieldsOf));
  return asked.filter((name) => known.has(name)).length * 2 >= asked.length;
}

function firstFieldsOf(node: DefinitionNode): string[] {
  if (node.kind !== Kind.OPERATION_DEFINITION) return [];
  return node.selectionSet.selections
    .flatMap((selection) => (selection.kind === Kind.FIELD ? selection.name.value : []))
    .filter((name) => !name.startsWith('__'));
}
