// Relay's conventions wrap a type in others that are named after it. With `Payroll` hidden, all of
// these stay, since each has another field. They tell its name, and `totalCount` tells more:
//
//   type PayrollEdge { cursor: String  node: Payroll }
//   type PayrollConnection { edges: [PayrollEdge]  totalCount: Int }
//   type CreatePayrollPayload { payroll: Payroll  clientMutationId: String }
import type { FieldDefinitionNode, TypeNode } from 'graphql';
import { Kind, OperationType } from '../../syntax/kinds.ts';
import { definitionOf, isComposite, memberOf } from '../graph.ts';
import type { Definition, Element, Graph, Member, Removable } from '../graph.ts';
import { chainOf, isRemoved } from '../removals.ts';
import type { Decision, Removals } from '../removals.ts';

/** An object type with the structure of an edge, a connection or a payload. */
interface Wrapper {
  readonly role: 'edge' | 'connection' | 'payload';
  /** The types that it is there to carry. */
  readonly wrapped: readonly Definition[];
}

/** What payloads have beside their result. */
const ERROR_FIELD = /^(?:\w+E|(?:\w+_)?e)rrors?$/;
const PAYLOAD_EXTRAS = new Set(['clientMutationId', 'viewer']);

/** What the options say with `!`. */
export interface Negated {
  /** Taken out of `exclude`, and so meant to stay. */
  readonly spared: ReadonlySet<Element>;
  /** Taken out of `include`, which is another way to exclude. */
  readonly unlisted: ReadonlySet<Element> | undefined;
}

/** Decides to remove the wrappers that stay, and that these removals have left with nothing to wrap. */
export function findEmptyWrappers(
  removals: Removals,
  removed: readonly Removable[],
  { spared, unlisted }: Negated,
): Decision[] {
  const empty = new Map<Definition, Decision>();
  const isLost = (type: Definition): boolean =>
    empty.has(type) || isExcluded(removals, type, unlisted);
  // A worklist: an empty edge is appended, because a connection may wrap it.
  const lostTypes = removed.filter((item): item is Definition => 'references' in item);
  for (const lost of lostTypes) {
    for (const type of new Set(lost.references.map(definitionOf))) {
      if (isRemoved(removals, type) || empty.has(type) || spared.has(type)) continue;
      const wrapper = asWrapper(type, removals.graph);
      if (!wrapper?.wrapped.every(isLost)) continue;
      const reason = `this ${wrapper.role} wrapped only what was removed`;
      const [cause] = wrapper.wrapped;
      empty.set(type, { item: type, rule: 'wrapped-type-removed', reason, cause });
      lostTypes.push(type);
    }
  }
  return [...empty.values()];
}

function asWrapper(type: Definition, graph: Graph): Wrapper | undefined {
  if (type.kind !== 'type' || isRoot(type, graph)) return undefined;
  return asEdge(type) ?? asConnection(type) ?? asPayload(type, graph);
}

function asEdge(type: Definition): Wrapper | undefined {
  const node = memberOf(type, 'node');
  if (node?.type === undefined || isList(node)) return undefined;
  const isEdge = memberOf(type, 'cursor') || type.references.some(({ name }) => name === 'edges');
  return isEdge ? { role: 'edge', wrapped: [node.type] } : undefined;
}

function asConnection(type: Definition): Wrapper | undefined {
  const lists = type.members.filter(
    (field) => (field.name === 'edges' || field.name === 'nodes') && isList(field),
  );
  if (lists.length === 0) return undefined;
  const wrapped = lists.map(typeOf);
  // `Cluster { name: String  nodes: [Machine] }` is a thing of its own, so a list is not enough.
  const isConnection =
    wrapped.some((each) => asEdge(each) || isNamedAfter(type, each)) ||
    type.name.endsWith('Connection') ||
    type.members.some(({ name }) => name === 'pageInfo' || name === 'totalCount');
  return isConnection ? { role: 'connection', wrapped } : undefined;
}

function asPayload(type: Definition, graph: Graph): Wrapper | undefined {
  const mutation = graph.roots.get(OperationType.MUTATION);
  const { references } = type;
  const isResultOfMutation =
    references.some(({ parent }) => parent === mutation) &&
    references.every(({ parent }) => isRoot(parent, graph));
  const hasMutationId = memberOf(type, 'clientMutationId') !== undefined;
  if (!isResultOfMutation && !hasMutationId) return undefined;

  const isExtra = (field: Member): boolean =>
    PAYLOAD_EXTRAS.has(field.name) || ERROR_FIELD.test(field.name) || isRoot(typeOf(field), graph);
  const results = type.members.filter((field) => !isExtra(field));
  const wrapped = results.map(typeOf).filter(isComposite);
  if (wrapped.length === 0) return undefined;
  // `LoginPayload { token: String  session: Session }` still has a use without `Session`.
  // `DeletePayrollPayload { payroll: Payroll  ok: Boolean }` has none without `Payroll`.
  const hasOtherResults = wrapped.length < results.length;
  // `PayRun { id: ID  pay: Pay }` is a thing of its own, even if only a mutation returns it.
  const isEntity = memberOf(type, 'id') && !hasMutationId && !type.name.endsWith('Payload');
  const isAboutWrapped = !isEntity && wrapped.some((each) => isNamedAfter(type, each));
  return !hasOtherResults || isAboutWrapped ? { role: 'payload', wrapped } : undefined;
}

/** A type that was only pruned, or that an allow-list does not mention, is not one that was excluded. */
function isExcluded(removals: Removals, type: Definition, unlisted: Negated['unlisted']): boolean {
  if (!isRemoved(removals, type)) return false;
  const chain = chainOf(removals, type);
  if (chain[0]?.rule === 'unreachable') return false;
  const { rule, item } = chain.at(-1) as Decision;
  return rule === 'excluded' || rule === 'inaccessible' || unlisted?.has(item as Element) === true;
}

function isRoot(element: Element, { roots }: Graph): boolean {
  return [...roots.values()].some((root) => root === element);
}

function isNamedAfter(wrapper: Definition, wrapped: Definition): boolean {
  return wrapper.name.includes(wrapped.name);
}

function typeOf(field: Member): Definition {
  return field.type as Definition;
}

function isList(field: Member): boolean {
  const { type } = field.node as FieldDefinitionNode;
  const nullable: TypeNode = type.kind === Kind.NON_NULL_TYPE ? type.type : type;
  return nullable.kind === Kind.LIST_TYPE;
}
