import { buildSubgraphSchema } from '@apollo/subgraph';
import { composeServices } from '@theguild/federation-composition';
import { buildSchema, GraphQLInt, GraphQLObjectType, parse, print } from 'graphql';
import { describe, expect, test } from 'vitest';
import { applyFilter, applyOptions, guardFields, MapperKind, mapSchema } from '../src/index.ts';
import { ask } from './support.ts';

const link = (...more: string[]) =>
  `extend schema @link(url: "https://specs.apollo.dev/federation/v2.3", import: ["@tag", "@external", "@requires", "@provides", "@composeDirective", ${more.join(' ') || '"@key"'}])`;
const SECRET = '@tag(name: "internal")';
const HIDE = { exclude: [SECRET] };
const PRODUCTS = `extend schema @link(url: "https://specs.apollo.dev/federation/v2.3", import: ["@key", "@shareable"])
  type Query { products: [Product] } type Product @key(fields: "id") { id: ID!, grams: Int @shareable }`;

const subgraph = (sdl: string, resolvers = {}) =>
  buildSubgraphSchema([{ typeDefs: parse(sdl), resolvers }]);
const sdlOf = async (schema, more = {}) =>
  (await ask(schema, '{ _service { sdl } }', more)).data['_service'].sdl;

/** The schema that a router's clients get. */
function compose(sdl: string) {
  const result = composeServices([
    { name: 'filtered', typeDefs: parse(sdl) },
    { name: 'products', typeDefs: parse(PRODUCTS) },
  ]);
  expect(result.errors?.map(({ message }) => message)).toBeUndefined();
  return result.publicSdl;
}

