import { GraphQLSchema, printSchema, validateSchema } from 'graphql';
import { describe, expect, test } from 'vitest';
import { compile } from '../src/index.ts';
import { checkSpecification } from '../src/internal.ts';

const SCHEMA = `directive @internal on FIELD_DEFINITION
type Query { me: User find(by: By!): User maybe(by: By): User many(by: [By!]!): User deep(in: Outer): User }
type Mutation { add: User }
type User { id: ID name: String age: Int pic(size: Int, kind: Kind): String big(size: Int!): String
  friends(first: Int, ids: [ID!]): [User] pay: Int @internal }
enum Kind { ROUND SQUARE }
input By @oneOf { id: ID name: String }
input Outer { by: By! }`;

const sourcesOf = (files) =>
  Object.entries(files).map(([name, body]) =>
    typeof body === 'string' ? { name, body } : { name, ...body },
  );

/** Each problem as a line. One text stands for the file `q`. */
const problems = (files, { schema = SCHEMA, ...options } = {}) =>
  compile(schema)
    .validateOperations(sourcesOf(typeof files === 'string' ? { q: files } : files), options)
    .map(({ file, line, column, message }) => `${file}:${line}:${column} ${message}`);
const like = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));

describe('validateOperations', () => {
  test('reports syntax, the rules and the filter in one list', () => {
    const found = compile(SCHEMA, { filter: { exclude: ['@internal'] } }).validateOperations(
      sourcesOf({ a: '{ me { nam } }', b: '{ me { pay } }', c: '{ me {' }),
    );
    expect(found.map(({ file, code }) => `${file} ${code}`).toSorted()).toEqual([
      'a invalid-operation',
      'b operation-uses-removed',
      'c syntax',
    ]);
  });

  test('throws for a schema with errors, and for a rule that does not exist', () => {
    expect(() => compile('type A {').validateOperations('{ a }')).toThrow('[syntax]');
    expect(() => problems('{ me { id } }', { skipRules: ['NoUnusedVariable'] })).toThrow(
      'Did you mean "NoUnusedVariablesRule"?',
    );
  });

  test.each([
    ['OverlappingFieldsCanBeMergedRule', '{ me { a: name a: age } }'],
    ['NoUnusedVariables', 'query ($a: ID) { me { id } }'],
    ['KnownDirectivesRule', '{ me @nope { id } }'],
    ['KnownFragmentNamesRule', '{ me { ...Nope } }'],
    ['UniqueFragmentNamesRule', 'fragment F on User { id } fragment F on User { age }'],
    ['UniqueOperationNamesRule', 'query A { me { id } } query A { me { id } }'],
    ['KnownOperationTypesRule', 'subscription { a }'],
  ])('skips %s, and no other rule', (rule, text) => {
    expect(problems(text)).toHaveLength(1);
    expect(problems({ q: text, r: '{ nope }' }, { skipRules: [rule] })).toEqual(like(/^r:1:3/));
  });
});

test('schema() gives the filtered schema', () => {
  const filter = { exclude: ['@internal'] };
  const schema = compile(
    'directive @internal on FIELD_DEFINITION type Query { a: ID b: ID @internal } extend type Query { c: ID }',
    { filter },
  ).schema();
  expect(schema).toBeInstanceOf(GraphQLSchema);
  expect(validateSchema(schema)).toEqual([]);
  expect(printSchema(schema)).toContain('type Query {\n  a: ID\n  c: ID\n}');
});

const relay = (definitions, body = 'pic(size: $s)') =>
  `fragment F on User @argumentDefinitions(${definitions}) { ${body} }`;
const INT = relay('s: { type: "Int" }');

