import type { InputValueDefinitionNode, NamedTypeNode, OperationTypeNode } from 'graphql';
import { rootTypeNames } from '../merge/definitions.ts';
import type { Definitions } from '../merge/definitions.ts';
import { keywordOf, membersOf, namedTypeOf, NONE } from '../syntax/nodes.ts';
import type { MemberNode, SystemNode } from '../syntax/nodes.ts';
import { append, defaultOf, forEachNamed } from './graph.ts';
import type { Default, Definition, Element, Graph, Implementation, Member } from './graph.ts';
import { EnumValue, TypedMember } from './members.ts';

export function buildGraph(nodes: Definitions): Graph {
  const definitions = new Map<string, Definition>();
  const directives = new Map<string, Definition>();
  const elements: Element[] = [];
  const carriers = new Map<string, Element[]>();
  const withDefault: Member[] = [];
  let size = 0;

  for (const identity of [...nodes.keys()].sort()) {
    const node = nodes.get(identity) as SystemNode;
    const kind = keywordOf(node);
    if (kind === 'schema') continue;
    const definition = createDefinition(size++, identity, kind, node);
    definitions.set(identity, definition);
    if (kind === 'directive') directives.set(definition.name, definition);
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
    if (element.directives.length === 0) return;
    for (const { name } of element.directives) append(carriers, name.value, element);
  };
  const addMembers = (parent: Element, kind: Member['kind'], list: readonly MemberNode[]): void => {
    if (list.length === 0) return;
    (parent as { members: readonly Member[] }).members = list.map((node) => {
      if (kind === 'enumValue') {
        const value = new EnumValue(size++, parent, node);
        add(value);
        return value;
      }
      const input = node as InputValueDefinitionNode;
      const type = typeOf(namedTypeOf(input.type));
      const member = new TypedMember(size++, kind, parent, node, type);
      type.references = plus(type.references, member);
      add(member);
      if (kind === 'field') {
        const inputs = (node as SystemNode).arguments;
        if (inputs?.length) addMembers(member, 'argument', inputs);
      } else if (input.defaultValue) withDefault.push(member);
      return member;
    });
  };

  // The loop also meets the unknown types that it adds.
  for (const type of definitions.values()) {
    add(type);
    addMembers(type, MEMBER_KINDS[type.kind] ?? 'field', membersOf(type.node));
    for (const node of type.node.interfaces ?? NONE) {
      const implementation: Implementation = {
        kind: 'implementation',
        id: size++,
        coordinate: `${type.name} implements ${node.name.value}`,
        node,
        type,
        interface: typeOf(node),
      };
      const { interface: implemented } = implementation;
      type.interfaces = plus(type.interfaces, implementation);
      implemented.implementations = plus(implemented.implementations, implementation);
    }
    for (const node of type.node.types ?? NONE) {
      const member = typeOf(node);
      type.unionMembers = plus(type.unionMembers, member);
      member.unions = plus(member.unions, type);
    }
  }

  const roots = new Map<OperationTypeNode, Definition>();
  for (const [operation, name] of rootTypeNames(nodes)) {
    const root = definitions.get(name);
    if (root) roots.set(operation, root);
  }
  return {
    definitions,
    directives,
    elements,
    roots,
    schemaDirectives: nodes.get('')?.directives ?? NONE,
    carriers,
    size: size + withDefault.length,
    ...indexDefaults(withDefault, size),
  };
}

/** Most lists of a type stay empty or short, so each gets an array only with its first item. */
function plus<T>(list: readonly T[], item: T): readonly T[] {
  if (list.length === 0) return [item];
  (list as T[]).push(item);
  return list;
}

function indexDefaults(
  owners: readonly Member[],
  firstId: number,
): Pick<Graph, 'defaults' | 'defaultsNaming'> {
  const defaults = new Map<Member, Default>();
  const defaultsNaming = new Map<Element, Default[]>();
  for (const [index, owner] of owners.entries()) {
    const node = defaultOf(owner) as Default['node'];
    const coordinate = `default of ${owner.coordinate}`;
    const entry: Default = { kind: 'default', id: firstId + index, coordinate, node, owner };
    forEachNamed(node, owner.type, (named) => {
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
    members: NONE,
    membersByName: undefined,
    references: NONE,
    interfaces: NONE,
    implementations: NONE,
    unionMembers: NONE,
    unions: NONE,
  };
}

const MEMBER_KINDS: Partial<Record<Definition['kind'], Member['kind']>> = {
  directive: 'argument',
  input: 'inputField',
  enum: 'enumValue',
};
