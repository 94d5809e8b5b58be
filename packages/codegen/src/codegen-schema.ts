// codegen gives a plugin a schema that is merged, sorted and stripped of comments. The files have all
// of that, but a preset, a loader or an option may have changed the schema since they were read.

import { isAbsolute } from 'node:path';
import { compile, SdlkitError } from '@sdlkit/core';
import type { Diagnostic, Source } from '@sdlkit/core';
import { errorAt, identityOf, isSystem } from '@sdlkit/core/internal';
import type { SystemDefinition } from '@sdlkit/core/internal';
import { displayPath, GRAPHQL_FILE, loadSources, pointersTo } from '@sdlkit/project';
import type { LoadContext } from '@sdlkit/project';
import { Kind } from 'graphql';
import type { GraphQLSchema } from 'graphql';
import { introspectedSource } from './introspected.ts';
import { isOurs } from './outputs.ts';
import type { CodegenOutput } from './outputs.ts';
import { defineRoots } from './roots.ts';
import { coordinatesOf, isSameSchema } from './same-schema.ts';
import { isFederationSpec, isSubgraph } from './schema-ast.ts';
import type { SchemaAstOptions } from './schema-ast.ts';
import {
  codegenSources,
  definitionsOf,
  documentOf,
  pathOf,
  treeOf,
  unreadSource,
} from './sources.ts';
import type { CodegenSource } from './sources.ts';

export interface CodegenSchema {
  /** The schema, as text where that says the same. */
  readonly sources: readonly Source[];
  /** The sources as they were written, if they are not `sources`. */
  readonly written?: readonly Source[] | undefined;
  /** Whether it is exactly what was loaded. */
  readonly isAsLoaded?: boolean;
  /** Since it was read, it has both lost and gained names. */
  readonly mayBeRenamed?: boolean;
  readonly errors?: readonly Diagnostic[];
}

interface Reading {
  readonly context: LoadContext;
  readonly options: SchemaAstOptions;
  readonly output: CodegenOutput;
  /** Whether a glob has taken this earlier output for a source. */
  isOutput(path: string): boolean;
}

export async function readSchema(schema: GraphQLSchema, reading: Reading): Promise<CodegenSchema> {
  const all = codegenSources(schema);
  const origin = introspectedSource(schema, all, [...reading.output.schema.keys()]);
  const asObject = [{ name: origin ?? 'schema', schema, introspected: origin !== undefined }];
  if (all.length === 0) return { sources: asObject };

  const merged = compile(asObject).document().definitions.filter(isSystem);
  const outputs = all.filter((each) => !each.sdlkit && reading.isOutput(pathOf(each) ?? ''));
  const inputs = all.filter((each) => !outputs.includes(each));
  const files = await readFiles(inputs.filter(isSdlFile), merged, reading);
  const others = inputs.filter((each) => !isSdlFile(each));
  const sources = [...files, ...others.flatMap((each) => each.sdlkit?.sources ?? treeOf(each))];
  const written = [
    ...files,
    ...others.flatMap<Source>((each) => each.sdlkit?.written ?? treeOf(each)),
  ];

  const own = definitionsOf([...files, ...others.flatMap(treeOf)]);
  const read = [...own, ...definitionsOf(outputs.flatMap(treeOf))];
  const prefersSources = outputs.length > 0 || others.every(({ sdlkit }) => sdlkit);
  const ignoresDescriptions = reading.options.commentDescriptions === true;
  if (prefersSources && isSameSchema(read, merged, { ignoresDescriptions })) {
    const added = addedTo(read, merged, reading.options);
    // Composition gives a subgraph the roots that it only extends.
    const withRoots = isSubgraph(reading.options) ? sources : defineRoots(sources, own);
    return {
      sources: [...withRoots, ...added],
      written: sources.every((each, index) => each === written[index]) ? undefined : written,
      isAsLoaded: added.length === 0,
    };
  }

  const [before, after] = [coordinatesOf(own), coordinatesOf(merged)];
  const gained = new Set([...after].filter((each) => !before.has(each)));
  return {
    sources: [...asObject, ...files.filter(({ incomplete }) => incomplete)],
    written,
    mayBeRenamed: gained.size > 0 && [...before].some((each) => !after.has(each)),
    errors: outputs.flatMap((output) => findStaleName(output, gained)),
  };
}

