import { MapperKind, mapSchema, pruneSchema as prune } from '@graphql-tools/utils';
import type { GraphQLNamedType, GraphQLSchema } from 'graphql';
import { mendMapped } from './copy/additions.ts';

/** The options of `pruneSchema`. */
export interface PruneSchemaOptions {
  /** Gets the name of a type, not the type. Return true to keep it, and all that it refers to. */
  skipPruning?: ((typeName: string) => boolean) | undefined;
  /** Keep object, interface and input types that have no fields. */
  skipEmptyCompositeTypePruning?: boolean;
  /** Keep unions that have no members. */
  skipEmptyUnionPruning?: boolean;
  /** Keep interfaces that nothing implements, and unions that have no members. */
  skipUnimplementedAbstractTypePruning?: boolean;
  /** Keep types that the root types do not lead to. */
  skipUnusedTypesPruning?: boolean;
}

/**
 * **Warning: this is not the `pruneSchema` of `@graphql-tools/utils`.** That one gives
 * `skipPruning` a type, and this one its name. So `(type) => type.name === 'User'` is always false
 * here, and the type that you meant to keep is removed. Write `(name) => name === 'User'`.
 *
 * Returns a copy without the types that are unused or empty.
 *
 * @example
 * pruneSchema(schema, { skipPruning: (name) => name === 'User' });
 */
export function pruneSchema(
  schema: GraphQLSchema,
  options: PruneSchemaOptions = {},
): GraphQLSchema {
  const { skipPruning, skipUnimplementedAbstractTypePruning: unimplemented, ...rest } = options;
  const pruned = prune(schema, {
    ...(unimplemented && { skipUnimplementedInterfacesPruning: true, skipEmptyUnionPruning: true }),
    ...(skipPruning && { skipPruning: ({ name }) => skipPruning(name) }),
    ...rest,
  });
  return mendMapped(pruned, schema);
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
  const rewired = mapSchema(schema, {
    [MapperKind.TYPE]: ({ name }) => (Object.hasOwn(typeMap, name) ? typeMap[name] : undefined),
  });
  return mendMapped(rewired, schema, Object.values(typeMap));
}
