// The changes that an audience must not read of in its changelog.
import { Reporter } from '../diagnostics/reporter.ts';
import type { Graph } from '../filter/graph.ts';
import { listRemovals } from '../filter/index.ts';
import { compileGlob } from '../filter/select/glob.ts';
import { parseSelector } from '../filter/select/selector.ts';
import type { FilterOptions, Selector } from '../options/types.ts';
import { BUILT_IN_DIRECTIVES } from '../syntax/built-ins.ts';
import { NONE } from '../syntax/nodes.ts';
import type { Difference } from './difference.ts';
import { planWithoutValidation } from './versions.ts';
import type { Version } from './versions.ts';

/**
 * A change is internal if it is about a mark. If the old schema was never filtered, a change is
 * also internal if it names something that the marks of `filter` hide there.
 */
export function detectInternal(
  before: Version,
  filter: FilterOptions | undefined,
): (difference: Difference) => boolean {
  const hidden = new Set(filter ? findHiddenByMarks(before, filter) : NONE);
  return ({ isAboutMark, code, coordinate, subject, otherType }) => {
    const named = [coordinate, subject?.coordinate, otherType?.coordinate];
    if (code.startsWith('default-')) named.push(`default of ${coordinate}`);
    return isAboutMark === true || named.some((each) => each !== undefined && hidden.has(each));
  };
}

/** Only marks count. What a selector hides by name today may have been public in the old schema. */
function findHiddenByMarks({ document, graph }: Version, filter: FilterOptions): string[] {
  const isUsedMark = (selector: Selector): boolean => selectsByUsedMark(selector, graph);
  const isKept = (selector: Selector): boolean => isUsedMark(selector) || isNegation(selector);
  const exclude = (filter.exclude ?? NONE)
    .map((each) => (typeof each === 'object' ? each.filter(isKept) : each))
    .filter((each) => typeof each === 'object' || isKept(each));
  const include = filter.include?.flat().some(isUsedMark) ? filter.include : undefined;
  if (include === undefined && !exclude.flat().some(isUsedMark)) return [];

  const { plan } = planWithoutValidation(document, { exclude, include, unmatched: 'ignore' });
  return listRemovals(plan, new Reporter()).map(({ coordinate }) => coordinate);
}

function selectsByUsedMark(selector: Selector, graph: Graph): boolean {
  const parsed = typeof selector === 'string' ? parseSelector(selector.trim()) : undefined;
  if (parsed?.form !== 'directive') return false;
  const isSelected = compileGlob(parsed.directive);
  return [...graph.carriers.keys()].some(
    (name) => isSelected(name) && !BUILT_IN_DIRECTIVES.has(name),
  );
}

function isNegation(selector: Selector): boolean {
  return typeof selector === 'string' && selector.trim().startsWith('!');
}
