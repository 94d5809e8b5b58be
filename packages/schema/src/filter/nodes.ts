import type { Annotated } from '@sdlkit/core/internal';
import { Kind } from 'graphql';
import type {
  ConstDirectiveNode,
  ConstValueNode,
  DocumentNode,
  GraphQLSchema,
  NamedTypeNode,
  NameNode,
  OperationTypeDefinitionNode,
  StringValueNode,
  TypeNode,
} from 'graphql';
import { objectFieldsOf } from '../directives/elements.ts';
import type { ObjectField } from '../directives/elements.ts';
import { narrowAnnotations } from './annotations.ts';

/** A definition, extension, field, argument or enum value, by the parts that it may have. */
export interface SystemNode {
  readonly kind: Kind;
  readonly name?: NameNode;
  readonly description?: StringValueNode | undefined;
  readonly type?: TypeNode | undefined;
  readonly directives?: readonly ConstDirectiveNode[] | undefined;
  readonly interfaces?: readonly NamedTypeNode[] | undefined;
  readonly types?: readonly NamedTypeNode[] | undefined;
  readonly fields?: readonly SystemNode[] | undefined;
  readonly values?: readonly SystemNode[] | undefined;
  readonly arguments?: readonly SystemNode[] | undefined;
  readonly defaultValue?: ConstValueNode | undefined;
  readonly operationTypes?: readonly OperationTypeDefinitionNode[] | undefined;
}

/** The filtered document's definitions, by `keyOf`. */
export type Kept = ReadonlyMap<string, SystemNode>;

/** A field of the whole schema, and what the filter left of it. */
export interface KeptField extends ObjectField {
  readonly node: SystemNode;
}

/** The document must have its extensions merged. */
export function indexKept({ definitions }: DocumentNode): Kept {
  return new Map((definitions as readonly SystemNode[]).map((node) => [keyOf(node), node]));
}

/** `User`, `@key`, or '' for the schema. */
export function keyOf({ kind, name }: SystemNode): string {
  return (kind === Kind.DIRECTIVE_DEFINITION ? '@' : '') + (name?.value ?? '');
}

/** The nodes of the members that stay, by name. */
export function keptMembers(node: SystemNode | undefined): Map<string, SystemNode> {
  const members = node?.fields ?? node?.values ?? node?.arguments ?? [];
  return new Map(members.map((member) => [keyOf(member), member]));
}

export function keptFieldsOf(whole: GraphQLSchema, kept: Kept): KeptField[] {
  const members = new Map([...kept].map(([name, node]) => [name, keptMembers(node)]));
  return objectFieldsOf(whole).flatMap((each) => {
    const node = members.get(each.parent.name)?.get(each.field.name);
    return node ? { ...each, node } : [];
  });
}

export function namedTypeOf(type: TypeNode): string {
  return type.kind === Kind.NAMED_TYPE ? type.name.value : namedTypeOf(type.type);
}

/** Whether a list of types or of directive uses has this name. */
export function hasName(nodes: readonly { name: NameNode }[] | undefined, name: string): boolean {
  return nodes?.some((node) => node.name.value === name) ?? false;
}

/**
 * A config that says no more than its filtered node. Tools print `astNode`, so the old one would
 * bring back hidden members, and stripped directives must also leave the places that code reads.
 */
export function matchNode<T extends Annotated>(config: T, node: SystemNode | undefined): T {
  const stays = (name: string): boolean => hasName(node?.directives, name);
  const given = config.extensions?.directives;
  const directives = given ? narrowAnnotations(given, node?.directives ?? []) : undefined;
  const isSdl = config.astNode ?? config.extensionASTNodes?.[0];
  const onlyExtends = node?.kind === Kind.SCHEMA_EXTENSION;
  return {
    ...config,
    description: node?.description?.value,
    astNode: isSdl && !onlyExtends ? node : undefined,
    extensionASTNodes: isSdl && onlyExtends ? [node] : [],
    ...(directives !== undefined && { extensions: { ...config.extensions, directives } }),
    ...(!stays('deprecated') && { deprecationReason: undefined }),
    ...(!stays('specifiedBy') && { specifiedByURL: undefined }),
  };
}
