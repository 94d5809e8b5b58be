import { Source } from 'graphql';
import type { DocumentNode } from 'graphql';
import type { Position } from '../diagnostics/diagnostic.ts';
import { positionAt } from '../diagnostics/position.ts';
import { Reporter } from '../diagnostics/reporter.ts';
import type { SourceFile } from '../options/types.ts';
import { readImportLine } from './import-line.ts';
import type { ImportLine } from './import-line.ts';
import { parseFile } from './parse.ts';
import { endOfLine, endOfString } from './scan.ts';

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
   * their places and comments when they are given to `compile` as `{ name, document }`.
   */
  readonly document: DocumentNode;
  /** The line, column and code frame of an offset in `body`. */
  positionAt(offset: number): Position;
}

/** One file's imports and tree, for the code that finds the files of a schema. */
export function parseSource(file: SourceFile): ParsedSource {
  const { name, body, offset } = file;
  const imports: Import[] = [];
  const mark = /["#]/g;
  for (let found = mark.exec(body); found; found = mark.exec(body)) {
    mark.lastIndex = (found[0] === '"' ? endOfString : endOfLine)(body, found.index);
    const text = body.slice(found.index, mark.lastIndex).trimEnd();
    const line = found[0] === '#' && readImportLine(text);
    if (!line) continue;
    const position = positionAt(new Source(body, name, offset), found.index);
    imports.push({ ...line, text, position });
  }
  let document: DocumentNode | undefined;
  return {
    imports,
    positionAt: (at) => positionAt(new Source(body, name, offset), at),
    get document() {
      const trivia = { comments: true, verbatim: true, prettier: false };
      return (document ??= parseFile(file, new Reporter(), trivia));
    },
  };
}
