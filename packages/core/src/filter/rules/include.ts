import { definitionOf, isRequiredInput } from '../graph.ts';
import type { Definition, Element, Graph } from '../graph.ts';
import type { Decision } from '../removals.ts';
import type { Match, Selection } from '../select/match.ts';

export interface AllowList {
  /** What the list leaves out. */
  readonly decisions: readonly Decision[];
  /** Types that nobody selected. They stay only while something that stays needs them. */
  readonly impliedTypes: ReadonlySet<Definition>;
}

export const NO_ALLOW_LIST: AllowList = { decisions: [], impliedTypes: new Set() };

export function readAllowList(graph: Graph, { matches, negated }: Selection): AllowList {
  const included = new Set<Element>();
  const whole = new Set<Element>();
  const includeWhole = (element: Element): void => {
    if (negated.has(element) || whole.has(element)) return;
    whole.add(element);
    included.add(element);
    element.members.forEach(includeWhole);
  };

  const narrowed = new Set(matches.filter(narrowsItsType).map(({ element }) => element.parent));
  for (const { element, by } of matches) {
    // `payroll(year: Int @tag(name: "public"))` does not make `payroll` public.
    if (element.kind === 'argument' && by === 'directive') continue;
    includeWhole(element);
    for (
      let { parent } = element;
      parent && !negated.has(parent) && !included.has(parent);
      parent = parent.parent
    ) {
      included.add(parent);
      // A selected argument is of no use without those that its field requires.
      if (!narrowed.has(parent)) parent.members.filter(isRequiredInput).forEach(includeWhole);
    }
  }
  // Pruning decides on directive definitions, by their uses.
  graph.directives.forEach(includeWhole);

  // The loop also meets the input fields that it adds.
  const impliedTypes = new Set<Definition>();
  for (const element of included) {
    const type = element.parent && element.type;
    if (!type || type.kind === 'type' || type.kind === 'interface' || narrowed.has(type)) continue;
    if (!included.has(type)) impliedTypes.add(type);
    includeWhole(type);
  }

  const isLeftOut = (element: Element): boolean => {
    if (included.has(element)) return false;
    if (element.parent === undefined) return element.kind !== 'unknown' || negated.has(element);
    // A member of a type that goes is listed as going with its type.
    return included.has(element.parent) && included.has(definitionOf(element));
  };
  return { decisions: graph.elements.filter(isLeftOut).map(notIncluded), impliedTypes };
}

export function notIncluded(item: Element): Decision {
  return { item, rule: 'not-included', reason: 'not selected by filter.include' };
}

/** `Plan.FREE` leaves out the other plans. `*.id` is not meant to empty each input with an `id`. */
function narrowsItsType({ element: { kind }, by }: Match): boolean {
  return (kind === 'enumValue' || kind === 'inputField') && (by === 'name' || by === 'directive');
}
