import { describe, expect, test, vi } from 'vitest';
import { HIDE, inRepository, project } from '../../project/test/support/repository.ts';
import { sdlkit } from './support/in-process.ts';

const RC = 'graphql.config.yml';
const SCHEMA = `directive @internal on FIELD_DEFINITION
type Query { me: User }
type User { name: String age: Int salary: Int @internal }`;

const config = (options, more = {}) => ({ [RC]: project('schema.graphql', options, more) });
const code = (text: string) => `export default gql\`${text}\`;`;
const like = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));

const run = (files, args: string) =>
  inRepository({ 'schema.graphql': SCHEMA, ...files }, () => sdlkit(args));

/** Each problem as a line. The exit code must agree with them. */
async function check(files, args: string) {
  const { status, stdout } = await run(files, `check ${args} --json`);
  const found = JSON.parse(stdout);
  expect(status).toBe(Number(found.some(({ severity }) => severity === 'error')));
  return found.map(({ file, line, severity, message }) => `${file}:${line} ${severity} ${message}`);
}

describe("an audience's own documents", () => {
  const apps = {
    'shop/a.ts': code('{ me { ...Bits } } fragment Bits on User { name }'),
    'admin/a.ts': code('{ me { ...Bits } } fragment Bits on User { salary }'),
  };

  describe.each(['/*.ts', ''])('listed as shop%s', (glob) => {
    const audiences = {
      public: { ...HIDE, documents: `shop${glob}` },
      staff: { documents: `admin${glob}` },
    };
    const files = { ...config({ audiences }), ...apps };

    test.each(['', '--documents', 'shop/a.ts admin/a.ts', 'shop admin', '--documents */*.ts'])(
      'check %s gives each its own schema',
      async (args) => {
        expect(await check(files, args)).toEqual([]);
        expect(await check({ ...files, 'shop/a.ts': code('{ me { salary } }') }, args)).toEqual(
          like(/^shop\/a.ts:1 error .*"User.salary".*for the audience "public"/),
        );
      },
    );
  });

  test("what only the project's list has must fit one audience", async () => {
    const audiences = { public: { ...HIDE, documents: 'shop' }, staff: { documents: 'admin' } };
    const files = {
      ...config({ audiences }, { documents: '*/*.ts' }),
      ...apps,
      'lib/a.ts': code('{ me { salary nope } }'),
    };
    expect(await check(files, '--documents')).toEqual(like(/^lib\/a.ts:1 error .*"nope"/));
  });

  test('an operation that fits only one audience gets a hint', async () => {
    const files = config({ audiences: { public: HIDE, staff: {} } }, { documents: '*.ts' });
    expect(await check({ ...files, 'a.ts': code('{ me { salary } }') }, '--documents')).toEqual(
      like(/pass --audience staff/),
    );
    expect(await check({ ...files, 'a.ts': code('{ me { nope } }') }, '--documents')).toEqual([
      expect.not.stringContaining('--audience'),
    ]);
  });
});

