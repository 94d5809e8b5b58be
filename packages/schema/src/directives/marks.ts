import type { GraphQLObjectType, GraphQLSchema } from 'graphql';
import type { OptionRule } from '@sdlkit/core/internal';
import { getDirectives } from './read.ts';
import type { DirectiveUsage } from './read.ts';

export const DIRECTIVE_NAME: OptionRule = {
  expected: 'the name of a directive',
  accepts: (value) => typeof value === 'string' && /^@?\w+$/.test(value),
};

export const FUNCTION: OptionRule = {
  expected: 'a function',
  accepts: (value) => typeof value === 'function',
};

export interface Marks {
  /** On the field, here or in an interface. */
  readonly onField: readonly DirectiveUsage[];
  /** On its type, or on an interface that declares it. */
  readonly onType: readonly DirectiveUsage[];
}

/** The uses of a directive that bear on one field of an object type. */
export function marksOn(
  schema: GraphQLSchema,
  typeName: string,
  fieldName: string,
  directive: string,
): Marks {
  const type = schema.getType(typeName) as GraphQLObjectType;
  const owners = [type, ...type.getInterfaces()].filter((owner) => fieldName in owner.getFields());
  const isWanted = ({ name }: DirectiveUsage): boolean => name === directive.replace('@', '');
  return {
    onField: owners
      .flatMap((owner) => getDirectives(schema, owner.getFields()[fieldName] ?? {}))
      .filter(isWanted),
    onType: owners.flatMap((owner) => getDirectives(schema, owner)).filter(isWanted),
  };
}
