import type { ASTNode } from 'graphql';
import { itemName } from '../syntax/nodes.ts';
import type { SystemNode } from '../syntax/nodes.ts';

/** The quick check that lets nearly every definition pass untouched. */
export function hasRepeats(node: SystemNode): boolean {
  return (
    hasTwins(node.fields ?? node.values ?? node.types ?? node.arguments ?? node.operationTypes) ||
    hasTwins(node.interfaces ?? node.locations) ||
    (node.fields?.some((field) => hasTwins((field as SystemNode).arguments)) ?? false)
  );
}

function hasTwins(items: readonly ASTNode[] | undefined): boolean {
  if (items === undefined || items.length < 2) return false;
  const names = items.map(itemName);
  // A Set costs more than it saves on a short list.
  if (names.length > 24) return new Set(names).size < names.length;
  return names.some((name, index) => names.indexOf(name) < index);
}
