import { OperationType } from '../../syntax/kinds.ts';
import { compareNames } from '../../syntax/nodes.ts';
import { definitionOf } from '../graph.ts';
import type { Definition, Element } from '../graph.ts';
import { isRemoved, keptMembers, keptPossibleTypes } from '../removals.ts';
import type { Removals } from '../removals.ts';

const { QUERY, MUTATION, SUBSCRIPTION } = OperationType;

/** The fields and types on a shortest path from a root type to each target, where there is one. */
export function findPathsTo(removals: Removals, targets: readonly Definition[]): Set<Element> {
  const steps = findSteps(removals);
  const path = new Set<Element>();
  for (const target of targets) {
    for (let at: Element | undefined = target; at;) {
      const type = definitionOf(at);
      path.add(at.kind === 'argument' ? at.parent : at);
      if (at !== type && path.has(type)) break;
      path.add(type);
      const from: Element | undefined = steps.get(type);
      at = from && !path.has(from) ? from : undefined;
    }
  }
  return path;
}

/**
 * For each type, what leads to it on a shortest path that an operation can take: a field, an
 * argument, an input field, or an interface or union. Of paths that are equally short, one from
 * the query root wins over a mutation, and a field wins over a possible type.
 */
function findSteps(removals: Removals): Map<Definition, Element | undefined> {
  const steps = new Map<Definition, Element | undefined>();
  /** The types at one distance, in one list for each root. */
  let level = [QUERY, MUTATION, SUBSCRIPTION].map((operation) => {
    const root = removals.graph.roots.get(operation);
    return root && !isRemoved(removals, root) ? [root] : [];
  });
  for (const root of level.flat()) steps.set(root, undefined);

  while (level.some((types) => types.length > 0)) {
    level = level.map((types) => {
      const found: Definition[] = [];
      const visit = (type: Definition | undefined, from: Element): void => {
        if (type === undefined || steps.has(type)) return;
        steps.set(type, from);
        found.push(type);
      };
      const visitMembers = (owner: Element): void => {
        for (const member of keptMembers(removals, owner).sort(byName)) {
          visit(member.type, member);
          visitMembers(member);
        }
      };
      types.forEach(visitMembers);
      for (const type of types) {
        for (const possible of keptPossibleTypes(removals, type).sort(byName)) {
          visit(possible, type);
        }
      }
      return found;
    });
  }

  // An interface that no field returns is reached through the nearest type that implements it.
  for (const type of steps.keys()) {
    for (const each of type.interfaces) {
      if (!isRemoved(removals, each) && !steps.has(each.interface)) steps.set(each.interface, type);
    }
  }
  return steps;
}

/** So that the source's order does not decide between two paths. */
function byName(a: Element, b: Element): number {
  return compareNames(a.name, b.name);
}
