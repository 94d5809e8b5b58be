import { gzipSync } from 'node:zlib';
import { buildSchema, validateSchema, versionInfo } from 'graphql';
import { describe, expect, test } from 'vitest';
import { build, minify } from '../src/index.ts';
import { openSchema } from '../src/internal.ts';
import { errorOf, github } from './support/graphql.ts';

const run = (source, filter, options) => build(source, { minify: true, filter, ...options });
const gone = (source, filter) =>
  run(source, { prune: false, ...filter })
    .removed.filter(({ cause }) => !cause)
    .map(({ coordinate }) => coordinate);
const problems = (source, filter) => errorOf(() => run(source, filter)).diagnostics;
const checkRow = (_name, source, filter, expected) =>
  expect(run(source, filter).code).toBe(minify(expected));

describe('selectors', () => {
  const source = `
    directive @tag(name: String = "all", teams: [Team]) repeatable on OBJECT | FIELD_DEFINITION | ARGUMENT_DEFINITION
    directive @unused(why: String) on FIELD
    enum Team { OPS SALES }
    type Query { me: User shop(debug: Boolean @tag, id: ID): Shop @tag(teams: [OPS, SALES]) weight: Float }
    type User { id: ID password: String @tag(name: "staff") }
    type Shop { id: ID password: String }
    extend type Shop @tag(name: "partner")`;

  test.each([
    [['User'], ['User']],
    [['S*'], ['Shop']],
    [['Float'], ['Float']],
    [['*.password'], ['Shop.password', 'User.password']],
    [['*.pa*w*d', '!Shop.*'], ['User.password']],
    [
      ['Query.shop(debug:)', '@unused(why:)'],
      ['@unused(why:)', 'Query.shop(debug:)'],
    ],
    [['*.*(d*:)'], ['Query.shop(debug:)']],
    [['@tag'], ['Query.shop', 'Query.shop(debug:)', 'Shop', 'User.password']],
    [['@tag(name: "partner")'], ['Shop']],
    [['@tag(teams: OPS)'], ['Query.shop']],
    [['@tag(name: "all")'], ['Query.shop', 'Query.shop(debug:)']],
    [['@unused', '@deprecated'], []],
    [
      [
        ({ coordinate, node, parent }) =>
          coordinate.endsWith('.id') && node.name.value === 'id' && parent.name.value === 'User',
      ],
      ['User.id'],
    ],
  ])('%j', (exclude, expected) => {
    expect(gone(source, { exclude })).toEqual(expected);
  });

  test.each([
    [{ exclude: ['User.pasword'] }, 6, 'Did you mean "User.password"?'],
    [{ include: ['Usr.*'] }, 6, 'Did you mean "User.*"?'],
    [{ keep: ['!Query.shop(debgu:)'] }, 5, 'Did you mean "Query.shop(debug:)"?'],
    [{ exclude: ['@tags'] }, 2, 'Did you mean "@tag"?'],
    [
      { exclude: ['@tag(nmae: "staff")'] },
      2,
      '"@tag" has no argument "nmae". Did you mean "name"?',
    ],
    [{ stripDirectives: ['tga'] }, 2, 'Did you mean "@tag"?'],
    [{ exclude: ['Zebra'] }, 2, 'set filter.unmatched to "warn"'],
    [{ exclude: ['User.id.x'] }, 2, 'cannot be read'],
    [{ exclude: [() => JSON.parse('')] }, 2, 'A function in filter.exclude threw on "@tag"'],
  ])('%j is a located error', (filter, line, words) => {
    expect(problems(source, filter)).toMatchObject([
      { line, message: expect.stringContaining(words) },
    ]);
  });

  test.each([
    [{ exclude: ['Admin*'] }, 1],
    [{ exclude: ['@tag(name: "press")'] }, 1],
    [{ exclude: ['Zebra'], unmatched: 'warn' }, 1],
    [{ exclude: ['Zebra', 'Admin*'], unmatched: 'ignore' }, 0],
  ])('%j gives %i warning', (filter, count) => {
    expect(run(source, filter).warnings.map(({ code }) => code)).toEqual(
      Array(count).fill('unmatched-selector'),
    );
  });

  test('a glob that would make a regular expression backtrack for ever', () => {
    const name = 'a'.repeat(5000);
    expect(gone(`scalar ${name} scalar ${name}b`, { exclude: [`${'*a'.repeat(200)}*b`] })).toEqual([
      `${name}b`,
    ]);
  });

  test('names from Object.prototype are ordinary', () => {
    const odd =
      'type Query { __proto__: constructor toString: ID } type constructor { valueOf: ID }';
    expect(run(odd, { exclude: ['constructor.valueOf'] }).code).toBe('type Query{toString:ID}');
    expect(problems(odd, { exclude: ['hasOwnProperty'] })[0].code).toBe('unmatched-selector');
  });
});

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
  ])('%s', checkRow);

  test('removed is complete, and leads back to the selector', () => {
    expect(
      run('type Query { n: ID a: A } type A { b(x: ID): B } type B { c: ID }', { exclude: ['A.b'] })
        .removed,
    ).toMatchObject([
      { coordinate: 'A.b', reason: 'excluded by "A.b"' },
      { coordinate: 'A.b(x:)', reason: 'what it belongs to was removed', cause: 'A.b' },
      { coordinate: 'A', reason: 'its last member was removed', cause: 'A.b' },
      { coordinate: 'Query.a', reason: 'its type was removed', cause: 'A' },
      { coordinate: 'B', reason: 'it is no longer reachable', cause: 'A.b' },
      { coordinate: 'B.c', reason: 'what it belongs to was removed', cause: 'B' },
    ]);
  });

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
  ])('%s', checkRow);
});

