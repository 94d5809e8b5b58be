import { OperationTypeNode } from 'graphql';
import type { DirectiveNode } from 'graphql';
import { compareNames } from '../syntax/nodes.ts';
import type { Cut } from './cut.ts';
import { defaultOf, isComposite, isRequiredInput } from './graph.ts';
import type { Definition, Element, Implementation, Member } from './graph.ts';

export const UNUSED = 'not used by filter.operations';

/** Removes all but what is used, and what a valid schema needs around that. */
export function shrinkTo(cut: Cut, used: Iterable<Element>, keep: Iterable<Element>): void {
  const needs = new Needs(cut);
  needs.add(cut.graph.roots.get(OperationTypeNode.QUERY));
  needs.addDirectives(cut.graph.schemaDirectives);
  for (const element of used) needs.add(element);
  for (const element of keep) needs.addWhole(element);
  needs.complete();

  for (const element of cut.graph.elements) {
    const isTopmost = element.parent === undefined || needs.has(element.parent);
    if (isTopmost && !needs.has(element) && element.kind !== 'unknown') cut.remove(element, UNUSED);
  }
}

class Needs {
  readonly #cut: Cut;
  readonly #needed = new Set<Element>();
  readonly #pending: Element[] = [];
  /** Objects and interfaces that may still lack a field. */
  #fresh: Definition[] = [];

  constructor(cut: Cut) {
    this.#cut = cut;
  }

  has(element: Element): boolean {
    return this.#needed.has(element);
  }

  add(element: Element | undefined): void {
    if (element === undefined || this.#needed.has(element) || this.#cut.has(element)) return;
    this.#needed.add(element);
    this.#pending.push(element);
  }

  addWhole(element: Element): void {
    this.add(element);
    for (const member of element.members.values()) this.addWhole(member);
  }

  addDirectives(uses: readonly DirectiveNode[]): void {
    for (const { name } of uses) this.add(this.#cut.graph.definitions.get(`@${name.value}`));
  }

  complete(): void {
    for (this.#drain(); this.#fresh.length > 0; this.#drain()) {
      // A type needs a field to be valid. Interfaces go first, as their fields reach the others.
      const types = this.#fresh.toSorted(
        (a, b) =>
          Number(a.kind === 'type') - Number(b.kind === 'type') ||
          a.implementations.length - b.implementations.length ||
          compareNames(a.name, b.name),
      );
      this.#fresh = [];
      for (const type of types) {
        if ([...type.members.values()].some((field) => this.has(field))) continue;
        this.add(this.#cheapestField(type));
        this.#drain();
      }
    }
  }

  #drain(): void {
    for (let element = this.#pending.pop(); element; element = this.#pending.pop()) {
      this.addDirectives(element.directives);
      if (element.parent) this.#followMember(element);
      else this.#followDefinition(element);
    }
  }

  #followMember(member: Member): void {
    this.add(member.parent);
    this.add(member.type);
    // A default reaches the resolver, so it is part of the result.
    for (const argument of member.members.values()) {
      if (isRequiredInput(argument) || defaultOf(argument)) this.add(argument);
    }
    const field = member.kind === 'argument' ? member.parent : member;
    const owner = field.parent;
    if (owner?.kind !== 'interface') return;
    for (const link of owner.implementers) this.#inherit(link, field as Member);
  }

  #followDefinition(type: Definition): void {
    if (!isComposite(type)) return this.addWhole(type);
    if (type.kind !== 'union') this.#fresh.push(type);
    // Possible types stay, because normalized caches match fragments by them.
    for (const member of type.unionMembers) this.add(member);
    for (const link of type.implementers) {
      if (link.type.kind === 'type' && !this.#cut.has(link)) this.add(link.type);
    }
    for (const link of type.implementations) {
      for (const field of link.interface.members.values()) {
        if (this.has(field)) this.#inherit(link, field);
      }
    }
  }

  #inherit(link: Implementation, demanded: Member): void {
    if (!this.has(link.type) || this.#cut.has(link)) return;
    const own = link.type.members.get(demanded.name);
    this.add(own);
    for (const argument of demanded.members.values()) {
      if (this.has(argument)) this.add(own?.members.get(argument.name));
    }
  }

  /** The field that brings the least along. Among equals, `id`, which caches look for. */
  #cheapestField(type: Definition): Member | undefined {
    const weightOf = (other: Definition | undefined): number => {
      if (other === undefined || other.kind === 'unknown' || this.has(other)) return 0;
      return other.kind === 'scalar' ? 1 : isComposite(other) ? 100 : 10;
    };
    const costOf = (field: Member): number =>
      [...field.members.values()]
        .filter((argument) => isRequiredInput(argument) || defaultOf(argument))
        .reduce(
          (sum, argument) => sum + 1 + weightOf(argument.type),
          weightOf(field.type) + field.directives.length,
        );
    return [...type.members.values()]
      .filter((field) => !this.#cut.has(field))
      .map((field) => ({ field, cost: costOf(field) - (field.name === 'id' ? 0.5 : 0) }))
      .toSorted((a, b) => a.cost - b.cost || compareNames(a.field.name, b.field.name))[0]?.field;
  }
}
