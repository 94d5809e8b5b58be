import { findDirective, isRecord, membersOf } from '@sdlkit/core/internal';
import type { Annotated, SystemNode } from '@sdlkit/core/internal';

/** The filtered document's definitions, by `Type` or `@directive`. */
export type Kept = ReadonlyMap<string, SystemNode>;

/** The nodes of the members that stay, by name. */
export function keptMembers(node: SystemNode | undefined): Map<string, SystemNode> {
  return new Map(node && membersOf(node).map((member) => [member.name.value, member]));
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
  return {
    ...config,
    astNode: isSdl && !node?.kind.endsWith('Extension') ? node : undefined,
    extensionASTNodes: isSdl && node?.kind.endsWith('Extension') ? [node] : [],
    ...(directives && { extensions: { ...config.extensions, directives } }),
    ...(!stays('deprecated') && { deprecationReason: undefined }),
    ...(!stays('specifiedBy') && { specifiedByURL: undefined }),
  };
}
