import type { ASTNode, DefinitionNode, DocumentNode, StringValueNode } from 'graphql';
import { Kind } from '../syntax/kinds.ts';
import { mergeExtensions } from '../merge/definitions.ts';
import {
  compareNames,
  isExtension,
  isSystem,
  itemName,
  keywordOf,
  KEYWORDS,
} from '../syntax/nodes.ts';
import type { MemberNode } from '../syntax/nodes.ts';
import { printMinified } from '../syntax/spelling/minify.ts';
import { definitionName } from './sort.ts';

/** The canonical form: extensions merged, and everything sorted whose order carries no meaning. */
export function normalizeDocument(document: DocumentNode): DocumentNode {
  const ranked = document.definitions.map((node) => ({
    node,
    rank: rankOf(node),
    name: definitionName(node),
  }));
  ranked.sort((a, b) => a.rank - b.rank || compareNames(a.name, b.name));

  const definitions: DefinitionNode[] = [];
  for (let from = 0, to = 1; from < ranked.length; from = to++) {
    const { node, rank, name } = ranked[from] as (typeof ranked)[number];
    while (ranked[to]?.name === name && ranked[to]?.rank === rank) to++;
    if (to === from + 1) definitions.push(canonical(node));
    else {
      const namesakes = ranked.slice(from, to).map((entry) => entry.node);
      for (const each of mergeNamesakes(namesakes)) definitions.push(each);
    }
  }
  return { kind: Kind.DOCUMENT, definitions };
}

/** Definitions of one kind and name. One that is defined twice is the validator's business: here both stay. */
function mergeNamesakes(nodes: readonly DefinitionNode[]): DefinitionNode[] {
  const parts = nodes.filter(isSystem);
  const repeats = new Set(parts.filter((part) => !isExtension(part)).slice(1));
  const merged =
    parts.length > 0
      ? [mergeExtensions(parts.filter((part) => !repeats.has(part))), ...repeats]
      : nodes;
  const definitions = merged.map(canonical);
  if (definitions.length === 1) return definitions;
  return definitions
    .map((node) => ({ node, text: printMinified(node) }))
    .sort((a, b) => compareNames(a.text, b.text))
    .map(({ node }) => node);
}

function rankOf(node: DefinitionNode): number {
  if (isSystem(node)) return KEYWORDS.indexOf(keywordOf(node));
  return KEYWORDS.length + (node.kind === Kind.OPERATION_DEFINITION ? 0 : 1);
}

/** The node with sorted lists and one kind of string. What is canonical already is shared. */
function canonical<T extends ASTNode>(node: T): T {
  const { kind } = node;
  if (kind === Kind.STRING) {
    return (node as StringValueNode).block ? { ...node, block: false } : node;
  }
  // Most members have nothing inside to sort.
  if (kind === Kind.NAMED_TYPE || (isMember(node) && !hasParts(node))) return node;
  let result = node;
  for (const key in node) {
    const value: unknown = node[key];
    if (typeof value !== 'object') continue;
    let next = value;
    if (key === 'value' || key === 'defaultValue' || key === 'selectionSet') {
      next = canonical(value as ASTNode);
    } else if (Array.isArray(value) && value.length > 0) {
      next = canonicalList(value, kind !== Kind.LIST && kind !== Kind.SELECTION_SET);
    }
    if (next !== value) result = { ...result, [key]: next };
  }
  return result;
}

function isMember(node: ASTNode): node is MemberNode {
  const { kind } = node;
  return (
    kind === Kind.FIELD_DEFINITION ||
    kind === Kind.INPUT_VALUE_DEFINITION ||
    kind === Kind.ENUM_VALUE_DEFINITION
  );
}

function hasParts(node: MemberNode): boolean {
  if (node.directives?.length) return true;
  if (node.kind === Kind.FIELD_DEFINITION) return Boolean(node.arguments?.length);
  return node.kind === Kind.INPUT_VALUE_DEFINITION && node.defaultValue !== undefined;
}

function canonicalList(before: readonly ASTNode[], sorts: boolean): readonly ASTNode[] {
  const after = before.map(canonical);
  if (sorts && !isSorted(after)) return after.sort(compareItems);
  return after.every((item, index) => item === before[index]) ? before : after;
}

function isSorted(items: readonly ASTNode[]): boolean {
  let previous = '';
  for (const item of items) {
    const key = sortKey(item);
    if (key < previous) return false;
    previous = key;
  }
  return true;
}

export function compareItems(a: ASTNode, b: ASTNode): number {
  return compareNames(sortKey(a), sortKey(b));
}

function sortKey(node: ASTNode): string {
  if (node.kind === Kind.VARIABLE_DEFINITION) return node.variable.name.value;
  // Query, mutation, subscription.
  const isQuery = node.kind === Kind.OPERATION_TYPE_DEFINITION && node.operation === 'query';
  return isQuery ? '' : itemName(node);
}
