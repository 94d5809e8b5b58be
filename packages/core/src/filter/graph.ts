import { Kind } from 'graphql';
import type {
  DirectiveNode,
  InputValueDefinitionNode,
  OperationTypeNode,
  ValueNode,
} from 'graphql';
import { isExtension, isRequired } from '../syntax/nodes.ts';
import type { Keyword, MemberNode, SystemNode } from '../syntax/nodes.ts';

/** A number from 0 up, so that facts about the graph's items can lie in arrays, not maps. */
interface Numbered {
  readonly id: number;
}

interface Common extends Numbered {
  readonly directives: readonly DirectiveNode[];
  readonly coordinate: string;
  readonly name: string;
  readonly members: ReadonlyMap<string, Member>;
}

/** A type or a directive, with its extensions merged in. */
export interface Definition extends Common {
  /** `unknown` stands for a built-in scalar, or a type that is used and not defined. */
  readonly kind: Exclude<Keyword, 'schema'> | 'unknown';
  readonly node: SystemNode;
  readonly parent: undefined;
  /** The fields, input fields and arguments of this type. */
  readonly users: Member[];
  readonly implementations: Implementation[];
  readonly implementers: Implementation[];
  readonly unionMembers: Definition[];
  readonly unions: Definition[];
}

export interface Member extends Common {
  readonly kind: 'field' | 'inputField' | 'enumValue' | 'argument';
  readonly node: MemberNode;
  readonly parent: Element;
  /** Undefined for an enum value. */
  readonly type: Definition | undefined;
}

export type Element = Definition | Member;

/** `type Boat implements Vessel`, which can go while both types stay. */
export interface Implementation extends Numbered {
  readonly kind: 'implementation';
  readonly coordinate: string;
  readonly type: Definition;
  readonly interface: Definition;
}

/** A default that names enum values or input fields, which can go while its owner stays. */
export interface Default extends Numbered {
  readonly kind: 'default';
  readonly coordinate: string;
  readonly owner: Member;
}

export type Removable = Element | Implementation | Default;

/** A schema as elements that know who refers to them. Nothing changes it once it is built. */
export interface Graph {
  /** How many ids there are. */
  readonly size: number;
  /** By `Type` or `@directive`, in code-unit order, so that the source's order decides nothing. */
  readonly definitions: ReadonlyMap<string, Definition>;
  /** Every element, each after its parent. */
  readonly elements: readonly Element[];
  readonly roots: ReadonlyMap<OperationTypeNode, Definition>;
  readonly schema: SystemNode | undefined;
  readonly schemaDirectives: readonly DirectiveNode[];
  /** The elements that carry each directive, by its name. */
  readonly carriers: ReadonlyMap<string, readonly Element[]>;
  readonly defaults: ReadonlyMap<Member, Default>;
  readonly defaultsNaming: ReadonlyMap<Element, readonly Default[]>;
}

export function definitionOf(element: Element): Definition {
  return element.parent === undefined ? element : definitionOf(element.parent);
}

/** False for a type that the input only extends or uses: the rest of it is somewhere else. */
export function isComplete(type: Definition): boolean {
  return type.kind !== 'unknown' && !isExtension(type.node);
}

export function isComposite(type: Definition): boolean {
  return type.kind === 'type' || type.kind === 'interface' || type.kind === 'union';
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
  visit: (member: Member, node: ValueNode) => void,
): void {
  if (value.kind === Kind.LIST) {
    for (const item of value.values) forEachNamed(item, type, visit);
  } else if (value.kind === Kind.ENUM) {
    const member = type?.members.get(value.value);
    if (member) visit(member, value);
  } else if (value.kind === Kind.OBJECT) {
    for (const field of value.fields) {
      const member = type?.members.get(field.name.value);
      if (member) visit(member, field.value);
      forEachNamed(field.value, member?.type, visit);
    }
  }
}
