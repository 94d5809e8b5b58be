// Servers keep state in `schema.extensions`. Grafast keeps the operations that it has validated and
// planned there, so a schema that shared them would answer another audience's operation.
import { isRecord } from '../options.ts';

/** Schema stitching finds a subschema by the identity of its config, and caches no operations here. */
const SHARED_AS_IT_IS = 'stitchingInfo';

/**
 * A deep copy of plain objects, arrays, maps and sets. Functions and instances of other classes are
 * shared. A store under a symbol is a library's private cache, and is left behind.
 */
export function copyState<T>(value: T, copies: Map<unknown, unknown> = new Map()): T {
  if (copies.has(value)) return copies.get(value) as T;
  const copy = shallowCopyOf(value);
  if (copy === undefined) return value;
  copies.set(value, copy);
  for (const key of Reflect.ownKeys(copy)) {
    const item: unknown = Reflect.get(copy, key);
    if (isLeftBehind(key, item)) Reflect.deleteProperty(copy, key);
    else if (key !== SHARED_AS_IT_IS) Reflect.set(copy, key, copyState(item, copies));
  }
  return copy as T;
}

/** The paths of the stores whose entries a copy has from the original, or will share with it. */
export function findInheritedStores(
  value: unknown,
  path: string,
  seen: Set<unknown> = new Set(),
): string[] {
  if (seen.has(value)) return [];
  seen.add(value);
  if (isStore(value)) return isCollection(value) && value.size === 0 ? [] : [path];
  if (!isPlainObject(value) && !Array.isArray(value)) return [];
  return Reflect.ownKeys(value).flatMap((key) => {
    const item: unknown = Reflect.get(value, key);
    if (key === SHARED_AS_IT_IS || isLeftBehind(key, item)) return [];
    const step = typeof key === 'symbol' ? `[${String(key)}]` : `.${key}`;
    return findInheritedStores(item, path + step, seen);
  });
}

function isLeftBehind(key: PropertyKey, item: unknown): boolean {
  return typeof key === 'symbol' && isStore(item);
}

function shallowCopyOf(value: unknown): object | undefined {
  if (isPlainObject(value)) {
    return Object.setPrototypeOf({ ...value }, Object.getPrototypeOf(value));
  }
  if (Array.isArray(value)) return [...value];
  if (!isCollection(value)) return undefined;
  return value instanceof Map ? new Map(value) : new Set(value);
}

/** A `Map` or a `Set`, weak or not, or a cache with the methods of one, such as an LRU. */
function isStore(value: unknown): boolean {
  if (!isRecord(value)) return false;
  const hasMethod = (name: string): boolean => typeof value[name] === 'function';
  return ['get', 'set'].every(hasMethod) || ['has', 'add'].every(hasMethod);
}

function isCollection(value: unknown): value is Map<unknown, unknown> | Set<unknown> {
  return isRecord(value) && (value.constructor === Map || value.constructor === Set);
}

function isPlainObject(value: unknown): value is Record<PropertyKey, unknown> {
  return isRecord(value) && [Object.prototype, null].includes(Object.getPrototypeOf(value));
}
