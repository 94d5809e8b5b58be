import { createRequire } from 'node:module';
import { failure } from '@sdlkit/core/internal';
import { isInlineSdl } from '@sdlkit/project';
import type { HostOptions } from '@sdlkit/project';
import { isSchema } from 'graphql';
import { optionsByName } from './outputs.ts';

/** A file, a glob or a URL. It may have options, as in `{ [url]: { headers } }`. */
type Pattern = string | Readonly<Record<string, object>>;

/** An item of codegen's `schema`. */
export type SchemaPointer = string | Record<string, { loader: string; sdlkit: HostOptions }>;

const functionIds = new Map<unknown, number>();

/**
 * A value for codegen's `schema`, with which every plugin and preset sees only what the filter keeps.
 * To add other sources, spread it into a list.
 *
 * @example
 * const config: CodegenConfig = {
 *   schema: filteredSchema('schema/*.graphql', { audience: 'public' }),
 *   generates: { 'src/types.ts': { plugins: ['typescript'] } },
 * };
 */
export function filteredSchema(
  patterns: Pattern | readonly Pattern[],
  options: HostOptions = {},
): SchemaPointer[] {
  const all = optionsByName(patterns);
  const ours = {
    loader: loaderName(),
    sdlkit: options,
    cacheKey: JSON.stringify(options, withFunctionIds),
  };
  const wanted = [...all].filter(([pattern]) => !pattern.startsWith('!'));
  // codegen parses SDL text itself, and never calls a loader for it.
  const hasText = wanted.some(([pattern]) => isInlineSdl(pattern));
  if (wanted.length === 0 || hasText || [patterns].flat().some(isSchema)) {
    const message = `filteredSchema needs a file, a glob or a URL. To filter SDL text or a schema object, give codegen the code from build() of "sdlkit".`;
    throw failure('invalid-option', message);
  }
  // codegen watches only plain patterns. When it loads, a later item of the same name wins.
  return [...all.keys(), ...wanted.map(([pattern, own]) => ({ [pattern]: { ...own, ...ours } }))];
}

/** Older versions of codegen cache a schema by the JSON of its pointer, in which all functions look alike. */
function withFunctionIds(_key: string, value: unknown): unknown {
  if (typeof value !== 'function') return value;
  if (!functionIds.has(value)) functionIds.set(value, functionIds.size);
  return functionIds.get(value);
}

/** This file is published in two packages. */
function loaderName(): string {
  try {
    createRequire(import.meta.url).resolve('sdlkit/codegen-loader');
    return 'sdlkit/codegen-loader';
  } catch {
    return '@sdlkit/codegen/loader';
  }
}
