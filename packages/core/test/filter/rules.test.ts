import { gzipSync } from 'node:zlib';
import { buildSchema, validateSchema, versionInfo } from 'graphql';
import { describe, expect, test } from 'vitest';
import { build, compile, minify } from '../../src/index.ts';
import { checkRow, problems, run } from '../support/run-filter.ts';
import { errorOf, github } from '../support/graphql.ts';

describe('the cascade', () => {
  test.each([
    [
      'a type takes fields, arguments, memberships and implements',
      'type Query { u: U x: X a(s: S): ID } union U = A | X type A implements I { i: ID } type X { i: ID } interface I { i: ID } scalar S',
      { exclude: ['X', 'I', 'S'] },
      'type Query { u: U a: ID } union U = A type A { i: ID }',
    ],
    [
      'a required argument takes its field',
      'type Query { a(k: ID!): ID b(k: ID! = 1): ID }',
      { exclude: ['*.*(k:)'] },
      'type Query { b: ID }',
    ],
    [
      'a required argument takes its directive',
      'directive @d(k: ID!) on FIELD type Query { a: ID }',
      { exclude: ['@d(k:)'] },
      'type Query { a: ID }',
    ],
    [
      'a required input field takes its type',
      'type Query { a(i: I): ID } input I { k: ID! n: ID }',
      { exclude: ['I.k'] },
      'type Query { a: ID }',
    ],
    [
      'the last member takes the type and its schema entry',
      'schema { query: Q mutation: M } type Q { a: ID u: U } type M { a: ID } union U = M',
      { exclude: ['M.a'] },
      'schema { query: Q } type Q { a: ID }',
    ],
    [
      'an emptied schema definition hands over to its extension',
      'schema @x { mutation: M } extend schema { query: Q } type Q { a: ID } type M { a: ID }',
      { exclude: ['M'] },
      'schema @x { query: Q } type Q { a: ID }',
    ],
    [
      'a placeholder stays, and an emptied extension goes',
      'type Query { p: P } extend type Query { x: ID } type P',
      { exclude: ['Query.x'] },
      'type Query { p: P } type P',
    ],
    [
      'a type defined elsewhere is never emptied',
      'type Query { u: U } extend type U { x: ID }',
      { exclude: ['U.x'] },
      'type Query { u: U }',
    ],
    [
      'a nested default goes, or takes a non-null owner',
      'enum E { A B } input I { e: [E] } type Query { a(x: I = { e: [B] }, y: I! = { e: B }, z: I = { e: A }): ID }',
      { exclude: ['E.B'] },
      'enum E { A } input I { e: [E] } type Query { a(x: I, z: I = { e: A }): ID }',
    ],
    [
      'a @oneOf input that can only nest itself goes',
      'type Query { a(f: F): ID } input F @oneOf { not: F id: ID }',
      { exclude: ['F.id'] },
      'type Query { a: ID }',
    ],
    [
      'some fields of an interface leave the interface',
      'type Query { i: I } interface I { a: ID b(x: ID): ID c: ID } type T implements I { a: ID b(x: ID): ID c: ID }',
      { exclude: ['T.a', 'T.b(x:)', 'I.c'] },
      'type Query { i: I } interface I { b: ID } type T implements I { b: ID c: ID }',
    ],
    [
      'all fields of an interface take implements, and what relied on it',
      'type Query { h: H } interface I { a: ID } type T implements I { a: ID b: ID } interface H { i: I n: ID } type G implements H { i: T n: ID }',
      { exclude: ['T.a'] },
      'type Query { h: H } type T { b: ID } interface H { n: ID } type G implements H { i: T n: ID }',
    ],
    [
      'an argument that an implementer requires takes the field',
      'type Query { i: I } interface I { a(x: ID! = 1): ID b: ID } type T implements I { a(x: ID!): ID b: ID }',
      { exclude: ['I.a(x:)'] },
      'type Query { i: I } interface I { b: ID } type T implements I { a(x: ID!): ID b: ID }',
    ],
    [
      'an implementer that is pruned has no say',
      'type Query { t: T old: Old } interface I { a: ID b: ID } type T implements I { a: ID b: ID } type Old implements I { a: ID b: ID }',
      { exclude: ['Query.old', 'Old.a'] },
      'type Query { t: T } interface I { a: ID b: ID } type T implements I { a: ID b: ID }',
    ],
    [
      'stripped directives go with the types that only they needed',
      'directive @x_a(r: R) on FIELD_DEFINITION enum R { A } type Query { a(i: I): ID @x_a(r: A) @x_b @deprecated } input I @oneOf { a: ID }',
      { stripDirectives: ['@x_*'] },
      'type Query { a(i: I): ID @deprecated } input I @oneOf { a: ID }',
    ],
    [
      'a glob does not strip @oneOf',
      'type Query { a(i: I): ID @deprecated } input I @oneOf { a: ID }',
      { stripDirectives: ['*'] },
      'type Query { a(i: I): ID } input I @oneOf { a: ID }',
    ],
  ])('%s', (...row) => checkRow(...row));

  test('an emptied query root is an error that names the cause', () => {
    expect(problems('type Query { a: A } type A { b: ID }', { exclude: ['A.b'] })).toMatchObject([
      {
        code: 'empty-query-root',
        line: 1,
        message: expect.stringContaining('it began with A.b, excluded by "A.b"'),
      },
    ]);
  });

  test('a guard is never dropped quietly, and both ways out work', () => {
    const source =
      'directive @auth(is: [R]) on FIELD_DEFINITION enum R { A ROOT }\ntype Query { r: R wipe: ID @auth(is: [ROOT]) }';
    expect(problems(source, { exclude: ['R.ROOT'] })).toMatchObject([
      {
        line: 2,
        message:
          '"@auth" on "Query.wipe" needs "R.ROOT", which the filter removes (excluded by "R.ROOT"). Add "auth" to filter.stripDirectives, or exclude "Query.wipe" too.',
      },
    ]);
    expect(run(source, { exclude: ['R.ROOT', 'Query.wipe'] }).code).toBe(
      'enum R{A}type Query{r:R}',
    );
    expect(run(source, { exclude: ['R.ROOT'], stripDirectives: ['auth'] }).code).toBe(
      'enum R{A}type Query{r:R wipe:ID}',
    );
  });

  test.each(['T50000', 'Query.t'])('a chain of 50,000 types collapses from %s', (selector) => {
    const chain = Array.from(
      { length: 50_000 },
      (_, index) => `type T${index} { next: T${index + 1} }`,
    );
    const source = `type Query { ok: ID t: T0 } ${chain.join(' ')} scalar T50000`;
    expect(run(source, { exclude: [selector] }).code).toBe('type Query{ok:ID}');
  });

  test('a chain of 2,000 interfaces, each emptied by the one before, collapses', () => {
    const link = (n) =>
      `interface I${n} { a: I${n + 1} b: I${n + 1} } type A${n} implements I${n} { a: I${n + 1} b: I${n + 1} k: ID }`;
    const source = `type Query { ok: ID i: I0 } ${Array.from({ length: 2000 }, (_, n) => link(n)).join(' ')} interface I2000 { a: ID b: ID }
      type X implements I2000 { a: ID b: ID } type Y implements I2000 { a: ID b: ID }`;
    expect(run(source, { exclude: ['X.a', 'Y.b'] }).code).toBe('type Query{ok:ID}');
  });
});

