import { isEnumType } from 'graphql';
import type {
  GraphQLArgument,
  GraphQLDirective,
  GraphQLEnumValue,
  GraphQLField,
  GraphQLInputField,
  GraphQLNamedType,
} from 'graphql';

export type Element =
  | GraphQLNamedType
  | GraphQLDirective
  | GraphQLField<unknown, unknown>
  | GraphQLInputField
  | GraphQLArgument
  | GraphQLEnumValue;

/** A type's fields or values, or the arguments of a field or directive. */
export function childrenOf(element: Element): readonly Element[] {
  if ('getFields' in element) return Object.values(element.getFields());
  if ('args' in element) return element.args;
  return isEnumType(element) ? element.getValues() : [];
}
