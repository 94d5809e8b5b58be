// What a client's cache is given: results, and the possible types of abstract types.
import type { Definition, Graph } from '../../filter/graph.ts';
import type { Budget } from '../budget.ts';
import { itemsOf, sizeOf, valueAt } from '../data.ts';
import type { Data, DataObject, DataString, Property } from '../data.ts';
import { outlineOf } from '../outline.ts';
import type { Outline } from '../outline.ts';

/** `{ __typename: "User", email: ... }`: a result in a rendered page, a mock, or the type of one. */
export function readResult(object: DataObject, budget: Budget): Outline[] {
  const names = stringsIn(valueAt(object, '__typename'), budget);
  budget.spend(names.length * sizeOf(object));
  return names.map((name) => outlineOf('type', name, object.properties.map(readField)));
}

/** Apollo Client's cache puts the arguments into the key: `posts({"first":5})`. */
function readField({ key: { value, start } }: Property): Outline {
  return outlineOf('key', { value: value.split('(', 1)[0] as string, start });
}

/** `{ Node: ["User", "Shop"] }`. Only the schema tells it from any other table of strings. */
export function readPossibleTypes(object: DataObject, graph: Graph, budget: Budget): Outline[] {
  const isEntry = ({ key, value }: Property): boolean => {
    const abstract = value?.kind === 'list' && graph.definitions.get(key.value);
    if (!abstract || (abstract.kind !== 'interface' && abstract.kind !== 'union')) return false;
    const types = stringsIn(value, budget).map((name) => graph.definitions.get(name.value));
    return types.length === 0 || types.some((type) => type && isPossibleType(type, abstract));
  };
  const entries = object.properties.filter(isEntry);
  const isTable =
    entries.length === object.properties.length ||
    entries.some(({ value }) => itemsOf(value).length > 0);
  if (!isTable) return [];
  return object.properties
    .filter(({ value }) => value?.kind === 'list')
    .map(({ key, value }) => {
      const types = stringsIn(value, budget).map((name) => outlineOf('type', name));
      return outlineOf('type', key, types);
    });
}

function isPossibleType(type: Definition, abstract: Definition): boolean {
  return (
    type.unions.includes(abstract) || type.interfaces.some((each) => each.interface === abstract)
  );
}

function stringsIn(data: Data, budget: Budget): DataString[] {
  budget.spend(sizeOf(data));
  return itemsOf(data).filter((item) => item?.kind === 'string');
}
