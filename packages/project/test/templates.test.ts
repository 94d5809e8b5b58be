import { describe, expect, test } from 'vitest';
import { load } from './support/load.ts';

const GQL = "import gql from 'graphql-tag';";
const filter = { exclude: ['Query.b'] };
const fromCode = (code: string, options?, more?) =>
  load({ 'a.ts': `${GQL} ${code}`, ...more }, ['a.ts'], options);

test.each([
  ['a constant', "const b = 'b: ID'; gql`type Query { a: ID ${b} }`;"],
  ['a constant with `as const`', "const b = 'b' as const; gql`type Query { a: ID ${b}: ID }`;"],
  ['a plain template', 'const t = `ID`, b = `b: ${t}`; gql`type Query { a: ID ${b} }`;'],
  ['an imported constant', "import { B as b } from './b.js'; gql`type Query { a: ID ${b} }`;"],
  ['a comment', 'gql`type Query { a: ID # ${today()}\n b: ID }`;'],
  ['#graphql', 'const typeDefs = `#graphql\n type Query { a: ID b: ID }`;'],
  ['/* GraphQL */', 'const typeDefs = /* GraphQL */ `type Query { a: ID b: ID }`;'],
  ['escapes', 'gql`type Query {\\n\\u0061: ID\\tb: ID }`;'],
])('reads %s', async (_, code) => {
  const { code: sdl, warnings } = await fromCode(code, {}, { 'b.ts': "export const B = 'b: ID';" });
  expect([sdl, warnings]).toEqual(['type Query{a:ID b:ID}', []]);
});

test('unescapes as JavaScript does', async () => {
  const { document } = await fromCode('gql`"a\\\\\\\\d \\`b\\` \\${c}" scalar A`;');
  expect(document.definitions[0].description.value).toBe('a\\d `b` ${c}');
});

test('a template that another one includes counts once', async () => {
  const { code } = await fromCode('const A = gql`scalar A`; gql`${A} type Query { a: A }`;');
  expect(code).toBe('scalar A type Query{a:A}');
});

describe.each([
  ['a call', 'gql`\ntype Query { a: ID b: ID ${mark()} }`;'],
  ['a variable', "let mark = '';\ngql`type Query { a: ID b: ID ${mark} }`;"],
  [
    'a parameter that hides a constant',
    "const mark = '';\n(mark) => gql`type Query { a: ID b: ID ${mark} }`;",
  ],
  [
    'a whole definition',
    "import { more } from 'elsewhere';\ngql`type Query { a: ID b: ID } ${more}`;",
  ],
])('%s in a schema', (_, code) => {
  test('is a warning at its line', async () => {
    expect((await fromCode(code)).warnings).toMatchObject([
      { code: 'unresolved-interpolation', file: 'a.ts', line: 2 },
    ]);
  });

  test('is an error under a filter', async () => {
    await expect(fromCode(code, { filter })).rejects.toThrow(/^a\.ts:2:.*unresolved-interpolation/);
  });
});

test.each(["gql('extend type Query @x')", 'gql(`extend type Query` + rest)'])(
  '%s is not passed over',
  async (call) => {
    const code = `gql\`type Query { a: ID b: ID }\`;\n${call}; graphql('/graphql');`;
    expect((await fromCode(code)).warnings).toMatchObject([{ code: 'unread-string', line: 2 }]);
    await expect(fromCode(code, { filter })).rejects.toThrow('[unread-string]');
  },
);

test.each([
  ['a space before its bracket', "gql ('extend type Query @x');"],
  ['Flow in its file', "gql('extend type Query @x'); type Props = {| a: ?string |};"],
])('a call with a string and %s is not passed over', async (_, call) => {
  const files = { 'a.js': `/* @flow */ ${GQL} gql\`type Query { a: ID b: ID }\`;\n${call}` };
  await expect(load(files, ['a.js'], { filter })).rejects.toThrow(/^a\.js:2:1: .*\[unread-string]/);
});

test('in operations, only a gap between definitions is quiet', async () => {
  const codesOf = async (code) =>
    (await fromCode(code, { kind: 'operations' })).warnings.map((each) => each.code);
  expect(await codesOf('gql`query A { ...F } ${Page.fragments.user}`;')).toEqual([]);
  expect(await codesOf('gql`query A { a ${fields()} }`;')).toEqual(['unresolved-interpolation']);
});

test.each([
  [
    'the second of two equal templates',
    'const a = gql`scalar A`;\n\nconst b = gql`scalar A !`;',
    '3:24',
  ],
  ['after a value of several lines', 'const b = `b: ID\nc: ID`;\ngql`type A { ${b}\n = }`;', '4:2'],
  ['under #graphql', '\nconst a = `#graphql\n  !`;', '3:3'],
])('places an error in %s', async (_, code, place) => {
  await expect(fromCode(code)).rejects.toThrow(`a.ts:${place}: Syntax error`);
});

test('a gap that breaks an operation stops a filter that keeps what operations use', async () => {
  const files = { 'a.ts': 'gql`{ a(b: ${value()}) }`' };
  await expect(load(files, ['a.ts'], { kind: 'operations', filter })).rejects.toThrow(
    '[unresolved-interpolation]',
  );
});

test('a file of operations is never run', async () => {
  const { code } = await load(
    { 'a.js': 'throw new Error("It ran.");', 'b.graphql': '{ a }' },
    ['a.js', 'b.graphql'],
    { kind: 'operations' },
  );
  expect(code).toBe('{a}');
});
