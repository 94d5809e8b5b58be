import type { InputValueDefinitionNode } from 'graphql';
import { Kind } from '../../syntax/kinds.ts';
import { NONE } from '../../syntax/nodes.ts';
import type { Definition, Element, Member } from '../graph.ts';
import { isRemoved, keptMembers } from '../removals.ts';
import type { Decision, Removals } from '../removals.ts';

/**
 * A `@oneOf` input goes if each field that it has left leads back to it. Nobody can write a value
 * of `input Filter @oneOf { not: Filter }`, and the specification forbids such a type.
 */
export function findEndlessInputs(removals: Removals): Decision[] {
  const oneOfs = new Set(removals.graph.carriers.get('oneOf') ?? NONE);
  const lostField = (type: Element): Member | undefined =>
    type.members.find((field) => isRemoved(removals, field));
  const changed = [...oneOfs].filter((type) => !isRemoved(removals, type) && lostField(type));
  if (changed.length === 0) return [];

  const finite = findFiniteInputs(removals, oneOfs);
  const reason = 'none of its remaining fields can hold a finite value';
  return changed
    .filter((type) => !finite.has(type as Definition))
    .map((item) => ({ item, rule: 'no-finite-value', reason, cause: lostField(item) }));
}

function findFiniteInputs(removals: Removals, oneOfs: ReadonlySet<Element>): Set<Definition> {
  /** Whether a value of the field's type must be written, if the field is. */
  const nests = (field: Member): boolean => {
    const { type } = field.node as InputValueDefinitionNode;
    const inner =
      type.kind === Kind.NON_NULL_TYPE ? type.type : oneOfs.has(field.parent) ? type : undefined;
    return inner?.kind === Kind.NAMED_TYPE && field.type?.kind === 'input';
  };
  // How many more of its nested types must prove finite before a type does.
  const waiting = new Map<Element, number>();
  const finite = new Set<Definition>();
  for (const type of removals.graph.definitions.values()) {
    if (type.kind !== 'input' || isRemoved(removals, type)) continue;
    const fields = keptMembers(removals, type);
    const count = oneOfs.has(type) ? Number(fields.every(nests)) : fields.filter(nests).length;
    if (count === 0) finite.add(type);
    else waiting.set(type, count);
  }
  for (const type of finite) {
    for (const field of type.references) {
      const count = waiting.get(field.parent);
      if (count === undefined || isRemoved(removals, field) || !nests(field)) continue;
      waiting.set(field.parent, count - 1);
      if (count === 1) finite.add(field.parent as Definition);
    }
  }
  return finite;
}
