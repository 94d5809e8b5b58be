import * as g from 'graphql';
import { describe, expect, test } from 'vitest';
import {
  applyFilter,
  applyOptions,
  guardFields,
  healSchema,
  mapSchema,
  pruneSchema,
  redactFields,
  rewireTypes,
} from '../src/index.ts';
import { ask, executable } from './support.ts';

const withQuery = (fields, more = {}) =>
  new g.GraphQLSchema({ query: new g.GraphQLObjectType({ name: 'Query', fields }), ...more });

describe.each(
  Object.entries({
    applyFilter: (schema) => applyFilter(schema, {}, { onWarning() {} }),
    guardFields,
    redactFields,
  }),
)('the copy that %s makes', (_, copy) => {
  test('keeps own properties', () => {
    const schema = executable('type Query { a(b: E): ID } enum E { C } directive @d on FIELD');
    const elementsOf = (each) => {
      const { a } = each.getQueryType().getFields();
      const value = each.getType('E').getValue('C');
      return [each.getQueryType(), a, a.args[0], value, each.getDirective('d')];
    };
    const key = Symbol('key');
    for (const element of elementsOf(schema)) Object.assign(element, { cost: 1, [key]: 2 });
    expect(elementsOf(copy(schema)).map((each) => each.cost + each[key])).toEqual([3, 3, 3, 3, 3]);
  });

  test('keeps subclasses, whose functions can use `this`', async () => {
    class Money extends g.GraphQLScalarType {
      #unit = 'EUR';
      constructor() {
        super({
          name: 'Money',
          serialize(value) {
            return this.format(value);
          },
        });
      }
      format(value) {
        return `${value} ${this.#unit}`;
      }
    }
    class Loose extends g.GraphQLEnumType {
      serialize = (value) => value.toUpperCase();
      coerceOutputValue = this.serialize;
    }
    const size = { type: new Loose({ name: 'Size', values: { BIG: {} } }), resolve: () => 'big' };
    const result = copy(withQuery({ price: { type: new Money(), resolve: () => 2 }, size }));
    expect(result.getType('Money')).toBeInstanceOf(Money);
    expect(await ask(result, '{ price size }')).toEqual({ data: { price: '2 EUR', size: 'BIG' } });
  });

  test('keeps the very value of a default', () => {
    const type = new g.GraphQLScalarType({ name: 'Day', serialize: String, parseValue: Number });
    const defaultValue = new Date(0);
    const schema = withQuery({ a: { type: g.GraphQLID, args: { on: { type, defaultValue } } } });
    expect(copy(schema).getQueryType().getFields().a.args[0].defaultValue).toBe(defaultValue);
  });

  test('has extensions of its own, and none of the private caches', () => {
    const [cache, setting] = [Symbol('cache'), Symbol('setting')];
    const stitchingInfo = {};
    const library = { limit: 5, seen: [], plans: new Map(), [cache]: new Map(), [setting]: 1 };
    const extensions = { library, stitchingInfo };
    const schema = withQuery({ a: { type: g.GraphQLID } }, { extensions });
    Object.assign(library, { self: library });

    const result = copy(schema);
    const own = result.extensions.library;
    expect([own.limit, own[setting], own[cache], own.self === own]).toEqual([
      5,
      1,
      undefined,
      true,
    ]);
    expect(result.extensions.stitchingInfo).toBe(stitchingInfo);
    own.seen.push(1);
    own.plans.set(1, 1);
    result.getQueryType().extensions.seen = 1;
    result.getQueryType().getFields().a.extensions.seen = 1;
    expect([library.seen, library.plans.size]).toEqual([[], 0]);
    const query = schema.getQueryType();
    expect({ ...query.extensions, ...query.getFields().a.extensions }).toEqual({});
  });
});

test.each(
  Object.entries({ pruneSchema, healSchema, rewireTypes: (schema) => rewireTypes(schema, {}) }),
)('%s keeps the properties of a type, and shares no cache', (_, copy) => {
  const plans = Symbol('plans');
  const schema = executable('type Query { a: ID }', { Query: { resolveReference: 1 } });
  schema.extensions = { library: { limit: 5, [plans]: new Map() } };
  const result = copy(schema);
  expect(result.getQueryType().resolveReference).toBe(1);
  expect(Reflect.ownKeys(result.extensions.library)).toEqual(['limit']);
  expect(schema.extensions.library[plans]).toBeInstanceOf(Map);
});

test('a type that `rewireTypes` puts in has its own properties, and not those of the old one', () => {
  const schema = executable('type Query { a: U } type U { a: ID }', { U: { old: 1 } });
  const U = Object.assign(new g.GraphQLObjectType(schema.getType('U').toConfig()), { own: 2 });
  const type = rewireTypes(schema, { U }).getType('U');
  expect([type.old, type.own]).toEqual([undefined, 2]);
});

test('a set under a symbol is left behind', () => {
  const validated = Symbol('validated');
  const schema = withQuery({ a: { type: g.GraphQLID } });
  for (const store of [new Set(['{ secret }']), new WeakSet()]) {
    schema.extensions = { [validated]: store };
    expect(validated in applyFilter(schema, {}, { failOnWarnings: true }).extensions).toBe(false);
  }
});

test('a subclass cannot bring back what is hidden', async () => {
  class Cached extends g.GraphQLObjectType {
    getFields() {
      return (this.cache ??= super.getFields());
    }
  }
  class Level extends g.GraphQLEnumType {}
  const type = new Level({ name: 'Level', values: { LOW: {}, SECRET: {} } });
  const fields = { a: { type, args: { level: { type } } }, secret: { type: g.GraphQLID } };
  const whole = new g.GraphQLSchema({ query: new Cached({ name: 'Query', fields }) });
  const schema = applyFilter(whole, { exclude: ['Query.secret', 'Level.SECRET'] });
  expect(g.printSchema(schema)).not.toMatch(/secret/i);
  expect((await ask(schema, '{ a(level: SECRET) }')).errors[0].message).toContain('does not exist');
});

test('a transform gets a copy, and what it drops from a type comes back', () => {
  const whole = executable('type Query { a: ID, b: ID }', { Query: { resolveReference: 1 } });
  const dropInPlace = (schema) => {
    delete schema.getQueryType().getFields().b;
    return mapSchema(schema);
  };
  const query = applyOptions(whole, { transforms: [dropInPlace] }).getQueryType();
  expect([Object.keys(query.getFields()), query.resolveReference]).toEqual([['a'], 1]);
  expect(Object.keys(whole.getQueryType().getFields())).toEqual(['a', 'b']);
});

test('audiences share the AST nodes that are equal, and no others', () => {
  const whole = g.buildSchema('type Query { "Text" a: ID, b: ID, c: ID }');
  const [first, second, bare] = [
    { filter: { exclude: ['Query.b'] } },
    { filter: { exclude: ['Query.c'] } },
    { descriptions: false },
  ].map((options) => applyOptions(whole, options).getQueryType());
  expect(second.getFields().a.astNode).toBe(first.getFields().a.astNode);
  expect([first, second, bare].map(({ astNode }) => g.print(astNode).replace(/\s+/g, ' '))).toEqual(
    [
      'type Query { "Text" a: ID c: ID }',
      'type Query { "Text" a: ID b: ID }',
      'type Query { a: ID b: ID c: ID }',
    ],
  );
});
