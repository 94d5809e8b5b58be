import { Cursor } from './grammar/cursor.ts';
import { parseDefinition } from './grammar/definitions.ts';
import type { Lexer } from './grammar/lexer.ts';
import { SyntaxProblem, Token } from './grammar/tokens.ts';
import { countLineEnds } from './gaps.ts';

// A line that begins like a definition. `type: String` and a selection named `query` do not.
const DEFINITION =
  /(?:extend[ \t]+)?(?:(?:type|interface|enum|input|union|scalar|query|mutation|subscription|fragment)[ \t]+[A-Za-z_]|directive[ \t]*@|schema\s*[{@])/y;

/**
 * After a problem in the definition at `start`: where the next definition begins, and the problem
 * to report. The parser may have read past that place. Here it stops at `B`, but the mistake is
 * the missing `}` before `type`:
 *
 *     type A { id: ID
 *     type B { id: ID }
 */
export function recover(
  cursor: Cursor,
  start: number,
  problem: SyntaxProblem,
): { problem: SyntaxProblem; next: number } {
  const next = findNextDefinition(cursor, start);
  if (next > problem.offset || next === cursor.body.length) return { problem, next };
  const shorter = new Cursor({ ...cursor.source, body: cursor.body.slice(0, next) }, 0);
  try {
    for (shorter.moveTo(start); shorter.kind !== Token.EOF;) parseDefinition(shorter);
  } catch (error) {
    if (!(error instanceof SyntaxProblem)) throw error;
    return { problem: error, next };
  }
  // The text before that line parses alone, so the problem stands as it is.
  return { problem, next: findNextDefinition(cursor, problem.offset) };
}

/** The first line after `start` that begins a definition, or the description above that line. */
function findNextDefinition(lexer: Lexer, start: number): number {
  const { body } = lexer;
  let description: number | undefined;
  let followsExtend = false;
  lexer.end = start;
  for (lexer.advance(); lexer.kind !== Token.EOF; lexer.advance()) {
    const startsLine =
      lexer.start === start || countLineEnds(body, lexer.previousEnd, lexer.start) > 0;
    const begin = description ?? lexer.start;
    DEFINITION.lastIndex = lexer.start;
    if (startsLine && !followsExtend && begin > start && DEFINITION.test(body)) return begin;
    followsExtend = lexer.text() === 'extend';
    description = startsLine && body[lexer.start] === '"' ? lexer.start : undefined;
  }
  return body.length;
}
