// Ways in which a directive selector matches less than its author thinks.
import type { DirectiveNode } from 'graphql';
import type { Locatable, Reporter } from '../../diagnostics/reporter.ts';
import { BUILT_IN_DIRECTIVES } from '../../syntax/built-ins.ts';
import type { Element, Graph } from '../graph.ts';
import { findUses } from './by-directive.ts';
import { findDirectives, linkedDirectives } from './directives.ts';
import type { DirectiveIndex } from './directives.ts';
import { isGlob } from './glob.ts';
import type { Match } from './match.ts';
import type { SelectedMark } from './misspellings.ts';
import { lazily } from './names.ts';
import type { DirectiveSelector } from './selector.ts';

interface Sources {
  readonly subject: string;
  readonly introspected: readonly string[];
  readonly start: Locatable | undefined;
}

/** Introspection tells which directives exist, but not where they stand. Returns false after an error. */
export function checkMarksAreVisible(
  index: DirectiveIndex,
  directive: string,
  { subject, introspected, start }: Sources,
  reporter: Reporter,
): boolean {
  const [source] = introspected;
  if (source === undefined) return true;
  const names = findDirectives(index, directive);
  const custom = names.filter((name) => !BUILT_IN_DIRECTIVES.has(name));
  if (custom.length === 0 && (names.length > 0 || isGlob(directive))) return true;

  const cause = `"${source}" comes from introspection, which does not say where custom directives are used`;
  const advice = 'Build from the SDL files, or select by name.';
  // Another source may put marks on the introspected types, with `extend`.
  if (custom.some((name) => index.graph.carriers.has(name))) {
    const message = `${subject} sees only the marks in the other sources: ${cause}. ${advice}`;
    reporter.warn('selector-cannot-match', message, start);
    return true;
  }
  reporter.error('selector-cannot-match', `${subject} cannot work: ${cause}. ${advice}`, start);
  return false;
}

/** Many tools keep a directive's definition and drop its uses. The filter then has nothing to go by. */
export function warnIfMarksHideNothing(
  index: DirectiveIndex,
  selected: readonly SelectedMark[],
  start: Locatable | undefined,
  reporter: Reporter,
): void {
  const isCustom = ({ selector }: SelectedMark): boolean => {
    const names = findDirectives(index, selector.directive);
    return names.length === 0 || names.some((name) => !BUILT_IN_DIRECTIVES.has(name));
  };
  const marks = selected.filter((mark) => !mark.isNegated && isCustom(mark));
  const [first] = marks;
  if (first === undefined || marks.some(({ matches }) => matches.length > 0)) return;
  const selectors = [...new Set(marks.map(({ text }) => `"${text}"`))].join(', ');
  const message =
    `Nothing in the schema matches ${selectors} of filter.exclude, so no mark hides anything. ` +
    'The marks may have been lost on the way here: printSchema drops them, and so does schema-ast without includeDirectives. ' +
    'Build from the files or the schema object that have the marks. If nothing is marked yet, set filter.unmatched to "ignore".';
  const definition = index.graph.directives.get(first.selector.directive);
  reporter.warn('marks-hide-nothing', message, definition?.node ?? start);
}

/** The schema has its own `@tag`, and federation's under another name. The selector may be meant for either. */
export function warnOfAmbiguousName(
  index: DirectiveIndex,
  { directive, arguments: wanted }: DirectiveSelector,
  subject: string,
  reporter: Reporter,
): void {
  const chosen = findDirectives(index, directive);
  for (const name of linkedDirectives(index, directive)) {
    const [use] = chosen.includes(name) ? [] : findUses(index, name, wanted);
    if (use === undefined) continue;
    const message = `${subject} means the schema's own "@${directive}", so it does not select "${use.element.coordinate}". The linked "@${directive}" is called "@${name}" here: write that name to select it.`;
    reporter.warn('ambiguous-selector', message, use.mark);
  }
}

/**
 * In GraphQL a directive belongs to what stands before it. Here `@internal` hides `name`, not `pay`:
 *
 *   name: String
 *   @internal
 *   pay: Int
 */
export function warnOfMisplacedMarks(
  graph: Graph,
  matches: readonly Match[],
  reporter: Reporter,
): void {
  const nextMembers = lazily(() => indexNextMembers(graph));
  const seen = new Set<DirectiveNode>();
  for (const { element, mark } of matches) {
    if (!mark || seen.has(mark)) continue;
    seen.add(mark);
    if (element.parent === undefined && element.kind !== 'scalar') continue;
    if (!element.directives.some((each) => reporter.startsLine(each))) continue;
    const { line } = reporter.placeOf(mark);
    const own = reporter.placeOf(element.node);
    if (line === undefined || line === own.line) continue;

    // A directive that is indented under its field, as formatters wrap it, is where it is meant to be.
    const firstOnLine = element.directives.find((each) => reporter.placeOf(each).line === line);
    const { column = 0 } = reporter.placeOf(firstOnLine);
    const next = nextMembers().get(element);
    const { file, line: nextLine = 0, column: nextColumn = 0 } = reporter.placeOf(next?.node);
    const isMisplaced = element.parent
      ? file === own.file && nextLine >= line && column <= Math.min(own.column ?? 0, nextColumn)
      : column <= (own.column ?? 0) - 'scalar '.length;
    if (!isMisplaced) continue;
    const other = next ? `"${next.coordinate}"` : 'the next definition';
    const message = `"@${mark.name.value}" belongs to "${element.coordinate}", which stands before it, and not to ${other}. Move it to the end of what it is meant for.`;
    reporter.warn('misplaced-mark', message, mark);
  }
}

function indexNextMembers({ elements }: Graph): Map<Element, Element | undefined> {
  const next = new Map<Element, Element | undefined>();
  for (const { members } of elements) {
    members.forEach((member, index) => {
      if (member.directives.length > 0) next.set(member, members[index + 1]);
    });
  }
  return next;
}
