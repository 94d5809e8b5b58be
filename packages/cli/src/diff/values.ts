// One value has many spellings, and introspection picks its own. These functions give each value
// a single one: `{ b: 1.0, a: X }` and `{ a: [X], b: 1 }` can be the same default.
import { Kind } from 'graphql';
import type { ConstDirectiveNode, ConstValueNode, TypeNode } from 'graphql';
import type { Element, SchemaIndex } from './elements.ts';

type Written = readonly { name: { value: string }; value: ConstValueNode }[];

/** `open` holds the inputs whose defaults are being spelled, since one can lead back to itself. */
export function spellDefault(
  input: Element,
  schema: SchemaIndex,
  open: readonly Element[] = [],
): string | undefined {
  const { defaultValue, type } = input.node;
  if (defaultValue === undefined || open.includes(input)) return undefined;
  return spellValue(defaultValue, type, schema, [...open, input]);
}

export function spellDirective(use: ConstDirectiveNode, schema: SchemaIndex): string {
  const name = `@${use.name.value}`;
  const entries = spellEntries(use.arguments ?? [], schema.definitions.get(name), schema, []);
  return entries === '' ? name : `${name}(${entries})`;
}

export function spellType(type: TypeNode, nameOf = (name: string): string => name): string {
  if (type.kind === Kind.NAMED_TYPE) return nameOf(type.name.value);
  const inner = spellType(type.type, nameOf);
  return type.kind === Kind.LIST_TYPE ? `[${inner}]` : `${inner}!`;
}

function spellValue(
  value: ConstValueNode,
  type: TypeNode | undefined,
  schema: SchemaIndex,
  open: readonly Element[],
): string {
  if (value.kind === Kind.NULL) return 'null';
  if (type?.kind === Kind.NON_NULL_TYPE) return spellValue(value, type.type, schema, open);
  if (type?.kind === Kind.LIST_TYPE || value.kind === Kind.LIST) {
    const items = value.kind === Kind.LIST ? value.values : [value];
    const itemType = type?.kind === Kind.LIST_TYPE ? type.type : undefined;
    return `[${items.map((item) => spellValue(item, itemType, schema, open)).join(', ')}]`;
  }

  const definition = type && schema.definitions.get(type.name.value);
  if (value.kind === Kind.OBJECT) {
    return `{${spellEntries(value.fields, definition, schema, open)}}`;
  }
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
  owner: Element | undefined,
  schema: SchemaIndex,
  open: readonly Element[],
): string {
  const entries = new Map<string, string | undefined>();
  for (const { name, value } of written) {
    const type = owner?.members.get(name.value)?.node.type;
    entries.set(name.value, spellValue(value, type, schema, open));
  }
  for (const [name, input] of owner?.members ?? []) {
    if (!entries.has(name)) entries.set(name, spellDefault(input, schema, open));
  }
  return [...entries]
    .flatMap(([name, value]) => (value === undefined ? [] : `${name}: ${value}`))
    .toSorted()
    .join(', ');
}
