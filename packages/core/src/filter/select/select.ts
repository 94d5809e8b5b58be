import type { Locatable, Reporter } from '../../diagnostics/reporter.ts';
import type { FilterOptions, Selector, SelectorList } from '../../options/types.ts';
import { NONE } from '../../syntax/nodes.ts';
import type { Link } from '../federation/links.ts';
import { append } from '../graph.ts';
import type { Element, Graph } from '../graph.ts';
import { createSuggest } from '../suggestions.ts';
import type { Suggest } from '../suggestions.ts';
import { describeUnknownDirective, selectByDirective } from './by-directive.ts';
import { selectByFunction } from './by-function.ts';
import { indexPaths, selectByPath } from './by-path.ts';
import type { PathIndex } from './by-path.ts';
import { findDirectives, indexDirectives } from './directives.ts';
import type { DirectiveIndex } from './directives.ts';
import { isGlob } from './glob.ts';
import {
  checkMarksAreVisible,
  warnIfMarksHideNothing,
  warnOfAmbiguousName,
  warnOfMisplacedMarks,
} from './marks.ts';
import type { Match, Miss, Selection } from './match.ts';
import { checkSpelling } from './misspellings.ts';
import type { SelectedMark } from './misspellings.ts';
import { lazily } from './names.ts';
import { parseSelector } from './selector.ts';

/** What the options pick from a schema. */
export interface Selections {
  readonly exclude: Selection;
  readonly include: Selection | undefined;
  readonly from: Selection | undefined;
  readonly keep: Selection;
  /** The directives that `stripDirectives` asks for, each with the entry that names it best. */
  readonly stripped: ReadonlyMap<string, string>;
}

export interface SelectInput {
  readonly graph: Graph;
  readonly links: readonly Link[];
  /** The names of the sources that cannot have directive uses. */
  readonly introspected: readonly string[];
  /** Marks that the preset looks for. */
  readonly presetMarks: readonly string[];
  /** Whether the input is all of a schema, so that it should have the marks. */
  readonly isWhole: boolean;
  /** Where to point when a selector resembles nothing. */
  readonly start: Locatable | undefined;
}

interface Context extends SelectInput {
  readonly paths: PathIndex;
  readonly directives: DirectiveIndex;
  readonly suggest: Suggest;
  readonly unmatched: FilterOptions['unmatched'];
  readonly reporter: Reporter;
}

/** What one list picked, and the directive selectors in it. */
type ListResult = Selection & { readonly marks: readonly SelectedMark[] };

/** Finds what each selector of the options matches, and reports those that cannot work. */
export function selectAll(
  input: SelectInput,
  options: FilterOptions,
  reporter: Reporter,
): Selections {
  const context: Context = {
    ...input,
    paths: indexPaths(input.graph),
    directives: indexDirectives(input.graph, input.links),
    suggest: createSuggest(),
    unmatched: options.unmatched,
    reporter,
  };
  const exclude = selectList(context, 'exclude', options.exclude ?? NONE);
  const include = options.include && selectList(context, 'include', options.include);
  const from = options.from?.length ? selectList(context, 'from', options.from) : undefined;
  const keep = selectList(context, 'keep', options.keep ?? NONE);
  const stripped = selectToStrip(context, options.stripDirectives ?? NONE);

  // Introspection of a subgraph has the definition of `@inaccessible`, and none of its uses.
  for (const directive of input.presetMarks.filter((name) => input.graph.directives.has(name))) {
    const subject = `The federation preset, which looks for "@${directive}",`;
    checkMarksAreVisible(context.directives, directive, { ...input, subject }, reporter);
  }
  const marks = [exclude, include, from, keep].flatMap((list) => list?.marks ?? NONE);
  checkSpelling(context.directives, marks, input.presetMarks, reporter);
  if (input.isWhole && options.unmatched !== 'ignore') {
    warnIfMarksHideNothing(context.directives, exclude.marks, input.start, reporter);
  }
  warnOfMisplacedMarks(input.graph, [...exclude.matches, ...(include?.matches ?? NONE)], reporter);
  return { exclude, include, from, keep, stripped };
}

/** A nested list is a group of its own. The groups add up, and a `!` reaches only its own. */
export function groupsOf<T extends Selector>(
  list: readonly (T | readonly T[])[],
): (readonly T[])[] {
  const loose = list.filter((each): each is T => typeof each !== 'object');
  return [loose, ...list.filter((each): each is readonly T[] => typeof each === 'object')];
}

function selectList(context: Context, option: string, list: SelectorList): ListResult {
  const groups = groupsOf(list).map((group) => selectGroup(context, option, group));
  const matches = groups.flatMap((group) => group.matches);
  const negated = new Set(groups.flatMap((group) => [...group.negated]));
  if (negated.size > 0) for (const { element } of matches) negated.delete(element);
  const negations = groups.flatMap((group) => group.negations);
  return { matches, negated, negations, marks: groups.flatMap((group) => group.marks) };
}

