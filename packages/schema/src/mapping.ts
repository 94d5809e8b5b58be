// These are the very functions and enums of @graphql-tools/utils. That package has no hover docs
// for them, and a re-export cannot carry any. The namespaces keep each member usable as a type.
import * as tools from '@graphql-tools/utils';
import type { GraphQLDirective, GraphQLNamedType, GraphQLSchema } from 'graphql';

/**
 * A copy in which each element is replaced by what its mapper returns. `undefined` keeps the
 * element, and `null` removes it. It does not remove what depends on it: use `filterSchema` for that.
 *
 * @example
 * mapSchema(schema, { [MapperKind.OBJECT_FIELD]: (field) => ({ ...field, description: undefined }) });
 */
export const mapSchema: (schema: GraphQLSchema, schemaMapper?: SchemaMapper) => GraphQLSchema =
  tools.mapSchema;

/**
 * A copy with more types and directives. One with the name of an existing one replaces it.
 *
 * @example
 * addTypes(schema, [new GraphQLScalarType({ name: 'Date' })]);
 */
export const addTypes: (
  schema: GraphQLSchema,
  newTypesOrDirectives: (GraphQLNamedType | GraphQLDirective)[],
) => GraphQLSchema = tools.addTypes;

/** The functions that `mapSchema` calls, by `MapperKind`. The most specific one gets an element. */
export type SchemaMapper = tools.SchemaMapper;

/**
 * The kinds of element that `mapSchema` can map.
 *
 * @example
 * mapSchema(schema, { [MapperKind.QUERY_ROOT_FIELD]: (field) => field });
 */
export const MapperKind: typeof tools.MapperKind = tools.MapperKind;
/** One kind of element that `mapSchema` can map. */
export type MapperKind = tools.MapperKind;
export declare namespace MapperKind {
  export type TYPE = tools.MapperKind.TYPE;
  export type SCALAR_TYPE = tools.MapperKind.SCALAR_TYPE;
  export type ENUM_TYPE = tools.MapperKind.ENUM_TYPE;
  export type COMPOSITE_TYPE = tools.MapperKind.COMPOSITE_TYPE;
  export type OBJECT_TYPE = tools.MapperKind.OBJECT_TYPE;
  export type INPUT_OBJECT_TYPE = tools.MapperKind.INPUT_OBJECT_TYPE;
  export type ABSTRACT_TYPE = tools.MapperKind.ABSTRACT_TYPE;
  export type UNION_TYPE = tools.MapperKind.UNION_TYPE;
  export type INTERFACE_TYPE = tools.MapperKind.INTERFACE_TYPE;
  export type ROOT_OBJECT = tools.MapperKind.ROOT_OBJECT;
  export type QUERY = tools.MapperKind.QUERY;
  export type MUTATION = tools.MapperKind.MUTATION;
  export type SUBSCRIPTION = tools.MapperKind.SUBSCRIPTION;
  export type DIRECTIVE = tools.MapperKind.DIRECTIVE;
  export type FIELD = tools.MapperKind.FIELD;
  export type COMPOSITE_FIELD = tools.MapperKind.COMPOSITE_FIELD;
  export type OBJECT_FIELD = tools.MapperKind.OBJECT_FIELD;
  export type ROOT_FIELD = tools.MapperKind.ROOT_FIELD;
  export type QUERY_ROOT_FIELD = tools.MapperKind.QUERY_ROOT_FIELD;
  export type MUTATION_ROOT_FIELD = tools.MapperKind.MUTATION_ROOT_FIELD;
  export type SUBSCRIPTION_ROOT_FIELD = tools.MapperKind.SUBSCRIPTION_ROOT_FIELD;
  export type INTERFACE_FIELD = tools.MapperKind.INTERFACE_FIELD;
  export type INPUT_OBJECT_FIELD = tools.MapperKind.INPUT_OBJECT_FIELD;
  export type ARGUMENT = tools.MapperKind.ARGUMENT;
  export type ENUM_VALUE = tools.MapperKind.ENUM_VALUE;
}

/**
 * The places where a directive can stand.
 *
 * @example
 * visitSchemaDirectives(schema, (use, at) => at === DirectiveLocation.OBJECT && console.log(use));
 */
export const DirectiveLocation: DirectiveLocationEnum = tools.DirectiveLocation;
/** One place where a directive can stand. */
export type DirectiveLocation = tools.DirectiveLocation;
export declare namespace DirectiveLocation {
  export type QUERY = tools.DirectiveLocation.QUERY;
  export type MUTATION = tools.DirectiveLocation.MUTATION;
  export type SUBSCRIPTION = tools.DirectiveLocation.SUBSCRIPTION;
  export type FIELD = tools.DirectiveLocation.FIELD;
  export type FRAGMENT_DEFINITION = tools.DirectiveLocation.FRAGMENT_DEFINITION;
  export type FRAGMENT_SPREAD = tools.DirectiveLocation.FRAGMENT_SPREAD;
  export type INLINE_FRAGMENT = tools.DirectiveLocation.INLINE_FRAGMENT;
  export type VARIABLE_DEFINITION = tools.DirectiveLocation.VARIABLE_DEFINITION;
  export type SCHEMA = tools.DirectiveLocation.SCHEMA;
  export type SCALAR = tools.DirectiveLocation.SCALAR;
  export type OBJECT = tools.DirectiveLocation.OBJECT;
  export type FIELD_DEFINITION = tools.DirectiveLocation.FIELD_DEFINITION;
  export type ARGUMENT_DEFINITION = tools.DirectiveLocation.ARGUMENT_DEFINITION;
  export type INTERFACE = tools.DirectiveLocation.INTERFACE;
  export type UNION = tools.DirectiveLocation.UNION;
  export type ENUM = tools.DirectiveLocation.ENUM;
  export type ENUM_VALUE = tools.DirectiveLocation.ENUM_VALUE;
  export type INPUT_OBJECT = tools.DirectiveLocation.INPUT_OBJECT;
  export type INPUT_FIELD_DEFINITION = tools.DirectiveLocation.INPUT_FIELD_DEFINITION;
}

/** The type of the object `DirectiveLocation` itself. */
export type DirectiveLocationEnum = typeof tools.DirectiveLocation;
