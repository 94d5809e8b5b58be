import type { ASTNode, DocumentNode, SelectionSetNode } from 'graphql';
import { Kind } from './kinds.ts';
import { isExecutable, membersOf, NONE } from './nodes.ts';
import type { MemberNode, SystemNode } from './nodes.ts';

/** Visits each type-system definition, member and argument, several times faster than graphql's `visit`. */
export function forEachElement(
  document: DocumentNode,
  visit: (node: SystemNode | MemberNode, isDefinition: boolean) => void,
): void {
  const enter = (node: SystemNode, isDefinition: boolean): void => {
    visit(node, isDefinition);
    for (const member of membersOf(node)) enter(member, false);
  };
  for (const definition of document.definitions) {
    if (!isExecutable(definition)) enter(definition, true);
  }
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
