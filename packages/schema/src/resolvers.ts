import { defaultFieldResolver, getNullableType, isListType } from 'graphql';
import type { GraphQLFieldConfig, GraphQLFieldResolver, GraphQLOutputType } from 'graphql';

export type FieldConfig = GraphQLFieldConfig<unknown, unknown>;
export type Resolver = GraphQLFieldResolver<unknown, unknown, Record<string, unknown>>;

export function resolverOf({ resolve }: { resolve?: Resolver | undefined }): Resolver {
  return resolve ?? defaultFieldResolver;
}

export function isPromise(value: unknown): boolean {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

/** Waits only for a promise, so that a synchronous schema stays synchronous. */
export function whenReady<T, R>(value: T | PromiseLike<T>, next: (value: T) => R): R | Promise<R> {
  return isPromise(value) ? Promise.resolve(value).then(next) : next(value as T);
}

/**
 * Changes each leaf of what a resolver returned, through promises and lists. An `Error` in a
 * leaf's place fails that leaf alone, as it does when a resolver returns one.
 */
export function mapLeaves(
  result: unknown,
  type: GraphQLOutputType,
  change: (leaf: unknown) => unknown,
): unknown {
  return whenReady(result, (value) => {
    if (value === null || value === undefined || value instanceof Error) return value;
    const list = getNullableType(type);
    if (!isListType(list) || typeof value !== 'object') return change(value);
    const each = (item: unknown): unknown => mapLeaves(item, list.ofType, change);
    if (Symbol.iterator in value) return Array.from(value as Iterable<unknown>, each);
    return Symbol.asyncIterator in value ? mapStream(value as AsyncIterable<unknown>, each) : value;
  });
}

async function* mapStream(
  items: AsyncIterable<unknown>,
  each: (item: unknown) => unknown,
): AsyncGenerator {
  for await (const item of items) yield each(item);
}