describe('pruning and allow-lists', () => {
  const source =
    'directive @old on FIELD_DEFINITION directive @idle on OBJECT directive @live on QUERY type Query { n: ID a: A @old } type A { n: ID } type Spare @key { n: ID }';
  const shop =
    'type Query { s(o: Order, i: In): Shop hit: Hit k: Key } type Shop implements N { id: ID cost: Int } interface N { id: ID } type Dock { id: ID } union Hit = Shop | Dock enum Order { A B } input In { o: Order } scalar Key';
  test.each([
    [
      'by default, what the filter orphaned',
      source,
      { exclude: ['@old'] },
      'directive @idle on OBJECT directive @live on QUERY type Query { n: ID } type Spare @key { n: ID }',
    ],
    [
      'true: all that is unreachable',
      source,
      { exclude: ['@old'], prune: true },
      'directive @live on QUERY type Query { n: ID }',
    ],
    [
      'false: nothing',
      source,
      { exclude: ['@old'], prune: false },
      source.replace('a: A @old', ''),
    ],
    [
      'keep adds roots',
      source,
      { exclude: ['@old'], prune: true, keep: ['@key', 'A.n'] },
      'directive @live on QUERY type Query { n: ID } type A { n: ID } type Spare @key { n: ID }',
    ],
    [
      'a part without a root is not pruned',
      'type A { b: B } type B { n: ID }',
      { prune: true },
      'type A { b: B } type B { n: ID }',
    ],
    [
      'a field brings its arguments and their types',
      shop,
      { include: ['Query.s', 'Shop.id'], exclude: ['Order.B'] },
      'type Query { s(o: Order, i: In): Shop } type Shop { id: ID } enum Order { A } input In { o: Order }',
    ],
    [
      'a union stays while it has a member',
      shop,
      { include: ['Query.hit', 'Shop', '!Shop.cost'] },
      'type Query { hit: Hit } type Shop { id: ID } union Hit = Shop',
    ],
    [
      'what came along goes with the field that needed it',
      shop,
      { include: ['Query'], prune: false },
      'type Query { k: Key } scalar Key',
    ],
  ])('%s', (...row) => checkRow(...row));
});

