// The files of this folder restate the filter's rules on graphql-js's schema objects. They share no
// code with the filter.
import * as g from 'graphql';

const known = new WeakMap();

/** Every element by its coordinate. */
export function elementsOf(schema) {
  if (known.has(schema)) return known.get(schema);
  const elements = new Map();
  known.set(schema, elements);
  const add = (coordinate, element, parent) => {
    elements.set(coordinate, { coordinate, element, parent });
    for (const member of membersOf(element)) {
      add(
        coordinate + (element.args ? `(${member.name}:)` : `.${member.name}`),
        member,
        coordinate,
      );
    }
  };
  for (const type of Object.values(schema.getTypeMap())) if (type.astNode) add(type.name, type);
  for (const directive of schema.getDirectives()) {
    if (directive.astNode) add(`@${directive.name}`, directive);
  }
  return elements;
}

export const usesOn = (element) =>
  [element.astNode, ...(element.extensionASTNodes ?? [])].flatMap((node) => node.directives ?? []);

/** The enum values and input fields that a literal names. */
export function namedIn(value, inputType) {
  const type = g.getNamedType(inputType);
  if (value?.kind === 'EnumValue') return [`${type}.${value.value}`];
  if (value?.kind === 'ListValue') return value.values.flatMap((item) => namedIn(item, type));
  if (value?.kind !== 'ObjectValue') return [];
  return value.fields.flatMap(({ name, value: item }) => [
    `${type}.${name.value}`,
    ...namedIn(item, type.getFields()[name.value].type),
  ]);
}

export const carries = (element, name) =>
  element.astNode && usesOn(element).some((use) => use.name.value === name);

export const membersOf = (element) =>
  element.args ?? element.getValues?.() ?? Object.values(element.getFields?.() ?? {});

/** `User` for `User.posts(first:)`. */
export const definitionIn = (coordinate) => /^@?\w+/.exec(coordinate)[0];

export const typeNameOf = (element) => g.getNamedType(element.type)?.name;

export const rootsOf = (schema) =>
  [schema.getQueryType(), schema.getMutationType()].filter(Boolean).map(String);
