import * as fs from 'node:fs';
import { buildClientSchema } from 'graphql';
import { describe, expect, test } from 'vitest';
import { CLI, run, sdlkit, STACK_TRACE } from './support/process.ts';
import { ROOT, sandbox } from './support/sandbox.ts';

const SCHEMA = `directive @internal on OBJECT | FIELD_DEFINITION
type Query { me: User }
type User { name: String, vault: Vault }
type Vault @internal { code: Int }`;
const PUBLIC = 'type Query{me:User}type User{name:String}';
const MESSY = 'type A{a:ID}';
const TIDY = 'type A {\n  a: ID\n}\n';

describe('calling', () => {
  test('--version and --help', async () => {
    const app = sandbox();
    const { version } = JSON.parse(fs.readFileSync(`${ROOT}/package.json`, 'utf8'));
    expect(await sdlkit(app, '--version')).toMatchObject({ status: 0, stdout: `${version}\n` });
    for (const command of ['', 'format', 'build', 'check', 'diff', 'why']) {
      expect(await sdlkit(app, `${command} --help`)).toMatchObject({
        status: 0,
        stdout: expect.stringContaining('Examples:'),
      });
    }
  });

  test.each([
    ['', 'Usage: sdlkit'],
    ['biuld', 'Did you mean "build"?'],
    ['build --minfy', 'Did you mean "--minify"?'],
    ['build a.graphql --output xml', 'must be "sdl", "document", "introspection"'],
    ['build', 'There is no schema to read'],
    ['build a.graphql --check', '--check needs a file'],
    ['format --write --check', 'not both'],
    ['why', 'Name what to explain'],
  ])('"sdlkit %s" is a wrong call', async (args, message) => {
    const result = await sdlkit(sandbox({ 'a.graphql': SCHEMA }), args);
    expect(result).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  });

  test('colours and progress appear on a terminal only', async () => {
    const app = sandbox({ 'a.graphql': 'type {' });
    expect((await sdlkit(app, 'check a.graphql')).output).not.toContain('\x1b');
    const pretend = 'data:text/javascript,process.stderr.isTTY=true';
    const { stderr } = await run('node', ['--import', pretend, CLI, 'check', 'a.graphql'], {
      cwd: app.dir,
      env: { TERM: 'xterm' },
    });
    expect(stderr).toContain('\x1b[31merror');
    expect(stderr).toContain('Reading...');
  });

  test('loads the runner of scripts only for a config that is a script', async () => {
    const app = sandbox({
      'a.graphql': SCHEMA,
      'spy.cjs': `process.on('exit', () => require('node:fs').writeFileSync('loaded.txt', Object.keys(require.cache).join()));`,
    });
    const loadsRunner = async () => {
      await run('node', ['--require', './spy.cjs', CLI, 'build', 'a.graphql'], { cwd: app.dir });
      return app.read('loaded.txt').includes('jiti');
    };
    app.write({ 'graphql.config.yml': 'schema: a.graphql' });
    expect(await loadsRunner()).toBe(false);
    app.write({ 'graphql.config.cjs': `module.exports = { extensions: { sdlkit: {} } };` });
    expect(await loadsRunner()).toBe(true);
  });
});

