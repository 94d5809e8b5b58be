// graphql's own errors for a value that the schema lacks would name that value.
import { defaultTypeResolver, getNamedType, GraphQLError, isEnumType, isUnionType } from 'graphql';
import type { GraphQLAbstractType, GraphQLSchema, GraphQLTypeResolver } from 'graphql';
import { mapLeaves, resolverOf, whenReady } from '../resolvers.ts';
import type { FieldConfig } from '../resolvers.ts';
import { keptMembers, hasName } from './nodes.ts';
import type { Kept } from './nodes.ts';

export function hideEnumValues(field: FieldConfig, kept: Kept): FieldConfig {
  const type = getNamedType(field.type);
  if (!isEnumType(type) || kept.get(type.name)?.values?.length === type.getValues().length) {
    return field;
  }
  const names = keptMembers(kept.get(type.name));
  const visible = new Set(
    type
      .getValues()
      .filter(({ name }) => names.has(name))
      .map(({ value }) => value as unknown),
  );
  const resolve = resolverOf(field);
  const check = (leaf: unknown): unknown => (visible.has(leaf) ? leaf : unavailable(type.name));
  return { ...field, resolve: (...call) => mapLeaves(resolve(...call), field.type, check) };
}

export function hideTypes(
  type: GraphQLAbstractType,
  schema: GraphQLSchema,
  kept: Kept,
): GraphQLTypeResolver<unknown, unknown> | undefined {
  const possible = schema.getPossibleTypes(type).map(({ name }) => name);
  const visible = new Set(
    possible.filter((name) =>
      isUnionType(type)
        ? hasName(kept.get(type.name)?.types, name)
        : hasName(kept.get(name)?.interfaces, type.name),
    ),
  );
  if (visible.size === possible.length) return type.resolveType ?? undefined;

  // The whole schema decides. Without a hidden type's `isTypeOf`, its values could pass for another type.
  const resolveType = type.resolveType ?? defaultTypeResolver;
  return (value, context, info) =>
    whenReady(resolveType(value, context, { ...info, schema }, type), (name) => {
      if (typeof name !== 'string' || visible.has(name)) return name;
      throw unavailable(type.name);
    });
}

function unavailable(typeName: string): GraphQLError {
  return new GraphQLError(`This value of "${typeName}" is not available.`);
}
