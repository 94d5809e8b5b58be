import { MapperKind, mapSchema, pruneSchema as prune } from '@graphql-tools/utils';
import type { GraphQLNamedType, GraphQLSchema } from 'graphql';

export interface PruneSchemaOptions {
  /** Return true to keep a type, and all that it refers to. */
  skipPruning?: ((typeName: string) => boolean) | undefined;
  skipEmptyCompositeTypePruning?: boolean;
  skipEmptyUnionPruning?: boolean;
  skipUnimplementedAbstractTypePruning?: boolean;
  skipUnusedTypesPruning?: boolean;
}

/**
 * A copy in which every reference leads to the type of that name in the schema's type map.
 *
 * @example
 * schema.getTypeMap().User = replacement;
 * const healed = healSchema(schema);
 */
export function healSchema(schema: GraphQLSchema): GraphQLSchema {
  // The library's own healSchema works in place. Copying rewires the same references.
  return mapSchema(schema);
}

/**
 * A copy without the types that are unused or empty.
 *
 * @example
 * pruneSchema(schema, { skipPruning: (name) => name === 'User' });
 */
export function pruneSchema(
  schema: GraphQLSchema,
  options: PruneSchemaOptions = {},
): GraphQLSchema {
  const { skipPruning, skipUnimplementedAbstractTypePruning: unimplemented, ...rest } = options;
  return prune(schema, {
    ...(unimplemented && { skipUnimplementedInterfacesPruning: true, skipEmptyUnionPruning: true }),
    ...(skipPruning && { skipPruning: ({ name }) => skipPruning(name) }),
    ...rest,
  });
}

/**
 * A copy in which each named type is replaced, wherever it is referred to.
 *
 * @example
 * rewireTypes(schema, { User: new GraphQLObjectType({ ...user.toConfig(), name: 'Account' }) });
 */
export function rewireTypes(
  schema: GraphQLSchema,
  typeMap: Readonly<Record<string, GraphQLNamedType>>,
): GraphQLSchema {
  return mapSchema(schema, {
    [MapperKind.TYPE]: ({ name }) => (Object.hasOwn(typeMap, name) ? typeMap[name] : undefined),
  });
}
