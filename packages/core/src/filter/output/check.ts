import type { DirectiveNode, DocumentNode } from 'graphql';
import type { Reporter } from '../../diagnostics/reporter.ts';
import { BUILT_IN_DIRECTIVES } from '../../syntax/built-ins.ts';
import { definitionOf, memberOf } from '../graph.ts';
import type { Element, Member } from '../graph.ts';
import { visitDirectiveUse } from '../operations/usage.ts';
import type { FilterPlan } from '../plan.ts';
import { decisionOn, isRemoved } from '../removals.ts';
import type { Removals } from '../removals.ts';
import { describeRemoval } from '../report.ts';
import { forEachEmitted } from './emitted.ts';
import type { Emitted } from './emitted.ts';
import { warnOfMentions } from './mentions.ts';

const MAX_LISTED = 5;

/** The last check. It reads the filtered document, so it sees what the user will get. */
export function checkOutput(
  document: DocumentNode,
  plan: FilterPlan,
  emitted: Emitted,
  reporter: Reporter,
): void {
  const { removals } = plan;
  warnOfStrippedOneOf(removals, reporter);
  if (removals.decisions.length === 0) return;
  forEachEmitted(document, removals.graph, ({ directives }, elementHere) => {
    if (!directives?.length) return;
    for (const use of directives) checkDirectiveUse(removals, use, elementHere, reporter);
  });
  warnOfMarksOnInterfaces(plan, reporter);
  warnOfMentions(document, plan, emitted, reporter);
}

/** Dropping `@auth(role: ROOT)` because `ROOT` went would unguard a field, so it is an error. */
function checkDirectiveUse(
  removals: Removals,
  use: DirectiveNode,
  elementHere: () => Element | undefined,
  reporter: Reporter,
): void {
  const gone: Element[] = [];
  visitDirectiveUse(removals.graph, use, {
    use: (element) => isRemoved(removals, element) && gone.push(element),
  });
  // The one that a selector named says the most.
  const named = gone.find((element) => !decisionOn(removals, element)?.cause) ?? gone.at(-1);
  if (named === undefined) return;
  const name = use.name.value;
  const carrier = elementHere()?.coordinate;
  const message =
    `"@${name}" on "${carrier ?? 'schema'}" needs "${named.coordinate}", which the filter removes (${describeRemoval(removals, named)}). ` +
    `Add "${name}" to filter.stripDirectives${carrier ? `, or exclude "${carrier}" too` : ''}.`;
  reporter.error('directive-needs-removed', message, use);
}

/** Types do not inherit directives: `interface Named { pay: Int @internal }` does not hide `User.pay`. */
function warnOfMarksOnInterfaces({ removals, exclude }: FilterPlan, reporter: Reporter): void {
  const seen = new Set<Element>();
  for (const { element, mark } of exclude.matches) {
    if (!mark || !element.parent || BUILT_IN_DIRECTIVES.has(mark.name.value)) continue;
    if (seen.has(element)) continue;
    seen.add(element);
    const left = definitionOf(element)
      .implementations.flatMap(({ type }) => counterpartIn(type, element) ?? [])
      .filter((own) => !isRemoved(removals, own))
      .filter((own) => !exclude.negated.has(own));
    const [first] = left;
    if (first === undefined) continue;
    const listed = left.slice(0, MAX_LISTED).map(({ coordinate }) => `"${coordinate}"`);
    const more = left.length > MAX_LISTED ? ` and ${left.length - MAX_LISTED} more` : '';
    const message = `"@${mark.name.value}" removes "${element.coordinate}" from the interface only. The output still has ${listed.join(', ')}${more}. Mark each one too, or add "!${first.coordinate}" to filter.exclude if it is meant to stay.`;
    reporter.warn('mark-on-interface', message, first.node);
  }
}

/** A type's own version of an interface's field or argument. */
function counterpartIn(type: Element, member: Member): Member | undefined {
  const owner = member.parent.parent ? counterpartIn(type, member.parent) : type;
  return memberOf(owner, member.name);
}

function warnOfStrippedOneOf(removals: Removals, reporter: Reporter): void {
  if (!removals.stripped.has('oneOf')) return;
  const type = removals.graph.carriers.get('oneOf')?.find((each) => !isRemoved(removals, each));
  if (type === undefined) return;
  const message = `filter.stripDirectives drops "@oneOf", so the output accepts values of "${type.coordinate}" that the server refuses. Take "oneOf" out of the list, unless a tool cannot read it.`;
  reporter.warn('one-of-stripped', message, type.node);
}
