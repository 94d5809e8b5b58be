// The types that graphql-codegen writes. A hand-written `interface User { email: string }` is
// ordinary code, so a declaration counts only beside the helpers that codegen declares.
import type { Element } from '../../filter/graph.ts';
import type { Budget } from '../budget.ts';
import { itemsOf, sizeOf, valueAt } from '../data.ts';
import type { Data, Declaration, Property } from '../data.ts';
import { outlineOf } from '../outline.ts';
import type { Outline } from '../outline.ts';
import { withoutCase } from './generated-names.ts';
import type { GeneratedNames } from './generated-names.ts';

const HELPERS = ['Scalars', 'Exact', 'InputMaybe', 'ResolversTypes', 'TypedTypePolicies'];
/** These have a key for each scalar, or for each type. */
const TABLES_OF_TYPES: ReadonlySet<string> = new Set(['Scalars', 'ResolversTypes']);
const OPERATION_SUFFIX = /(?:Query|Mutation|Subscription)$/;
/** These have a key for each field of the type that they are named after. */
const COMPANION_SUFFIX = /(?:Resolvers|FieldPolicy)$/;
/** Names that would mislead the search for `typesPrefix` and `typesSuffix`. */
const DERIVED_NAME = /Fragment|Variables|Document|Resolver|Policy|KeySpecifier|Maybe|^Make/;

export function readGeneratedTypes(
  declarations: readonly Declaration[],
  generatedNames: GeneratedNames,
  budget: Budget,
): Outline[] {
  const names = new Set(declarations.map(({ name }) => name.value));
  const operations = findResultTypes(declarations, names);
  const results = [...operations].flatMap(([{ name, value }, operation]) => {
    const selections = readSelections(value, budget);
    const root = operation ?? generatedNames.rootWith(selections.map((each) => each.name));
    return outlineOf('root', { ...name, value: root }, selections);
  });
  if (!HELPERS.some((helper) => names.has(helper))) return results;

  const others = declarations.filter((each) => !operations.has(each));
  const affixes = generatedNames.affixesOf(
    others.map(({ name }) => name.value).filter(mayNameElement),
  );
  const types = others.flatMap((declaration) => {
    const name = declaration.name.value;
    if (TABLES_OF_TYPES.has(name)) {
      return propertiesOf(declaration.value, budget).map(({ key }) => outlineOf('type', key));
    }
    const element =
      generatedNames.find(name, affixes) ??
      generatedNames.find(name.replace(COMPANION_SUFFIX, ''), affixes);
    return element ? readDeclaration(declaration, element, budget) : [];
  });
  return [...results, ...types];
}

function mayNameElement(name: string): boolean {
  return !HELPERS.includes(name) && !DERIVED_NAME.test(name);
}

/**
 * The types of results, each with its kind of operation if a name tells that. `MeQuery` stands beside
 * `MeQueryVariables`. Options change both names, but codegen always writes the result second.
 */
function findResultTypes(
  declarations: readonly Declaration[],
  names: ReadonlySet<string>,
): Map<Declaration, string | undefined> {
  const results = new Map<Declaration, string | undefined>();
  for (const [index, declaration] of declarations.entries()) {
    const name = declaration.name.value;
    const before = declarations[index - 1]?.name.value ?? '';
    const stem = before.slice(0, Math.max(0, before.lastIndexOf('Variables')));
    const followsVariables = names.has('Exact') && stem !== '' && name.startsWith(stem);
    const operation = OPERATION_SUFFIX.exec(followsVariables ? stem : name)?.[0].toLowerCase();
    if (followsVariables || (operation && names.has(`${name}Variables`))) {
      results.set(declaration, operation);
    }
  }
  return results;
}

function readDeclaration(
  { keyword, name: { start }, value }: Declaration,
  element: Element,
  budget: Budget,
): Outline[] {
  const named = { value: element.name, start };
  if (element.kind === 'enum') {
    return [outlineOf('type', named, readEnumValues(value, element, budget))];
  }
  if (keyword === 'const' || keyword === 'enum') return [];
  const role = element.parent ? 'argument' : 'member';
  const members = propertiesOf(value, budget).map(({ key }) => outlineOf(role, key));
  if (element.parent === undefined) return [outlineOf('type', named, members)];
  const field = outlineOf('member', named, members);
  return [outlineOf('type', { value: element.parent.name, start }, [field])];
}

/** `{ Admin = 'ADMIN' }`, `{ Admin: 'ADMIN' }`, `{ Admin = 0 }`, or `'ADMIN' | 'USER'` */
function readEnumValues(data: Data, type: Element, budget: Budget): Outline[] {
  budget.spend(sizeOf(data) + type.members.length);
  if (data?.kind !== 'object') {
    const values = itemsOf(data).filter((value) => value?.kind === 'string');
    return values.map((value) => outlineOf('member', value));
  }
  const byKey = new Map(type.members.map(({ name }) => [withoutCase(name), name]));
  return data.properties.map(({ key, value }) => {
    if (value?.kind === 'string') return outlineOf('member', value);
    return outlineOf('member', { ...key, value: byKey.get(withoutCase(key.value)) ?? key.value });
  });
}

/** The type of a result has a key for each selected field. */
function readSelections(data: Data, budget: Budget): Outline[] {
  budget.spend(sizeOf(data));
  if (data?.kind === 'list') return data.items.flatMap((item) => readSelections(item, budget));
  if (data?.kind !== 'object') return [];
  const fields = data.properties.map(({ key, value }) =>
    outlineOf('key', key, readSelections(value, budget)),
  );
  const type = valueAt(data, '__typename');
  return type?.kind === 'string' ? [outlineOf('type', type, fields)] : fields;
}

/** An input with `@oneOf` is a union of objects. */
function propertiesOf(data: Data, budget: Budget): Property[] {
  return itemsOf(data).flatMap((item) => {
    budget.spend(sizeOf(item));
    return item?.kind === 'object' ? item.properties : [];
  });
}
