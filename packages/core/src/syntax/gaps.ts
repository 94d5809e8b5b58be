// A gap is the text between two tokens. It holds only white space, commas and comments.
import { endOfLine } from './grammar/strings.ts';

/** One comment in a gap. */
export interface GapComment {
  readonly start: number;
  /** With its `#`, without trailing whitespace. */
  readonly text: string;
  /** How many lines end between it and the token or comment before. */
  readonly linesBefore: number;
  /** Whether a blank line is between it and the next token or comment. */
  readonly blankAfter: boolean;
}

const HASH = 0x23;

export function* commentsIn(body: string, start: number, end: number): Generator<GapComment> {
  let at = findComment(body, start, end);
  let linesBefore = countLineEnds(body, start, at);
  while (at < end) {
    const last = Math.min(endOfLine(body, at), end);
    const next = findComment(body, last, end);
    const linesAfter = countLineEnds(body, last, next);
    const blankAfter = linesAfter > 1 && next < body.length;
    yield { start: at, text: body.slice(at, last).trimEnd(), linesBefore, blankAfter };
    at = next;
    linesBefore = linesAfter;
  }
}

/** Whether a blank line follows the line of the token before, ahead of any comment line. */
export function hasBlankLine(body: string, start: number, end: number): boolean {
  let lines = 0;
  for (let at = start; at < end; at++) {
    if (body.charCodeAt(at) === HASH) {
      if (lines > 0) return false;
      at = endOfLine(body, at) - 1;
    } else if (endsLine(body, at) && ++lines > 1) return true;
  }
  return false;
}

export function countLineEnds(body: string, start: number, end: number): number {
  let lines = 0;
  for (let at = start; at < end; at++) if (endsLine(body, at)) lines++;
  return lines;
}

/** `\r\n` counts once, at its `\n`. */
function endsLine(body: string, at: number): boolean {
  const code = body.charCodeAt(at);
  return code === 0x0a || (code === 0x0d && body[at + 1] !== '\n');
}

function findComment(body: string, at: number, end: number): number {
  while (at < end && body.charCodeAt(at) !== HASH) at++;
  return at;
}
