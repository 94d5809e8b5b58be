// Grafast runs the plans in `extensions.grafast` in place of resolvers. If a field has both, the
// resolver gets the plan's result as its source. So a resolver cannot simply be added to a field.
import { failure } from '@sdlkit/core/internal';
import { getNamedType, isLeafType } from 'graphql';
import type { GraphQLSchema } from 'graphql';
import { objectFieldsOf } from './directives/elements.ts';
import type { Element, ObjectField } from './directives/elements.ts';
import { isRecord } from './options.ts';
import { resolverOf } from './resolvers.ts';
import type { Resolver } from './resolvers.ts';

export function usesGrafast(schema: GraphQLSchema): boolean {
  return objectFieldsOf(schema).some(({ field }) => hasPlan(field));
}

export function hasPlan(field: Element): boolean {
  const { plan, subscribePlan } = grafastSettingsOf(field);
  return Boolean(plan ?? subscribePlan);
}

/** Whether an argument or input field brings its own plan, so that the field's plan need not read it. */
export function appliesItself(input: Element): boolean {
  const { applyPlan, applySubscribePlan, apply } = grafastSettingsOf(input);
  return Boolean(applyPlan ?? applySubscribePlan ?? apply);
}

/** A resolver that gives what the field gives now, for a guard or a mask to wrap. */
export function resolverToWrap({ coordinate, parent, field }: ObjectField): Resolver {
  const { plan } = grafastSettingsOf(field);
  const isPlanned = Boolean(plan ?? grafastSettingsOf(parent).assertStep);
  if (field.resolve || !isPlanned) return resolverOf(field);
  if (plan && isLeafType(getNamedType(field.type))) return (planned) => planned;
  throw failure(
    'grafast-plan',
    `"${coordinate}" cannot be guarded or masked, because Grafast would not run its plans with a resolver around them. Check access in the plan, and leave the field open here.`,
  );
}

function grafastSettingsOf({ extensions }: Element): Record<string, unknown> {
  return isRecord(extensions?.grafast) ? extensions.grafast : {};
}
