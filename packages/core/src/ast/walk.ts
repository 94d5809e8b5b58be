import { Kind } from 'graphql';
import type { ASTNode, DocumentNode, SelectionSetNode } from 'graphql';
import { identityOf, isExecutable, membersOf, NONE } from './nodes.ts';
import type { MemberNode, SystemNode } from './nodes.ts';

/**
 * Visits each type-system definition, member and argument, several times faster than graphql's
 * `visit`. `path` holds the nodes above it, and is only good during the call.
 */
export function forEachElement(
  document: DocumentNode,
  visit: (node: SystemNode | MemberNode, path: readonly SystemNode[]) => void,
): void {
  const path: SystemNode[] = [];
  const enter = (node: SystemNode): void => {
    visit(node, path);
    const members = membersOf(node);
    if (members.length === 0) return;
    path.push(node);
    for (const member of members) enter(member);
    path.pop();
  };
  for (const definition of document.definitions) if (!isExecutable(definition)) enter(definition);
}

export function coordinateOf(node: SystemNode, path: readonly SystemNode[]): string {
  const parent = path.at(-1);
  if (parent === undefined) return identityOf(node) || 'schema';
  const owner = coordinateOf(parent, path.slice(0, -1));
  const name = node.name?.value;
  return parent.arguments ? `${owner}(${name}:)` : `${owner}.${name}`;
}

/** Visits everything in the document's operations and fragments that can carry a directive. */
export function forEachExecutable(
  document: DocumentNode,
  visit: (node: ASTNode & Pick<SystemNode, 'directives'>) => void,
): void {
  const enter = (set: SelectionSetNode | undefined): void => {
    for (const selection of set?.selections ?? NONE) {
      visit(selection);
      if (selection.kind !== Kind.FRAGMENT_SPREAD) enter(selection.selectionSet);
    }
  };
  for (const definition of document.definitions) {
    if (!isExecutable(definition)) continue;
    visit(definition);
    for (const variable of definition.variableDefinitions ?? NONE) visit(variable);
    enter(definition.selectionSet);
  }
}
