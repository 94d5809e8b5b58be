// Relay's conventions wrap a type in others that are named after it. With `Payroll` hidden, all of
// these stay, since each has another field. They tell its name, and `totalCount` tells more:
//
//   type PayrollEdge { cursor: String  node: Payroll }
//   type PayrollConnection { edges: [PayrollEdge]  totalCount: Int }
//   type CreatePayrollPayload { payroll: Payroll  clientMutationId: String }
import type { FieldDefinitionNode, TypeNode } from 'graphql';
import { Kind, OperationType } from '../../syntax/kinds.ts';
import { isComposite, memberOf } from '../graph.ts';
import type { Definition, Element, Graph, Member } from '../graph.ts';
import { chainOf, isRemoved } from '../removals.ts';
import type { Decision, Removals } from '../removals.ts';

/** An object type with the structure of an edge, a connection or a payload. */
export interface Wrapper {
  readonly type: Definition;
  readonly role: 'edge' | 'connection' | 'payload';
  /** The types that it is there to carry. */
  readonly wrapped: readonly Definition[];
}

/** What payloads have beside their result. */
const ERROR_FIELD = /^(?:\w+E|(?:\w+_)?e)rrors?$/;
const PAYLOAD_EXTRAS = new Set(['clientMutationId', 'viewer']);

/** Edges come first, because connections and payloads wrap them. */
export function findWrappers(graph: Graph): Wrapper[] {
  const roots = new Set(graph.roots.values());
  const mutation = graph.roots.get(OperationType.MUTATION);
  const found: Record<Wrapper['role'], Wrapper[]> = { edge: [], connection: [], payload: [] };
  for (const type of graph.definitions.values()) {
    if (type.kind !== 'type' || roots.has(type)) continue;
    const wrapper = asEdge(type) ?? asConnection(type) ?? asPayload(type, mutation, roots);
    if (wrapper) found[wrapper.role].push(wrapper);
  }
  return [...found.edge, ...found.connection, ...found.payload];
}

function asEdge(type: Definition): Wrapper | undefined {
  const node = memberOf(type, 'node');
  if (node?.type === undefined || isList(node)) return undefined;
  const isEdge = memberOf(type, 'cursor') || type.references.some(({ name }) => name === 'edges');
  return isEdge ? { type, role: 'edge', wrapped: [node.type] } : undefined;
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
  return isConnection ? { type, role: 'connection', wrapped } : undefined;
}

function asPayload(
  type: Definition,
  mutation: Definition | undefined,
  roots: ReadonlySet<Definition>,
): Wrapper | undefined {
  const { references } = type;
  const isResultOfMutation =
    references.some(({ parent }) => parent === mutation) &&
    references.every(({ parent }) => roots.has(parent as Definition));
  if (!isResultOfMutation && !memberOf(type, 'clientMutationId')) return undefined;

  const isExtra = (field: Member): boolean =>
    PAYLOAD_EXTRAS.has(field.name) || ERROR_FIELD.test(field.name) || roots.has(typeOf(field));
  const results = type.members.filter((field) => !isExtra(field));
  const wrapped = results.map(typeOf).filter(isComposite);
  if (wrapped.length === 0) return undefined;
  // `LoginPayload { token: String  session: Session }` still has a use without `Session`.
  // `DeletePayrollPayload { payroll: Payroll  ok: Boolean }` has none without `Payroll`.
  const hasOtherResults = wrapped.length < results.length;
  const isAboutWrapped = !memberOf(type, 'id') && wrapped.some((each) => isNamedAfter(type, each));
  return !hasOtherResults || isAboutWrapped ? { type, role: 'payload', wrapped } : undefined;
}

/**
 * Decides to remove the wrappers that stay, and whose wrapped types are all hidden. `unlisted` has
 * what a `!` took out of the allow-list, which is a way to exclude.
 */
export function findEmptyWrappers(
  removals: Removals,
  wrappers: readonly Wrapper[],
  unlisted: ReadonlySet<Element> = new Set(),
): Decision[] {
  const empty = new Map<Definition, Decision>();
  const isLost = (type: Definition): boolean =>
    empty.has(type) || isExcluded(removals, type, unlisted);
  for (const { type, role, wrapped } of wrappers) {
    if (isRemoved(removals, type) || !wrapped.every(isLost)) continue;
    const reason = `this ${role} wrapped only what was removed`;
    empty.set(type, { item: type, rule: 'wrapped-type-removed', reason, cause: wrapped[0] });
  }
  return [...empty.values()];
}

/** A type that was only pruned, or that an allow-list does not mention, is not one that was excluded. */
function isExcluded(removals: Removals, type: Definition, unlisted: ReadonlySet<Element>): boolean {
  if (!isRemoved(removals, type)) return false;
  const chain = chainOf(removals, type);
  if (chain[0]?.rule === 'unreachable') return false;
  const { rule, item } = chain.at(-1) as Decision;
  return rule === 'excluded' || rule === 'inaccessible' || unlisted.has(item as Element);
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
