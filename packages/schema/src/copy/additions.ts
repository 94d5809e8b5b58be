// Libraries put more on a type than its config holds. Mercurius sets `resolveReference` on it, and
// a scalar may be an instance of a subclass.
import { isEnumType } from 'graphql';
import type { GraphQLSchema } from 'graphql';
import { childrenOf } from '../directives/elements.ts';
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

/** A symbol on a schema is how a server notes what it has done to that very schema, so it stays behind. */
export function keepSchemaAdditions(copy: GraphQLSchema, original: GraphQLSchema): void {
  const added = Object.entries(original).filter(([key]) => isMissing(copy, key));
  Object.assign(copy, copyState(Object.fromEntries(added)));
  keepClass(copy, original);
}

export function keepProperties(copy: object, original: object): void {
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
