import { isExecutableDefinitionNode, Kind, visit } from 'graphql';
import type { DefinitionNode, DocumentNode, ExecutableDefinitionNode } from 'graphql';

/** The definitions in each named export. */
export type NamedExports = ReadonlyMap<string, readonly DefinitionNode[]>;

/**
 * Each operation and fragment that is written in the file itself (`own`) is exported with the
 * fragments that it needs. If an operation and a fragment share a name, the operation gets it.
 */
export function namedExports(document: DocumentNode, own: DocumentNode): NamedExports {
  const definitions = document.definitions.filter(isExecutableDefinitionNode);
  const ownKeys = new Set(own.definitions.filter(isExecutableDefinitionNode).map(keyOf));
  const needs = fragmentsNeeded(definitions);
  const documents = new Map<string, DefinitionNode[]>();
  for (const node of definitions.filter((each) => ownKeys.has(keyOf(each)))) {
    const name = node.name?.value;
    if (name === undefined || name === 'default') continue;
    if (node.kind === Kind.OPERATION_DEFINITION || !documents.has(name)) {
      documents.set(name, needs(node));
    }
  }
  return documents;
}

/** Gives a definition, then the fragments that it spreads, nearest first. */
function fragmentsNeeded(
  definitions: readonly ExecutableDefinitionNode[],
): (node: ExecutableDefinitionNode) => DefinitionNode[] {
  const fragments = new Map(
    definitions
      .filter(({ kind }) => kind === Kind.FRAGMENT_DEFINITION)
      .map((node) => [node.name?.value, node]),
  );
  const spreads = new Map<DefinitionNode, ExecutableDefinitionNode[]>();
  for (const node of definitions) {
    const found: ExecutableDefinitionNode[] = [];
    visit(node, {
      FragmentSpread: ({ name }) => void found.push(...[fragments.get(name.value) ?? []].flat()),
    });
    spreads.set(node, found);
  }
  return (node) => {
    const needed = new Set([node]);
    for (const each of needed) for (const fragment of spreads.get(each) ?? []) needed.add(fragment);
    return [...needed];
  };
}

function keyOf({ kind, name }: ExecutableDefinitionNode): string {
  return `${kind} ${name?.value}`;
}
