// Ways in which a hidden name stays although the filter did as it was told.

import { buildSchema, printSchema } from 'graphql';
import { describe, expect, test } from 'vitest';
import { build, compile } from '../../src/index.ts';

const MARK = 'directive @internal on OBJECT | FIELD_DEFINITION | ENUM_VALUE ';
const HIDE = { exclude: ['@internal'] };
const found = (sdl, filter, options = {}) =>
  compile(sdl, { filter, ...options }).diagnostics.map(({ code }) => code);
const messageOf = (sdl, filter) => build(sdl, { filter }).warnings[0]?.message;
const minified = (sdl, filter) => build(sdl, { filter, minify: true, strict: true }).code;

const UNMARKED = `${MARK} directive @tag(name: String) on FIELD_DEFINITION
  type Query { a: ID, b: ID @deprecated }`;
const CONNECTION = `${MARK} type Query { a: ID, all: PayrollConnection } type Payroll @internal { id: ID }
  type PayrollConnection { nodes: [Payroll], totalCount: Int }`;
const INTERFACE = `type Query { n: N } interface N { a: ID, pay: ID } type U implements N { a: ID, pay: ID }`;
const USERS = 'type Query { me: User, b: ID } type User { a: ID, pay: ID }';
const says = (text, hidden) => `${MARK} type Query { "${text}" a: ID, ${hidden} }`;

test.each([
  ['marks-hide-nothing', UNMARKED, HIDE],
  ['wrappers-remain', CONNECTION, HIDE],
  ['mark-on-interface', INTERFACE, { exclude: ['N.pay'] }],
  ['ineffective-negation', USERS, { from: ['Query.me', '!User.pay'] }],
  ['removed-name-mentioned', says('See payTotal.', 'payTotal: ID @internal'), HIDE],
  ['only-negated-selectors', UNMARKED, { stripDirectives: ['!deprecated'] }],
])('%s passes under strict, and stops under failOnWarnings', (code, sdl, filter) => {
  expect(build(sdl, { filter, strict: true }).warnings).toMatchObject([{ code }]);
  expect(() => build(sdl, { filter, failOnWarnings: true })).toThrow(`[${code}]`);
});

test('strict still stops at the warnings that it came with', () => {
  const filter = { exclude: ['Admin*'] };
  for (const option of ['strict', 'failOnWarnings']) {
    expect(() => build(USERS, { filter, [option]: true })).toThrow('[unmatched-selector]');
  }
});

describe('marks that hide nothing', () => {
  const NOTHING = 'marks-hide-nothing';

  test('printSchema has dropped them', () => {
    const sdl = printSchema(buildSchema(`${MARK} type Query { a: ID, pay: ID @internal }`));
    expect(messageOf(sdl, HIDE)).toMatch(/"@internal".*printSchema.*includeDirectives/);
  });

  test.each([
    [['@internal', '@tag'], true],
    [['@tag(name: "staff")'], true],
    [['@int*'], true],
    [['@internal', 'Query.a'], true],
    [['@internal', '@deprecated'], true],
    [[['@internal']], true],
    [['@specifiedBy'], false],
    [['Query.a', '!@internal'], false],
  ])('%j: %s', (exclude, warns) => {
    expect(found(UNMARKED, { exclude }).includes(NOTHING)).toBe(warns);
  });

  test('one unused mark beside a used one is fine, and so is "ignore"', () => {
    const marked = `${UNMARKED} extend type Query { c: ID @tag }`;
    expect(found(marked, { exclude: ['@internal', '@tag'] })).toEqual([]);
    expect(found(UNMARKED, { ...HIDE, unmatched: 'ignore' })).toEqual([]);
  });

  test.each([
    ['type User { a: ID }', {}, false],
    ['extend type Query { a: ID }', {}, false],
    ['type User { a: ID }', { isWholeSchema: true }, true],
    ['type Query { a: ID }', { isWholeSchema: false }, false],
    ['type Query { a: AWSDate }', {}, true],
    ['type Query { a: User }', { allowPartial: true }, false],
    ['type Query { a: ID }', { allowPartial: true }, true],
  ])('only a whole schema is judged: %s %j', (sdl, options, warns) => {
    expect(found(MARK + sdl, HIDE, options).includes(NOTHING)).toBe(warns);
  });
});

