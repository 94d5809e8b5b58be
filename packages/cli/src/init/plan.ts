// All that init finds out, before it asks or writes.
import { dirname, join } from 'node:path';
import { SdlkitError } from '@sdlkit/core';
import { failure } from '@sdlkit/core/internal';
import { CODE_FILE, statOf } from '@sdlkit/project';
import { planAudience } from './audience.ts';
import type { Audience } from './audience.ts';
import { documentsAt, findDocuments } from './documents.ts';
import type { FoundDocuments } from './documents.ts';
import { findExisting } from './existing.ts';
import type { ExistingConfig } from './existing.ts';
import { detectGenerated } from './generated.ts';
import { coveredByEntries, matching } from './patterns.ts';
import { Repository } from './repository.ts';
import { findSchema, schemaAt, withRelayExtensions } from './schema.ts';
import type { FoundSchema, Search } from './schema.ts';
import { findTools, isRemote } from './tools.ts';

export interface Plan extends Search {
  readonly existing: ExistingConfig | undefined;
  readonly schema: FoundSchema;
  readonly documents: FoundDocuments;
  readonly audience: Audience;
  /** The public schema's file, from the working folder. */
  readonly output: string;
}

const OUTPUTS = ['public.graphql', 'public-schema.graphql', 'sdlkit/public.graphql'];

/** `named` are the sources that the user gave, if any. */
export async function makePlan(root: string, named: readonly string[]): Promise<Plan> {
  const repository = new Repository(root);
  const existing = await findExisting(repository);
  // What is added to a config must have its paths from the config's folder.
  if (existing && dirname(existing.path) !== root) return makePlan(dirname(existing.path), []);
  const tools = await findTools(repository);
  const search = { repository, tools, whyGenerated: detectGenerated(repository, tools) };

  const schema = await chooseSchema(named, existing, search);
  const documents = existing?.documents.length
    ? await documentsAt(existing.documents, repository)
    : await findDocuments(schema, search);
  const audience = await planAudience(schema, documents, !existing?.schema.length);
  const output = await chooseOutput(schema, search);
  return { ...search, existing, schema, documents, audience, output };
}

async function chooseSchema(
  named: readonly string[],
  existing: ExistingConfig | undefined,
  search: Search,
): Promise<FoundSchema> {
  if (existing?.schema.length) return schemaAt(existing.schema, search.repository);
  if (named.length > 0) return namedSchema(named, search.repository);
  try {
    const schema = await findSchema(search);
    const relay = [schema.tool, ...search.tools].find((tool) => tool?.name === 'relay');
    // Another tool's schema may be for another API than Relay's.
    const isRelays = schema.tool === undefined || schema.tool === relay;
    return isRelays ? await withRelayExtensions(schema, search.repository, relay) : schema;
  } catch (error) {
    // The config may name a schema. What keeps it from loading is then the thing to report.
    throw existing?.problems.length ? new SdlkitError([...existing.problems]) : error;
  }
}

async function namedSchema(named: readonly string[], repository: Repository): Promise<FoundSchema> {
  const paths: string[] = [];
  for (const pattern of named.filter((each) => !isRemote(each) && !each.startsWith('!'))) {
    const found = await matching([pattern], repository);
    if (found.length === 0) {
      throw failure('no-match', `No file matches "${pattern}". Check the path.`);
    }
    paths.push(...found);
  }
  const schema = await schemaAt(named, repository);
  const mayHoldMore = named.some(isRemote) || paths.some((path) => CODE_FILE.test(path));
  if (schema.files.length > 0 || mayHoldMore) return schema;
  throw failure('no-schema', 'These sources define no types. Name the files of the schema.');
}

/** A new file that can be committed, and that no tool would take for a part of the schema. */
async function chooseOutput(schema: FoundSchema, { repository, tools }: Search): Promise<string> {
  const entries = [...schema.entries, ...tools.flatMap((tool) => tool.schema)];
  const isSource = await coveredByEntries(entries, repository);
  const pathOf = (name: string): string => join(repository.root, name);
  const free = OUTPUTS.filter((name) => !statOf(pathOf(name)));
  for (let number = 2; free.length === 0; number++) {
    const name = `public-${number}.graphql`;
    if (!statOf(pathOf(name))) free.push(name);
  }
  const isFit = (name: string): boolean =>
    !isSource(pathOf(name)) && !repository.isIgnored(pathOf(name));
  return free.find(isFit) ?? (free[0] as string);
}
