import { Kind, TokenKind } from 'graphql';
import type { ASTNode, Location, Token } from 'graphql';
import type { SystemNode } from './nodes.ts';
import { isVerbatim, ownTrivia } from './trivia.ts';
import type { Comment } from './trivia.ts';

export interface Child {
  readonly node: ASTNode;
  readonly loc: Location;
  /** The key of the list that it stands in. Only list items can have a line of their own. */
  readonly list: string | undefined;
  readonly isFirst: boolean;
}

/** The space between two tokens, and where that is in the tree. */
export interface Gap {
  readonly previous: Token;
  readonly next: Token;
  /** The innermost node around the gap, and its children on either side. */
  readonly parent: ASTNode;
  readonly before: Child | undefined;
  readonly after: Child | undefined;
  /** The list items around the gap, outermost first. */
  readonly owners: readonly Child[];
}

interface Setting {
  readonly sameLine: boolean;
  readonly blankBefore: boolean;
  readonly prettier: boolean;
}

const OPENERS = new Set<string>([TokenKind.BRACE_L, TokenKind.PAREN_L, TokenKind.BRACKET_L]);
const CLOSERS = new Set<string>([
  TokenKind.BRACE_R,
  TokenKind.PAREN_R,
  TokenKind.BRACKET_R,
  TokenKind.EOF,
]);
const UNBRACKETED = new Set<string | undefined>(['directives', 'interfaces', 'types', 'locations']);

/**
 * Gives a comment to a node. Each place is one that the printer writes and this function finds
 * again, which is what makes formatting stable. Returns the node below, if the comment heads one.
 */
export function placeComment(comment: Comment, gap: Gap, setting: Setting): ASTNode | undefined {
  const { parent, before, after, previous, next } = gap;
  const { sameLine, prettier } = setting;

  if (sameLine && before && endsLine(before, gap, prettier)) {
    ownTrivia(before.node).trailing = comment;
    return undefined;
  }

  const holder = findOpenedList(gap, sameLine);
  if (holder && !prettier) return append(holder, 'opening', comment);
  const first = holder && holder !== parent ? firstItemOf(holder) : undefined;
  if (first) return lead(first, comment);

  if (after?.list && canLead(after, prettier)) return lead(after.node, comment);

  const holdsList =
    parent.kind === Kind.DOCUMENT || (before ? isBracketed(before) : isValue(parent));
  if (holdsList && CLOSERS.has(next.kind) && (!before || before.loc.endToken === previous)) {
    // Prettier pushes a comment before ")" out of the parentheses.
    if (prettier && before && next.kind === TokenKind.PAREN_R) {
      return append(before.node, 'leading', comment);
    }
    const trivia = ownTrivia(parent);
    if (!trivia.closing) trivia.blankBeforeClosing = setting.blankBefore;
    return append(parent, 'closing', comment);
  }

  // No line can break here, as in `type # why`. The comment moves above the item that it is in.
  const owner = gap.owners.findLast((item) => canLead(item, prettier))?.node as ASTNode;
  const { description } = owner as SystemNode;
  const followsDescription = description?.loc?.endToken === previous;
  // Prettier moves a comment under a description to after the keyword.
  const keywordFollows = owner === gap.owners[0]?.node;
  // An ignored node has the comment in its own text.
  const place =
    isVerbatim(owner) || (description && !(prettier && keywordFollows)) ? 'inner' : 'leading';
  append(owner, place, {
    ...comment,
    blankAfter: followsDescription && place === 'inner' && comment.blankAfter,
  });
  return followsDescription && place === 'inner' ? owner : undefined;
}

/** Whether the item ends just before the comment, and the printer can end a line after it. */
function endsLine(item: Child, { previous, after }: Gap, prettier: boolean): boolean {
  if (item.list === undefined) return false;
  if (!UNBRACKETED.has(item.list)) return item.loc.endToken === previous;
  const { endToken } = item.loc;
  const isAdjacent =
    endToken === previous || (endToken.next === previous && endToken.line === previous.line);
  return isAdjacent && after?.list === item.list && !(prettier && item.list === 'locations');
}

/** The node whose list opens just after the comment, or just before it on the same line. */
function findOpenedList({ parent, after, next }: Gap, sameLine: boolean): ASTNode | undefined {
  if (after && isBracketed(after) && after.isFirst && parent.kind !== Kind.DOCUMENT) {
    const startsHere = after.loc.startToken === next;
    if (startsHere ? sameLine : OPENERS.has(next.kind)) return parent;
  }
  return after?.node.kind === Kind.SELECTION_SET && after.loc.startToken === next
    ? after.node
    : undefined;
}

function canLead({ list, isFirst }: Child, prettier: boolean): boolean {
  if (list === 'interfaces') return !isFirst;
  return !(prettier && (list === 'types' || list === 'locations'));
}

function isBracketed({ list }: Child): boolean {
  return list !== undefined && !UNBRACKETED.has(list);
}

function isValue(node: ASTNode): boolean {
  return node.kind === Kind.LIST || node.kind === Kind.OBJECT;
}

function firstItemOf(node: ASTNode): ASTNode | undefined {
  return node.kind === Kind.SELECTION_SET ? node.selections[0] : undefined;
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
