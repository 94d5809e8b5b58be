import type { OperationTypeNode } from 'graphql';
import { memberOf } from '../filter/graph.ts';
import type { Element, Graph } from '../filter/graph.ts';
import type { FilterPlan } from '../filter/plan.ts';
import { ROOT_NAMES } from '../syntax/built-ins.ts';
import type { Outline } from './outline.ts';
import { isSecret } from './secrets.ts';

/** One definition, operation or fragment, in any shape. */
export interface Piece {
  readonly start: number;
  readonly findings: readonly HiddenName[];
  /** The hidden fields whose names it gives to other fields, as `email: publicEmail` does. */
  readonly aliases: readonly Element[];
}

/** A hidden element that a piece names. */
export interface HiddenName {
  readonly element: Element;
  readonly start: number;
  /** It is a key of a result. If an operation has an alias of that name, it names no hidden field. */
  readonly mayBeAlias: boolean;
}

const USUAL_ROOT_NAMES: ReadonlySet<string> = new Set(Object.values(ROOT_NAMES));

/** Looks each name up under its parent, so `Shop.email` is never taken for `User.email`. */
export function judge(plan: FilterPlan, piece: Outline): Piece {
  const { graph } = plan.removals;
  const findings: HiddenName[] = [];
  const aliases: Element[] = [];
  const visit = (outline: Outline, parent: Element | undefined): void => {
    const element = lookUp(graph, outline, parent);
    if (element && isSecret(plan, element) && givesAway(outline, element)) {
      const { role, start } = outline;
      if (role === 'alias') aliases.push(element);
      else findings.push({ element, start, mayBeAlias: role === 'key' });
    }
    for (const child of outline.children) visit(child, element);
  };
  visit(piece, undefined);
  return { start: piece.start, findings, aliases };
}

export function lookUp(
  graph: Graph,
  { role, name }: Outline,
  parent: Element | undefined,
): Element | undefined {
  switch (role) {
    case 'type':
      return graph.definitions.get(name);
    case 'directive':
      return graph.directives.get(name);
    case 'root':
      return graph.roots.get(name as OperationTypeNode);
    case 'member':
    case 'key':
    case 'alias':
      return memberOf(parent?.parent ? parent.type : parent, name);
    case 'argument':
      return memberOf(parent, name);
  }
}

/** Any API may have a `Mutation`. It is this schema's only if it has one of this schema's fields. */
function givesAway({ role, name, children }: Outline, element: Element): boolean {
  if (role === 'root') return false;
  if (role !== 'type' || !USUAL_ROOT_NAMES.has(name)) return true;
  return children.some((child) => isField(child) && memberOf(element, child.name));
}

function isField({ role }: Outline): boolean {
  return role === 'member' || role === 'key';
}
