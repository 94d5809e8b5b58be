// The names that graphql-codegen gives to the elements of a schema.
import { memberOf } from '../../filter/graph.ts';
import type { Element } from '../../filter/graph.ts';
import type { FilterPlan } from '../../filter/plan.ts';

/** What `typesPrefix` and `typesSuffix` add to each name. */
export interface Affixes {
  readonly prefix: string;
  readonly suffix: string;
}

const NO_AFFIXES: Affixes = { prefix: '', suffix: '' };
const MAX_AFFIX_LENGTH = 16;
/** This many names are enough to tell the affixes. */
const SAMPLE_SIZE = 40;

export class GeneratedNames {
  readonly #plan: FilterPlan;
  #byName: Map<string, Element> | undefined;

  constructor(plan: FilterPlan) {
    this.#plan = plan;
  }

  /** The type of that name, or the field whose arguments have that name. */
  find(name: string, { prefix, suffix }: Affixes): Element | undefined {
    if (!name.startsWith(prefix) || !name.endsWith(suffix)) return undefined;
    return this.#lookUp(name.slice(prefix.length, name.length - suffix.length));
  }

  /** The kind of operation that selects these fields. In doubt, a query. */
  rootWith(fields: readonly string[]): string {
    const fitting = [...this.#plan.removals.graph.roots]
      .filter(([, root]) => fields.some((name) => memberOf(root, name)))
      .map(([operation]): string => operation);
    return fitting.length === 1 ? (fitting[0] as string) : 'query';
  }

  /** The affixes that explain most of a file's names. For `IUser` and `IShop`, the prefix is `I`. */
  affixesOf(names: readonly string[]): Affixes {
    const sample = names.slice(0, SAMPLE_SIZE);
    const isMajority = (count: number): boolean => count > 1 && count > sample.length / 2;
    if (isMajority(sample.filter((name) => this.#lookUp(name)).length)) return NO_AFFIXES;
    const votes = new Map<string, number>();
    let best = { affixes: NO_AFFIXES, count: 0 };
    for (const affixes of sample.flatMap((name) => this.#possibleAffixes(name))) {
      const key = `${affixes.prefix} ${affixes.suffix}`;
      const count = (votes.get(key) ?? 0) + 1;
      votes.set(key, count);
      if (count > best.count) best = { affixes, count };
    }
    return isMajority(best.count) ? best.affixes : NO_AFFIXES;
  }

  #possibleAffixes(name: string): Affixes[] {
    const possible: Affixes[] = [];
    for (let start = 0; start <= MAX_AFFIX_LENGTH; start++) {
      const shortest = Math.max(start + 1, name.length - MAX_AFFIX_LENGTH);
      for (let end = name.length; end >= shortest; end--) {
        if (!this.#lookUp(name.slice(start, end))) continue;
        possible.push({ prefix: name.slice(0, start), suffix: name.slice(end) });
      }
    }
    return possible;
  }

  #lookUp(name: string): Element | undefined {
    this.#byName ??= indexNames(this.#plan);
    return this.#plan.removals.graph.definitions.get(name) ?? this.#byName.get(withoutCase(name));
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

export function withoutCase(name: string): string {
  return name.replaceAll('_', '').toLowerCase();
}
