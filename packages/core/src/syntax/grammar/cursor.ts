import type { ASTNode } from 'graphql';
import { hasBlankLine } from '../gaps.ts';
import { MAX_DEPTH, tooDeep } from '../limits.ts';
import type { SourceText } from '../../diagnostics/position.ts';
import { markBlankBefore } from '../trivia.ts';
import { Lexer } from './lexer.ts';
import { describeKind, SyntaxProblem, Token } from './tokens.ts';

/** A node of graphql-js's shape, with the offsets of its first token and of the end of its last. */
export type Parsed<T> = T & { readonly start: number; readonly end: number };

/** The one empty array for all the lists that a text leaves out, as `type A` leaves out its fields. */
export const NOT_WRITTEN: readonly never[] = [];

/** The lexer, with the steps that the rules of the grammar share. */
export class Cursor extends Lexer {
  readonly source: SourceText;
  /** Added to each offset in a node, so that the offset also tells the file. */
  readonly base: number;
  /** Whether to note what the formatter keeps: blank lines, and `query` before `{`. */
  keepsLayout = false;
  /** If set, it gets the start and the end of each gap between two tokens that holds comments. */
  commentGaps: number[] | undefined;
  #depth = 0;

  constructor(source: SourceText, base: number) {
    super(source.body);
    this.source = source;
    this.base = base;
  }

  /** Goes to the first token from an offset that is outside all brackets. */
  moveTo(offset: number): void {
    this.end = offset;
    this.#depth = 0;
    this.next();
  }

  /** The `start` of a node that begins with the current token. */
  nodeStart(): number {
    return this.base + this.start;
  }

  /** The `end` of a node whose last token was just passed. */
  nodeEnd(): number {
    return this.base + this.previousEnd;
  }

  next(): void {
    this.advance();
    if (this.comments > 0) this.commentGaps?.push(this.previousEnd, this.start);
  }

  /** Passes the token if it is of this kind. */
  skip(kind: number): boolean {
    if (this.kind !== kind) return false;
    this.next();
    return true;
  }

  expect(kind: number): void {
    if (this.kind !== kind) throw this.expected(describeKind(kind), kind);
    this.next();
  }

  isKeyword(word: string): boolean {
    return (
      this.kind === Token.NAME && this.end - this.start === word.length && this.text() === word
    );
  }

  skipKeyword(word: string): boolean {
    return this.isKeyword(word) && this.skip(Token.NAME);
  }

  expectKeyword(word: string): void {
    if (!this.skipKeyword(word)) throw this.expected(`"${word}"`, Token.NAME);
  }

  /** Passes an opening bracket. The parser recurses at each one, so their depth has a limit. */
  open(kind: number): void {
    if (this.kind === kind && ++this.#depth > MAX_DEPTH) throw tooDeep(this.source, this.start);
    this.expect(kind);
  }

  close(kind: number): void {
    this.#depth--;
    this.expect(kind);
  }

  /** `open Item* close` */
  any<T>(open: number, parseItem: (cursor: Cursor) => T, close: number): T[] {
    this.open(open);
    const items: T[] = [];
    while (this.kind !== close) items.push(parseItem(this));
    this.close(close);
    return items;
  }

  /** `open Item+ close` */
  many<T extends ASTNode>(open: number, parseItem: (cursor: Cursor) => T, close: number): T[] {
    this.open(open);
    const items = this.items(parseItem, close);
    this.close(close);
    return items;
  }

  /** `Item+` up to a closing bracket. The formatter keeps the blank lines between these items. */
  items<T extends ASTNode>(parseItem: (cursor: Cursor) => T, close: number): T[] {
    const items = [parseItem(this)];
    while (this.kind !== close) {
      const isApart = this.keepsLayout && hasBlankLine(this.body, this.previousEnd, this.start);
      const item = parseItem(this);
      if (isApart) markBlankBefore(item);
      items.push(item);
    }
    // An array that has grown keeps room for more items. Its copy does not.
    return items.length > 1 ? items.slice() : items;
  }

  /** `(open Item+ close)?` */
  optionalMany<T extends ASTNode>(
    open: number,
    parseItem: (cursor: Cursor) => T,
    close: number,
  ): readonly T[] {
    return this.kind === open ? this.many(open, parseItem, close) : NOT_WRITTEN;
  }

  /** `delimiter? Item (delimiter Item)*` */
  delimited<T>(delimiter: number, parseItem: (cursor: Cursor) => T): T[] {
    this.skip(delimiter);
    const items = [parseItem(this)];
    while (this.skip(delimiter)) items.push(parseItem(this));
    return items;
  }

  /** The problem to throw. If the current token is invalid, that comes first. */
  refuse(message: string, offset: number = this.start): SyntaxProblem {
    if (this.kind === Token.INVALID) return this.problem as SyntaxProblem;
    return new SyntaxProblem(message, offset);
  }

  unexpected(): SyntaxProblem {
    return this.#refuseToken(`Unexpected ${this.describeToken()}.`, undefined);
  }

  expected(what: string, kind: number): SyntaxProblem {
    return this.#refuseToken(`Expected ${what}, found ${this.describeToken()}.`, kind);
  }

  describeToken(): string {
    const { kind } = this;
    if (kind < Token.NAME || kind > Token.BLOCK_STRING) return describeKind(kind);
    return `${describeKind(kind)} "${kind < Token.STRING ? this.text() : this.value}"`;
  }

  #refuseToken(message: string, expected: number | undefined): SyntaxProblem {
    const problem = this.refuse(message);
    return this.kind === Token.INVALID
      ? problem
      : Object.assign(problem, { expected, found: this.kind });
  }
}
