import type { TypeNode } from 'graphql';
import { Kind } from '../kinds.ts';

/** A type reference has one spelling, formatted or minified. */
export function printType(type: TypeNode): string {
  if (type.kind === Kind.NAMED_TYPE) return type.name.value;
  return type.kind === Kind.LIST_TYPE ? `[${printType(type.type)}]` : `${printType(type.type)}!`;
}
