// Client libraries take their own directives out of an operation before they send it. What the
// server gets is what must be valid.
import type { DirectiveNode, ExecutableDefinitionNode, FieldNode, SelectionNode } from 'graphql';
import { withoutClientParts } from '../filter/index.ts';
import { Kind } from '../syntax/kinds.ts';
import { argumentOf, findDirective, nameNode, stringOf } from '../syntax/nodes.ts';
import { mapSelections } from './selections.ts';

const APOLLO = 'client connection defer export nonreactive stream unmask';
const RELAY = `alias appendEdge appendNode argumentDefinitions arguments assignable catch
  dangerously_unaliased_fixme deleteEdge deleteRecord inline live_query match module no_inline
  preloadable prependEdge prependNode raw_response_type refetchable relay relay_test_operation
  required stream_connection throwOnFieldError uncheckedArguments_DEPRECATED updatable waterfall`;
const HOUDINI = `allLists append blocking blocking_disable cache componentField dedupe includeListID
  list listID load loading mask_disable mask_enable optimisticKey paginate parentID plural prepend
  refetch when when_not with`;
const URQL = 'populate';
const CLIENT_DIRECTIVES = new Set(`${APOLLO} ${RELAY} ${HOUDINI} ${URQL}`.split(/\s+/));

const LIST_VERBS = ['delete', 'insert', 'remove', 'toggle', 'update', 'upsert'];

const TYPENAME: FieldNode = { kind: Kind.FIELD, name: nameNode('__typename') };
const CLIENT: DirectiveNode = { kind: Kind.DIRECTIVE, name: nameNode('client') };

/** Operations and fragments without the fields that the client answers itself. */
export function asSent(written: readonly ExecutableDefinitionNode[]): ExecutableDefinitionNode[] {
  const sent = withoutClientParts(written.map((node) => mapSelections(node, markLocal)));
  return sent.map((node) => mapSelections(withSomeField(node), withSomeField));
}

/** Those of urql and gql.tada start with `_`. */
export function isClientDirective(name: string): boolean {
  return CLIENT_DIRECTIVES.has(name) || name.startsWith('_');
}

/** Houdini defines a directive such as `@Book_delete` for the type of each list. */
export function deletesType(directive: string, isType: (name: string) => boolean): boolean {
  const type = /^(\w+)_delete$/.exec(directive)?.[1];
  return type !== undefined && isType(type);
}

/** For `@list(name: "All")`, Houdini defines fragments such as `All_insert`, and `@All_delete`. */
export function listOperationsIn(definitions: readonly ExecutableDefinitionNode[]): Set<string> {
  const names = new Set<string>();
  const visit = (selection: SelectionNode): SelectionNode => {
    const use =
      findDirective(selection.directives, 'list') ??
      findDirective(selection.directives, 'paginate');
    const list = use && stringOf(argumentOf(use, 'name'));
    if (list) for (const verb of LIST_VERBS) names.add(`${list}_${verb}`);
    return selection;
  };
  for (const node of definitions) mapSelections(node, visit);
  return names;
}

/** Apollo's `@rest` and Relay's `__id` are as local as what stands under `@client`. */
function markLocal(node: SelectionNode): SelectionNode {
  if (node.kind !== Kind.FIELD) return node;
  const isLocal = node.name.value === '__id' || findDirective(node.directives, 'rest');
  return isLocal ? { ...node, directives: [CLIENT] } : node;
}

function withSomeField<T extends ExecutableDefinitionNode | SelectionNode>(node: T): T {
  const set = 'selectionSet' in node ? node.selectionSet : undefined;
  if (set?.selections.length !== 0) return node;
  return { ...node, selectionSet: { ...set, selections: [TYPENAME] } };
}