// @apollo/subgraph is CommonJS, so the alias for graphql 17 does not reach it.
describe.skipIf(process.env.GRAPHQL_MAJOR === '17')('a filtered subgraph', () => {
  test.each([
    [
      'Federation 2',
      `${link()} type Query { shown(order: Order = SECRET, secretFlag: ID ${SECRET}): Hit, secrets: Secret }
      enum Order { NEW, SECRET ${SECRET} } union Hit = User | Secret interface SecretOwner ${SECRET} { id: ID! }
      type User implements SecretOwner @key(fields: "id") { id: ID! } # A secret comment
      extend type User { secretPay: Int ${SECRET} } type Secret @key(fields: "id") ${SECRET} { id: ID! }`,
    ],
    [
      'Federation 1, with no root field left',
      `type Query { secret: ID ${SECRET} }
      extend type Product @key(fields: "id") { id: ID! @external, shown: Int, secret: Int ${SECRET} }`,
    ],
    [
      'root types of other names',
      `${link()} schema { query: Read, mutation: SecretWrite }
      type Read { shown: ID } type SecretWrite { a: ID ${SECRET} }`,
    ],
    [
      'a renamed key on a hidden field',
      `${link('{ name: "@key", as: "@primary" }')} type Query { shown: User }
      type User @primary(fields: "id") @primary(fields: "card { secret }") { id: ID!, card: Card! }
      type Card { kind: ID, secret: ID! ${SECRET} }`,
    ],
    [
      'an external field that only a hidden field requires',
      `${link()} type Product @key(fields: "id") {
        id: ID!, shown: ID, grams: Int @external, secret: Int @requires(fields: "grams") ${SECRET} }`,
    ],
    [
      'a hidden field that is provided',
      `${link()} type Query { shown: Product @provides(fields: "grams") }
      type Product @key(fields: "id") { id: ID!, grams: Int @external ${SECRET} }`,
    ],
    [
      'a composed directive that loses its last use',
      `${link()} @link(url: "https://example.com/cache/v1.0", import: ["@cache"]) @composeDirective(name: "@cache")
      directive @cache on FIELD_DEFINITION type Query { shown: ID, secret: ID @cache ${SECRET} }`,
    ],
  ])('gives its filtered SDL, which composes: %s', async (_, source) => {
    const whole = subgraph(source);
    const sdl = await sdlOf(applyFilter(whole, HIDE, { onWarning: () => {} }));
    expect(sdl).not.toMatch(/secret/i);
    expect(compose(sdl)).toContain('shown');
    expect(await sdlOf(whole)).toContain(SECRET);
  });

  const users = () =>
    subgraph(
      `${link()} type Query { me: User @tag(name: "public"), other: ID }
      type User @key(fields: "id") @tag(name: "public") { id: ID!, name: String, secret: Int ${SECRET} }`,
      { User: { __resolveReference: ({ id }) => ({ id, name: 'Test' }) } },
    );

  const ENTITY =
    '{ _entities(representations: [{ __typename: "User", id: 1 }]) { ... on User { name } } }';

  test('still resolves entities', async () => {
    expect((await ask(applyFilter(users(), HIDE), ENTITY)).data).toEqual({
      _entities: [{ name: 'Test' }],
    });
  });

  test.each([
    { include: ['@tag(name: "public")'], ...HIDE },
    { include: ['User.id', 'User.name'] },
    { from: ['Query.me'], depth: 1, ...HIDE },
    { operations: ['{ me { id name } }'] },
  ])('stays a subgraph under %j', async (filter) => {
    const schema = applyFilter(users(), filter);
    const sdl = await sdlOf(schema);
    expect(sdl).not.toMatch(/secret|other/);
    expect(compose(sdl)).toContain('name: String');
    expect((await ask(schema, ENTITY)).data).toEqual({ _entities: [{ name: 'Test' }] });
  });

  test.each([
    [{ include: ['Query.me', 'User'], preset: 'federation' }, 'me'],
    [{ from: ['Query.me'], preset: 'federation' }, 'me'],
    [{ from: ['Query.other'] }, 'other _service'],
    [{ include: ['Query.me', 'User'], exclude: ['Query._entities'] }, 'me _service'],
    [{ include: ['Query.me', 'User', '!Query._*'] }, 'me'],
    [{ from: ['Query.me'], exclude: ['Query._*'] }, 'me'],
  ])('has no entry point that is excluded, or has no entity left: %j', (filter, names) => {
    const query = applyFilter(users(), filter, { onWarning: () => {} }).getQueryType();
    expect(Object.keys(query.getFields()).join(' ')).toBe(names);
  });

  test('is refused if an allow-list leaves nothing of it', () => {
    expect(() => applyFilter(users(), { include: ['Query.me'] })).toThrow('[empty-query-root]');
  });

  test('can be filtered again, guarded, and cut by an allow-list', async () => {
    const include = ['@tag(name: "public")'];
    const schema = guardFields(applyFilter(applyFilter(users(), HIDE), { include }));
    const sdl = await sdlOf(schema, { contextValue: { user: {} } });
    expect(sdl).not.toMatch(/secret|other/);
    expect(compose(sdl)).toContain('me: User');
  });

  const quietly = { onWarning() {} };

  test.each([
    ['alone', guardFields],
    ['before a filter', (schema) => applyFilter(guardFields(schema), HIDE)],
    ['after a filter', (schema) => guardFields(applyFilter(schema, HIDE))],
  ])('tells the router of the nullable fields of a guard %s', async (_, change) => {
    expect(await sdlOf(change(users()), { contextValue: { user: {} } })).toMatch(/\bid: ID\n/);
  });

  test('tells the router what transforms did, and has no description that was dropped', async () => {
    const whole = subgraph(`${link()} "Secret" type Query { "Secret" me(old: ID): User }
      type User @key(fields: "id") { id: ID!, oldName: String }`);
    const Stats = new GraphQLObjectType({ name: 'Stats', fields: { count: { type: GraphQLInt } } });
    const transform = (schema) =>
      mapSchema(schema, {
        [MapperKind.OBJECT_FIELD](field, name) {
          if (name === 'oldName') return ['stats', { type: Stats, deprecationReason: 'No.' }];
          return name === 'me' ? { ...field, args: { page: { type: GraphQLInt } } } : field;
        },
      });
    const sdl = await sdlOf(applyOptions(whole, { transforms: [transform], descriptions: false }));
    expect(sdl).not.toMatch(/Secret|old/);
    expect(compose(sdl)).toMatch(/me\(page: Int\): User.*stats: Stats @deprecated.*count: Int/s);
  });

  test.each([
    ['import: ["@secret"]', 'secret', /secret|example/],
    ['import: [{ name: "@log", as: "@secret" }, "@cache"]', 'secret', /secret|@log/],
    ['as: "secret"', 'secret__log', /secret|example/],
  ])('neither imports nor composes a removed directive: %s', async (imports, name, gone) => {
    const whole = subgraph(`${link()} @link(url: "https://example.com/audit/v1.0", ${imports})
      @composeDirective(name: "@${name}") directive @${name} on FIELD_DEFINITION
      directive @cache on FIELD_DEFINITION type Query { shown: ID @cache, b: ID @${name} }`);
    for (const filter of [{ exclude: [`@${name}`] }, { stripDirectives: [name] }]) {
      const schema = applyFilter(whole, filter, quietly);
      const sdl = await sdlOf(schema);
      expect(sdl).not.toMatch(gone);
      expect([schema.astNode ?? [], schema.extensionASTNodes].flat().map(print).join()).not.toMatch(
        gone,
      );
      expect(compose(sdl)).toContain('shown');
    }
  });

  test.each([
    [{ __typename: 'User', id: 1 }, '{"__typename":"User","id":1}'],
    [{ __typename: 'User', id: 1, pin: 1 }, '{"__typename":"User","id":1}'],
    [{ __typename: 'User', id: 1, card: { pin: 1 } }, '{"__typename":"User","id":1,"card":{}}'],
    [{ __typename: 'User', pin: 1 }, undefined],
    [{ __typename: ['User'], pin: 1 }, undefined],
    [{ __typename: 'User', card: { pin: 1 } }, undefined],
    [{ __typename: 'Named', pin: 1 }, undefined],
    [{ __typename: 'Shop', pin: 1 }, '{"__typename":"Shop","pin":1}'],
  ])('looks up %j as %s', async (representation, seen) => {
    const echo = { __resolveReference: (given) => ({ name: JSON.stringify(given) }) };
    const whole = subgraph(
      `${link('{ name: "@key", as: "@by" }')} type Query { me: Named } interface Named { name: String }
      type User implements Named @by(fields: "id") @by(fields: "pin") @by(fields: "card { pin }") {
        id: ID!, name: String, card: Card, pin: ID ${SECRET} }
      type Card { kind: ID, pin: ID ${SECRET} } type Shop @by(fields: "pin") { pin: ID, name: String }`,
      { User: echo, Shop: echo, Named: { __resolveType: () => 'User' } },
    );
    const { data } = await ask(
      applyFilter(whole, HIDE, quietly),
      'query ($a: _Any!) { _entities(representations: [$a]) { ... on User { name } ... on Shop { name } } }',
      { variableValues: { a: representation } },
    );
    expect(data['_entities']).toEqual([seen ? { name: seen } : null]);
  });

  test.each([
    ['`__typename`', (id) => ({ __typename: id === 1 ? 'Book' : 'Secret' }), {}],
    [
      '`isTypeOf`',
      (id) => ({ id }),
      { Secret: { __isTypeOf: ({ id }) => id === 2 }, Book: { __isTypeOf: () => true } },
    ],
  ])('does not name a hidden type that an entity interface finds by %s', async (_, load, more) => {
    const whole = subgraph(
      `${link()} type Query { item: Item } interface Item @key(fields: "id") { id: ID! }
      type Secret implements Item @key(fields: "id") ${SECRET} { id: ID! }
      type Book implements Item @key(fields: "id") { id: ID! }`,
      { Item: { __resolveReference: ({ id }) => load(id) }, ...more },
    );
    const result = await ask(
      applyFilter(whole, HIDE),
      '{ _entities(representations: [{ __typename: "Item", id: 1 }, { __typename: "Item", id: 2 }]) { __typename } }',
    );
    expect(result.data).toEqual({ _entities: [{ __typename: 'Book' }, null] });
    expect(JSON.stringify(result)).not.toMatch(/secret/i);
  });

  test.each([{ operations: ['{ me { name } }'] }, { from: ['User.name'] }])(
    'leaves an entity its key under %j',
    async (filter) => {
      const schema = applyFilter(users(), filter);
      expect(await sdlOf(schema)).toContain('@key(fields: "id")');
      expect((await ask(schema, ENTITY)).data).toEqual({ _entities: [{ name: 'Test' }] });
    },
  );

  test.each([
    ['type User @key(fields: "id") @key(fields: "taxId") { id: ID!, taxId: ID @secret }', ''],
    [
      `extend schema @link(url: "https://example.com/audit/v1.0", import: ["@secret"]) @composeDirective(name: "@secret")
      type User { id: ID!, taxId: ID @secret }`,
      '',
    ],
    [
      'type User @key(fields: "taxId") { "Not `taxId`." id: ID!, taxId: ID @secret }',
      'the description of "User.id".',
    ],
    [
      'type User @key(fields: "id") { id: ID!, taxId: ID @external @secret, due: ID @requires(fields: "taxId") }',
      '"@requires" on "User.due".',
    ],
  ])('warns only of a hidden name that it still serves: %s', (types, place) => {
    const whole = subgraph(
      `${link()} directive @secret on FIELD_DEFINITION type Query { me: User } ${types}`,
    );
    const messages = [];
    const onWarning = ({ message }) => messages.push(message);
    applyFilter(whole, { exclude: ['@secret'] }, { onWarning });
    expect(messages).toEqual(place ? [expect.stringContaining(place)] : []);
  });

  test('has no `_service` under the federation preset', () => {
    const query = applyFilter(users(), { preset: 'federation' }).getQueryType();
    expect(Object.keys(query.getFields())).toEqual(['me', 'other']);
  });
});

