import { printSchemaWithDirectives } from '@graphql-tools/utils';
import { build, normalize, SdlkitError } from '@sdlkit/core';
import * as fc from 'fast-check';
import * as g from 'graphql';
import { expect, test } from 'vitest';
import { campaign, generated, runs } from '../../core/test/support/dice.ts';
import { errorOf } from '../../core/test/support/graphql.ts';
import { elementsOf } from '../../core/test/support/judge/elements.ts';
import { generateOperation } from '../../core/test/support/operations.ts';
import { generateSchema } from '../../core/test/support/schemas.ts';
import { applyFilter, getDirectives, guardFields } from '../src/index.ts';
import { ask, eventsOf, executable } from './support.ts';

const INTERNAL =
  'directive @internal on OBJECT | FIELD_DEFINITION | ARGUMENT_DEFINITION | INPUT_FIELD_DEFINITION | ENUM_VALUE';
const hide = (schema) => applyFilter(schema, { exclude: ['@internal'] }, { lookAhead: false });

test('hides from introspection, validation, suggestions and AST nodes, and changes no original', async () => {
  const schema = executable(
    `${INTERNAL} type Query { salad: Int, salary: Int @internal } extend type Query { vault: Vault } type Vault @internal { a: Int }`,
    { Query: { salad: () => 1, salary: () => 2 } },
  );
  const before = printSchemaWithDirectives(schema);
  const filtered = hide(schema);
  const hidden = /salary|vault|internal/i;
  expect(await ask(filtered, '{ salad }')).toEqual({ data: { salad: 1 } });
  expect((await ask(filtered, '{ salar }')).errors[0].message).toBe(
    'Cannot query field "salar" on type "Query". Did you mean "salad"?',
  );
  expect(JSON.stringify(g.introspectionFromSchema(filtered))).not.toMatch(hidden);
  expect(JSON.stringify(filtered.getQueryType()?.toConfig())).not.toMatch(hidden);
  expect(printSchemaWithDirectives(schema)).toBe(before);
  expect(await ask(schema, '{ salary }')).toEqual({ data: { salary: 2 } });
});

test('keeps the scalars, enum values, type resolution and extensions of a code-first schema', async () => {
  const internal = { directives: { internal: {} } };
  const Day = new g.GraphQLScalarType({
    name: 'Day',
    serialize: (date) => date.toISOString().slice(0, 10),
  });
  const Role = new g.GraphQLEnumType({
    name: 'Role',
    values: { USER: { value: 1 }, ROOT: { value: 0, extensions: internal } },
  });
  const Named = new g.GraphQLInterfaceType({ name: 'Named', fields: { role: { type: Role } } });
  const User = new g.GraphQLObjectType({
    name: 'User',
    interfaces: [Named],
    isTypeOf: (value) => 'role' in value,
    extensions: { table: 'users', directives: { cache: { ttl: 1 }, owner: {} } },
    fields: {
      role: { type: Role },
      born: { type: Day },
      pin: { type: g.GraphQLInt, extensions: internal },
    },
  });
  const me = {
    type: Named,
    args: { role: { type: Role, defaultValue: 1 } },
    resolve: (_, { role }) => ({ role, born: new Date(0) }),
  };
  const schema = new g.GraphQLSchema({
    query: new g.GraphQLObjectType({ name: 'Query', fields: { me } }),
    types: [User],
    extensions: { version: 2 },
  });

  const filtered = applyFilter(schema, { exclude: ['@internal'], stripDirectives: ['owner'] });
  expect(await ask(filtered, '{ me { role ... on User { born } } }')).toEqual({
    data: { me: { role: 'USER', born: '1970-01-01' } },
  });
  expect(g.printSchema(filtered)).not.toMatch(/ROOT|pin/);
  expect(filtered.extensions).toEqual({ version: 2 });
  expect(filtered.getType('User')?.extensions).toEqual({
    table: 'users',
    directives: { cache: { ttl: 1 } },
  });
});

test('strips a directive from every place that code reads', () => {
  const schema = g.buildSchema(
    'directive @a on FIELD_DEFINITION type Query { f: Int @a @deprecated }',
  );
  const filtered = applyFilter(schema, { stripDirectives: ['a', 'deprecated'] });
  expect(g.printSchema(filtered)).toBe('type Query {\n  f: Int\n}');
  expect(getDirectives(filtered, filtered.getQueryType().getFields().f)).toEqual([]);
});

