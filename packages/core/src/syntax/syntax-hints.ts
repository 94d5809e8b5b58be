import { Lexer, Source, TokenKind } from 'graphql';
import type { GraphQLError, Token } from 'graphql';
import { KEYWORDS } from './nodes.ts';
import { closest, didYouMean } from '../diagnostics/suggest.ts';

interface Slip {
  readonly code: string;
  readonly message: string;
  readonly offset: number;
}

/** What the parser saw when it gave up. */
interface Scene {
  readonly text: string;
  readonly offset: number;
  /** graphql's own words. */
  readonly cause: string;
  /** The tokens before the offset. */
  readonly tokens: readonly Token[];
  /** The brackets among them that are still open. */
  readonly open: readonly Token[];
}

const CLOSERS: Readonly<Record<string, string>> = { '{': '}', '(': ')', '[': ']' };
const STARTERS = [...KEYWORDS, 'extend', 'query', 'mutation', 'subscription', 'fragment'];

/** Puts the usual slips in plain words, and leaves the rest in graphql's. */
export function explainSyntaxError(text: string, error: GraphQLError): Slip {
  const offset = error.positions?.[0] ?? 0;
  const cause = error.message.replace(/^Syntax Error: /, '');
  const scene = { text, offset, cause, ...readUpTo(text, offset) };
  const slip =
    curlyQuote(scene) ??
    unclosedString(scene) ??
    emptyBrackets(scene) ??
    unclosedBracket(scene) ??
    commaBetweenInterfaces(scene) ??
    missingColon(scene) ??
    mistypedKeyword(scene);
  return {
    code: 'syntax',
    offset: slip?.offset ?? offset,
    message: `Syntax error: ${slip?.message ?? cause}`,
  };
}

type Finding = { message: string; offset?: number } | undefined;

function curlyQuote({ text, offset }: Scene): Finding {
  const char = text[offset] ?? '';
  if (!/[“”„‘’«»]/.test(char)) return undefined;
  return {
    message: `${char} is a curly quote, as word processors write them. Use a straight quote (").`,
  };
}

function unclosedString({ text, offset, cause, tokens }: Scene): Finding {
  if (!cause.startsWith('Unterminated string')) return undefined;
  const after = tokens.at(-1)?.end ?? 0;
  const start = after + text.slice(after, offset).search(/(?<=^[^#\r\n]*)"/m);
  const message = text.startsWith('"""', start)
    ? 'This block string is never closed. End it with """.'
    : 'This string is never closed. End it with a straight quote (") on the same line, or use """ for several lines.';
  return { message, offset: start };
}

function emptyBrackets({ text, offset, tokens }: Scene): Finding {
  const last = tokens.at(-1);
  if (!last || last.kind === TokenKind.BRACKET_L || CLOSERS[last.kind] !== (text[offset] ?? '')) {
    return undefined;
  }
  const message =
    last.kind === TokenKind.PAREN_L
      ? 'Empty parentheses "()" are not allowed. Remove them, or add an argument.'
      : 'Empty braces "{}" are not allowed. Remove them, or add a field.';
  return { message, offset: last.start };
}

function unclosedBracket({ text, offset, cause, open }: Scene): Finding {
  const bracket = open.at(-1);
  if (!bracket) return undefined;
  const closer = CLOSERS[bracket.kind];
  const found = text[offset] ?? '';
  const closesAnother = /[)}]/.test(found) && found !== closer;
  if (!cause.includes('<EOF>') && !closesAnother) return undefined;
  return {
    message: `This "${bracket.kind}" is never closed. Add the missing "${closer}".`,
    offset: bracket.start,
  };
}

function commaBetweenInterfaces({ text, offset, tokens, open }: Scene): Finding {
  let at = tokens.length - 1;
  while (tokens[at - 1]?.kind === TokenKind.AMP) at -= 2;
  const next = /^\w+/.exec(text.slice(offset, offset + 200))?.[0];
  if (open.length > 0 || tokens[at - 1]?.value !== 'implements' || !next) return undefined;
  return {
    message: `Interfaces are separated by "&", not by commas or spaces. Write "implements ${tokens.at(-1)?.value} & ${next}".`,
  };
}

function missingColon({ cause, tokens }: Scene): Finding {
  const last = tokens.at(-1);
  if (!last || !cause.startsWith('Expected ":"')) return undefined;
  const what = last.kind === TokenKind.NAME ? `"${last.value}"` : 'the arguments';
  return { message: `A colon (":") is missing after ${what}. ${cause}` };
}

function mistypedKeyword({ cause, open }: Scene): Finding {
  const word = /^Unexpected Name "(\w+)"/.exec(cause)?.[1];
  const keyword = word && open.length === 0 ? closest(word, STARTERS) : undefined;
  return keyword && keyword !== word ? { message: cause + didYouMean(keyword) } : undefined;
}

function readUpTo(text: string, offset: number): Pick<Scene, 'tokens' | 'open'> {
  const lexer = new Lexer(new Source(text));
  const tokens: Token[] = [];
  const open: Token[] = [];
  try {
    for (let token = lexer.advance(); token.start < offset; token = lexer.advance()) {
      tokens.push(token);
      if (token.kind in CLOSERS) open.push(token);
      else if (token.kind === CLOSERS[open.at(-1)?.kind ?? '']) open.pop();
      else if (token.kind === TokenKind.EOF) break;
    }
  } catch {
    // The error is the lexer's own, and we have all that came before it.
  }
  return { tokens, open };
}
