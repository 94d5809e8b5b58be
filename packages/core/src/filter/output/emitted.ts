import type { DocumentNode } from 'graphql';
import { Kind } from '../../syntax/kinds.ts';
import { identityOf, isExecutable, membersOf } from '../../syntax/nodes.ts';
import type { MemberNode, SystemNode } from '../../syntax/nodes.ts';
import { memberOf } from '../graph.ts';
import type { Element, Graph } from '../graph.ts';

/** Which kinds of text the output has. */
export interface Emitted {
  readonly descriptions: boolean;
  readonly comments: boolean;
}

/**
 * Visits each definition, extension, member and argument of a filtered document. Few visits need
 * the element of the graph, so `elementHere` looks it up on demand. For `schema { }` there is none.
 */
export function forEachEmitted(
  document: DocumentNode,
  graph: Graph,
  visit: (node: SystemNode, elementHere: () => Element | undefined) => void,
): void {
  let definition: SystemNode;
  let member: MemberNode | undefined;
  let argument: MemberNode | undefined;
  const elementHere = (): Element | undefined => {
    const owner = graph.definitions.get(identityOf(definition));
    const element = member ? memberOf(owner, member.name.value) : owner;
    return argument ? memberOf(element, argument.name.value) : element;
  };
  for (const node of document.definitions) {
    if (isExecutable(node)) continue;
    [definition, member, argument] = [node, undefined, undefined];
    visit(node, elementHere);
    for (member of membersOf(node)) {
      argument = undefined;
      visit(member, elementHere);
      if (member.kind !== Kind.FIELD_DEFINITION || !member.arguments?.length) continue;
      for (argument of member.arguments) visit(argument, elementHere);
    }
  }
}
