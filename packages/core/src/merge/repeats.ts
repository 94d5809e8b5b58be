import type { ASTNode, FieldDefinitionNode, NameNode } from 'graphql';
import { itemName, NONE } from '../syntax/nodes.ts';
import type { SystemNode } from '../syntax/nodes.ts';

/** Up to this many items, a search is faster than hashing. */
const MAX_SEARCHED = 12;

/** Whether a list of the node may name something twice. Nearly every definition passes this quick check. */
export function hasRepeats(node: SystemNode): boolean {
  const { fields } = node;
  if (hasNameTwice(fields ?? node.values ?? node.types ?? node.arguments ?? NONE)) return true;
  for (const field of fields ?? NONE) {
    if (hasNameTwice((field as FieldDefinitionNode).arguments ?? NONE)) return true;
  }
  const others: readonly ASTNode[] = node.operationTypes ?? node.locations ?? NONE;
  if (others.length > 1 && new Set(others.map(itemName)).size < others.length) return true;
  return hasNameTwice(node.interfaces ?? NONE);
}

function hasNameTwice(items: readonly { readonly name: NameNode }[]): boolean {
  const { length } = items;
  if (length > MAX_SEARCHED) {
    // A Set of millions of names would take several times this memory.
    const hashes = new Float64Array(length);
    items.forEach(({ name }, at) => (hashes[at] = hashOf(name.value)));
    return hashes.sort().some((hash, at) => at > 0 && hash === hashes[at - 1]);
  }
  for (let at = 1; at < length; at++) {
    const name = items[at]?.name.value;
    for (let before = 0; before < at; before++) if (items[before]?.name.value === name) return true;
  }
  return false;
}

/** 53 bits, so that even millions of names seldom share one. If two do, merging finds no repeat. */
function hashOf(name: string): number {
  let low = 0;
  let high = 0;
  for (let at = 0; at < name.length; at++) {
    low = Math.imul(low + name.charCodeAt(at), 0x9e3779b1);
    high = Math.imul(high ^ (low >>> 15), 0x01000193);
  }
  return (high >>> 11) * 2 ** 32 + (low >>> 0);
}
