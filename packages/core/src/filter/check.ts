import { OperationTypeNode } from 'graphql';
import type { DirectiveNode } from 'graphql';
import type { Reporter } from '../diagnostics/reporter.ts';
import type { Cut } from './cut.ts';
import type { Element } from './graph.ts';
import { visitDirectiveUse } from './usage.ts';

export function checkQueryRoot(cut: Cut, reporter: Reporter): void {
  const root = cut.graph.roots.get(OperationTypeNode.QUERY);
  if (root === undefined || !cut.has(root)) return;
  const message = `The filter leaves nothing of the query root "${root.name}" (${cut.explain(root)}). A schema needs one: keep at least one of its fields.`;
  reporter.error('empty-query-root', message, root.node);
}

/** Dropping `@auth(role: ROOT)` because `ROOT` went would unguard a field, so it is an error. */
export function checkDirectiveUses(cut: Cut, reporter: Reporter): void {
  const { elements, schemaDirectives } = cut.graph;
  const check = (uses: readonly DirectiveNode[], carrier?: Element): void => {
    for (const use of uses) {
      if (cut.stripped.has(use.name.value)) continue;
      const gone: Element[] = [];
      visitDirectiveUse(cut.graph, use, {
        use: (element) => cut.has(element) && gone.push(element),
      });
      // The most specific one is usually what the selector named.
      const named = gone.find((element) => !cut.verdictOn(element)?.cause) ?? gone.at(-1);
      if (named === undefined) continue;
      const name = use.name.value;
      const message =
        `"@${name}" on "${carrier?.coordinate ?? 'schema'}" needs "${named.coordinate}", which the filter removes (${cut.explain(named)}). ` +
        `Add "${name}" to filter.stripDirectives${carrier ? `, or exclude "${carrier.coordinate}" too` : ''}.`;
      reporter.error('directive-needs-removed', message, use);
    }
  };
  check(schemaDirectives);
  for (const element of elements) {
    const uses = element.directives;
    if (uses.length > 0 && !cut.has(element)) check(uses, element);
  }
}
