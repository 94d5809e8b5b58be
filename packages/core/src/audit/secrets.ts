import { STANDARD_NAMES } from '../filter/federation/names.ts';
import { definitionOf } from '../filter/graph.ts';
import type { Definition, Element } from '../filter/graph.ts';
import type { FilterPlan } from '../filter/plan.ts';
import { decisionOn } from '../filter/removals.ts';
import { isExecutableDirective } from '../filter/rules/prune.ts';
import { BUILT_IN_DIRECTIVES, isBuiltInType } from '../syntax/built-ins.ts';

/** Libraries spell these, so they are no secret even where an allow-list leaves them out. */
const FEDERATION_NAME = /^_(?:Any|Entity|Service|FieldSet)\b|\._(?:entities|service)\b/;

/**
 * Whether the audience must not see an element. The plan already leaves out what was only cut for
 * size, and what the federation preset removes as plumbing.
 */
export function isSecret(plan: FilterPlan, element: Element): boolean {
  if (plan.hidden[element.id] !== 1) return false;
  const definition = definitionOf(element);
  if (definition.kind !== 'directive') {
    return !isBuiltInType(definition.name) && !FEDERATION_NAME.test(element.coordinate);
  }
  const hasOnlyLostArgument = plan.hidden[definition.id] !== 1;
  return hasOnlyLostArgument || isSecretDirective(plan, definition);
}

function isSecretDirective({ removals }: FilterPlan, directive: Definition): boolean {
  const isStandard =
    BUILT_IN_DIRECTIVES.has(directive.name) || STANDARD_NAMES.has(directive.coordinate);
  if (isStandard) return false;
  const rule = decisionOn(removals, directive)?.rule;
  // `@internal` goes with its last use. Nobody asked to hide the mark itself.
  if (rule === 'unreachable') return false;
  // Clients write directives such as `@connection` themselves.
  return rule !== 'stripped' || !isExecutableDirective(directive);
}
