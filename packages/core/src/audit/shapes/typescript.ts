// The types that graphql-codegen writes. A hand-written `interface User { email: string }` is
// ordinary code, so a declaration counts only beside the helpers that codegen declares.
import type { Element } from '../../filter/graph.ts';
import type { FilterPlan } from '../../filter/plan.ts';
import type { Budget } from '../budget.ts';
import { itemsOf, sizeOf, stringAt, valueAt } from '../data.ts';
import type { Data, Declaration, Property } from '../data.ts';
import { outlineOf } from '../outline.ts';
import type { Outline } from '../outline.ts';

const HELPERS: ReadonlySet<string> = new Set(['Scalars', 'Exact', 'InputMaybe']);
const OPERATION_SUFFIX = /(?:Query|Mutation|Subscription)$/;

/** Reads declarations, and knows which element codegen gives each name to. */
export class GeneratedTypes {
  readonly #plan: FilterPlan;
  #byName: Map<string, Element> | undefined;

  constructor(plan: FilterPlan) {
    this.#plan = plan;
  }

  read(declarations: readonly Declaration[], budget: Budget): Outline[] {
    const names = new Set(declarations.map(({ name }) => name.value));
    if (![...HELPERS].some((helper) => names.has(helper))) return [];
    const unaffixed = readAffixes(declarations);
    return declarations.flatMap((declaration): Outline[] => {
      const { name, value } = declaration;
      if (name.value === 'Scalars') {
        return propertiesOf(value, budget).map(({ key }) => outlineOf('type', key));
      }
      const operation = OPERATION_SUFFIX.exec(name.value)?.[0].toLowerCase();
      if (operation && names.has(`${name.value}Variables`)) {
        return [outlineOf('root', { ...name, value: operation }, readSelections(value, budget))];
      }
      const element = this.#find(unaffixed(name.value));
      return element ? readDeclaration(declaration, element, budget) : [];
    });
  }

  #find(name: string): Element | undefined {
    const { graph } = this.#plan.removals;
    this.#byName ??= indexNames(this.#plan);
    return graph.definitions.get(name) ?? this.#byName.get(withoutCase(name));
  }
}

/** codegen changes the case of names, and names a field's arguments as in `QueryUsersArgs`. */
function indexNames({ removals, hidden }: FilterPlan): Map<string, Element> {
  const byName = new Map<string, Element>();
  const add = (name: string, element: Element): void => {
    // If two elements get one name, the one that stays explains it.
    const key = withoutCase(name);
    if (!byName.has(key) || hidden[element.id] !== 1) byName.set(key, element);
  };
  for (const element of removals.graph.elements) {
    if (element.parent === undefined) add(element.coordinate, element);
    else if (element.kind === 'field' && element.members.length > 0) {
      add(`${element.parent.name}${element.name}Args`, element);
    }
  }
  return byName;
}

function withoutCase(name: string): string {
  return name.replaceAll('_', '').toLowerCase();
}

/** `type GqlUser = { __typename?: 'User' }` shows `typesPrefix` and `typesSuffix`. This takes them off. */
function readAffixes(declarations: readonly Declaration[]): (name: string) => string {
  for (const { name, value } of declarations) {
    const type = stringAt(value, '__typename')?.value;
    const isOperation = type === undefined || OPERATION_SUFFIX.test(type);
    if (isOperation || !name.value.includes(type)) continue;
    const [prefix = '', suffix = ''] = name.value.split(type);
    if (suffix.includes('Fragment')) continue;
    return (each) =>
      each.startsWith(prefix) && each.endsWith(suffix)
        ? each.slice(prefix.length, each.length - suffix.length)
        : each;
  }
  return (each) => each;
}

function readDeclaration(
  { keyword, name: { start }, value }: Declaration,
  element: Element,
  budget: Budget,
): Outline[] {
  const named = { value: element.name, start };
  if (element.kind === 'enum') return [outlineOf('type', named, readEnumValues(value, budget))];
  if (keyword === 'const' || keyword === 'enum') return [];
  const role = element.parent ? 'argument' : 'member';
  const members = propertiesOf(value, budget).map(({ key }) => outlineOf(role, key));
  if (element.parent === undefined) return [outlineOf('type', named, members)];
  const field = outlineOf('member', named, members);
  return [outlineOf('type', { value: element.parent.name, start }, [field])];
}

/** `{ Admin = 'ADMIN' }`, `{ Admin: 'ADMIN' }`, or `'ADMIN' | 'USER'` */
function readEnumValues(data: Data, budget: Budget): Outline[] {
  budget.spend(sizeOf(data));
  const values =
    data?.kind === 'object' ? data.properties.map(({ key, value }) => value ?? key) : itemsOf(data);
  return values.flatMap((value) => (value?.kind === 'string' ? outlineOf('member', value) : []));
}

/** The type of a result has a key for each selected field. */
function readSelections(data: Data, budget: Budget): Outline[] {
  budget.spend(sizeOf(data));
  if (data?.kind === 'list') return data.items.flatMap((item) => readSelections(item, budget));
  if (data?.kind !== 'object') return [];
  const fields = data.properties.map(({ key, value }) =>
    outlineOf('member', key, readSelections(value, budget)),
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
