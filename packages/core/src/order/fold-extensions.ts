import type { ASTNode, DefinitionNode, DocumentNode } from 'graphql';
import { mergeExtensions } from '../merge/definitions.ts';
import { groupBy } from '../syntax/group-by.ts';
import { identityOf, isExtension, isSystem, NONE } from '../syntax/nodes.ts';
import type { SystemDefinition } from '../syntax/nodes.ts';
import { commentsOf, triviaOf, withTrivia } from '../syntax/trivia.ts';
import type { Comment } from '../syntax/trivia.ts';

const BLOCKS = ['fields', 'values', 'operationTypes'] as const;

/**
 * Moves what each extension adds to the end of its definition, which stays where it is.
 * Extensions of a type that is defined elsewhere become one extension.
 */
export function foldExtensions(document: DocumentNode): DocumentNode {
  const groups = groupBy(document.definitions.filter(isSystem), identityOf);
  const folded = new Map<DefinitionNode, DefinitionNode>();
  for (const parts of groups.values()) {
    const base = parts.find((part) => !isExtension(part)) ?? parts[0];
    folded.set(
      base,
      fold(
        base,
        parts.filter((part) => part !== base),
      ),
    );
  }
  const definitions = document.definitions.flatMap((node) =>
    isSystem(node) ? (folded.get(node) ?? NONE) : node,
  );
  return { ...document, definitions };
}

/**
 * The comments of an extension go above its first member, or above the definition if it has none:
 *
 *     type A { a: ID }             type A {
 *     # Billing.            ->       a: ID
 *     extend type A { b: ID }        # Billing.
 *                                    b: ID
 *                                  }
 */
function fold(base: SystemDefinition, extensions: readonly SystemDefinition[]): SystemDefinition {
  if (extensions.length === 0) return base;
  const leading: Comment[] = [...(triviaOf(base)?.leading ?? NONE)];
  const parts = extensions.map((extension) => {
    const comments = commentsOf(extension);
    const key = BLOCKS.find((each) => extension[each]?.length);
    const members: readonly ASTNode[] = (key && extension[key]) ?? NONE;
    const first = members[0];
    if (comments.length === 0) return extension;
    if (!key || !first) {
      for (const comment of comments) leading.push(comment);
      return extension;
    }
    const above = comments.concat(triviaOf(first)?.leading ?? NONE);
    return { ...extension, [key]: members.with(0, withTrivia(first, { leading: above })) };
  });
  return withTrivia(
    mergeExtensions([base, ...parts]),
    leading.length > 0 ? { leading } : undefined,
  );
}
