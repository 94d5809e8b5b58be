import { Kind, visit } from 'graphql';
import type { DefinitionNode, DocumentNode } from 'graphql';
import {
  asDefinition,
  identityOf,
  isEmptyExtension,
  isExecutable,
  isExtension,
  keywordOf,
  membersKey,
} from '../syntax/nodes.ts';
import type { MemberNode, SystemDefinition, SystemNode } from '../syntax/nodes.ts';
import type { Cut } from './cut.ts';
import type { Element } from './graph.ts';

/**
 * The document without what was cut. It goes by names, so it also serves one file of the schema
 * that was cut. A node that loses nothing stays the same object.
 */
export function applyCut(document: DocumentNode, cut: Cut): DocumentNode {
  const definitions = document.definitions.flatMap((node): DefinitionNode | [] => {
    if (isExecutable(node)) return stripUses(node, cut);
    const kept = keywordOf(node) === 'schema' ? cutSchema(node, cut) : cutDefinition(node, cut);
    return kept === undefined || isEmptyExtension(kept) ? [] : kept;
  });
  return { ...document, definitions: mendSchema(definitions) };
}

function cutDefinition(node: SystemDefinition, cut: Cut): SystemDefinition | undefined {
  const { definitions } = cut.graph;
  const element = definitions.get(identityOf(node));
  if (element === undefined || cut.has(element)) return undefined;
  let kept = cutElement(node, element, cut);
  kept = keepIn(kept, 'types', ({ name }) => staysDefined(name.value, cut));
  return keepIn(kept, 'interfaces', ({ name }) =>
    element.implementations.some((link) => link.interface.name === name.value && !cut.has(link)),
  );
}

function cutElement<T extends SystemNode>(node: T, element: Element, cut: Cut): T {
  let kept =
    cut.stripped.size > 0
      ? keepIn(node, 'directives', ({ name }) => !cut.stripped.has(name.value))
      : node;
  const fallback = element.parent && cut.graph.defaults.get(element);
  if (fallback && cut.has(fallback)) kept = { ...kept, defaultValue: undefined };

  const key = membersKey(node);
  const before: readonly MemberNode[] | undefined = node[key];
  if (!before?.length) return kept;
  const after: MemberNode[] = [];
  for (const memberNode of before) {
    const member = element.members.get(memberNode.name.value);
    if (member && !cut.has(member)) after.push(cutElement(memberNode, member, cut));
  }
  const isSame =
    after.length === before.length && after.every((member, index) => member === before[index]);
  return isSame ? kept : { ...kept, [key]: after };
}

function cutSchema(node: SystemDefinition, cut: Cut): SystemDefinition {
  const kept = keepIn(node, 'directives', ({ name }) => !cut.stripped.has(name.value));
  return keepIn(kept, 'operationTypes', ({ type }) => staysDefined(type.name.value, cut));
}

/** `schema { }` cannot be empty. If it lost every entry, the first extension that has one takes over. */
function mendSchema(definitions: DefinitionNode[]): DefinitionNode[] {
  const base = definitions.find((node) => node.kind === Kind.SCHEMA_DEFINITION);
  if (base === undefined || base.operationTypes.length > 0) return definitions;
  const heir = definitions.find(
    (node) => isExtension(node) && (node as SystemNode).operationTypes?.length,
  ) as SystemDefinition | undefined;
  return definitions.flatMap((node) => {
    if (node !== heir) return node === base ? [] : node;
    return asDefinition({
      ...heir,
      description: base.description,
      directives: [...(base.directives ?? []), ...(heir.directives ?? [])],
    });
  });
}

function stripUses(node: DefinitionNode, cut: Cut): DefinitionNode {
  if (cut.stripped.size === 0) return node;
  return visit(node, {
    Directive: ({ name }) => (cut.stripped.has(name.value) ? null : undefined),
  });
}

function staysDefined(name: string, cut: Cut): boolean {
  const type = cut.graph.definitions.get(name);
  return type === undefined || !cut.has(type);
}

function keepIn<
  T extends SystemNode,
  K extends 'types' | 'interfaces' | 'directives' | 'operationTypes',
>(node: T, key: K, keeps: (item: NonNullable<SystemNode[K]>[number]) => boolean): T {
  const items = node[key] as readonly NonNullable<SystemNode[K]>[number][] | undefined;
  return items === undefined || items.every(keeps) ? node : { ...node, [key]: items.filter(keeps) };
}
