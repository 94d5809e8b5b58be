import type { ASTNode, DocumentNode, SelectionSetNode } from 'graphql';
import { Kind } from './kinds.ts';
import { isExecutable, membersOf, NONE } from './nodes.ts';
import type { MemberNode, SystemNode } from './nodes.ts';

/** Visits each type-system definition, member and argument, several times faster than graphql's `visit`. */
export function forEachElement(
  document: DocumentNode,
  visit: (node: SystemNode | MemberNode, isDefinition: boolean) => void,
): void {
  for (const definition of document.definitions) {
    if (isExecutable(definition)) continue;
    visit(definition, true);
    for (const member of membersOf(definition)) {
      visit(member, false);
      if (member.kind !== Kind.FIELD_DEFINITION || !member.arguments?.length) continue;
      for (const argument of member.arguments) visit(argument, false);
    }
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
