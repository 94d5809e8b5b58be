import type { DocumentNode } from 'graphql';
import type { Position } from '../diagnostics/diagnostic.ts';
import { positionAt, sourceTextOf } from '../diagnostics/position.ts';
import type { SourceText } from '../diagnostics/position.ts';
import type { SourceFile } from '../options/types.ts';
import { commentsIn } from './gaps.ts';
import { Lexer } from './grammar/lexer.ts';
import { Token } from './grammar/tokens.ts';
import { readImportLine } from './import-line.ts';
import type { ImportLine } from './import-line.ts';
import { parseFile } from './parse.ts';

export type Import = ImportLine & {
  /** The comment, with its `#`. */
  readonly text: string;
  readonly position: Position;
};

export interface ParsedSource {
  /** The comments that are imports, or look like one. Reading this never throws. */
  readonly imports: readonly Import[];
  /**
   * Parsed when it is first read, which throws an `SdlkitError` for a syntax error. Its nodes keep
   * their places and comments in `compile`, given as `{ name, document: { ...document, definitions } }`.
   */
  readonly document: DocumentNode;
  /** The line, column and code frame of an offset in `body`. */
  positionAt(offset: number): Position;
}

const SOURCE_TEXT = Symbol('sdlkit.sourceText');

/** One file's imports and tree, for the code that finds the files of a schema. */
export function parseSource(file: SourceFile): ParsedSource {
  const source = sourceTextOf(file);
  const markLength = file.body.length - source.body.length;
  let imports: Import[] | undefined;
  let document: DocumentNode | undefined;
  return {
    get imports() {
      return (imports ??= findImports(source));
    },
    get document() {
      const trivia = { comments: true, verbatim: true, dropsImports: true };
      return (document ??= Object.assign(parseFile(file, trivia), { [SOURCE_TEXT]: source }));
    },
    positionAt: (offset) => positionAt(source, Math.max(0, offset - markLength)),
  };
}

/** The text that `parseSource` made a document from. */
export function textOfDocument(document: DocumentNode): SourceText | undefined {
  return (document as { [SOURCE_TEXT]?: SourceText })[SOURCE_TEXT];
}

function findImports(source: SourceText): Import[] {
  const imports: Import[] = [];
  if (!/#[^\S\n\r]*(?:i[mnport]{3}|include|require)/i.test(source.body)) return imports;
  const lexer = new Lexer(source.body);
  do {
    lexer.advance();
    if (lexer.comments === 0) continue;
    for (const { text, start } of commentsIn(source.body, lexer.previousEnd, lexer.start)) {
      const line = readImportLine(text);
      if (line) imports.push({ ...line, text, position: positionAt(source, start) });
    }
  } while (lexer.kind !== Token.EOF);
  return imports;
}
