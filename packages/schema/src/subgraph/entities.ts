// `_entities` finds an object by the fields that the client sends. If it still took a `@key` with a
// hidden field, a client could try values of that field until one finds something.
import { directiveUsesOf } from '@sdlkit/core/internal';
import { getNamedType, GraphQLError, isInterfaceType, isObjectType, Kind } from 'graphql';
import type {
  FieldNode,
  GraphQLInterfaceType,
  GraphQLNamedType,
  GraphQLObjectType,
  GraphQLSchema,
  SelectionSetNode,
} from 'graphql';
import { ownTypes } from '../directives/elements.ts';
import type { Field } from '../directives/elements.ts';
import { isRecord } from '../options.ts';
import { resolverOf, whenReady } from '../resolvers.ts';
import { fieldSetOf } from './composable.ts';
import { readSpecNames } from './links.ts';

type Entity = GraphQLObjectType | GraphQLInterfaceType;

/** Changes `_entities` of `copy` in place. */
export function refuseDroppedKeys(copy: GraphQLSchema, whole: GraphQLSchema): void {
  const field: Field | undefined = copy.getQueryType()?.getFields()['_entities'];
  const keysLeft = field && findKeysLeft(copy, whole);
  if (!field || !keysLeft?.size) return;

  const admit = (representation: unknown): unknown => {
    if (!isRecord(representation)) return representation;
    // The libraries look the type up with whatever they get, so `["User"]` finds it too.
    const type = copy.getType(String(representation['__typename']));
    const keys = type && keysLeft.get(type.name);
    if (keys === undefined) return representation;
    return keys.some((key) => isGiven(key, representation))
      ? visiblePart(representation, type)
      : new GraphQLError(`This representation has no key of "${type}".`);
  };
  const resolve = resolverOf(field);
  field.resolve = (source, args, context, info) => {
    const all = (args.representations as unknown[]).map(admit);
    const representations = all.filter((each) => !(each instanceof GraphQLError));
    return whenReady(resolve(source, { ...args, representations }, context, info), (found) => {
      if (!Array.isArray(found)) return found;
      const entities = found.values();
      return all.map((each) => (each instanceof GraphQLError ? each : entities.next().value));
    });
  };
}

/** The interfaces that have a `@key`. For these, `_entities` finds the type of an object by itself. */
export function findEntityInterfaces(schema: GraphQLSchema): Set<string> {
  if (!schema.getQueryType()?.getFields()['_entities']) return new Set();
  const specNameOf = readSpecNames(directiveUsesOf(schema, schema));
  const hasKey = (type: Entity): boolean =>
    directiveUsesOf(type, schema).some((use) => specNameOf(use.name.value) === 'key');
  const interfaces = ownTypes(schema).filter(isInterfaceType).filter(hasKey);
  return new Set(interfaces.map(({ name }) => name));
}

/** The keys that still work, for each type that has lost one. */
function findKeysLeft(copy: GraphQLSchema, whole: GraphQLSchema): Map<string, SelectionSetNode[]> {
  const specNameOf = readSpecNames(directiveUsesOf(whole, whole));
  const keysOf = ({ name }: Entity): SelectionSetNode[] => {
    const original = whole.getType(name) as Entity;
    return [original, ...original.getInterfaces()]
      .flatMap((owner) => directiveUsesOf(owner, whole))
      .filter((use) => specNameOf(use.name.value) === 'key')
      .flatMap((use) => fieldSetOf(use) ?? []);
  };
  const hasLostKey = (type: Entity): boolean => keysOf(type).some((key) => !isServed(key, type));

  const keysLeft = new Map<string, SelectionSetNode[]>();
  for (const type of ownTypes(copy).filter(isEntity)) {
    // The representation of an interface reaches the reference resolvers of its types.
    const reached = isInterfaceType(type) ? copy.getPossibleTypes(type) : [];
    if (![type, ...reached].some(hasLostKey)) continue;
    const keys = keysOf(type).filter((key) => isServed(key, type));
    keysLeft.set(type.name, keys);
  }
  return keysLeft;
}

function isServed(key: SelectionSetNode, type: GraphQLNamedType): boolean {
  return fieldsIn(key).every(({ name, selectionSet }) => {
    const fieldType = typeOfField(type, name.value);
    return fieldType !== undefined && (!selectionSet || isServed(selectionSet, fieldType));
  });
}

function isGiven(key: SelectionSetNode, representation: Record<string, unknown>): boolean {
  return fieldsIn(key).every(({ name, selectionSet }) => {
    const value = representation[name.value];
    return selectionSet && isRecord(value) ? isGiven(selectionSet, value) : value !== undefined;
  });
}

/** A reference resolver may prefer the hidden field when it comes beside a key that stays. */
function visiblePart(value: unknown, type: GraphQLNamedType | undefined): unknown {
  if (Array.isArray(value)) return value.map((item) => visiblePart(item, type));
  if (!isRecord(value) || !isEntity(type)) return value;
  const entries = Object.entries(value)
    .filter(([name]) => name === '__typename' || typeOfField(type, name))
    .map(([name, item]) => [name, visiblePart(item, typeOfField(type, name))]);
  return Object.fromEntries(entries);
}

function typeOfField(type: GraphQLNamedType, name: string): GraphQLNamedType | undefined {
  return isEntity(type) ? getNamedType(type.getFields()[name]?.type) : undefined;
}

function fieldsIn({ selections }: SelectionSetNode): FieldNode[] {
  return selections
    .filter((node) => node.kind === Kind.FIELD)
    .filter(({ name }) => name.value !== '__typename');
}

function isEntity(type: unknown): type is Entity {
  return isObjectType(type) || isInterfaceType(type);
}
