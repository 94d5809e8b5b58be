// A transform can add or rename a field after the library has written the text of `_service`.
import { groupBy } from '@sdlkit/core/internal';
import { Kind } from 'graphql';
import type { NamedTypeNode } from 'graphql';
import { hasName, keptMembers, keyOf, namedTypeOf } from '../filter/nodes.ts';
import type { Kept, SystemNode } from '../filter/nodes.ts';
import { isEntryPoint } from './entry-points.ts';

/**
 * The text's nodes, with the members that only the served schema has, and with the types that are
 * new or that those members need. Federation's own definitions are neither, so they stay out.
 */
export function withMissing(
  text: readonly SystemNode[],
  served: Kept,
  isNew: (key: string) => boolean,
): SystemNode[] {
  const parts = groupBy(text, keyOf);
  const nodes = text.map((node) => {
    const all = parts.get(keyOf(node)) ?? [];
    return withMissingMembers(node, all, served.get(keyOf(node)));
  });

  const defined = new Set(parts.keys());
  const define = (key: string): void => {
    const node = served.get(key);
    if (node && !defined.has(key)) nodes.push(node);
    defined.add(key);
  };
  [...served.keys()].filter(isNew).forEach(define);
  // A worklist: the types that are added during the loop are visited too.
  for (const node of nodes) {
    if (node.kind !== Kind.DIRECTIVE_DEFINITION) typesNamedIn(node).forEach(define);
  }
  return nodes;
}

/** `parts` are the type's definition and extensions. The first of them gets what they all lack. */
function withMissingMembers(
  node: SystemNode,
  parts: readonly SystemNode[],
  own: SystemNode | undefined,
): SystemNode {
  if (own === undefined) return node;
  const isFirst = node === parts[0];
  const ownMembers = keptMembers(own);
  const complete = (key: 'fields' | 'values' | 'arguments'): SystemNode[] | undefined => {
    const written = new Set(parts.flatMap((part) => part[key] ?? []).map(keyOf));
    const isMissing = (name: string): boolean => !written.has(name) && !isEntryPoint(name);
    const members = (node[key] ?? []).map((member) =>
      withMissingMembers(member, [member], ownMembers.get(keyOf(member))),
    );
    return (
      own[key] && [...members, ...own[key].filter((each) => isFirst && isMissing(keyOf(each)))]
    );
  };
  const completeTypes = (key: 'interfaces' | 'types'): NamedTypeNode[] | undefined => {
    const isMissing = ({ name }: NamedTypeNode): boolean =>
      !parts.some((part) => hasName(part[key], name.value));
    return (
      own[key] && [...(node[key] ?? []), ...own[key].filter((each) => isFirst && isMissing(each))]
    );
  };
  // Clients see a deprecation, so the served one takes the place of the text's.
  const directives = [
    ...(node.directives ?? []).filter(({ name }) => name.value !== 'deprecated'),
    ...(own.directives ?? []).filter(({ name }) => isFirst && name.value === 'deprecated'),
  ];
  return {
    ...node,
    directives,
    fields: complete('fields'),
    values: complete('values'),
    arguments: complete('arguments'),
    interfaces: completeTypes('interfaces'),
    types: completeTypes('types'),
  };
}

function typesNamedIn(node: SystemNode): string[] {
  const references = [node.type ?? [], node.interfaces ?? [], node.types ?? []].flat();
  return [...references.map(namedTypeOf), ...[...keptMembers(node).values()].flatMap(typesNamedIn)];
}
