import type { Reporter } from '../diagnostics/reporter.ts';
import type { Schema } from '../merge/definitions.ts';
import type { FilterOptions } from '../options/types.ts';
import { OperationType } from '../syntax/kinds.ts';
import { isExecutable, NONE } from '../syntax/nodes.ts';
import { buildGraph } from './build-graph.ts';
import { readLinks } from './federation/links.ts';
import { findEntities, NO_PRESET, planPreset } from './federation/preset.ts';
import type { Preset } from './federation/preset.ts';
import type { Definition, Element, Graph } from './graph.ts';
import { checkUsage } from './operations/check.ts';
import { findUnused, readOperations } from './operations/unused.ts';
import type { Roots } from './reach.ts';
import { createRemovals, isRemoved } from './removals.ts';
import type { Decision, Removals } from './removals.ts';
import { describeRemoval } from './report.ts';
import { removeAll } from './rules/cascade.ts';
import { NO_ALLOW_LIST, readAllowList } from './rules/include.ts';
import { describePruning } from './rules/prune.ts';
import { removeAndSettle } from './rules/settle.ts';
import { findOutsideSlice, findSliceStarts } from './rules/slice.ts';
import { findEmptyWrappers } from './rules/wrappers.ts';
import type { Match, Selection } from './select/match.ts';
import { selectAll } from './select/select.ts';

export interface FilterInput extends Schema {
  /** The names of the sources that cannot have directive uses. */
  readonly introspected: readonly string[];
  /** The types that the input only extended, until the preset gave them a definition. */
  readonly promoted?: readonly string[] | undefined;
  /** Whether it is all of a schema, so that it should have the marks. Default: false. */
  readonly isWhole?: boolean;
}

/** What a filter decided about a schema. */
export interface FilterPlan {
  readonly removals: Removals;
  /** By id: 1 if the item was removed to hide it, and not just because nothing needs it. */
  readonly hidden: Uint8Array;
  /** Where paths through the schema start. */
  readonly roots: Roots;
  readonly exclude: Selection;
  readonly include: Selection | undefined;
  readonly from: Selection | undefined;
  /** The entry of `stripDirectives` that names each stripped directive. */
  readonly strippedBy: ReadonlyMap<string, string>;
  /** Wrappers of hidden types that the options neither remove nor accept. */
  readonly emptyWrappers: readonly Definition[];
  /** What `include` and `from` picked. */
  readonly picked: readonly Match[];
}

/** Decides what goes. After an error that leaves nothing to decide, there is no plan. */
export function planFilter(
  { document, definitions, introspected, promoted = NONE, isWhole = false }: FilterInput,
  options: FilterOptions,
  reporter: Reporter,
): FilterPlan | undefined {
  // Select.
  const graph = buildGraph(definitions);
  const links = readLinks(graph.schemaDirectives);
  const preset = options.preset ? planPreset(graph, links) : NO_PRESET;
  const start = document.definitions[0];
  const input = { graph, links, introspected, presetMarks: preset.inaccessible, isWhole, start };
  const { exclude, include, from, keep, stripped } = selectAll(input, options, reporter);
  const operations = options.operations && readOperations(options.operations, reporter);
  if (options.depth !== undefined && options.from === undefined) {
    const message =
      'filter.depth says how far a slice goes. Set filter.from too, to say where it starts.';
    reporter.error('invalid-option', message);
  }
  if (reporter.failed) return undefined;

  // Hide what the options name, and all that cannot stay without it.
  const allowList = include ? readAllowList(graph, include) : NO_ALLOW_LIST;
  const kept = keep.matches.map(({ element }) => element);
  const pruning = describePruning(graph, {
    prune: options.prune,
    keep: kept,
    shared: [
      ...findEntities(graph, links),
      ...promoted.flatMap((name) => graph.definitions.get(name) ?? []),
    ],
    impliedTypes: allowList.impliedTypes,
    plumbing: preset.plumbing.map(({ item }) => item),
  });
  const removals = createRemovals(graph, new Set([...preset.stripped, ...stripped.keys()]));
  const requested = [
    ...preset.plumbing,
    ...findStripped(graph, [...stripped.keys()]),
    ...exclude.matches.map(toExclusion),
    ...preset.hidden,
    ...allowList.decisions,
  ];
  const negated = { spared: exclude.negated, unlisted: include?.negated };
  removeAndSettle(removals, requested, pruning, (removed) =>
    options.wrappers === 'remove' ? findEmptyWrappers(removals, removed, negated) : [],
  );
  const removed = options.wrappers === 'warn' ? removals.decisions.map(({ item }) => item) : NONE;
  const emptyWrappers = findEmptyWrappers(removals, removed, negated).map(
    ({ item }) => item as Definition,
  );
  if (preset.needsQueryRoot) checkQueryRoot(removals, reporter, { isAllowList: Boolean(include) });
  if (reporter.failed) return undefined;
  const hidden = findHidden(removals, preset, include);

  // Cut what is left down to some operations, and to a slice.
  if (operations) removeAll(removals, findUnused(removals, operations, kept, reporter));
  if (from) {
    const starts = findSliceStarts(removals, from.matches, reporter);
    removeAll(removals, findOutsideSlice(removals, starts, options.depth ?? Infinity));
  }

  // Operations that stand in the schema's own files are emitted with it.
  const emitted = document.definitions.filter(isExecutable);
  checkUsage(removals, emitted, reporter, { reportsUnknown: false });
  const picked = [...(from?.matches ?? NONE), ...(include?.matches ?? NONE)];
  return {
    removals,
    hidden,
    roots: pruning.roots,
    exclude,
    include,
    from,
    strippedBy: stripped,
    emptyWrappers,
    picked,
  };
}

function findStripped(graph: Graph, names: readonly string[]): Decision[] {
  return names
    .flatMap((name) => graph.directives.get(name) ?? [])
    .map((item) => ({ item, rule: 'stripped', reason: 'stripped by filter.stripDirectives' }));
}

function toExclusion({ element, selector, mark }: Match): Decision {
  const by = selector === undefined ? 'a function in filter.exclude' : `"${selector}"`;
  return { item: element, rule: 'excluded', reason: `excluded by ${by}`, selector, mark };
}

/** Federation's own names are no secret. Nor is a scalar, such as `Date`, that just lost its last use. */
function findHidden(
  { flags, decisions }: Removals,
  { plumbing }: Preset,
  include: Selection | undefined,
): Uint8Array {
  const hidden = flags.slice();
  for (const { item, rule } of decisions) {
    if (item.kind !== 'scalar' || include?.negated.has(item)) continue;
    if (rule === 'unreachable' || rule === 'not-included') hidden[item.id] = 0;
  }
  const reveal = ({ id, members }: Element): void => {
    hidden[id] = 0;
    members.forEach(reveal);
  };
  for (const { item } of plumbing) reveal(item as Element);
  return hidden;
}

function checkQueryRoot(
  removals: Removals,
  reporter: Reporter,
  { isAllowList }: { isAllowList: boolean },
): void {
  const root = removals.graph.roots.get(OperationType.QUERY);
  if (root === undefined || !isRemoved(removals, root)) return;
  const advice = isAllowList
    ? ' filter.include keeps only what it lists. To keep a field or type with all that it leads to, use filter.from (--from).'
    : '';
  const message = `The filter leaves nothing of the query root "${root.name}" (${describeRemoval(removals, root)}). A schema needs one: keep at least one of its fields.${advice}`;
  reporter.error('empty-query-root', message, root.node);
}
