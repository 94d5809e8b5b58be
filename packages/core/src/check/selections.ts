import type { ExecutableDefinitionNode, SelectionNode, SelectionSetNode } from 'graphql';
import { Kind } from '../syntax/kinds.ts';

/** Gives another selection in place of one, or undefined to drop it. */
type Change = (selection: SelectionNode) => SelectionNode | undefined;

/** Changes the selections at every depth, outer ones first. What does not change is not copied. */
export function mapSelections<T extends { readonly selectionSet?: SelectionSetNode | undefined }>(
  node: T,
  change: Change,
): T {
  const set = node.selectionSet;
  if (set === undefined) return node;
  const selections: SelectionNode[] = [];
  for (const selection of set.selections) {
    const changed = change(selection);
    if (changed === undefined) continue;
    selections.push(
      changed.kind === Kind.FRAGMENT_SPREAD ? changed : mapSelections(changed, change),
    );
  }
  const isSame = set.selections.every((selection, index) => selection === selections[index]);
  return isSame ? node : { ...node, selectionSet: { ...set, selections } };
}

/** The names of the fragments that a definition spreads itself. */
export function spreadsIn(definition: ExecutableDefinitionNode): string[] {
  const names: string[] = [];
  mapSelections(definition, (selection) => {
    if (selection.kind === Kind.FRAGMENT_SPREAD) names.push(selection.name.value);
    return selection;
  });
  return names;
}
