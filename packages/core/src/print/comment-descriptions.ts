import { visit } from 'graphql';
import type { ASTNode, DocumentNode } from 'graphql';
import type { SystemNode } from '../syntax/nodes.ts';
import { triviaOf, withTrivia } from '../syntax/trivia.ts';

/** Turns each description into `#` comments above its node. */
export function describeInComments(document: DocumentNode): DocumentNode {
  return visit(document, {
    leave(node: ASTNode) {
      const { description } = node as SystemNode;
      if (!description) return undefined;
      const lines = description.value
        .split(/\r\n?|\n/)
        .map((line) => ({ text: `# ${line}`.trimEnd(), blankAfter: false }));
      return withTrivia(
        { ...node, description: undefined },
        { leading: [...(triviaOf(node)?.leading ?? []), ...lines] },
      );
    },
  });
}