describe('orphans', () => {
  const pay = 'type Query { a: ID pay: Pay } type Pay { sum: Int }';
  const exclude = ['Query.pay'];
  test.each([
    [
      'an orphan loses the members that needed what went',
      `${pay} type Old { id: ID pay: Pay more: More } type More { n: ID } union Any = Pay | Old`,
      { exclude },
      'type Query { a: ID } type Old { id: ID more: More } type More { n: ID } union Any = Old',
    ],
    [
      'an orphan that needed nothing else goes too',
      `${pay} type Old { pay: Pay } type Older { old: Old }`,
      { exclude },
      'type Query { a: ID }',
    ],
    [
      'an orphan loses an interface, an argument and a field that requires one',
      'type Query { a: ID pay(by: By): Pay } type Pay implements I { i: ID } interface I { i: ID } input By { n: ID } type Old implements I { i: ID x(by: By): ID y(by: By!): ID }',
      { exclude },
      'type Query { a: ID } type Old { i: ID x: ID }',
    ],
    [
      'a guard on an orphan keeps the type of its argument',
      'directive @auth(is: Role) on OBJECT enum Role { ROOT } type Query { a: ID pay: Role } type Old @auth(is: ROOT) { id: ID }',
      { exclude },
      'directive @auth(is: Role) on OBJECT enum Role { ROOT } type Query { a: ID } type Old @auth(is: ROOT) { id: ID }',
    ],
    ...[
      ['an entity', 'type Old @key(fields: "id") { id: ID pay: Pay }', {}],
      ['a type that is only extended', 'extend type Old { pay: Pay }', {}],
      ['a type in keep', 'type Old { pay: Pay }', { keep: ['Old'] }],
    ].map(([name, old, more]) => [
      `${name} is a root`,
      `${pay} ${old}`,
      { exclude, ...more },
      `type Query { a: ID } type Pay { sum: Int } ${old}`,
    ]),
    [
      'a type that is only extended is a root under the preset too',
      `${pay} extend type Old { pay: Pay }`,
      { exclude, preset: 'federation' },
      'type Query { a: ID } type Pay { sum: Int } type Old { pay: Pay }',
    ],
  ])('%s', (...row) => checkRow(...row));
});

describe('what an allow-list picks of an enum or an input', () => {
  const types = (mark) =>
    `enum Plan { FREE ${mark} STAFF } input By { id: ID ${mark} pay: Int } type User { id: ID }`;
  const source = `type Query { find(plan: Plan, by: By): User @open } ${types('@open')}`;
  const query = 'type Query { find(plan: Plan, by: By): User }';
  const some = `${query} enum Plan { FREE } input By { id: ID } type User { id: ID }`;
  const whole = `${query} ${types('')}`;
  const only = (...include) => ({ include, stripDirectives: ['open'] });
  test.each([
    ['a directive drops the others', source, only('@open', 'User'), some],
    ["so does the type's name", source, only('Query', 'User', 'Plan.F*', 'By.id'), some],
    ['with none picked, it comes whole', source, only('Query', 'User'), whole],
    ['a glob for any type picks none', source, only('Query', '*.id', '*.FREE'), whole],
    ['a selected type is whole', source, only('@open', 'User', 'Plan', 'By'), whole],
    [
      'a required input field that is not picked takes its type',
      'type Query { a(by: By): ID @open } input By { id: ID @open pay: Int! }',
      only('@open'),
      'type Query { a: ID }',
    ],
    [
      'a directive on an argument does not bring its field',
      'type Query { a: ID @open pay(year: Year @open): Int } scalar Year',
      only('@open'),
      'type Query { a: ID }',
    ],
    [
      'the name of an argument does',
      'type Query { a: ID pay(year: Int, id: ID!, debug: ID): Int }',
      { include: ['Query.pay(year:)'] },
      'type Query { pay(year: Int, id: ID!): Int }',
    ],
  ])('%s', (...row) => checkRow(...row));
});

