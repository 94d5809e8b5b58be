import { isEnumType, isIntrospectionType, isSpecifiedScalarType } from 'graphql';
import type {
  GraphQLArgument,
  GraphQLDirective,
  GraphQLEnumValue,
  GraphQLField,
  GraphQLInputField,
  GraphQLNamedType,
  GraphQLSchema,
} from 'graphql';

export type Element =
  | GraphQLNamedType
  | GraphQLDirective
  | GraphQLField<unknown, unknown>
  | GraphQLInputField
  | GraphQLArgument
  | GraphQLEnumValue;

export function ownTypes(schema: GraphQLSchema): GraphQLNamedType[] {
  return Object.values(schema.getTypeMap()).filter(
    (type) => !isIntrospectionType(type) && !isSpecifiedScalarType(type),
  );
}

/** A type's fields or values, or the arguments of a field or directive. */
export function childrenOf(element: Element): readonly Element[] {
  if ('getFields' in element) return Object.values(element.getFields());
  if ('args' in element) return element.args;
  return isEnumType(element) ? element.getValues() : [];
}
