import { Kind, TokenKind } from 'graphql';
import type { ASTNode, DocumentNode, Location, Token } from 'graphql';
import { forEachChild, NONE } from './nodes.ts';
import type { SystemNode } from './nodes.ts';
import { isImportComment, ownTrivia, triviaOf } from './trivia.ts';
import type { Comment } from './trivia.ts';
import { countUpTo } from '../diagnostics/position.ts';
import { placeComment } from './placement.ts';
import type { Child, Gap } from './placement.ts';

export interface TriviaOptions {
  /** Without comments, only blank lines are attached. */
  readonly comments: boolean;
  /** Honour `# sdlkit-ignore`. */
  readonly verbatim: boolean;
  /** Use only the places where Prettier leaves a comment alone. */
  readonly prettier: boolean;
}

const IGNORE = /^#\s*(?:sdlkit|prettier)-ignore(?![\w-])/;

/** Hangs comments and blank lines on the nodes of a fresh document. Nothing later reads tokens. */
export function attachTrivia(document: DocumentNode, options: TriviaOptions): void {
  const { source, startToken } = document.loc as Location;
  const { body } = source;
  for (const definition of document.definitions) markBlankLines(definition, body);
  if (!options.comments || !body.includes('#')) return;

  const children = new Map<ASTNode, Child[]>();
  let previous = startToken;
  for (let token = startToken.next; token; token = token.next) {
    if (token.kind !== TokenKind.COMMENT) {
      previous = token;
      continue;
    }
    // A run of comments lies in one gap between two tokens.
    const first = token;
    let last = token;
    while (last.next?.kind === TokenKind.COMMENT) last = last.next;
    const gap = findGap(document, previous, last.next as Token, children);
    for (let at = first; at !== last.next; at = at.next as Token) {
      const comment = {
        text: `#${at.value}`.trimEnd(),
        blankAfter: at.next?.kind !== TokenKind.EOF && isBlankBetween(at, at.next as Token, body),
      };
      const sameLine =
        at === first && previous !== startToken && countLines(previous, at, body) === 0;
      const blankBefore = isBlankBetween(at.prev as Token, at, body);
      const below = placeComment(comment, gap, {
        sameLine,
        blankBefore,
        prettier: options.prettier,
      });
      if (below && options.verbatim && IGNORE.test(comment.text)) keepAsTyped(below, body);
    }
    token = last;
  }
}

/** Marks the members, arguments and selections that a blank line sets apart from the one before. */
function markBlankLines(node: ASTNode, body: string): void {
  if (node.kind === Kind.OPERATION_DEFINITION && node.loc?.startToken.kind !== TokenKind.BRACE_L) {
    ownTrivia(node).keyword = true;
  }
  const parts = node as SystemNode;
  const members = parts.fields ?? parts.values ?? parts.operationTypes ?? parts.arguments;
  if (members?.length) markList(members, body);
  if ('selectionSet' in node && node.selectionSet) markList(node.selectionSet.selections, body);
  for (const directive of parts.directives ?? NONE) markList(directive.arguments ?? NONE, body);
}

function markList(items: readonly ASTNode[], body: string): void {
  let previous: Token | undefined;
  for (const item of items) {
    const { startToken, endToken } = item.loc as Location;
    if (previous) {
      const next = previous.next as Token;
      const hasTrailing = next.kind === TokenKind.COMMENT && countLines(previous, next, body) === 0;
      const from = hasTrailing ? next : previous;
      if (startToken.line - from.line > 1 && isBlankBetween(from, from.next as Token, body)) {
        ownTrivia(item).blankBefore = true;
      }
    }
    previous = endToken;
    markBlankLines(item, body);
  }
}

function findGap(
  document: DocumentNode,
  previous: Token,
  next: Token,
  cache: Map<ASTNode, Child[]>,
): Gap {
  let parent: ASTNode = document;
  const owners: Child[] = [];
  for (;;) {
    let children = cache.get(parent);
    if (!children) cache.set(parent, (children = childrenOf(parent)));
    const passed = countUpTo(children, ({ loc }) => loc.start < next.start);
    const before = children[passed - 1];
    if (!before || before.loc.end <= previous.end) {
      return { parent, owners, before, after: children[passed], previous, next };
    }
    parent = before.node;
    if (before.list) owners.push(before);
  }
}

function childrenOf(parent: ASTNode): Child[] {
  const children: Child[] = [];
  forEachChild(parent, (node, list) => {
    const isFirst = children.at(-1)?.list !== list;
    children.push({ node, list, isFirst, loc: node.loc as Location });
  });
  return children.toSorted((a, b) => a.loc.start - b.loc.start);
}

function keepAsTyped(node: ASTNode, body: string): void {
  const { start, end } = node.loc as Location;
  ownTrivia(node).verbatim = { node, text: body.slice(start, end).replace(/\r\n?/g, '\n') };
}

/** The header is what stands above the last blank line or `#import` before the first definition. */
export function liftHeader(document: DocumentNode): void {
  const first = document.definitions[0];
  const leading: Comment[] = (first && triviaOf(first)?.leading) ?? [];
  const end = leading.findLastIndex((comment) => comment.blankAfter || isImportComment(comment));
  const ignore = leading.findIndex((comment) => IGNORE.test(comment.text));
  const length = ignore === -1 ? end + 1 : Math.min(end + 1, ignore);
  if (length > 0) ownTrivia(document).leading = leading.splice(0, length);
}

function isBlankBetween(from: Token, to: Token, body: string): boolean {
  return from.kind !== TokenKind.SOF && countLines(from, to, body) > 1;
}

function countLines(from: Token, to: Token, body: string): number {
  // A token knows only the line that it starts on, and a block string may span several.
  if (from.kind !== TokenKind.BLOCK_STRING) return to.line - from.line;
  return body.slice(from.end, to.start).split(/\r\n?|\n/).length - 1;
}
