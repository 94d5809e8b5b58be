import { GraphQLError, Kind, Lexer, Location, parse, Source, TokenKind } from 'graphql';
import type { DocumentNode } from 'graphql';
import type { Reporter } from '../diagnostics/reporter.ts';
import type { SourceFile } from '../options/types.ts';
import { attachTrivia } from './comments.ts';
import type { TriviaOptions } from './comments.ts';
import { checkLimits } from './limits.ts';
import { recover } from './recover.ts';

export interface ParsedFile {
  readonly source: Source;
  readonly document: DocumentNode;
}

/**
 * Parses each text. Syntax errors go to the reporter, and the definitions around them still come
 * back. Without `trivia` no locations are kept, which halves the time.
 */
export function parseFiles(
  files: readonly (string | SourceFile)[],
  reporter: Reporter,
  trivia?: TriviaOptions,
): ParsedFile[] {
  const sources = files.map(toSource);
  checkLimits(sources);
  return sources.map((source) => {
    try {
      const document = parseSource(source, trivia === undefined);
      if (trivia) attachTrivia(document, trivia);
      else reporter.locateLater(document, () => parseSource(source, false));
      return { source, document };
    } catch (error) {
      if (!(error instanceof GraphQLError)) throw error;
      const { diagnostics, document } = recover(source, error, (part) => parseSource(part, false));
      reporter.diagnostics.push(...diagnostics);
      return { source, document };
    }
  });
}

/** Parses one text, or throws an `SdlkitError` with all of its syntax errors. */
export function parseFile(
  file: string | SourceFile,
  reporter: Reporter,
  trivia?: TriviaOptions,
): DocumentNode {
  const [parsed] = parseFiles([file], reporter, trivia);
  reporter.throwIfFailed();
  return (parsed as ParsedFile).document;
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
  const { name, body } = typeof file === 'string' ? { name: undefined, body: file } : file;
  return new Source(body.startsWith('\uFEFF') ? body.slice(1) : body, name);
}

function parseSource(source: Source, noLocation: boolean): DocumentNode {
  // graphql rejects a file that holds no definition. To us it is an empty document.
  const lexer = new Lexer(source);
  const start = lexer.token;
  const first = lexer.advance();
  if (first.kind !== TokenKind.EOF) return parse(source, { noLocation });
  return { kind: Kind.DOCUMENT, definitions: [], loc: new Location(start, first, source) };
}