describe("a fragment's arguments", () => {
  test.each([
    `query ($n: Int) { me { pic(size: $n) ...F @arguments(s: $n) } } ${INT}`,
    `{ me { pic(size: 2) ...F @arguments(s: 2) } } ${INT}`,
    `{ me { pic(size: 2) ...F } } ${relay('s: { type: "Int", defaultValue: 2 }')}`,
    `{ me { pic ...F } } ${INT}`,
    `{ a: me { ...F @arguments(s: 1) } b: me { ...F @arguments(s: 2) } } ${INT}`,
    `{ me { pic(size: 3) ...G @arguments(t: 3) } } ${INT}
     fragment G on User @argumentDefinitions(t: { type: "Int" }) { ...F @arguments(s: $t) }`,
    `query ($s: String!) { find(by: { name: $s }) { ...F @arguments(s: 1) } } ${INT}`,
    `{ me { ...F } } ${relay('s: { type: "Int!", defaultValue: 1 }', 'big(size: $s)')}`,
    `{ me { ...F } } ${relay('s: { type: "Int", defaultValue: 1 }', 'big(size: $s)')}`,
    `{ me { ...F } } ${relay('s: { type: "Int!", provider: "Size.relayprovider" }')}`,
    `{ me { ...F @arguments(k: ROUND) } } ${relay('k: { type: Kind, defaultValue: SQUARE }', 'pic(kind: $k)')}`,
    `{ me { ...F @arguments(s: null) } } ${INT}`,
    `{ me { pic(size: 1) ...F } } ${relay('on: { type: "Boolean!", defaultValue: false }', 'pic(size: 2) @include(if: $on)')}`,
    `{ me { ...F @uncheckedArguments_DEPRECATED(s: 1) } } ${relay('s: { type: "Int!" }')}`,
    `query ($n: Int) { me { ...F @arguments(s: $n) } } ${relay('s: { type: "Int", defaultValue: 1 }')}`,
    `{ me { ...F @arguments(s: 1) @alias(as: "a") ...F @arguments(s: 1) } } ${INT}`,
    `{ me { ...F @with(s: 1) } } fragment F on User @arguments(s: { type: "Int!" }) { big(size: $s) }`,
    `query ($id: ID!) { me { ...F @arguments(ids: [$id]) } } ${relay('ids: { type: "[ID!]" }', 'friends(ids: $ids) { id }')}`,
    INT,
  ])('pass: %s', (text) => {
    expect(problems(text)).toEqual([]);
  });

  test.each([
    [`{ me { ...F @arguments(s: "x") } } ${INT}`, /^q:1:27 .*Int/],
    [`query ($n: ID) { me { ...F @arguments(s: $n) } } ${INT}`, /"\$n" of type "ID".*"Int"/],
    [`{ me { ...F @arguments(s: $n) } } ${INT}`, /"\$n" is not defined/],
    [
      `{ me { ...F } } ${relay('s: { type: "Int!" }')}`,
      /^q:1:8 Fragment "F" needs the argument "s"/,
    ],
    [`{ me { ...F @arguments(s: null) } } ${relay('s: { type: "Int!" }')}`, /Int!/],
    [`{ me { ...F @arguments(t: 1) } } ${INT}`, /^q:1:24 Fragment "F" has no argument "t"/],
    ['{ me { ...F @arguments(t: 1) } } fragment F on User { id }', /has no argument "t"/],
    [`{ me { pic(size: 1) ...F @arguments(s: 2) } } ${INT}`, /"pic" conflict/],
    [`{ me { ...F @arguments(s: 1) ...F @arguments(s: 2) } } ${INT}`, /"pic" conflict/],
    [`query ($s: Int) { me { pic(size: $s) ...F @arguments(s: 2) } } ${INT}`, /"pic" conflict/],
    [`query ($s: Int) { me { ...F } } ${INT}`, /"\$s" is never used/],
    [
      relay('s: { type: "String" }'),
      /"\$s" of type "String" used in position expecting type "Int"/,
    ],
    [relay('s: { type: "Int" }', 'big(size: $s)'), /expecting type "Int!"/],
    [relay('s: { type: "Int", defaultValue: "x" }'), /cannot have the default "x"/],
    [relay('s: { type: "Nope" }'), /"Nope", which is no input type/],
    [relay('s: { type: "User" }'), /"User", which is no input type/],
    [relay('s: 1'), /"s" needs a type/],
    [
      relay('s: { type: "Int" }', 'pic(size: $s) friends { ...F @arguments(s: 1) }'),
      /within itself/,
    ],
  ])('fail: %s', (text, pattern) => {
    expect(problems(text)).toEqual(like(pattern));
  });

  test('work where the schema defines their directives for an editor', () => {
    const schema = `${SCHEMA} directive @arguments(first: Int) on FRAGMENT_SPREAD
      directive @argumentDefinitions(first: String) on FRAGMENT_DEFINITION`;
    expect(problems(`{ me { ...F @arguments(s: 1) } } ${INT}`, { schema })).toEqual([]);
    expect(problems(`{ me { ...F @arguments(s: "x") } } ${INT}`, { schema })).toEqual(like(/Int/));
  });
});