test('gives resolvers and subscriptions the defaults that clients cannot see', async () => {
  const args =
    '(limit: Int! = 5, debug: Boolean = false @internal, role: Role = ROOT, where: [Where!] = [{}])';
  const schema = executable(
    `${INTERNAL} enum Role { USER, ROOT @internal }
    input Where { text: String, tenant: ID = "t" @internal, role: Role = ROOT, not: Where }
    type Query { echo${args}: String } type Subscription { echo${args}: String }`,
    {
      Query: { echo: (_, given) => JSON.stringify(given) },
      Subscription: {
        echo: {
          subscribe: async function* (_, given) {
            yield { echo: JSON.stringify(given) };
          },
        },
      },
    },
  );
  const filtered = hide(schema);
  expect(JSON.stringify(g.introspectionFromSchema(filtered))).not.toMatch(/ROOT|tenant|debug/);
  for (const call of ['echo', 'echo(role: null, where: { role: USER, not: { not: null } })']) {
    const expected = JSON.parse((await ask(schema, `{ ${call} }`)).data.echo);
    expect(expected.where[0].tenant).toBe('t');
    for (const each of [filtered, guardFields(filtered)]) {
      expect(JSON.parse((await ask(each, `{ ${call} }`)).data.echo)).toEqual(expected);
      expect(JSON.parse((await eventsOf(each, `subscription { ${call} }`))[0].data.echo)).toEqual(
        expected,
      );
    }
  }
});

test.each([
  ['{ echo }', {}],
  ['{ echo(page: { size: 1 }) }', {}],
  ['{ echo(outer: {}, page: null) }', {}],
  ['{ echo(outer: { pages: [{ size: 1 }] }) }', {}],
  ['query ($page: Page, $outer: Outer) { echo(page: $page, outer: $outer) }', { outer: {} }],
  ['query ($page: Page = { size: 1 }) { echo(page: $page) }', {}],
])('gives a resolver a code-first default as it is: %s', async (source, variableValues) => {
  const flag = { type: g.GraphQLBoolean, defaultValue: true };
  const Page = new g.GraphQLInputObjectType({
    name: 'Page',
    fields: { debug: flag, size: { type: g.GraphQLInt }, trace: flag, sorted: flag },
  });
  const Outer = new g.GraphQLInputObjectType({
    name: 'Outer',
    fields: { pages: { type: new g.GraphQLList(Page), defaultValue: [{ size: 2 }] } },
  });
  const echo = {
    type: g.GraphQLString,
    args: { page: { type: Page, defaultValue: { size: 1 } }, outer: { type: Outer } },
    resolve: (_, args) => JSON.stringify(args),
  };
  const schema = new g.GraphQLSchema({
    query: new g.GraphQLObjectType({ name: 'Query', fields: { echo } }),
  });
  const once = applyFilter(schema, { exclude: ['Page.debug'] });
  const expected = await ask(schema, source, { variableValues });
  expect(expected.data.echo).toContain('size');
  for (const each of [
    once,
    guardFields(once),
    applyFilter(guardFields(once), { exclude: ['Page.trace'] }),
  ]) {
    expect(await ask(each, source, { variableValues })).toEqual(expected);
  }
});

test.each([
  [undefined, 'or {} to hide nothing'],
  [null, 'or {} to hide nothing'],
  [['@internal'], 'such as { exclude'],
  [Promise.resolve({}), 'Add "await"'],
  [{ minify: true, filter: {} }, 'Pass their "filter"'],
])('refuses %o as a filter', (filter, advice) => {
  const error = errorOf(() => applyFilter(g.buildSchema('type Query { a: ID }'), filter));
  expect(error.message).toContain(advice);
});

test('fails a hidden enum value or type without naming it', async () => {
  class Cat {}
  class Spy extends Cat {}
  const schema = executable(
    `${INTERNAL} enum Role { USER, ROOT @internal }
    interface Pet { id: ID } type Spy implements Pet @internal { id: ID } type Cat implements Pet { id: ID } union Any = Cat | Spy
    type Query { roles: [Role], pets: [Pet], any: Any }`,
    {
      Query: {
        roles: async () => ['USER', Promise.resolve('ROOT')],
        pets: () => [new Cat(), new Spy(), { __typename: 'Spy' }],
        any: () => ({}),
      },
      Spy: { isTypeOf: (value) => value instanceof Spy },
      Cat: { isTypeOf: (value) => value instanceof Cat },
      Any: { resolveType: async () => 'Spy' },
    },
  );
  for (const filtered of [hide(schema), guardFields(hide(schema))]) {
    const result = await ask(filtered, '{ roles pets { __typename } any { __typename } }');
    expect(result.data).toEqual({
      roles: ['USER', null],
      pets: [{ __typename: 'Cat' }, null, null],
      any: null,
    });
    expect(result.errors).toHaveLength(4);
    expect(JSON.stringify(result)).not.toMatch(/ROOT|Spy/);
  }
});

