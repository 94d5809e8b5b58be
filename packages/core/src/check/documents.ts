import { versionInfo } from 'graphql';
import type { ExecutableDefinitionNode } from 'graphql';
import { Reporter } from '../diagnostics/reporter.ts';
import { readInput } from '../input/read.ts';
import type { Input, Source } from '../options/sources.ts';
import type { SourceFile } from '../options/types.ts';
import { isExecutable, NONE } from '../syntax/nodes.ts';
import { EMPTY_BRACES } from '../syntax/syntax-hints.ts';
import { forEachExecutable } from '../syntax/walk.ts';

/** The operations and fragments of one GraphQL file, one template or one persisted document. */
export interface Document {
  /** The templates of a code file share it. */
  readonly file: string | undefined;
  /** Where a template starts in its file. */
  readonly offset: SourceFile['offset'];
  readonly imports: NonNullable<Source['imports']>;
  readonly isStandalone: boolean;
  /** It is a template with a `${…}` whose value is not known. */
  readonly hasGaps: boolean;
  readonly definitions: readonly ExecutableDefinitionNode[];
}

/** Reports syntax errors. The definitions that did parse are still given. */
export function readDocuments(input: Input, reporter: Reporter): Document[] {
  const sources: readonly Source[] = Array.isArray(input) ? input : [];
  return readInput(input, reporter, undefined).documents.map((document, index) => {
    const source = sources[index];
    const hasGaps = source?.incomplete === true;
    // Our parser takes the grammar of graphql 17, but a server reads that of the installed one.
    forEachExecutable(document, (node) => {
      const set = 'selectionSet' in node ? node.selectionSet : undefined;
      if (set?.selections.length !== 0 || hasGaps || versionInfo.major >= 17) return;
      reporter.error('syntax', `Syntax error: ${EMPTY_BRACES}`, set);
    });
    return {
      file: source?.name,
      offset: source && 'body' in source ? source.offset : undefined,
      imports: source?.imports ?? NONE,
      isStandalone: source?.standalone === true,
      hasGaps,
      definitions: document.definitions.filter(isExecutable),
    };
  });
}

/** As `readDocuments`, for documents whose errors are not the caller's concern. */
export function readQuietly(input: Input, reporter: Reporter = new Reporter()): Document[] {
  const count = reporter.diagnostics.length;
  const documents = readDocuments(input, reporter);
  reporter.diagnostics.length = count;
  return documents;
}
