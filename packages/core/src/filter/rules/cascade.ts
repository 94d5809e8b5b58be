import type { InputValueDefinitionNode } from 'graphql';
import { Kind } from '../../syntax/kinds.ts';
import { NONE } from '../../syntax/nodes.ts';
import { definitionOf, isComplete, isRequiredInput } from '../graph.ts';
import type { Definition, Element, Member, Removable } from '../graph.ts';
import type { RemovalRule } from '../removal.ts';
import { decisionOn, isRemoved } from '../removals.ts';
import type { Decision, Removals } from '../removals.ts';

/** Carries out decisions, and removes all that cannot stay without them. Returns what went. */
export function removeAll(removals: Removals, requested: readonly Decision[]): Removable[] {
  const { decisions } = removals;
  const first = decisions.length;
  for (const decision of requested) {
    if (!isRemoved(removals, decision.item)) record(removals, decision);
  }
  // The loop also meets what it removes.
  for (let at = first; at < decisions.length; at++) {
    const gone = (decisions[at] as Decision).item;
    if (gone.kind === 'implementation' || gone.kind === 'default') continue;
    takesItsMembers(removals, gone);
    if (gone.parent === undefined) {
      typeTakesItsUses(removals, gone);
      for (const union of gone.unions) lastMemberTakesItsType(removals, union, gone);
    } else {
      requiredInputTakesItsOwner(removals, gone);
      if (gone.kind === 'argument') continue;
      if (gone.kind !== 'field') namedValueTakesItsDefaults(removals, gone);
      lastMemberTakesItsType(removals, gone.parent as Definition, gone);
    }
  }
  return decisions.slice(first).map(({ item }) => item);
}

function remove(
  removals: Removals,
  item: Removable,
  rule: RemovalRule,
  reason: string,
  cause: Removable,
): void {
  if (!isRemoved(removals, item)) record(removals, { item, rule, reason, cause });
}

function record({ flags, positions, decisions }: Removals, decision: Decision): void {
  const { id } = decision.item;
  flags[id] = 1;
  positions[id] = decisions.length;
  decisions.push(decision);
}

function takesItsMembers(removals: Removals, gone: Element): void {
  for (const member of gone.members) {
    remove(removals, member, 'parent-removed', 'what it belongs to was removed', gone);
  }
}

function typeTakesItsUses(removals: Removals, type: Definition): void {
  for (const member of type.references) {
    if (!ownerIsRemoved(removals, member)) {
      remove(removals, member, 'type-removed', 'its type was removed', type);
    }
  }
  for (const each of type.implementations) {
    remove(removals, each, 'interface-removed', 'the interface was removed', type);
  }
  for (const each of type.interfaces) {
    remove(removals, each, 'parent-removed', 'the type was removed', type);
  }
}

function lastMemberTakesItsType(removals: Removals, type: Definition, gone: Element): void {
  if (isRemoved(removals, type) || !isComplete(type)) return;
  const lost = (removals.losses[type.id] as number) + 1;
  removals.losses[type.id] = lost;
  if (lost === type.members.length + type.unionMembers.length) {
    remove(removals, type, 'emptied', 'its last member was removed', gone);
  }
}

function requiredInputTakesItsOwner(removals: Removals, gone: Member): void {
  if (isRemoved(removals, gone.parent) || !isRequiredInput(gone)) return;
  // The router fills in a `@fromContext` argument, so clients can still use its field.
  if (decisionOn(removals, gone)?.rule === 'federation-plumbing') return;
  const what = gone.kind === 'argument' ? 'argument' : 'input field';
  remove(removals, gone.parent, 'required-input-removed', `a required ${what} was removed`, gone);
}

function namedValueTakesItsDefaults(removals: Removals, gone: Member): void {
  const rule = 'default-value-removed';
  for (const entry of removals.graph.defaultsNaming.get(gone) ?? NONE) {
    const { owner } = entry;
    if (ownerIsRemoved(removals, owner)) continue;
    // Without its default a non-null position would become required.
    if ((owner.node as InputValueDefinitionNode).type.kind === Kind.NON_NULL_TYPE) {
      remove(removals, owner, rule, 'its default names something that was removed', gone);
    } else remove(removals, entry, rule, 'it names something that was removed', gone);
  }
}

/** A member of a removed type goes for that reason. With any other, causes could form a circle. */
function ownerIsRemoved(removals: Removals, member: Member): boolean {
  return isRemoved(removals, definitionOf(member));
}
