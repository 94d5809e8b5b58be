import { buildSchema, introspectionFromSchema } from 'graphql';
import { describe, expect, test } from 'vitest';
import { problems, run, warningsOf } from '../support/run-filter.ts';

const gone = (source, filter) =>
  run(source, { prune: false, ...filter })
    .removed.filter(({ cause }) => !cause)
    .map(({ coordinate }) => coordinate)
    .toSorted();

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
    [
      [['*.password', '!Shop.*'], ['Shop.p*']],
      ['Shop.password', 'User.password'],
    ],
    [
      [['User.password'], 'Shop.*', '!*.password'],
      ['Shop.id', 'User.password'],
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
    [{ exclude: [async () => true] }, 2, 'returned a promise'],
    [{ include: [() => Promise.reject(new Error('Late.'))] }, 2, 'returned a promise'],
  ])('%j is a located error', (filter, line, words) => {
    expect(problems(source, filter)).toMatchObject([
      { line, message: expect.stringContaining(words) },
    ]);
  });

  test.each([
    [{ exclude: ['Admin*'] }, 1],
    [{ exclude: ['@tag(name: "press")', '@tag(name: "partner")'] }, 1],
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

describe('a source with no directive uses', () => {
  const sdl = `directive @internal on FIELD_DEFINITION directive @inaccessible on FIELD_DEFINITION
    type Query { a: ID pay: ID @internal old: ID @deprecated }`;
  const source = { name: 's.json', introspection: introspectionFromSchema(buildSchema(sdl)) };

  test.each([
    { exclude: ['@internal'] },
    { exclude: ['@int*'] },
    { exclude: ['@unlisted'], unmatched: 'ignore' },
    { include: ['Query.a', '@internal'] },
    { preset: 'federation' },
  ])('%j is an error', (filter) => {
    expect(problems([source], filter)).toMatchObject([
      { code: 'selector-cannot-match', message: expect.stringContaining('"s.json" comes from') },
    ]);
  });

  test('names, @deprecated and stripDirectives work', () => {
    const filter = { exclude: ['Query.pay', '@deprecated'], stripDirectives: ['in*'] };
    expect(run([source], filter)).toMatchObject({ code: 'type Query{a:ID}', warnings: [] });
  });

  test('beside a file that has marks, it is a warning', () => {
    const file = { name: 'more.graphql', body: 'extend type Query { b: ID @internal }' };
    const { code, warnings } = run([source, file], { exclude: ['@internal'] });
    expect(code).not.toContain('b:ID');
    expect(warnings).toMatchObject([{ code: 'selector-cannot-match' }]);
  });
});

describe('a misspelt mark', () => {
  const schemaWith = (right, other) => `type Query { n: ID a: ID ${right}\npay: ID ${other} }`;
  const tag = (name) => `@tag(name: "${name}")`;

  test.each([
    ['@internal', '@interal'],
    ['@internal', '@Internal'],
    ['@internal', '@intrenal'],
    ['@internal', '@internall'],
    ['@staffOnly', '@staff_only'],
    [tag('internal'), tag('internl')],
    [tag('internal'), tag('INTERNAL')],
    [tag('internal'), tag('internal ')],
    [tag('team-billing'), tag('team-biling')],
    [tag('internal'), '@tag(nmae: "internal")'],
    ['@scope(of: ["staff"])', '@scope(of: ["public", "staf"])'],
  ])('%s does not pass over %s', (selector, mark) => {
    for (const filter of [{ exclude: [selector] }, { exclude: [selector], unmatched: 'ignore' }]) {
      expect(problems(schemaWith(selector, mark), filter)).toMatchObject([
        { code: 'misspelt-mark', line: 2, message: expect.stringContaining('"Query.pay"') },
      ]);
    }
  });

  test.each([
    ['@internal', '@external'],
    ['@internal', '@internal @interal'],
    [tag('v1'), tag('v2')],
    [tag('team-a'), tag('team-b')],
    [tag('read'), tag('lead')],
    [tag('internal'), tag('external')],
  ])('%s and %s differ on purpose', (selector, mark) => {
    expect(run(schemaWith(selector, mark), { exclude: [selector] }).code).not.toContain('a:ID');
  });

  test('both ways out work', () => {
    const defined = `directive @interval on FIELD_DEFINITION ${schemaWith('@internal', '@interval')}`;
    expect(run(defined, { exclude: ['@internal'] }).code).toContain('pay');
    const exclude = [tag('partner'), `!${tag('partners')}`];
    expect(run(schemaWith(tag('partner'), tag('partners')), { exclude }).code).toContain('pay');
  });

  test('the federation preset does not pass over one either', () => {
    expect(problems(schemaWith('', '@inaccesible'), { preset: 'federation' })).toMatchObject([
      { code: 'misspelt-mark', line: 2 },
    ]);
  });
});

test.each([
  [['!Query.a'], 1],
  [[['Query.b'], ['!Query.a']], 1],
  [['Query.*', '!Query.a'], 0],
  [[], 0],
])('exclude: %j has %i lists of nothing but "!"', (exclude, count) => {
  const source = 'type Query { a: ID b: ID }';
  expect(warningsOf('only-negated-selectors', source, { exclude })).toHaveLength(count);
});

test.each([
  ['type Query {\n  n: ID\n  a: ID\n  @x\n  pay: ID\n}', '"Query.pay"'],
  ['type Query {\n  n: ID\n  a: ID\n  @x pay: ID\n}', '"Query.pay"'],
  ['type Query {\n  n: ID\n  a: ID\n  @y @x\n  "Pay."\n  pay: ID\n}', '"Query.pay"'],
  ['enum Plan {\n  N\n  FREE\n  @x\n  STAFF\n}', '"Plan.STAFF"'],
  ['type Query {\n  a(\n    n: ID\n    @x\n    pay: ID\n  ): ID\n}', '"Query.a(pay:)"'],
  ['type Query { n: ID }\n\nscalar Date\n@x\ntype Pay { n: ID }', 'the next definition'],
  ['type Query {\n  n: ID\n  a: ID\n    @x\n  pay: ID\n}', undefined],
  ['type Query {\n  n: ID\n  a: ID\n  @x\n}', undefined],
  ['type Query {\n  a(\n    n: ID\n  ): ID @x\n  pay: ID\n}', undefined],
])('the mark in %j looks meant for %s', (source, meant) => {
  expect(warningsOf('misplaced-mark', source, { exclude: ['@x'] })).toMatchObject(
    meant ? [{ line: 4, message: expect.stringContaining(`not to ${meant}`) }] : [],
  );
});

test.each(['', '$TIER', '${TIER}', '%TIER%'])(
  'the value "%s" gets a hint about variables only if no use has it',
  (value) => {
    const selector = `@tag(name: "${value}")`;
    const messages = (mark) =>
      warningsOf('unmatched-selector', `type Query { a: ID b: ID ${mark} }`, {
        exclude: [selector],
      }).map(({ message }) => message);

    expect(messages(selector)).toEqual([]);
    expect(messages('@tag(name: "staff")')).toEqual([
      `The selector "${selector}" in filter.exclude matches nothing. If its value should come from a variable, that variable was not filled in.`,
    ]);
  },
);
