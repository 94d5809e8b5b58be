import { GraphQLSchema } from 'graphql';
import type {
  GraphQLDirective,
  GraphQLNamedType,
  GraphQLObjectType,
  GraphQLSchemaConfig,
} from 'graphql';

/** A schema like `config`, but of other types. The root types are found by name. */
export function schemaFrom(
  config: GraphQLSchemaConfig,
  typeMap: Readonly<Record<string, GraphQLNamedType>>,
  directives: readonly GraphQLDirective[],
  newNames?: ReadonlyMap<string, string>,
): GraphQLSchema {
  const root = (type: GraphQLNamedType | null | undefined): GraphQLObjectType | undefined =>
    type ? (typeMap[newNames?.get(type.name) ?? type.name] as GraphQLObjectType) : undefined;
  return new GraphQLSchema({
    ...config,
    query: root(config.query),
    mutation: root(config.mutation),
    subscription: root(config.subscription),
    types: Object.values(typeMap),
    directives,
  });
}
