import { expect } from 'vitest';
import { build, minify } from '../../src/index.ts';
import { errorOf } from './graphql.ts';

export const run = (source, filter, options) => build(source, { minify: true, filter, ...options });

export const problems = (source, filter) => errorOf(() => run(source, filter)).diagnostics;

/** The warnings that have this code. */
export const warningsOf = (code, source, filter, options) =>
  run(source, filter, options).warnings.filter((warning) => warning.code === code);

/** For a table whose rows have a name, the input, the filter and the output. */
export const checkRow = (_name, source, filter, expected) =>
  expect(run(source, filter).code).toBe(minify(expected));
