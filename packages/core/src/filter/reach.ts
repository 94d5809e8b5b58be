import type { DirectiveNode } from 'graphql';
import type { Definition, Element, Graph, Implementation } from './graph.ts';

/** How a definition was first reached. A root has no `from`. */
export interface Step {
  readonly from: Element | undefined;
  readonly through: Implementation | undefined;
}

export type Reach = ReadonlyMap<Definition, Step>;

/** Groups of roots. A path starts in a later group only if no earlier group has one. */
export type Roots = readonly (readonly Definition[])[];

/**
 * What the roots lead to, by shortest paths. No path passes an item whose id is set in `blocked`.
 * The directives on `schema { }` count among the first roots.
 */
export function reach(graph: Graph, roots: Roots, blocked: Uint8Array): Reach {
  const reached = new Map<Definition, Step>();
  const queue: Definition[] = [];
  // Blocked or reached, by id. It is asked for every member, and a Map is slower.
  const closed = blocked.slice();
  const returned = new Set<Definition>();

  const visit = (definition: Definition, from?: Element, through?: Implementation): void => {
    if (closed[definition.id] || (through && blocked[through.id])) return;
    closed[definition.id] = 1;
    reached.set(definition, { from, through });
    queue.push(definition);
  };
  const visitDirectives = (uses: readonly DirectiveNode[], from?: Element): void => {
    for (const { name } of uses) {
      const directive = graph.directives.get(name.value);
      if (directive) visit(directive, from);
    }
  };
  const visitMembers = (owner: Element): void => {
    for (const member of owner.members) {
      if (blocked[member.id]) continue;
      const { type } = member;
      if (type !== undefined) {
        if (!closed[type.id]) visit(type, member);
        // Only an interface that a field returns leads to its implementations.
        if (type.implementations.length > 0 && !blocked[type.id] && !returned.has(type)) {
          returned.add(type);
          for (const each of type.implementations) visit(each.type, member, each);
        }
      }
      if (member.directives.length > 0) visitDirectives(member.directives, member);
      if (member.members.length > 0) visitMembers(member);
    }
  };

  let next = 0;
  for (const group of roots) {
    for (const root of group) visit(root);
    if (group === roots[0]) visitDirectives(graph.schemaDirectives);
    for (; next < queue.length; next++) {
      const definition = queue[next] as Definition;
      visitDirectives(definition.directives, definition);
      visitMembers(definition);
      for (const member of definition.unionMembers) visit(member, definition);
      for (const each of definition.interfaces) visit(each.interface, definition, each);
    }
  }
  return reached;
}
