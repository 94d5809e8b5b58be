import type { ValueNode } from 'graphql';
import { Kind } from '../syntax/kinds.ts';

/** Whether two literals mean the same: `{ a: 1, b: "x" }` and `{ b: """x""", a: 1.0 }` do. */
export function isSameValue(a: ValueNode, b: ValueNode): boolean {
  if (a.kind === Kind.LIST && b.kind === Kind.LIST) {
    return (
      a.values.length === b.values.length &&
      a.values.every((item, index) => isSameValue(item, b.values[index] as ValueNode))
    );
  }
  if (a.kind === Kind.OBJECT && b.kind === Kind.OBJECT) {
    const others = new Map(b.fields.map(({ name, value }) => [name.value, value]));
    return (
      a.fields.length === others.size &&
      a.fields.every(({ name, value }) => {
        const other = others.get(name.value);
        return other !== undefined && isSameValue(value, other);
      })
    );
  }
  if (!('value' in a && 'value' in b)) return a.kind === b.kind;
  // Two integers are compared as text, because a long one does not fit a JavaScript number.
  const kinds = [a.kind, b.kind];
  if (
    kinds.includes(Kind.FLOAT) &&
    kinds.every((kind) => kind === Kind.FLOAT || kind === Kind.INT)
  ) {
    return Number(a.value) === Number(b.value);
  }
  return a.kind === b.kind && a.value === b.value;
}
