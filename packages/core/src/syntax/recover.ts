import { GraphQLError, Source } from 'graphql';
import type { DocumentNode } from 'graphql';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { positionAt } from '../diagnostics/position.ts';
import { endOfLine, endOfString } from './scan.ts';
import { explainSyntaxError } from './syntax-hints.ts';

const MOST_ERRORS = 50;

// A line that begins like a definition. `type: String` and a selection named `query` do not.
const DEFINITION =
  /(?:extend[ \t]+)?(?:(?:type|interface|enum|input|union|scalar|query|mutation|subscription|fragment)[ \t]+[A-Za-z_]|directive[ \t]*@|schema\s*[{@])/y;

/**
 * The parser stops at the first syntax error. To report them all, this cuts the text at the lines
 * that begin a definition and parses each piece alone. The sound pieces make up the document.
 */
export function recover(
  source: Source,
  first: GraphQLError,
  parse: (source: Source) => DocumentNode,
): { diagnostics: Diagnostic[]; document: DocumentNode } {
  const diagnostics: Diagnostic[] = [];
  const report = (text: string, start: number, error: GraphQLError): void => {
    const { offset, ...problem } = explainSyntaxError(text, error);
    diagnostics.push({ severity: 'error', ...problem, ...positionAt(source, start + offset) });
  };

  const starts = findDefinitionStarts(source.body);
  const pieces = starts.map((start, index) => {
    const text = source.body.slice(start, starts[index + 1]);
    try {
      if (diagnostics.length < MOST_ERRORS) return parse(new Source(text)) && text;
    } catch (error) {
      if (!(error instanceof GraphQLError)) throw error;
      report(text, start, error);
    }
    // Blanks keep every later position true.
    return text.replace(/[^\r\n]/g, ' ');
  });

  try {
    if (diagnostics.length > 0) {
      return { diagnostics, document: parse(new Source(pieces.join(''), source.name)) };
    }
  } catch {
    // Pieces that parse alone can still clash when joined, as `type A` and `{ a }` do.
  }
  if (diagnostics.length === 0) report(source.body, 0, first);
  return { diagnostics, document: parse(new Source('')) };
}

function findDefinitionStarts(body: string): number[] {
  const starts = [0];
  let startsLine = true;
  /** Where the string just passed began, if it may be the description of what follows. */
  let description: number | undefined;
  for (let at = 0; at < body.length; at++) {
    const char = body[at];
    if (char === '\n' || char === '\r') startsLine = true;
    else if (char === '#') at = endOfLine(body, at) - 1;
    else if (char === '"') {
      description = startsLine ? at : undefined;
      at = endOfString(body, at) - 1;
      startsLine = body[at] !== '"';
    } else if (char !== ' ' && char !== '\t') {
      DEFINITION.lastIndex = at;
      const start = description ?? at;
      if (startsLine && start > 0 && DEFINITION.test(body)) starts.push(start);
      startsLine = false;
      description = undefined;
    }
  }
  return starts;
}