test('leaves the decision to the `typeResolver` of `execute`', async () => {
  const schema = hide(
    executable(
      `${INTERNAL} type Query { hits: [Hit] } union Hit = User | Spy type User { id: ID } type Spy @internal { id: ID }`,
    ),
  );
  const rootValue = { hits: [{ kind: 'User' }, { kind: 'Spy', __typename: 'Spy' }] };
  const typeResolver = ({ kind }) => kind;
  const result = await ask(schema, '{ hits { __typename } }', { rootValue, typeResolver });
  expect(result.data).toEqual({ hits: [{ __typename: 'User' }, null] });
  expect(JSON.stringify(result)).not.toContain('Spy');
});

test('reports a typo, and a hidden name that a description gives away', () => {
  const schema = g.buildSchema(
    'type Query { "Not Vault." a: Int, b: Vault } type Vault { a: Int }',
  );
  expect(() => applyFilter(schema, { exclude: ['Valut'] })).toThrow('Did you mean "Vault"');
  const codes = [];
  applyFilter(schema, { exclude: ['Vault'] }, { onWarning: ({ code }) => codes.push(code) });
  expect(codes).toEqual(['removed-name-mentioned']);
});

/** A default of `{}` for a list may come back as `[{}]`, which is the same value. */
const canonical = (sdl: string) =>
  normalize(
    g.print(
      g.visit(g.parse(sdl), {
        ListValue: { leave: ({ values }) => (values.length === 1 ? values[0] : undefined) },
      }),
    ),
  );

const cases = generated((dice) => {
  const schema = g.buildSchema(generateSchema(dice).join('\n'));
  const coordinates = [...elementsOf(schema).keys()].filter((name) => !name.startsWith('@'));
  const exclude = ['@internal', ...dice.times(0, 3, () => dice.pick(coordinates))];
  const more = dice.pick([
    {},
    {},
    { include: ['@tag(name: "a")', 'T*', 'Mutation', 'Change'] },
    { from: ['*.m*', dice.pick(coordinates)], depth: 1 + dice.below(3) },
  ]);
  const filter = { exclude, stripDirectives: ['auth'], unmatched: 'ignore', ...more };
  return { dice, schema, filter };
}, 3000);

test("is core's schema, and calls resolvers as the whole schema does", campaign, async () => {
  let compared = 0;
  const property = fc.property(cases, ({ dice, schema, filter }) => {
    let code;
    try {
      code = build(schema, { filter }).code;
    } catch (error) {
      fc.pre(!(error instanceof SdlkitError));
      throw error;
    }
    const calls = [];
    for (const type of Object.values(schema.getTypeMap()).filter(
      (each) => g.isObjectType(each) && !g.isIntrospectionType(each),
    )) {
      for (const field of Object.values(type.getFields())) {
        const value =
          g.isObjectType(g.getNamedType(field.type)) && !g.isListType(g.getNullableType(field.type))
            ? {}
            : null;
        field.resolve = (_, args) => (calls.push([field.name, structuredClone(args)]), value);
      }
    }
    const filtered = applyFilter(schema, filter, { onWarning: () => {} });
    expect(g.validateSchema(filtered)).toEqual([]);
    expect(canonical(build(filtered).code)).toBe(canonical(code));
    expect(
      g.findBreakingChanges(
        g.buildClientSchema(g.introspectionFromSchema(filtered)),
        g.buildSchema(code),
      ),
    ).toEqual([]);

    fc.pre(Boolean(filtered.getMutationType()));
    const source = generateOperation(dice, filtered);
    const callsOn = (each) => (g.graphqlSync({ schema: each, source }), calls.splice(0));
    const expected = callsOn(schema);
    expect(callsOn(filtered)).toEqual(expected);
    compared += expected.length;
  });
  await fc.assert(property, runs(100));
  expect(compared).toBeGreaterThan(50);
});
