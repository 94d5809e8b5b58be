import type { ASTNode } from 'graphql';
import type { ResolvedOptions } from '../options/defaults.ts';
import { triviaOf } from '../syntax/trivia.ts';
import type { Comment, Trivia } from '../syntax/trivia.ts';
import { breakOr } from './writer.ts';
import type { Break, Writer } from './writer.ts';

export interface Brackets {
  readonly open: string;
  readonly close: string;
  /** Inside each bracket. Without it, every item has a line of its own. */
  readonly edge?: Break;
}

export const BLOCK: Brackets = { open: '{', close: '}' };
export const PARENTHESES: Brackets = { open: '(', close: ')', edge: breakOr('') };
export const LIST: Brackets = { open: '[', close: ']', edge: breakOr('') };
export const OBJECT: Brackets = { open: '{', close: '}', edge: breakOr(' ') };
export const TIGHT_OBJECT: Brackets = { open: '{', close: '}', edge: breakOr('') };

const COMMA = breakOr(', ');
const NO_TRIVIA: Trivia = {};

/** Lays out lists. Comments hang on lists and their items, so this is where all of them are printed. */
export class ListPrinter {
  readonly #out: Writer;
  readonly #print: (node: ASTNode) => void;
  /** Whether to follow the rules that keep Prettier from changing the result. */
  readonly #suitsPrettier: boolean;
  readonly #isPrettierStyle: boolean;

  constructor(out: Writer, print: (node: ASTNode) => void, options: ResolvedOptions) {
    this.#suitsPrettier = options.wrapDirectives;
    this.#isPrettierStyle = options.style === 'prettier';
    this.#out = out;
    this.#print = print;
  }

  bracketed(
    holder: ASTNode,
    items: readonly ASTNode[],
    brackets: Brackets,
    measuredAlone = false,
  ): void {
    const out = this.#out;
    const { open, close } = brackets;
    const edge = items.length > 0 ? brackets.edge : LIST.edge;
    const { opening, closing, blankBeforeClosing } = triviaOf(holder) ?? NO_TRIVIA;
    // Prettier breaks even `[]` at the end of a long line, but never an empty selection set.
    const breaksIfEmpty = this.#isPrettierStyle ? brackets !== BLOCK : this.#suitsPrettier;
    if (items.length === 0 && !closing && !breaksIfEmpty) return out.text(open + close);

    if (edge) out.open(measuredAlone);
    out.text(open);
    out.indent();
    if (opening?.[0]) out.suffix(` ${opening[0].text}`);
    for (const comment of opening?.slice(1) ?? []) this.#ownLine(comment, false);
    for (let index = 0; index < items.length; index++) {
      const item = items[index] as ASTNode;
      const trivia = triviaOf(item);
      if (index > 0 && trivia?.blankBefore) this.blankAfter(items[index - 1]);
      if (edge) out.mayBreak(index > 0 ? COMMA : edge);
      else out.newline();
      if (trivia === undefined) this.#print(item);
      else this.item(item);
    }
    closing?.forEach((comment, index) => {
      const blank =
        index > 0 ? closing[index - 1]?.blankAfter : blankBeforeClosing && items.length > 0;
      this.#ownLine(comment, blank);
    });
    out.dedent();
    if (edge) out.mayBreak(edge);
    else out.newline();
    out.text(close);
    if (edge) out.close();
  }

  /** Items without brackets: directives, interfaces, union members and directive locations. */
  separated(items: readonly ASTNode[], first: Break | undefined, between: Break, mark = ''): void {
    this.#out.indent();
    this.unindented(items, first, between, mark);
    this.#out.dedent();
  }

  unindented(items: readonly ASTNode[], first: Break | undefined, between: Break, mark = ''): void {
    const out = this.#out;
    items.forEach((item, index) => {
      const place = index > 0 ? between : first;
      const { leading } = triviaOf(item) ?? NO_TRIVIA;
      const above = index > 0 ? leading : this.endLineWith(leading, place?.reserve);
      // We put a comment above the `|` that starts its item's line. Prettier puts it after the `|`.
      if (above && place?.broken && !this.#isPrettierStyle) {
        out.newline();
        this.comments(above);
        out.text(place.broken);
      } else {
        if (place) out.mayBreak(place);
        this.comments(above);
      }
      this.#itemBelowComments(item);
      if (mark && index < items.length - 1) out.text(mark);
    });
  }

  item(node: ASTNode): void {
    this.comments(triviaOf(node)?.leading);
    this.#itemBelowComments(node);
  }

  /**
   * Puts the first comment at the end of the current line, if it stood there. Returns the others.
   * Prettier leaves the space that it reserved for a directive in front of that comment.
   */
  endLineWith(
    comments: readonly Comment[] | undefined,
    reserved = 0,
  ): readonly Comment[] | undefined {
    if (!comments?.[0]?.endsLineBefore) return comments;
    this.#out.suffix(`${' '.repeat(reserved)} ${comments[0].text}`);
    return comments.slice(1);
  }

  /** Comment lines above whatever is printed next. */
  comments(comments: readonly Comment[] | undefined): void {
    if (comments === undefined) return;
    for (const { text, blankAfter } of comments) {
      this.#out.text(text);
      this.#out.newline();
      if (blankAfter) this.#out.newline();
    }
  }

  blankAfter(item: ASTNode | undefined): void {
    // Prettier drops a blank line that follows a comment at the end of a line.
    if (!(this.#suitsPrettier && item && triviaOf(item)?.trailing)) this.#out.newline();
  }

  #itemBelowComments(node: ASTNode): void {
    const { verbatim, trailing } = triviaOf(node) ?? NO_TRIVIA;
    if (verbatim?.node === node) this.#out.verbatim(verbatim.text);
    else this.#print(node);
    if (trailing) this.#out.suffix(` ${trailing.text}`);
  }

  #ownLine(comment: Comment, blankBefore: boolean | undefined): void {
    if (blankBefore) this.#out.newline();
    this.#out.newline();
    this.#out.text(comment.text);
  }
}

export function hasComments(items: readonly ASTNode[]): boolean {
  return items.some((item) => {
    const trivia = triviaOf(item);
    return trivia?.leading !== undefined || trivia?.trailing !== undefined;
  });
}
