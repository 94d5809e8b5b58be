import type { Cut } from './cut.ts';
import { definitionOf, isRequiredInput } from './graph.ts';
import type { Definition, Element } from './graph.ts';
import type { Selection } from './select.ts';

export const NOT_INCLUDED = 'not selected by filter.include';

/**
 * Removes what an allow-list leaves out. Returns the types that nobody selected and that came
 * along: they stay only while something that stays needs them.
 */
export function applyAllowList(cut: Cut, { matches, negated }: Selection): Set<Definition> {
  const { elements, definitions } = cut.graph;
  const included = new Set<Element>();
  const whole = new Set<Element>();

  const includeWhole = (element: Element): void => {
    if (negated.has(element) || whole.has(element)) return;
    whole.add(element);
    included.add(element);
    element.members.forEach(includeWhole);
  };
  for (const element of matches.keys()) {
    includeWhole(element);
    for (
      let { parent } = element;
      parent && !negated.has(parent) && !included.has(parent);
      parent = parent.parent
    ) {
      included.add(parent);
      // A selected argument is of no use without those that its field requires.
      for (const member of parent.members.values()) {
        if (isRequiredInput(member)) includeWhole(member);
      }
    }
  }
  // Pruning decides on directive definitions, by their uses.
  for (const definition of definitions.values()) {
    if (definition.kind === 'directive') includeWhole(definition);
  }

  // The loop also meets the input fields that it adds.
  const guests = new Set<Definition>();
  for (const element of included) {
    const type = element.parent && element.type;
    if (!type || type.kind === 'type' || type.kind === 'interface') continue;
    if (!included.has(type)) guests.add(type);
    includeWhole(type);
  }

  for (const element of elements) {
    if (included.has(element) || (element.kind === 'unknown' && !negated.has(element))) continue;
    // A member of a type that goes is listed as going with its type.
    if (!element.parent || (included.has(element.parent) && included.has(definitionOf(element)))) {
      cut.remove(element, NOT_INCLUDED);
    }
  }
  return guests;
}
