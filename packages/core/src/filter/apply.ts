import { visit } from 'graphql';
import type { DefinitionNode, DocumentNode } from 'graphql';
import { Kind } from '../syntax/kinds.ts';
import {
  asDefinition,
  identityOf,
  isEmptyExtension,
  isExecutable,
  isExtension,
  keywordOf,
  membersKey,
  NONE,
} from '../syntax/nodes.ts';
import type { MemberNode, SystemDefinition, SystemNode } from '../syntax/nodes.ts';
import { definitionOf, memberOf, ownerOf } from './graph.ts';
import type { Definition, Element } from './graph.ts';
import { isRemoved } from './removals.ts';
import type { Removals } from './removals.ts';

/**
 * The document without what the plan removes. It goes by names, so it also serves one file of the
 * schema that the plan was made for. A node that loses nothing stays the same object.
 */
export function applyPlan(
  document: DocumentNode,
  { removals }: { removals: Removals },
): DocumentNode {
  const changed = findChanged(removals);
  const definitions: DefinitionNode[] = [];
  for (const node of document.definitions) {
    if (isExecutable(node)) {
      definitions.push(stripFromOperation(node, removals));
      continue;
    }
    const kept =
      keywordOf(node) === 'schema'
        ? filterSchemaNode(node, removals)
        : filterDefinition(node, removals, changed);
    if (kept && !isEmptyExtension(kept)) definitions.push(kept);
  }
  return { ...document, definitions: repairSchemaNode(definitions) };
}

/** The definitions that lose something. Most lose nothing, and need not be walked. */
function findChanged({ graph, decisions, stripped }: Removals): Set<Definition> {
  const changed = new Set<Definition>();
  for (const { item, rule } of decisions) {
    if (rule === 'parent-removed') continue;
    changed.add(ownerOf(item));
    if ('unions' in item) for (const union of item.unions) changed.add(union);
  }
  for (const name of stripped) {
    for (const carrier of graph.carriers.get(name) ?? NONE) changed.add(definitionOf(carrier));
  }
  return changed;
}

function filterDefinition(
  node: SystemDefinition,
  removals: Removals,
  changed: ReadonlySet<Definition>,
): SystemDefinition | undefined {
  const element = removals.graph.definitions.get(identityOf(node));
  if (element === undefined || isRemoved(removals, element)) return undefined;
  if (node === element.node && !changed.has(element)) return node;
  let kept = filterElement(node, element, removals);
  kept = keepIn(kept, 'types', ({ name }) => staysDefined(name.value, removals));
  return keepIn(kept, 'interfaces', ({ name }) =>
    element.interfaces.some(
      (each) => each.interface.name === name.value && !isRemoved(removals, each),
    ),
  );
}

function filterElement<T extends SystemNode>(node: T, element: Element, removals: Removals): T {
  let kept = stripFrom(node, removals);
  const fallback = element.parent && removals.graph.defaults.get(element);
  if (fallback && isRemoved(removals, fallback)) kept = { ...kept, defaultValue: undefined };

  const key = membersKey(node);
  const before: readonly MemberNode[] | undefined = node[key];
  if (!before?.length) return kept;
  const after: MemberNode[] = [];
  before.forEach((memberNode, index) => {
    const inPlace = element.members[index];
    const member =
      inPlace?.node === memberNode ? inPlace : memberOf(element, memberNode.name.value);
    if (member && !isRemoved(removals, member)) {
      after.push(filterElement(memberNode, member, removals));
    }
  });
  const isSame =
    after.length === before.length && after.every((member, index) => member === before[index]);
  return isSame ? kept : { ...kept, [key]: after };
}

function filterSchemaNode(node: SystemDefinition, removals: Removals): SystemDefinition {
  const kept = stripFrom(node, removals);
  return keepIn(kept, 'operationTypes', ({ type }) => staysDefined(type.name.value, removals));
}

/** `schema { }` cannot be empty. If it lost every entry, the first extension that has one takes over. */
function repairSchemaNode(definitions: DefinitionNode[]): DefinitionNode[] {
  const base = definitions.find((node) => node.kind === Kind.SCHEMA_DEFINITION);
  if (base === undefined || base.operationTypes.length > 0) return definitions;
  const extension = definitions.find(
    (node) => isExtension(node) && (node as SystemNode).operationTypes?.length,
  ) as SystemDefinition | undefined;
  return definitions.flatMap((node) => {
    if (node !== extension) return node === base ? [] : node;
    return asDefinition({
      ...extension,
      description: base.description,
      directives: [...(base.directives ?? []), ...(extension.directives ?? [])],
    });
  });
}

function stripFrom<T extends SystemNode>(node: T, { stripped }: Removals): T {
  if (stripped.size === 0) return node;
  return keepIn(node, 'directives', ({ name }) => !stripped.has(name.value));
}

function stripFromOperation(node: DefinitionNode, { stripped }: Removals): DefinitionNode {
  if (stripped.size === 0) return node;
  return visit(node, { Directive: ({ name }) => (stripped.has(name.value) ? null : undefined) });
}

function staysDefined(name: string, removals: Removals): boolean {
  const type = removals.graph.definitions.get(name);
  return type === undefined || !isRemoved(removals, type);
}

function keepIn<
  T extends SystemNode,
  K extends 'types' | 'interfaces' | 'directives' | 'operationTypes',
>(node: T, key: K, keeps: (item: NonNullable<SystemNode[K]>[number]) => boolean): T {
  const items = node[key] as readonly NonNullable<SystemNode[K]>[number][] | undefined;
  return items === undefined || items.every(keeps) ? node : { ...node, [key]: items.filter(keeps) };
}