test('filters the SDL of a subgraph that is written by hand', async () => {
  const own = 'type Query { a: ID @audit, secret: ID }';
  const whole = buildSchema(
    `directive @audit on FIELD_DEFINITION ${own} extend type Query { _service: _Service } type _Service { sdl: String }`,
  );
  const schema = applyFilter(whole, { exclude: ['Query.secret'], stripDirectives: ['audit'] });
  const answering = (sdl) => ({ rootValue: { _service: async () => ({ sdl: async () => sdl }) } });
  expect(await sdlOf(schema, answering(`extend schema @link(url: "a") ${own}`))).toBe(
    'extend schema @link(url: "a")\n\ntype Query {\n  a: ID\n}',
  );
  expect(JSON.stringify(await ask(schema, '{ _service { sdl } }', answering('secret')))).toMatch(
    /^(?!.*secret).*cannot be filtered/,
  );
});

test.each([
  [
    { key: [{ fields: 'id' }, { fields: 'pin' }], a: true },
    { key: [{ fields: 'id' }], a: true },
  ],
  [{ '@key': { fields: 'pin' } }, {}],
  [
    ['a', { name: 'key', args: { fields: 'pin' } }, { name: 'key', args: { fields: 'id' } }],
    ['a', { name: 'key', args: { fields: 'id' } }],
  ],
])('drops a key from the extensions of a code-first subgraph: %j', (directives, left) => {
  const whole = buildSchema(
    'type Query { me: User, _service: _Service } type _Service { sdl: String } type User { id: ID, pin: ID }',
  );
  whole.getType('User').extensions = { directives };
  const schema = applyFilter(whole, { exclude: ['User.pin'] }, { failOnWarnings: true });
  expect(schema.getType('User').extensions.directives).toEqual(left);
});
