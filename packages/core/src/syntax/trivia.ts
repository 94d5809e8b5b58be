import type { ASTNode } from 'graphql';
import { readImportLine } from './import-line.ts';
import { NONE } from './nodes.ts';

export interface Comment {
  /** With its `#`, without trailing whitespace. */
  readonly text: string;
  readonly blankAfter: boolean;
  /** It stood at the end of the line above its node, as in `union U = # why`. Only Prettier's style notes this. */
  readonly endsLineBefore?: boolean;
}

/** What the source said about a node beyond the grammar. */
export interface Trivia {
  blankBefore?: boolean;
  /** No blank line stood between this definition and the one before it in its file. */
  adjacent?: boolean;
  /** Lines above the node. On a document: its header, which sorting leaves on top. */
  leading?: Comment[];
  /** Lines between the description and the rest. */
  inner?: Comment[];
  /** At the end of the node's last line. */
  trailing?: Comment;
  /** After the opening bracket of the node's list. No node has two bracketed lists. */
  opening?: Comment[];
  /** Lines before the closing bracket, or the end of the file. */
  closing?: Comment[];
  blankBeforeClosing?: boolean;
  /** An ignored node as typed. It holds for that very node: a changed copy is printed anew. */
  verbatim?: { readonly node: object; readonly text: string };
  /** An anonymous query was written `query { }`, not `{ }`. */
  keyword?: boolean;
}

// A symbol key follows a node through `{ ...node }`, and JSON never sees it.
const TRIVIA = Symbol('sdlkit.trivia');
type WithTrivia = { [TRIVIA]?: Trivia | undefined };

export function triviaOf(node: object): Trivia | undefined {
  return (node as WithTrivia)[TRIVIA];
}

/** Many nodes have a blank line and nothing else, so they share this. */
const BLANK_BEFORE: Trivia = { blankBefore: true };

/** For nodes fresh from the parser, before they get comments. */
export function markBlankBefore(node: ASTNode): void {
  (node as WithTrivia)[TRIVIA] = BLANK_BEFORE;
}

/** For nodes fresh from the parser. Everywhere else, use `withTrivia`. */
export function ownTrivia(node: ASTNode): Trivia {
  const trivia = triviaOf(node);
  if (trivia !== undefined && trivia !== BLANK_BEFORE) return trivia;
  return ((node as WithTrivia)[TRIVIA] = { ...trivia });
}

/** Gives an exact copy of a node the same trivia. If the node is left as typed, the copy may be too. */
export function copyTrivia(node: object, copy: object, keepsVerbatim = true): void {
  const trivia = triviaOf(node);
  if (trivia === undefined) return;
  const { verbatim } = trivia;
  (copy as WithTrivia)[TRIVIA] =
    keepsVerbatim && verbatim?.node === node
      ? { ...trivia, verbatim: { node: copy, text: verbatim.text } }
      : trivia;
}

/** A copy of the node with more trivia. */
export function withTrivia<T extends object>(node: T, trivia: Trivia | undefined): T {
  if (trivia === undefined) return node;
  const copy = { ...node };
  copyTrivia(node, copy);
  return Object.assign(copy, { [TRIVIA]: { ...triviaOf(copy), ...trivia } });
}

export function commentsOf(node: object): readonly Comment[] {
  const trivia = triviaOf(node);
  if (trivia === undefined) return NONE;
  const { leading, inner, opening, closing, trailing } = trivia;
  return [leading, inner, opening, closing, trailing].flatMap((comments) => comments ?? []);
}

export function isVerbatim(node: object): boolean {
  return triviaOf(node)?.verbatim?.node === node;
}

export function isImportComment(comment: Comment): boolean {
  return readImportLine(comment.text) !== undefined;
}
