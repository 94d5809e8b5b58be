import { describe, expect, test } from 'vitest';
import { build } from '../../src/index.ts';
import { checkRow, problems, run, warningsOf } from '../support/run-filter.ts';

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

describe('a removed name in text', () => {
  const schema = (text = '', comment = '') => `${comment}
    type Query { ${text && `"${text}"`} user(id: ID, debug: ID): User plan: Plan vault: Vault since: Date order: order }
    type User { id: ID name: String pay: Int } type Shop { name: String }
    enum Plan { FREE STAFF } type Vault { key: ID } scalar Date scalar order`;
  const exclude = ['Vault', 'User.pay', 'User.name', 'Plan.STAFF', '*.*(debug:)', 'Date', 'order'];
  const named = (source, options) =>
    warningsOf('removed-name-mentioned', source, { exclude }, options).map(
      ({ message }) => /^"(.*?)"/.exec(message)[1],
    );

  test.each([
    ['See Vault.', ['Vault']],
    ['Vault holds the keys.', ['Vault']],
    ['Sorted by User.pay, then by id.', ['User.pay']],
    ['Like Query.user(debug: 1).', ['Query.user(debug:)']],
    ['Use `pay`.', ['User.pay']],
    ['Ask for `user { pay }` or `user.pay`.', ['User.pay']],
    ['Not for `STAFF`.', ['Plan.STAFF']],
    ['Set `debug: true`.', ['Query.user(debug:)']],
    ['Has no `name`.', ['User.name']],
    ['An `order`.', ['Query.order']],
    ['The pay of STAFF, to debug an order.', []],
    ['Vaults, and a BankVault.', []],
    ['Date of birth.', []],
    ['Like `Shop.name` or `id`.', []],
    ['Run `npm run debug`.', []],
  ])('%s', (text, expected) => {
    expect(named(schema(text))).toEqual(expected);
    expect(named(schema(text), { descriptions: false })).toEqual([]);
  });

  test.each([
    ['a header', `# Vault\n\n${schema()}`],
    ['the end of the file', `${schema()}\n# Vault`],
    ['an extension', `${schema()}\n# Vault\nextend type Shop { id: ID }`],
    ['the schema definition', `${schema()}\nschema {\n# Vault\nquery: Query }`],
    ['the end of a type', `${schema()}\nextend type Shop { id: ID\n# Vault\n}`],
    ['the end of a line', `${schema()}\nextend type Shop { id: ID # Vault\n}`],
    ['a union member', `${schema()}\nunion U =\n# Vault\n| Shop`],
    ['an operation', `${schema()}\n{\n# Vault\nplan }`],
    [
      'a second file',
      ['', '# Vault\n\nscalar S'].map((more, at) => ({ name: `${at}`, body: more || schema() })),
    ],
  ])('a comment at %s counts, if comments are emitted', (_where, source) => {
    expect(named(source, { minify: false, comments: true })).toEqual(['Vault']);
    expect(named(source, { minify: false })).toEqual([]);
  });

  test('a deprecation reason counts, and text that went does not', () => {
    const more = (field) => `${schema()} extend type Shop { ${field} }`;
    expect(named(more('old: ID @deprecated(reason: "Use `pay`.")'))).toEqual(['User.pay']);
    expect(named(more('"A Vault." vault: Vault'))).toEqual([]);
  });

  test.each([{ from: ['Query.plan'] }, { operations: ['{ plan }'] }])(
    'what %j leaves out is no secret',
    (filter) => {
      const source = 'type Query { "See Vault." plan: ID vault: Vault } type Vault { id: ID }';
      expect(run(source, filter).warnings).toEqual([]);
    },
  );
});

test.each([
  [
    'an enum default in quotes goes with its value',
    'type Query { a(x: Plan = "STAFF", y: [Plan] = ["STAFF"], z: By = { plan: "STAFF" }, s: String = "STAFF"): ID } enum Plan { FREE STAFF } input By { plan: Plan }',
    { exclude: ['Plan.STAFF'] },
    'type Query { a(x: Plan, y: [Plan], z: By, s: String = "STAFF"): ID } enum Plan { FREE } input By { plan: Plan }',
  ],
])('%s', (...row) => checkRow(...row));

test('a mark on the field of an interface warns of each type that keeps the field', () => {
  const source = `directive @x on FIELD_DEFINITION type Query { n: Named }
    interface Named { id: ID pay: ID @x old: ID @deprecated }
    type User implements Named { id: ID pay: ID old: ID }
    type Shop implements Named { id: ID pay: ID @x old: ID }`;
  expect(run(source, { exclude: ['@x', '@deprecated'] }).warnings).toMatchObject([
    { code: 'mark-on-interface', line: 3, message: expect.stringContaining('has "User.pay".') },
  ]);
  for (const exclude of [['@x', '!User.pay'], ['@x', 'User.pay'], ['*.pay']]) {
    expect(run(source, { exclude }).warnings).toEqual([]);
  }
});

test('stripping @oneOf by name warns, while an input that had it is left', () => {
  const source = 'type Query { a(by: By): ID } input By @oneOf { id: ID name: String }';
  const stripDirectives = ['oneOf'];
  expect(run(source, { stripDirectives }).warnings).toMatchObject([{ code: 'one-of-stripped' }]);
  expect(run(source, { stripDirectives, exclude: ['By'] }).warnings).toEqual([]);
});