describe('wrappers', () => {
  const RELAY = `${MARK}
    type Query { payrolls: PayrollConnection!, users: UserConnection }
    interface Node { id: ID } interface Edge { cursor: String, node: Node }
    type Payroll implements Node @internal { id: ID } type User implements Node { id: ID }
    type PayrollEdge implements Edge { cursor: String, node: Payroll }
    type PayrollConnection { edges: [PayrollEdge!]!, nodes: [Payroll], totalCount: Int }
    type UserEdge implements Edge { cursor: String, node: User, payroll: Payroll }
    type UserConnection { edges: [UserEdge], first: Edge }
    type Mutation { ping: ID, pay(input: PayInput!): PayPayload } input PayInput { sum: Int }
    type PayPayload { edge: PayrollEdge, query: Query, userErrors: [String], clientMutationId: String }`;

  test('get one warning that names them and the option', () => {
    const { warnings } = build(RELAY, { filter: HIDE });
    expect(warnings).toHaveLength(1);
    expect(warnings[0].message).toMatch(
      /: "PayPayload", "PayrollConnection", "PayrollEdge"\. Set filter\.wrappers/,
    );
  });

  test('"keep" is silent, and changes no byte', () => {
    const kept = build(RELAY, { filter: { ...HIDE, wrappers: 'keep' } });
    expect(kept).toMatchObject({ warnings: [], code: build(RELAY, { filter: HIDE }).code });
  });

  test('"remove" takes them through the cascade, and leaves the interface of edges whole', () => {
    const filter = { ...HIDE, wrappers: 'remove' };
    expect(minified(RELAY, filter)).toBe(
      'type Query{users:UserConnection}interface Node{id:ID}interface Edge{cursor:String node:Node}' +
        'type User implements Node{id:ID}type UserEdge implements Edge{cursor:String node:User}' +
        'type UserConnection{edges:[UserEdge]first:Edge}type Mutation{ping:ID}',
    );
    const { chain } = compile(RELAY, { filter }).explain('Query.payrolls');
    expect(chain.map(({ coordinate, rule }) => `${coordinate} ${rule}`)).toEqual([
      'Payroll excluded',
      'PayrollEdge wrapped-type-removed',
      'PayrollConnection wrapped-type-removed',
      'Query.payrolls type-removed',
    ]);
  });

  test.each([
    ['Page', 'nodes: [Pay], pageInfo: ID', true],
    ['PayList', 'nodes: [Pay], next: ID', true],
    ['Cluster', 'nodes: [Pay], name: String', false],
    ['Graph', 'nodes: [Pay], edges: [User], totalCount: Int', false],
    ['Pod', 'node: Pay, name: String', false],
    ['Result', 'pay: Pay, errors: [User]', true],
    ['DeletePayResult', 'pay: Pay, ok: Boolean', true],
    ['Login', 'pay: Pay, token: String', false],
    ['PayUser', 'pay: Pay, user: User', false],
    ['PayRun', 'pay: Pay, id: ID', false],
    ['UnpinPay', 'pay: Pay, id: ID, clientMutationId: ID', true],
    ['DeletePayPayload', 'pay: Pay, id: ID', true],
  ])('%s { %s } is one: %s', (name, fields, isWrapper) => {
    const sdl = `type Query { u: User } type Mutation { m: ${name} } type User { id: ID }
      type Pay { id: ID } type ${name} { ${fields} }`;
    expect(found(sdl, { exclude: ['Pay'] })).toEqual(isWrapper ? ['wrappers-remain'] : []);
  });

  test.each([
    [{ include: ['*', '!Payroll'] }, true],
    [{ include: ['Query', 'PayrollConnection.totalCount'] }, false],
    [{ exclude: ['PayrollConnection.nodes'] }, false],
    [{ exclude: ['Payroll', '!PayrollConnection'] }, false],
    [{ ...HIDE, from: ['Query.a'] }, false],
  ])('under %j a warning: %s', (filter, warns) => {
    expect(found(CONNECTION, filter)).toEqual(warns ? ['wrappers-remain'] : []);
  });
});

