import { Client, fetchExchange } from '@urql/core';
import { cacheExchange } from '@urql/exchange-graphcache';
import { minifyIntrospectionQuery } from '@urql/introspection';
import * as g from 'graphql';
import { describe, expect, test } from 'vitest';
import { build, normalize } from '../src/index.ts';
import { errorOf, github } from './support/graphql.ts';

const source = `
  schema { query: Root }
  type Root { node: Node hit: Hit boats: [Boat] }
  interface Node { id: ID! }
  interface Named implements Node { id: ID! }
  union Hit = Dock
  extend union Hit = Boat
  type Dock { id: ID! }
  extend type Dock implements Node
  type Boat implements Node { id: ID! name: String size: Int! }`;
const json = (input, output, filter) =>
  JSON.parse(build(input, { output, filter, minify: true }).code);

describe('possibleTypes', () => {
  test('lists the object types of each interface and union, sorted', () => {
    expect(build(source, { output: 'possibleTypes', minify: true }).code).toBe(
      '{"Hit":["Boat","Dock"],"Named":[],"Node":["Boat","Dock"]}',
    );
  });

  test('is filtered', () => {
    expect(json(source, 'possibleTypes', { exclude: ['Dock', 'Named'] })).toEqual({
      Hit: ['Boat'],
      Node: ['Boat'],
    });
  });

  test("agrees with graphql-js on GitHub's schema", () => {
    const schema = g.buildSchema(github(), { assumeValidSDL: true });
    const expected = Object.values(schema.getTypeMap())
      .filter(g.isAbstractType)
      .map((type) => [type.name, schema.getPossibleTypes(type).map(String).toSorted()]);
    expect(json(github(), 'possibleTypes')).toEqual(Object.fromEntries(expected));
  });
});

describe('graphcache', () => {
  const boat = { __typename: 'Boat', id: '1' };
  const cached = async (schema) => {
    const client = new Client({
      url: 'http://localhost/',
      exchanges: [cacheExchange({ schema }), fetchExchange],
      fetch: async () => Response.json({ data: { node: boat, hit: boat, boats: [boat] } }),
    });
    await client.query('{ node { id } hit { ... on Boat { id } } boats { id } }', {}).toPromise();
    return (query) => client.readQuery(query, {}, { requestPolicy: 'cache-only' })?.data;
  };

  test('tells Graphcache what may be null, and which fragments apply', async () => {
    const read = await cached(json(source, 'graphcache'));
    const dockFirst = '... on Dock { id } ... on Hit { ... on Boat { id name } }';
    expect(read(`{ node { ${dockFirst} } }`).node).toMatchObject({ id: '1', name: null });
    expect(read('{ hit { ... on Node { id } } }').hit).toMatchObject({ id: '1' });
    // `size` may not be null, so the nearest thing that may be takes its place.
    expect(read('{ node { id } boats { id size } }').boats).toEqual([null]);
  });

  test('is filtered, and needs a query root', () => {
    const filtered = JSON.stringify(json(source, 'graphcache', { exclude: ['Dock', '*.size'] }));
    expect(filtered).toContain('"Boat"');
    expect(filtered).not.toMatch(/Dock|size/);
    expect(errorOf(() => json('scalar A', 'graphcache')).diagnostics[0].code).toBe('no-query-root');
  });

  test.each([source, github()])("is smaller than @urql/introspection's result (%#)", (input) => {
    const schema = g.buildSchema(input, { assumeValid: true });
    const theirs = minifyIntrospectionQuery(g.introspectionFromSchema(schema));
    expect(JSON.stringify(json(input, 'graphcache')).length).toBeLessThan(
      JSON.stringify(theirs).length,
    );
  });
});

describe('mergeExtensions', () => {
  const merged = (input, options) => build(input, { mergeExtensions: true, ...options }).code;

  test('folds every kind into its base, and keeps the order', () => {
    const input = `
      extend type Z implements N @b { a: ID }  type Z @a { z: ID }
      enum E { Z }  extend enum E { A }  union U = Z  extend union U = A
      input I { z: ID }  extend input I { a: ID }  interface N { z: ID }  extend interface N { a: ID }
      scalar S  extend scalar S @a  schema { query: Z }  extend schema { mutation: A }`;
    const output = merged(input, { minify: true });
    expect(output).toBe(
      'type Z implements N@a@b{z:ID a:ID}enum E{Z A}union U=Z|A input I{z:ID a:ID}' +
        'interface N{z:ID a:ID}scalar S@a schema{query:Z mutation:A}',
    );
    expect(normalize(output)).toBe(normalize(input));
  });

  test('keeps every comment', () => {
    const input =
      '# Base.\ntype A { a: ID }\n# Billing.\nextend type A {\n# Cents.\nb: ID # Net.\n}\n# Mark.\nextend type A @key';
    expect(merged(input)).toBe(
      '# Base.\n# Mark.\ntype A @key {\n  a: ID\n  # Billing.\n  # Cents.\n  b: ID # Net.\n}\n',
    );
  });

  test('leaves one extension of a type that is defined elsewhere', () => {
    expect(merged('extend type A { a: ID } extend type A { b: ID }', { minify: true })).toBe(
      'extend type A{a:ID b:ID}',
    );
  });

  test('follows the filter', () => {
    const input = 'type Query { a: ID } extend type Query { b: ID c: ID }';
    expect(merged(input, { minify: true, filter: { exclude: ['*.a', '*.b'] } })).toBe(
      'type Query{c:ID}',
    );
  });
});