describe('format', () => {
  test('prints a file or stdin', async () => {
    const app = sandbox({ 'a.graphql': MESSY });
    expect(await sdlkit(app, 'format a.graphql')).toMatchObject({
      status: 0,
      stdout: TIDY,
      stderr: '',
    });
    expect((await sdlkit(app, 'format -', { input: MESSY })).stdout).toBe(TIDY);
    expect(
      (
        await sdlkit(app, 'format --sort fields --indent tab', {
          input: 'type B{b:ID a:ID} scalar A',
        })
      ).stdout,
    ).toBe('type B {\n\ta: ID\n\tb: ID\n}\n\nscalar A\n');
    expect(app.read('a.graphql')).toBe(MESSY);
  });

  test('walks folders, respects .gitignore, and goes on past a bad file', async () => {
    const formatted = ['a/b.GQL', 'z.graphqls', 'gen/keep.graphql'];
    const skipped = [
      'gen/x.graphql',
      'a/local.graphql',
      'node_modules/p/x.graphql',
      'notes.txt',
      'out.graphql',
    ];
    const app = sandbox({
      ...Object.fromEntries([...formatted, ...skipped].map((name) => [name, MESSY])),
      'bad.graphql': 'type A {\n  a ID\n}',
      '.gitignore': 'gen/*\n!gen/keep.graphql',
      'a/.gitignore': 'local.*',
      '.graphqlrc.json': {
        schema: 'z.graphqls',
        extensions: { sdlkit: { outputs: { 'out.graphql': { minify: true } } } },
      },
    });
    const { status, stderr } = await sdlkit(app, 'format --write .');
    expect(status).toBe(1);
    expect(stderr).toMatch(
      /bad\.graphql:2:5: error: .*Formatted 3 of 4 files\. 1 file had errors\./s,
    );
    expect(formatted.map(app.read)).toEqual(formatted.map(() => TIDY));
    expect(skipped.map(app.read)).toEqual(skipped.map(() => MESSY));
    expect(app.read('bad.graphql')).toBe('type A {\n  a ID\n}');
  });

  test('--check shows a diff and writes nothing', async () => {
    const app = sandbox({ 'a.graphql': `${MESSY}\n`, 'b.graphql': TIDY });
    const { status, stdout } = await sdlkit(app, 'format --check *.graphql');
    expect(status).toBe(1);
    expect(stdout).toBe(
      '--- a.graphql\n+++ a.graphql\n@@ -1,1 +1,3 @@\n-type A{a:ID}\n+type A {\n+  a: ID\n+}\n',
    );
    expect(app.read('a.graphql')).toBe(`${MESSY}\n`);
    expect((await sdlkit(app, 'format --check b.graphql')).status).toBe(0);
  });

  test("takes the config's layout, but not what would drop text from a source", async () => {
    const options = {
      indent: 4,
      comments: false,
      descriptions: false,
      minify: true,
      filter: { exclude: ['A'] },
    };
    const app = sandbox({
      'a.graphql': 'type A{"d" a:ID # c\n}',
      '.graphqlrc.json': { extensions: { sdlkit: options } },
    });
    expect((await sdlkit(app, 'format a.graphql')).stdout).toBe(
      'type A {\n    """\n    d\n    """\n    a: ID # c\n}\n',
    );
  });
});

