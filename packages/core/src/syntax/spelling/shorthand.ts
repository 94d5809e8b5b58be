import type { DefinitionNode, OperationDefinitionNode } from 'graphql';
import { isExecutable, keywordOf, membersOf } from '../nodes.ts';
import type { SystemNode } from '../nodes.ts';

/** Whether an operation can be written as a bare `{ }` after the definition before it. */
export function canBeShorthand(
  node: OperationDefinitionNode,
  previous: DefinitionNode | undefined,
  descriptions: boolean,
): boolean {
  return (
    node.operation === 'query' &&
    node.name === undefined &&
    !node.variableDefinitions?.length &&
    !node.directives?.length &&
    !(descriptions && node.description) &&
    !(previous && !isExecutable(previous) && awaitsBraces(previous))
  );
}

/** After `type A`, a `{` would be read as the start of its fields. */
function awaitsBraces(node: SystemNode): boolean {
  const keyword = keywordOf(node);
  if (keyword === 'scalar' || keyword === 'union' || keyword === 'directive') return false;
  return membersOf(node).length === 0 && !node.operationTypes?.length;
}
