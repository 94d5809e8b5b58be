import {
  BOOLEAN,
  indexDefinitions,
  isEmptyExtension,
  isSystem,
  rootTypeNames,
  triviaOf,
  withTrivia,
} from '@sdlkit/core/internal';
import type { OptionRules, SystemNode } from '@sdlkit/core/internal';
import {
  GraphQLSchema,
  Kind,
  OperationTypeNode,
  parse,
  printIntrospectionSchema,
  visit,
} from 'graphql';
import type { ASTNode, DocumentNode } from 'graphql';

/** The options of @graphql-codegen/schema-ast that sdlkit does not have under the same name. */
export interface SchemaAstOptions {
  /** `false` drops directive uses, other than the built-in ones, and keeps their definitions. Default: true. */
  includeDirectives?: boolean | undefined;
  /** Add `__Schema`, `__Type` and the other introspection types. */
  includeIntrospectionTypes?: boolean | undefined;
  /** Write descriptions as `#` comments. */
  commentDescriptions?: boolean | undefined;
  /** The same as `filter: { preset: 'federation' }`. */
  federation?: boolean | undefined;
}

export const SCHEMA_AST_RULES: OptionRules = {
  includeDirectives: BOOLEAN,
  includeIntrospectionTypes: BOOLEAN,
  commentDescriptions: BOOLEAN,
  federation: BOOLEAN,
};

const BUILT_IN = new Set(['deprecated', 'specifiedBy', 'oneOf']);

export function rewriteLikeSchemaAst(input: DocumentNode, options: SchemaAstOptions): DocumentNode {
  // codegen leaves out the operations in a schema's files, and so do we.
  let document: DocumentNode = { ...input, definitions: input.definitions.filter(isSystem) };
  if (options.includeIntrospectionTypes) document = addIntrospection(document);
  if (options.includeDirectives === false) {
    document = visit(document, {
      Directive: ({ name }) => (BUILT_IN.has(name.value) ? undefined : null),
    });
    document = {
      ...document,
      definitions: document.definitions.filter((node) => !isEmptyExtension(node)),
    };
  }
  return options.commentDescriptions ? visit(document, { leave: describeInComments }) : document;
}

function addIntrospection(document: DocumentNode): DocumentNode {
  const root = rootTypeNames(indexDefinitions(document)).get(OperationTypeNode.QUERY);
  const fields = `extend type ${root} { __schema: __Schema! __type(name: String!): __Type }`;
  const text = `${printIntrospectionSchema(new GraphQLSchema({}))} ${root ? fields : ''}`;
  const added = parse(text, { noLocation: true }).definitions.filter(
    ({ kind }) => kind !== Kind.DIRECTIVE_DEFINITION,
  );
  return { ...document, definitions: [...document.definitions, ...added] };
}

function describeInComments(node: ASTNode): ASTNode | undefined {
  const { description } = node as SystemNode;
  if (!description) return undefined;
  const lines = description.value
    .split(/\r\n?|\n/)
    .map((line) => ({ text: `# ${line}`.trimEnd(), blankAfter: false }));
  return withTrivia({ ...node, description: undefined } as ASTNode, {
    leading: [...(triviaOf(node)?.leading ?? []), ...lines],
  });
}
