import { execFileSync } from 'node:child_process';
import * as prettier from 'prettier';
import { describe, expect, test } from 'vitest';
import { inRepository } from '../../project/test/support/repository.ts';
import { sdlkit } from './support/in-process.ts';

const MESSY = 'type A{a:ID}';
const TIDY = 'type A {\n  a: ID\n}\n';
const FILE = 'app/api/a1.graphql';
// Its first field fits in 80 columns only if a tab counts for less than four.
const SOURCE = `type A { ${'x'.repeat(50)}(first: Int, by: ID): [Int!] b(c: C = {d: 1}): ID } scalar B`;
const WIDE = { tabWidth: 8 };

describe("--style prettier reads what Prettier reads, and gives Prettier's bytes", () => {
  const rc = (config) => ({ '.prettierrc': config });
  const override = (files, more = {}) => rc({ overrides: [{ files, options: WIDE, ...more }] });
  const section = (glob, lines = 'indent_size = 8') => ({ '.editorconfig': `[${glob}]\n${lines}` });
  const shared = (manifest, more) => ({
    'package.json': { prettier: '@boats/style' },
    'node_modules/@boats/style/package.json': manifest,
    ...more,
  });

  async function compare(files, source = SOURCE) {
    return inRepository({ ...files, [FILE]: source }, async ({ path, read }) => {
      const config = await prettier.resolveConfig(path(FILE), {
        editorconfig: true,
        useCache: false,
      });
      const expected = await prettier.format(source, { ...config, parser: 'graphql' });
      const check = await sdlkit('format --style prettier --check app');
      expect(check.status).toBe(expected === source ? 0 : 1);
      expect(await sdlkit('format --style prettier --write app')).toMatchObject({ status: 0 });
      expect(read(FILE)).toBe(expected);
      return expected;
    });
  }

  test.each([
    rc({ useTabs: true }),
    rc({ useTabs: true, tabWidth: 4 }),
    rc({ printWidth: 30, bracketSpacing: false, semi: false }),
    rc({ endOfLine: 'crlf' }),
    rc({ insertPragma: true }),
    rc({ requirePragma: true }),
    rc('{\n\t"tabWidth": 8,\n}'),
    rc('# Ours.\ntabWidth: 8'),
    { '.prettierrc.json': WIDE },
    { '.prettierrc.yml': 'tabWidth: 8' },
    { '.prettierrc.json5': '// Ours.\n{ tabWidth: 8, }' },
    { '.prettierrc.toml': '[[overrides]]\nfiles = "*.graphql"\n[overrides.options]\ntabWidth = 8' },
    { '.prettierrc.cjs': 'module.exports = { tabWidth: 8 };' },
    { 'prettier.config.mjs': 'export default { tabWidth: 8 };' },
    { 'prettier.config.mts': 'const tabWidth: number = 8; export default { tabWidth };' },
    { 'package.json': { prettier: WIDE }, ...rc({ tabWidth: 3 }) },
    { 'package.yaml': 'prettier: { tabWidth: 8 }' },
    { 'app/package.json': {}, 'app/api/package.json': '{ <name> }', ...rc(WIDE) },
    { 'app/.prettierrc': WIDE, ...rc({ bracketSpacing: false }) },
    { ...rc('"./style.json"'), 'style.json': WIDE },
    shared({ main: 'a.json' }, { 'node_modules/@boats/style/a.json': WIDE }),
    shared(
      { exports: { import: './a.mjs' } },
      { 'node_modules/@boats/style/a.mjs': 'export default { tabWidth: 8 };' },
    ),
    override('*.graphql'),
    override(['*.ts', 'app/**/*.{gql,graphql}']),
    override('./app/api/*'),
    section('*'),
    section('*', 'indent_style = tab\ntab_width = 4'),
    section('*', 'Indent_Style = Space\r\nindent_size = 3\r\ntab_width = 8'),
    section('*', 'indent_size = tab'),
    section('*', 'max_line_length = 30\nend_of_line = crlf'),
    section('*', 'max_line_length = off\nindent_size = 8'),
    ...['*.{js,graphql}', '**.graphql', '/app/**', 'app/**/api/*', '[a-c]{0..3}.graphql'].map(
      (glob) => section(glob),
    ),
    section('{*.md,app/*/a?.{gql,graphql}}'),
    { ...section('*'), ...rc({ bracketSpacing: false }) },
    { ...section('*', 'indent_size = 3'), ...rc(WIDE) },
    {
      ...section('*', 'indent_size = 3\nmax_line_length = 30'),
      'app/.editorconfig': '[*]\nindent_size = 8',
    },
  ])('obeys %j', async (files) => {
    expect(await compare(files)).not.toBe(await prettier.format(SOURCE, { parser: 'graphql' }));
  });

  test.each([
    override('api/*.graphql'),
    override('*.graphql', { excludeFiles: 'a1.*' }),
    override('app/**', { excludeFiles: ['app/api/**'] }),
    { ...rc(WIDE), 'app/.prettierrc': '' },
    { 'app/web/.prettierrc': WIDE },
    ...['*.js', 'api/*', 'app/*.graphql', '[!a]1.graphql', 'a{2..9}.graphql', '{a1}.graphql'].map(
      (glob) => section(glob),
    ),
    section('*', 'indent_size = 8\n[*.graphql]\nindent_size = unset'),
    { ...section('*'), 'app/.editorconfig': 'root = true' },
    { ...section('*'), 'app/.git': 'gitdir: ../elsewhere' },
  ])('passes over %j', async (files) => {
    expect(await compare(files)).toBe(await prettier.format(SOURCE, { parser: 'graphql' }));
  });

  test.each([
    [{}, TIDY.replaceAll('\n', '\r\n'), TIDY],
    [{}, 'type A {\n  a: ID\r\n}\n', TIDY],
    [{ endOfLine: 'crlf' }, 'type A {\r\n  a: ID\n}\r\n', TIDY.replaceAll('\n', '\r\n')],
    [{ endOfLine: 'crlf' }, TIDY.replaceAll('\n', '\r\n'), TIDY.replaceAll('\n', '\r\n')],
    [{ endOfLine: 'auto' }, `${MESSY}\r\n`, TIDY.replaceAll('\n', '\r\n')],
    [{ requirePragma: true }, `# @format\n${MESSY}`, `# @format\n${TIDY}`],
    [{ checkIgnorePragma: true }, `# @noformat\n${MESSY}`, `# @noformat\n${MESSY}`],
  ])('with %j, on %j', async (config, source, expected) => {
    expect(await compare(rc(config), source)).toBe(expected);
  });
});

