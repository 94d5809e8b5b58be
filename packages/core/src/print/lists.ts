import type { ASTNode } from 'graphql';
import { triviaOf } from '../syntax/trivia.ts';
import type { Comment, Trivia } from '../syntax/trivia.ts';
import { breakOr } from './layout.ts';
import type { Break, Layout } from './layout.ts';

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

const COMMA = breakOr(', ');
const NO_TRIVIA: Trivia = {};

/** Lays out lists. Comments hang on lists and their items, so this is where all of them are printed. */
export class ListPrinter {
  readonly #out: Layout;
  readonly #print: (node: ASTNode) => void;
  readonly #prettier: boolean;

  constructor(out: Layout, print: (node: ASTNode) => void, prettier: boolean) {
    this.#prettier = prettier;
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
    // Prettier breaks even `[]` at the end of a long line.
    if (items.length === 0 && !closing && !this.#prettier) return out.text(open + close);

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
    const out = this.#out;
    out.indent();
    items.forEach((item, index) => {
      const place = index > 0 ? between : first;
      // A comment goes above the `|` that starts its item's line.
      const bar = triviaOf(item)?.leading ? place?.broken : undefined;
      if (bar) out.newline();
      else if (place) out.mayBreak(place);
      this.item(item, bar);
      if (mark && index < items.length - 1) out.text(mark);
    });
    out.dedent();
  }

  item(node: ASTNode, prefix?: string): void {
    const trivia = triviaOf(node);
    if (trivia === undefined) return this.#print(node);
    this.comments(trivia.leading);
    if (prefix) this.#out.text(prefix);
    if (trivia.verbatim?.node === node) this.#out.verbatim(trivia.verbatim.text);
    else this.#print(node);
    if (trivia.trailing) this.#out.suffix(` ${trivia.trailing.text}`);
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
    if (!(this.#prettier && item && triviaOf(item)?.trailing)) this.#out.newline();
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
