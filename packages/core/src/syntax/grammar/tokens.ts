/** The kinds of token. The kind of a punctuator of one character is its character code. */
export const Token = {
  EOF: 0,
  NAME: 1,
  INT: 2,
  FLOAT: 3,
  STRING: 4,
  BLOCK_STRING: 5,
  SPREAD: 6,
  /** Text that is no token. The lexer's `problem` says why. */
  INVALID: 7,
  BANG: 0x21,
  DOLLAR: 0x24,
  AMP: 0x26,
  PAREN_L: 0x28,
  PAREN_R: 0x29,
  COLON: 0x3a,
  EQUALS: 0x3d,
  AT: 0x40,
  BRACKET_L: 0x5b,
  BRACKET_R: 0x5d,
  BRACE_L: 0x7b,
  PIPE: 0x7c,
  BRACE_R: 0x7d,
} as const;

const TOKEN_NAMES = ['<EOF>', 'Name', 'Int', 'Float', 'String', 'BlockString', '"..."'];

/** What the grammar refuses, in graphql-js's words. The parser throws it, and `recover` catches it. */
export class SyntaxProblem {
  readonly message: string;
  readonly offset: number;
  /** The token that had to come here, if only one could. */
  expected: number | undefined;
  /** The token that came. Undefined if the problem is inside a token. */
  found: number | undefined;
  isUnterminatedString = false;

  constructor(message: string, offset: number) {
    this.message = message;
    this.offset = offset;
  }
}

export function describeKind(kind: number): string {
  return TOKEN_NAMES[kind] ?? `"${String.fromCharCode(kind)}"`;
}

export function describeCharacter(body: string, at: number): string {
  const code = body.codePointAt(at);
  if (code === undefined) return describeKind(Token.EOF);
  if (code < 0x20 || code > 0x7e) return `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
  return body[at] === '"' ? `'"'` : `"${body[at]}"`;
}

export function isOpeningBracket(kind: number): boolean {
  return kind === Token.BRACE_L || kind === Token.PAREN_L || kind === Token.BRACKET_L;
}

export function isClosingBracket(kind: number): boolean {
  return kind === Token.BRACE_R || kind === Token.PAREN_R || kind === Token.BRACKET_R;
}
