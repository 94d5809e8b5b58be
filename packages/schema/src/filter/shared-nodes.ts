// AST nodes take more memory than the types that they describe, and most of them are the same for
// all audiences. So the copies of one schema share their equal nodes.
import type { GraphQLSchema } from 'graphql';
import { keptMembers, keyOf } from './nodes.ts';
import type { Kept, SystemNode } from './nodes.ts';

/** A limit, so that a server which filters again and again does not grow. */
const MAX_VERSIONS = 4;

/** The latest filtered versions of a type's node, by the node that the whole schema has. */
const versionsOf = new WeakMap<object, readonly SystemNode[]>();

export function shareNodes(kept: Kept, whole: GraphQLSchema): Kept {
  const shared = new Map(kept);
  for (const [name, node] of kept) {
    const original = whole.getType(name)?.astNode;
    if (!original) continue;
    const versions = versionsOf.get(original) ?? [];
    const version = reuse(node, versions);
    versionsOf.set(original, [...new Set([version, ...versions])].slice(0, MAX_VERSIONS));
    shared.set(name, version);
  }
  return shared;
}

/** An earlier node that is equal, or else this node with the earlier members that are. */
function reuse(node: SystemNode, earlier: readonly SystemNode[]): SystemNode {
  if (earlier.length === 0) return node;
  const equal = earlier.find((each) => isEqual(each, node));
  if (equal) return equal;

  const earlierMembers = earlier.map(keptMembers);
  const reuseMember = (member: SystemNode): SystemNode =>
    reuse(
      member,
      earlierMembers.flatMap((members) => members.get(keyOf(member)) ?? []),
    );
  if (node.fields) return { ...node, fields: node.fields.map(reuseMember) };
  if (node.values) return { ...node, values: node.values.map(reuseMember) };
  return node;
}

function isEqual(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return a === b;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => isEqual(Reflect.get(a, key), Reflect.get(b, key)))
  );
}
