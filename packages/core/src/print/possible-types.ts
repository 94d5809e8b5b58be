import { compareNames, keywordOf, NONE } from '../syntax/nodes.ts';
import type { SystemNode } from '../syntax/nodes.ts';

/**
 * The object types of each interface and union, sorted: Apollo Client's `possibleTypes`.
 * `definitions` are those of a complete schema, with the extensions merged in.
 */
export function possibleTypesOf(
  definitions: ReadonlyMap<string, SystemNode>,
): Record<string, string[]> {
  const possible = new Map<string, Set<string>>();
  for (const [name, node] of definitions) {
    const keyword = keywordOf(node);
    if (keyword !== 'interface' && keyword !== 'union') continue;
    possible.set(name, new Set(node.types?.map((type) => type.name.value)));
  }
  for (const [name, node] of definitions) {
    if (keywordOf(node) !== 'type') continue;
    for (const type of node.interfaces ?? NONE) possible.get(type.name.value)?.add(name);
  }
  return Object.fromEntries(
    [...possible]
      .toSorted(([a], [b]) => compareNames(a, b))
      .map(([name, types]) => [name, [...types].toSorted(compareNames)]),
  );
}
