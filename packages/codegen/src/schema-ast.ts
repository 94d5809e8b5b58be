import {
  BUILT_IN_DIRECTIVES,
  identityOf,
  indexDefinitions,
  isSystem,
  rootTypeNames,
} from '@sdlkit/core/internal';
import type { DocumentNode, OperationTypeNode } from 'graphql';
import { GraphQLSchema, Kind, parse, printIntrospectionSchema, visit } from 'graphql';

/** The options of @graphql-codegen/schema-ast that sdlkit does not have under the same name. */
export interface SchemaAstOptions {
  /** `false` drops directive uses, other than the built-in ones, and keeps their definitions. Default: true. */
  includeDirectives?: boolean | undefined;
  /** Add `__Schema`, `__Type` and the other introspection types. */
  includeIntrospectionTypes?: boolean | undefined;
  /** Write descriptions as `#` comments. JSON keeps its descriptions. */
  commentDescriptions?: boolean | undefined;
  /**
   * The same as `filter: { preset: 'federation' }`. With an explicit `includeDirectives: true` it
   * keeps `@key` and the other directives, and drops only `_entities` and `_service`.
   */
  federation?: boolean | undefined;
}

/** What codegen adds to the schema under `federation: true`. */
const FEDERATION_SPEC = new Set(['_FieldSet', '@external', '@requires', '@provides', '@key']);
/** What a subgraph library adds, and schema-ast takes away. */
const SERVER_TYPES = new Set(['_Entity', '_Service']);
const SERVER_FIELDS = new Set(['_entities', '_service']);

/** Whether the output is a subgraph's own SDL, for composition, and not the API schema. */
export function isSubgraph({ federation, includeDirectives }: SchemaAstOptions): boolean {
  return federation === true && includeDirectives === true;
}

export function isFederationSpec(identity: string): boolean {
  return FEDERATION_SPEC.has(identity);
}

export function rewriteLikeSchemaAst(input: DocumentNode, options: SchemaAstOptions): DocumentNode {
  // codegen leaves out the operations in a schema's files, and so do we.
  let document: DocumentNode = { ...input, definitions: input.definitions.filter(isSystem) };
  if (isSubgraph(options)) document = removeEntryPoints(document);
  if (options.includeIntrospectionTypes) document = addIntrospection(document);
  if (options.includeDirectives !== false) return document;
  return visit(document, {
    Directive: ({ name }) => (BUILT_IN_DIRECTIVES.has(name.value) ? undefined : null),
  });
}

function removeEntryPoints(document: DocumentNode): DocumentNode {
  const root = queryRootOf(document);
  const definitions = document.definitions.filter(isSystem).flatMap((node) => {
    const name = identityOf(node);
    if (SERVER_TYPES.has(name)) return [];
    if (name !== root || !node.fields?.length) return [node];
    const fields = node.fields.filter((field) => !SERVER_FIELDS.has(field.name.value));
    return [{ ...node, fields } as typeof node];
  });
  return { ...document, definitions };
}

function queryRootOf(document: DocumentNode): string | undefined {
  return rootTypeNames(indexDefinitions(document)).get('query' as OperationTypeNode);
}

function addIntrospection(document: DocumentNode): DocumentNode {
  const root = queryRootOf(document);
  const fields = `extend type ${root} { __schema: __Schema! __type(name: String!): __Type }`;
  const text = `${printIntrospectionSchema(new GraphQLSchema({}))} ${root ? fields : ''}`;
  const added = parse(text, { noLocation: true }).definitions.filter(
    ({ kind }) => kind !== Kind.DIRECTIVE_DEFINITION,
  );
  return { ...document, definitions: [...document.definitions, ...added] };
}
