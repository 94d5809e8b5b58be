import type { DirectiveNode } from 'graphql';
import type { Definition, Element, Graph, Implementation, Member } from './graph.ts';

/** Groups of roots. A path starts in a later group only if no earlier group has one. */
export type Roots = readonly (readonly Definition[])[];

/** How a definition was first reached. A root has no `from`. */
export interface Step {
  readonly from: Element | undefined;
  readonly through: Implementation | undefined;
}

/**
 * What the roots lead to, by shortest paths. No path passes an item whose id is set in `blocked`.
 * The directives on `schema { }` count among the first roots.
 */
export class Reach {
  /** In the order in which they were reached. */
  readonly definitions: Definition[] = [];
  readonly #graph: Graph;
  readonly #blocked: Uint8Array;
  readonly #from: (Element | undefined)[] = [];
  readonly #through: (Implementation | undefined)[] = [];
  /** By id: one more than its position in the three lists, or 0 if it is not reached. */
  readonly #positions: Uint32Array;
  /** The interfaces that a field returns. Only these lead to their implementations. */
  readonly #returned = new Set<Definition>();

  constructor(graph: Graph, roots: Roots, blocked: Uint8Array) {
    this.#graph = graph;
    this.#blocked = blocked;
    this.#positions = new Uint32Array(graph.size);
    let next = 0;
    for (const group of roots) {
      for (const root of group) this.#visit(root, undefined, undefined);
      if (group === roots[0]) this.#visitDirectives(graph.schemaDirectives, undefined);
      while (next < this.definitions.length) this.#leave(this.definitions[next++] as Definition);
    }
  }

  has({ id }: Definition): boolean {
    return this.#positions[id] !== 0;
  }

  stepTo({ id }: Definition): Step | undefined {
    const at = (this.#positions[id] as number) - 1;
    return at === -1 ? undefined : { from: this.#from[at], through: this.#through[at] };
  }

  #visit(type: Definition, from: Element | undefined, through: Implementation | undefined): void {
    if (this.has(type) || this.#blocked[type.id] || (through && this.#blocked[through.id])) return;
    this.#positions[type.id] = this.definitions.push(type);
    this.#from.push(from);
    this.#through.push(through);
  }

  #leave(type: Definition): void {
    this.#visitDirectives(type.directives, type);
    this.#visitMembers(type.members);
    for (const member of type.unionMembers) this.#visit(member, type, undefined);
    for (const each of type.interfaces) this.#visit(each.interface, type, each);
  }

  #visitMembers(members: readonly Member[]): void {
    const blocked = this.#blocked;
    for (const member of members) {
      if (blocked[member.id]) continue;
      const { type } = member;
      if (type !== undefined && !blocked[type.id]) {
        this.#visit(type, member, undefined);
        if (type.implementations.length > 0 && !this.#returned.has(type)) {
          this.#returned.add(type);
          for (const each of type.implementations) this.#visit(each.type, member, each);
        }
      }
      if (member.directives.length > 0) this.#visitDirectives(member.directives, member);
      if (member.members.length > 0) this.#visitMembers(member.members);
    }
  }

  #visitDirectives(uses: readonly DirectiveNode[], from: Element | undefined): void {
    for (const { name } of uses) {
      const directive = this.#graph.directives.get(name.value);
      if (directive) this.#visit(directive, from, undefined);
    }
  }
}
