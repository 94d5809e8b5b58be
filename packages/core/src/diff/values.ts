// One value has many spellings, and introspection picks its own. These functions give each value
// a single one: `{ b: 1.0, a: X }` and `{ a: [X], b: 1 }` can be the same default.
import type { DirectiveNode, InputValueDefinitionNode, TypeNode, ValueNode } from 'graphql';
import { defaultOf, memberOf } from '../filter/graph.ts';
import type { Definition, Graph, Member } from '../filter/graph.ts';
import { Kind } from '../syntax/kinds.ts';
import { NONE } from '../syntax/nodes.ts';

type Written = readonly { name: { value: string }; value: ValueNode }[];

const MAX_LENGTH = 100;

/** `open` holds the inputs whose defaults are being spelled, since one can lead back to itself. */
export function spellDefault(
  input: Member,
  graph: Graph,
  open: readonly Member[] = NONE,
): string | undefined {
  const value = defaultOf(input);
  if (value === undefined || open.includes(input)) return undefined;
  return spellValue(value, typeOf(input), graph, [...open, input]);
}

export function spellDirective(use: DirectiveNode, graph: Graph): string {
  const name = use.name.value;
  const entries = spellEntries(use.arguments ?? NONE, graph.directives.get(name), graph, NONE);
  return entries === '' ? `@${name}` : `@${name}(${entries})`;
}

/** A value or a text, cut to fit into a message. */
export function shorten(text: string): string {
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}...` : text;
}

/** The type of a field, an argument or an input field. */
export function typeOf({ node }: Member): TypeNode {
  return (node as InputValueDefinitionNode).type;
}

/** Whether each value of `type` is a value of `wider` too. Only `!` may differ between them. */
export function fits(type: TypeNode, wider: TypeNode): boolean {
  if (type.kind === Kind.NON_NULL_TYPE) {
    return fits(type.type, wider.kind === Kind.NON_NULL_TYPE ? wider.type : wider);
  }
  if (type.kind === Kind.LIST_TYPE) {
    return wider.kind === Kind.LIST_TYPE && fits(type.type, wider.type);
  }
  return wider.kind === Kind.NAMED_TYPE && wider.name.value === type.name.value;
}

function spellValue(
  value: ValueNode,
  type: TypeNode | undefined,
  graph: Graph,
  open: readonly Member[],
): string {
  if (value.kind === Kind.NULL) return 'null';
  if (value.kind === Kind.VARIABLE) return `$${value.name.value}`;
  if (type?.kind === Kind.NON_NULL_TYPE) return spellValue(value, type.type, graph, open);
  if (type?.kind === Kind.LIST_TYPE || value.kind === Kind.LIST) {
    const items = value.kind === Kind.LIST ? value.values : [value];
    const itemType = type?.kind === Kind.LIST_TYPE ? type.type : undefined;
    return `[${items.map((item) => spellValue(item, itemType, graph, open)).join(', ')}]`;
  }

  const definition = type && graph.definitions.get(type.name.value);
  if (value.kind === Kind.OBJECT) return `{${spellEntries(value.fields, definition, graph, open)}}`;
  if (value.kind === Kind.BOOLEAN || definition?.kind === 'enum') return String(value.value);
  if (value.kind === Kind.STRING || value.kind === Kind.ENUM || type?.name.value === 'ID') {
    return JSON.stringify(value.value);
  }
  // A custom scalar can hold an integer that is too large for a JavaScript number.
  const isExact = value.kind === Kind.INT && type?.name.value !== 'Float';
  return String(isExact ? BigInt(value.value) : Number(value.value));
}

/** The fields of an input object or the arguments of a directive, sorted, with defaults filled in. */
function spellEntries(
  written: Written,
  owner: Definition | undefined,
  graph: Graph,
  open: readonly Member[],
): string {
  const entries = new Map<string, string | undefined>();
  for (const { name, value } of written) {
    const input = memberOf(owner, name.value);
    entries.set(name.value, spellValue(value, input && typeOf(input), graph, open));
  }
  for (const input of owner?.members ?? NONE) {
    if (!entries.has(input.name)) entries.set(input.name, spellDefault(input, graph, open));
  }
  return [...entries]
    .flatMap(([name, value]) => (value === undefined ? [] : `${name}: ${value}`))
    .sort()
    .join(', ');
}
