// Libraries put more on a type than its config holds. Mercurius sets `resolveReference` on it, and
// a scalar may be an instance of a subclass.
import { GraphQLSchema, isEnumType } from 'graphql';
import type { GraphQLNamedType } from 'graphql';
import { childrenOf, ownTypes } from '../directives/elements.ts';
import type { Element } from '../directives/elements.ts';
import { copyState } from './state.ts';

/** The methods that say what a type or schema holds. An override would give the original's members. */
const STRUCTURE = new Set<PropertyKey>([
  'getFields',
  'getInterfaces',
  'getTypes',
  'getValues',
  'getType',
  'getTypeMap',
  'getDirectives',
]);

/** The functions that an executor calls on a type. */
const CALLBACKS = [
  'serialize',
  'parseValue',
  'parseLiteral',
  'coerceOutputValue',
  'coerceInputValue',
  'coerceInputLiteral',
  'valueToLiteral',
  'isTypeOf',
  'resolveType',
];

/** Gives a new element, and its members, the class and the own properties of the original. */
export function keepAdditions(copy: Element, original: Element | null | undefined): void {
  if (!original || copy === original) return;
  keepProperties(copy, original);
  if (keepClass(copy, original) && !hasLostValues(copy, original)) bindCallbacks(copy, original);

  const members = childrenOf(copy);
  if (members.length === 0) return;
  const originals = new Map(childrenOf(original).map((member) => [member.name, member]));
  for (const member of members) keepAdditions(member, originals.get(member.name));
}

export function keepSchemaAdditions(copy: GraphQLSchema, original: GraphQLSchema): void {
  Object.assign(copy, copyState(additionsOf(original)));
  keepClass(copy, original);
}

/** A symbol on a schema is how a server notes what it has done to that very schema, so it stays behind. */
export function additionsOf(schema: GraphQLSchema): Record<string, unknown> {
  const blank = new GraphQLSchema({});
  return Object.fromEntries(Object.entries(schema).filter(([key]) => isMissing(blank, key)));
}

/**
 * `mapSchema` shares `extensions` with the original, and drops what a library has put on a type.
 * `replacements` are the types that took the place of the original's.
 */
export function mendMapped(
  mapped: GraphQLSchema,
  original: GraphQLSchema,
  replacements: readonly GraphQLNamedType[] = [],
): GraphQLSchema {
  if (mapped === original) return mapped;
  mapped.extensions = copyState(mapped.extensions);
  // An entry of a type map may be null, which is how `healSchema` is told to remove a type.
  const sources = new Map(
    [...Object.values(original.getTypeMap()), ...replacements]
      .filter(Boolean)
      .map((type) => [type.name, type]),
  );
  for (const type of ownTypes(mapped)) {
    const source = sources.get(type.name);
    if (source instanceof type.constructor) keepProperties(type, source);
  }
  return mapped;
}

function keepProperties(copy: object, original: object): void {
  for (const key of Reflect.ownKeys(original)) {
    if (!isMissing(copy, key)) continue;
    const descriptor = Object.getOwnPropertyDescriptor(original, key) as PropertyDescriptor;
    // The original may be frozen.
    const writable = 'value' in descriptor && { writable: true };
    Object.defineProperty(copy, key, { ...descriptor, ...writable, configurable: true });
  }
}

function isMissing(copy: object, key: PropertyKey): boolean {
  return !Object.hasOwn(copy, key) && !STRUCTURE.has(key);
}

/** Returns whether the original is of a subclass. Its constructor is not run: we do not know its arguments. */
function keepClass(copy: object, original: object): boolean {
  const base: object = Object.getPrototypeOf(copy);
  if (base === Object.getPrototypeOf(original)) return false;
  Object.setPrototypeOf(copy, Object.getPrototypeOf(original));
  for (const key of STRUCTURE) {
    if (key in base) setMethod(copy, key, Reflect.get(base, key));
  }
  return true;
}

/** A `#private` field exists only on the object that the constructor made. */
function bindCallbacks(copy: Element, original: Element): void {
  for (const key of CALLBACKS) {
    const callback: unknown = Reflect.get(original, key);
    if (typeof callback === 'function') setMethod(copy, key, callback.bind(original));
  }
}

/** The original of such an enum would accept the values that the copy hides. */
function hasLostValues(copy: Element, original: Element): boolean {
  return isEnumType(copy) && copy.getValues().length < childrenOf(original).length;
}

function setMethod(target: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(target, key, { value, writable: true, configurable: true });
}
