// For all that stays, a filtered schema answers as the whole one does, under each real executor.
import { useGenericAuth } from '@envelop/generic-auth';
import { makeExecutableSchema } from '@graphql-tools/schema';
import { mercuriusFederationPlugin } from '@mercuriusjs/federation';
import { constant, grafast, lambda, makeGrafastSchema, ObjectStep, object } from 'grafast';
import { getIntrospectionQuery, GraphQLError, GraphQLScalarType } from 'graphql';
import { applyFilter, applyOptions, guardFields, mapSchema, redactFields } from 'sdlkit/schema';
import { describe, expect, test } from 'vitest';
import { EXECUTORS, startFastify, startYoga } from './support/executors.ts';

const INTERNAL =
  'directive @internal on OBJECT | FIELD_DEFINITION | ARGUMENT_DEFINITION | INPUT_FIELD_DEFINITION | ENUM_VALUE';
const HIDE = { exclude: ['@internal'] };
const HIDDEN = /payroll|ROOT|tenant|drafts/i;

function warningsOf(schema, filter) {
  const warnings = [];
  applyFilter(schema, filter, { onWarning: ({ code, message }) => warnings.push(code, message) });
  return warnings;
}

class Money extends GraphQLScalarType {
  #cents = 100;

  constructor() {
    super({
      name: 'Money',
      serialize(value) {
        return value / this.#cents;
      },
      parseValue: (value) => value * 100,
    });
  }
}

function makeShop() {
  const ada = { kind: 'User', __typename: 'User', id: 1, name: 'Test', role: 0, payroll: 7 };
  const pay = { kind: 'Payroll', __typename: 'Payroll', id: 2 };
  const schema = makeExecutableSchema({
    typeDefs: `${INTERNAL} scalar Money
      enum Role { USER, ROOT @internal }
      input Where { text: String, tenant: ID = "t1" @internal }
      interface Node { id: ID! } union Hit = User | Payroll union Pet = Cat | PayrollCat
      type User implements Node {
        id: ID!, name: String, role: Role, payroll: Int @internal, fails: ID!
        posts(first: Int = 2, drafts: Boolean = false @internal, where: Where = {}): String
      }
      type Payroll implements Node @internal { id: ID! }
      type Cat { lives: Int } type PayrollCat @internal { lives: Int }
      type Box { node: Node, hit: Hit, role: Role }
      type Query {
        me: User, price(add: Money): Money, node(hidden: Boolean): Node, must: Node!, box: Box
        nodes(hidden: Boolean): [Node], hits(hidden: Boolean): [Hit], pets(hidden: Boolean): [Pet]
        roles(hidden: Boolean): [Role], ok: Int
      }
      type Mutation { rename(name: String!, role: Role = USER): User, payroll: Int @internal }`,
    resolvers: {
      Role: { USER: 0, ROOT: 1 },
      Node: { __resolveType: ({ kind }) => kind },
      Cat: { __isTypeOf: (value) => 'lives' in value && !value.pays },
      PayrollCat: { __isTypeOf: (value) => Boolean(value.pays) },
      User: {
        posts: (_, { first, drafts, where }) => `${first} ${drafts} ${where.text} ${where.tenant}`,
        fails() {
          throw new GraphQLError('No.');
        },
      },
      Query: {
        ok: () => 1,
        me: async () => ada,
        price: (_, { add = 0 }) => 250 + add,
        node: async (_, { hidden }) => (hidden ? pay : ada),
        must: async () => pay,
        box: async () => ({ node: pay, hit: pay, role: 1 }),
        nodes: async (_, { hidden }) => [ada, Promise.resolve(hidden ? pay : null)],
        hits: async (_, { hidden }) => [ada, hidden ? pay : null],
        pets: async (_, { hidden }) => [{ lives: 9 }, { lives: 1, pays: hidden }],
        roles: (_, { hidden }) => [0, hidden ? 1 : null],
      },
      Mutation: { rename: (_, { name, role }) => ({ ...ada, name, role }) },
    },
  });
  // `makeExecutableSchema` would not keep the class.
  const money = new Money();
  const { price } = schema.getQueryType().getFields();
  schema.getTypeMap().Money = price.type = price.args[0].type = money;
  return schema;
}

const KEPT = [
  ['{ me { id name role } }'],
  ['{ a: me { ...F } } fragment F on Node { __typename id ... on User { name } }'],
  ['{ me { posts a: posts(first: 1, where: { text: "a" }) } }'],
  ['query ($where: Where) { me { posts(where: $where) } }', { where: { text: 'b' } }],
  ['query ($add: Money) { price(add: $add) }', { add: 1 }],
  ['{ node { id } nodes { id } hits { ... on User { name } } pets { __typename } roles }'],
  ['{ ok me { name fails } }'],
  ['mutation { rename(name: "Bo") { name role } }'],
];

