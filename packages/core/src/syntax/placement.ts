import type { ASTNode, StringValueNode } from 'graphql';
import type { Parsed } from './grammar/cursor.ts';
import { Kind } from './kinds.ts';
import type { SystemNode } from './nodes.ts';
import { isVerbatim, ownTrivia } from './trivia.ts';
import type { Comment } from './trivia.ts';

export interface Child {
  readonly node: Parsed<ASTNode>;
  /** The key of the list that it stands in. Only list items can have a line of their own. */
  readonly list: string | undefined;
  readonly isFirst: boolean;
}

/** The space between two tokens, and where that is in the tree. */
export interface Gap {
  readonly start: number;
  readonly end: number;
  /** The first character after the gap. */
  readonly next: string;
  /** The text from the end of `before` to the gap. */
  readonly passedText: string;
  /** The innermost node around the gap, and its children on either side. */
  readonly parent: ASTNode;
  readonly before: Child | undefined;
  readonly after: Child | undefined;
  /** The list items around the gap, outermost first. */
  readonly owners: readonly Child[];
}

/**
 * Where comments may stand: in the places of either style, or, for `wrapDirectives`, only in the
 * shared places, from which Prettier moves no comment.
 */
export type Places = 'sdlkit' | 'prettier' | 'shared';

interface Setting {
  readonly sameLine: boolean;
  readonly blankBefore: boolean;
  readonly places: Places;
}

const OPENERS = new Set(['{', '(', '[']);
const CLOSERS = new Set(['}', ')', ']']);
const UNBRACKETED = new Set<string | undefined>(['directives', 'interfaces', 'types', 'locations']);

/**
 * Gives a comment inside a definition to a node. Each place is one that the printer writes and this
 * function finds again, which is what makes formatting stable. Returns the node below the comment,
 * if the comment has a line of its own above one.
 */
export function placeComment(comment: Comment, gap: Gap, setting: Setting): ASTNode | undefined {
  const { parent, before, after, next } = gap;
  const { sameLine, places } = setting;
  const isShared = places === 'shared';
  const mayEndLine = sameLine && places === 'prettier';

  // `id: ID # why` stays at the end of its line.
  if (sameLine && before && endsLine(before, gap, places)) {
    ownTrivia(before.node).trailing = comment;
    return undefined;
  }

  // In Prettier's style, so does `"A description." # why`.
  const isAfterDescription = before?.node === descriptionOf(parent);
  if (mayEndLine && before && isAfterDescription && gap.passedText === '') {
    return append(parent, 'inner', endingLine(comment));
  }

  // `type A # why` and `{` on the next line become `type A { # why`. Prettier has that place only
  // after a name or a directive of the same node. Elsewhere the comment goes above the first item.
  const holder = findOpenedList(gap, sameLine);
  if (holder?.kind === Kind.SELECTION_SET && !firstItemOf(holder)) {
    return append(holder, 'closing', comment);
  }
  const followsHead = holder === parent && before !== undefined && !isAfterDescription;
  const mayOpen = places === 'sdlkit' || (mayEndLine && followsHead);
  if (holder && mayOpen) return append(holder, 'opening', comment);
  const first = holder && holder !== parent ? firstItemOf(holder) : undefined;
  if (first) return lead(first, comment);

  // `# why` above `id: ID` stays above it. In Prettier's style, `union U = # why` and
  // `id: ID # why` above a directive stay at the end of their line.
  if (after?.list && canLead(after, places)) {
    const startsList = after.isFirst && !isBracketed(after) && !gap.passedText.endsWith('|');
    return lead(after.node, mayEndLine && startsList ? endingLine(comment) : comment);
  }

  // `# why` above `}` stays there.
  const holdsList = before ? isBracketed(before) : mayBeEmpty(parent);
  if (holdsList && CLOSERS.has(next) && gap.passedText === '') {
    // Prettier pushes a comment before ")" out of the parentheses.
    if (isShared && before && next === ')') return append(before.node, 'leading', comment);
    const trivia = ownTrivia(parent);
    if (!trivia.closing) trivia.blankBeforeClosing = setting.blankBefore;
    return append(parent, 'closing', comment);
  }

  // No line can break here. `id: # why` and `ID` on the next line become `# why` above `id: ID`.
  const owner = gap.owners.findLast((item) => canLead(item, places))?.node as ASTNode;
  const description = descriptionOf(owner);
  const followsDescription = description?.end === gap.start;
  // Prettier moves a comment under a description to after the keyword.
  const keywordFollows = owner === gap.owners[0]?.node;
  // An ignored node has the comment in its own text.
  const place =
    isVerbatim(owner) || (description && !(isShared && keywordFollows)) ? 'inner' : 'leading';
  append(owner, place, {
    ...comment,
    blankAfter: followsDescription && place === 'inner' && comment.blankAfter,
  });
  return followsDescription && place === 'inner' ? owner : undefined;
}

/** Whether the item ends just before the comment, and the printer can end a line after it. */
export function endsLine(item: Child, { passedText, after }: Gap, places: Places): boolean {
  if (item.list === undefined) return false;
  if (!UNBRACKETED.has(item.list)) return passedText === '';
  // In `A | # why`, the comment is still about `A`.
  const isAdjacent = !/[\n\r]/.test(passedText);
  return (
    after?.list === item.list && isAdjacent && !(places === 'shared' && item.list === 'locations')
  );
}

/** The node whose list opens just after the comment, or just before it on the same line. */
function findOpenedList({ parent, after, end, next }: Gap, sameLine: boolean): ASTNode | undefined {
  const startsHere = after?.node.start === end;
  if (after && isBracketed(after) && after.isFirst && (startsHere ? sameLine : OPENERS.has(next))) {
    return parent;
  }
  return after?.node.kind === Kind.SELECTION_SET && startsHere ? after.node : undefined;
}

function canLead({ list, isFirst }: Child, places: Places): boolean {
  if (list === 'interfaces') return !isFirst;
  return !(places === 'shared' && (list === 'types' || list === 'locations'));
}

function isBracketed({ list }: Child): boolean {
  return list !== undefined && !UNBRACKETED.has(list);
}

function mayBeEmpty({ kind }: ASTNode): boolean {
  return kind === Kind.LIST || kind === Kind.OBJECT || kind === Kind.SELECTION_SET;
}

function firstItemOf(node: ASTNode): ASTNode | undefined {
  return node.kind === Kind.SELECTION_SET ? node.selections[0] : undefined;
}

function descriptionOf(node: ASTNode): Parsed<StringValueNode> | undefined {
  return (node as SystemNode).description as Parsed<StringValueNode> | undefined;
}

function endingLine(comment: Comment): Comment {
  return { ...comment, endsLineBefore: true };
}

function lead(node: ASTNode, comment: Comment): ASTNode {
  append(node, 'leading', comment);
  return node;
}

function append(
  node: ASTNode,
  place: 'leading' | 'inner' | 'opening' | 'closing',
  comment: Comment,
): undefined {
  (ownTrivia(node)[place] ??= []).push(comment);
}
