import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { HIDE, inRepository, project } from '../../project/test/support/repository.ts';
import { sdlkit } from './support/in-process.ts';

const RC = 'graphql.config.yml';
const SCHEMA = `directive @internal on OBJECT | FIELD_DEFINITION | ARGUMENT_DEFINITION | ENUM_VALUE | INPUT_FIELD_DEFINITION
type Query { me: User users(role: Role, where: Where, all: Boolean @internal): [User] shop: Shop }
type User { name: String friends(first: Int): [User] salary: Int @internal }
type Shop @internal { id: ID }
enum Role { USER ADMIN @internal }
input Where { name: String salary: Int @internal }`;

const config = (options, schema = 'schema.graphql') => ({
  [RC]: project(schema, options, { documents: 'src/**/*' }),
});

/** Each problem as a line. The exit code must agree with them. */
const check = (files, args = '') =>
  inRepository({ 'schema.graphql': SCHEMA, ...files }, async () => {
    const { status, stdout } = await sdlkit(`check ${args} --json`);
    const found = JSON.parse(stdout);
    expect(status).toBe(Number(found.some(({ severity }) => severity === 'error')));
    return found.map(({ file, line, column, severity, code, message }) =>
      [[file, line, column].filter(Boolean).join(':'), severity, `${code}:`, message]
        .join(' ')
        .trim(),
    );
  });
const checkOperation = (text: string, files = {}) =>
  check({ 'q.graphql': text, ...files }, 'schema.graphql --documents q.graphql');
const like = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));

describe('the schema', () => {
  test('each audience and output is built, and none is written', async () => {
    const options = {
      audiences: { public: HIDE, partner: { filter: { exclude: ['Usr'] } } },
      outputs: { 'public.json': { audience: 'public', maxBytes: 10 } },
    };
    expect(await check(config(options))).toEqual(
      expect.arrayContaining(like(/"Usr".*for the audience "partner".*"User"/, /"public"/)),
    );
    await inRepository(config({ outputs: { 'out.graphql': HIDE } }), async () => {
      expect(await sdlkit('check')).toEqual({
        status: 0,
        stdout: '',
        stderr: `No problems. The config's "documents" were not validated. To do that, add --documents.\n`,
      });
      expect(readdirSync('.')).not.toContain('out.graphql');
    });
  });

  test('a problem that all audiences have is reported once', async () => {
    const files = {
      ...config({ audiences: { public: HIDE, staff: {} } }),
      'schema.graphql': `${SCHEMA}\nextend type User { a: Nope }`,
    };
    expect(await check(files)).toEqual(
      like(/^schema.graphql:7:23 warning unknown-type: (?!.*audience)/),
    );
  });

  test('what the specification forbids is a warning, and with strict an error', async () => {
    const broken = 'interface N { id: ID }\ntype A implements N { x: Int }';
    const run = (sdl, args = '') => check({ 'schema.graphql': sdl }, `schema.graphql ${args}`);
    const whole = `${broken} type Query { n: N }`;
    expect(await run(whole)).toEqual(like(/^schema.graphql:2:6 warning invalid-schema: .*N\.id/));
    expect(await run(whole, '--strict')).toEqual(like(/ error invalid-schema: .*N\.id/));
    expect(await run(broken)).toEqual(like(/ warning invalid-schema: .*N\.id/));
    expect(await run('interface N { id: ID } extend type A implements N { x: Int }')).toEqual(
      like(/unknown-type/),
    );
  });

  test('a strict subgraph passes, as it does in build', async () => {
    const files = {
      'schema.graphql': 'type Query { me: User } type User @key(fields: "id") { id: ID! }',
      ...config({ strict: true, filter: { preset: 'federation' } }),
    };
    expect(await check(files)).toEqual([]);
  });

  test('a file that is missing or empty is in the list', async () => {
    expect(await check({}, 'nope.graphql')).toEqual(like(/error no-match/));
    expect(await check({ 'a.graphql': '' }, 'a.graphql')).toEqual(like(/warning empty-input/));
  });
});