test.each([
  ['Use payrollTotal instead.', 'payrollTotal: ID @internal', true],
  ['See (pay_total).', 'pay_total: ID @internal', true],
  ['For PAYROLL_ADMIN.', 'r: R } enum R { A, PAYROLL_ADMIN @internal', true],
  ['See payrollTotals.', 'payrollTotal: ID @internal', false],
  ['The payroll of an ADMIN.', 'payroll: ID @internal, r: R } enum R { A, ADMIN @internal', false],
  ['See createdAt.', 'createdAt: ID @internal, u: U } type U { createdAt: ID', false],
  ['Not JSON, or `JSON`.', 'b: JSON @internal } scalar JSON type U { a: ID', false],
])('"%s" beside %s is a mention: %s', (text, hidden, warns) => {
  expect(found(says(text, hidden), HIDE)).toEqual(warns ? ['removed-name-mentioned'] : []);
});

test('a scalar that is excluded by name is still a secret', () => {
  const sdl = 'type Query { "In Salary." a: ID, b: Salary } scalar Salary';
  expect(found(sdl, { exclude: ['Salary'] })).toEqual(['removed-name-mentioned']);
});

test.each([[['*.pay']], [['N.pay', 'U.pay']], [['N.pay', '!U.pay']], [['N']]])(
  "excluding %j leaves no doubt about an interface's field",
  (exclude) => {
    const sdl = `${INTERFACE} extend type Query { u: U }`;
    expect(found(sdl, { exclude })).toEqual([]);
  },
);

test.each([
  [['*', '!N.pay'], ['mark-on-interface']],
  [['*', '!*.pay'], []],
  [['*', '!N.pay', 'U.pay'], []],
])("an interface's field that %j leaves out gives %j", (include, codes) => {
  expect(found(INTERFACE, { include })).toEqual(codes);
});

test.each([
  [['Query.*', '!Query.b'], false],
  [['Query.me', '!Query.b'], true],
  [['Query.me', 'User.*', '!User.pay'], true],
])('a "!" in the slice %j has no effect: %s', (from, warns) => {
  expect(found(USERS, { from })).toEqual(warns ? ['ineffective-negation'] : []);
});

describe('"!" in stripDirectives', () => {
  const SDL = 'directive @go on OBJECT type Query @go { a: ID @deprecated }';

  test.each([
    [['*', '!deprecated'], 'type Query{a:ID@deprecated}'],
    [['!@deprecated', '*'], 'type Query{a:ID@deprecated}'],
    [['*', '!g*'], 'directive@go on OBJECT type Query@go{a:ID}'],
    [[['*', '!go'], 'go'], 'type Query{a:ID}'],
  ])('%j', (stripDirectives, expected) => {
    expect(minified(SDL, { stripDirectives })).toBe(expected);
  });

  test('a misspelt name is an error', () => {
    const filter = { stripDirectives: ['*', '!depreciated'] };
    expect(() => build(SDL, { filter })).toThrow('Did you mean "@deprecated"?');
  });

  test('the compilation says which entry stripped what', () => {
    const { stripped } = compile(SDL, { filter: { stripDirectives: ['go', '*'] } });
    expect(stripped).toEqual([
      { name: 'go', selector: 'go' },
      { name: 'deprecated', selector: '*' },
    ]);
  });
});

test('a promise is refused as options and as a filter', () => {
  expect(() => build(USERS, Promise.resolve({}))).toThrow(/promise.*await/);
  expect(() => build(USERS, { filter: Promise.resolve({}) })).toThrow(/"filter" is a promise/);
});
