import { Kind } from 'graphql';
import type { ASTNode, DefinitionNode, DocumentNode } from 'graphql';
import { groupBy, mergeExtensions } from '../ast/definitions.ts';
import {
  compareNames,
  identityOf,
  isExecutable,
  isExtension,
  isSystem,
  keywordOf,
  KEYWORDS,
} from '../ast/nodes.ts';
import { printMinified } from '../print/minify.ts';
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

/** A copy with sorted lists and no trivia. Names and type references are shared. */
function canonical<T extends ASTNode>(node: T): T {
  if (node.kind === Kind.STRING) return node.block ? { ...node, block: false } : node;
  const copy: Record<string, unknown> = {};
  const isOrdered = node.kind === Kind.LIST || node.kind === Kind.SELECTION_SET;
  for (const key in node) {
    const value: unknown = node[key];
    if (Array.isArray(value)) {
      const items = value.length > 0 ? value.map(canonical) : value;
      copy[key] = isOrdered || items.length < 2 ? items : items.toSorted(compareItems);
    } else {
      const descends = key === 'value' || key === 'defaultValue' || key === 'selectionSet';
      copy[key] = descends && typeof value === 'object' ? canonical(value as ASTNode) : value;
    }
  }
  return copy as T;
}

export function compareItems(a: ASTNode, b: ASTNode): number {
  return compareNames(sortKey(a), sortKey(b));
}

function sortKey(node: ASTNode): string {
  if (node.kind === Kind.NAME) return node.value;
  if (node.kind === Kind.VARIABLE_DEFINITION) return node.variable.name.value;
  // Query, mutation, subscription.
  if (node.kind === Kind.OPERATION_TYPE_DEFINITION)
    return node.operation === 'query' ? '' : node.operation;
  return ('name' in node ? node.name?.value : undefined) ?? '';
}
