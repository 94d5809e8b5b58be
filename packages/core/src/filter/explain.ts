import { failure } from '../diagnostics/diagnostic.ts';
import { closest, didYouMean } from '../diagnostics/suggest.ts';
import type { Removal } from '../options/types.ts';
import type { Plan } from './filter.ts';
import { definitionOf } from './graph.ts';
import type { Element } from './graph.ts';
import { reach } from './reach.ts';

export type Explanation =
  /** From the selector to the element. */
  | { readonly kept: false; readonly chain: readonly Removal[] }
  /** From a root to the element. Empty if no root reaches it. */
  | { readonly kept: true; readonly path: readonly string[] };

export function explainElement({ cut, roots }: Plan, coordinate: string): Explanation {
  const { elements } = cut.graph;
  const element = elements.find((each) => each.coordinate === coordinate);
  if (element === undefined) {
    const guess = closest(
      coordinate,
      elements.map((each) => each.coordinate),
    );
    const advice =
      didYouMean(guess) || ' Write Type, Type.field, Type.field(argument:) or @directive.';
    throw failure('unknown-coordinate', `The schema has no "${coordinate}".${advice}`);
  }
  if (cut.has(element)) return { kept: false, chain: cut.chainOf(element).toReversed() };

  const reached = reach(cut, roots);
  if (!reached.has(definitionOf(element))) return { kept: true, path: [] };
  const path: string[] = [];
  for (let at: Element | undefined = element; at;) {
    path.push(at.coordinate);
    const step = reached.get(definitionOf(at));
    if (step?.link) path.push(step.link.coordinate);
    at = step?.from;
  }
  return { kept: true, path: path.toReversed() };
}
