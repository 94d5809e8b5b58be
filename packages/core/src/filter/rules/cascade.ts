import { Kind } from 'graphql';
import type { InputValueDefinitionNode } from 'graphql';
import { NONE } from '../../syntax/nodes.ts';
import { definitionOf, isComplete, isRequiredInput } from '../graph.ts';
import type { Definition, Element, Member, Removable } from '../graph.ts';
import type { RemovalRule } from '../removal.ts';
import { isRemoved } from '../removals.ts';
import type { Decision, Removals } from '../removals.ts';

type Remove = (item: Removable, rule: RemovalRule, reason: string, cause: Removable) => void;

/** Carries out decisions, and removes all that cannot stay without them. Returns what went. */
export function removeAll(removals: Removals, decisions: readonly Decision[]): Removable[] {
  const removed: Removable[] = [];
  const record = (decision: Decision): void => {
    removals.flags[decision.item.id] = 1;
    removals.decisions.set(decision.item, decision);
    removed.push(decision.item);
  };
  const remove: Remove = (item, rule, reason, cause) => {
    if (!isRemoved(removals, item)) record({ item, rule, reason, cause });
  };

  for (const decision of decisions) if (!isRemoved(removals, decision.item)) record(decision);
  // The loop also meets what it removes.
  for (const gone of removed) {
    if (gone.kind === 'implementation' || gone.kind === 'default') continue;
    takesItsMembers(gone, remove);
    if (gone.parent === undefined) {
      typeTakesItsUses(removals, gone, remove);
      for (const union of gone.unions) lastMemberTakesItsType(removals, union, gone, remove);
    } else {
      requiredInputTakesItsOwner(removals, gone, remove);
      namedValueTakesItsDefaults(removals, gone, remove);
      if (gone.kind !== 'argument') {
        lastMemberTakesItsType(removals, gone.parent as Definition, gone, remove);
      }
    }
  }
  return removed;
}

function takesItsMembers(gone: Element, remove: Remove): void {
  for (const member of gone.members) {
    remove(member, 'parent-removed', 'what it belongs to was removed', gone);
  }
}

function typeTakesItsUses(removals: Removals, type: Definition, remove: Remove): void {
  for (const member of type.references) {
    if (!ownerIsRemoved(removals, member)) {
      remove(member, 'type-removed', 'its type was removed', type);
    }
  }
  for (const each of type.implementations) {
    remove(each, 'interface-removed', 'the interface was removed', type);
  }
  for (const each of type.interfaces) remove(each, 'parent-removed', 'the type was removed', type);
}

function lastMemberTakesItsType(
  removals: Removals,
  type: Definition,
  gone: Element,
  remove: Remove,
): void {
  if (isRemoved(removals, type) || !isComplete(type)) return;
  const lost = (removals.losses.get(type) ?? 0) + 1;
  removals.losses.set(type, lost);
  if (lost === type.members.length + type.unionMembers.length) {
    remove(type, 'emptied', 'its last member was removed', gone);
  }
}

function requiredInputTakesItsOwner(removals: Removals, gone: Member, remove: Remove): void {
  // The router fills in a `@fromContext` argument, so clients can still use its field.
  if (!isRequiredInput(gone) || removals.decisions.get(gone)?.rule === 'federation-plumbing') {
    return;
  }
  const what = gone.kind === 'argument' ? 'argument' : 'input field';
  remove(gone.parent, 'required-input-removed', `a required ${what} was removed`, gone);
}

function namedValueTakesItsDefaults(removals: Removals, gone: Member, remove: Remove): void {
  for (const entry of removals.graph.defaultsNaming.get(gone) ?? NONE) {
    const { owner } = entry;
    if (ownerIsRemoved(removals, owner)) continue;
    // Without its default a non-null position would become required.
    if ((owner.node as InputValueDefinitionNode).type.kind === Kind.NON_NULL_TYPE) {
      remove(owner, 'default-value-removed', 'its default names something that was removed', gone);
    } else remove(entry, 'default-value-removed', 'it names something that was removed', gone);
  }
}

/** A member of a removed type goes for that reason. With any other, causes could form a circle. */
function ownerIsRemoved(removals: Removals, member: Member): boolean {
  return isRemoved(removals, definitionOf(member));
}
