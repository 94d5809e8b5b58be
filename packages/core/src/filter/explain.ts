import { failure } from '../diagnostics/diagnostic.ts';
import type { Reporter } from '../diagnostics/reporter.ts';
import { closest, didYouMean } from '../diagnostics/suggest.ts';
import { definitionOf } from './graph.ts';
import type { Element } from './graph.ts';
import type { FilterPlan } from './plan.ts';
import { Reach } from './reach.ts';
import type { Explanation } from './removal.ts';
import { chainOf, isRemoved } from './removals.ts';
import { toOrigin, toRemoval } from './report.ts';
import type { Match } from './select/match.ts';

interface Lookups {
  readonly byCoordinate: ReadonlyMap<string, Element>;
  readonly reached: Reach;
  readonly picked: ReadonlyMap<Element | undefined, Match>;
}

/** A diff asks about thousands of elements of one plan. */
const lookupsByPlan = new WeakMap<FilterPlan, Lookups>();

/** Why an element is removed, or how a root reaches it. Throws if the schema does not have it. */
export function explainCoordinate(
  plan: FilterPlan,
  coordinate: string,
  reporter: Reporter,
): Explanation {
  const lookups = lookupsByPlan.get(plan) ?? createLookups(plan);
  lookupsByPlan.set(plan, lookups);
  const { byCoordinate, reached, picked } = lookups;
  const element = byCoordinate.get(coordinate);
  if (element === undefined) {
    const advice =
      didYouMean(closest(coordinate, byCoordinate.keys())) ||
      ' Write Type, Type.field, Type.field(argument:) or @directive.';
    throw failure('unknown-coordinate', `The schema has no "${coordinate}".${advice}`);
  }
  if (isRemoved(plan.removals, element)) {
    const chain = chainOf(plan.removals, element).map((each) => toRemoval(each, reporter));
    return { kept: false, chain: chain.reverse() };
  }
  const match =
    picked.get(element) ?? picked.get(element.parent) ?? picked.get(definitionOf(element));
  return {
    kept: true,
    path: pathTo(element, reached),
    ...(match && toOrigin(match, reporter)),
    ...reporter.placeOf(element.node),
  };
}

function createLookups({ removals: { graph, flags }, roots, picked }: FilterPlan): Lookups {
  return {
    byCoordinate: new Map(graph.elements.map((each) => [each.coordinate, each])),
    reached: new Reach(graph, roots, flags),
    // Reversed, so that the first match of an element wins.
    picked: new Map(picked.toReversed().map((match) => [match.element, match])),
  };
}

function pathTo(element: Element, reached: Reach): string[] {
  if (!reached.has(definitionOf(element))) return [];
  const path: string[] = [];
  for (let at: Element | undefined = element; at;) {
    path.push(at.coordinate);
    const step = reached.stepTo(definitionOf(at));
    if (step?.through) path.push(step.through.coordinate);
    at = step?.from;
  }
  return path.reverse();
}
