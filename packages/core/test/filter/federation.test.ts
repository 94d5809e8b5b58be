import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import { build, minify, normalize } from '../../src/index.ts';
import { checkRow, run } from '../support/run-filter.ts';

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
  [
    'a @fromContext argument, even a required one',
    `${link('"@context", { name: "@fromContext", as: "@given" }')}
     type Query @context(name: "q") { price(id: ID, in: Currency! @given(field: "$q { c }")): Int } scalar Currency`,
    'type Query { price(id: ID): Int }',
  ],
  [
    "Hive's @meta",
    `${link('"@key"')} extend schema @link(url: "https://specs.graphql-hive.com/hive/v1.0", import: ["@meta"])
     directive @meta(name: String!, content: String!) repeatable on FIELD_DEFINITION
     type Query { n: ID @meta(name: "owner", content: "billing") }`,
    'type Query { n: ID }',
  ],
  [
    "a @meta of the schema's own",
    'directive @meta on FIELD_DEFINITION type Query { n: ID @meta }',
    'directive @meta on FIELD_DEFINITION type Query { n: ID @meta }',
  ],
  [
    "Cosmo's directives and types",
    `directive @requiresScopes(scopes: [[openfed__Scope!]!]!) on FIELD_DEFINITION scalar openfed__Scope
     directive @edfs__natsRequest(subject: String!, with: edfs__NatsStreamConfiguration) on FIELD_DEFINITION
     input edfs__NatsStreamConfiguration { streamName: String! } type edfs__PublishResult { success: Boolean! }
     type Query { n: ID @requiresScopes(scopes: [["a"]]) @edfs__natsRequest(subject: "n") @openfed__configureDescription }`,
    'type Query { n: ID }',
  ],
  [
    "Cosmo's result type, while a mutation returns it",
    'type Query { n: ID } type Mutation { send: edfs__PublishResult @edfs__natsPublish(subject: "n") } type edfs__PublishResult { success: Boolean! }',
    'type Query { n: ID } type Mutation { send: edfs__PublishResult } type edfs__PublishResult { success: Boolean! }',
  ],
  [
    'a name that a rename has freed',
    `${link('{ name: "@inaccessible", as: "@hidden" }, { name: "@key", as: "@id" }')}
     directive @inaccessible on FIELD_DEFINITION directive @key on FIELD_DEFINITION
     type Query { n: ID @inaccessible @key x: ID @hidden }`,
    'directive @inaccessible on FIELD_DEFINITION directive @key on FIELD_DEFINITION type Query { n: ID @inaccessible @key }',
  ],
  [
    'a composed directive',
    `${link('"@composeDirective"')} @link(url: "https://example.com/cache/v1.0", import: ["@cache"]) @composeDirective(name: "@cache")
     directive @cache on FIELD_DEFINITION type Query { n: ID @cache }`,
    'directive @cache on FIELD_DEFINITION type Query { n: ID @cache }',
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

describe('a @tag selector follows @link', () => {
  const exclude = ['@tag(name: "staff")'];
  const schemaWith = (mark) => `type Query { n: ID pay: ID ${mark}(name: "staff") }`;
  const renamed = link('{ name: "@tag", as: "@label" }');

  test.each([
    ['renamed', `${renamed} ${schemaWith('@label')}`],
    ['not imported', `${link('"@key"')} ${schemaWith('@federation__tag')}`],
    ['in a renamed namespace', `${link('"@key"', ', as: "fed"')} ${schemaWith('@fed__tag')}`],
    ['imported and not yet used', `${link('"@tag"')} type Query { n: ID }`],
    ['renamed and not yet used', `${renamed} type Query { n: ID }`],
    [
      'renamed in a supergraph',
      `extend schema @link(url: "https://specs.apollo.dev/tag/v0.3", as: "label") ${schemaWith('@label')}`,
    ],
  ])('%s', (_name, source) => {
    expect(apiSchema(source, { exclude })).toBe('type Query{n:ID}');
  });

  test("the freed name means the schema's own directive, with a warning", () => {
    const source = `${renamed} directive @tag(name: String) on FIELD_DEFINITION
      type Query { own: ID @tag(name: "staff") linked: ID @label(name: "staff") }`;
    expect(run(source, { preset: 'federation', exclude })).toMatchObject({
      code: 'type Query{linked:ID}',
      warnings: [{ code: 'ambiguous-selector' }],
    });
  });
});

const entity = 'type Boat @key(fields: "id") { id: ID! }';
test.each(
  [
    ['as written', `${link('"@key"')} ${entity}`],
    ['in Federation 1', `extend ${entity}`],
    [
      'as a server prints it',
      `schema { query: Query } ${entity} union _Entity = Boat scalar _Any type _Service { sdl: String }
       type Query { _entities(representations: [_Any!]!): [_Entity]! _service: _Service! }`,
    ],
  ].flatMap(([name, source]) =>
    [undefined, true].map((prune) => [
      `${name}, with prune: ${prune}`,
      source,
      { preset: 'federation', prune },
      'type Boat { id: ID! }',
    ]),
  ),
)('a subgraph of entities alone builds: %s', (...row) => checkRow(...row));

describe.each([{ operations: ['{ boat { fee } }'] }, { from: ['Boat.fee'] }])(
  'a subgraph that is cut by %j',
  (cut) => {
    const subgraph = `${link('{ name: "@key", as: "@id" }, "@requires", "@external"')}
      type Query { boat: Boat } type Dock { code: ID depth: Int }
      type Boat @id(fields: "dock { code }") @id(fields: "mast pin") {
        dock: Dock mast: ID pin: ID name: ID tons: Int @external fee: Int @requires(fields: "tons") }`;
    const fieldsOf = (filter) =>
      build(subgraph, { filter: { ...cut, ...filter }, minify: true })
        .code.replace(/\(.*?\)/g, '')
        .match(/\w+(?=:)/g)
        .join(' ');

    test('keeps the fields of each whole key, and those that a field requires', () => {
      expect(fieldsOf({})).toBe('boat code dock mast pin tons fee');
      expect(fieldsOf({ exclude: ['Boat.pin'] })).toBe('boat code dock tons fee');
    });

    test('needs none of them in its API schema', () => {
      expect(fieldsOf({ preset: 'federation' })).toBe('boat fee');
    });
  },
);
