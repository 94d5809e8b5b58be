// The filter's rules restated on graphql-js's schema objects. It shares no code with the filter.
import * as g from 'graphql';

const known = new WeakMap();

/** Every element by its coordinate. */
export function elementsOf(schema) {
  if (known.has(schema)) return known.get(schema);
  const elements = new Map();
  known.set(schema, elements);
  const add = (coordinate, element, parent) => {
    elements.set(coordinate, { coordinate, element, parent });
    for (const arg of element.args ?? []) add(`${coordinate}(${arg.name}:)`, arg, coordinate);
    const members = element.getValues?.() ?? Object.values(element.getFields?.() ?? {});
    for (const member of members) add(`${coordinate}.${member.name}`, member, coordinate);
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

export function reachable(schema, roots = []) {
  const seen = new Set([schema.getQueryType(), schema.getMutationType(), ...roots].filter(Boolean));
  const visit = (element) => {
    if (element.astNode) {
      for (const { name } of usesOn(element)) seen.add(schema.getDirective(name.value));
    }
    const type = g.getNamedType(element.type);
    if (type) seen.add(type);
    if (g.isInterfaceType(type)) {
      for (const each of Object.values(schema.getImplementations(type)).flat()) seen.add(each);
    }
    for (const member of element.args ??
      element.getValues?.() ??
      Object.values(element.getFields?.() ?? {})) {
      visit(member);
    }
    for (const each of element.getTypes?.() ?? element.getInterfaces?.() ?? []) seen.add(each);
  };
  for (const element of seen) visit(element);
  return new Set([...seen].map(String));
}

/** Whether the rule that a removal cites really demands it. */
export function isJustified({ coordinate, reason, cause }, input, output) {
  const before = elementsOf(input);
  const gone = (name) => !elementsOf(output).has(name);
  const subject = before.get(coordinate.replace('default of ', ''));
  const forcer = before.get(cause);
  const [owner, field] = coordinate.split(/[.(]/);
  const implementsOwner = (name) =>
    input
      .getType(name)
      .getInterfaces()
      .some((each) => each.name === owner);
  const twinOf = (other) => other.replace(/^\w+/, owner);

  switch (reason.replace(/ \w+\.\w+ /, ' X ')) {
    case 'what it belongs to was removed':
      return subject.parent === cause;
    case 'its type was removed':
      return g.getNamedType(subject.element.type).name === cause;
    case 'a required argument was removed':
    case 'a required input field was removed':
      return forcer.parent === coordinate && g.isRequiredArgument(forcer.element);
    case 'its last member was removed':
      return subject.element.getTypes
        ? subject.element.getTypes().every((member) => gone(member.name))
        : forcer.parent === coordinate;
    case 'it names something that was removed':
    case 'its default names something that was removed':
      return (
        namedIn(subject.element.astNode.defaultValue, subject.element.type).includes(cause) &&
        g.isNonNullType(subject.element.type) !== coordinate.startsWith('default of')
      );
    case 'the type lost every field of the interface': {
      const [type, , name] = coordinate.split(' ');
      return Object.keys(output.getType(name)?.getFields() ?? {}).every((each) =>
        gone(`${type}.${each}`),
      );
    }
    case 'an implementer lost this field':
    case 'an implementer lost this argument':
      return twinOf(cause) === coordinate && implementsOwner(cause.split('.')[0]);
    case 'the type of X is no longer a subtype':
      return cause.endsWith(` implements ${g.getNamedType(subject.element.type)}`);
    case 'it lost an argument that X requires': {
      const implementer = /that (\w+)\./.exec(reason)[1];
      return (
        cause.startsWith(`${owner}.${field}(`) &&
        g.isRequiredArgument(before.get(cause.replace(/^\w+/, implementer)).element)
      );
    }
    case 'none of its remaining fields can hold a finite value':
      return subject.element.isOneOf && forcer.parent === coordinate;
    case 'it is no longer reachable':
      return reachable(input, input.getDirectives()).has(coordinate);
    case 'its last use was removed':
      return [...elementsOf(output).values()].every(({ element }) =>
        usesOn(element).every(({ name }) => `@${name.value}` !== coordinate),
      );
    default:
      return false;
  }
}