describe("Prettier's files", () => {
  const own = (sdlkit) => ({ '.graphqlrc.json': { schema: '*.graphql', extensions: { sdlkit } } });
  const indentWith = (files, flags) =>
    inRepository({ '.prettierrc': WIDE, 'a.graphql': MESSY, ...files }, async () => {
      const { stdout } = await sdlkit(`format a.graphql ${flags}`);
      return /^ */.exec(stdout.split('\n')[1])[0].length;
    });

  test.each([
    [{}, '', 2],
    [own({ style: 'prettier' }), '', 8],
    [own({ style: 'prettier', indent: 3 }), '', 3],
    [own({ style: 'prettier', indent: 3 }), '--indent 5', 5],
    [own({ style: 'prettier' }), '--style sdlkit', 2],
    [{}, '--style prettier --no-config', 2],
  ])('count only in that style, and least: %j %s', async (files, flags, indent) => {
    expect(await indentWith(files, flags)).toBe(indent);
  });

  test('decide the line ends only in that style, where the default is LF', () => {
    const mixed = 'scalar A\r\n\nscalar B\n';
    const files = { '.prettierrc': { endOfLine: 'crlf' }, 'a.graphql': mixed };
    return inRepository(files, async ({ read }) => {
      const { stdout } = await sdlkit('format --style prettier a.graphql');
      expect(stdout).toBe('scalar A\r\n\r\nscalar B\r\n');
      await sdlkit('format --write');
      expect(read('a.graphql')).toBe(mixed);
      await sdlkit('format --write --style prettier --no-config');
      expect(read('a.graphql')).toBe('scalar A\n\nscalar B\n');
    });
  });

  test("give the plugin's options to the command too", () =>
    inRepository(
      { '.prettierrc': { sdlkitSort: true }, 'a.graphql': 'scalar B scalar A' },
      async () => {
        const { stdout } = await sdlkit('format --style prettier a.graphql');
        expect(stdout).toBe('scalar A\n\nscalar B\n');
      },
    ));

  test('.prettierignore also holds for a file that is named', () => {
    const files = {
      '.prettierignore': 'made/*\n!made/kept.graphql',
      'made/a.graphql': MESSY,
      'made/deep/.prettierrc': '{ broken',
      'made/deep/b.graphql': 'broken',
      'made/kept.graphql': MESSY,
    };
    return inRepository(files, async ({ read }) => {
      const run = (args) => sdlkit(`format --style prettier ${args}`);
      expect(await run('--check made/a.graphql')).toMatchObject({ status: 0 });
      expect(await run('made/a.graphql')).toMatchObject({ status: 0, stdout: MESSY });
      expect(await run('--write .')).toMatchObject({ status: 0 });
      expect([read('made/a.graphql'), read('made/kept.graphql')]).toEqual([MESSY, TIDY]);
      expect(await sdlkit('format --check made/a.graphql')).toMatchObject({ status: 1 });
    });
  });

  test.each([
    ['.prettierrc', { tabWidth: '4' }, '"tabWidth" must be a whole number'],
    ['.prettierrc', { endOfLine: 'windows' }, '"endOfLine" must be "lf"'],
    ['.prettierrc', { overrides: [{ options: WIDE }] }, 'must have globs in "files"'],
    ['.prettierrc', '[1]', 'must be an object'],
    ['.prettierrc', '"@boats/missing"', '"@boats/missing", which is not installed'],
    ['.prettierrc.json5', '{ a: }', 'invalid character'],
    ['.prettierrc.cjs', 'throw new Error("No boat.")', 'No boat.'],
  ])('a %s of %j is an error that names it, and nothing is written', (name, config, message) => {
    const files = { 'a.graphql': MESSY, 'b/b.graphql': MESSY, [`b/${name}`]: config };
    return inRepository(files, async ({ read }) => {
      const { status, stderr } = await sdlkit('format --style prettier --write');
      expect([status, read('a.graphql')]).toEqual([1, MESSY]);
      expect(stderr).toContain(`b/${name}: error:`);
      expect(stderr).toContain(message);
    });
  });
});