describe('patterns', () => {
  const bad = { 'src/A.tsx': code('{ nope }'), 'src/B.vue': '<template />' };

  test("one of the config's may match nothing, but not all of them, and no flag's", async () => {
    const files = config(undefined, { documents: ['none/*.ts', 'src/*.tsx'] });
    expect(await check({ ...files, ...bad }, '--documents')).toEqual(like(/"nope"/));
    expect(await check(files, '--documents')).toEqual(like(/error No file matches/));
    expect(await check(bad, 'schema.graphql --documents none/*.ts --documents src')).toEqual(
      like(/error No file matches "none/),
    );
  });

  test('a folder of code is read as operations, and as a schema the error gives its glob', async () => {
    expect(await check(bad, 'schema.graphql --documents src')).toEqual(like(/"nope"/));
    expect(await check(bad, 'src')).toEqual(like(/such as "src\/\*\*\/\*\.\{tsx,vue\}"/));
  });

  test('a glob that matches only outputs says so', async () => {
    const files = { ...config({ outputs: { 'gen/a.graphql': HIDE } }), 'gen/a.graphql': SCHEMA };
    expect((await run(files, 'build gen/*.graphql')).stderr).toMatch(
      /matches only outputs.*"gen\/a.graphql"/,
    );
  });

  test("the config's pluckConfig also holds for the files that a call names", async () => {
    const pluckConfig = { globalGqlIdentifierName: 'sdl' };
    const files = {
      [RC]: JSON.stringify({ schema: '*.ts', extensions: { pluckConfig } }),
      'a.ts': 'sdl`type Query { a: ID }`; gql`type Other { a: ID }`',
    };
    expect((await run(files, 'build a.ts --minify')).stdout.trim()).toBe('type Query{a:ID}');
  });
});

describe('persisted documents', () => {
  const [good, bad] = ['query A { me { name } }', 'query A { me { salary } }'];
  const operations = [good, bad].map((body, index) => ({ id: `h${index}`, name: 'A', body }));

  test.each([
    ['a map', { h0: good, h1: bad }, 3],
    ["Apollo's manifest", { format: 'apollo-persisted-query-manifest', operations }, 10],
  ])('an error in %s names the file and the entry', async (_, json, line) => {
    const files = {
      ...config(HIDE, { documents: 'sent.json' }),
      'sent.json': JSON.stringify(json, null, 2),
    };
    for (const args of ['--documents', '--documents sent.json', 'sent.json']) {
      expect(await check(files, args)).toEqual(
        like(new RegExp(`^sent.json:${line} error In the entry "h1", at 1:16: .*"User.salary"`)),
      );
    }
    expect((await run(files, 'build --operations sent.json')).stderr).toContain('sent.json#h1');
  });

  test('--operations keeps what they use', async () => {
    const files = { 'sent.json': JSON.stringify({ a: good, b: 'query A { me { age } }' }) };
    const { stdout } = await run(files, 'build schema.graphql --operations sent.json --minify');
    expect(stdout).toContain('type User{name:String age:Int}');
  });

  test('other JSON is an error', async () => {
    expect(await check({ 'a.json': '[1]' }, 'schema.graphql --documents a.json')).toEqual(
      like(/^a.json.* error This JSON holds no operations/),
    );
  });
});

describe('flags', () => {
  const files = { 'q.graphql': 'query ($a: Int) { me { a: name a: age } }' };

  test('--skip-rule leaves out each rule that it names', async () => {
    const args = 'schema.graphql q.graphql --skip-rule NoUnusedVariablesRule';
    expect(await check(files, args)).toEqual(like(/conflict/));
    expect(await check(files, `${args} --skip-rule OverlappingFieldsCanBeMerged`)).toEqual([]);
    expect(await run(files, 'check schema.graphql --skip-rule NoUnusedVariable')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('Did you mean "NoUnusedVariablesRule"?'),
    });
  });

  test('--github prints one escaped line for each problem', async () => {
    const manifest = JSON.stringify({ '5%\r\n::stop-commands::': '{ nope }' });
    const args = 'check schema.graphql --documents a,b%.json --github';
    expect(await run({ 'a,b%.json': manifest }, args)).toMatchObject({
      status: 1,
      stdout:
        '::error file=a%2Cb%25.json,line=1,col=2,title=invalid-operation::In the entry "5%25%0D%0A::stop-commands::", at 1:3: Cannot query field "nope" on type "Query".\n',
    });
  });

  test('--github gives paths from the root of the repository', () =>
    inRepository({ 'web/a.graphql': 'type Query { a: Nope }' }, async ({ dir }) => {
      vi.stubEnv('GITHUB_WORKSPACE', dir);
      process.chdir('web');
      const { stdout } = await sdlkit('check a.graphql --github').finally(vi.unstubAllEnvs);
      expect(stdout).toMatch(/^::warning file=web\/a.graphql,line=1,col=17,/);
    }));

  test('a terminal is told how many files are read', async () => {
    const { isTTY } = process.stderr;
    process.stderr.isTTY = true;
    vi.stubEnv('TERM', 'xterm');
    try {
      const two = { 'src/a.ts': '', 'src/b.ts': '' };
      const { stderr } = await run(two, 'check schema.graphql --documents src');
      expect(stderr).toContain('Reading 2 of 2 files...');
    } finally {
      process.stderr.isTTY = isTTY;
      vi.unstubAllEnvs();
    }
  });
});

describe('the nearest config gives the schema', () => {
  const shop = {
    'shop/.graphqlrc': JSON.stringify({ schema: 'shop.graphql', documents: 'src/*' }),
    'shop/shop.graphql': `type Query { cart: ID cost: ID @internal }
      directive @internal on FIELD_DEFINITION`,
    'shop/src/a.gql': '{ cart me }',
    'shop/src/a.ts': code('{ cart me }'),
  };

  describe.each([
    ['no settings', undefined],
    ['settings', HIDE],
  ])('under a config with %s', (_, options) => {
    const files = {
      'schema.graphql': SCHEMA,
      ...config(options, { documents: '**/src/*' }),
      ...shop,
    };

    test.each([
      ['.', 'shop/src/a.gql'],
      ['.', 'shop/src/a.ts'],
      ['shop', 'src/a.gql'],
      ['shop/src', '--documents a.ts'],
    ])('in %s, check %s', (folder, args) =>
      inRepository(files, async () => {
        process.chdir(folder);
        const { stdout } = await sdlkit(`check ${args} --json`);
        expect(JSON.parse(stdout).map(({ message }) => message)).toEqual(
          like(/Cannot query field "me" on type "Query"/),
        );
      }),
    );
  });
});