function selectGroup(context: Context, option: string, group: readonly Selector[]): ListResult {
  const { graph, reporter, start } = context;
  const matches: Match[] = [];
  const negatedBy = new Map<string, Element[]>();
  const marks: SelectedMark[] = [];
  // Sorted, so that the order of selectors does not decide which one a removal names.
  const texts = group.filter((each) => typeof each === 'string').map((text) => text.trim());
  for (const text of [...new Set(texts)].sort()) {
    const found = selectByText(context, option, text);
    if (found.mark) marks.push(found.mark);
    for (const match of found.matches) {
      if (text.startsWith('!')) append(negatedBy, text, match.element);
      else matches.push({ ...match, selector: text });
    }
  }
  for (const test of group.filter((each) => typeof each === 'function')) {
    for (const match of selectByFunction(graph, test, option, reporter)) matches.push(match);
  }

  if (option === 'exclude' && group.length > 0 && group.every(isNegation)) {
    const message = `A list in filter.exclude has only "!" selectors, such as "${texts[0]}", so it removes nothing. A "!" only takes back what its own list selects, as in ["User.*", "!User.name"]. To keep nothing else, use filter.include.`;
    reporter.warn('only-negated-selectors', message, start);
  }
  const negated = new Set([...negatedBy.values()].flat());
  const picked = lazily(() => new Set(matches.map(({ element }) => element)));
  const negations = [...negatedBy].map(([selector, matched]) => {
    return { selector, matched, takenBack: matched.filter((element) => picked().has(element)) };
  });
  const kept = matches.filter(({ element }) => !negated.has(element));
  return { matches: kept, negated, negations, marks };
}

function selectByText(
  context: Context,
  option: string,
  text: string,
): { matches: readonly Match[]; mark?: SelectedMark } {
  const { directives, reporter, start, suggest } = context;
  const subject = `The selector "${text}" in filter.${option}`;
  const selector = parseSelector(text.replace(/^!\s*/, ''));
  if (selector === undefined) {
    const forms =
      'Type, Type.field, Type.field(argument:), @directive or @directive(argument: value)';
    reporter.error('invalid-selector', `${subject} cannot be read. Write ${forms}.`, start);
    return { matches: NONE };
  }
  if (selector.form === 'path') {
    const { matches, miss } = selectByPath(context.paths, selector.path, suggest);
    reportMiss(context, subject, miss);
    return { matches };
  }

  if (!checkMarksAreVisible(directives, selector.directive, { ...context, subject }, reporter)) {
    return { matches: NONE };
  }
  const { matches, miss } = selectByDirective(directives, selector, suggest);
  if (reportMiss(context, subject, miss) === 'error') return { matches };
  warnOfAmbiguousName(directives, selector, subject, reporter);
  return { matches, mark: { selector, text, subject, matches, isNegated: text.startsWith('!') } };
}

function selectToStrip(
  context: Context,
  list: NonNullable<FilterOptions['stripDirectives']>,
): Map<string, string> {
  const stripped = new Map<string, string>();
  for (const group of groupsOf(list)) {
    const spared = group.filter(isNegation).flatMap((text) => findToStrip(context, text));
    for (const text of group.filter((each) => !isNegation(each))) {
      for (const name of findToStrip(context, text)) {
        const isBetterName = !stripped.has(name) || !isGlob(text);
        if (isBetterName && !spared.includes(name)) stripped.set(name, text);
      }
    }
    if (group.length > 0 && group.every(isNegation)) {
      const message = `A list in filter.stripDirectives has only "!" entries, such as "${group[0]}", so it strips nothing. To strip all other directives, add "*" to it.`;
      context.reporter.advise('only-negated-selectors', message, context.start);
    }
  }
  return stripped;
}

function findToStrip(context: Context, text: string): readonly string[] {
  const pattern = text.trim().replace(/^(?:!\s*)?@?/, '');
  const names = findDirectives(context.directives, pattern);
  if (names.length === 0) {
    const miss = describeUnknownDirective(context.directives, pattern, context.suggest);
    reportMiss(context, `"${text}" in filter.stripDirectives`, miss);
  }
  // Without `@oneOf` the output would accept operations that the input refuses.
  return isGlob(pattern) ? names.filter((name) => name !== 'oneOf') : names;
}

function reportMiss(
  { unmatched, reporter, start }: Context,
  subject: string,
  miss: Miss | undefined,
): 'error' | 'warn' | undefined {
  if (miss === undefined || unmatched === 'ignore') return undefined;
  const { warnOnly, advice, place = start } = miss;
  const message = warnOnly
    ? `${subject} matches nothing.${advice}`
    : `${subject} names something that the schema does not have.${advice || ' Correct it, or set filter.unmatched to "warn".'}`;
  const severity = warnOnly || unmatched === 'warn' ? 'warn' : 'error';
  reporter[severity]('unmatched-selector', message, place);
  return severity;
}

function isNegation(selector: Selector): boolean {
  return typeof selector === 'string' && selector.trim().startsWith('!');
}