describe("graphql-js's rules", () => {
  test.each([
    ['{ me { nam } }', /:1:8 error invalid-operation: .*"nam".*Did you mean "name"/],
    ['{ me }', /:1:3 .*must have a selection/],
    ['{ users(role: 1) { name } }', /:1:15 .*"Role"/],
    ['query ($a: ID) { me { name } }', /:1:8 .*"\$a" is never used/],
    ['{ me { friends(first: $n) { name } } }', /:1:23 .*"\$n" is not defined/],
    ['{ me { ...Nope } }', /:1:11 .*Unknown fragment "Nope"/],
    ['{ me { name @nope } }', /:1:13 .*Unknown directive "@nope"/],
    ['{ me { a: name a: salary } }', /conflict/],
    ['mutation { a }', /mutation operation is not supported/],
    ['query A { me { name } } query A { me { name } }', /:1:31 .*only one operation named "A"/],
    ['{ me { name }', /error syntax:/],
    [
      'query A($a: Int) { me { x @client } } query B($a: Int) { me { friends(first: $a) { name } } }',
      /never used in operation "A"/,
    ],
  ])('%s', async (text, pattern) => {
    expect(await checkOperation(text)).toEqual(like(pattern));
  });

  test('operations may be named beside the schema, or alone in a project', async () => {
    const files = { 'src/q.graphql': '{ me { nam } }' };
    const expected = like(/^src\/q.graphql:1:8 error invalid-operation/);
    expect(await check(files, 'schema.graphql src/q.graphql')).toEqual(expected);
    expect(await check({ ...files, ...config(undefined) }, 'src/q.graphql')).toEqual(expected);
    expect(await check({ ...files, ...config(HIDE) }, '--documents')).toEqual(expected);
    expect(await check(files, 'src/q.graphql')).toEqual(like(/^warning no-schema/));
  });

  test('a template is reported at its line and column in the file', async () => {
    const files = {
      'src/parts.ts': 'export const PARTS = gql`\n  fragment Parts on User {\n    nme\n  }\n`;',
      'src/App.tsx': [
        "import { PARTS } from './parts';",
        'const One = gql`query One { me { ...Parts nam } } ${PARTS}`;',
        'export const App = () => <Me query={graphql(`',
        '  query Two {',
        '    you',
        '  }',
        '`)} />;',
      ].join('\n'),
      'src/plain.ts': 'throw new Error("This file must not run.");',
    };
    expect(await check(files, 'schema.graphql --documents src/*.{ts,tsx}')).toEqual(
      like(/^src\/App.tsx:2:43 .*"nam"/, /^src\/App.tsx:5:5 .*"you"/, /^src\/parts.ts:3:5 .*"nme"/),
    );
  });

  test('files share their fragments, and not the names of their operations', async () => {
    const files = {
      'src/a.graphql': 'query A { me { ...F } }',
      'src/b.graphql': 'query A { me { ...F } } fragment F on User { ...G }',
      'src/c.graphql':
        '{ me { name } } fragment G on User { name } fragment Unused on User { name }',
      'src/d.graphql': '{ me { name } } fragment G on User { name }',
    };
    expect(await check(files, 'schema.graphql --documents src/*')).toEqual([]);
    expect(await check({ ...files, ...config(undefined) }, 'src/a.graphql')).toEqual([]);
    const clash = { ...files, 'src/d.graphql': 'fragment G on User { salary }' };
    expect(await check(clash, 'schema.graphql --documents src/*')).toEqual(
      like(/^src\/d.graphql:1:10 .*only one fragment named "G"/),
    );
  });

  test('an imported fragment is reported in its own file', async () => {
    const files = { 'f.graphql': 'fragment Other on User { nope }\nfragment F on User { nam }' };
    expect(await checkOperation('# import F from "./f.graphql"\n{ me { ...F } }', files)).toEqual(
      like(/^f.graphql:2:22 .*"nam"/),
    );
  });

  test('nothing is known of a type that the schema does not define', async () => {
    const files = { 'schema.graphql': 'extend type Query { shop(at: Date): Shop }' };
    const found = await checkOperation('{ shop(at: 1) { id ... on Shop { a } } nope }', files);
    expect(found.filter((line) => line.includes(' error '))).toEqual(like(/"nope"/));
  });
});

