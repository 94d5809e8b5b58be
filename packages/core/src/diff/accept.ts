// The option `accept`: which changes its selectors let pass.
import { Reporter } from '../diagnostics/reporter.ts';
import { readLinks } from '../filter/federation/links.ts';
import type { Definition, Element, Graph } from '../filter/graph.ts';
import { selectByDirective } from '../filter/select/by-directive.ts';
import { selectByFunction } from '../filter/select/by-function.ts';
import { indexPaths, selectByPath } from '../filter/select/by-path.ts';
import { indexDirectives } from '../filter/select/directives.ts';
import type { Match } from '../filter/select/match.ts';
import { parseSelector } from '../filter/select/selector.ts';
import { createSuggest } from '../filter/suggestions.ts';
import type { Selector, SelectorList } from '../options/types.ts';
import { NONE } from '../syntax/nodes.ts';
import type { Difference } from './difference.ts';
import { findReachable } from './reach.ts';

export interface Acceptance {
  readonly accepted: ReadonlySet<Difference>;
  /** The selectors that match nothing. */
  readonly unmatched: readonly string[];
}

/** What one list of selectors says of the coordinates that it matches: false for those after a `!`. */
type Group = ReadonlyMap<string, boolean>;

/** `graph` is the old schema with all its marks, and `starts` are where its operations begin. */
export function findAccepted(
  differences: readonly Difference[],
  selectors: SelectorList,
  graph: Graph,
  starts: readonly Definition[],
): Acceptance {
  if (selectors.length === 0) return { accepted: new Set(), unmatched: NONE };
  const { groups, unmatched } = selectGroups(selectors, graph);
  const isSelected = (element: Element | undefined): boolean =>
    groups.some((group) => covers(group, element));
  // A type cannot be deprecated. So `Mutation` may go when all of its fields may.
  const isEmptied = ({ code, subject }: Difference): boolean => {
    if (code !== 'type-removed' && code !== 'root-removed') return false;
    const { members } = subject as Definition;
    return members.length > 0 && members.every(isSelected);
  };

  // A selector cannot match a new element in the old schema, so its coordinate accepts it.
  const named = new Set(unmatched);
  const accepted = new Set<Difference>();
  for (const difference of differences) {
    const { change, coordinate, risk, subject, otherType } = difference;
    // Accepting `User` must not let each later field of it pass `--fail-on exposed`.
    const isOnlyExposed = change === 'exposed' && risk === undefined;
    const isCovered = !isOnlyExposed && (isSelected(subject) || isSelected(otherType));
    if (isCovered || isEmptied(difference) || named.has(coordinate)) accepted.add(difference);
  }
  for (const difference of findOrphanRemovals(differences, accepted, starts)) {
    accepted.add(difference);
  }
  const coordinates = new Set(differences.map(({ coordinate }) => coordinate));
  return { accepted, unmatched: unmatched.filter((text) => !coordinates.has(text)) };
}

/** A selector covers the members of what it matches, unless a `!` takes one back. */
function covers(group: Group, element: Element | undefined): boolean {
  if (element === undefined) return false;
  return group.get(element.coordinate) ?? covers(group, element.parent);
}

/**
 * When the deprecated `Query.shop` may go, `Shop` may go with it, unless operations had another
 * way to it.
 */
function findOrphanRemovals(
  differences: readonly Difference[],
  accepted: ReadonlySet<Difference>,
  starts: readonly Definition[],
): Difference[] {
  const closed = [...accepted].filter(
    ({ change, code, risk }) =>
      risk === 'breaking' && (change === 'removed' || code.endsWith('-type-changed')),
  );
  const reachable = findReachable(starts, new Set(closed.flatMap(({ subject }) => subject ?? [])));
  const wasReachable = findReachable(starts);
  return differences.filter(({ code, subject }) => {
    const type = subject as Definition;
    return code === 'type-removed' && wasReachable.has(type) && !reachable.has(type);
  });
}

/** As in a filter, a nested list is a group of its own, and a `!` reaches only its own group. */
function selectGroups(list: SelectorList, graph: Graph): { groups: Group[]; unmatched: string[] } {
  const reporter = new Reporter();
  const select = createSelect(graph, reporter);
  const unmatched: string[] = [];
  const selectGroup = (selectors: readonly Selector[]): Group => {
    const group = new Map<string, boolean>();
    for (const selector of selectors) {
      const text = typeof selector === 'string' ? selector.trim() : undefined;
      const isNegated = text?.startsWith('!') === true;
      const matches = select(selector);
      if (text !== undefined && matches.length === 0) unmatched.push(text);
      for (const { element } of matches) {
        const { coordinate } = element;
        if (isNegated || !group.has(coordinate)) group.set(coordinate, !isNegated);
      }
    }
    return group;
  };
  const groups = [
    list.filter((each) => typeof each !== 'object'),
    ...list.filter((each) => typeof each === 'object'),
  ].map(selectGroup);
  reporter.throwIfFailed();
  return { groups, unmatched };
}

function createSelect(graph: Graph, reporter: Reporter): (selector: Selector) => readonly Match[] {
  const paths = indexPaths(graph);
  const directives = indexDirectives(graph, readLinks(graph.schemaDirectives));
  const suggest = createSuggest();
  return (selector) => {
    if (typeof selector === 'function') {
      return selectByFunction(graph, selector, 'accept', reporter);
    }
    const parsed = parseSelector(selector.trim().replace(/^!\s*/, ''));
    if (parsed === undefined) {
      const message = `The selector "${selector}" in accept cannot be read. Write Type, Type.field, Type.field(argument:) or @directive.`;
      reporter.error('invalid-selector', message);
      return NONE;
    }
    if (parsed.form === 'path') return selectByPath(paths, parsed.path, suggest).matches;
    // `@cached` is also the coordinate of that directive's definition.
    const definition = selectByPath(paths, [`@${parsed.directive}`], suggest).matches;
    const { matches } = selectByDirective(directives, parsed, suggest);
    return parsed.arguments.length > 0 ? matches : [...matches, ...definition];
  };
}
