// Quick passes over the text that know strings, comments and brackets. The grammar is the parser's business.
import type { Source } from 'graphql';
import { failure } from '../diagnostics/diagnostic.ts';
import { positionAt } from '../diagnostics/position.ts';

const MAX_DEPTH = 512;

/** A stretch of a source that holds whole definitions. */
export interface Piece {
  readonly start: number;
  readonly end: number;
}

/**
 * Cuts a source wherever a `}` ends a definition and another one follows. The parser keeps every
 * token of a text until it is done, so parsing piece by piece spares most garbage collection.
 * No piece but the last is shorter than `least`. Refuses nesting that would overflow the parser's stack.
 */
export function findPieces(source: Source, least = 0): Piece[] {
  const { body } = source;
  const pieces: Piece[] = [];
  const mark = /[{}()[\]"#]/g;
  let start = 0;
  let depth = 0;
  while (mark.test(body)) {
    const at = mark.lastIndex - 1;
    const char = body[at];
    if (char === '"') mark.lastIndex = endOfString(body, at);
    else if (char === '#') mark.lastIndex = endOfLine(body, at);
    else if (char === '{' || char === '(' || char === '[') {
      if (++depth > MAX_DEPTH) throw tooDeep(source, at);
    } else if (depth > 0 && --depth === 0 && char === '}' && at - start >= least) {
      if (startsDefinition(body, at + 1)) pieces.push({ start, end: (start = at + 1) });
    }
  }
  return [...pieces, { start, end: body.length }];
}

/** Whether a definition comes next, with no comment on this line, which would belong to the one before. */
function startsDefinition(body: string, at: number): boolean {
  for (let isNewLine = false; ; at++) {
    const char = body[at] ?? '';
    if (char === '\n' || char === '\r') isNewLine = true;
    else if (char === '#' && isNewLine) at = endOfLine(body, at);
    else if (char !== ' ' && char !== '\t') return char === '"' || (char >= 'a' && char <= 'z');
  }
}

/** Names, values, comments and opening brackets: what becomes a node. */
export function countTokens(body: string): number {
  const token = /[\w.-]+|["#{([]/g;
  let count = 0;
  for (; token.test(body); count++) {
    const at = token.lastIndex - 1;
    if (body[at] === '"') token.lastIndex = endOfString(body, at);
    else if (body[at] === '#') token.lastIndex = endOfLine(body, at);
  }
  return count;
}

/** The offset after the string that opens at `start`. An unclosed one ends with its line or file. */
export function endOfString(body: string, start: number): number {
  if (body.startsWith('"""', start)) {
    let end = body.indexOf('"""', start + 3);
    while (end !== -1 && body[end - 1] === '\\') end = body.indexOf('"""', end + 3);
    return end === -1 ? body.length : end + 3;
  }
  for (let at = start + 1; at < body.length; at++) {
    const char = body[at];
    if (char === '\\') at++;
    else if (char === '"' || char === '\n' || char === '\r') return at + 1;
  }
  return body.length;
}

export function endOfLine(body: string, at: number): number {
  while (at < body.length && body[at] !== '\n' && body[at] !== '\r') at++;
  return at;
}

function tooDeep(source: Source, offset: number): Error {
  const message = `Brackets nest more than ${MAX_DEPTH} deep here. Flatten the value, or move selections into fragments.`;
  return failure('too-deep', message, positionAt(source, offset));
}
