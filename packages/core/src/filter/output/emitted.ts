import type { DocumentNode } from 'graphql';
import { identityOf, isExecutable, membersOf } from '../../syntax/nodes.ts';
import type { SystemNode } from '../../syntax/nodes.ts';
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
  const path: SystemNode[] = [];
  const elementHere = (): Element | undefined =>
    path
      .slice(1)
      .reduce<Element | undefined>(
        (owner, { name }) => memberOf(owner, name?.value ?? ''),
        graph.definitions.get(identityOf(path[0] as SystemNode)),
      );
  const enter = (node: SystemNode): void => {
    path.push(node);
    visit(node, elementHere);
    for (const member of membersOf(node)) enter(member);
    path.pop();
  };
  for (const node of document.definitions) if (!isExecutable(node)) enter(node);
}
