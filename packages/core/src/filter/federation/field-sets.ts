// Federation's directives name fields inside a string, as in `@key(fields: "id org { id }")`.
import type { DirectiveNode, SelectionSetNode } from 'graphql';
import { Kind } from '../../syntax/kinds.ts';
import { argumentOf, isExecutable, NONE, stringOf } from '../../syntax/nodes.ts';
import { tryParse } from '../../syntax/parse.ts';
import { definitionOf, memberOf } from '../graph.ts';
import type { Definition, Element, Graph, Member } from '../graph.ts';

/** The fields that the `fields` argument of a directive selects, at every depth. */
export function findInFieldSet(graph: Graph, use: DirectiveNode, carrier: Element): Member[] {
  const text = stringOf(argumentOf(use, 'fields'));
  if (text === undefined) return [];
  // `@provides` selects from the field's type. `@key` and `@requires` select from the owner.
  const type =
    carrier.parent && use.name.value.endsWith('provides') ? carrier.type : definitionOf(carrier);
  return findSelected(graph, `{${text}\n}`, type);
}

/**
 * The fields that `@fromContext(field: "$shop { currency }")` selects, in each type that has
 * `@context(name: "shop")`. `contextNames` are the schema's names for `@context`.
 */
export function findInContext(
  graph: Graph,
  use: DirectiveNode,
  contextNames: readonly string[],
): Member[] {
  const text = stringOf(argumentOf(use, 'field')) ?? '';
  const [, name, selection = ''] = /^\s*\$\s*(\w+)\s*(.*)$/s.exec(text) ?? [];
  const setsContext = (each: DirectiveNode): boolean =>
    contextNames.includes(each.name.value) && stringOf(argumentOf(each, 'name')) === name;
  const braced = selection.startsWith('{') ? selection : `{${selection}\n}`;
  return contextNames
    .flatMap((each) => graph.carriers.get(each) ?? NONE)
    .filter(({ directives }) => directives.some(setsContext))
    .flatMap((carrier) => findSelected(graph, braced, definitionOf(carrier)));
}

function findSelected(graph: Graph, selection: string, root: Definition | undefined): Member[] {
  const findIn = (set: SelectionSetNode | undefined, type: Definition | undefined): Member[] =>
    (set?.selections ?? NONE).flatMap((node) => {
      if (node.kind === Kind.FRAGMENT_SPREAD) return [];
      if (node.kind === Kind.INLINE_FRAGMENT) {
        const condition = node.typeCondition?.name.value;
        return findIn(node.selectionSet, condition ? graph.definitions.get(condition) : type);
      }
      const field = memberOf(type, node.name.value);
      return field ? [field, ...findIn(node.selectionSet, field.type)] : [];
    });
  return findIn(tryParse(selection)?.definitions.find(isExecutable)?.selectionSet, root);
}
