import { build } from '@sdlkit/core';
import * as g from 'graphql';
import { describe, expect, test } from 'vitest';
import { errorOf } from '../../core/test/support/graphql.ts';
import {
  applyFilter,
  applyOptions,
  filterSchema,
  guardFields,
  redactFields,
  MapperKind,
  mapSchema,
} from '../src/index.ts';
import { ask, executable } from './support.ts';

const SDL = `"Note" schema { query: Query } "Note" directive @z("Note" b: ID, a: ID) on FIELD
  directive @internal on FIELD_DEFINITION directive @a on FIELD
  "Note" type Query { "Note" zoo("Note" by: By, at: Day): Hit, ant: Kind, pay: ID @internal }
  "Note" union Hit = Zebra | Ape type Zebra implements Z & A { id: ID } type Ape { id: ID }
  "Note" interface Z { "Note" id: ID } interface A { id: ID } "Note" scalar Day
  "Note" input By { "Note" z: ID, a: ID } "Note" enum Kind { "Note" Z, A }`;
const filter = { exclude: ['@internal'] };
const deprecate = (schema) =>
  mapSchema(schema, {
    [MapperKind.ROOT_FIELD]: (field) => ({ ...field, deprecationReason: 'No.' }),
  });

test.each([
  {},
  { filter, descriptions: false },
  { filter, transforms: [deprecate] },
  { sort: true },
  { sort: 'fields', filter },
  { normalize: true },
  { filter, minify: true, indent: 4, strict: true },
])('shows a client what the file shows, for %j', async (options) => {
  const served = applyOptions(executable(SDL, { Query: { ant: () => 'A' } }), options);
  const file = g.buildSchema(build(SDL, options).code);
  expect(g.printSchema(served)).toBe(g.printSchema(file));
  expect(await ask(served, '{ ant }')).toEqual({ data: { ant: 'A' } });
});

test('drops descriptions from AST nodes too, and takes options that are only for files', () => {
  const options = { descriptions: false, output: 'introspection', maxBytes: 1 };
  const schema = applyOptions(g.buildSchema(SDL), options);
  const elements = [schema, ...schema.getDirectives(), ...Object.values(schema.getTypeMap())];
  expect(JSON.stringify(elements.map(({ astNode }) => astNode))).not.toContain('Note');
});

test.each([
  [undefined, 'Check the name of the audience'],
  [Promise.resolve({}), '"await"'],
  [{ filter: Promise.resolve({}) }, '"await"'],
  [filter, 'Did you mean "filter.exclude"'],
  [{ public: { filter } }, 'Unknown option "public"'],
  [{ transforms: [async (schema) => schema] }, 'must return a GraphQLSchema'],
])('refuses %o as options', (options, advice) => {
  expect(errorOf(() => applyOptions(g.buildSchema(SDL), options)).message).toContain(advice);
});

test('refuses a promise as the third argument', () => {
  expect(() => applyFilter(g.buildSchema(SDL), {}, Promise.resolve({}))).toThrow('"await"');
});

