import type {
  DirectiveNode,
  InputValueDefinitionNode,
  NamedTypeNode,
  ObjectFieldNode,
  OperationTypeNode,
  ValueNode,
} from 'graphql';
import { Kind } from '../syntax/kinds.ts';
import { isExtension, isRequired } from '../syntax/nodes.ts';
import type { Keyword, MemberNode, SystemNode } from '../syntax/nodes.ts';

interface Item {
  /** A number from 0 up, so that facts about the graph's items can lie in arrays, not maps. */
  readonly id: number;
  readonly coordinate: string;
}

interface NamedItem extends Item {
  readonly name: string;
  readonly directives: readonly DirectiveNode[];
  /** A type's fields or values, or the arguments of a field or directive. */
  readonly members: readonly Member[];
  /** Made by `memberOf`. In a WeakMap it would keep a dead graph alive until a full collection. */
  membersByName?: ReadonlyMap<string, Member> | undefined;
}

/** A type or a directive, with its extensions merged in. */
export interface Definition extends NamedItem {
  /** `unknown` stands for a built-in scalar, or a type that is used and not defined. */
  readonly kind: Exclude<Keyword, 'schema'> | 'unknown';
  readonly node: SystemNode;
  readonly parent: undefined;
  /** The fields, input fields and arguments that have this type. */
  references: readonly Member[];
  /** The interfaces that this type implements. */
  interfaces: readonly Implementation[];
  /** The types that implement this interface. */
  implementations: readonly Implementation[];
  unionMembers: readonly Definition[];
  /** The unions that have this type as a member. */
  unions: readonly Definition[];
}

export interface Member extends NamedItem {
  readonly kind: 'field' | 'inputField' | 'enumValue' | 'argument';
  readonly node: MemberNode;
  readonly parent: Element;
  /** Undefined for an enum value. */
  readonly type: Definition | undefined;
}

export type Element = Definition | Member;

/** `type Boat implements Vessel`, which can go while both types stay. */
export interface Implementation extends Item {
  readonly kind: 'implementation';
  readonly node: NamedTypeNode;
  readonly type: Definition;
  readonly interface: Definition;
}

/** A default that names enum values or input fields, which can go while its owner stays. */
export interface Default extends Item {
  readonly kind: 'default';
  readonly node: ValueNode;
  readonly owner: Member;
}

export type Removable = Element | Implementation | Default;

/** A schema as elements that know who refers to them. Nothing changes it once it is built. */
export interface Graph {
  /** How many ids there are. */
  readonly size: number;
  /** By `Type` or `@directive`, in code-unit order, so that the source's order decides nothing. */
  readonly definitions: ReadonlyMap<string, Definition>;
  /** The directive definitions again, by their names without `@`. */
  readonly directives: ReadonlyMap<string, Definition>;
  /** Every element, each after its parent. */
  readonly elements: readonly Element[];
  readonly roots: ReadonlyMap<OperationTypeNode, Definition>;
  readonly schemaDirectives: readonly DirectiveNode[];
  /** The elements that carry each directive, by its name. */
  readonly carriers: ReadonlyMap<string, readonly Element[]>;
  readonly defaults: ReadonlyMap<Member, Default>;
  /** The defaults that name each enum value or input field. */
  readonly defaultsNaming: ReadonlyMap<Element, readonly Default[]>;
}

/** Up to this many members, a search is faster than building a map. */
const MAX_SEARCHED = 16;

export function memberOf(owner: Element | undefined, name: string): Member | undefined {
  if (owner === undefined) return undefined;
  const { members } = owner;
  if (members.length <= MAX_SEARCHED) {
    for (const member of members) if (member.name === name) return member;
    return undefined;
  }
  if (owner.membersByName === undefined) {
    const byName = new Map<string, Member>();
    for (const member of members) byName.set(member.name, member);
    owner.membersByName = byName;
  }
  return owner.membersByName.get(name);
}

export function definitionOf(element: Element): Definition {
  return element.parent === undefined ? element : definitionOf(element.parent);
}

/** The definition in whose text an item stands. */
export function ownerOf(item: Removable): Definition {
  if (item.kind === 'implementation') return item.type;
  return definitionOf(item.kind === 'default' ? item.owner : item);
}

/** False for a type that the input only extends or uses: the rest of it is somewhere else. */
export function isComplete(type: Definition): boolean {
  return type.kind !== 'unknown' && !isExtension(type.node);
}

export function isComposite(type: Definition | undefined): boolean {
  return type?.kind === 'type' || type?.kind === 'interface' || type?.kind === 'union';
}

export function isRequiredInput(member: Member): boolean {
  return member.node.kind === Kind.INPUT_VALUE_DEFINITION && isRequired(member.node);
}

export function defaultOf(member: Member): ValueNode | undefined {
  return (member.node as InputValueDefinitionNode).defaultValue;
}

/** Visits the enum values and input fields that a value of this type names. */
export function forEachNamed(
  value: ValueNode,
  type: Definition | undefined,
  visit: (member: Member, node: ValueNode | ObjectFieldNode) => void,
): void {
  if (value.kind === Kind.LIST) {
    for (const item of value.values) forEachNamed(item, type, visit);
  } else if (value.kind === Kind.OBJECT) {
    for (const field of value.fields) {
      const member = memberOf(type, field.name.value);
      if (member) visit(member, field);
      forEachNamed(field.value, member?.type, visit);
    }
  } else if (value.kind === Kind.ENUM || (value.kind === Kind.STRING && type?.kind === 'enum')) {
    // Some servers write an enum value in quotes: `plan: Plan = "FREE"`. It names the value too.
    const member = memberOf(type, value.value);
    if (member) visit(member, value);
  }
}

/** Adds a value to the list that a map holds under a key. */
export function append<K, V>(map: Map<K, V[]>, key: K, value: V): void {
  const values = map.get(key);
  if (values) values.push(value);
  else map.set(key, [value]);
}
