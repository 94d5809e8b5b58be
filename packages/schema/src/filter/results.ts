// A resolver may return an enum value or a type that the filter hides. That one field fails, and
// not with graphql's own error, which would name what is hidden.
import {
  defaultTypeResolver,
  getNamedType,
  GraphQLError,
  isAbstractType,
  isEnumType,
} from 'graphql';
import type {
  GraphQLAbstractType,
  GraphQLEnumType,
  GraphQLResolveInfo,
  GraphQLSchema,
} from 'graphql';
import { objectFieldsOf, ownTypes } from '../directives/elements.ts';
import type { Field } from '../directives/elements.ts';
import { isRecord } from '../options.ts';
import { mapLeaves, resolverOf, whenReady } from '../resolvers.ts';
import { findEntityInterfaces } from '../subgraph/entities.ts';

/** Gives the value, or an error in its place. */
type Check = (value: unknown, context: unknown, info: GraphQLResolveInfo) => unknown;

/**
 * What `resolveType` gives for a hidden type. Each executor fails the field for a name that it does
 * not know. To throw would end the process under graphql-jit.
 */
const UNAVAILABLE_TYPE = '(not available)';

/** Changes `copy` in place. Under Grafast, `mayAddResolvers` is false. */
export function hideResults(
  copy: GraphQLSchema,
  whole: GraphQLSchema,
  { mayAddResolvers }: { mayAddResolvers: boolean },
): void {
  const checks = new Map<string, Check>();
  const entityInterfaces = findEntityInterfaces(whole);
  for (const type of ownTypes(copy)) {
    if (isEnumType(type)) {
      const original = whole.getType(type.name) as GraphQLEnumType;
      if (type.getValues().length === original.getValues().length) continue;
      serializeQuietly(type);
      checks.set(type.name, enumCheckFor(type, original));
    } else if (isAbstractType(type)) {
      const original = whole.getType(type.name) as GraphQLAbstractType;
      const visible = new Set(copy.getPossibleTypes(type).map(({ name }) => name));
      const possible = whole.getPossibleTypes(original);
      if (visible.size === possible.length) continue;
      // A `resolveType` of ours would overrule a `typeResolver` that is given to `execute`.
      // Grafast takes none, and asks `isTypeOf` only if some type of the copy has one.
      // `_entities` takes none either, and no resolver of ours sees the object before it does.
      const asksIsTypeOf = !mayAddResolvers && possible.some(({ isTypeOf }) => isTypeOf);
      const needsOurs = asksIsTypeOf || entityInterfaces.has(type.name);
      if (type.resolveType ?? needsOurs) resolveTypeQuietly(type, whole, visible);
      else checks.set(type.name, typeCheckFor(original, whole, visible));
    }
  }
  for (const { field } of objectFieldsOf(copy)) {
    const check = checks.get(getNamedType(field.type).name);
    if (check && (mayAddResolvers || field.resolve)) checkResults(field, check);
  }
}

function checkResults(field: Field, check: Check): void {
  const resolve = resolverOf(field);
  const { type } = field;
  field.resolve = (source, args, context, info) =>
    mapLeaves(resolve(source, args, context, info), type, (leaf) => {
      try {
        return check(leaf, context, info);
      } catch (error) {
        // An `isTypeOf` that throws fails one item, and not its list.
        return error instanceof Error ? error : new Error(String(error));
      }
    });
}

/** This covers fields without a resolver. A later `mapSchema` drops it, so resolvers are checked too. */
function serializeQuietly(type: GraphQLEnumType): void {
  // graphql 17 calls `coerceOutputValue` where 16 calls `serialize`.
  const key = 'coerceOutputValue' in type ? 'coerceOutputValue' : 'serialize';
  const serialize = Reflect.get(type, key) as GraphQLEnumType['serialize'];
  Reflect.set(type, key, function (this: GraphQLEnumType, value: unknown) {
    try {
      return serialize.call(this, value);
    } catch {
      throw unavailable(this.name);
    }
  });
}

function enumCheckFor(type: GraphQLEnumType, original: GraphQLEnumType): Check {
  const hidden = new Set<unknown>(original.getValues().map(({ value }) => value));
  // Two names may stand for one value.
  for (const { value } of type.getValues()) hidden.delete(value);
  return (value) => (hidden.has(value) ? unavailable(type.name) : value);
}

/** The whole schema decides. Without a hidden type's `isTypeOf`, its values could pass for another type. */
function resolveTypeQuietly(
  type: GraphQLAbstractType,
  whole: GraphQLSchema,
  visible: ReadonlySet<string>,
): void {
  const original = whole.getType(type.name) as GraphQLAbstractType;
  const resolveType = (type.resolveType ?? defaultTypeResolver).bind(original);
  type.resolveType = (value, context, info) =>
    whenReady(resolveType(value, context, { ...info, schema: whole }, original), (result) =>
      isHidden(result, visible) ? UNAVAILABLE_TYPE : result,
    );
}

/** Fails a value whose `__typename`, or whose answer to `isTypeOf`, is that of a hidden type. */
function typeCheckFor(
  original: GraphQLAbstractType,
  whole: GraphQLSchema,
  visible: ReadonlySet<string>,
): Check {
  const hidden = whole.getPossibleTypes(original).filter(({ name }) => !visible.has(name));
  const asksIsTypeOf = hidden.some(({ isTypeOf }) => isTypeOf);
  const hiddenNames = new Set<unknown>(hidden.map(({ name }) => name));
  return (value, context, info) => {
    const typeName = asksIsTypeOf
      ? defaultTypeResolver(value, context, { ...info, schema: whole }, original)
      : Reflect.get(Object(value), '__typename');
    return whenReady(typeName, (name) =>
      hiddenNames.has(name) ? unavailable(original.name) : value,
    );
  };
}

/** graphql-jit lets `resolveType` return the type itself. */
function isHidden(result: unknown, visible: ReadonlySet<string>): boolean {
  const name = isRecord(result) ? result.name : result;
  return typeof name === 'string' && !visible.has(name);
}

function unavailable(typeName: string): GraphQLError {
  return new GraphQLError(`This value of "${typeName}" is not available.`);
}