describe('nothing excluded is left', () => {
  const source = `
    # About the Secret.
    "Ask Secret, or User.pin. Not Secrets." type Query { u: User s: Secret }
    type Secret { n: ID }
    # sdlkit-ignore
    type User @key(fields: "id org { pin }") { id: ID org: User
      # The pin.
      pin: ID }`;
  const filter = { exclude: ['Secret', 'User.pin'], unmatched: 'error' };
  const mentions = (options) =>
    build(source, { filter, ...options }).warnings.filter(
      ({ code }) => code === 'removed-name-mentioned',
    );

  test('a name left in a description, a comment or a field set is a warning', () => {
    expect(
      mentions({ comments: true }).map(({ line, message }) => [line, message.split('. ')[0]]),
    ).toEqual([
      [
        3,
        '"Secret" was removed, but is still named in the description of "Query" and 1 more place',
      ],
      [
        3,
        '"User.pin" was removed, but is still named in the description of "Query" and 1 more place',
      ],
    ]);
    expect(mentions({ descriptions: false })).toMatchObject([
      { line: 6, message: expect.stringContaining('"@key" on "User"') },
    ]);
  });

  test('not in comments, ignored nodes or the locations of the document', () => {
    const options = { descriptions: false, filter: { ...filter, stripDirectives: ['key'] } };
    const { code, document } = build(source, options);
    expect(code + JSON.stringify(document)).not.toMatch(/Secret|pin|"loc"/);
    expect(build(source, { filter: options.filter, comments: true }).code).not.toMatch(
      /pin:|The pin/,
    );
  });

  test('not in an operation that stands in the same file', () => {
    expect(problems(`${source} { u { pin } }`, filter)[0].code).toBe('operation-uses-removed');
  });
});

describe('operations', () => {
  const source = `
    type Query { node(id: ID!, debug: Boolean, first: Int = 10): Node find(by: By): Hit other: ID }
    type Mutation { sink: ID }
    interface Node { id: ID name: String } union Hit = Boat | Dock
    type Boat implements Node { id: ID name: String cost: Int } type Dock implements Node { id: ID name: String }
    input By { rig: Rig name: String } enum Rig { SLOOP KETCH }
    directive @live on QUERY directive @idle on QUERY`;

  test.each([
    [
      'possible types stay, and arguments with defaults',
      source,
      { operations: ['query @live { node(id: 1) { ...F } }', 'fragment F on Node { name }'] },
      'type Query { node(id: ID!, first: Int = 10): Node } interface Node { name: String } type Boat implements Node { name: String } type Dock implements Node { name: String } directive @live on QUERY',
    ],
    [
      'inputs stay whole, and a type with no used field keeps one',
      source,
      { operations: ['{ find(by: { rig: SLOOP }) { ... on Boat { cost local @client } } }'] },
      'type Query { find(by: By): Hit } union Hit = Boat | Dock type Boat { cost: Int } type Dock { id: ID } input By { rig: Rig name: String } enum Rig { SLOOP KETCH }',
    ],
    [
      'the query root stays for a mutation',
      source,
      { operations: ['mutation { sink }'] },
      'type Query { other: ID } type Mutation { sink: ID }',
    ],
  ])('%s', checkRow);

  test.each([
    [
      '{ find {\n... on Boat { cost } } }',
      ['Boat.cost'],
      'An operation uses "Boat.cost", which the filter removes (excluded by "Boat.cost")',
    ],
    [
      '{ find(by:\n{ rig: KETCH }) { __typename } }',
      ['Rig.KETCH'],
      'An operation uses "Rig.KETCH"',
    ],
    [
      '{ node(id: 1) {\n... on Boat { cost } } }',
      ['Boat.id', 'Boat.name'],
      'An operation uses "Boat implements Node"',
    ],
    ['{\nothr }', [], '"Query" has no field "othr". Did you mean "other"?'],
    ['{\n...Lost }', [], 'None of the operations defines the fragment "Lost".'],
    ['{\nother(', [], 'Syntax error'],
  ])('%j without %j is a located error', (body, exclude, words) => {
    expect(problems(source, { exclude, operations: [{ name: 'q.graphql', body }] })).toMatchObject([
      { file: 'q.graphql', line: 2, message: expect.stringContaining(words) },
    ]);
  });
});

test('a whole schema explains an element, and filters one of its files', () => {
  const part = [{ name: 'b', body: 'type B { c: C n: ID }' }];
  const whole = openSchema([{ name: 'a', body: 'type Query { b: B } type C { x: ID }' }, ...part], {
    minify: true,
    filter: { exclude: ['C.x'] },
  });
  expect(whole.part(part).build('sdl').code).toBe('type B{n:ID}');
  expect(whole.explain('B.n')).toMatchObject({ kept: true, path: ['Query.b', 'B.n'] });
  expect(whole.explain('B.c').chain.map(({ coordinate }) => coordinate)).toEqual([
    'C.x',
    'C',
    'B.c',
  ]);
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