describe('why something went', () => {
  const files = [
    { name: 'query.graphql', body: 'type Query { n: ID a: A }' },
    { name: 'a.graphql', body: 'type A {\n  b(x: ID): B @internal\n}\ntype B { c: ID }' },
  ];

  test('removed is complete, has codes and places, and leads back to the selector', () => {
    const [first, ...rest] = run(files, { exclude: ['@internal'] }).removed;
    expect(first).toEqual({
      coordinate: 'A.b',
      kind: 'field',
      rule: 'excluded',
      reason: 'excluded by "@internal"',
      selector: '@internal',
      mark: { file: 'a.graphql', line: 2, column: 15 },
      file: 'a.graphql',
      line: 2,
      column: 3,
    });
    expect(
      rest.map(
        (each) =>
          `${each.file}:${each.line} ${each.kind} ${each.coordinate} ${each.rule} ${each.cause}`,
      ),
    ).toEqual([
      'a.graphql:2 argument A.b(x:) parent-removed A.b',
      'a.graphql:1 type A emptied A.b',
      'query.graphql:1 field Query.a type-removed A',
      'a.graphql:4 type B unreachable A.b',
      'a.graphql:4 field B.c parent-removed B',
    ]);
  });

  test('explain gives the chain of causes, or a path from a root', () => {
    const { explain } = compile(files, {
      filter: { include: ['Query', 'A', 'B'], exclude: ['Query.n'] },
    });
    expect(explain('B.c')).toEqual({
      kept: true,
      path: ['Query.a', 'A.b', 'B.c'],
      selector: 'B',
      file: 'a.graphql',
      line: 4,
      column: 10,
    });
    const { chain } = compile(files, { filter: { exclude: ['B.c'] } }).explain('A.b');
    expect(chain.map(({ coordinate }) => coordinate)).toEqual(['B.c', 'B', 'A.b']);
  });
});

describe("GitHub's schema", () => {
  test('the public job gives a valid schema that still has Query.node', () => {
    const { code, warnings } = run(
      github(),
      { exclude: ['Mutation', 'Enterprise*', '@deprecated'] },
      { descriptions: false },
    );
    const schema = buildSchema(code);
    expect([validateSchema(schema), warnings]).toEqual([[], []]);
    expect(schema.getQueryType().getFields().node).toBeDefined();
    expect(
      Object.keys(schema.getTypeMap()).filter((name) => /^(Mutation$|Enterprise)/.test(name)),
    ).toEqual([]);
  });

  test('with one root field, little else is left', () => {
    const exclude = ['Mutation', 'Query.*', '!Query.license'];
    const names = run(github(), { exclude }).document.definitions.map(({ name }) => name.value);
    expect(names).toContain('LicenseRule');
    expect(names).not.toContain('Repository');
    expect(names.length).toBeLessThan(30);
  });

  test('unfiltered and without descriptions, it fits 505 KB, 66 KB gzipped', () => {
    const code = minify(github(), { descriptions: false });
    expect(code.length).toBeLessThanOrEqual(505_000);
    expect(gzipSync(code, { level: 9 }).length).toBeLessThanOrEqual(66_000);
  });

  test('is strictly valid on graphql 16, and is not on 17', () => {
    const strictly = () => build(github(), { strict: true, minify: true }).warnings;
    if (versionInfo.major < 17) expect(strictly()).toEqual([]);
    else {
      expect(errorOf(strictly).diagnostics[0]).toMatchObject({
        code: 'invalid-schema',
        line: expect.any(Number),
      });
    }
  });
});
