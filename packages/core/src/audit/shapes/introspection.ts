// Introspection results, whole or cut down as for urql's Graphcache and gql.tada.
import type { Budget } from '../budget.ts';
import { itemsOf, sizeOf, stringAt, valueAt } from '../data.ts';
import type { Data, DataObject } from '../data.ts';
import { outlineOf } from '../outline.ts';
import type { Outline } from '../outline.ts';

const TYPE_KIND = /^(?:SCALAR|OBJECT|INTERFACE|UNION|ENUM|INPUT_OBJECT)$/;

/** What the entries under each key of a type, a field or a directive are. */
const ROLES: ReadonlyMap<string, Outline['role']> = new Map([
  ['fields', 'member'],
  ['inputFields', 'member'],
  ['enumValues', 'member'],
  ['args', 'argument'],
  ['type', 'type'],
  ['interfaces', 'type'],
  ['possibleTypes', 'type'],
]);

export function readIntrospection(object: DataObject, budget: Budget): Outline[] {
  if (isType(object)) return hasMembers(object) ? readEntries(object, 'type', budget) : [];
  return [...readSchema(object, budget), ...readWithoutKinds(object, budget)];
}

/** A query of your own, such as `{ __schema { types { name } } }`, need not ask for `kind`. */
function readWithoutKinds(object: DataObject, budget: Budget): Outline[] {
  const schema = valueAt(object, '__schema');
  const listed = valueAt(schema, 'types') ?? valueAt(object, '__type');
  budget.spend(sizeOf(schema) + sizeOf(listed));
  return itemsOf(listed).flatMap((type) => {
    budget.spend(sizeOf(type));
    const isNamed = stringAt(type, 'name') !== undefined;
    return isNamed && !isType(type) ? readEntries(type, 'type', budget) : [];
  });
}

function readSchema(object: DataObject, budget: Budget): Outline[] {
  const listed = valueAt(object, 'types');
  budget.spend(sizeOf(listed));
  const types = itemsOf(listed).filter((type) => {
    budget.spend(sizeOf(type));
    return isType(type);
  });
  if (types.length === 0) return [];
  // The types with members are read when their own turn comes.
  const others = types.filter((type) => !hasMembers(type));
  return [
    ...others.flatMap((type) => readEntries(type, 'type', budget)),
    ...readEntries(valueAt(object, 'directives'), 'directive', budget),
  ];
}

function isType(data: Data): boolean {
  const kind = stringAt(data, 'kind');
  if (kind) return TYPE_KIND.test(kind.value);
  // gql.tada gives an enum no `kind`.
  const hasOnlyTwoKeys = data?.kind === 'object' && data.properties.length === 2;
  return hasOnlyTwoKeys && Boolean(stringAt(data, 'name') && valueAt(data, 'enumValues'));
}

/** A reference to a type has only a kind and a name. */
function hasMembers(type: Data): boolean {
  return type?.kind === 'object' && type.properties.some(({ key }) => ROLES.has(key.value));
}

function readEntries(data: Data, role: Outline['role'], budget: Budget): Outline[] {
  budget.spend(sizeOf(data));
  if (data?.kind === 'list') return data.items.flatMap((item) => readEntries(item, role, budget));
  // gql.tada writes `enumValues: 'A' | 'B'`.
  if (data?.kind === 'string') return [outlineOf(role, data)];
  if (data?.kind !== 'object') return [];

  const name = stringAt(data, 'name');
  if (name === undefined) {
    // A list or non-null type holds its entry under `ofType`. gql.tada keys the fields by name.
    const inner = data.properties.filter(({ value }) => value?.kind === 'object');
    return inner.flatMap(({ value }) => readEntries(value, role, budget));
  }
  const children = data.properties.flatMap(({ key, value }) => {
    const childRole = ROLES.get(key.value);
    return childRole ? readEntries(value, childRole, budget) : [];
  });
  return [outlineOf(role, name, children)];
}