describe('client directives', () => {
  test.each([
    '{ me { isOpen @client } }',
    'query ($id: LocalId) { cart(id: $id) @client { ...Item } me { name } } fragment Item on Item { id }',
    'mutation { toggle @client }',
    '{ me { ... on User @client { a } ...F @nonreactive @unmask } } fragment F on User { name }',
    'query ($key: String) { users @connection(key: $key) { name } }',
    'query ($n: Int!) { n @client @export(as: "n") me { friends(first: $n) { name } } }',
    '{ me { name post @rest(type: "Post", path: "/") { title } } }',
    `query Q($count: Int) @preloadable { me @required(action: THROW) { __id ...F @arguments(n: $count) } }
     fragment F on User @argumentDefinitions(n: { type: "Int" }) @refetchable(queryName: "R") { friends(first: $n) { name } }`,
    '{ me { name @_optional } }',
  ])('%s', async (text) => {
    expect(await checkOperation(text)).toEqual([]);
  });

  test("the server's own directive of such a name is validated where operations may use it", async () => {
    const run = (location) =>
      checkOperation('{ a @connection(key: "a") }', {
        'schema.graphql': `directive @connection(name: ID) on ${location} type Query { a: ID }`,
      });
    expect(await run('FIELD_DEFINITION')).toEqual([]);
    expect(await run('FIELD')).toEqual(like(/Unknown argument "key"/));
  });
});

describe('hidden elements', () => {
  const audiences = config({ audiences: { public: HIDE, staff: {} } });

  test.each([
    ['{ me { salary } }', 'User.salary'],
    ['{ users(all: true) { name } }', 'Query.users(all:)'],
    ['{ users(role: ADMIN) { name } }', 'Role.ADMIN'],
    ['{ users(where: { salary: 1 }) { name } }', 'Where.salary'],
    ['fragment F on Shop { id }', 'Shop'],
    ['{ shop { id } }', 'Query.shop'],
  ])('%s says what hides it, and from whom', async (text, coordinate) => {
    const files = { ...audiences, 'src/q.graphql': text };
    for (const args of ['', '--documents', 'src/q.graphql', 'schema.graphql src/q.graphql']) {
      const found = await check(files, args);
      expect(found[0]).toContain(`"${coordinate}"`);
      expect(found[0]).toMatch(
        /uses-removed: .*excluded by "@internal".*for the audience "public"\./,
      );
      expect(found.join()).not.toContain('invalid-operation');
    }
    expect(await check(files, '--audience staff --documents')).toEqual([]);
  });

  test("without --documents, nothing else in the config's documents is an error", async () => {
    const files = {
      ...config(HIDE),
      'src/a.graphql': '{ me { nam ...Nope salary @client } }',
      'src/b.graphql': '{ me {',
      'src/c.ts': 'const a = gql`{ me { name } }`; not ) code',
    };
    const warnings = like(/^src\/b.* warning syntax:/, /^src\/c.* warning cannot-load/);
    expect(await check(files)).toEqual(warnings);
    expect(await check({ ...files, 'src/d.graphql': '{ me { salary } }' })).toEqual([
      ...warnings,
      ...like(/^src\/d.graphql:1:8 error operation-uses-removed/),
    ]);
    expect(await check(config(HIDE))).toEqual([]);
  });

  test('an output that is a slice hides nothing from operations', async () => {
    const outputs = { 'prompt.graphql': { filter: { from: ['Query.me'] } } };
    const files = { ...config({ ...HIDE, outputs }), 'src/q.graphql': '{ users { name salary } }' };
    expect(await check(files, '--documents')).toEqual(like(/"User.salary".*"@internal"/));
  });

  test('one file of a filtered schema is checked with the others', async () => {
    const files = {
      ...config({ filter: { exclude: ['User.salary'] } }, '*.graphql'),
      'more.graphql': 'extend type Query { more: ID }',
    };
    expect(await check(files, 'more.graphql')).toEqual([]);
  });
});
