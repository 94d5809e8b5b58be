import { GraphQLError, Kind, Lexer, Location, parse, Source, TokenKind } from 'graphql';
import type { ASTNode, DocumentNode } from 'graphql';
import { forEachChild } from './nodes.ts';
import { triviaOf, withTrivia } from './trivia.ts';
import { Reporter } from '../diagnostics/reporter.ts';
import type { SourceFile } from '../options/types.ts';
import { attachTrivia, liftHeader } from './comments.ts';
import type { TriviaOptions } from './comments.ts';
import { checkLimits, checkSize } from './limits.ts';
import { recover } from './recover.ts';
import { findPieces } from './scan.ts';
import type { Piece } from './scan.ts';

/**
 * Parses each text into a tree without locations. Syntax errors go to the reporter, and the
 * definitions around them still come back. With `trivia`, comments and blank lines are attached.
 */
export function parseFiles(
  files: readonly (string | SourceFile)[],
  reporter: Reporter,
  trivia?: TriviaOptions,
): DocumentNode[] {
  const sources = files.map(toSource);
  checkSize(sources);
  return sources.map((source) => {
    const parts = tryPieces(source, findPieces(source), (text, { start }) => {
      const document = parsePiece(text, start, trivia);
      if (trivia) dropLocations(document);
      reporter.locateLater({ source, start, document, parseAgain: () => parseSource(text, false) });
      return document;
    });
    return parts ? joinPieces(parts) : parseWhole(source, reporter);
  });
}

/** Parses one text, or throws an `SdlkitError` with all of its syntax errors. */
export function parseFile(
  file: string | SourceFile,
  reporter: Reporter,
  trivia?: TriviaOptions,
): DocumentNode {
  const [document] = parseFiles([file], reporter, trivia);
  reporter.throwIfFailed();
  return document as DocumentNode;
}

/**
 * `parseFile` for work that needs a few definitions at a time. Each tree is garbage before the next
 * is made, so memory stays flat.
 */
export function mapPieces<T>(
  file: string | SourceFile,
  trivia: TriviaOptions,
  use: (document: DocumentNode) => T,
): T[] {
  const source = toSource(file);
  checkSize([source]);
  const results = tryPieces(source, findPieces(source, 20_000), (text, { start }) =>
    use(parsePiece(text, start, trivia)),
  );
  return results ?? [use(parseFile(file, new Reporter(), trivia))];
}

/** `parseFile` with graphql's own locations and tokens, for work on the text itself. */
export function parseLocated(file: SourceFile): DocumentNode {
  const source = toSource(file);
  const reporter = new Reporter();
  checkLimits(source);
  const document = parseWhole(source, reporter);
  reporter.throwIfFailed();
  return document;
}

/** For snippets inside selectors and directive arguments, where the caller words the error. */
export function tryParse(text: string): DocumentNode | undefined {
  try {
    return parse(text, { noLocation: true });
  } catch {
    return undefined;
  }
}

function toSource(file: string | SourceFile): Source {
  const { name, body, offset }: Partial<SourceFile> & { body: string } =
    typeof file === 'string' ? { body: file } : file;
  return new Source(body.startsWith('\uFEFF') ? body.slice(1) : body, name, offset);
}

/** Undefined after a syntax error, which only a parse of the whole text can place and explain. */
function tryPieces<T>(
  source: Source,
  pieces: readonly Piece[],
  read: (text: Source, piece: Piece) => T,
): T[] | undefined {
  try {
    return pieces.map((piece) =>
      read(new Source(source.body.slice(piece.start, piece.end)), piece),
    );
  } catch (error) {
    if (error instanceof GraphQLError) return undefined;
    throw error;
  }
}

function parsePiece(text: Source, start: number, trivia: TriviaOptions | undefined): DocumentNode {
  const document = parseSource(text, trivia === undefined);
  if (trivia) attachTrivia(document, trivia);
  if (trivia && start === 0) liftHeader(document);
  return document;
}

/** Only the first piece can have a header, and only the last one closing comments. */
function joinPieces(parts: readonly DocumentNode[]): DocumentNode {
  const definitions = parts.flatMap((part) => part.definitions);
  return parts.reduce((whole, part) => withTrivia(whole, triviaOf(part)), {
    kind: Kind.DOCUMENT,
    definitions,
  });
}

/** A location holds on to every token of its text, which doubles the size of the tree. */
function dropLocations(node: ASTNode): void {
  (node as { loc: unknown }).loc = undefined;
  forEachChild(node, dropLocations);
}

function parseWhole(source: Source, reporter: Reporter): DocumentNode {
  try {
    return parseSource(source, false);
  } catch (error) {
    if (!(error instanceof GraphQLError)) throw error;
    const { diagnostics, document } = recover(source, error, (part) => parseSource(part, false));
    reporter.diagnostics.push(...diagnostics);
    return document;
  }
}

function parseSource(source: Source, noLocation: boolean): DocumentNode {
  try {
    return parse(source, { noLocation });
  } catch (error) {
    // graphql rejects a file that holds no definition. To us it is an empty document.
    const lexer = new Lexer(source);
    const start = lexer.token;
    const first = lexer.advance();
    if (first.kind !== TokenKind.EOF) throw error;
    return { kind: Kind.DOCUMENT, definitions: [], loc: new Location(start, first, source) };
  }
}
