import { parseConstValue } from 'graphql';
import type {
  ConstDirectiveNode,
  ConstValueNode,
  DefinitionNode,
  DocumentNode,
  InputValueDefinitionNode,
  NamedTypeNode,
  NameNode,
  OperationTypeNode,
  StringValueNode,
  TypeDefinitionNode,
  TypeNode,
} from 'graphql';
import { failure } from '../diagnostics/diagnostic.ts';
import {
  BUILT_IN_DIRECTIVES,
  DEFAULT_DEPRECATION_REASON,
  isBuiltInType,
  ROOT_NAMES,
} from '../syntax/built-ins.ts';
import { Kind } from '../syntax/kinds.ts';
import { nameNode } from '../syntax/nodes.ts';
import { isName } from './literals.ts';

/** An object of the result. It comes from outside, so each value is checked where it is read. */
type Entry = Readonly<Record<string, unknown>>;

class Invalid extends Error {}

/**
 * An introspection result, with or without `data`, as a document. A `GraphQLSchema` in between
 * would round large numbers in defaults, and take any `deprecationReason` for a deprecation.
 */
export function documentFromIntrospection(result: unknown, file?: string): DocumentNode {
  try {
    const reply = entry(result, 'The result');
    const schema = entry(reply.__schema ?? entry(reply.data, '"__schema"').__schema, '"__schema"');
    const types = list(schema, 'types', '__schema');
    const directives = schema.directives ? list(schema, 'directives', '__schema') : [];
    return {
      kind: Kind.DOCUMENT,
      definitions: [
        ...schemaDefinition(schema, types),
        ...directives
          .filter(({ name }) => !BUILT_IN_DIRECTIVES.has(String(name)))
          .map(directiveDefinition),
        ...types.filter(({ name }) => !isBuiltInType(String(name))).map(typeDefinition),
      ],
    };
  } catch (error) {
    if (!(error instanceof Invalid)) throw error;
    const message = `This JSON does not describe a schema: ${error.message} Save the whole result of an introspection query.`;
    throw failure('invalid-introspection', message, file === undefined ? {} : { file });
  }
}

/** `schema { }`, if the usual names would not give the same roots. */
function schemaDefinition(schema: Entry, types: readonly Entry[]): DefinitionNode[] {
  let isUsual = !schema.description;
  const operationTypes = Object.entries(ROOT_NAMES).flatMap(([key, usualName]) => {
    const root = schema[`${key}Type`];
    const type = root ? namedType(entry(root, `"${key}Type"`), `the ${key} root`) : undefined;
    isUsual &&= type ? type.name.value === usualName : !types.some((t) => t.name === usualName);
    const operation = key as OperationTypeNode;
    return type ? [{ kind: Kind.OPERATION_TYPE_DEFINITION, operation, type } as const] : [];
  });
  return isUsual || operationTypes.length === 0
    ? []
    : [{ kind: Kind.SCHEMA_DEFINITION, ...descriptionOf(schema), directives: [], operationTypes }];
}

function directiveDefinition(directive: Entry): DefinitionNode {
  const head = headOf(directive, 'a directive');
  const at = `@${head.name.value}`;
  const { locations } = directive;
  if (!Array.isArray(locations) || locations.length === 0 || !locations.every(isName)) {
    throw new Invalid(`${at} has no "locations".`);
  }
  return {
    kind: Kind.DIRECTIVE_DEFINITION,
    ...head,
    arguments: argumentsOf(directive, at),
    repeatable: directive.isRepeatable === true,
    locations: locations.map(nameNode),
  };
}

function typeDefinition(type: Entry): TypeDefinitionNode {
  const head = headOf(type, 'a type');
  const at = head.name.value;
  const named = (key: string): NamedTypeNode[] =>
    list(type, key, at).map((each) => namedType(each, `one of the ${key} of ${at}`));
  switch (type.kind) {
    case 'SCALAR':
      return { kind: Kind.SCALAR_TYPE_DEFINITION, ...head };
    case 'UNION':
      return { kind: Kind.UNION_TYPE_DEFINITION, ...head, types: named('possibleTypes') };
    case 'ENUM': {
      const values = list(type, 'enumValues', at).map(
        (value) =>
          ({ kind: Kind.ENUM_VALUE_DEFINITION, ...headOf(value, `a value of ${at}`) }) as const,
      );
      return { kind: Kind.ENUM_TYPE_DEFINITION, ...head, values };
    }
    case 'INPUT_OBJECT': {
      const fields = list(type, 'inputFields', at).map((field) =>
        inputValue(field, `${at}.${String(field.name)}`),
      );
      return { kind: Kind.INPUT_OBJECT_TYPE_DEFINITION, ...head, fields };
    }
    case 'OBJECT':
    case 'INTERFACE':
      return {
        kind: type.kind === 'OBJECT' ? Kind.OBJECT_TYPE_DEFINITION : Kind.INTERFACE_TYPE_DEFINITION,
        ...head,
        // Older servers give null for the interfaces of an interface.
        interfaces: type.kind === 'INTERFACE' && !type.interfaces ? [] : named('interfaces'),
        fields: list(type, 'fields', at).map((field) => ({
          kind: Kind.FIELD_DEFINITION,
          ...headOf(field, `a field of ${at}`),
          arguments: argumentsOf(field, `${at}.${String(field.name)}`),
          type: typeReference(field.type, `${at}.${String(field.name)}`),
        })),
      };
    default:
      throw new Invalid(`${at} has no valid "kind".`);
  }
}

