import { DirectiveLocation } from '@graphql-tools/utils';
import { isEnumType, isInputObjectType, isInterfaceType, isObjectType, isUnionType } from 'graphql';
import type { GraphQLNamedType, GraphQLSchema } from 'graphql';
import { childrenOf, ownTypes } from './elements.ts';
import type { Element } from './elements.ts';
import { getDirectives } from './read.ts';
import type { DirectiveUsage } from './read.ts';

type ByName<T> = Record<string, T>;

/**
 * Calls `visitor` for every use of a directive, on the schema itself too.
 *
 * @example
 * visitSchemaDirectives(schema, ({ name }, location) => console.log(name, location));
 */
export function visitSchemaDirectives(
  schema: GraphQLSchema,
  visitor: (
    directive: DirectiveUsage,
    location: DirectiveLocation,
    element: Element | GraphQLSchema,
  ) => void,
): void {
  const enter = (element: Element | GraphQLSchema, location: DirectiveLocation): void => {
    for (const use of getDirectives(schema, element)) visitor(use, location, element);
  };
  const enterArguments = (owner: Element): void => {
    for (const argument of childrenOf(owner)) {
      enter(argument, DirectiveLocation.ARGUMENT_DEFINITION);
    }
  };
  enter(schema, DirectiveLocation.SCHEMA);
  for (const type of ownTypes(schema)) {
    const [location, memberLocation = location] = locationsOf(type);
    enter(type, location);
    for (const member of childrenOf(type)) {
      enter(member, memberLocation);
      enterArguments(member);
    }
  }
  for (const directive of schema.getDirectives()) enterArguments(directive);
}

/**
 * The names of the directives that are used, not merely defined.
 *
 * @example
 * getSchemaDirectiveNames(schema).has('auth');
 */
export function getSchemaDirectiveNames(schema: GraphQLSchema): Set<string> {
  const names = new Set<string>();
  visitSchemaDirectives(schema, ({ name }) => names.add(name));
  return names;
}

/**
 * The fields and input fields that carry a directive, or the named one, by type and field.
 *
 * @example
 * getFieldsWithDirectives(schema, 'auth').User?.email; // [{ name: 'auth', args: {} }]
 */
export function getFieldsWithDirectives(
  schema: GraphQLSchema,
  directiveName?: string,
): ByName<ByName<DirectiveUsage[]>> {
  return collect(typesWithFields(schema), (type) =>
    collect(childrenOf(type), (field) => directivesOn(schema, field, directiveName)),
  );
}

/**
 * The arguments that carry a directive, or the named one, by type, field and argument.
 *
 * @example
 * getArgumentsWithDirectives(schema, 'length').Query?.search?.text;
 */
export function getArgumentsWithDirectives(
  schema: GraphQLSchema,
  directiveName?: string,
): ByName<ByName<ByName<DirectiveUsage[]>>> {
  return collect(typesWithFields(schema), (type) =>
    collect(childrenOf(type), (field) =>
      collect(childrenOf(field), (argument) => directivesOn(schema, argument, directiveName)),
    ),
  );
}

function typesWithFields(schema: GraphQLSchema): GraphQLNamedType[] {
  return ownTypes(schema).filter((type) => 'getFields' in type);
}

function directivesOn(
  schema: GraphQLSchema,
  element: Element,
  only: string | undefined,
): DirectiveUsage[] {
  return getDirectives(schema, element).filter(({ name }) => only === undefined || name === only);
}

/** What `find` gives for each element, by its name, unless that is empty. */
function collect<T extends object>(
  elements: readonly Element[],
  find: (element: Element) => T,
): ByName<T> {
  const entries = elements.map((element) => [element.name, find(element)] as const);
  return Object.fromEntries(entries.filter(([, found]) => Object.keys(found).length > 0));
}

function locationsOf(
  type: GraphQLNamedType,
): [type: DirectiveLocation, members?: DirectiveLocation] {
  if (isObjectType(type)) return [DirectiveLocation.OBJECT, DirectiveLocation.FIELD_DEFINITION];
  if (isInterfaceType(type)) {
    return [DirectiveLocation.INTERFACE, DirectiveLocation.FIELD_DEFINITION];
  }
  if (isInputObjectType(type)) {
    return [DirectiveLocation.INPUT_OBJECT, DirectiveLocation.INPUT_FIELD_DEFINITION];
  }
  if (isEnumType(type)) return [DirectiveLocation.ENUM, DirectiveLocation.ENUM_VALUE];
  return [isUnionType(type) ? DirectiveLocation.UNION : DirectiveLocation.SCALAR];
}
