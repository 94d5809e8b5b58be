import type { Annotated } from '@sdlkit/core/internal';
import type { GraphQLObjectType, GraphQLSchema } from 'graphql';
import { getDirectives } from './read.ts';
import type { DirectiveUsage } from './read.ts';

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
  return {
    onField: owners.flatMap((owner) =>
      usesOn(schema, owner.getFields()[fieldName] ?? {}, directive),
    ),
    onType: owners.flatMap((owner) => usesOn(schema, owner, directive)),
  };
}

/** The uses of one directive, whose name may have its `@`. */
export function usesOn(
  schema: GraphQLSchema,
  element: Annotated,
  directive: string,
): DirectiveUsage[] {
  return getDirectives(schema, element).filter(({ name }) => name === directive.replace('@', ''));
}
