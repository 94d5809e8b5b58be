import { Kind } from 'graphql';
import type { InputValueDefinitionNode } from 'graphql';
import { NONE } from '../syntax/nodes.ts';
import type { Cut } from './cut.ts';
import type { Definition, Element, Member } from './graph.ts';

/**
 * A `@oneOf` input whose remaining fields all lead back to itself has no value that can be written,
 * which makes the schema invalid. Removes such types, and returns whether there were any.
 */
export function removeEndlessInputs(cut: Cut): boolean {
  const oneOfs = new Set(cut.graph.carriers.get('oneOf') ?? NONE);
  const lostField = (type: Element): Member | undefined =>
    [...type.members.values()].find((field) => cut.has(field));
  const suspects = [...oneOfs].filter((type) => !cut.has(type) && lostField(type));
  if (suspects.length === 0) return false;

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
  for (const type of cut.graph.definitions.values()) {
    if (type.kind !== 'input' || cut.has(type)) continue;
    const fields = [...type.members.values()].filter((field) => !cut.has(field));
    const count = oneOfs.has(type) ? Number(fields.every(nests)) : fields.filter(nests).length;
    if (count === 0) finite.add(type);
    else waiting.set(type, count);
  }
  for (const type of finite) {
    for (const field of type.users) {
      const count = waiting.get(field.parent);
      if (count === undefined || cut.has(field) || !nests(field)) continue;
      waiting.set(field.parent, count - 1);
      if (count === 1) finite.add(field.parent as Definition);
    }
  }

  const endless = suspects.filter((type) => !finite.has(type as Definition));
  for (const type of endless) {
    cut.remove(type, 'none of its remaining fields can hold a finite value', lostField(type));
  }
  return endless.length > 0;
}
