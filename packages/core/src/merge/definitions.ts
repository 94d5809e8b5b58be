import type { DocumentNode, OperationTypeNode } from 'graphql';
import { ROOT_NAMES } from '../syntax/built-ins.ts';
import { groupBy } from '../syntax/group-by.ts';
import {
  EXTENDED_LISTS,
  identityOf,
  isExtension,
  isSystem,
  keywordOf,
  NONE,
} from '../syntax/nodes.ts';
import type { SystemDefinition, SystemNode } from '../syntax/nodes.ts';

/** Definitions by identity, each with its extensions merged in. */
export type Definitions = ReadonlyMap<string, SystemDefinition>;

/** A document and its index. Merging makes it, and every later stage reads it. */
export interface Schema {
  readonly document: DocumentNode;
  readonly definitions: Definitions;
}

/** For a document that a stage has changed. */
export function indexSchema(document: DocumentNode): Schema {
  return { document, definitions: indexDefinitions(document) };
}

export function indexDefinitions(document: DocumentNode): Definitions {
  const index = new Map<string, SystemDefinition>();
  for (const [identity, parts] of groupBy(document.definitions.filter(isSystem), identityOf)) {
    index.set(identity, mergeExtensions(parts));
  }
  return index;
}

/** One node from a definition and its extensions. Without a base, the result is an extension. */
export function mergeExtensions(parts: readonly SystemDefinition[]): SystemDefinition {
  const base = parts.find((part) => !isExtension(part)) ?? (parts[0] as SystemDefinition);
  if (parts.length === 1) return base;
  const ordered = [base, ...parts.filter((part) => part !== base)];
  const merged: Record<string, unknown> = { ...base };
  for (const key of EXTENDED_LISTS) {
    const items = ordered.flatMap((part): readonly unknown[] => part[key] ?? NONE);
    if (items.length > 0) merged[key] = items;
  }
  return merged as unknown as SystemDefinition;
}

/** The names of the root types: those that `schema { }` lists, or else the usual ones. */
export function rootTypeNames(definitions: Definitions): Map<OperationTypeNode, string> {
  const schema = definitions.get('');
  const roots = new Map<OperationTypeNode, string>();
  if (schema === undefined || isExtension(schema)) {
    for (const [operation, name] of Object.entries(ROOT_NAMES)) {
      const type: SystemNode | undefined = definitions.get(name);
      if (type && keywordOf(type) === 'type') roots.set(operation as OperationTypeNode, name);
    }
  }
  for (const { operation, type } of schema?.operationTypes ?? NONE) {
    roots.set(operation, type.name.value);
  }
  return roots;
}