describe('build', () => {
  test('prints the result on stdout and a summary on stderr', async () => {
    const { status, stdout, stderr } = await sdlkit(
      sandbox({ 'a.graphql': SCHEMA }),
      'build a.graphql --exclude @internal --minify',
    );
    expect([status, stdout]).toEqual([0, PUBLIC]);
    expect(stderr).toMatch(
      /^stdout: 148 B -> 41 B \(\d+ B gzipped\)\n {2}Removed 1 type, 2 members, 1 directive:\n {4}excluded by "@internal": Vault \(\+3 that followed\)/,
    );
  });

  test.each([
    ['--include User.name --include Query.me', PUBLIC],
    ['--operations ops/*.graphql', PUBLIC],
    [
      '--strip-directive internal --exclude Query.nope --unmatched ignore --normalize',
      'type Query{me:User}type User{name:String vault:Vault}type Vault{code:Int}',
    ],
    [
      '--exclude User.vault --no-prune --strip-directive @internal',
      `${PUBLIC}type Vault{code:Int}`,
    ],
  ])('%s', async (flags, expected) => {
    const app = sandbox({ 'ops/a.graphql': '{ me { name } }' });
    expect((await sdlkit(app, `build - --minify ${flags}`, { input: SCHEMA })).stdout).toBe(
      expected,
    );
  });

  test('writes every output of the config, and --check finds a stale one', async () => {
    const app = sandbox({
      'schema/a.graphql': SCHEMA,
      'src/me.graphql': '{ me { __typename name } }',
      'graphql.config.yml': `
        schema: schema/*.graphql
        documents: src/*.graphql
        extensions:
          sdlkit:
            minify: true
            outputs:
              schema/all.graphql:
              dist/public.graphql: { filter: { exclude: ['@internal'] } }
              dist/client.json: { filter: { operations: true } }`,
    });
    expect((await sdlkit(app, 'build --check')).status).toBe(1);
    expect((await sdlkit({ dir: app.path('src') }, 'build')).status).toBe(0);
    expect(app.read('dist/public.graphql')).toBe(PUBLIC);
    expect(
      buildClientSchema(JSON.parse(app.read('dist/client.json'))).getType('Vault'),
    ).toBeUndefined();
    expect((await sdlkit(app, 'build --check')).status).toBe(0);

    // `schema/all.graphql` matches the glob. Read back, it would bring `name` back.
    app.write({
      'schema/a.graphql': SCHEMA.replace('name', 'nick'),
      'src/me.graphql': '{ me { nick } }',
    });
    expect(await sdlkit(app, 'build --check')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('dist/public.graphql is stale'),
    });
    await sdlkit(app, 'build');
    expect(app.read('schema/all.graphql')).not.toContain('name');
  });

  test('builds each project, or the one that is named', async () => {
    const project = (name: string) => ({
      schema: `${name}.graphql`,
      extensions: { sdlkit: { minify: true, outputs: { [`dist/${name}.graphql`]: {} } } },
    });
    const app = sandbox({
      'a.graphql': 'scalar A',
      'b.graphql': 'scalar B',
      'graphql.config.ts': `const config: object = ${JSON.stringify({ projects: { a: project('a'), b: project('b') } })}; export default config;`,
    });
    await sdlkit(app, 'build --project b');
    expect(fs.readdirSync(app.path('dist'))).toEqual(['b.graphql']);
    await sdlkit(app, 'build');
    expect(['dist/a.graphql', 'dist/b.graphql'].map(app.read)).toEqual(['scalar A', 'scalar B']);
    expect((await sdlkit(app, 'build --project c')).stderr).toContain('There is no project "c"');
  });

  test.each([
    [
      'a.graphql -o out.graphql --exclude User.nmae',
      /a\.graphql:3:13: error: .*Did you mean "User\.name"/,
    ],
    ['a.graphql -o out.graphql --max-bytes 10', /over maxBytes/],
    ['nope/*.graphql -o out.graphql', /No file matches "nope\/\*\.graphql"/],
    ['empty.graphql -o out.graphql', /no definitions/],
    ['out.graphql a.graphql -o out.graphql', /out\.graphql: error: This file is an input/],
    ['imports.graphql -o out.graphql', /out\.graphql: error: This file is an input/],
    ['a.graphql -o out.graphql --config bad.yml', /bad\.yml: error: Unknown option "minfy"/],
    ['a.graphql -o out.graphql/x.graphql', /Cannot write this file: a part of its path is a file/],
  ])('build %s fails, and leaves the output whole', async (args, message) => {
    const app = sandbox({
      'a.graphql': SCHEMA,
      'out.graphql': TIDY,
      'empty.graphql': '# Nothing.',
      'imports.graphql': '#import "./out.graphql"\nscalar B',
      'bad.yml': 'extensions: { sdlkit: { minfy: true } }',
    });
    const { status, stderr } = await sdlkit(app, `build ${args}`);
    expect(status).toBe(1);
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(STACK_TRACE);
    expect(app.read('out.graphql')).toBe(TIDY);
  });

  test('shows a few warnings of a kind, and counts the rest', async () => {
    const input = `type Query { ${Array.from({ length: 200 }, (_, n) => `f${n}: T${n}`).join(' ')} }`;
    const { status, stderr } = await sdlkit(sandbox(), 'build -', { input });
    expect(status).toBe(0);
    expect(stderr.match(/warning:/g)).toHaveLength(5);
    expect(stderr).toContain('... and 195 more [unknown-type]');
  });
});

describe('check', () => {
  const input = 'type Query {\n  a: Nope\n  a: Int\n}';

  test('reports every problem, as text or JSON', async () => {
    const app = sandbox({ 'a.graphql': input });
    expect(await sdlkit(app, 'check a.graphql')).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining('1 error, 1 warning.'),
    });
    const { stdout } = await sdlkit(app, 'check a.graphql --json');
    expect(JSON.parse(stdout)).toMatchObject([
      { code: 'unknown-type', severity: 'warning', file: 'a.graphql', line: 2 },
      { code: 'duplicate-field', severity: 'error', file: 'a.graphql', line: 3 },
    ]);
  });

  test('fails on warnings only with --strict', async () => {
    const app = sandbox({ 'a.graphql': 'type Query { a: Nope }' });
    expect((await sdlkit(app, 'check a.graphql')).status).toBe(0);
    expect((await sdlkit(app, 'check a.graphql --strict')).status).toBe(1);
  });
});

describe('why', () => {
  const why = (coordinate: string) =>
    sdlkit(sandbox({ 'a.graphql': SCHEMA }), `why ${coordinate} a.graphql --exclude @internal`);

  test('gives the chain from the selector to a removal', async () => {
    expect((await why('User.vault')).stdout).toBe(
      'User.vault is removed.\n     Vault: excluded by "@internal"\n  -> User.vault: its type was removed\n',
    );
  });

  test('gives a path from a root to what is kept', async () => {
    expect((await why('User.name')).stdout).toMatch(
      /^User\.name is kept\..*Query\.me.*-> User\.name\n$/s,
    );
  });

  test('suggests a name', async () => {
    expect(await why('User.nmae')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('Did you mean "User.name"'),
    });
  });
});
