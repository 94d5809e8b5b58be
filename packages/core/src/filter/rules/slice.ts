import type { Reporter } from '../../diagnostics/reporter.ts';
import { groupBy } from '../../syntax/group-by.ts';
import { OperationType } from '../../syntax/kinds.ts';
import { append, isComposite } from '../graph.ts';
import type { Definition, Element, Member } from '../graph.ts';
import { isRemoved, keptMembers, keptPossibleTypes } from '../removals.ts';
import type { Decision, Removals } from '../removals.ts';
import { describeRemoval } from '../report.ts';
import type { Match } from '../select/match.ts';
import { findUnneeded } from './needed.ts';
import { findPathsTo } from './paths.ts';

/** The selected elements that the other rules left. Reports each selector that has none. */
export function findSliceStarts(
  removals: Removals,
  matches: readonly Match[],
  reporter: Reporter,
): Element[] {
  const isLeft = ({ element }: Match): boolean => !isRemoved(removals, element);
  const starts = matches.filter(isLeft).map(({ element }) => element);
  if (matches.length === 0) {
    const message = 'filter.from selects nothing, so there is no slice. Name a field or a type.';
    reporter.error('empty-slice', message, removals.graph.roots.get(OperationType.QUERY)?.node);
  }
  for (const group of groupBy(matches, ({ selector }) => selector).values()) {
    if (group.some(isLeft)) continue;
    const { element } = group[0];
    const message = `filter.from selects "${element.coordinate}", which the filter removes (${describeRemoval(removals, element)}). A slice is cut from what the other options leave.`;
    reporter[starts.length > 0 ? 'warn' : 'error']('empty-slice', message, element.node);
  }
  return starts;
}

/** Decides to remove all that the selected elements do not lead to within `depth`. */
export function findOutsideSlice(
  removals: Removals,
  selected: readonly Element[],
  depth: number,
): Decision[] {
  // An argument stands for its field, and an enum value or an input field for its type.
  const starts = selected.map((each) =>
    each.parent && each.kind !== 'field' ? each.parent : each,
  );
  const firstTypes = new Set(starts.map((each) => (each.parent ? each.type : each) as Definition));
  const depths = findDepths(removals, firstTypes, depth);
  const fieldsOf = (type: Definition): Member[] =>
    keptMembers(removals, type).filter(
      (field) => !isComposite(field.type) || depths.get(type) !== depth,
    );
  const nextTypes = (type: Definition): Definition[] => [
    ...fieldsOf(type).map((field) => field.type as Definition),
    ...(depths.get(type) === depth ? [] : keptPossibleTypes(removals, type)),
  ];
  const empty = findEmptyTypes([...depths.keys()], firstTypes, nextTypes);

  const elements = new Set<Element>([...starts, ...firstTypes]);
  // The loop also meets the types that it adds.
  for (const type of elements) {
    if (type.parent || !isComposite(type) || !depths.has(type)) continue;
    for (const field of fieldsOf(type)) if (!empty.has(field.type)) elements.add(field);
    for (const next of nextTypes(type)) if (!empty.has(next)) elements.add(next);
  }
  const owners = starts.map((each) => (each.parent ?? each) as Definition);
  for (const step of findPathsTo(removals, owners)) elements.add(step);

  const whole = [...elements].filter(({ kind }) => kind === 'field');
  return findUnneeded(
    removals,
    { elements, whole, possibleTypes: false },
    { rule: 'outside-slice', reason: 'outside the slice that filter.from selects' },
  );
}

/** The depth of each object type, interface and union that is no deeper than `limit`. */
function findDepths(
  removals: Removals,
  firstTypes: ReadonlySet<Definition>,
  limit: number,
): Map<Definition, number> {
  const depths = new Map([...firstTypes].filter(isComposite).map((type) => [type, 1]));
  // A Map's iterator also meets the entries added on the way, which makes this breadth first.
  for (const [type, depth] of depths) {
    if (depth === limit) break;
    const fieldTypes = keptMembers(removals, type).map((field) => field.type as Definition);
    for (const next of [...fieldTypes, ...keptPossibleTypes(removals, type)]) {
      if (isComposite(next) && !depths.has(next)) depths.set(next, depth + 1);
    }
  }
  return depths;
}

/**
 * The types that the slice would leave with nothing: those at the last depth with no scalar or
 * enum field, and those that lead only to such types. A type at depth 1 stays in any case.
 */
function findEmptyTypes(
  types: readonly Definition[],
  firstTypes: ReadonlySet<Definition>,
  nextTypes: (type: Definition) => Definition[],
): Set<Definition | undefined> {
  const empty = new Set<Definition>();
  const left = new Map<Definition, number>();
  const previousTypes = new Map<Definition, Definition[]>();
  for (const type of types) {
    if (firstTypes.has(type)) continue;
    const next = nextTypes(type);
    left.set(type, next.length);
    for (const each of next) append(previousTypes, each, type);
    if (next.length === 0) empty.add(type);
  }
  for (const type of empty) {
    for (const previous of previousTypes.get(type) ?? []) {
      const count = (left.get(previous) as number) - 1;
      left.set(previous, count);
      if (count === 0) empty.add(previous);
    }
  }
  return empty;
}