describe('fragments of one name', () => {
  const named = 'fragment Bits on User { name }';
  const aged = 'fragment Bits on User { age }';
  const query = 'query A { me { ...Bits } }';
  const CLASH = /only one fragment named "Bits"/;

  test.each([
    ['each file spreads its own', { a: `${query} ${named}`, b: `${query} ${aged}` }],
    [
      'one file keeps its own, and another offers one',
      { a: `${query} ${named}`, b: aged, c: query },
    ],
    ['nothing spreads them', { a: named, b: aged }],
    ['they are equal', { a: named, b: named, c: query }],
    ['an import says which', { a: named, b: aged, c: { body: query, imports: [{ name: 'b' }] } }],
  ])('are fine if %s', (_, files) => {
    expect(problems(files)).toEqual([]);
  });

  test.each([
    ['a third file could mean either', { a: named, b: aged, c: query }],
    ['both are private', { a: `${query} ${named}`, b: `${query} ${aged}`, c: query }],
    ['one document has both', { a: `${named} ${aged}` }],
    [
      'one operation reaches both',
      { a: `{ me { ...Bits ...More } } ${named}`, b: `fragment More on User { ...Bits } ${aged}` },
    ],
  ])('clash if %s', (_, files) => {
    expect(problems(files)).toEqual(like(CLASH));
  });

  test('are each validated where they are meant', () => {
    const files = { a: `${query} ${named}`, b: `${query} fragment Bits on User { pic(size: $s) }` };
    expect(problems(files)).toEqual(like(/^b:.*"\$s" is not defined/));
  });

  test('a persisted document must hold its own', () => {
    expect(problems({ a: named, b: { body: query, standalone: true } })).toEqual(
      like(/^b:.*Unknown fragment "Bits"/),
    );
  });

  test('only what is spread is taken from `fragments`', () => {
    const fragments = sourcesOf({
      f: 'fragment Bits on User { nam } fragment Other on User { no } { no }',
    });
    expect(problems(query, { fragments })).toEqual(like(/^f:1:25 .*"nam"/));
  });
});

describe('@oneOf', () => {
  test.each([
    'query ($a: ID) { find(by: { id: $a }) { id } }',
    'query ($a: ID) { maybe(by: { id: $a }) { id } }',
    'query ($a: ID) { many(by: [{ id: $a }]) { id } }',
    'query ($a: ID) { many(by: { id: $a }) { id } }',
    'query ($a: ID) { deep(in: { by: { id: $a } }) { id } }',
    'query ($a: ID) { ...F } fragment F on Query { find(by: { id: $a }) { id } }',
    'fragment F on Query @argumentDefinitions(a: { type: "ID" }) { find(by: { id: $a }) { id } }',
  ])('%s needs a non-null variable', (text) => {
    expect(problems(text)).toEqual(like(/"\$a".*non-nullable/));
    expect(problems(text.replace('ID', 'ID!'))).toEqual([]);
  });

  test('also counts on an extension', () => {
    const schema = 'type Query { a(by: By!): ID } input By { a: ID } extend input By @oneOf';
    expect(problems('query ($a: ID) { a(by: { a: $a }) }', { schema })).toEqual(like(/"\$a"/));
  });
});

describe('a default that does not fit its type', () => {
  test.each([
    ['type Query { a(s: St! = "ON"): ID }', '{ a }', 25],
    ['type Query { a(s: Int! = "1"): ID }', '{ a }', 26],
    ['type Query { a(s: [St!]! = [NO]): ID }', '{ a }', 29],
    ['type Query { a(s: Int! = null): ID }', '{ a }', 26],
    ['input In { s: St! = "ON" } type Query { a(in: In): ID }', '{ a(in: {}) }', 21],
    ['input In { s: St! } type Query { a(in: In! = {}): ID }', '{ a }', 46],
    ['directive @d(s: St! = "ON") on FIELD type Query { a: ID }', '{ a @d }', 23],
    ['extend type Query { a(s: St! = "ON"): ID } type Query { b: ID }', '{ a }', 32],
  ])('is a fault of %s', (sdl, query, column) => {
    const schema = `${sdl} enum St { ON }`;
    expect(problems(query, { schema })).toEqual([]);
    expect(checkSpecification(compile(schema))).toMatchObject([
      { code: 'invalid-default', severity: 'warning', line: 1, column },
    ]);
  });
});

describe('directives without a definition', () => {
  const schema = `extend schema @link(url: "https://example.com/cache/v1.0", import: ["@ttl", { name: "@a", as: "@b" }])
    type Query { a: ID @ttl }`;

  test('pass if @link brings them', () => {
    expect(problems('{ a @ttl(s: 1) @b @cache__c }', { schema })).toEqual([]);
    expect(problems('{ a @a }', { schema })).toEqual(like(/Unknown directive "@a"/));
    expect(compile(schema, { strict: true }).diagnostics).toEqual([]);
  });

  test("pass if they are Houdini's, with the fragments of its lists", () => {
    const list = '{ me { friends @paginate(name: "All") { id } } }';
    const change = 'mutation { add { ...All_insert @prepend id @All_delete ...Other_insert } }';
    expect(problems('mutation { add { id @User_delete age @Nope_delete } }')).toEqual(
      like(/Unknown directive "@Nope_delete"/),
    );
    expect(problems({ list, change })).toEqual(like(/Unknown fragment "Other_insert"/));
  });
});
