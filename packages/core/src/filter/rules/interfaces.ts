import { definitionOf, isRequiredInput, memberOf } from '../graph.ts';
import type { Definition, Implementation, Member, Removable } from '../graph.ts';
import { isRemoved } from '../removals.ts';
import type { Decision, Removals } from '../removals.ts';

/** The implementations that these removals may have broken. */
export function implementationsAffectedBy(
  removals: Removals,
  removed: readonly Removable[],
): Implementation[] {
  const types = new Set<Definition>();
  for (const gone of removed) {
    if (gone.kind === 'field' || gone.kind === 'argument') types.add(definitionOf(gone));
    else if (gone.kind === 'implementation' && !isRemoved(removals, gone.type)) {
      for (const field of gone.type.references) types.add(definitionOf(field));
    }
  }
  return [...types]
    .filter((type) => !isRemoved(removals, type))
    .flatMap((type) => [...type.interfaces, ...type.implementations]);
}

/** A type that lost every field of an interface stops implementing it. */
export function findLostInterface(removals: Removals, item: Implementation): Decision[] {
  const pairs = sharedFields(removals, item);
  const cause = pairs[0]?.[0];
  if (!cause || !pairs.every(([own]) => isRemoved(removals, own))) return [];
  const reason = 'the type lost every field of the interface';
  return [{ item, rule: 'interface-fields-removed', reason, cause }];
}

/** An interface loses the fields and arguments that one of its types can no longer provide. */
export function findUnmetMembers(removals: Removals, implementation: Implementation): Decision[] {
  const decisions: Decision[] = [];
  for (const [own, demanded] of sharedFields(removals, implementation)) {
    if (isRemoved(removals, own)) {
      const reason = 'an implementer lost this field';
      decisions.push({ item: demanded, rule: 'implementer-lost-member', reason, cause: own });
      continue;
    }
    const subtype = own.type?.interfaces.find((each) => each.interface === demanded.type);
    if (subtype && isRemoved(removals, subtype)) {
      const reason = `the type of ${own.coordinate} is no longer a subtype`;
      decisions.push({ item: demanded, rule: 'subtype-removed', reason, cause: subtype });
    }
    for (const argument of demanded.members) {
      const decision = compareArgument(removals, own, argument);
      if (decision) decisions.push(decision);
    }
  }
  return decisions;
}

/** Each field that the interface still demands, with the type's own. */
function sharedFields(
  removals: Removals,
  implementation: Implementation,
): [own: Member, demanded: Member][] {
  const pairs: [Member, Member][] = [];
  for (const demanded of implementation.interface.members) {
    const own = memberOf(implementation.type, demanded.name);
    if (own && !isRemoved(removals, demanded)) pairs.push([own, demanded]);
  }
  return pairs;
}

function compareArgument(
  removals: Removals,
  field: Member,
  demanded: Member,
): Decision | undefined {
  const own = memberOf(field, demanded.name);
  if (!own || isRemoved(removals, own) === isRemoved(removals, demanded)) return undefined;
  if (isRemoved(removals, own)) {
    const reason = 'an implementer lost this argument';
    return { item: demanded, rule: 'implementer-lost-member', reason, cause: own };
  }
  if (!isRequiredInput(own)) return undefined;
  const reason = `it lost an argument that ${field.coordinate} requires`;
  return { item: demanded.parent, rule: 'implementer-requires-argument', reason, cause: demanded };
}
