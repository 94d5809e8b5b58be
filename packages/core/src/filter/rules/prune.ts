// An orphan is a type that no root reached in the input. By default it stays, but it keeps nothing
// else alive. Excluding `Query.pay` removes `Payroll`, and with it `Old.pay`:
//
//   type Query { id: ID  pay: Payroll }    type Old { id: ID  pay: Payroll }
import { OperationType } from '../../syntax/kinds.ts';
import { isExtension, NONE } from '../../syntax/nodes.ts';
import { definitionOf } from '../graph.ts';
import type { Definition, Element, Graph, Removable } from '../graph.ts';
import { Reach } from '../reach.ts';
import type { Roots } from '../reach.ts';
import { decisionOn, isRemoved } from '../removals.ts';
import type { Decision, Removals } from '../removals.ts';
import { notIncluded } from './include.ts';

export const EXECUTABLE_LOCATION: RegExp =
  /^(?:QUERY|MUTATION|SUBSCRIPTION|FIELD|FRAGMENT_\w+|INLINE_FRAGMENT|VARIABLE_DEFINITION)$/;

export interface PruneOptions {
  readonly prune: boolean | undefined;
  readonly keep: readonly Element[];
  /** Types that other subgraphs reach, such as those with a `@key`. */
  readonly shared: readonly Element[];
  /** Types that only came along with an allow-list. They are pruned whatever the setting. */
  readonly impliedTypes: ReadonlySet<Definition>;
  /** No path runs through federation's plumbing: a type that only `_entities` returns is not lost with it. */
  readonly plumbing: readonly Removable[];
}

/** What pruning knows about the input. */
export interface Pruning {
  readonly roots: Roots;
  /** What was reachable in the input. */
  readonly before: Reach;
  /** Definitions that stay even though no root reaches them. */
  readonly spared: readonly Definition[];
  /** Types that stay only if a root reaches them, whatever a spared type refers to. */
  readonly needRoot: readonly Definition[];
  readonly impliedTypes: ReadonlySet<Definition>;
}

export function describePruning(graph: Graph, options: PruneOptions): Pruning {
  const { keep, shared, impliedTypes, plumbing } = options;
  const blocked = new Uint8Array(graph.size);
  for (const { id } of plumbing) blocked[id] = 1;
  const definitions = [...graph.definitions.values()];
  const directives = [...graph.directives.values()];
  const candidates = definitions.filter(
    (each) => each.kind !== 'unknown' && !impliedTypes.has(each),
  );
  const entryPoints = [
    ...graph.roots.values(),
    ...keep.map(definitionOf),
    ...directives.filter(isExecutableDirective),
  ];

  // Without a root, `prune: true` would remove all of a partial schema.
  const query = graph.roots.get(OperationType.QUERY);
  const hasRoot = keep.length > 0 || (query !== undefined && !blocked[query.id]);
  if (options.prune === false || (options.prune && hasRoot)) {
    const roots = [entryPoints];
    const spared = options.prune ? NONE : candidates;
    return {
      roots,
      before: new Reach(graph, roots, blocked),
      spared,
      needRoot: NONE,
      impliedTypes,
    };
  }

  const usedElsewhere = [
    ...shared.map(definitionOf),
    ...candidates.filter(({ kind, node }) => kind !== 'directive' && isExtension(node)),
    ...directives.filter(({ name }) => !graph.carriers.has(name)),
  ];
  const roots = [entryPoints, usedElsewhere];
  const before = new Reach(graph, [...roots, directives], blocked);
  return {
    roots,
    before,
    spared: candidates.filter((each) => !before.has(each)),
    needRoot: definitions.filter((each) => each.kind !== 'directive' && before.has(each)),
    impliedTypes,
  };
}

/** Tells whether a definition stays. */
export type Staying = Pick<Reach, 'has'>;

/** The definitions that stay, if nothing else is removed. */
export function findStaying({ graph, flags }: Removals, pruning: Pruning): Staying {
  const blocked = flags.slice();
  for (const { id } of pruning.needRoot) blocked[id] = 1;
  const spared = new Reach(graph, [pruning.spared], blocked);
  // A directive on an orphan is never dropped, so the types of its arguments stay too.
  const directives = spared.definitions.filter(({ kind }) => kind === 'directive');
  const reached = new Reach(graph, [...pruning.roots, directives], flags);
  return { has: (definition) => reached.has(definition) || spared.has(definition) };
}

export function findUnreachable(
  removals: Removals,
  pruning: Pruning,
  staying: Staying,
): Decision[] {
  const decisions: Decision[] = [];
  for (const item of removals.graph.definitions.values()) {
    if (isRemoved(removals, item) || staying.has(item) || item.kind === 'unknown') continue;
    const cause = lostPathTo(removals, pruning, item);
    const isDirective = item.kind === 'directive';
    if (cause) {
      const reason = isDirective ? 'its last use was removed' : 'it is no longer reachable';
      decisions.push({ item, rule: 'unreachable', reason, cause });
    } else if (pruning.impliedTypes.has(item)) decisions.push(notIncluded(item));
    else {
      const reason = `${isDirective ? 'unused' : 'unreachable'}, and filter.prune is on`;
      decisions.push({ item, rule: 'unreachable', reason });
    }
  }
  return decisions;
}

/** The last step of the path that used to lead here. It is gone too, or goes in this same pass. */
function lostPathTo(
  removals: Removals,
  { before, impliedTypes }: Pruning,
  definition: Definition,
): Removable | undefined {
  const step = before.stepTo(definition);
  // The path ran through `Boat implements Node`, and that is gone. If `Boat` lost the fields of
  // `Node`, the `implements` is the cause. If `Node` was removed, `Node` is.
  const broken = step?.through && decisionOn(removals, step.through);
  if (broken) return broken.rule === 'interface-fields-removed' ? broken.item : broken.cause;
  if (step?.from) return step.from;
  if (definition.kind !== 'directive') return undefined;
  return removals.graph.carriers.get(definition.name)?.find((carrier) => {
    const owner = definitionOf(carrier);
    if (owner === definition) return false;
    return isRemoved(removals, carrier) || (impliedTypes.has(owner) && !before.has(owner));
  });
}

export function isExecutableDirective({ node }: Definition): boolean {
  return node.locations?.some(({ value }) => EXECUTABLE_LOCATION.test(value)) ?? false;
}
