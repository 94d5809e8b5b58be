import type { DirectiveNode } from 'graphql';
import type { Definition, Element, Graph, Member, Removable } from './graph.ts';
import type { RemovalRule } from './removal.ts';

/** That an item goes, and why. The rules return these, and `removeAll` carries them out. */
export interface Decision {
  readonly item: Removable;
  readonly rule: RemovalRule;
  /** In English, for people. No logic reads it. */
  readonly reason: string;
  readonly cause?: Removable | undefined;
  readonly selector?: string | undefined;
  /** The directive use that the item was chosen for. */
  readonly mark?: DirectiveNode | undefined;
}

/** What has been removed from a graph so far. Only `removeAll` changes it. */
export interface Removals {
  readonly graph: Graph;
  /** Directives whose uses go while their carriers stay. They need not be defined. */
  readonly stripped: ReadonlySet<string>;
  /** By id: 1 if the item is removed. */
  readonly flags: Uint8Array;
  /** In the order of removal. An item has one decision, the first that was made about it. */
  readonly decisions: Decision[];
  /** By id: where the item's decision stands in `decisions`. */
  readonly positions: Uint32Array;
  /** By id: how many members the type has lost. */
  readonly losses: Uint32Array;
}

export function createRemovals(graph: Graph, stripped: ReadonlySet<string>): Removals {
  const { size } = graph;
  const [positions, losses] = [new Uint32Array(size), new Uint32Array(size)];
  return { graph, stripped, flags: new Uint8Array(size), decisions: [], positions, losses };
}

/** Undefined if the item stays. */
export function decisionOn(removals: Removals, item: Removable): Decision | undefined {
  if (!isRemoved(removals, item)) return undefined;
  return removals.decisions[removals.positions[item.id] as number];
}

export function isRemoved(removals: Removals, item: Removable): boolean {
  return removals.flags[item.id] === 1;
}

export function keptMembers(removals: Removals, owner: Element): Member[] {
  return owner.members.filter((member) => !isRemoved(removals, member));
}

/** The object types that an interface or a union still stands for. */
export function keptPossibleTypes(removals: Removals, type: Definition): Definition[] {
  const implementers = type.implementations
    .filter((each) => each.type.kind === 'type' && !isRemoved(removals, each))
    .map((each) => each.type);
  return [...type.unionMembers, ...implementers].filter((each) => !isRemoved(removals, each));
}

/** An item's decision, that of its cause, and so on back to the one that an option asked for. */
export function chainOf(removals: Removals, item: Removable): Decision[] {
  const chain: Decision[] = [];
  let at = decisionOn(removals, item);
  for (; at; at = at.cause && decisionOn(removals, at.cause)) chain.push(at);
  return chain;
}
