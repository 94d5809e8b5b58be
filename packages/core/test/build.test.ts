import { MapperKind, mapSchema } from '@graphql-tools/utils';
import { Client, fetchExchange } from '@urql/core';
import { cacheExchange } from '@urql/exchange-graphcache';
import * as g from 'graphql';
import { describe, expect, test } from 'vitest';
import { build, format, minify, normalize } from '../src/index.ts';
import { errorOf, github, meaningOf } from './support/graphql.ts';

const source = `
  "The schema." schema @meta { query: Root }
  directive @meta(level: Level = LOW) repeatable on SCHEMA | OBJECT | FIELD_DEFINITION | ENUM_VALUE | ARGUMENT_DEFINITION
  enum Level { LOW HIGH @deprecated @meta }
  scalar Url @specifiedBy(url: "https://example.com")
  input Page { size: Int = 10 level: Level @deprecated(reason: "No.") }
  input Key @oneOf { id: ID url: Url }
  interface Node { id: ID! } union Hit = Boat
  "A boat." type Boat implements Node @meta(level: HIGH) @meta { id: ID! name: String }
  type Root { node(key: Key, page: Page = {} @meta): Node hits: [Hit!]! @meta }`;

const freeze = (value) => {
  if (typeof value === 'object' && value !== null) {
    Object.values(Object.freeze(value)).forEach(freeze);
  }
  return value;
};
const sorted = (schema) => g.printSchema(g.lexicographicSortSchema(schema));

describe('input', () => {
  test('text, files, a document and a schema object give the same result', () => {
    const options = { normalize: true, filter: { exclude: ['Boat.name'] } };
    const { code } = build(source, options);
    for (const input of [
      [{ name: 'a', body: source }],
      freeze(g.parse(source, { noLocation: true })),
      g.buildSchema(source),
    ]) {
      expect(build(input, freeze(options)).code).toBe(code);
    }
  });

  test('with no options, build formats', () => {
    const commented = `# Header.\n\n${source} # Last.`;
    expect(build(commented).code).toBe(format(commented));
    expect(build(commented, { filter: {} }).code).not.toContain('#');
  });

  test('a code-first schema keeps the directives in its extensions', () => {
    const Role = new g.GraphQLEnumType({ name: 'Role', values: { ADMIN: { value: 1 } } });
    const Json = new g.GraphQLScalarType({ name: 'Json' });
    const auth = new g.GraphQLDirective({
      name: 'auth',
      locations: ['FIELD_DEFINITION'],
      args: { role: { type: Role } },
    });
    const fields = {
      a: {
        type: g.GraphQLID,
        args: { j: { type: Json, defaultValue: { a: [1.5, 'b'] } } },
        extensions: { directives: { auth: { role: 1 } } },
      },
      b: {
        type: g.GraphQLID,
        deprecationReason: 'No.',
        extensions: {
          directives: { auth: { role: 'ADMIN' }, tag: [{ name: 'x' }, { name: 'y' }] },
        },
      },
      c: { type: g.GraphQLID, extensions: { directives: [{ name: 'internal', args: {} }] } },
    };
    const schema = new g.GraphQLSchema({
      query: new g.GraphQLObjectType({ name: 'Query', fields }),
      directives: [auth],
    });
    expect(build(schema, { normalize: true, filter: { exclude: ['@internal'] } }).code).toBe(
      normalize(`directive @auth(role: Role) on FIELD_DEFINITION enum Role { ADMIN } scalar Json
        type Query { a(j: Json = { a: [1.5, "b"] }): ID @auth(role: ADMIN) b: ID @auth(role: ADMIN) @tag(name: "x") @tag(name: "y") @deprecated(reason: "No.") }`),
    );
  });

  test.each([
    [
      42,
      {},
      'Expected a string, a DocumentNode, a GraphQLSchema, an introspection result or a list of { name, body }, not 42.',
    ],
    ['scalar A', { minfy: true }, 'Unknown option "minfy". Did you mean "minify"?'],
    ['scalar A', { exclude: [] }, 'Unknown option "exclude". Did you mean "filter.exclude"?'],
    [
      'scalar A',
      { filter: { exlude: [] } },
      'Unknown option "filter.exlude". Did you mean "filter.exclude"?',
    ],
    [
      'scalar A',
      { filter: { exclude: 'A' } },
      'Option "filter.exclude" must be a list of selectors (strings or functions), not "A".',
    ],
  ])('refuses %j with %j', (input, options, message) => {
    expect(errorOf(() => build(input, options)).diagnostics[0].message).toBe(message);
  });
});

