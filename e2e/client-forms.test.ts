import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { gql, InMemoryCache } from '@apollo/client';
import { Client, fetchExchange } from '@urql/core';
import { cacheExchange } from '@urql/exchange-graphcache';
import { minifyIntrospectionQuery } from '@urql/introspection';
import { buildSchema, graphql, introspectionFromSchema } from 'graphql';
import { request } from 'graphql-request';
import { build } from 'sdlkit';
import { expect, onTestFinished, test, vi } from 'vitest';
import { BUNDLERS } from './support/bundlers.ts';
import { GITHUB, sandbox } from './support/sandbox.ts';
import { serve } from './support/server.ts';

const SCHEMA = `directive @internal on OBJECT | FIELD_DEFINITION
schema { query: Root, mutation: Change }
type Root { search: [Hit!]!, pet: Pet! }
type Change { rename(name: String!): Cat }
interface Node { id: ID! }
interface Pet implements Node { id: ID!, name: String! }
type Cat implements Pet & Node { id: ID!, name: String!, lives: Int, age: Int!, chip: ID @internal }
type Shop { id: ID!, city: String }
extend type Shop implements Node
type Vault implements Node @internal { id: ID! }
union Hit = Shop | Vault
extend union Hit = Cat`;
const CAT = { __typename: 'Cat', id: '1', name: 'Tom', lives: 9, age: 3 };
const SHOP = { __typename: 'Shop', id: '2', city: 'Oslo' };
const SEARCH = `query Search { search { ... on Node { id } ...Named } }
  fragment Named on Pet { name }`;
const FOUND = [
  { __typename: 'Cat', id: '1', name: 'Tom' },
  { __typename: 'Shop', id: '2' },
];

async function bundleForms() {
  const app = sandbox({
    'schema.graphql': SCHEMA,
    'search.graphql': SEARCH,
    'main.js': `export { default as possibleTypes } from './schema.graphql?possibleTypes';
      export { default as graphcache } from './schema.graphql?graphcache';
      export { Search } from './search.graphql?sdl';`,
  });
  const { exports, shipped } = await BUNDLERS.vite(app, { filter: { exclude: ['@internal'] } });
  expect(shipped).not.toMatch(/Vault|chip/);
  return exports;
}

function serveSchema() {
  const schema = buildSchema(SCHEMA);
  const rootValue = { search: [CAT, SHOP], pet: CAT, rename: ({ name }) => ({ ...CAT, name }) };
  return serve(({ query }) => graphql({ schema, rootValue, source: query }));
}

test("`possibleTypes` lets Apollo's cache match a fragment on an interface", async () => {
  const { possibleTypes } = await bundleForms();
  expect(JSON.stringify(possibleTypes)).toBe(
    '{"Hit":["Cat","Shop"],"Node":["Cat","Shop"],"Pet":["Cat"]}',
  );
  const roundTrip = (cache: InMemoryCache) => {
    cache.writeQuery({ query: gql(SEARCH), data: { search: FOUND } });
    return cache.readQuery({ query: gql(SEARCH) });
  };
  expect(roundTrip(new InMemoryCache({ possibleTypes }))).toEqual({ search: FOUND });
  expect(roundTrip(new InMemoryCache())).not.toEqual({ search: FOUND });
});

test("Graphcache does the same with `graphcache` as with urql's own form", async () => {
  const url = await serveSchema();
  const warn = vi.spyOn(console, 'warn');
  onTestFinished(() => warn.mockRestore());
  const session = async (schema) => {
    const cache = cacheExchange({
      schema,
      keys: { Shop: ({ id }) => String(id) },
      resolvers: { Cat: { name: ({ name }) => name } },
      updates: { Change: { rename: () => {} } },
    });
    const client = new Client({ url, exchanges: [cache, fetchExchange], preferGetMethod: false });
    const cached = async (query: string) =>
      (await client.query(query, {}, { requestPolicy: 'cache-only' })).data;
    await client.query(SEARCH, {});
    await client.query('{ pet { id name } }', {});
    await client.mutation('mutation { rename(name: "Max") { id name } }', {});
    return {
      search: await cached(SEARCH),
      nullable: await cached('{ pet { id name ... on Cat { lives } } }'),
      required: await cached('{ pet { id name ... on Cat { age } } }'),
    };
  };

  const ours = await session((await bundleForms()).graphcache);
  expect(warn.mock.calls).toEqual([]);
  // With a schema, a missing field that may be null gives a partial result.
  expect(ours).toMatchObject({
    search: { search: [{ id: '1', name: 'Max' }, { id: '2' }] },
    nullable: { pet: { name: 'Max', lives: null } },
    required: null,
  });
  const theirs = minifyIntrospectionQuery(introspectionFromSchema(buildSchema(SCHEMA)));
  expect(ours).toEqual(await session(theirs));
});

test("`graphcache` is smaller than urql's own form of GitHub's schema", () => {
  const source = readFileSync(GITHUB, 'utf8');
  const ours = build(source, { output: 'graphcache', minify: true }).code;
  const theirs = JSON.stringify(
    minifyIntrospectionQuery(introspectionFromSchema(buildSchema(source))),
  );
  expect(ours.length).toBeLessThan(theirs.length);
  expect(gzipSync(ours).length).toBeLessThan(gzipSync(theirs).length);
});

test('graphql-request sends a named export of `?sdl`', async () => {
  const { Search } = await bundleForms();
  expect(await request(await serveSchema(), Search)).toEqual({
    search: [{ id: '1', name: 'Tom' }, { id: '2' }],
  });
});