/** What the schema has only from an earlier output would stay there for ever. */
function findStaleName(output: CodegenSource, gained: ReadonlySet<string>): Diagnostic[] {
  const coordinates = [...coordinatesOf(definitionsOf(treeOf(output)))];
  const coordinate = coordinates.find((each) => gained.has(each));
  if (coordinate === undefined) return [];
  const file = displayPath(output.location ?? '');
  const message = `codegen has read this output back as a source, and has taken "${coordinate}" from it. Add "!${file}" to "schema".`;
  return [errorAt('output-is-input', message, { file })];
}

/** What a plugin's `addToSchema` has added. `federation: true` adds a part of the specification, which only a subgraph keeps. */
function addedTo(
  read: readonly SystemDefinition[],
  merged: readonly SystemDefinition[],
  options: SchemaAstOptions,
): Source[] {
  const known = new Set(['', ...read.map(identityOf)]);
  const dropsSpec = options.federation === true && !isSubgraph(options);
  const definitions = merged
    .filter((node) => !known.has(identityOf(node)))
    .filter((node) => !(dropsSpec && isFederationSpec(identityOf(node))));
  if (definitions.length === 0) return [];
  return [{ name: 'addToSchema', document: { kind: Kind.DOCUMENT, definitions } }];
}

/** Files that we cannot read as codegen did, as for a custom loader, are taken as codegen has them. */
async function readFiles(
  sources: readonly CodegenSource[],
  merged: readonly SystemDefinition[],
  { context, output }: Reading,
): Promise<Source[]> {
  const paths = sources.map(({ location = '' }) => location).toSorted();
  const named = new Set(sources.map(pathOf));
  const identities = new Set(merged.map(identityOf));
  try {
    const files = await loadSources(pointersTo(paths, process.cwd()), 'schema', context);
    return files.map((file) => {
      const document = documentOf(file);
      // Of an imported file, codegen takes only the types that are used.
      const definitions = document.definitions.filter(
        (node) => named.has(file.path) || !isSystem(node) || identities.has(identityOf(node)),
      );
      const isWhole = definitions.length === document.definitions.length;
      return isWhole ? file : { name: file.name, document: { ...document, definitions } };
    });
  } catch (error) {
    if (!(error instanceof SdlkitError)) throw error;
    return asCodegenRead(sources, error, output);
  }
}

function asCodegenRead(
  sources: readonly CodegenSource[],
  error: SdlkitError,
  { schema }: CodegenOutput,
): Source[] {
  const code = error.diagnostics[0]?.code;
  // codegen's own loader puts U+FFFD in the place of a bad byte.
  const isGarbled = sources.some(({ rawSDL }) => rawSDL?.includes('\uFFFD'));
  if (isGarbled && code === 'invalid-encoding') throw error;
  // codegen takes such a line for a comment. A custom loader may have its own way to find a file.
  const hasCustomLoader = [...schema.values()].some(({ loader }) => loader && !isOurs(loader));
  const isSkipped = code === 'invalid-import' || (code === 'import-not-found' && !hasCustomLoader);
  const warnings = error.diagnostics.map((each) => ({ ...each, severity: 'warning' as const }));
  return [...sources.flatMap(treeOf), ...(isSkipped ? [unreadSource(warnings)] : [])];
}

function isSdlFile({ location = '', sdlkit }: CodegenSource): boolean {
  return !sdlkit && isAbsolute(location) && GRAPHQL_FILE.test(location);
}
