// A template such as gql`query ($id: ID) { ${fields()} }` has a gap, and gets a warning for it. What
// the rest of it seems to lack may stand in that gap.
import type { ASTNode, ExecutableDefinitionNode, GraphQLError, ValidationRule } from 'graphql';
import { offsetOf } from '../diagnostics/reporter.ts';
import { groupBy } from '../syntax/group-by.ts';
import { forEachChild } from '../syntax/nodes.ts';
import type { Document } from './documents.ts';
import { isFragment } from './fragments.ts';
import { spreadsIn } from './selections.ts';

/** The rules that report something missing. */
const DEMANDING = new Set([
  'KnownFragmentNamesRule',
  'NoUndefinedVariablesRule',
  'NoUnusedVariablesRule',
  'ProvidedRequiredArgumentsRule',
  'ScalarLeafsRule',
  'ValuesOfCorrectTypeRule',
]);

/** Gives a function that keeps a rule from reporting what a gap may explain. */
export function allowGaps(
  documents: readonly Document[],
  linked: readonly ExecutableDefinitionNode[],
): (rule: ValidationRule) => ValidationRule {
  // Nodes are copied on their way to the rules, but a copy keeps its offset.
  const unsure = new Set<number | undefined>();
  const add = (node: ASTNode): void => {
    unsure.add(offsetOf(node));
    forEachChild(node, add);
  };
  for (const { hasGaps, definitions } of documents) if (hasGaps) definitions.forEach(add);
  unsure.delete(undefined);
  if (unsure.size === 0) return (rule) => rule;

  const isUnsure = (node: ASTNode): boolean => unsure.has(offsetOf(node));
  for (const node of withSpreaders(linked.filter(isUnsure), linked)) {
    node.variableDefinitions?.forEach(add);
  }

  return (rule) => {
    if (!DEMANDING.has(rule.name)) return rule;
    return (context) => {
      const reportError = (error: GraphQLError): void => {
        if (!error.nodes?.some(isUnsure)) context.reportError(error);
      };
      return rule(Object.assign(Object.create(context), { reportError }));
    };
  };
}

/** Some definitions, and all that spread one of them at any depth. */
function withSpreaders(
  some: readonly ExecutableDefinitionNode[],
  all: readonly ExecutableDefinitionNode[],
): Set<ExecutableDefinitionNode> {
  const spreads = all.flatMap((node) => spreadsIn(node).map((name) => ({ name, node })));
  const byName = groupBy(spreads, ({ name }) => name);
  const found = new Set(some);
  // A worklist: definitions that are added during the loop are visited too.
  for (const each of found) {
    if (!isFragment(each)) continue;
    for (const { node } of byName.get(each.name.value) ?? []) found.add(node);
  }
  return found;
}