describe('warnings', () => {
  const link = (imports) =>
    `extend schema @link(url: "https://specs.apollo.dev/federation/v2.5", import: [${imports}])`;
  const schemaOf = (sdl) => g.buildSchema(sdl, { assumeValidSDL: true });
  const AUTH = 'directive @auth on FIELD_DEFINITION type Query { a: ID @auth @deprecated, b: ID }';
  const RENAMED = `${link('"@key", { name: "@policy", as: "@may" }')} type Query @key(fields: "a") { a: ID @may }`;
  const POSTS = 'type Query { me: User } type User { posts(live: Boolean = true, n: Int): ID }';
  const RELAY = `type Query { a: ID, pays: PayConnection } type Pay { id: ID }
    type PayConnection { nodes: [Pay], totalCount: Int }`;

  test.each([
    [AUTH, { stripDirectives: ['*'] }, 'guard-stripped'],
    [AUTH, { stripDirectives: ['a*'], exclude: ['Query.b'] }, 'guard-stripped'],
    [AUTH, { stripDirectives: ['*', '@auth'] }, ''],
    [AUTH, { stripDirectives: ['*', '!auth'] }, ''],
    [AUTH, { stripDirectives: ['*'], exclude: ['@auth'] }, ''],
    ['type Query { a: ID @requires(role: ADMIN) }', { stripDirectives: ['*'] }, 'guard-stripped'],
    ['type Query { a: ID @public }', { include: ['@public'], stripDirectives: ['*'] }, ''],
    [RENAMED, { preset: 'federation' }, 'guard-stripped'],
    [RENAMED, { preset: 'federation', stripDirectives: ['policy'] }, ''],
    [POSTS, { exclude: ['User.posts(live:)'] }, 'hidden-default'],
    [POSTS, { exclude: ['User.posts(n:)'] }, ''],
    ['type Query { a(live: ID = 1): ID }', { exclude: ['Query.a(live:)'] }, ''],
    [
      'type Query { a(by: By): Query } input By { not: By, live: ID = 1 }',
      { exclude: ['By.live'] },
      'hidden-default',
    ],
    [
      'directive @auth(role: Role = ROOT) on FIELD_DEFINITION enum Role { USER, ROOT } type Query { a: ID @auth }',
      { exclude: ['Role.ROOT'] },
      'hidden-default',
    ],
    [`directive @internal on OBJECT ${POSTS}`, filter, 'marks-hide-nothing'],
    [
      'type Query { "See payTotal." a: ID, payTotal: ID }',
      { exclude: ['Query.payTotal'] },
      'removed-name-mentioned',
    ],
    [
      'interface A { a: ID, b: ID } type Query implements A { a: ID, b: ID }',
      { exclude: ['A.b'] },
      'mark-on-interface',
    ],
    ['type Query { a(by: By): ID } input By @oneOf { a: ID }', { stripDirectives: ['oneOf'] }, ''],
    [RELAY, { exclude: ['Pay'] }, 'wrappers-remain'],
    [RELAY, { exclude: ['Pay'], wrappers: 'remove' }, ''],
  ])('%s under %j: "%s"', (sdl, given, code) => {
    const codes = [];
    applyFilter(schemaOf(sdl), given, { onWarning: (warning) => codes.push(warning.code) });
    expect(codes.join()).toBe(code);

    // These warnings are newer than `strict`.
    applyOptions(schemaOf(sdl), { filter: given, strict: true }, { onWarning() {} });
    if (code === '') return;
    const [options, fails] = [{ filter: given }, { failOnWarnings: true }];
    expect(() => applyFilter(schemaOf(sdl), given, fails)).toThrow(`[${code}]`);
    expect(() => applyOptions(schemaOf(sdl), options, fails)).toThrow(`[${code}]`);
    expect(() => applyOptions(schemaOf(sdl), { ...options, ...fails })).toThrow(`[${code}]`);
  });

  test('the cure for each is what the schema then shows', () => {
    const fails = { failOnWarnings: true };
    const print = (sdl, given, more = {}) =>
      build(applyFilter(schemaOf(sdl), given, { ...fails, ...more }), { minify: true }).code;
    expect(print(RELAY, { exclude: ['Pay'], wrappers: 'remove' })).toBe('type Query{a:ID}');
    expect(print(AUTH, { stripDirectives: ['*', '!auth'] })).toContain('{a:ID@auth b:ID}');
    expect(print(POSTS, { exclude: ['User.posts(live:)'] }, { lookAhead: false })).toContain(
      'posts(n:Int)',
    );
  });

  test('a glob may strip a mark that the resolvers already enforce', () => {
    const schema = schemaOf('type Query { a: String @redact(find: "email") @open @auth }');
    const strippedFrom = (given) => {
      const names = [];
      const onWarning = ({ message }) => names.push(/"@(\w+)"/.exec(message)[1]);
      applyFilter(given, { stripDirectives: ['*'] }, { onWarning });
      return names.toSorted();
    };
    expect(strippedFrom(guardFields(redactFields(schema), { directive: '@open' }))).toEqual([
      'auth',
    ]);
    expect(strippedFrom(schema)).toEqual(['auth', 'open', 'redact']);
  });

  test('`strict` stops at a mention, unless the descriptions go', () => {
    const schema = g.buildSchema(
      'type Query { "See Vault." a: ID, b: Vault } type Vault { a: ID }',
    );
    const options = { filter: { exclude: ['Vault'] }, strict: true };
    expect(() => applyOptions(schema, options)).toThrow('[removed-name-mentioned]');
    expect(() => applyOptions(schema, { ...options, descriptions: false })).not.toThrow();
  });

  test('a store in `schema.extensions` is reported if it has entries, or cannot be copied', () => {
    const extensions = { empty: new Map(), a: { full: new Map([[1, 1]]) }, weak: new WeakMap() };
    const schema = new g.GraphQLSchema({ ...g.buildSchema(POSTS).toConfig(), extensions });
    Object.assign(schema.extensions, {
      valid: new Set([1]),
      [Symbol('own')]: { plans: new WeakSet() },
    });
    Object.assign(schema, { results: new Map([[1, 1]]) });
    const paths = [];
    filterSchema({ schema, onWarning: ({ message }) => paths.push(/of (\S+)\./.exec(message)[1]) });
    expect(paths).toEqual([
      'schema.results',
      'schema.extensions.a.full',
      'schema.extensions.weak',
      'schema.extensions.valid',
      'schema.extensions[Symbol(own)].plans',
    ]);
  });
});
