import { createRequire } from 'node:module';
import type { HostOptions } from '@sdlkit/project';

/** An item of codegen's `schema`. */
export type SchemaPointer = string | Record<string, { loader: string; sdlkit: HostOptions }>;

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
  patterns: string | readonly string[],
  options: HostOptions = {},
): SchemaPointer[] {
  const all = [patterns].flat();
  const loader = loaderName();
  const wanted = all.filter((pattern) => !pattern.startsWith('!'));
  // codegen watches only plain patterns. When it loads, a later item of the same name wins.
  return [...all, ...wanted.map((pattern) => ({ [pattern]: { loader, sdlkit: options } }))];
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
