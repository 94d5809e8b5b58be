import { buildClientSchema, isSchema, Kind } from 'graphql';
import type { DocumentNode } from 'graphql';
import { groupBy } from '../merge/definitions.ts';
import { isImportComment, ownTrivia, triviaOf } from '../syntax/trivia.ts';
import type { Comment } from '../syntax/trivia.ts';
import { failure } from '../diagnostics/diagnostic.ts';
import type { Reporter } from '../diagnostics/reporter.ts';
import { describe, isRecord, isSourceFile } from '../options/check.ts';
import type { SourceFile } from '../options/types.ts';
import type { Input, Source } from './types.ts';
import type { TriviaOptions } from '../syntax/comments.ts';
import { documentFromSchema } from './from-schema.ts';
import { parseFiles } from '../syntax/parse.ts';

/** Any input as documents, one for each file. */
export function readInput(
  input: Input,
  reporter: Reporter,
  trivia?: TriviaOptions,
): DocumentNode[] {
  const texts = textsOf(input);
  if (texts) {
    const documents = parseFiles(texts, reporter, trivia);
    if (documents.length > 1) joinComments(documents);
    return documents;
  }
  if (Array.isArray(input) && input.every(isSource)) {
    const documents = input.map((source): DocumentNode => {
      if ('document' in source) return { ...source.document };
      if ('schema' in source) return documentFromSchema(source.schema);
      if ('introspection' in source) {
        return documentFromSchema(buildClientSchema(source.introspection));
      }
      return parseFiles([source], reporter, trivia)[0] as DocumentNode;
    });
    if (documents.length > 1) joinComments(documents);
    return documents;
  }
  if (isRecord(input) && input.kind === Kind.DOCUMENT && Array.isArray(input.definitions)) {
    // `concatAST` leaves each definition the source that it came from.
    const files = groupBy(
      (input as unknown as DocumentNode).definitions,
      (node) => node.loc?.source,
    );
    return [...files.values()].map((definitions) => ({ kind: Kind.DOCUMENT, definitions }));
  }
  if (isSchema(input)) return [documentFromSchema(input)];
  throw failure(
    'invalid-input',
    `Expected a string, a DocumentNode, a GraphQLSchema or a list of { name, body }, not ${describe(input)}.`,
  );
}

function isSource(value: unknown): value is Source {
  return (
    isSourceFile(value) ||
    (isRecord(value) && isRecord(value.document ?? value.schema ?? value.introspection))
  );
}

export function textsOf(input: Input): readonly (string | SourceFile)[] | undefined {
  if (typeof input === 'string') return [input];
  return Array.isArray(input) && input.every(isSourceFile) ? input : undefined;
}

/**
 * Several files become one document, so each file's header and last comments go to the definition
 * that follows them, and those at the very end to the first document. `#import` lines have done their job.
 */
function joinComments(documents: readonly DocumentNode[]): void {
  let carried: Comment[] = [];
  for (const document of documents) {
    const trivia = ownTrivia(document);
    const first = document.definitions[0];
    const keepsHeader = document === documents[0];
    if (trivia.leading) {
      trivia.leading = trivia.leading.filter((comment) => !isImportComment(comment));
    }
    if (!keepsHeader) carried.push(...(trivia.leading ?? []));
    if (first && carried.length > 0) {
      ownTrivia(first).leading = [...carried, ...(triviaOf(first)?.leading ?? [])];
      carried = [];
    }
    const closing = (trivia.closing ?? []).filter((comment) => !isImportComment(comment));
    carried.push(
      ...closing.map((comment) =>
        comment === closing.at(-1) ? { ...comment, blankAfter: true } : comment,
      ),
    );
  }
  Object.assign(ownTrivia(documents[0] as DocumentNode), {
    closing: carried.map((comment) =>
      comment === carried.at(-1) ? { ...comment, blankAfter: false } : comment,
    ),
    blankBeforeClosing: carried.length > 0,
  });
}
