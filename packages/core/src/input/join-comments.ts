import type { DocumentNode } from 'graphql';
import { NONE } from '../syntax/nodes.ts';
import { isImportComment, triviaOf, withTrivia } from '../syntax/trivia.ts';
import type { Comment } from '../syntax/trivia.ts';

/**
 * Several files become one document, so each file's header and last comments go to the definition
 * that follows them, and those at the very end to the first document. `#import` lines have done their job.
 */
export function joinComments(documents: readonly DocumentNode[]): DocumentNode[] {
  let carried: Comment[] = [];
  const joined = documents.map((document, index) => {
    const { leading, closing } = triviaOf(document) ?? {};
    if (index > 0) carried = carried.concat(withoutImports(leading));
    let { definitions } = document;
    const first = definitions[0];
    if (first && carried.length > 0) {
      const above = carried.concat(triviaOf(first)?.leading ?? NONE);
      definitions = definitions.with(0, withTrivia(first, { leading: above }));
      carried = [];
    }
    for (const comment of endWithBlank(withoutImports(closing), true)) carried.push(comment);
    return { ...document, definitions };
  });
  const first = joined[0] as DocumentNode;
  return joined.with(
    0,
    withTrivia(first, {
      leading: withoutImports(triviaOf(first)?.leading),
      closing: endWithBlank(carried, false),
      blankBeforeClosing: carried.length > 0,
    }),
  );
}

function withoutImports(comments: readonly Comment[] = NONE): Comment[] {
  return comments.filter((comment) => !isImportComment(comment));
}

function endWithBlank(comments: Comment[], blankAfter: boolean): Comment[] {
  const last = comments.at(-1);
  return last ? comments.with(-1, { ...last, blankAfter }) : comments;
}
