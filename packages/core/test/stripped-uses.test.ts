import { describe, expect, test } from 'vitest';
import { build, compile } from '../src/index.ts';
import { checkSpecification } from '../src/internal.ts';

const schemaWith = (use) => `
  directive @namespace(of: String!) on OBJECT
  type Query ${use.onType ?? ''} { name: ID ${use.onField ?? ''} pay: ID }`;
const codesOf = (source, options) => {
  try {
    return build(source, options).warnings.map(({ code }) => code);
  } catch (error) {
    return error.diagnostics.map(({ code }) => code);
  }
};

describe.each([
  [{ onType: '@namespace(of: "a", field: "App")' }, 'unknown-argument'],
  [{ onType: '@namespace' }, 'missing-argument'],
  [{ onType: '@namespace(of: "a") @namespace(of: "b")' }, 'invalid-schema'],
  [{ onField: '@namespace(of: "a")' }, 'invalid-schema'],
])('the use %j', (use, code) => {
  const source = schemaWith(use);

  test.each([['namespace'], ['@name*'], ['*', '!deprecated']])(
    'is not checked if %s strips it',
    (...stripDirectives) => {
      const options = { filter: { stripDirectives }, minify: true };
      expect(build(source, { ...options, strict: true }).code).toBe('type Query{name:ID pay:ID}');
      expect(checkSpecification(compile(source, options))).toEqual([]);
    },
  );

  test.each([
    { stripDirectives: ['*', '!namespace'] },
    { stripDirectives: ['namespace'], exclude: ['@namespace(of: "b")'] },
  ])('is checked with %j', (filter) => {
    expect(codesOf(source, { filter, strict: true })).toContain(code);
  });
});
