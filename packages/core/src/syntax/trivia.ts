import type { ASTNode } from 'graphql';
import { readImportLine } from './import-line.ts';
import { NONE } from './nodes.ts';

export interface Comment {
  /** With its `#`, without trailing whitespace. */
  readonly text: string;
  readonly blankAfter: boolean;
}

/** What the source said about a node beyond the grammar. */
export interface Trivia {
  blankBefore?: boolean;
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
  verbatim?: { readonly node: ASTNode; readonly text: string };
  /** An anonymous query was written `query { }`, not `{ }`. */
  keyword?: boolean;
}

// A symbol key follows a node through `{ ...node }`, and JSON never sees it.
const TRIVIA = Symbol('sdlkit.trivia');
type Carrier = { [TRIVIA]?: Trivia | undefined };

export function triviaOf(node: object): Trivia | undefined {
  return (node as Carrier)[TRIVIA];
}

/** For nodes fresh from the parser. Everywhere else, use `withTrivia`. */
export function ownTrivia(node: ASTNode): Trivia {
  return ((node as Carrier)[TRIVIA] ??= {});
}

export function withTrivia<T extends object>(node: T, trivia: Trivia | undefined): T {
  return trivia ? { ...node, [TRIVIA]: { ...triviaOf(node), ...trivia } } : node;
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
