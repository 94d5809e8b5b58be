import { Kind } from 'graphql';
import type { ASTNode, DefinitionNode } from 'graphql';
import { compareNames, isExecutable, isExtension, keywordOf, KEYWORDS } from '../syntax/nodes.ts';
import { compareItems } from '../order/normalize.ts';
import { definitionName } from '../order/sort.ts';

const SORTED_LISTS = [
  'fields',
  'directives',
  'arguments',
  'values',
  'types',
  'interfaces',
  'locations',
];

/** The order of @autotelic/graphql-schema-tools: definitions, extensions, the schema, operations, fragments. */
export function sortLikeSchemaTools(definitions: readonly DefinitionNode[]): DefinitionNode[] {
  return definitions
    .toSorted((a, b) => rankOf(a) - rankOf(b) || compareNames(definitionName(a), definitionName(b)))
    .map(sortLists);
}

function rankOf(node: DefinitionNode): number {
  const span = KEYWORDS.length;
  if (isExecutable(node)) return 4 * span + Number(node.kind === Kind.FRAGMENT_DEFINITION);
  const keyword = keywordOf(node);
  return (
    (keyword === 'schema' ? 2 * span : KEYWORDS.indexOf(keyword)) + (isExtension(node) ? span : 0)
  );
}

/** Unlike the canonical form, this leaves values, variables and selections alone. */
function sortLists<T extends ASTNode>(node: T): T {
  const sorted = Object.entries(node)
    .filter(([key, value]) => SORTED_LISTS.includes(key) && Array.isArray(value))
    .map(([key, items]) => [key, (items as ASTNode[]).map(sortLists).toSorted(compareItems)]);
  return { ...node, ...Object.fromEntries(sorted) };
}
