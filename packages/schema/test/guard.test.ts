import { printSchema, validateSchema } from 'graphql';
import { expect, test } from 'vitest';
import { guardFields } from '../src/index.ts';
import { ask, eventsOf, executable } from './support.ts';

const user = { __typename: 'User', id: '1', name: 'n', email: 'e', title: 't', tags: ['x'] };
const schema = executable(
  `directive @public on OBJECT | INTERFACE | FIELD_DEFINITION
  interface Node @public { id: ID! }
  interface Titled { title: String! @public, email: String! }
  interface Contact implements Titled { title: String!, email: String! }
  type User implements Node & Titled & Contact { id: ID!, name: String! @public, email: String!, title: String!, tags: [String!]! }
  type Page implements Titled @public { title: String!, email: String! }
  type Query { me: User!, all: [Titled!]! }
  type Subscription { me: User! }`,
  {
    Query: { me: () => user, all: () => [user, { ...user, __typename: 'Page' }] },
    Subscription: {
      me: {
        subscribe: async function* () {
          yield { me: user };
        },
      },
    },
  },
);
const guarded = guardFields(schema);

test('opens what is marked on the field, its type or an interface, and denies the rest alone', async () => {
  expect(await ask(guarded, '{ me { id name title email } }')).toEqual({
    data: { me: { id: '1', name: 'n', title: 't', email: null } },
    errors: [
      {
        message: 'Not authorized.',
        path: ['me', 'email'],
        locations: [{ line: 1, column: 22 }],
        extensions: { code: 'FORBIDDEN' },
      },
    ],
  });
  expect(await ask(guarded, '{ me { email } }', { contextValue: { user: {} } })).toEqual({
    data: { me: { email: 'e' } },
  });
  expect(await ask(schema, '{ me { email } }')).toEqual({ data: { me: { email: 'e' } } });
});

test('makes guarded fields nullable, in their interfaces too', () => {
  expect(validateSchema(guarded)).toEqual([]);
  const typeOf = (name: string, field: string) =>
    String(guarded.getType(name).getFields()[field].type);
  expect(['User', 'Contact', 'Titled', 'Page'].map((name) => typeOf(name, 'email'))).toEqual([
    'String',
    'String',
    'String',
    'String!',
  ]);
  expect([typeOf('User', 'tags'), typeOf('Query', 'me'), typeOf('Contact', 'title')]).toEqual([
    '[String!]',
    'User!',
    'String!',
  ]);
});

test('leaves types alone with `nullable: false`', async () => {
  const strict = guardFields(schema, { nullable: false });
  expect(printSchema(strict)).toBe(printSchema(schema));
  expect((await ask(strict, '{ me { id email } }')).data).toBeNull();
});

test('gives no way round through aliases, fragments, lists or subscriptions', async () => {
  const { data } = await ask(
    guarded,
    '{ me { name: email ...F } all { email } } fragment F on Contact { id: email }',
  );
  expect(data).toEqual({ me: { name: null, id: null }, all: [{ email: null }, { email: 'e' }] });
  expect(await eventsOf(guarded, 'subscription { me { name email } }')).toMatchObject([
    { data: { me: { name: 'n', email: null } } },
  ]);
});

test.each([
  ['a promise of null', () => Promise.resolve(null), null],
  ['a promise that fails', () => Promise.reject(new Error('Expired.')), null],
  ['a function', () => () => null, null],
  ['a promise of a user', () => Promise.resolve({ id: 1 }), 'e'],
])('by default, with %s as `context.user`', async (_, make, email) => {
  const { data } = await ask(guarded, '{ me { email } }', { contextValue: { user: make() } });
  expect(data.me).toEqual({ email });
});

test('waits for an `allow` that is async, and tells nothing of the context', async () => {
  const custom = guardFields(schema, { allow: async ({ token }) => token === 'good' });
  const denied = await ask(custom, '{ me { email } }', { contextValue: { token: 'hunter2' } });
  expect(denied.data.me.email).toBeNull();
  expect(JSON.stringify(denied)).not.toContain('hunter2');
  expect(
    (await ask(custom, '{ me { email } }', { contextValue: { token: 'good' } })).data.me.email,
  ).toBe('e');
});

test.each([
  ['Log in.', 'Log in.'],
  [new Error('Log in.'), 'Log in.'],
  [(coordinate) => new Error(`Log in for ${coordinate}.`), 'Log in for User.email.'],
])('takes %s as `error`', async (error, message) => {
  const { errors } = await ask(guardFields(schema, { error }), '{ me { a: email b: email } }');
  expect(errors).toMatchObject([
    { message, path: ['me', 'a'] },
    { message, path: ['me', 'b'] },
  ]);
});

test('takes another directive, and refuses an unknown option', async () => {
  expect(
    (await ask(guardFields(schema, { directive: 'open' }), '{ me { name } }')).data.me.name,
  ).toBeNull();
  expect(() => guardFields(schema, { alow: () => true })).toThrow('Did you mean "allow"');
});
