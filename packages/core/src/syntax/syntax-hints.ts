import { closest, didYouMean } from '../diagnostics/suggest.ts';
import { Lexer } from './grammar/lexer.ts';
import { isOpeningBracket, Token } from './grammar/tokens.ts';
import type { SyntaxProblem } from './grammar/tokens.ts';
import { KEYWORDS } from './nodes.ts';

interface PassedToken {
  readonly kind: number;
  readonly text: string;
  readonly start: number;
}

/** What the parser had read when it stopped. */
interface Context {
  readonly problem: SyntaxProblem;
  /** The token at the problem, and the one before it. */
  readonly current: PassedToken;
  readonly last: PassedToken | undefined;
  /** The innermost bracket that is still open. */
  readonly bracket: PassedToken | undefined;
  /** Whether `last` ends a list such as `implements A & B`. */
  readonly followsInterfaces: boolean;
}

type Hint = { message: string; offset?: number } | undefined;

const CLOSERS: Readonly<Record<string, string>> = { '{': '}', '(': ')', '[': ']' };
const FIRST_WORDS = [...KEYWORDS, 'extend', 'query', 'mutation', 'subscription', 'fragment'];

export const EMPTY_BRACES = 'Empty braces "{}" are not allowed. Remove them, or add a field.';

/**
 * Puts the usual mistakes in plain words, and leaves the rest in graphql-js's.
 * `start` is where a definition begins, at or before the problem.
 */
export function explainProblem(
  body: string,
  start: number,
  problem: SyntaxProblem,
): { message: string; offset: number } {
  const context = readUpTo(body, start, problem);
  const hint =
    curlyQuote(context) ??
    unclosedString(context) ??
    emptyBrackets(context) ??
    unclosedBracket(context) ??
    commaBetweenInterfaces(context) ??
    missingColon(context) ??
    mistypedKeyword(context);
  return {
    offset: hint?.offset ?? problem.offset,
    message: `Syntax error: ${hint?.message ?? problem.message}`,
  };
}

function curlyQuote({ current: { text } }: Context): Hint {
  if (!/^[“”„‘’«»]$/.test(text)) return undefined;
  return {
    message: `${text} is a curly quote, as word processors write them. Use a straight quote (").`,
  };
}

function unclosedString({ problem, current }: Context): Hint {
  if (!problem.isUnterminatedString) return undefined;
  const message = current.text.startsWith('"""')
    ? 'This block string is never closed. End it with """.'
    : 'This string is never closed. End it with a straight quote (") on the same line, or use """ for several lines.';
  return { message, offset: current.start };
}

function emptyBrackets({ current, last, bracket }: Context): Hint {
  if (!last || last !== bracket || last.text === '[' || CLOSERS[last.text] !== current.text) {
    return undefined;
  }
  const message =
    last.text === '('
      ? 'Empty parentheses "()" are not allowed. Remove them, or add an argument.'
      : EMPTY_BRACES;
  return { message, offset: last.start };
}

function unclosedBracket({ problem, current, bracket }: Context): Hint {
  if (!bracket) return undefined;
  const closer = CLOSERS[bracket.text];
  const closesAnother = (current.text === ')' || current.text === '}') && current.text !== closer;
  const endsText = current.kind === Token.EOF || problem.found === Token.EOF;
  if (!endsText && !closesAnother) return undefined;
  return {
    message: `This "${bracket.text}" is never closed. Add the missing "${closer}".`,
    offset: bracket.start,
  };
}

function commaBetweenInterfaces({
  problem,
  current,
  last,
  bracket,
  followsInterfaces,
}: Context): Hint {
  if (bracket || !followsInterfaces || problem.found !== Token.NAME) return undefined;
  return {
    message: `Interfaces are separated by "&", not by commas or spaces. Write "implements ${last?.text} & ${current.text}".`,
  };
}

function missingColon({ problem, last }: Context): Hint {
  if (!last || problem.expected !== Token.COLON) return undefined;
  const what = last.kind === Token.NAME ? `"${last.text}"` : 'the arguments';
  return { message: `A colon (":") is missing after ${what}. ${problem.message}` };
}

function mistypedKeyword({ problem, current, bracket }: Context): Hint {
  if (bracket || problem.found !== Token.NAME || problem.expected !== undefined) return undefined;
  const keyword = closest(current.text, FIRST_WORDS);
  if (!keyword || keyword === current.text) return undefined;
  return { message: problem.message + didYouMean(keyword) };
}

function readUpTo(body: string, start: number, problem: SyntaxProblem): Context {
  const lexer = new Lexer(
    body.slice(start, problem.found === Token.EOF ? problem.offset : undefined),
  );
  const open: PassedToken[] = [];
  let last: PassedToken | undefined;
  let followsInterfaces = false;
  let expectsInterface = false;
  for (;;) {
    lexer.advance();
    const { kind } = lexer;
    const current = { kind, text: lexer.text(), start: start + lexer.start };
    if (kind === Token.EOF || kind === Token.INVALID || current.start >= problem.offset) {
      return { problem, current, last, bracket: open.at(-1), followsInterfaces };
    }
    if (isOpeningBracket(kind)) open.push(current);
    else if (current.text === CLOSERS[open.at(-1)?.text ?? '']) open.pop();
    followsInterfaces = expectsInterface && kind === Token.NAME;
    expectsInterface = current.text === 'implements' || kind === Token.AMP;
    last = current;
  }
}
