import { rewireTypes } from '@graphql-tools/utils';
import { build } from '@sdlkit/core';
import type { Diagnostic, FilterOptions } from '@sdlkit/core';
import { indexDefinitions, printDiagnostic } from '@sdlkit/core/internal';
import { GraphQLSchema, isSpecifiedDirective } from 'graphql';
import type { GraphQLNamedType, GraphQLObjectType } from 'graphql';
import { ownTypes } from '../directives/elements.ts';
import { Narrower } from './narrow.ts';
import { matchNode } from './nodes.ts';

export interface ApplyFilterOptions {
  /** Gets warnings such as a hidden name left in a description. Default: `console.warn`. */
  onWarning?: ((warning: Diagnostic) => void) | undefined;
}

/**
 * A schema that answers only for what the filter keeps, with its resolvers and all else intact.
 *
 * @example
 * const publicSchema = applyFilter(schema, { exclude: ['@internal'] });
 */
export function applyFilter(
  schema: GraphQLSchema,
  filter: FilterOptions,
  { onWarning = warn }: ApplyFilterOptions = {},
): GraphQLSchema {
  // Core decides. The rest makes the live schema match the document that it gives.
  const { document, warnings } = build(schema, { filter, minify: true });
  // Code-first schemas often mark fields with directives that they never define.
  for (const warning of warnings) if (warning.code !== 'unknown-directive') onWarning(warning);
  const kept = indexDefinitions(document);
  const narrower = new Narrower(schema, kept);

  const types = ownTypes(schema).filter(({ name }) => kept.has(name));
  const { typeMap, directives } = rewireTypes(
    Object.fromEntries(types.map((type) => [type.name, narrower.type(type)])),
    schema.getDirectives().flatMap((directive) => {
      if (isSpecifiedDirective(directive)) return directive;
      return kept.has(`@${directive.name}`) ? narrower.directive(directive) : [];
    }),
  );
  const root = (type: GraphQLNamedType | null | undefined): GraphQLObjectType | undefined =>
    typeMap[type?.name ?? ''] as GraphQLObjectType | undefined;
  return new GraphQLSchema({
    ...matchNode(schema.toConfig(), kept.get('')),
    query: root(schema.getQueryType()),
    mutation: root(schema.getMutationType()),
    subscription: root(schema.getSubscriptionType()),
    types: Object.values(typeMap),
    directives,
  });
}

function warn(warning: Diagnostic): void {
  console.warn(`sdlkit: ${printDiagnostic(warning)}`);
}