const RETURNS_HIDDEN = [
  ['{ ok node(hidden: true) { id } }', { ok: 1, node: null }],
  ['{ must { id } }', null],
  ['{ nodes(hidden: true) { id } }', { nodes: [{ id: '1' }, null] }],
  ['{ hits(hidden: true) { __typename } }', { hits: [{ __typename: 'User' }, null] }],
  ['{ pets(hidden: true) { __typename } }', { pets: [{ __typename: 'Cat' }, null] }],
  ['{ roles(hidden: true) }', { roles: ['USER', null] }],
  [
    '{ box { node { id } hit { __typename } role } }',
    { box: { node: null, hit: null, role: null } },
  ],
];

describe.each(Object.entries(EXECUTORS))('under %s', (_, serve) => {
  const filter = (schema) => applyFilter(schema, HIDE, { lookAhead: false, failOnWarnings: true });

  test('what stays answers as in the whole schema', async () => {
    const whole = makeShop();
    const askWhole = await serve(whole);
    const allowed = guardFields(redactFields(whole), { allow: () => true, nullable: false });
    for (const askFiltered of [await serve(filter(whole)), await serve(filter(allowed))]) {
      for (const [query, variables] of KEPT) {
        const expected = await askWhole(query, variables);
        expect(expected.data, query).toBeTruthy();
        expect(await askFiltered(query, variables), query).toEqual(expected);
      }
    }
  });

  test('a hidden type or value fails its own field, and is not named', async () => {
    const ask = await serve(filter(makeShop()));
    for (const [query, data] of RETURNS_HIDDEN) {
      const result = await ask(query);
      expect(result.data, query).toEqual(data);
      expect(result.errors[0].message, query).toContain('not available');
      expect(JSON.stringify(result), query).not.toMatch(HIDDEN);
    }
  });

  test('what is hidden stays hidden after the whole schema has answered for it', async () => {
    const whole = makeShop();
    const query = '{ me { payroll } }';
    expect((await (await serve(whole))(query)).data).toEqual({ me: { payroll: 7 } });
    const ask = await serve(filter(whole));
    expect((await ask(query)).errors[0].message).toContain('Cannot query field');
    const { __schema } = (await ask(getIntrospectionQuery({ descriptions: false }))).data;
    expect(JSON.stringify(__schema)).not.toMatch(HIDDEN);
  });
});

test('graphql-jit takes a type from `resolveType`, and a hidden one is not named', async () => {
  const whole = makeShop();
  whole.getType('Node').resolveType = ({ kind }, _, info) => info.schema.getType(kind);
  const ask = EXECUTORS['graphql-jit'](applyFilter(whole, HIDE, { lookAhead: false }));
  const result = await ask('{ nodes(hidden: true) { id } }');
  expect(result.data).toEqual({ nodes: [{ id: '1' }, null] });
  expect(JSON.stringify(result)).not.toMatch(HIDDEN);
});

test("a glob that turns off envelop's generic-auth is reported, and a `!` keeps it on", async () => {
  const whole = makeExecutableSchema({
    typeDefs: 'directive @authenticated on FIELD_DEFINITION type Query { mail: ID @authenticated }',
    resolvers: { Query: { mail: () => 1 } },
  });
  const askAsStranger = async (filter) => {
    const plugins = [useGenericAuth({ mode: 'protect-granular', resolveUserFn: () => null })];
    const schema = applyFilter(whole, filter, { onWarning() {} });
    return (await startYoga(schema, { plugins })('{ mail }')).data?.mail;
  };
  const [stripsAll, spares] = [['*'], ['*', '!authenticated']].map((stripDirectives) => ({
    stripDirectives,
  }));
  expect(await askAsStranger(stripsAll)).toBe('1');
  expect(warningsOf(whole, stripsAll)).toContain('guard-stripped');
  expect(await askAsStranger(spares)).toBeFalsy();
  expect(warningsOf(whole, spares)).toEqual([]);
});

