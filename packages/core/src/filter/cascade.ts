import { Kind } from 'graphql';
import type { InputValueDefinitionNode } from 'graphql';
import { NONE } from '../syntax/nodes.ts';
import type { Cut } from './cut.ts';
import { definitionOf, isComplete, isRequiredInput } from './graph.ts';
import type { Definition, Element, Member } from './graph.ts';

/** Follows removals to a fixed point. Each is handled once, from a work list. */
export class Cascade {
  readonly #cut: Cut;
  readonly #membersLeft = new Map<Definition, number>();
  #done = 0;

  constructor(cut: Cut) {
    this.#cut = cut;
  }

  settle(): void {
    const cut = this.#cut;
    for (; this.#done < cut.log.length; this.#done++) {
      const gone = cut.log[this.#done];
      if (!gone || gone.kind === 'implementation' || gone.kind === 'default') continue;
      takesItsMembers(cut, gone);
      if (gone.parent === undefined) {
        typeTakesItsUses(cut, gone);
        for (const union of gone.unions) this.#lastMemberTakesItsType(union, gone);
      } else {
        requiredInputTakesItsOwner(cut, gone);
        namedValueTakesItsDefaults(cut, gone);
        if (gone.kind !== 'argument') this.#lastMemberTakesItsType(gone.parent as Definition, gone);
      }
    }
  }

  #lastMemberTakesItsType(type: Definition, gone: Element): void {
    if (this.#cut.has(type) || !isComplete(type)) return;
    const left = (this.#membersLeft.get(type) ?? type.members.size + type.unionMembers.length) - 1;
    this.#membersLeft.set(type, left);
    if (left === 0) this.#cut.remove(type, 'its last member was removed', gone);
  }
}

function takesItsMembers(cut: Cut, gone: Element): void {
  for (const member of gone.members.values()) {
    cut.remove(member, 'what it belongs to was removed', gone);
  }
}

function typeTakesItsUses(cut: Cut, type: Definition): void {
  for (const user of type.users) {
    if (!isDoomed(cut, user)) cut.remove(user, 'its type was removed', type);
  }
  for (const link of type.implementers) cut.remove(link, 'the interface was removed', type);
  for (const link of type.implementations) cut.remove(link, 'the type was removed', type);
}

function requiredInputTakesItsOwner(cut: Cut, gone: Member): void {
  if (!isRequiredInput(gone)) return;
  cut.remove(
    gone.parent,
    `a required ${gone.kind === 'argument' ? 'argument' : 'input field'} was removed`,
    gone,
  );
}

function namedValueTakesItsDefaults(cut: Cut, gone: Member): void {
  for (const entry of cut.graph.defaultsNaming.get(gone) ?? NONE) {
    if (isDoomed(cut, entry.owner)) continue;
    // Without its default a non-null position would become required.
    const isNullable =
      (entry.owner.node as InputValueDefinitionNode).type.kind !== Kind.NON_NULL_TYPE;
    if (isNullable) cut.remove(entry, 'it names something that was removed', gone);
    else cut.remove(entry.owner, 'its default names something that was removed', gone);
  }
}

/** A member of something removed goes for that reason. Any other could make causes run in a circle. */
function isDoomed(cut: Cut, member: Member): boolean {
  return cut.has(definitionOf(member));
}
