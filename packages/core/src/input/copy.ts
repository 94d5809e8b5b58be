// Our parser's nodes carry offsets, and share their empty lists. Code outside core gets copies that
// are like the nodes of the installed graphql.
import { versionInfo } from 'graphql';
import type { ASTNode } from 'graphql';
import { OFFSET, offsetOf } from '../diagnostics/reporter.ts';
import { NOT_WRITTEN } from '../syntax/grammar/cursor.ts';
import { copyTrivia } from '../syntax/trivia.ts';

interface CopyOptions {
  /** Default: true. */
  readonly descriptions?: boolean;
  /** Called with each copy, and the node that it was made from. */
  readonly finish?: (copy: ASTNode, node: ASTNode) => void;
}

/** For `type A`, graphql 16 gives `fields: []`, and graphql 17 gives no list. */
function omitsEmptyLists(): boolean {
  return versionInfo.major >= 17;
}

/** A deep copy as plain JSON data: no locations and no comments. */
export function plainCopy<T extends ASTNode>(node: T, options: CopyOptions = {}): T {
  const copy: Record<string, unknown> = {};
  for (const key in node) {
    const value: unknown = node[key];
    if (
      value === undefined ||
      key === 'start' ||
      key === 'end' ||
      key === 'isPlain' ||
      key === 'loc'
    ) {
      continue;
    }
    if (typeof value !== 'object' || value === null) copy[key] = value;
    else if (Array.isArray(value)) {
      if ((value as unknown) === NOT_WRITTEN && omitsEmptyLists()) continue;
      copy[key] = value.map((item: ASTNode) => plainCopy(item, options));
    } else if (key !== 'description' || options.descriptions !== false) {
      copy[key] = plainCopy(value as ASTNode, options);
    }
  }
  options.finish?.(copy as T, node);
  return copy as T;
}

/** A node to show to a user's function. One that the user gave us stays as it is. */
export function plainNode<T extends ASTNode>(node: T): T {
  return 'start' in node ? plainCopy(node) : node;
}

/** A plain copy that comes back to us. It keeps places and comments, under keys that JSON does not see. */
export function lendCopy<T extends ASTNode>(root: T): T {
  return plainCopy(root, {
    finish(copy, node) {
      const offset = offsetOf(node);
      if (offset !== undefined) Object.assign(copy, { [OFFSET]: offset });
      if (node.loc) Object.assign(copy, { loc: node.loc });
      copyTrivia(node, copy);
    },
  });
}
