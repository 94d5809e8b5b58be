import type { TypeNode } from 'graphql';
import { Kind } from '../kinds.ts';
import type { TextBuffer } from './text-buffer.ts';

/** A type reference has one spelling, formatted or minified. */
export function printType(type: TypeNode): string {
  if (type.kind === Kind.NAMED_TYPE) return type.name.value;
  return type.kind === Kind.LIST_TYPE ? `[${printType(type.type)}]` : `${printType(type.type)}!`;
}

/** `printType` into a buffer. Appending is cheaper than joining short strings, which copies them. */
export function addType(output: TextBuffer, type: TypeNode): void {
  if (type.kind === Kind.NAMED_TYPE) return output.add(type.name.value);
  if (type.kind === Kind.LIST_TYPE) output.add('[');
  addType(output, type.type);
  output.add(type.kind === Kind.LIST_TYPE ? ']' : '!');
}
