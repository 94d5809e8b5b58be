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
  // `@provides` selects from the field's type. `@key` and `@requires` select from the owner.
  const type =
    carrier.parent && use.name.value.endsWith('provides') ? carrier.type : definitionOf(carrier);
  return findIn(tryParse(`{${text}\n}`)?.definitions.find(isExecutable)?.selectionSet, type);
}