describe('a commit hook may hand over outputs', () => {
  const outputs = { 'made.graphql': {}, '../web/made.graphql': {}, 'made.ts': {} };
  const files = {
    'api/.graphqlrc.json': {
      schema: 'a.graphql',
      extensions: { sdlkit: { minify: true, outputs } },
    },
    'api/a.graphql': 'type Query{a:ID}',
  };

  test.each([
    'api/made.graphql',
    'api/made.ts',
    'api/a.graphql api/made.graphql',
    'web/made.graphql api/a.graphql',
    '.',
  ])('%s', (paths) =>
    inRepository(files, async () => {
      expect(await sdlkit('build --config api/.graphqlrc.json')).toMatchObject({ status: 0 });
      expect(await sdlkit(`format --write ${paths}`)).toMatchObject({ status: 0 });
      expect(await sdlkit(`format --check ${paths}`)).toMatchObject({ status: 0 });
      const result = await sdlkit('build --config api/.graphqlrc.json --check');
      expect(result).toMatchObject({ status: 0 });
    }),
  );

  test('and one that is only printed is formatted', () =>
    inRepository({ ...files, 'api/made.graphql': MESSY }, async () => {
      expect(await sdlkit('format api/made.graphql')).toMatchObject({ status: 0, stdout: TIDY });
    }));
});

test('a warning shows once, and with --fail-on-warnings nothing is written', () =>
  inRepository(
    { 'sdlkit.yml': 'indent: 4', 'a.graphql': MESSY, 'b/b.graphql': MESSY },
    async ({ read }) => {
      expect(await sdlkit('format --write --fail-on-warnings')).toMatchObject({ status: 1 });
      expect(read('a.graphql')).toBe(MESSY);
      const { status, stderr } = await sdlkit('format --write');
      expect([status, stderr.match(/warning:/g), read('a.graphql')]).toEqual([
        0,
        ['warning:'],
        TIDY,
      ]);
    },
  ));

test.each([
  ['', 'Run "sdlkit format --write".'],
  ['--style prettier', 'Run this again with --write in place of --check.'],
])('--check %s says how to get the same layout', (flags, advice) =>
  inRepository({ 'a.graphql': MESSY }, async () => {
    expect((await sdlkit(`format --check ${flags}`)).stderr).toContain(advice);
  }),
);

test('needs none of the variables of a filter, of a URL or of outputs', () => {
  const config = `
    schema: [a.graphql, { '\${UNSET_URL}': { headers: { key: '\${UNSET_KEY}' } } }]
    extensions:
      sdlkit:
        indent: 4
        filter: { exclude: '\${UNSET_TIER}', deprecated: '\${UNSET_MODE}' }
        audiences: { partner: { filter: { include: ['@tag(name: "\${UNSET_TAG}")'] } } }
        outputs: { made.graphql: { audience: '\${UNSET_AUDIENCE}' } }`;
  return inRepository({ 'graphql.config.yml': config, 'a.graphql': MESSY }, async () => {
    const stdout = 'type A {\n    a: ID\n}\n';
    expect(await sdlkit('format a.graphql')).toMatchObject({ status: 0, stdout, stderr: '' });
  });
});

test("a worktree obeys its repository's info/exclude", () =>
  inRepository({}, async ({ write, read }) => {
    const git = (args) =>
      execFileSync('git', [
        '-c',
        'user.name=A',
        '-c',
        'user.email=a@example.com',
        ...args.split(' '),
      ]);
    git('init --quiet main');
    git('-C main commit --quiet --allow-empty --message Start');
    git('-C main worktree add --quiet ../tree');
    write({
      'main/.git/info/exclude': '/own.graphql',
      'tree/own.graphql': MESSY,
      'tree/a.graphql': MESSY,
    });
    await sdlkit('format --write tree');
    expect([read('tree/own.graphql'), read('tree/a.graphql')]).toEqual([MESSY, TIDY]);
  }));
