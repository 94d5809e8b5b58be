import type { DefinitionNode, DocumentNode } from 'graphql';
import { SdlkitError } from '../diagnostics/diagnostic.ts';
import { positionAt, sourceTextOf } from '../diagnostics/position.ts';
import type { SourceText } from '../diagnostics/position.ts';
import { Reporter } from '../diagnostics/reporter.ts';
import type { SourceFile } from '../options/types.ts';
import { CommentPlacer, liftHeader } from './comments.ts';
import type { TriviaOptions } from './comments.ts';
import { hasBlankLine } from './gaps.ts';
import { Cursor } from './grammar/cursor.ts';
import { parseDefinition } from './grammar/definitions.ts';
import { SyntaxProblem, Token } from './grammar/tokens.ts';
import { Kind } from './kinds.ts';
import { checkSize } from './limits.ts';
import { recover } from './recover.ts';
import { explainProblem } from './syntax-hints.ts';
import { ownTrivia, withTrivia } from './trivia.ts';
import type { Trivia } from './trivia.ts';

const MAX_ERRORS = 50;

/**
 * Parses each text. Syntax errors go to the reporter, and the definitions around them still come
 * back. With `trivia`, comments and blank lines are attached. A text may hold no definition.
 */
export function parseFiles(
  files: readonly (string | SourceFile)[],
  reporter: Reporter,
  trivia?: TriviaOptions,
): DocumentNode[] {
  const sources = files.map(sourceTextOf);
  checkSize(sources);
  return sources.map((source) => parseText(source, reporter, trivia));
}

/** Parses one text, or throws an `SdlkitError` with all of its syntax errors. */
export function parseFile(file: string | SourceFile, trivia?: TriviaOptions): DocumentNode {
  const reporter = new Reporter();
  const [document] = parseFiles([file], reporter, trivia);
  reporter.throwIfFailed();
  return document as DocumentNode;
}

/**
 * `parseFile` for work that needs one definition at a time. Each is garbage before the next is
 * made, so memory stays flat. Returns the comments at the end of the text.
 */
export function forEachDefinition(
  file: string | SourceFile,
  trivia: TriviaOptions | undefined,
  visit: (definition: DefinitionNode) => void,
): Trivia | undefined {
  const source = sourceTextOf(file);
  checkSize([source]);
  const reporter = new Reporter();
  const closing = readDefinitions(source, reporter, trivia, visit);
  reporter.throwIfFailed();
  return closing;
}

/** For snippets inside selectors and directive arguments, where the caller words the error. */
export function tryParse(text: string): DocumentNode | undefined {
  // Negative offsets belong to no file.
  const cursor = new Cursor(sourceTextOf(text), -text.length - 1);
  const definitions: DefinitionNode[] = [];
  try {
    cursor.moveTo(0);
    do definitions.push(parseDefinition(cursor));
    while (cursor.kind !== Token.EOF);
  } catch (error) {
    if (error instanceof SyntaxProblem || error instanceof SdlkitError) return undefined;
    throw error;
  }
  return { kind: Kind.DOCUMENT, definitions };
}

/** `parseFiles` for one text whose size is checked already. */
export function parseText(
  source: SourceText,
  reporter: Reporter,
  trivia: TriviaOptions | undefined,
): DocumentNode {
  const definitions: DefinitionNode[] = [];
  const closing = readDefinitions(source, reporter, trivia, (node) => definitions.push(node));
  return liftHeader(withTrivia({ kind: Kind.DOCUMENT, definitions }, closing));
}

function readDefinitions(
  source: SourceText,
  reporter: Reporter,
  trivia: TriviaOptions | undefined,
  visit: (definition: DefinitionNode) => void,
): Trivia | undefined {
  const cursor = new Cursor(source, reporter.sources.add(source));
  cursor.keepsLayout = trivia !== undefined;
  let comments = trivia?.comments ? new CommentPlacer(cursor, trivia) : undefined;
  let errors = 0;
  // A mistake can end a definition early, as in `implements A, B`. So hints read the one before too.
  let previousStart = 0;
  for (cursor.moveTo(0); cursor.kind !== Token.EOF && errors < MAX_ERRORS;) {
    const { start, previousEnd } = cursor;
    try {
      const definition = parseDefinition(cursor);
      if (cursor.keepsLayout && previousEnd > 0 && !hasBlankLine(source.body, previousEnd, start)) {
        ownTrivia(definition).adjacent = true;
      }
      comments?.placeIn(definition);
      visit(definition);
      previousStart = start;
    } catch (error) {
      if (!(error instanceof SyntaxProblem)) throw error;
      const { problem, next } = recover(cursor, start, error);
      const { message, offset } = explainProblem(source.body, previousStart, problem);
      reporter.add({ severity: 'error', code: 'syntax', message, ...positionAt(source, offset) });
      errors++;
      comments = cursor.commentGaps = undefined;
      cursor.moveTo((previousStart = next));
    }
  }
  return comments?.closing();
}
