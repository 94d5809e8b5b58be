import { Kind } from 'graphql';
import type {
  DirectiveNode,
  DocumentNode,
  InputValueDefinitionNode,
  NamedTypeNode,
  OperationTypeNode,
  ValueNode,
} from 'graphql';
import { indexDefinitions, rootTypeNames } from '../ast/definitions.ts';
import {
  compareNames,
  isExtension,
  isRequired,
  keywordOf,
  membersOf,
  namedTypeOf,
  NONE,
} from '../ast/nodes.ts';
import type { Keyword, MemberNode, SystemNode } from '../ast/nodes.ts';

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

const NO_MEMBERS: ReadonlyMap<string, Member> = new Map();

export function buildGraph(document: DocumentNode): Graph {
  const nodes = indexDefinitions(document);
  const definitions = new Map<string, Definition>();
  const elements: Element[] = [];
  const carriers = new Map<string, Element[]>();
  let size = 0;

  for (const identity of [...nodes.keys()].sort(compareNames)) {
    const node = nodes.get(identity) as SystemNode;
    const kind = keywordOf(node);
    if (kind !== 'schema')
      definitions.set(identity, createDefinition(size++, identity, kind, node));
  }
  const typeOf = (reference: NamedTypeNode): Definition => {
    let type = definitions.get(reference.name.value);
    if (type === undefined) {
      type = createDefinition(size++, reference.name.value, 'unknown', reference);
      definitions.set(type.name, type);
    }
    return type;
  };
  const add = (element: Element): void => {
    elements.push(element);
    for (const { name } of element.directives) append(carriers, name.value, element);
    if (element.members === NO_MEMBERS) return;
    for (const node of membersOf(element.node)) {
      const member = createMember(
        size++,
        element,
        node,
        element.kind === 'enum'
          ? undefined
          : typeOf(namedTypeOf((node as InputValueDefinitionNode).type)),
      );
      (element.members as Map<string, Member>).set(member.name, member);
      member.type?.users.push(member);
      add(member);
    }
  };

  // The loop also meets the unknown types that it adds.
  for (const type of definitions.values()) {
    add(type);
    for (const reference of type.node.interfaces ?? NONE) {
      const coordinate = `${type.name} implements ${reference.name.value}`;
      const link: Implementation = {
        kind: 'implementation',
        id: size++,
        coordinate,
        type,
        interface: typeOf(reference),
      };
      type.implementations.push(link);
      link.interface.implementers.push(link);
    }
    for (const member of (type.node.types ?? NONE).map(typeOf)) {
      type.unionMembers.push(member);
      member.unions.push(type);
    }
  }

  const roots = new Map<OperationTypeNode, Definition>();
  for (const [operation, name] of rootTypeNames(nodes)) {
    const root = definitions.get(name);
    if (root) roots.set(operation, root);
  }
  const schema = nodes.get('');
  const schemaDirectives = schema?.directives ?? NONE;
  const defaults = indexDefaults(elements, () => size++);
  return {
    size,
    definitions,
    elements,
    roots,
    schema,
    schemaDirectives,
    carriers,
    ...defaults,
  };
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

function indexDefaults(
  elements: readonly Element[],
  nextId: () => number,
): Pick<Graph, 'defaults' | 'defaultsNaming'> {
  const defaults = new Map<Member, Default>();
  const defaultsNaming = new Map<Element, Default[]>();
  for (const owner of elements) {
    const value = (owner.kind === 'argument' || owner.kind === 'inputField') && defaultOf(owner);
    if (!owner.parent || !value) continue;
    const entry: Default = {
      kind: 'default',
      id: nextId(),
      coordinate: `default of ${owner.coordinate}`,
      owner,
    };
    forEachNamed(value, owner.type, (named) => {
      defaults.set(owner, entry);
      append(defaultsNaming, named, entry);
    });
  }
  return { defaults, defaultsNaming };
}

function createDefinition(
  id: number,
  coordinate: string,
  kind: Definition['kind'],
  node: SystemNode,
): Definition {
  return {
    kind,
    id,
    coordinate,
    name: node.name?.value ?? '',
    node,
    directives: node.directives ?? NONE,
    parent: undefined,
    members: membersOf(node).length > 0 ? new Map() : NO_MEMBERS,
    users: [],
    implementations: [],
    implementers: [],
    unionMembers: [],
    unions: [],
  };
}

function createMember(
  id: number,
  parent: Element,
  node: MemberNode,
  type: Definition | undefined,
): Member {
  const name = node.name.value;
  const isArgument = parent.kind === 'field' || parent.kind === 'directive';
  return {
    kind: isArgument
      ? 'argument'
      : parent.kind === 'input'
        ? 'inputField'
        : parent.kind === 'enum'
          ? 'enumValue'
          : 'field',
    id,
    coordinate: isArgument ? `${parent.coordinate}(${name}:)` : `${parent.coordinate}.${name}`,
    name,
    node,
    directives: node.directives ?? NONE,
    parent,
    members: (node as SystemNode).arguments?.length ? new Map() : NO_MEMBERS,
    type,
  };
}

function append<K, V>(map: Map<K, V[]>, key: K, value: V): void {
  const values = map.get(key);
  if (values) values.push(value);
  else map.set(key, [value]);
}