describe('transforms', () => {
  const shout = (schema) =>
    mapSchema(schema, {
      [MapperKind.OBJECT_FIELD]: (field, name) =>
        name === 'name' ? ['NAME', { ...field, deprecationReason: 'Loud.' }] : field,
    });

  test('order, directive uses, defaults and comments survive the round trip', () => {
    const commented = source.replace('name: String', '\n# Why.\nname: String # How.\n');
    expect(build(commented, { transforms: [(schema) => mapSchema(schema, {})] }).code).toBe(
      format(commented),
    );
  });

  test.each([source, g.buildSchema(source)])('run before the filter (%#)', (input) => {
    expect(build(input, { minify: true, transforms: [shout] }).code).toContain(
      'NAME:String@deprecated(reason:"Loud.")',
    );
    expect(
      build(input, { transforms: [shout], filter: { exclude: ['Boat.NAME'] } }).code,
    ).not.toMatch(/name/i);
  });

  test('work on a partial schema', () => {
    const part = 'extend type Boat implements Node @key(fields: "id") { name: Text }';
    expect(build(part, { minify: true, transforms: [shout] }).code).toBe(
      minify(part.replace('name: Text', 'NAME: Text @deprecated(reason: "Loud.")')),
    );
  });

  test.each([
    [() => undefined, 'transforms[0] must return a GraphQLSchema, not undefined.'],
    [
      (schema) => schema.getType('Nope').name,
      'transforms[0] failed: Cannot read properties of undefined',
    ],
  ])('a broken one is named (%#)', (transform, message) => {
    expect(errorOf(() => build(source, { transforms: [transform] })).message).toContain(message);
  });
});

describe('output', () => {
  const introspection = (input, options) =>
    JSON.parse(build(input, { output: 'introspection', ...options }).code);

  test('a document, as JSON', () => {
    const { code, document } = build(source, { output: 'document', descriptions: false });
    expect(JSON.parse(code)).toEqual(document);
    expect(meaningOf(g.print(document))).toBe(meaningOf(minify(source, { descriptions: false })));
  });

  test("introspection holds what graphql-js's does", () => {
    const byName = ({ __schema: { types } }) =>
      Object.fromEntries(
        types.filter(({ name }) => !name.startsWith('__')).map((type) => [type.name, type]),
      );
    const [ours, theirs] = [
      introspection(source),
      JSON.parse(JSON.stringify(g.introspectionFromSchema(g.buildSchema(source)))),
    ];
    // graphql 16 fills nested defaults in. We print what was written.
    byName(theirs).Root.fields[0].args[1].defaultValue =
      byName(ours).Root.fields[0].args[1].defaultValue;
    expect(byName(ours)).toEqual(byName(theirs));
    expect(sorted(g.buildClientSchema(ours))).toBe(sorted(g.buildClientSchema(theirs)));
  });

  test.each([source, github()])(
    'lean introspection gives buildClientSchema the same schema (%#)',
    (input) => {
      const lean = introspection(input, { minify: true });
      expect(sorted(g.buildClientSchema(lean))).toBe(sorted(g.buildSchema(input)));
      expect(g.buildClientSchema(lean).getDirective('include')).toBeDefined();
      expect(JSON.stringify(lean)).not.toMatch(/":(?:null|false)[,}]|"__Type"/);
    },
  );

  test("lean introspection makes urql's Graphcache aware of the schema", async () => {
    const data = { node: { __typename: 'Boat', id: '1' } };
    const exchanges = [
      cacheExchange({ schema: introspection(source, { minify: true, descriptions: false }) }),
    ];
    const client = new Client({
      url: 'http://localhost/',
      exchanges: [...exchanges, fetchExchange],
      fetch: async () => Response.json({ data }),
    });
    await client.query('{ node { ... on Node { id } } }', {}).toPromise();
    // Only with a schema does it know that `name` may be null, and answer from the cache without it.
    const partial = client.readQuery(
      '{ node { ... on Node { id } ... on Boat { name } } }',
      {},
      { requestPolicy: 'cache-only' },
    );
    expect(partial.data.node).toMatchObject({ id: '1', name: null });
  });

  test('introspection copes with undeclared scalars and object defaults, and needs a root', () => {
    const schema = g.buildClientSchema(
      introspection('extend type Query { a(j: AWSJSON = { a: 1 }): ID }'),
    );
    expect(g.isScalarType(schema.getType('AWSJSON'))).toBe(true);
    expect(errorOf(() => introspection('scalar A')).diagnostics[0].code).toBe('no-query-root');
  });

  test('maxBytes counts UTF-8, and its error lists the largest types', () => {
    const small = '"é" type Query { a: Big } type Big { first: ID second: ID third: ID }';
    expect(build(small, { minify: true, maxBytes: 58 }).code).toHaveLength(57);
    expect(errorOf(() => build(small, { minify: true, maxBytes: 57 })).diagnostics[0].message).toBe(
      'The output takes 58 bytes, 1 over maxBytes (57). The largest types, in bytes of minified SDL: Big 37, Query 21. To fit, set `descriptions: false`, or filter out more.',
    );
  });

  test('strict checks the output too, and fails on warnings', () => {
    const breakBoat = (schema) =>
      mapSchema(schema, {
        [MapperKind.OBJECT_FIELD]: (field, name) => (name === 'id' ? null : field),
      });
    expect(
      errorOf(() => build(source, { strict: true, transforms: [breakBoat] })).message,
    ).toContain('Interface field Node.id expected');
    expect(
      errorOf(() => build(source, { strict: true, filter: { exclude: ['Z*'] } })).diagnostics[0]
        .code,
    ).toBe('unmatched-selector');
  });
});

test.each(['sdl', 'document', 'introspection'])(
  'normalize gives one %s for two spellings',
  (output) => {
    const code = (source) => build(source, { normalize: true, output }).code;
    expect(code('"A." type Query { b: ID } extend type Query { a: ID }')).toBe(
      code('"""A.""" type Query { a: ID, b: ID }'),
    );
  },
);
