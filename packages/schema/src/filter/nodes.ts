import { findDirective, isExtension, isRecord, membersOf } from '@sdlkit/core/internal';
import type { Annotated, SystemNode } from '@sdlkit/core/internal';
import type { NamedTypeNode } from 'graphql';

/** The filtered document's definitions, by `Type` or `@directive`. */
export type Kept = ReadonlyMap<string, SystemNode>;

/** The nodes of the members that stay, by name. */
export function keptMembers(node: SystemNode | undefined): Map<string, SystemNode> {
  return new Map(node && membersOf(node).map((member) => [member.name.value, member]));
}

/** Whether a union's members, or a type's interfaces, include this type. */
export function lists(nodes: readonly NamedTypeNode[] | undefined, name: string): boolean {
  return nodes?.some((node) => node.name.value === name) ?? false;
}

/**
 * A config that says no more than its filtered node. Tools print `astNode`, so the old one would
 * bring back hidden members, and stripped directives must also leave the places that code reads.
 */
export function matchNode<T extends Annotated>(config: T, node: SystemNode | undefined): T {
  const stays = (name: unknown): boolean =>
    findDirective(node?.directives, String(name)) !== undefined;
  const given = config.extensions?.directives;
  const directives = Array.isArray(given)
    ? given.filter((use) => isRecord(use) && stays(use.name))
    : isRecord(given) && Object.fromEntries(Object.entries(given).filter(([name]) => stays(name)));
  const isSdl = config.astNode ?? config.extensionASTNodes?.[0];
  const onlyExtends = node !== undefined && isExtension(node);
  return {
    ...config,
    astNode: isSdl && !onlyExtends ? node : undefined,
    extensionASTNodes: isSdl && onlyExtends ? [node] : [],
    ...(directives && { extensions: { ...config.extensions, directives } }),
    ...(!stays('deprecated') && { deprecationReason: undefined }),
    ...(!stays('specifiedBy') && { specifiedByURL: undefined }),
  };
}
