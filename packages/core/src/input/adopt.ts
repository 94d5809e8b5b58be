import type { ASTNode, DocumentNode } from 'graphql';
import { fileOf, sourceTextOf } from '../diagnostics/position.ts';
import type { SourceText } from '../diagnostics/position.ts';
import { offsetOf } from '../diagnostics/reporter.ts';
import type { SourceMap } from '../diagnostics/source-map.ts';
import type { TriviaOptions } from '../syntax/comments.ts';
import { textOfDocument } from '../syntax/parse-source.ts';
import { copyTrivia, ownTrivia, triviaOf } from '../syntax/trivia.ts';
import { plainCopy } from './copy.ts';
import type { Source } from '../options/sources.ts';

/**
 * A copy of a named tree whose nodes have places in this run. A tree from `parseSource` or from
 * graphql's `parse` knows its lines. Of any other, a diagnostic can tell only the name.
 */
export function adoptDocument(
  document: DocumentNode,
  source: Source,
  sources: SourceMap,
  trivia: TriviaOptions | undefined,
): DocumentNode {
  const { name } = source;
  const text = textOfDocument(document);
  const base = sources.add({ ...(text ?? sourceTextOf('')), name });
  // A schema object or the result of `concatAST` may come from several files, which know their names.
  const origins = new Set(document.definitions.map((node) => node.loc?.source));
  const isOneFile = 'document' in source && origins.size === 1;
  const bases = new Map<SourceText, number>();

  const startOf = (node: ASTNode): number => {
    if (!node.loc?.source) return base + ((text && offsetOf(node)) ?? 0);
    const origin = node.loc.source;
    let start = bases.get(origin);
    if (start === undefined) {
      const file = (isOneFile ? undefined : fileOf(origin).file) ?? name;
      bases.set(origin, (start = sources.add({ ...origin, name: file })));
    }
    return start + node.loc.start;
  };
  return plainCopy(document, {
    finish(copy, node) {
      Object.assign(copy, { start: startOf(node) });
      if (trivia) adoptTrivia(node, copy, trivia);
    },
  });
}

function adoptTrivia(node: ASTNode, copy: ASTNode, options: TriviaOptions): void {
  const trivia = triviaOf(node);
  if (trivia === undefined) return;
  if (options.comments) copyTrivia(node, copy, options.verbatim);
  else Object.assign(ownTrivia(copy), { blankBefore: trivia.blankBefore, keyword: trivia.keyword });
}
