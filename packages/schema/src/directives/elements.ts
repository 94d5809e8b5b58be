import { isEnumType, isIntrospectionType, isObjectType, isSpecifiedScalarType } from 'graphql';
import type {
  GraphQLArgument,
  GraphQLDirective,
  GraphQLEnumValue,
  GraphQLField,
  GraphQLInputField,
  GraphQLNamedType,
  GraphQLObjectType,
  GraphQLSchema,
} from 'graphql';

export type Field = GraphQLField<unknown, unknown, Record<string, unknown>>;

export type Element =
  | GraphQLNamedType
  | GraphQLDirective
  | Field
  | GraphQLInputField
  | GraphQLArgument
  | GraphQLEnumValue;

/** A field of an object type. Only these have resolvers. */
export interface ObjectField {
  readonly coordinate: string;
  readonly parent: GraphQLObjectType;
  readonly field: Field;
}

export function ownTypes(schema: GraphQLSchema): GraphQLNamedType[] {
  return Object.values(schema.getTypeMap()).filter(isOwnType);
}

export function isOwnType(type: GraphQLNamedType): boolean {
  return !isIntrospectionType(type) && !isSpecifiedScalarType(type);
}

export function objectFieldsOf(schema: GraphQLSchema): ObjectField[] {
  return ownTypes(schema)
    .filter(isObjectType)
    .flatMap((parent) =>
      Object.values(parent.getFields()).map((field) => ({
        coordinate: `${parent.name}.${field.name}`,
        parent,
        field,
      })),
    );
}

/** A type's fields or values, or the arguments of a field or directive. */
export function childrenOf(element: Element): readonly Element[] {
  if ('getFields' in element) return Object.values(element.getFields());
  if ('args' in element) return element.args;
  return isEnumType(element) ? element.getValues() : [];
}
