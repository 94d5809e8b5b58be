import type {
  DocumentNode,
  InputValueDefinitionNode,
  NamedTypeNode,
  OperationTypeNode,
} from 'graphql';
import { indexDefinitions, rootTypeNames } from '../merge/definitions.ts';
import { compareNames, keywordOf, membersOf, namedTypeOf, NONE } from '../syntax/nodes.ts';
import type { MemberNode, SystemNode } from '../syntax/nodes.ts';
import { defaultOf, forEachNamed } from './graph.ts';
import type { Default, Definition, Element, Graph, Implementation, Member } from './graph.ts';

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
    if (kind !== 'schema') {
      definitions.set(identity, createDefinition(size++, identity, kind, node));
    }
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
      const member = new GraphMember(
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

function indexDefaults(
  elements: readonly Element[],
  nextId: () => number,
): Pick<Graph, 'defaults' | 'defaultsNaming'> {
  const defaults = new Map<Member, Default>();
  const defaultsNaming = new Map<Element, Default[]>();
  for (const owner of elements) {
    if (owner.kind !== 'argument' && owner.kind !== 'inputField') continue;
    const value = defaultOf(owner);
    if (value === undefined) continue;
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

const MEMBER_KINDS: Partial<Record<Element['kind'], Member['kind']>> = {
  field: 'argument',
  directive: 'argument',
  input: 'inputField',
  enum: 'enumValue',
};

/** A class, so that a coordinate is spelled out only for the few members that are asked for one. */
class GraphMember implements Member {
  readonly kind: Member['kind'];
  readonly id: number;
  readonly name: string;
  readonly node: MemberNode;
  readonly directives: Member['directives'];
  readonly parent: Element;
  readonly members: Member['members'];
  readonly type: Definition | undefined;

  constructor(id: number, parent: Element, node: MemberNode, type: Definition | undefined) {
    this.kind = MEMBER_KINDS[parent.kind] ?? 'field';
    this.id = id;
    this.name = node.name.value;
    this.node = node;
    this.directives = node.directives?.length ? node.directives : NONE;
    this.parent = parent;
    this.members =
      this.kind === 'field' && (node as SystemNode).arguments?.length ? new Map() : NO_MEMBERS;
    this.type = type;
  }

  get coordinate(): string {
    const { kind, parent, name } = this;
    return kind === 'argument' ? `${parent.coordinate}(${name}:)` : `${parent.coordinate}.${name}`;
  }
}

function append<K, V>(map: Map<K, V[]>, key: K, value: V): void {
  const values = map.get(key);
  if (values) values.push(value);
  else map.set(key, [value]);
}
