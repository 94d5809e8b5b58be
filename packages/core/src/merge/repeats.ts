import type { ASTNode, FieldDefinitionNode } from 'graphql';
import { itemName, NONE } from '../syntax/nodes.ts';
import type { SystemNode } from '../syntax/nodes.ts';

/** Whether a list of the node names something twice. Nearly every definition passes this quick check. */
export function hasRepeats(node: SystemNode): boolean {
  const { fields } = node;
  if (hasTwice(fields ?? node.values ?? node.types ?? node.arguments ?? node.operationTypes)) {
    return true;
  }
  for (const field of fields ?? NONE) {
    if (hasTwice((field as FieldDefinitionNode).arguments)) return true;
  }
  return hasTwice(node.interfaces ?? node.locations);
}

function hasTwice(items: readonly ASTNode[] | undefined): boolean {
  if (items === undefined || items.length < 2) return false;
  const names = items.map(itemName);
  // Many lists are sorted, which shows in one pass that no name is there twice.
  if (names.every((name, index) => index === 0 || (names[index - 1] as string) < name)) {
    return false;
  }
  // A Set costs more than it saves on a short list.
  if (names.length > 24) return new Set(names).size < names.length;
  return names.some((name, index) => names.indexOf(name) < index);
}
