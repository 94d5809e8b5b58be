import { build } from '@sdlkit/core';
import * as g from 'graphql';
import { afterEach, expect, test } from 'vitest';
import * as kit from '../src/index.ts';
import { ask, executable } from './support.ts';

const SDL =
  'directive@a on OBJECT interface Node{id:ID name:String}type User implements Node@a{id:ID name:String}input By{id:ID!name:String}enum E{A B}type Query{node(by:By):Node user(id:ID!):User e:E}type Mutation{reset:Int}type Spare{id:ID}';
const schema = executable(SDL, { Query: { user: () => ({ name: 'n' }) } });
const print = (each) => build(each, { minify: true }).code;

afterEach(() => {
  if (print(schema) !== SDL) throw new Error('The schema that was given has been changed.');
});

test.each([
  [{ typeFilter: (name) => name !== 'User' && name !== 'Mutation' }, /User|Mutation/],
  [{ fieldFilter: (_, name) => name !== 'name' && name !== 'reset' }, /name|Mutation/],
  [{ objectFieldFilter: (_, name) => name !== 'name' }, /(?:Node|@a)\{id:ID name/],
  [{ interfaceFieldFilter: (_, name) => name !== 'name' }, /Node\{id:ID name/],
  [
    { rootFieldFilter: (operation, name) => operation === 'Query' && name !== 'e' },
    /Mutation| e:E/,
  ],
  [{ inputFieldFilter: (_, name) => name !== 'id' }, /By/],
  [{ argumentFilter: (_, __, name) => name !== 'id' }, /user/],
  [{ enumValueFilter: (_, name) => name !== 'B' }, /A B/],
  [{ directiveFilter: (name) => name !== 'a' }, /@a/],
])('filterSchema with %o gives a valid schema', (filters, gone) => {
  const filtered = kit.filterSchema({ schema, ...filters, failOnWarnings: true });
  expect(SDL).toMatch(gone);
  expect(print(filtered)).not.toMatch(gone);
  expect(print(filtered)).toContain('type Spare');
  expect(g.validateSchema(filtered)).toEqual([]);
});

test('filterSchema warns of wrappers, or removes them', () => {
  const options = {
    schema: g.buildSchema(`type Query { a: ID, pays: PayConnection } type Pay { id: ID }
      type PayConnection { nodes: [Pay], totalCount: Int }`),
    typeFilter: (name) => name !== 'Pay',
    failOnWarnings: true,
  };
  expect(() => kit.filterSchema(options)).toThrow('[wrappers-remain]');
  expect(print(kit.filterSchema({ ...options, wrappers: 'remove' }))).toBe('type Query{a:ID}');
});

test.each(['typeFilter', 'rootFieldFilter', 'argumentFilter', 'directiveFilter'])(
  'filterSchema refuses an async %s, which would keep everything',
  (name) => {
    expect(() => kit.filterSchema({ schema, [name]: async () => false })).toThrow('Remove "async"');
  },
);

test.each([kit.applyOptions, kit.applyFilter, kit.guardFields, kit.redactFields])(
  '%o refuses a promise of a schema',
  (change) => {
    expect(() => change(Promise.resolve(schema), {})).toThrow('Add "await"');
  },
);

test('pruneSchema passes names to `skipPruning`', () => {
  expect(kit.pruneSchema(schema).getType('Spare')).toBeUndefined();
  expect(
    kit.pruneSchema(schema, { skipPruning: (name) => name === 'Spare' }).getType('Spare'),
  ).toBeDefined();
});

test('rewireTypes replaces a type wherever it is used', async () => {
  const Account = new g.GraphQLObjectType({
    ...schema.getType('User').toConfig(),
    name: 'Account',
  });
  const rewired = kit.rewireTypes(schema, { User: Account });
  expect(rewired.getType('User')).toBeUndefined();
  expect(await ask(rewired, '{ user(id: 1) { __typename name } }')).toEqual({
    data: { user: { __typename: 'Account', name: 'n' } },
  });
});

test('healSchema mends stale references in a copy', () => {
  const broken = g.buildSchema('type Query { user: User } type User { id: ID }');
  const stale = broken.getType('User');
  broken.getTypeMap().User = new g.GraphQLObjectType({
    name: 'User',
    fields: { name: { type: g.GraphQLString } },
  });
  expect(
    Object.keys(kit.healSchema(broken).getQueryType().getFields().user.type.getFields()),
  ).toEqual(['name']);
  expect(broken.getQueryType().getFields().user.type).toBe(stale);
});

test.each([
  [{ A: 'C' }, 'type Query{a:C u:U}type C implements I{b(by:By):B}'],
  [{ A: 'B', B: 'A' }, 'type Query{a:B u:U}type B implements I{b(by:By):A}'],
  [{ Query: 'Root', I: 'J', By: 'In' }, 'type Root{a:A u:U}type A implements J{b(by:In):B}'],
])('healSchema follows the renames %o, made in place', async (names, expected) => {
  const broken = executable(
    'type Query{a:A u:U}type A implements I{b(by:By):B}interface I{b(by:By):B}type B{id:ID}union U=A|B input By{id:ID}directive@d(by:By)on FIELD',
    { Query: { a: () => ({ b: { id: 1 } }) } },
  );
  for (const [from, to] of Object.entries(names)) broken.getTypeMap()[from].name = to;
  const healed = kit.healSchema(broken);
  expect(g.validateSchema(healed)).toEqual([]);
  expect(print(healed)).toContain(expected);
  expect(await ask(healed, '{ a { b { id } } }')).toEqual({ data: { a: { b: { id: '1' } } } });
});

test('healSchema leads an old name to the type that replaced it, and refuses two of one name', () => {
  const broken = g.buildSchema('type Query { user: User } type User { id: ID } scalar Day');
  const config = broken.getType('User').toConfig();
  broken.getTypeMap().User = new g.GraphQLObjectType({ ...config, name: 'Account' });
  expect(print(kit.healSchema(broken))).toMatch(/^(?!.*User)type Query\{user:Account\}/);
  broken.getType('Day').name = 'Account';
  expect(() => kit.healSchema(broken)).toThrow('Two types are named "Account"');
});

test('addTypes and mapSchema give a new schema', () => {
  expect(print(kit.addTypes(schema, [new g.GraphQLScalarType({ name: 'Day' })]))).toContain(
    'scalar Day',
  );
  const mapped = kit.mapSchema(schema, {
    [kit.MapperKind.MUTATION_ROOT_FIELD]: (field, name) => [name.toUpperCase(), field],
  });
  expect(print(mapped)).toContain('RESET:Int');
});
