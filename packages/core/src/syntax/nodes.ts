import type {
  ArgumentNode,
  ASTNode,
  DefinitionNode,
  DirectiveDefinitionNode,
  DirectiveNode,
  EnumValueDefinitionNode,
  ExecutableDefinitionNode,
  FieldDefinitionNode,
  FragmentSpreadNode,
  InputValueDefinitionNode,
  NamedTypeNode,
  NameNode,
  OperationTypeDefinitionNode,
  StringValueNode,
  TypeNode,
  ValueNode,
} from 'graphql';
import { Kind } from './kinds.ts';

export type MemberNode = FieldDefinitionNode | InputValueDefinitionNode | EnumValueDefinitionNode;

/**
 * Any type-system definition or extension, seen through the parts that it may have. Most steps
 * treat all fifteen kinds alike. Every list is optional: graphql 17 leaves empty ones undefined.
 */
export interface SystemNode {
  readonly kind: Kind;
  readonly name?: NameNode;
  readonly description?: StringValueNode | undefined;
  readonly interfaces?: readonly NamedTypeNode[] | undefined;
  readonly directives?: readonly DirectiveNode[] | undefined;
  readonly fields?: readonly (FieldDefinitionNode | InputValueDefinitionNode)[] | undefined;
  readonly values?: readonly EnumValueDefinitionNode[] | undefined;
  readonly types?: readonly NamedTypeNode[] | undefined;
  readonly arguments?: readonly InputValueDefinitionNode[] | undefined;
  readonly locations?: readonly NameNode[];
  readonly operationTypes?: readonly OperationTypeDefinitionNode[] | undefined;
}

export type SystemDefinition = Exclude<DefinitionNode, ExecutableDefinitionNode> & SystemNode;

/** The lists that an extension can add to. */
export const EXTENDED_LISTS = [
  'interfaces',
  'directives',
  'fields',
  'values',
  'types',
  'operationTypes',
] as const;

/** In the order of the canonical form. */
export const KEYWORDS = [
  'schema',
  'directive',
  'scalar',
  'enum',
  'interface',
  'type',
  'union',
  'input',
] as const;
export type Keyword = (typeof KEYWORDS)[number];

const KINDS: Record<Keyword, readonly [definition: string, extension: string]> = {
  schema: ['SchemaDefinition', 'SchemaExtension'],
  directive: ['DirectiveDefinition', 'DirectiveExtension'],
  scalar: ['ScalarTypeDefinition', 'ScalarTypeExtension'],
  enum: ['EnumTypeDefinition', 'EnumTypeExtension'],
  interface: ['InterfaceTypeDefinition', 'InterfaceTypeExtension'],
  type: ['ObjectTypeDefinition', 'ObjectTypeExtension'],
  union: ['UnionTypeDefinition', 'UnionTypeExtension'],
  input: ['InputObjectTypeDefinition', 'InputObjectTypeExtension'],
};
const KEYWORD_OF = new Map(KEYWORDS.flatMap((word) => KINDS[word].map((kind) => [kind, word])));
const EXTENSION_KINDS = new Set(KEYWORDS.map((word) => KINDS[word][1]));

export const NONE: readonly never[] = [];

export function keywordOf(node: SystemNode): Keyword {
  return KEYWORD_OF.get(node.kind) as Keyword;
}

export function kindOf(keyword: Keyword, isExtension: boolean): Kind {
  return KINDS[keyword][isExtension ? 1 : 0] as Kind;
}

export function isExtension(node: SystemNode): boolean {
  return EXTENSION_KINDS.has(node.kind);
}

/** An extension that adds nothing is a syntax error, so it must not be printed. */
export function isEmptyExtension(node: SystemNode): boolean {
  return isExtension(node) && EXTENDED_LISTS.every((key) => !node[key]?.length);
}

export function asDefinition(node: SystemNode): SystemDefinition {
  return { ...node, kind: KINDS[keywordOf(node)][0] } as SystemDefinition;
}

export function asExtension(node: SystemNode): SystemDefinition {
  return { ...node, description: undefined, kind: KINDS[keywordOf(node)][1] } as SystemDefinition;
}

export function isExecutable(node: DefinitionNode): node is ExecutableDefinitionNode {
  return node.kind === Kind.OPERATION_DEFINITION || node.kind === Kind.FRAGMENT_DEFINITION;
}

export function isSystem(node: DefinitionNode): node is SystemDefinition {
  return !isExecutable(node);
}

/** What a definition and its extensions have in common: `User`, `@key`, or '' for the schema. */
export function identityOf(node: SystemNode): string {
  if (node.name === undefined) return '';
  return keywordOf(node) === 'directive' ? `@${node.name.value}` : node.name.value;
}

/** A type's fields or values, or the arguments of a field or directive. */
export function membersOf(node: SystemNode): readonly MemberNode[] {
  return node.fields ?? node.values ?? node.arguments ?? NONE;
}

/** What two items of one list may not share. */
export function itemName(node: ASTNode): string {
  const { name } = node as SystemNode;
  if (name) return name.value;
  return node.kind === Kind.OPERATION_TYPE_DEFINITION ? node.operation : (node as NameNode).value;
}

export function membersKey(node: SystemNode): 'fields' | 'values' | 'arguments' {
  return node.fields ? 'fields' : node.values ? 'values' : 'arguments';
}

/** The types of graphql 16 do not know that a spread can have arguments. */
export function fragmentArgumentsOf(node: FragmentSpreadNode): readonly ArgumentNode[] | undefined {
  return (node as { arguments?: readonly ArgumentNode[] }).arguments;
}

export function namedTypeOf(type: TypeNode): NamedTypeNode {
  while (type.kind !== Kind.NAMED_TYPE) type = type.type;
  return type;
}

export function isRequired(node: InputValueDefinitionNode): boolean {
  return node.type.kind === Kind.NON_NULL_TYPE && node.defaultValue === undefined;
}

export function isRepeatable(node: SystemNode): boolean {
  return (node as DirectiveDefinitionNode).repeatable === true;
}

export function findDirective(
  directives: readonly DirectiveNode[] | undefined,
  name: string,
): DirectiveNode | undefined {
  return directives?.find((directive) => directive.name.value === name);
}

export function argumentOf(
  directive: DirectiveNode | undefined,
  name: string,
): ValueNode | undefined {
  return directive?.arguments?.find((argument) => argument.name.value === name)?.value;
}

export function stringOf(value: ValueNode | undefined): string | undefined {
  return value?.kind === Kind.STRING ? value.value : undefined;
}

export function nameNode(value: string): NameNode {
  return { kind: Kind.NAME, value };
}

/** Calls `visit` with each child, and with the key of its list if it stands in one. */
export function forEachChild(node: ASTNode, visit: (child: ASTNode, list?: string) => void): void {
  for (const key in node) {
    const value: unknown = node[key as keyof ASTNode];
    if (typeof value !== 'object' || value === null || key === 'loc') continue;
    if (Array.isArray(value)) for (const child of value) visit(child, key);
    else visit(value as ASTNode);
  }
}

/** Compares by code unit, so that no locale changes the output. */
export function compareNames(a: string, b: string): number {
  return a === b ? 0 : a < b ? -1 : 1;
}
