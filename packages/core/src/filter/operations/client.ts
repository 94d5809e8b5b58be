import type { ASTNode, ExecutableDefinitionNode, SelectionNode, SelectionSetNode } from 'graphql';
import { Kind } from '../../syntax/kinds.ts';
import { findDirective, forEachChild, NONE } from '../../syntax/nodes.ts';
import { append } from '../graph.ts';

type Executable = ExecutableDefinitionNode;

/**
 * Operations as the server gets them. Apollo Client answers all that stands under `@client` itself,
 * so that goes, along with the fragments and variables that are used only there.
 */
export function withoutClientParts(definitions: readonly Executable[]): readonly Executable[] {
  const clientFragments = new Set(definitions.filter(isClient).map(fragmentNameOf));
  const remaining = definitions
    .filter((node) => !isClient(node))
    .map((node) => ({ ...node, selectionSet: forServer(node.selectionSet, clientFragments) }));
  const isSame = (node: Executable, index: number): boolean =>
    node.selectionSet === definitions[index]?.selectionSet;
  if (remaining.length === definitions.length && remaining.every(isSame)) return definitions;

  const written = namesIn(definitions);
  const fragments = new Map<string | undefined, Executable[]>();
  for (const node of remaining) append(fragments, fragmentNameOf(node), node);
  // A fragment that nothing spreads still counts: code outside these files may use it.
  const sent = new Set<Executable>(
    remaining.filter((node) => !written.spreads.has(fragmentNameOf(node) ?? '')),
  );
  // The loop also meets the fragments that it adds.
  for (const node of sent) {
    for (const name of namesIn([node]).spreads) {
      for (const fragment of fragments.get(name) ?? NONE) sent.add(fragment);
    }
  }

  const inFragments = namesIn([...sent].filter(fragmentNameOf)).variables;
  return remaining.flatMap((node): Executable | [] => {
    if (!sent.has(node)) return [];
    if (node.kind === Kind.FRAGMENT_DEFINITION) return node;
    if (node.selectionSet.selections.length === 0) return [];
    const own = namesIn([node]).variables;
    const variableDefinitions = (node.variableDefinitions ?? NONE).filter(
      ({ variable: { name } }) =>
        own.has(name.value) || inFragments.has(name.value) || !written.variables.has(name.value),
    );
    return { ...node, variableDefinitions };
  });
}

/** The same object, if it has no client part. */
function forServer(
  set: SelectionSetNode,
  clientFragments: ReadonlySet<string | undefined>,
): SelectionSetNode {
  const selections = set.selections.flatMap((node): SelectionNode | [] => {
    if (isClient(node)) return [];
    if (node.kind === Kind.FRAGMENT_SPREAD) return clientFragments.has(node.name.value) ? [] : node;
    if (node.selectionSet === undefined) return node;
    const selectionSet = forServer(node.selectionSet, clientFragments);
    return selectionSet === node.selectionSet ? node : { ...node, selectionSet };
  });
  const isSame = set.selections.every((node, index) => node === selections[index]);
  return isSame ? set : { ...set, selections };
}

/** The fragments that definitions spread, and the variables that they read. */
function namesIn(definitions: readonly Executable[]): {
  spreads: Set<string>;
  variables: Set<string>;
} {
  const spreads = new Set<string>();
  const variables = new Set<string>();
  const visit = (node: ASTNode): void => {
    if (node.kind === Kind.FRAGMENT_SPREAD) spreads.add(node.name.value);
    if (node.kind === Kind.VARIABLE) variables.add(node.name.value);
    else if (node.kind !== Kind.VARIABLE_DEFINITION) forEachChild(node, visit);
  };
  definitions.forEach(visit);
  return { spreads, variables };
}

function isClient({ directives }: Executable | SelectionNode): boolean {
  return findDirective(directives, 'client') !== undefined;
}

function fragmentNameOf(node: Executable): string | undefined {
  return node.kind === Kind.FRAGMENT_DEFINITION ? node.name.value : undefined;
}
