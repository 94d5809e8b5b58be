// What a valid schema needs around some of its elements. `operations` and slices keep that much.
import type { DirectiveNode } from 'graphql';
import { OperationType } from '../../syntax/kinds.ts';
import { compareNames } from '../../syntax/nodes.ts';
import { findInContext, findInFieldSet } from '../federation/field-sets.ts';
import { readLinks, spellingsOf } from '../federation/links.ts';
import { defaultOf, isComposite, isRequiredInput, memberOf } from '../graph.ts';
import type { Definition, Element, Implementation, Member } from '../graph.ts';
import { isRemoved, keptMembers, keptPossibleTypes } from '../removals.ts';
import type { Decision, Removals } from '../removals.ts';

export interface Wanted {
  readonly elements: Iterable<Element>;
  /** These come with all of their members. */
  readonly whole: Iterable<Element>;
  /** Whether an interface or a union brings all of its possible types. */
  readonly possibleTypes: boolean;
}

/** Decides to remove all but what is wanted, and what a valid schema needs around that. */
export function findUnneeded(
  removals: Removals,
  wanted: Wanted,
  why: Pick<Decision, 'rule' | 'reason'>,
): Decision[] {
  const needed = findNeeded(removals, wanted);
  return removals.graph.elements
    .filter((element) => !needed.has(element) && element.kind !== 'unknown')
    .filter(({ parent }) => parent === undefined || needed.has(parent))
    .map((item) => ({ item, ...why }));
}

function findNeeded(removals: Removals, wanted: Wanted): Set<Element> {
  const { graph } = removals;
  const needed = new Set<Element>();
  const pending: Element[] = [];
  const maybeEmpty: Definition[] = [];

  const add = (element: Element | undefined): void => {
    if (element === undefined || needed.has(element) || isRemoved(removals, element)) return;
    needed.add(element);
    pending.push(element);
  };
  const addWhole = (element: Element): void => {
    add(element);
    element.members.forEach(addWhole);
  };
  const addDirectives = (uses: readonly DirectiveNode[]): void => {
    for (const { name } of uses) add(graph.directives.get(name.value));
  };
  // A router cannot fetch an entity without its `@key`, or a field without what it `@requires`.
  const links = readLinks(graph.schemaDirectives);
  const fieldSetDirectives = ['key', 'requires']
    .flatMap((name) => spellingsOf(links, name))
    .filter((name) => !removals.stripped.has(name));
  const addFieldSets = (carrier: Element): void => {
    for (const use of carrier.directives) {
      if (!fieldSetDirectives.includes(use.name.value)) continue;
      const fields = findInFieldSet(graph, use, carrier);
      if (!fields.some((field) => isRemoved(removals, field))) fields.forEach(add);
    }
  };
  // No operation has a `@fromContext` argument. The router fills it in, from the fields that it selects.
  const fromContext = spellingsOf(links, 'fromContext').filter(
    (name) => !removals.stripped.has(name),
  );
  const addContext = (argument: Member): void => {
    const use = argument.directives.find(({ name }) => fromContext.includes(name.value));
    if (use === undefined || isRemoved(removals, argument)) return;
    add(argument);
    findInContext(graph, use, spellingsOf(links, 'context')).forEach(add);
  };
  const inherit = (implementation: Implementation, demanded: Member): void => {
    if (!needed.has(implementation.type) || isRemoved(removals, implementation)) return;
    const own = memberOf(implementation.type, demanded.name);
    add(own);
    for (const argument of demanded.members) {
      if (needed.has(argument)) add(memberOf(own, argument.name));
    }
  };
  const followMember = (member: Member): void => {
    add(member.parent);
    add(member.type);
    member.members.filter(isAlwaysSent).forEach(add);
    member.members.forEach(addContext);
    const field = member.kind === 'argument' ? member.parent : member;
    if (field.parent?.kind !== 'interface') return;
    for (const each of field.parent.implementations) inherit(each, field as Member);
  };
  const followDefinition = (type: Definition): void => {
    if (!isComposite(type)) return addWhole(type);
    maybeEmpty.push(type);
    if (wanted.possibleTypes) keptPossibleTypes(removals, type).forEach(add);
    for (const each of type.interfaces) {
      for (const field of each.interface.members) if (needed.has(field)) inherit(each, field);
    }
  };
  const followAll = (): void => {
    for (let element = pending.pop(); element; element = pending.pop()) {
      addDirectives(element.directives);
      addFieldSets(element);
      if (element.parent) followMember(element);
      else followDefinition(element);
    }
  };

  add(graph.roots.get(OperationType.QUERY));
  addDirectives(graph.schemaDirectives);
  for (const element of wanted.elements) add(element);
  for (const element of wanted.whole) addWhole(element);
  followAll();
  // A type needs a member to be valid.
  while (maybeEmpty.length > 0) {
    for (const type of maybeEmpty.splice(0).sort(interfacesFirst)) {
      if ([...type.members, ...type.unionMembers].some((each) => needed.has(each))) continue;
      type.unionMembers.forEach(add);
      add(smallestField(removals, needed, type));
      followAll();
    }
  }
  return needed;
}

/** A default reaches the resolver, so it is part of the result. */
function isAlwaysSent(argument: Member): boolean {
  return isRequiredInput(argument) || defaultOf(argument) !== undefined;
}

/** The field that an interface gets goes to its types too, and then they need no other. */
function interfacesFirst(a: Definition, b: Definition): number {
  return (
    Number(a.kind === 'type') - Number(b.kind === 'type') ||
    a.interfaces.length - b.interfaces.length ||
    compareNames(a.name, b.name)
  );
}

/** The field that brings the least along. Among equals, `id`, which caches look for. */
function smallestField(
  removals: Removals,
  needed: ReadonlySet<Element>,
  type: Definition,
): Member | undefined {
  const weightOf = (other: Definition | undefined): number => {
    if (other === undefined || other.kind === 'unknown' || needed.has(other)) return 0;
    return other.kind === 'scalar' ? 1 : isComposite(other) ? 100 : 10;
  };
  const costOf = (field: Member): number =>
    field.members
      .filter(isAlwaysSent)
      .reduce(
        (sum, argument) => sum + 1 + weightOf(argument.type),
        weightOf(field.type) + field.directives.length,
      );
  return keptMembers(removals, type)
    .map((field) => ({ field, cost: costOf(field) - (field.name === 'id' ? 0.5 : 0) }))
    .sort((a, b) => a.cost - b.cost || compareNames(a.field.name, b.field.name))[0]?.field;
}
