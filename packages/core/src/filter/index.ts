import type { DocumentNode, ExecutableDefinitionNode } from 'graphql';
import type { Reporter } from '../diagnostics/reporter.ts';
import type { Definitions } from '../merge/definitions.ts';
import type { FilterOptions, Removal } from '../options/types.ts';
import { applyCut } from './apply.ts';
import { explainElement } from './explain.ts';
import type { Explanation } from './explain.ts';
import { defineExtendedTypes, readFederation } from './federation.ts';
import { planFilter as plan } from './filter.ts';
import type { Plan } from './filter.ts';
import { warnOfMentions } from './mentions.ts';
import { checkOperations as check } from './operations.ts';

export type FilterPlan = Plan;

export function readPreset(
  document: DocumentNode,
  options: FilterOptions,
): { document: DocumentNode; isProvided: (identity: string) => boolean } {
  if (!options.preset) return { document, isProvided: () => false };
  const defined = defineExtendedTypes(document);
  return { document: defined, isProvided: readFederation(defined).isPlumbing };
}

export function planFilter(
  schema: { document: DocumentNode; definitions: Definitions; introspected: readonly string[] },
  options: FilterOptions,
  reporter: Reporter,
): FilterPlan | undefined {
  return plan(schema.document, options, reporter);
}

export function applyPlan(document: DocumentNode, { cut }: FilterPlan): DocumentNode {
  return applyCut(document, cut);
}

export function checkOutput(
  _: DocumentNode,
  { cut }: FilterPlan,
  emitted: { descriptions: boolean; comments: boolean },
  reporter: Reporter,
): void {
  warnOfMentions(cut, emitted, reporter);
}

export function listRemovals({ cut }: FilterPlan, _reporter: Reporter): Removal[] {
  return cut.report();
}

export function explainCoordinate(
  filter: FilterPlan,
  coordinate: string,
  _reporter: Reporter,
): Explanation {
  return explainElement(filter, coordinate);
}

export function checkOperations(
  { cut }: FilterPlan,
  definitions: readonly ExecutableDefinitionNode[],
  reporter: Reporter,
): void {
  check(cut, definitions, reporter, { complete: false });
}
