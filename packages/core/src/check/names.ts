// graphql-js finds fragments and directives by name. Where one name has several meanings, each
// meaning gets a number while it is validated: `Bits` and `Bits__sdlkit2`. Messages drop the number.
import type { NameNode } from 'graphql';

export function numbered(name: string, number: number): string {
  return `${name}__sdlkit${number}`;
}

export function withoutNumbers(text: string): string {
  return text.replace(/__sdlkit\d+/g, '');
}

/** A copy with another name, at the same place. */
export function renamed<T extends { readonly name: NameNode }>(node: T, value: string): T {
  return node.name.value === value ? node : { ...node, name: { ...node.name, value } };
}
