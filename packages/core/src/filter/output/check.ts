import type { DirectiveNode, DocumentNode } from 'graphql';
import type { Reporter } from '../../diagnostics/reporter.ts';
import type { Element } from '../graph.ts';
import { visitDirectiveUse } from '../operations/usage.ts';
import type { FilterPlan } from '../plan.ts';
import { decisionOn, isRemoved } from '../removals.ts';
import type { Removals } from '../removals.ts';
import { describeRemoval } from '../report.ts';
import { forEachEmitted } from './emitted.ts';
import type { Emitted } from './emitted.ts';
import { warnOfWhatIsLeft } from './left-behind.ts';
import { warnOfMentions } from './mentions.ts';

/** The last check. It reads the filtered document, so it sees what the user will get. */
export function checkOutput(
  document: DocumentNode,
  plan: FilterPlan,
  emitted: Emitted,
  reporter: Reporter,
): void {
  const { removals } = plan;
  warnOfStrippedOneOf(removals, reporter);
  if (mayNeedRemoved(removals)) {
    forEachEmitted(document, removals.graph, ({ directives }, elementHere) => {
      if (!directives?.length) return;
      for (const use of directives) checkDirectiveUse(removals, use, elementHere, reporter);
    });
  }
  warnOfWhatIsLeft(plan, reporter);
  if (removals.decisions.length > 0) warnOfMentions(document, plan, emitted, reporter);
}

/** Whether something is removed that a use of a directive could name. Mostly nothing is. */
function mayNeedRemoved(removals: Removals): boolean {
  const { directives, carriers, schemaDirectives } = removals.graph;
  const isStillUsed = ({ name }: Element): boolean =>
    schemaDirectives.some((use) => use.name.value === name) ||
    (carriers.get(name) ?? []).some((carrier) => !isRemoved(removals, carrier));
  // A worklist: the arguments, their types, and the members of those.
  const named = new Set<Element>([...directives.values()].filter(isStillUsed));
  for (const element of named) {
    if (isRemoved(removals, element)) return true;
    for (const member of element.members) named.add(member);
    if (element.parent && element.type) named.add(element.type);
  }
  return false;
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

function warnOfStrippedOneOf(removals: Removals, reporter: Reporter): void {
  if (!removals.stripped.has('oneOf')) return;
  const type = removals.graph.carriers.get('oneOf')?.find((each) => !isRemoved(removals, each));
  if (type === undefined) return;
  const message = `filter.stripDirectives drops "@oneOf", so the output accepts values of "${type.coordinate}" that the server refuses. Take "oneOf" out of the list, unless a tool cannot read it.`;
  reporter.warn('one-of-stripped', message, type.node);
}
