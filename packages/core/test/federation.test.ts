import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import { build, minify, normalize } from '../src/index.ts';

// Composition runs on graphql 16 whichever version core is tested on.
const require = createRequire(import.meta.url);
const { composeServices } = require('@theguild/federation-composition');
const { parse } = require('graphql');

const link = (imports, more = '') =>
  `extend schema @link(url: "https://specs.apollo.dev/federation/v2.3", import: [${imports}]${more})`;
const apiSchema = (source, filter) =>
  build(source, { strict: true, minify: true, filter: { preset: 'federation', ...filter } }).code;
const compose = (...subgraphs) => {
  const result = composeServices(
    subgraphs.map((sdl, index) => ({
      name: `s${index}`,
      url: `http://localhost/${index}`,
      typeDefs: parse(sdl),
    })),
  );
  expect(result.errors).toBeUndefined();
  return result;
};

const boats = `${link('"@key", "@shareable", "@tag", { name: "@inaccessible", as: "@hidden" }')}
  type Query { boat(id: ID!, debug: Boolean @hidden): Boat @tag(name: "public") ledger: Ledger @hidden fleet: [Boat] @tag(name: "partner") }
  "A boat." type Boat implements Node @key(fields: "id") @tag(name: "public") { id: ID! rig: Rig cost: Int @hidden old: Int @deprecated(reason: "No.") }
  interface Node { id: ID! } enum Rig { SLOOP SECRET @hidden } type Ledger @hidden { sum: Int }
  type Dock @key(fields: "id") { id: ID! }`;
const reviews = `${link('"@key"', ', as: "fed"')}
  type Query { reviews: [Review] } type Review { boat: Boat spam: Boolean @fed__inaccessible }
  type Boat @key(fields: "id") { id: ID! stars: Int }`;
const version1 = 'extend type Query { crew: [Sailor] } type Sailor @key(fields: "id") { id: ID! }';

describe('agrees with the public SDL of @theguild/federation-composition', () => {
  test.each([
    ['Federation 2, with a renamed import', boats],
    ['Federation 1', version1],
  ])('for a subgraph: %s', (_name, subgraph) => {
    expect(normalize(apiSchema(subgraph))).toBe(normalize(compose(subgraph).publicSdl));
  });

  test('for a supergraph', () => {
    const { supergraphSdl, publicSdl } = compose(
      boats,
      reviews.replace(', as: "fed"', '').replace('@fed__', '@federation__'),
      version1,
    );
    const types = (sdl) => normalize(sdl).replace(/^schema \{[^}]*\}\s*/, '');
    expect(types(apiSchema(supergraphSdl))).toBe(types(publicSdl));
    expect(apiSchema(supergraphSdl)).not.toMatch(/join__|link|inaccessible|hidden|spam|Ledger/);
  });
});

test.each([
  [
    'a renamed namespace',
    reviews,
    'type Query { reviews: [Review] } type Review { boat: Boat } type Boat { id: ID! stars: Int }',
  ],
  [
    'a printed Federation 1 subgraph',
    `directive @key(fields: _FieldSet!) on OBJECT scalar _FieldSet scalar _Any union _Entity = Boat type _Service { sdl: String }
     type Query { n: ID _service: _Service! _entities(representations: [_Any!]!): [_Entity]! } type Boat @key(fields: "id") { id: ID }`,
    'type Query { n: ID } type Boat { id: ID }',
  ],
  [
    'a Federation 1 supergraph',
    `schema @core(feature: "https://specs.apollo.dev/core/v0.2") @core(feature: "https://specs.apollo.dev/join/v0.1")
       @core(feature: "https://specs.apollo.dev/inaccessible/v0.1", as: "private") { query: Query }
     directive @core(feature: String!, as: String) repeatable on SCHEMA directive @private on FIELD_DEFINITION
     directive @join__field(graph: join__Graph) on FIELD_DEFINITION enum join__Graph { A }
     type Query { n: ID @join__field(graph: A) x: ID @private }`,
    'schema { query: Query } type Query { n: ID }',
  ],
  [
    "a directive of the schema's own that shares a name with one it did not import",
    `${link('"@key"')} directive @tag on FIELD_DEFINITION type Query { n: ID @tag }`,
    'directive @tag on FIELD_DEFINITION type Query { n: ID @tag }',
  ],
])('%s', (_name, source, expected) => {
  expect(apiSchema(source)).toBe(minify(expected));
});

test('tags give one schema for each audience', () => {
  expect(apiSchema(boats, { include: ['@tag(name: "public")'] })).toBe(
    minify(
      'type Query { boat(id: ID!): Boat } "A boat." type Boat { id: ID! rig: Rig old: Int @deprecated(reason: "No.") } enum Rig { SLOOP }',
    ),
  );
});
