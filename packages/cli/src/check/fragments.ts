import { Kind, print, visit } from 'graphql';
import type { ExecutableDefinitionNode, FragmentDefinitionNode } from 'graphql';
import type { Document } from './documents.ts';

/** The names of the fragments that these documents spread and do not define. */
export function missingFragments(documents: readonly Document[]): string[] {
  const all = documents.flatMap(({ definitions }) => definitions);
  const defined = new Set(all.filter(isFragment).map(({ name }) => name.value));
  return all.flatMap(spreadsIn).filter((name) => !defined.has(name));
}

/** The fragments of `others` that `documents` need, at any depth. */
export function borrowFragments(
  documents: readonly Document[],
  others: readonly Document[],
): Document[] {
  const offered = new Map<string, Document>();
  for (const { source, definitions } of others) {
    for (const node of definitions.filter(isFragment)) {
      offered.set(node.name.value, { source, definitions: [node] });
    }
  }
  for (const { definitions } of documents) {
    for (const { name } of definitions.filter(isFragment)) offered.delete(name.value);
  }
  // The loop also meets what it adds.
  const needing = new Set(offered.size > 0 ? documents : []);
  for (const { definitions } of needing) {
    for (const name of definitions.flatMap(spreadsIn)) {
      const fragment = offered.get(name);
      if (fragment) needing.add(fragment);
    }
  }
  return [...needing].slice(documents.length);
}

/** Two files may hold the same fragment. If they differ, both stay, and graphql-js reports it. */
export function withoutEqualFragments(
  definitions: readonly ExecutableDefinitionNode[],
): ExecutableDefinitionNode[] {
  const first = new Map<string, FragmentDefinitionNode>();
  return definitions.filter((node) => {
    if (!isFragment(node)) return true;
    const other = first.get(node.name.value);
    if (other === undefined) first.set(node.name.value, node);
    return other === undefined || print(other) !== print(node);
  });
}

function spreadsIn(definition: ExecutableDefinitionNode): string[] {
  const names: string[] = [];
  visit(definition, { FragmentSpread: ({ name }) => void names.push(name.value) });
  return names;
}

function isFragment(node: ExecutableDefinitionNode): node is FragmentDefinitionNode {
  return node.kind === Kind.FRAGMENT_DEFINITION;
}
