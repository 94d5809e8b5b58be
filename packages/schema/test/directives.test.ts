import * as g from 'graphql';
import { describe, expect, test } from 'vitest';
import * as kit from '../src/index.ts';

const sdlFirst = g.buildSchema(`
  directive @auth(role: String = "USER") on OBJECT | FIELD_DEFINITION | ARGUMENT_DEFINITION
  directive @unused on FIELD
  type Query { find(id: ID @auth, page: Int): Int @auth(role: "ADMIN"), old: Int @deprecated(reason: "No.") }
  extend type Query @auth`);

const auth = (role: string) => ({ directives: { auth: { role } } });
const codeFirst = new g.GraphQLSchema({
  query: new g.GraphQLObjectType({
    name: 'Query',
    extensions: { directives: [{ name: 'auth', args: { role: 'USER' } }] },
    fields: {
      find: {
        type: g.GraphQLInt,
        extensions: auth('ADMIN'),
        args: { id: { type: g.GraphQLID, extensions: auth('USER') }, page: { type: g.GraphQLInt } },
      },
      old: { type: g.GraphQLInt, deprecationReason: 'No.' },
    },
  }),
});
const USER = { name: 'auth', args: { role: 'USER' } };
const ADMIN = { name: 'auth', args: { role: 'ADMIN' } };
const OLD = { name: 'deprecated', args: { reason: 'No.' } };

describe.each(Object.entries({ sdlFirst, codeFirst }))('%s', (_, schema) => {
  const { find, old } = schema.getQueryType().getFields();

  test('reads one element', () => {
    expect(kit.getDirectives(schema, schema.getQueryType())).toEqual([USER]);
    expect(kit.getDirective(schema, find, 'auth')).toEqual(ADMIN);
    expect(kit.getDirective(schema, old, 'deprecated')).toEqual(OLD);
    expect(kit.getDirective(schema, old, 'auth')).toBeUndefined();
    expect(kit.getDirectiveExtensions(schema, 'Query', 'find', 'id')).toEqual({
      auth: [USER.args],
    });
    expect(() => kit.getDirectiveExtensions(schema, 'Query', 'fnid')).toThrow(
      'Query has no "fnid". Did you mean "find"?',
    );
  });

  test('searches the schema', () => {
    expect(kit.getFieldsWithDirectives(schema)).toEqual({ Query: { find: [ADMIN], old: [OLD] } });
    expect(kit.getFieldsWithDirectives(schema, 'auth')).toEqual({ Query: { find: [ADMIN] } });
    expect(kit.getArgumentsWithDirectives(schema)).toEqual({ Query: { find: { id: [USER] } } });
    expect(kit.getSchemaDirectiveNames(schema)).toEqual(new Set(['auth', 'deprecated']));
    const visits = [];
    kit.visitSchemaDirectives(schema, ({ name }, location, element) =>
      visits.push(`${name} ${location} ${element.name}`),
    );
    expect(visits).toEqual([
      'auth OBJECT Query',
      'auth FIELD_DEFINITION find',
      'auth ARGUMENT_DEFINITION id',
      'deprecated FIELD_DEFINITION old',
    ]);
  });
});

test('reads an AST node, and a directive of any name', () => {
  const [node] = g.parse('type A @auth @constructor(of: [1])').definitions;
  expect(kit.getDirectives(sdlFirst, node)).toEqual([
    USER,
    { name: 'constructor', args: { of: [1] } },
  ]);
});

test('reads an extensions object', () => {
  const extensions = { directives: { auth: [ADMIN.args, USER.args], match: { pattern: /a/ } } };
  expect(kit.getDirectivesInExtensions(extensions)).toEqual([
    ADMIN,
    USER,
    { name: 'match', args: { pattern: /a/ } },
  ]);
  expect(kit.getDirectivesInExtensions(extensions, 'auth')).toEqual(ADMIN);
  expect(kit.getDirectiveInExtensions(extensions, 'nope')).toBeUndefined();
});

