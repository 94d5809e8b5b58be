import type { Diagnostic, Position, SourceFile } from '@sdlkit/core';
import { failure, parseSource } from '@sdlkit/core/internal';
import { readText } from '@sdlkit/project';
import type { LoadedSource } from '@sdlkit/project';
import { GraphQLError, isExecutableDefinitionNode, parse, Source } from 'graphql';
import type { ASTNode, DocumentNode, ExecutableDefinitionNode, ParseOptions } from 'graphql';
import { diagnosticsOf } from './findings.ts';

/** The operations and fragments of one file or template, as graphql-js parses them. */
export interface Document {
  readonly source: LoadedSource;
  readonly definitions: readonly ExecutableDefinitionNode[];
}

export interface Split {
  /** The sources less their operations, whose errors must not stop the schema from being built. */
  readonly types: readonly LoadedSource[];
  readonly documents: readonly Document[];
  /** Syntax errors, and what loading the sources met. */
  readonly diagnostics: readonly Diagnostic[];
}

// Each version of graphql ignores the other's option.
const PARSE_OPTIONS = {
  allowLegacyFragmentVariables: true,
  experimentalFragmentArguments: true,
} as ParseOptions;

/** A text that knows where it stands in its file. */
class PlacedSource extends Source {
  readonly positionAt: (offset: number) => Position;

  constructor(file: SourceFile) {
    super(file.body, file.name);
    this.positionAt = parseSource(file).positionAt;
  }
}

/** Tells the schema from the operations. One that does not parse may be either, and counts as schema. */
export function splitSources(sources: readonly LoadedSource[]): Split {
  const types: LoadedSource[] = [];
  const documents: Document[] = [];
  const diagnostics = sources.flatMap((source) => source.diagnostics ?? []);
  for (const source of sources) {
    try {
      const tree = treeOf(source);
      const own = tree?.definitions.filter(isExecutableDefinitionNode) ?? [];
      if (tree === undefined || own.length === 0) {
        types.push(source);
        continue;
      }
      documents.push({ source, definitions: withPlaces(own, source) });
      const definitions = tree.definitions.filter((node) => !isExecutableDefinitionNode(node));
      const { name, path, size } = source;
      const document = { ...tree, definitions };
      if (definitions.length > 0) types.push({ name, path, size, document });
    } catch (error) {
      diagnostics.push(...diagnosticsOf(error));
      types.push(source);
    }
  }
  return { types, documents, diagnostics };
}

/** A file can be both named and matched by a glob. The first of the two stays. */
export function withoutRepeats(documents: readonly Document[]): Document[] {
  const seen = new Set<string>();
  return documents.filter(({ source }) => {
    if (source.path === undefined || !('body' in source)) return true;
    const key = JSON.stringify([source.path, source.offset]);
    return !seen.has(key) && seen.add(key);
  });
}

export function positionOf(node: ASTNode | undefined): Position {
  const { source, start = 0 } = node?.loc ?? {};
  return source instanceof PlacedSource ? source.positionAt(start) : {};
}

function treeOf(source: LoadedSource): DocumentNode | undefined {
  if ('body' in source) return parseSource(source).document;
  return 'document' in source ? source.document : undefined;
}

function withPlaces(
  definitions: ExecutableDefinitionNode[],
  source: LoadedSource,
): ExecutableDefinitionNode[] {
  if ('body' in source) return parseOperations(source);
  if (source.path === undefined || !/\.(?:graphqls?|gqls?)$/i.test(source.path)) return definitions;
  // A named import took a part of this file. Its text has the places.
  const names = new Set(definitions.map(({ name }) => name?.value));
  const all = parseOperations({ name: source.name, body: readText(source.path).text });
  return all.filter(({ name }) => names.has(name?.value));
}

function parseOperations(file: SourceFile): ExecutableDefinitionNode[] {
  const source = new PlacedSource(file);
  try {
    return parse(source, PARSE_OPTIONS).definitions.filter(isExecutableDefinitionNode);
  } catch (error) {
    if (!(error instanceof GraphQLError)) throw error;
    throw failure(
      'syntax',
      `The installed graphql does not have this syntax. ${error.message}`,
      source.positionAt(error.positions?.[0] ?? 0),
    );
  }
}
