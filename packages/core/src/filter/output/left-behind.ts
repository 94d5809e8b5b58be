// What stays although the options suggest that it was meant to go.
import type { Reporter } from '../../diagnostics/reporter.ts';
import { BUILT_IN_DIRECTIVES } from '../../syntax/built-ins.ts';
import { definitionOf, memberOf } from '../graph.ts';
import type { Element, Member } from '../graph.ts';
import type { FilterPlan } from '../plan.ts';
import { isRemoved } from '../removals.ts';
import type { Removals } from '../removals.ts';
import type { Match } from '../select/match.ts';

const MAX_FIELDS = 5;
const MAX_WRAPPERS = 20;

export function warnOfWhatIsLeft(plan: FilterPlan, reporter: Reporter): void {
  warnOfFieldsOfImplementers(plan, reporter);
  warnOfUnlistedFields(plan, reporter);
  warnOfWrappers(plan, reporter);
  warnOfNegationsInSlice(plan, reporter);
}

/** Types do not inherit from an interface: hiding `Named.pay` does not hide `User.pay`. */
function warnOfFieldsOfImplementers({ removals, exclude }: FilterPlan, reporter: Reporter): void {
  const onInterfaces = exclude.matches.filter(
    ({ element }) => element.parent && definitionOf(element).kind === 'interface',
  );
  const byMark = onInterfaces.filter(
    ({ mark }) => mark && !BUILT_IN_DIRECTIVES.has(mark.name.value),
  );
  const byName = onInterfaces.filter(({ mark }) => !mark);

  const seen = new Set<Element>();
  for (const match of [...byMark, ...byName]) {
    if (seen.has(match.element)) continue;
    seen.add(match.element);
    const left = keptCounterparts(removals, match.element as Member).filter(
      (own) => !exclude.negated.has(own),
    );
    const [first] = left;
    if (first === undefined) continue;
    const cure = match.mark ? 'Mark each one too' : 'Exclude each one too';
    const message = `${nameOf(match)} removes "${match.element.coordinate}" from the interface only. The output still has ${list(left, MAX_FIELDS)}. ${cure}, or add "!${first.coordinate}" to filter.exclude if it is meant to stay.`;
    if (match.mark) reporter.warn('mark-on-interface', message, first.node);
    else reporter.advise('mark-on-interface', message, first.node);
  }
}

/** A `!` in `include` is another way to exclude. A type's field that is listed by name is meant to stay. */
function warnOfUnlistedFields({ removals, include }: FilterPlan, reporter: Reporter): void {
  if (include === undefined || include.negated.size === 0) return;
  const listed = new Set(include.matches.map(({ selector }) => selector));
  for (const { selector, matched } of include.negations) {
    for (const element of matched) {
      const isOnInterface = element.parent && definitionOf(element).kind === 'interface';
      if (!isOnInterface || !isRemoved(removals, element)) continue;
      const left = keptCounterparts(removals, element).filter((own) => !listed.has(own.coordinate));
      const [first] = left;
      if (first === undefined) continue;
      const message = `The selector "${selector}" removes "${element.coordinate}" from the interface only. The output still has ${list(left, MAX_FIELDS)}. Take each one out too, or add "${first.coordinate}" to filter.include if it is meant to stay.`;
      reporter.advise('mark-on-interface', message, first.node);
    }
  }
}

function nameOf({ mark, selector }: Match): string {
  if (mark) return `"@${mark.name.value}"`;
  return selector === undefined ? 'A function in filter.exclude' : `The selector "${selector}"`;
}

function keptCounterparts(removals: Removals, member: Member): Member[] {
  return definitionOf(member)
    .implementations.flatMap(({ type }) => counterpartIn(type, member) ?? [])
    .filter((own) => !isRemoved(removals, own));
}

/** A type's own version of an interface's field or argument. */
function counterpartIn(type: Element, member: Member): Member | undefined {
  const owner = member.parent.parent ? counterpartIn(type, member.parent) : type;
  return memberOf(owner, member.name);
}

function warnOfWrappers({ removals, emptyWrappers }: FilterPlan, reporter: Reporter): void {
  const left = emptyWrappers
    .filter((type) => !isRemoved(removals, type))
    .sort((a, b) => a.id - b.id);
  if (left.length === 0) return;
  const message = `The output still has types that wrapped only hidden ones, and that can tell their names and counts: ${list(left, MAX_WRAPPERS)}. Set filter.wrappers (--wrappers) to "remove", or to "keep" if they may be seen.`;
  reporter.warn('wrappers-remain', message, left[0]?.node);
}

/** A `!` in `from` only takes back a place to start. All that the other starts lead to stays. */
function warnOfNegationsInSlice({ removals, from }: FilterPlan, reporter: Reporter): void {
  for (const { selector, matched, takenBack } of from?.negations ?? []) {
    if (takenBack.some((element) => isRemoved(removals, element))) continue;
    const name = selector.replace(/^!\s*/, '');
    const message = `The selector "${selector}" in filter.from has no effect. There, a "!" only takes back a place where the slice starts, and hides nothing that another start leads to. To hide it, put "${name}" in filter.exclude.`;
    reporter.warn('ineffective-negation', message, matched[0]?.node);
  }
}

function list(elements: readonly Element[], limit: number): string {
  const names = elements.slice(0, limit).map(({ coordinate }) => `"${coordinate}"`);
  const more = elements.length > limit ? ` and ${elements.length - limit} more` : '';
  return names.join(', ') + more;
}
