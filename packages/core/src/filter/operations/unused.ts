// `filter.operations`: a schema cut down to what some operations use.
import type { ExecutableDefinitionNode } from 'graphql';
import type { Reporter } from '../../diagnostics/reporter.ts';
import { readInput } from '../../input/read.ts';
import type { Source } from '../../options/sources.ts';
import { isExecutable } from '../../syntax/nodes.ts';
import type { Element } from '../graph.ts';
import type { Decision, Removals } from '../removals.ts';
import { findUnneeded } from '../rules/needed.ts';
import { checkUsage } from './check.ts';
import { withoutClientParts } from './client.ts';

export function readOperations(
  operations: readonly (string | Source)[],
  reporter: Reporter,
): ExecutableDefinitionNode[] {
  const sources = operations.map((each, index) =>
    typeof each === 'string' ? { name: `filter.operations[${index}]`, body: each } : each,
  );
  const { documents } = readInput(sources, reporter, undefined);
  return documents.flatMap(({ definitions }) => definitions.filter(isExecutable));
}

/** Decides to remove what the operations do not need. Reports what they need and cannot have. */
export function findUnused(
  removals: Removals,
  operations: readonly ExecutableDefinitionNode[],
  keep: readonly Element[],
  reporter: Reporter,
): Decision[] {
  const sent = withoutClientParts(operations);
  const used = checkUsage(removals, sent, reporter, { reportsUnknown: true });
  return findUnneeded(
    removals,
    // Normalized caches match fragments by the possible types.
    { elements: used, whole: keep, possibleTypes: true },
    { rule: 'unused', reason: 'not used by filter.operations' },
  );
}
