// What one file holds.
import { compile, SdlkitError } from '@sdlkit/core';
import { parseSource } from '@sdlkit/core/internal';
import type { LoadedSource } from '@sdlkit/project';
import { isExecutableDefinitionNode, Kind } from 'graphql';
import type { DefinitionNode } from 'graphql';

export interface Contents {
  readonly path: string;
  readonly sources: readonly LoadedSource[];
  readonly definitions: readonly DefinitionNode[];
  /** A file with a syntax error is judged by how its lines begin. */
  readonly hasTypes: boolean;
  readonly hasOperations: boolean;
  /** Such as `User.name`, without placeholders such as `Query._empty`. */
  readonly fields: ReadonlySet<string>;
}

const STARTS_TYPE = /^\s*(?:extend\s+)?(?:type|interface|input|enum)\s+\w+[^\n]*\{/m;
const STARTS_OPERATION = /^\s*(?:query|mutation|subscription|fragment)\s+\w/m;

/** Undefined if the sources hold no GraphQL. */
export function contentsOf(path: string, sources: readonly LoadedSource[]): Contents | undefined {
  const definitions: DefinitionNode[] = [];
  let brokenText = '';
  for (const source of sources) {
    try {
      const { document } =
        'body' in source ? parseSource(source) : { document: compile([source]).document() };
      for (const definition of document.definitions) definitions.push(definition);
    } catch (error) {
      if (!(error instanceof SdlkitError)) throw error;
      if ('body' in source) brokenText += `${source.body}\n`;
    }
  }
  const hasTypes = !definitions.every(isExecutableDefinitionNode) || STARTS_TYPE.test(brokenText);
  const hasOperations =
    definitions.some(isExecutableDefinitionNode) || STARTS_OPERATION.test(brokenText);
  if (!hasTypes && !hasOperations) return undefined;
  const fields = new Set(definitions.flatMap(fieldsOf));
  return { path, sources, definitions, hasTypes, hasOperations, fields };
}

function fieldsOf(node: DefinitionNode): string[] {
  if (!('fields' in node)) return [];
  const names = (node.fields ?? []).map(({ name }) => name.value);
  return names.filter((name) => !name.startsWith('_')).map((name) => `${node.name.value}.${name}`);
}

/** The coordinates of the fields of the query root. */
export function queryFieldsOf({ definitions, fields }: Contents): string[] {
  const roots = definitions.flatMap((node) =>
    node.kind === Kind.SCHEMA_DEFINITION ? node.operationTypes : [],
  );
  const root = roots.find(({ operation }) => operation === 'query')?.type.name.value ?? 'Query';
  return [...fields].filter((field) => field.startsWith(`${root}.`));
}
