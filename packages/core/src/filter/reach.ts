import type { DirectiveNode } from 'graphql';
import type { Cut } from './cut.ts';
import type { Definition, Element, Implementation } from './graph.ts';

/** How a definition was first reached. A root has no `from`. */
export interface Step {
  readonly from: Element | undefined;
  readonly link: Implementation | undefined;
}

export type Reach = ReadonlyMap<Definition, Step>;

/** What the roots lead to through the elements that are not cut. Breadth first, so paths are shortest. */
export function reach(cut: Cut, roots: Iterable<Definition>): Reach {
  const { definitions, schemaDirectives } = cut.graph;
  const reached = new Map<Definition, Step>();
  // The keys of `reached` again, by id: this is asked for every member, and a Map is slower.
  const seen = new Uint8Array(cut.graph.size);
  const returned = new Set<Definition>();

  const visit = (
    definition: Definition | undefined,
    from?: Element,
    link?: Implementation,
  ): void => {
    if (definition === undefined || seen[definition.id] || cut.has(definition)) return;
    if (link && cut.has(link)) return;
    seen[definition.id] = 1;
    reached.set(definition, { from, link });
  };
  const visitUses = (uses: readonly DirectiveNode[], from?: Element): void => {
    for (const { name } of uses) visit(definitions.get(`@${name.value}`), from);
  };
  const visitMembers = (owner: Element): void => {
    if (owner.directives.length > 0) visitUses(owner.directives, owner);
    if (owner.members.size === 0) return;
    for (const member of owner.members.values()) {
      if (cut.has(member)) continue;
      const { type } = member;
      visit(type, member);
      // Only an interface that a field returns leads to its implementers.
      if (type?.kind === 'interface' && !returned.has(type)) {
        returned.add(type);
        for (const link of type.implementers) visit(link.type, member, link);
      }
      visitMembers(member);
    }
  };

  for (const root of roots) visit(root);
  visitUses(schemaDirectives);
  // A Map's iterator also meets the entries added on the way.
  for (const definition of reached.keys()) {
    visitMembers(definition);
    for (const member of definition.unionMembers) visit(member, definition);
    for (const link of definition.implementations) visit(link.interface, definition, link);
  }
  return reached;
}
