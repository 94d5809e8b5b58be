import { stitchSchemas } from '@graphql-tools/stitch';
import * as g from 'graphql';
import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import * as ours from '../src/index.ts';
import { github, meaningOf } from './support/graphql.ts';

// The original runs on graphql 16 only.
const require = createRequire(import.meta.url);
const theirs = require('@autotelic/graphql-schema-tools');
const g16 = require('graphql');

const plain = `
  extend type Query @b @a(y: 1, x: [2, 1]) { zed(b: ID, a: Int = 1): [Boat!]! @key(fields: "id") }
  schema { query: Query } input Page { size: Int after: String } union Hit = Query | Boat
  type Query { _service: _Service boat(page: Page): Boat @deprecated(reason: "No") } type _Service { sdl: String }
  type Boat implements Node & Afloat @key(fields: "id") { name: String! id: ID! rig: Rig }
  interface Node { id: ID! } interface Afloat { id: ID! } enum Rig { SLOOP KETCH } extend enum Rig @b { BRIG } scalar Day
  directive @key(fields: String!) on OBJECT | FIELD_DEFINITION directive @b on OBJECT | ENUM directive @a(y: Int, x: [Int]) on OBJECT`;
const described = `${plain} """\nA long\ndescription.\n""" type Dock { "Short." berths("Which." side: String): Int }`;
const operations =
  'query B($z: ID, $a: ID) @y @x { z(b: 1, a: 2) a } fragment F on Boat { id } query A { a }';

describe('gives the bytes of @autotelic/graphql-schema-tools', () => {
  test.each([
    [described + operations, {}],
    [plain + operations, { minify: true }],
  ])('normalizeGQLSource (%#)', (source, options) => {
    expect(ours.normalizeGQLSource(source, options)).toEqual(
      theirs.normalizeGQLSource(source, options),
    );
  });

  test("normalizeGQLSource on GitHub's schema", () => {
    // The two majors of graphql print object values differently.
    expect(ours.normalizeGQLSource(github()).source).toBe(
      g.print(g.parse(theirs.normalizeGQLSource(github()).source)),
    );
  });

  test.each([plain, operations, ours.format(plain, { printWidth: 20 }), ''])(
    'minifyGQLSource (%#)',
    (source) => {
      expect(ours.minifyGQLSource(source)).toBe(theirs.minifyGQLSource(source));
    },
  );

  test.each([
    'type Foo {\n  id: ID!\n  bar: String\n  }\n}\n',
    'type A { a ID b: ID }',
    '\n  type A {\n    a(: ID\n  }',
    'type A {',
  ])('enhanceGQLSyntaxError, through normalizeGQLSource (%#)', (source) => {
    const result = ours.normalizeGQLSource(source);
    expect(result.source).toBe(source);
    expect(result.error).toBeInstanceOf(g.GraphQLError);
    expect(result.error.message).toBe(theirs.normalizeGQLSource(source).error.message);
  });

  const sdl = plain.replace('@b @a(y: 1, x: [2, 1])', '');
  const schemas = {
    SDL: (lib) => lib.buildSchema(sdl),
    introspection: (lib) =>
      lib.buildClientSchema(lib.introspectionFromSchema(lib.buildSchema(sdl))),
    code: (lib) => {
      const fields = {
        b: { type: lib.GraphQLID, deprecationReason: 'No' },
        a: { type: lib.GraphQLID, args: { n: { type: lib.GraphQLInt, defaultValue: 1 } } },
      };
      return new lib.GraphQLSchema({ query: new lib.GraphQLObjectType({ name: 'Query', fields }) });
    },
    stitching: (lib) =>
      (lib === g ? stitchSchemas : require('@graphql-tools/stitch').stitchSchemas)({
        subschemas: [schemas.introspection(lib), schemas.code(lib)],
      }),
  };
  const filters = [
    {},
    {
      minify: true,
      filterTypes: ['_Service'],
      filterDirectives: ['key'],
      filterFields: { Query: ['_service'] },
    },
    {
      filterTypes: ({ kind }) => kind !== 'EnumTypeDefinition',
      filterDirectives: ({ name }) => name.value === 'b',
      filterFields: (field, type) => field.name.value !== 'id' || type.name.value !== 'Boat',
    },
  ];
  describe.each(Object.keys(schemas))('a schema from %s', (kind) => {
    test.each(filters)('printSDL and astFromSchema (%#)', (options) => {
      expect(ours.printSDL(schemas[kind](g), options)).toBe(
        theirs.printSDL(schemas[kind](g16), options),
      );
      expect(g.print(ours.astFromSchema(schemas[kind](g), options))).toBe(
        g16.print(theirs.astFromSchema(schemas[kind](g16), options)),
      );
    });
  });
});

describe('without its faults', () => {
  test('strings and comments do not corrupt the minified text', () => {
    const source =
      '# note\r\ntype A {\r\n\ta(x: String = "a,  b: { # c }"): ID # why\n  """\n  one\n\n  two\n  """\n  b: ID\n}';
    expect(meaningOf(ours.minifyGQLSource(source))).toBe(meaningOf(source));
    expect(meaningOf(ours.minifyGQLSource(github()))).toBe(meaningOf(github()));
  });

  test('anonymous operations and schema extensions sort', () => {
    const source = 'query A { a } { b } extend schema @b extend schema @a';
    expect(ours.normalizeGQLSource(source, { minify: true })).toEqual({
      source: 'extend schema @b extend schema @a query{b}query A{a}',
    });
  });

  test('what an extension adds to an object type is printed', () => {
    const schema = g.buildSchema(
      'directive @a on OBJECT interface N { id: ID } type Query { id: ID } extend type Query implements N @a',
    );
    expect(ours.printSDL(schema)).toContain('type Query implements N @a {');
  });
});
