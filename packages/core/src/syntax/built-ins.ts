import type { DirectiveDefinitionNode, DocumentNode } from 'graphql';
import { tryParse } from './parse.ts';

export const BUILT_IN_SCALARS: ReadonlySet<string> = new Set([
  'String',
  'Int',
  'Float',
  'Boolean',
  'ID',
]);

export const DEFAULT_DEPRECATION_REASON = 'No longer supported';

export const ROOT_NAMES = {
  query: 'Query',
  mutation: 'Mutation',
  subscription: 'Subscription',
} as const;

// Spelled out here, so that results do not vary with the installed version of graphql.
const SDL = `
  directive @include(if: Boolean!) on FIELD | FRAGMENT_SPREAD | INLINE_FRAGMENT
  directive @skip(if: Boolean!) on FIELD | FRAGMENT_SPREAD | INLINE_FRAGMENT
  directive @deprecated(reason: String = "${DEFAULT_DEPRECATION_REASON}")
    on FIELD_DEFINITION | ARGUMENT_DEFINITION | INPUT_FIELD_DEFINITION | ENUM_VALUE
  directive @specifiedBy(url: String!) on SCALAR
  directive @oneOf on INPUT_OBJECT
`;

export const BUILT_IN_DIRECTIVES: ReadonlyMap<string, DirectiveDefinitionNode> = new Map(
  ((tryParse(SDL) as DocumentNode).definitions as DirectiveDefinitionNode[]).map((node) => [
    node.name.value,
    node,
  ]),
);

export function isBuiltInType(name: string): boolean {
  return BUILT_IN_SCALARS.has(name) || name.startsWith('__');
}