function argumentsOf(owner: Entry, at: string): InputValueDefinitionNode[] {
  return list(owner, 'args', at).map((each) => inputValue(each, `${at}(${String(each.name)}:)`));
}

function inputValue(input: Entry, at: string): InputValueDefinitionNode {
  const { defaultValue = null } = input;
  return {
    kind: Kind.INPUT_VALUE_DEFINITION,
    ...headOf(input, at),
    type: typeReference(input.type, at),
    ...(defaultValue !== null && { defaultValue: literal(defaultValue, at) }),
  };
}

function literal(value: unknown, at: string): ConstValueNode {
  const text = typeof value === 'string' ? value : JSON.stringify(value);
  try {
    return parseConstValue(text, { noLocation: true });
  } catch {
    throw new Invalid(`The default of ${at} is not a GraphQL value: ${text.slice(0, 100)}.`);
  }
}

function typeReference(value: unknown, at: string): TypeNode {
  const type = entry(value, `The type of ${at}`);
  if (type.kind !== 'LIST' && type.kind !== 'NON_NULL') return namedType(type, `the type of ${at}`);
  if (!type.ofType) {
    throw new Invalid(`The type of ${at} is cut off. The query must ask for more "ofType" levels.`);
  }
  const inner = typeReference(type.ofType, at);
  if (type.kind === 'LIST') return { kind: Kind.LIST_TYPE, type: inner };
  if (inner.kind === Kind.NON_NULL_TYPE) throw new Invalid(`The type of ${at} is non-null twice.`);
  return { kind: Kind.NON_NULL_TYPE, type: inner };
}

interface Head {
  readonly description?: StringValueNode;
  readonly name: NameNode;
  readonly directives: ConstDirectiveNode[];
}

function headOf(element: Entry, what: string): Head {
  const { deprecationReason: reason, isDeprecated = typeof reason === 'string' } = element;
  const url = element.specifiedByURL ?? element.specifiedByUrl;
  const directives: ConstDirectiveNode[] = [];
  if (isDeprecated) {
    const isStated = reason !== DEFAULT_DEPRECATION_REASON;
    directives.push(directiveNode('deprecated', 'reason', isStated ? reason : undefined));
  }
  if (url) directives.push(directiveNode('specifiedBy', 'url', url));
  if (element.isOneOf) directives.push(directiveNode('oneOf'));
  return { ...descriptionOf(element), name: nameOf(element, what), directives };
}

function directiveNode(name: string, argument = '', value?: unknown): ConstDirectiveNode {
  return {
    kind: Kind.DIRECTIVE,
    name: nameNode(name),
    arguments:
      typeof value === 'string'
        ? [{ kind: Kind.ARGUMENT, name: nameNode(argument), value: { kind: Kind.STRING, value } }]
        : [],
  };
}

function descriptionOf({ description }: Entry): Pick<Head, 'description'> {
  return typeof description === 'string'
    ? { description: { kind: Kind.STRING, value: description, block: true } }
    : {};
}

function namedType(type: Entry, what: string): NamedTypeNode {
  return { kind: Kind.NAMED_TYPE, name: nameOf(type, what) };
}

/** Names are printed as they are, so anything else in their place would be read as SDL. */
function nameOf({ name }: Entry, what: string): NameNode {
  if (isName(name)) return nameNode(name);
  throw new Invalid(`The name of ${what} is missing or not a GraphQL name.`);
}

function list(owner: Entry, key: string, at: string): Entry[] {
  const items = owner[key];
  if (!Array.isArray(items)) throw new Invalid(`${at} has no "${key}".`);
  return items.map((item) => entry(item, `One of the ${key} of ${at}`));
}

function entry(value: unknown, what: string): Entry {
  if (typeof value === 'object' && value !== null) return value as Entry;
  throw new Invalid(`${what} is missing.`);
}