test('annotates a copy of a config or a type, for the filter to find', () => {
  const config = Object.freeze({ type: g.GraphQLInt, extensions: Object.freeze({ cost: 1 }) });
  const fields = {
    a: kit.applyDirectiveAnnotations(config, [OLD]),
    b: kit.applyDirectiveAnnotations(config, [USER, ADMIN]),
  };
  const query = kit.applyDirectiveAnnotations(new g.GraphQLObjectType({ name: 'Query', fields }), [
    { name: 'root' },
  ]);
  const schema = new g.GraphQLSchema({ query });
  expect(kit.getDirectives(schema, query)).toEqual([{ name: 'root', args: {} }]);
  expect(kit.getFieldsWithDirectives(schema)).toEqual({ Query: { a: [OLD], b: [USER, ADMIN] } });
  expect(query.getFields().b.extensions.cost).toBe(1);
  expect(g.printSchema(kit.applyFilter(schema, { exclude: ['@auth(role: "ADMIN")'] }))).toBe(
    'type Query {\n  a: Int @deprecated(reason: "No.")\n}',
  );
});

test('sees a repeatable directive that is in both the SDL and the extensions', () => {
  const schema = g.buildSchema(
    'directive @tag(name: String) repeatable on FIELD_DEFINITION type Query { a: Int, b: Int @tag(name: "x") }',
  );
  const tags = ['x', 'y'].map((name) => ({ name: 'tag', args: { name } }));
  const tagged = kit.mapSchema(schema, {
    [kit.MapperKind.OBJECT_FIELD]: (field, name) =>
      name === 'b' ? kit.applyDirectiveAnnotations(field, tags) : field,
  });
  expect(kit.getFieldsWithDirectives(tagged)).toEqual({ Query: { b: tags } });
  expect(
    Object.keys(
      kit
        .applyFilter(tagged, { exclude: ['@tag(name: "y")'] })
        .getQueryType()
        .getFields(),
    ),
  ).toEqual(['a']);
});

describe('a shape of `extensions.directives`', () => {
  const schemaWith = (directives) => {
    const field = (given) => ({ type: g.GraphQLID, extensions: { directives: given } });
    const fields = { marked: field({ mark: {} }), other: field(undefined), a: field(directives) };
    const type = new g.GraphQLObjectType({ name: 'User', fields });
    const query = new g.GraphQLObjectType({ name: 'Query', fields: { me: { type } } });
    return new g.GraphQLSchema({ query });
  };
  const fieldOf = (schema) => schema.getType('User').getFields().a;

  test.each([
    [{ mark: true }, true],
    [{ '@mark': {} }, true],
    [['mark'], true],
    [[false, '@mark'], true],
    [[{ name: '@mark' }], true],
    ['mark', true],
    [{ mark: false }, false],
    [{ mark: undefined }, false],
    [{ mark: [] }, false],
    [{ '@mark': [false] }, false],
    [null, false],
  ])('%j is a mark: %s', (directives, isMark) => {
    const schema = schemaWith(directives);
    const after = (filter) => fieldOf(kit.applyFilter(schema, filter));
    expect(after({ exclude: ['@mark'] }) === undefined).toBe(isMark);
    expect(after({ include: ['Query.me', '@mark'] }) !== undefined).toBe(isMark);
    expect(fieldOf(kit.guardFields(schema, { directive: 'mark' })).resolve === undefined).toBe(
      isMark,
    );
    expect(kit.getDirectives(schema, after({}))).toHaveLength(Number(isMark));
    expect(kit.getDirectives(schema, after({ stripDirectives: ['mark'] }))).toEqual([]);
  });

  test.each([
    [{ mark: null }],
    [{ mark: 'false' }],
    [{ mark: 0 }],
    [{ tag: ['internal'] }],
    [{ name: 'mark', args: {} }],
    [['@tag(name: "internal")']],
    [[{ mark: {} }]],
    [[{ name: 'tag', arguments: { name: 'internal' } }]],
    [[{ name: 'mark', args: false }]],
    [new Set(['mark'])],
    [new Map([['mark', {}]])],
    [() => ['mark']],
    [true],
  ])('%o is refused', (directives) => {
    const message = /"extensions.directives" of "a" .*\[invalid-mark]/;
    expect(() => kit.applyFilter(schemaWith(directives), {})).toThrow(message);
    expect(() => kit.guardFields(schemaWith(directives))).toThrow(message);
  });
});
