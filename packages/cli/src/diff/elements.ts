import { groupBy } from '@sdlkit/core/internal';
import { isExecutableDefinitionNode, Kind, OperationTypeNode, specifiedScalarTypes } from 'graphql';
import type {
  ConstDirectiveNode,
  ConstValueNode,
  DefinitionNode,
  NamedTypeNode,
  NameNode,
  OperationTypeDefinitionNode,
  StringValueNode,
  TypeNode,
} from 'graphql';

/** Any definition, extension, field, argument or enum value, by the parts that it may have. */
interface Node {
  readonly kind: string;
  readonly name?: NameNode;
  readonly description?: StringValueNode;
  readonly directives?: readonly ConstDirectiveNode[];
  readonly type?: TypeNode;
  readonly defaultValue?: ConstValueNode;
  readonly interfaces?: readonly NamedTypeNode[];
  readonly types?: readonly NamedTypeNode[];
  readonly fields?: readonly Node[];
  readonly values?: readonly Node[];
  readonly arguments?: readonly Node[];
  readonly locations?: readonly NameNode[];
  readonly repeatable?: boolean;
  readonly operationTypes?: readonly OperationTypeDefinitionNode[];
}

const KINDS = {
  Schema: 'schema',
  Directive: 'directive',
  ScalarType: 'scalar',
  ObjectType: 'type',
  InterfaceType: 'interface',
  UnionType: 'union',
  EnumType: 'enum',
  InputObjectType: 'input',
  Field: 'field',
  EnumValue: 'enum value',
} as const;

export type ElementKind = (typeof KINDS)[keyof typeof KINDS] | 'argument' | 'input field';

/** A type, directive, field, argument or enum value, or the schema itself. */
export interface Element {
  readonly coordinate: string;
  readonly kind: ElementKind;
  readonly node: Node;
  readonly parent: Element | undefined;
  /** Its fields, values or arguments, by name. */
  readonly members: ReadonlyMap<string, Element>;
}

export interface SchemaIndex {
  /** Types and directives, by coordinate. Built-in ones are left out. */
  readonly definitions: ReadonlyMap<string, Element>;
  readonly schema: Element;
  /** The name of each root type. */
  readonly roots: ReadonlyMap<OperationTypeNode, string>;
  /** The types and directives that something refers to, defined or not. */
  readonly referenced: ReadonlySet<string>;
}

export const BUILT_IN_SCALARS: readonly string[] = specifiedScalarTypes.map(({ name }) => name);

/** Introspection lists these, SDL need not, and they differ between versions of graphql. */
const BUILT_IN = new Set([
  ...BUILT_IN_SCALARS,
  ...['include', 'skip', 'deprecated', 'specifiedBy', 'oneOf'].map((name) => `@${name}`),
]);

const LISTS = ['directives', 'interfaces', 'types', 'fields', 'values', 'operationTypes'] as const;

/** The elements of a schema, which may be partial. */
export function indexSchema(nodes: readonly DefinitionNode[]): SchemaIndex {
  const referenced = new Set<string>();
  const elementOf = (node: Node, parent?: Element): Element => {
    const members = new Map<string, Element>();
    const kind = kindOf(node, parent);
    const element = { coordinate: coordinateOf(node, kind, parent), kind, node, parent, members };
    if (node.type) referenced.add(namedTypeOf(node.type));
    for (const { name } of node.interfaces ?? node.types ?? []) referenced.add(name.value);
    for (const { name } of node.directives ?? []) referenced.add(`@${name.value}`);
    for (const member of node.fields ?? node.values ?? node.arguments ?? []) {
      members.set(member.name?.value ?? '', elementOf(member, element));
    }
    return element;
  };

  const definitions = new Map<string, Element>();
  let schema = elementOf({ kind: Kind.SCHEMA_EXTENSION });
  for (const node of joinParts(
    nodes.filter((each) => !isExecutableDefinitionNode(each)) as Node[],
  )) {
    const element = elementOf(node);
    if (element.kind === 'schema') schema = element;
    else if (!BUILT_IN.has(element.coordinate) && !element.coordinate.startsWith('__')) {
      definitions.set(element.coordinate, element);
    }
  }
  return { definitions, schema, roots: rootsOf(schema.node, definitions), referenced };
}

export function namedTypeOf(type: TypeNode): string {
  return type.kind === Kind.NAMED_TYPE ? type.name.value : namedTypeOf(type.type);
}

/** One node for each name, with all that its definition and its extensions have. */
function joinParts(nodes: readonly Node[]): Node[] {
  const groups = groupBy(nodes, (node) => coordinateOf(node, kindOf(node, undefined), undefined));
  return [...groups.values()].map((parts) => {
    const base = parts.find(({ kind }) => kind.endsWith('Definition')) ?? (parts[0] as Node);
    if (parts.length === 1) return base;
    const lists = LISTS.filter((key) => parts.some((part) => part[key])).map((key) => [
      key,
      parts.flatMap((part): readonly unknown[] => part[key] ?? []),
    ]);
    return { ...base, ...Object.fromEntries(lists) };
  });
}

function kindOf({ kind }: Node, parent: Element | undefined): ElementKind {
  if (kind === Kind.INPUT_VALUE_DEFINITION) {
    return parent?.kind === 'input' ? 'input field' : 'argument';
  }
  return KINDS[kind.replace(/Definition$|Extension$/, '') as keyof typeof KINDS];
}

function coordinateOf({ name }: Node, kind: ElementKind, parent: Element | undefined): string {
  if (name === undefined) return 'schema';
  if (kind === 'directive') return `@${name.value}`;
  if (parent === undefined) return name.value;
  return parent.coordinate + (kind === 'argument' ? `(${name.value}:)` : `.${name.value}`);
}

/** Without `schema { }`, the root types are those with the usual names. */
function rootsOf(schema: Node, types: SchemaIndex['definitions']): SchemaIndex['roots'] {
  const roots = new Map<OperationTypeNode, string>();
  if (schema.kind === Kind.SCHEMA_EXTENSION) {
    for (const operation of Object.values(OperationTypeNode)) {
      const name = operation.replace(/^./, (letter) => letter.toUpperCase());
      if (types.get(name)?.kind === 'type') roots.set(operation, name);
    }
  }
  for (const { operation, type } of schema.operationTypes ?? []) {
    roots.set(operation, type.name.value);
  }
  return roots;
}
