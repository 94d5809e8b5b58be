import type { Reporter } from '../diagnostics/reporter.ts';
import type { Removable } from './graph.ts';
import type { Removal, RemovalKind, StrippedDirective } from './removal.ts';
import { chainOf, isRemoved } from './removals.ts';
import type { Decision, Removals } from './removals.ts';

/** What the filter removed, as users see it. */
export function listRemovals({ removals }: { removals: Removals }, reporter: Reporter): Removal[] {
  const { decisions } = removals;
  const causes = new Set(decisions.map(({ cause }) => cause));
  return decisions
    .filter(({ item }) => !wentWithItsOwner(removals, item) || causes.has(item))
    .map((decision) => toRemoval(decision, reporter));
}

export function listStripped(plan: {
  removals: Removals;
  strippedBy: ReadonlyMap<string, string>;
}): StrippedDirective[] {
  const { removals, strippedBy } = plan;
  const { carriers, schemaDirectives } = removals.graph;
  const isOnKept = (name: string): boolean =>
    schemaDirectives.some((use) => use.name.value === name) ||
    (carriers.get(name) ?? []).some((carrier) => !isRemoved(removals, carrier));
  return [...removals.stripped].filter(isOnKept).map((name) => {
    const selector = strippedBy.get(name);
    return selector === undefined ? { name } : { name, selector };
  });
}

export function toRemoval(decision: Decision, reporter: Reporter): Removal {
  const { item, rule, reason, cause } = decision;
  const removal: Removal = { coordinate: item.coordinate, kind: kindOf(item), rule, reason };
  if (cause) removal.cause = cause.coordinate;
  return Object.assign(removal, toOrigin(decision, reporter), reporter.placeOf(item.node));
}

/** The selector and the mark that chose an element, as far as there are any. */
export function toOrigin(
  { selector, mark }: Pick<Decision, 'selector' | 'mark'>,
  reporter: Reporter,
): Pick<Removal, 'selector' | 'mark'> {
  const place = reporter.placeOf(mark);
  return {
    ...(selector !== undefined && { selector }),
    ...(place.line !== undefined && { mark: place }),
  };
}

/** Why something went, in few enough words for an error message. */
export function describeRemoval(removals: Removals, item: Removable): string {
  const chain = chainOf(removals, item);
  const origin = chain.at(-1) as Decision;
  return chain.length === 1
    ? origin.reason
    : `${chain[0]?.reason}; it began with ${origin.item.coordinate}, ${origin.reason}`;
}

/** Such an `implements` or default is not worth a line of its own. */
function wentWithItsOwner(removals: Removals, item: Removable): boolean {
  if (item.kind === 'default') return isRemoved(removals, item.owner);
  if (item.kind !== 'implementation') return false;
  return isRemoved(removals, item.type) || isRemoved(removals, item.interface);
}

function kindOf(item: Removable): RemovalKind {
  switch (item.kind) {
    case 'scalar':
    case 'enum':
    case 'interface':
    case 'union':
    case 'input':
    case 'unknown':
      return 'type';
    default:
      return item.kind;
  }
}
