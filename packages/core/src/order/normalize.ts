import type { ASTNode, DefinitionNode, DocumentNode, StringValueNode } from 'graphql';
import { Kind } from '../syntax/kinds.ts';
import { mergeExtensions } from '../merge/definitions.ts';
import { groupBy } from '../syntax/group-by.ts';
import {
  compareNames,
  identityOf,
  isExecutable,
  isExtension,
  isSystem,
  itemName,
  keywordOf,
  KEYWORDS,
} from '../syntax/nodes.ts';
import { printMinified } from '../syntax/spelling/minify.ts';
import { definitionName } from './sort.ts';

/** The canonical form: extensions merged, and everything sorted whose order carries no meaning. */
export function normalizeDocument(document: DocumentNode): DocumentNode {
  const definitions: DefinitionNode[] = document.definitions.filter(isExecutable);
  const system = document.definitions.filter(isSystem);
  for (const parts of groupBy(
    system,
    (node) => `${keywordOf(node)} ${identityOf(node)}`,
  ).values()) {
    // A type defined twice is the validator's business. Here both definitions stay.
    const repeats = new Set(parts.filter((part) => !isExtension(part)).slice(1));
    definitions.push(mergeExtensions(parts.filter((part) => !repeats.has(part))), ...repeats);
  }
  return {
    kind: Kind.DOCUMENT,
    definitions: definitions.map(canonical).toSorted(compareDefinitions),
  };
}

function compareDefinitions(a: DefinitionNode, b: DefinitionNode): number {
  return (
    rankOf(a) - rankOf(b) ||
    compareNames(definitionName(a), definitionName(b)) ||
    compareNames(printMinified(a), printMinified(b))
  );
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
  let result = node;
  for (const key in node) {
    const value: unknown = node[key];
    let next = value;
    if (key === 'value' || key === 'defaultValue' || key === 'selectionSet') {
      if (typeof value === 'object') next = canonical(value as ASTNode);
    } else if (Array.isArray(value) && value.length > 0) {
      next = canonicalList(value, kind !== Kind.LIST && kind !== Kind.SELECTION_SET);
    }
    if (next !== value) result = { ...result, [key]: next };
  }
  return result;
}

function canonicalList(before: readonly ASTNode[], sorts: boolean): readonly ASTNode[] {
  const after = before.map(canonical);
  if (sorts && after.length > 1) after.sort(compareItems);
  return after.every((item, index) => item === before[index]) ? before : after;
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
