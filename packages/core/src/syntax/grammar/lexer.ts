import { endOfNumber } from './numbers.ts';
import {
  blockStringValue,
  decodeString,
  endOfLine,
  endOfPlainText,
  endOfString,
  findClosingQuotes,
  findLoneSurrogate,
  invalidInString,
  unterminatedString,
} from './strings.ts';
import { describeCharacter, SyntaxProblem, Token } from './tokens.ts';

const QUOTE = 0x22;
const HASH = 0x23;
const BYTE_ORDER_MARK = 0xfeff;

// What an ASCII character can be, by its code.
const LETTER = 1;
const DIGIT = 2;
const PUNCTUATOR = 4;
const IGNORED = 8;
const CLASSES = Uint8Array.from({ length: 128 }, (_, code) => {
  const character = String.fromCharCode(code);
  if (/\w/.test(character)) return /\d/.test(character) ? DIGIT : LETTER;
  if (' \t\n\r,'.includes(character)) return IGNORED;
  return '!$&():=@[]{|}'.includes(character) ? PUNCTUATOR : 0;
});

/**
 * One line of plain text, which touches the quotes or has them on lines of their own. A new process
 * runs a regular expression at full speed at once, but needs some time to compile a loop.
 */
const PLAIN_BLOCK_STRING =
  // oxlint-disable-next-line no-control-regex -- plain text has no control characters
  /"""(?:[\n\r][ \t\n\r]*)?(?! )([^"\\\0-\x1f\ud800-\udfff]+)(?:[\n\r][ \t\n\r]*)?"""/y;

/**
 * A cursor over the tokens of a text. It makes no token objects: its fields describe the current
 * token. It never throws, so it can also walk over text that has errors.
 */
export class Lexer {
  readonly body: string;
  kind: number = Token.EOF;
  start = 0;
  end = 0;
  /** Where the token before this one ends. */
  previousEnd = 0;
  /** How many comments stand between that token and this one. */
  comments = 0;
  /** The value of a string token. */
  value = '';
  /** True if that value is known to be one line that is the same inside any kind of quotes. */
  isPlain = false;
  /** What is wrong with an invalid token. */
  problem: SyntaxProblem | undefined;

  /** Call `advance` to reach the first token. */
  constructor(body: string) {
    this.body = body;
  }

  /** The current token as it is written. */
  text(): string {
    return this.body.slice(this.start, this.end);
  }

  advance(): void {
    const { body } = this;
    const { length } = body;
    let at = (this.previousEnd = this.end);
    this.comments = 0;
    while (at < length) {
      const code = body.charCodeAt(at);
      const group = code < 128 ? CLASSES[code] : 0;
      if (group === IGNORED || code === BYTE_ORDER_MARK) {
        at++;
        continue;
      }
      this.start = at;
      if (group === LETTER) {
        do at++;
        while (at < length && continuesName(body.charCodeAt(at)));
        return this.#found(Token.NAME, at);
      }
      if (group === PUNCTUATOR) return this.#found(code, at + 1);
      if (code === QUOTE) return this.#readString(at);
      if (code !== HASH) return this.#readOther(at);
      this.comments++;
      at = this.#endOfComment(at);
    }
    this.start = length;
    this.#found(Token.EOF, length);
  }

  #endOfComment(start: number): number {
    const end = endOfLine(this.body, start);
    const lone = findLoneSurrogate(this.body, start, end);
    return lone === -1 ? end : lone;
  }

  #readString(start: number): void {
    const { body } = this;
    const isBlock = isTripleQuote(body, start);
    this.isPlain = isBlock ? this.#readPlainBlockString(start) : this.#readPlainString(start);
    if (this.isPlain) return;
    const end = endOfString(body, start);
    let value: string | SyntaxProblem;
    if (!isBlock) value = decodeString(body, start);
    else if (end === body.length && findClosingQuotes(body, start) === -1) {
      value = unterminatedString(end);
    } else value = blockStringValue(body.slice(start + 3, end - 3));

    const checkedEnd = typeof value === 'string' ? end : value.offset;
    const lone = findLoneSurrogate(body, start, checkedEnd);
    if (lone !== -1) value = invalidInString(body, lone);
    if (typeof value !== 'string') return this.#refuse(value, end);
    this.value = value;
    this.#found(isBlock ? Token.BLOCK_STRING : Token.STRING, end);
  }

  #readPlainString(start: number): boolean {
    const end = endOfPlainText(this.body, start + 1);
    if (end === start + 1 || this.body[end] !== '"' || this.body[start + 1] === ' ') return false;
    this.value = this.body.slice(start + 1, end);
    this.#found(Token.STRING, end + 1);
    return true;
  }

  /** Most descriptions are one line with no quote or backslash. Their value is a slice of the text. */
  #readPlainBlockString(start: number): boolean {
    PLAIN_BLOCK_STRING.lastIndex = start;
    const match = PLAIN_BLOCK_STRING.exec(this.body);
    if (match === null) return false;
    this.value = match[1] as string;
    this.#found(Token.BLOCK_STRING, PLAIN_BLOCK_STRING.lastIndex);
    return true;
  }

  /** A number, `...`, or a character that starts no token. */
  #readOther(start: number): void {
    const { body } = this;
    if (body.startsWith('...', start)) return this.#found(Token.SPREAD, start + 3);
    if (!/[\d-]/.test(body[start] as string)) {
      return this.#refuse(new SyntaxProblem(describeStray(body, start), start), start + 1);
    }
    const end = endOfNumber(body, start);
    if (typeof end !== 'number') return this.#refuse(end, Math.max(end.offset, start + 1));
    this.#found(/[.eE]/.test(body.slice(start, end)) ? Token.FLOAT : Token.INT, end);
  }

  #found(kind: number, end: number): void {
    this.kind = kind;
    this.end = end;
  }

  #refuse(problem: SyntaxProblem, end: number): void {
    this.problem = problem;
    this.#found(Token.INVALID, end);
  }
}

function describeStray(body: string, at: number): string {
  if (body[at] === "'") {
    return `Unexpected single quote character ('), did you mean to use a double quote (")?`;
  }
  if (body.startsWith('..', at)) return 'Unexpected "..", did you mean "..."?';
  const fraction = body[at] === '.' && /^\.\d+/.exec(body.slice(at))?.[0];
  if (fraction) return `Invalid number, expected digit before ".", did you mean "0${fraction}"?`;
  const adjective = findLoneSurrogate(body, at, at + 2) === at ? 'Invalid' : 'Unexpected';
  return `${adjective} character: ${describeCharacter(body, at)}.`;
}

export function continuesName(code: number): boolean {
  return code < 128 && ((CLASSES[code] as number) & (LETTER | DIGIT)) !== 0;
}

function isTripleQuote(body: string, at: number): boolean {
  return (
    at + 2 < body.length &&
    body.charCodeAt(at) === QUOTE &&
    body.charCodeAt(at + 1) === QUOTE &&
    body.charCodeAt(at + 2) === QUOTE
  );
}