test.each([
  ['a filter', []],
  ['a transform', [(schema) => mapSchema(schema)]],
])(
  'a Mercurius subgraph finds entities after %s, but not by a dropped key',
  async (_, transforms) => {
    const options = { transforms, filter: { exclude: ['User.pin'] } };
    const ask = await startFastify(mercuriusFederationPlugin, {
      jit: 1,
      schema: `extend type Query { me: User } type User @key(fields: "id") { id: ID!, name: String }
      extend type User @key(fields: "pin") { pin: ID! }`,
      resolvers: { User: { __resolveReference: ({ id, pin }) => ({ name: `${id} ${pin}` }) } },
      schemaTransforms: [(whole) => applyOptions(whole, options, { onWarning() {} })],
    });
    const query =
      'query ($all: [_Any!]!) { _entities(representations: $all) { ... on User { name } } }';
    const all = [{ pin: 1 }, { id: 2 }, { id: 3, pin: 1 }].map((key) => ({
      __typename: 'User',
      ...key,
    }));
    for (let round = 0; round < 3; round++) {
      expect((await ask(query, { all })).data).toEqual({
        _entities: [null, { name: '2 undefined' }, { name: '3 undefined' }],
      });
    }
    expect((await ask('{ _service { sdl } }')).data['_service'].sdl).toBe(
      'extend type Query {\n  me: User\n}\n\ntype User @key(fields: "id") {\n  id: ID!\n  name: String\n}',
    );
  },
);

describe('under Grafast', () => {
  const makePlanned = () =>
    makeGrafastSchema({
      typeDefs: `${INTERNAL} directive @public on FIELD_DEFINITION
        enum Role { USER, ROOT @internal } union Hit = User | Payroll
        type User { name: String @public, role: Role, pin: Int } type Payroll @internal { id: ID }
        type Query { me: User, roles: [Role], hits: [Hit], payroll: Int @internal, echo(text: String = "a"): String }`,
      objects: {
        User: { plans: { pin: () => constant(7) } },
        Query: {
          plans: {
            me: () => object({ name: constant('Test'), role: constant('USER') }),
            roles: () => constant(['USER', 'ROOT']),
            hits: () => constant([{ __typename: 'User', name: 'Test' }]),
            payroll: () => constant(4711),
            echo: (_, args) => lambda(args.getRaw('text'), String),
          },
        },
      },
    });
  const ask = async (schema, source, contextValue = {}) =>
    JSON.parse(JSON.stringify(await grafast({ schema, source, contextValue })));

  test('plans still run, and a hidden value is not named', async () => {
    const whole = makePlanned();
    const filtered = applyFilter(whole, HIDE, { failOnWarnings: true });
    const query = '{ me { name role pin } hits { ... on User { name } } echo }';
    const expected = await ask(whole, query);
    expect(expected.data.me).toEqual({ name: 'Test', role: 'USER', pin: 7 });
    expect(await ask(filtered, query)).toEqual(expected);
    const result = await ask(filtered, '{ roles }');
    expect(result.data).toEqual({ roles: ['USER', null] });
    expect(JSON.stringify(result)).not.toMatch(HIDDEN);
  });

  test('a value of a hidden type is null, and is not named', async () => {
    const whole = makePlanned();
    const hits = [{ __typename: 'User', name: 'Test' }, { __typename: 'Payroll' }];
    whole.getQueryType().getFields().hits.extensions.grafast.plan = () => constant(hits);
    expect(await ask(applyFilter(whole, HIDE), '{ hits { __typename } }')).toEqual({
      data: { hits: [{ __typename: 'User' }, null] },
    });
  });

  test("no audience gets another's plan, also one from before the filter", async () => {
    const whole = makePlanned();
    await ask(whole, '{ payroll }');
    const [staff, open] = [{}, HIDE].map((each) =>
      applyFilter(whole, each, { failOnWarnings: true }),
    );
    expect((await ask(staff, '{ payroll }')).data).toEqual({ payroll: 4711 });
    expect((await ask(open, '{ payroll }')).errors[0].message).toContain('Cannot query field');
  });

  test('a hidden input that a plan may read is reported', () => {
    expect(warningsOf(makePlanned(), { exclude: ['Query.echo(text:)'] })).toEqual([
      'grafast-plan',
      expect.stringContaining('"Query.echo"'),
    ]);
  });

  test('a guard wraps the plan of a leaf, and refuses a field that needs its step', async () => {
    const whole = makePlanned();
    const guarded = guardFields(whole);
    expect((await ask(guarded, '{ me { name pin } }')).data.me).toEqual({
      name: 'Test',
      pin: null,
    });
    expect((await ask(guarded, '{ me { pin } }', { user: 1 })).data.me).toEqual({ pin: 7 });
    whole.getType('User').extensions.grafast = { assertStep: ObjectStep };
    expect(() => guardFields(whole)).toThrow('"User.role" cannot be guarded');
  });
});
