import { expect, test } from 'vitest';
import { redactFields } from '../src/index.ts';
import { ask, executable } from './support.ts';

const DIRECTIVE = 'directive @redact(find: String) repeatable on FIELD_DEFINITION | OBJECT';
const MAIL = '****@*****.***';

async function redact(field: string, value, options?, contextValue?) {
  const schema = executable(`${DIRECTIVE} scalar JSON type Query { f: ${field} }`, {
    Query: { f: () => value },
  });
  return ask(redactFields(schema, options), '{ f }', { contextValue });
}

test.each([
  ['email', 'Write to a.b+c@mail.example.com.', `Write to ${MAIL}.`],
  ['email', "'o'neil@example.org', <jürgen@bücher.example>", `'${MAIL}', <${MAIL}>`],
  ['email', 'a@b@example.com a@example.com+b@example.com', `a@${MAIL} ${MAIL}+${MAIL}`],
  ['email', 'Ping @team at 5', 'Ping @team at 5'],
  ['phone', 'Call +1 (555) 010-4477 or 020 7946 0958.', 'Call ***************** or *************.'],
  ['phone', '06\u202f12\u200934\u300056\u00a078', '**************'],
  ['phone', '\u202a555\u200e\u2212\u200b0104\u202c', '\u202a**********\u202c'],
  ['phone', '（０３）１２３４－５６７８、٠١٢٣٤٥٦٧، 𝟓𝟓𝟓𝟎𝟏𝟎𝟒', '*************、********، *******'],
  ['phone', '٢٠٢٤ and １２３', '٢٠٢٤ and １２３'],
  ['phone', '5550104', '*******'],
  ['phone', 'Room 101, since 1999', 'Room 101, since 1999'],
])('%s in %s', async (find, text, expected) => {
  expect(await redact(`String @redact(find: "${find}")`, text)).toEqual({ data: { f: expected } });
});

test('handles promises, lists, null and several rules', async () => {
  const value = Promise.resolve([
    new Set(['a@example.com 5550104']),
    [null, Promise.resolve('b@example.com')],
    null,
  ]);
  const { data } = await redact('[[String]] @redact(find: "email") @redact(find: "phone")', value);
  expect(data.f).toEqual([[`${MAIL} *******`], [null, MAIL], null]);
});

test('masks what would be sent, whatever the resolver returns', async () => {
  expect((await redact('String @redact(find: "phone")', 5550104)).data.f).toBe('*******');
  expect(
    (await redact('JSON @redact(find: "email")', { to: ['a@example.com'], n: 1 })).data.f,
  ).toEqual({ to: [MAIL], n: 1 });
  expect((await redact('Int @redact(find: "phone")', 42)).data.f).toBe(42);
  for (const [type, value] of [
    ['Int', 5550104],
    ['String', { phone: '5550104' }],
  ]) {
    const result = await redact(`${type} @redact(find: "phone")`, value);
    expect(result.data.f).toBeNull();
    expect(JSON.stringify(result)).not.toContain('5550104');
  }
});

test('follows marks on a type and on an interface', async () => {
  const schema = executable(`${DIRECTIVE} interface I { a: String @redact(find: "email") }
    type A implements I { a: String } type Query @redact(find: "phone") { a: A, b: String }`);
  const rootValue = { a: { a: () => 'a@example.com' }, b: '5550104' };
  expect(await ask(redactFields(schema), '{ a { a } b }', { rootValue })).toEqual({
    data: { a: { a: MAIL }, b: '*******' },
  });
});

test('masks a marked scalar in every field, with one serialization and one run of each rule', async () => {
  let calls = 0;
  const serialize = ({ address }) => (calls++, `<${address}>`);
  const schema = executable(
    `directive @redact(find: String) repeatable on SCALAR | FIELD_DEFINITION
    scalar Email @redact(find: "email") extend scalar Email @redact(find: "quote") scalar Note
    type Query { to(from: Email): [Email], cc: Email @redact(find: "quote"), note: Note @redact(find: "email") }`,
    {
      Email: { serialize, coerceOutputValue: serialize },
      Note: { serialize, coerceOutputValue: serialize },
    },
  );
  const mail = { address: 'a@example.com' };
  const rootValue = { to: ({ from }) => [{ address: from }, null], cc: mail, note: mail };
  const redacted = redactFields(schema, {
    when: ({ staff }) => !staff,
    rules: { quote: (text) => `'${text}'` },
  });
  const query = '{ to(from: "b@example.com") cc note }';
  expect(await ask(redacted, query, { rootValue, contextValue: {} })).toEqual({
    data: { to: [`'<${MAIL}>'`, null], cc: `'<${MAIL}>'`, note: `<${MAIL}>` },
  });
  expect(calls).toBe(3);
  const { data } = await ask(redacted, query, { rootValue, contextValue: { staff: true } });
  expect(data.to).toEqual(['<b@example.com>', null]);
});

test.each([
  ['scalar A @redact(find: "emial")', /"A" asks to find "emial"/],
  ['enum A @redact(find: "email") { B }', /A is not a scalar/],
])('refuses %s', (type, message) => {
  const schema = executable(`directive @redact(find: String) on SCALAR | ENUM ${type}`);
  expect(() => redactFields(schema)).toThrow(message);
});

test('leaves values alone when `when` says so', async () => {
  const options = { when: async ({ staff }) => !staff };
  expect(
    (await redact('String @redact(find: "phone")', '5550104', options, { staff: true })).data.f,
  ).toBe('5550104');
  expect((await redact('String @redact(find: "phone")', '5550104', options, {})).data.f).toBe(
    '*******',
  );
});

test('takes more rules', async () => {
  const rules = { pin: /\d{4}/, all: () => '[hidden]' };
  expect((await redact('String @redact(find: "pin")', '1234, 5678', { rules })).data.f).toBe(
    '****, ****',
  );
  expect((await redact('String @redact(find: "all")', 'x', { rules })).data.f).toBe('[hidden]');
});

test.each([
  ['String @redact(find: "emial")', {}, /"Query\.f" asks to find "emial".*Did you mean "email"/],
  ['String @redact(find: "constructor")', {}, /no such rule/],
  ['String @redact', {}, /has no "find" argument/],
  ['Query @redact(find: "email")', {}, /Query is not a scalar/],
  ['String', { directive: 'redcat' }, /Did you mean "redact"/],
])('refuses %s at set-up', async (field, options, message) => {
  await expect(redact(field, '', options)).rejects.toThrow(message);
});

// A pattern that backtracks would not finish these.
test.each(['a', 'a@', 'a.', '-', '1 ', '(', '1(((( ', '1\u200b\u200b \u200b\u200b\u200b\u200b'])(
  'gets through a million characters of "%s"',
  async (unit) => {
    const text = `a@${unit.repeat(1e6 / unit.length)}`;
    const { data } = await redact(
      'String @redact(find: "email") @redact(find: "phone")',
      `${text} b@example.com`,
    );
    expect(data.f.slice(-MAIL.length)).toBe(MAIL);
  },
);
