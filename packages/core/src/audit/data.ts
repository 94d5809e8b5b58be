// The literals of JSON, JavaScript or TypeScript, with their places. Nothing was run to get them.
import { NONE } from '../syntax/nodes.ts';

/** Undefined stands for a number, `null`, or a value that only running the code would tell. */
export type Data = DataString | DataList | DataObject | { readonly kind: 'computed' } | undefined;

export interface DataString {
  readonly kind: 'string';
  readonly value: string;
  readonly start: number;
}

/** An array. Also the literals of an expression or a type that has several, as in `A | B`. */
export interface DataList {
  readonly kind: 'list';
  readonly items: readonly Data[];
}

export interface DataObject {
  readonly kind: 'object';
  readonly start: number;
  readonly properties: readonly Property[];
}

export interface Property {
  readonly key: DataString;
  readonly value: Data;
}

/** A `type`, `interface`, `class`, `enum` or `const` of TypeScript. */
export interface Declaration {
  readonly keyword: string;
  readonly name: DataString;
  readonly value: Data;
}

export function valueAt(data: Data, key: string): Data {
  if (data?.kind !== 'object') return undefined;
  return data.properties.find((property) => property.key.value === key)?.value;
}

export function stringAt(data: Data, key: string): DataString | undefined {
  const value = valueAt(data, key);
  return value?.kind === 'string' ? value : undefined;
}

/** The items of a list. Any other value counts as a list of one. */
export function itemsOf(data: Data): readonly Data[] {
  if (data === undefined) return NONE;
  return data.kind === 'list' ? data.items : [data];
}

/** How many steps it takes to look through a value, without its children. */
export function sizeOf(data: Data): number {
  if (data?.kind === 'object') return 1 + data.properties.length;
  return data?.kind === 'list' ? 1 + data.items.length : 1;
}
