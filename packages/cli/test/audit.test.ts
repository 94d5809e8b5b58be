import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { HIDE, inRepository, project, SCHEMA } from '../../project/test/support/repository.ts';
import { sdlkit } from './support/in-process.ts';

const CONFIG = project('schema.graphql', { audiences: { public: HIDE, staff: {} } });
const LEAK = 'start();\nsend("query A { name payroll }");';
const CLEAN = 'const payroll = 1; send("query A { name }");';
const IMAGE = 'GIF89a\0';
const UNMARKED = SCHEMA.replace('ID @internal', 'ID');

const run = (files, args) =>
  inRepository({ 'graphql.config.yml': CONFIG, ...files }, () => sdlkit(`audit ${args}`));
const audit = (files, args = 'dist') => run(files, `--audience public ${args}`);

/** The problems of a run, as "severity code file". The exit code must agree with them. */
async function problems(files, args = 'dist --audience public') {
  const { status, stdout } = await run(files, `${args} --json`);
  const found = JSON.parse(stdout);
  expect(status).toBe(Number(found.some(({ severity }) => severity === 'error')));
  return found.map(({ severity, code, file = '' }) => `${severity} ${code} ${file}`.trim());
}

describe('a hidden name', () => {
  test('fails with the file, the place, the coordinate and the reason', async () => {
    const { status, stdout, stderr } = await audit({ 'dist/a.js': LEAK, 'dist/b.js': CLEAN });
    expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
    expect(stderr).toMatch(
      /dist\/a\.js:2:22.*"Query\.payroll" is hidden \(excluded by "@internal"\).*\[hidden-name-shipped\]/,
    );
    expect(stderr).toContain(
      'Read 2 files and 2 pieces of GraphQL.\nFound 1 hidden name in 1 file.\n',
    );
  });

  test('as JSON', async () => {
    const { status, stdout } = await audit({ 'dist/a.js': LEAK }, 'dist --json');
    expect(status).toBe(1);
    expect(JSON.parse(stdout)).toMatchObject([
      {
        severity: 'error',
        code: 'hidden-name-shipped',
        coordinate: 'Query.payroll',
        file: 'dist/a.js',
        line: 2,
        column: 22,
      },
    ]);
  });

  test('as an annotation', async () => {
    const { status, stdout } = await audit({ 'dist/a.js': LEAK }, 'dist --github');
    expect(status).toBe(1);
    expect(stdout).toMatch(
      /^::error file=\S*dist\/a\.js,line=2,col=22,title=hidden-name-shipped::"Query\.payroll".*\n$/,
    );
  });

  test('is found with flags alone', async () => {
    const args = 'dist --no-config --schema schema.graphql --exclude Query.payroll';
    expect(await problems({ 'dist/a.js': LEAK }, args)).toEqual([
      'error hidden-name-shipped dist/a.js',
    ]);
  });

  test.each(['dist/.next/a.js', 'dist/node_modules/a/a.js', 'dist/ignored/a.js', 'dist/a'])(
    'is found in %s, since all of a folder ships',
    async (path) => {
      const files = { '.gitignore': 'dist\nignored', [path]: LEAK };
      expect(await problems(files)).toEqual([`error hidden-name-shipped ${path}`]);
    },
  );

  test.each([
    ['dist/a.js dist', 2],
    ['dist/**/*.js', 2],
    ['dist !dist/server', 1],
    ['dist !dist/server/**', 1],
  ])('"%s" reads each file that it names once', async (patterns, count) => {
    const files = { '.gitignore': 'dist', 'dist/a.js': LEAK, 'dist/server/b.js': LEAK };
    expect(await problems(files, `${patterns} --audience public`)).toHaveLength(count);
  });
});

describe('a pass', () => {
  test('says what was read, and what was not', async () => {
    const { status, stderr } = await audit({ 'dist/a.js': CLEAN, 'dist/a.gif': IMAGE });
    expect(status).toBe(0);
    expect(stderr).toBe(
      'Read 1 file and 1 piece of GraphQL.\nNot text, so not read: 1 file (.gif).\nFound no hidden name.\n',
    );
  });

  test('allows an image among the files that a shell has listed', async () => {
    const files = { 'dist/a.js': CLEAN, 'dist/a.gif': IMAGE };
    expect(await problems(files, 'dist/a.gif dist/a.js --audience public')).toEqual([]);
  });

  test.each([
    ['', 'warning'],
    ['--strict', 'warning'],
    ['--fail-on-warnings', 'error'],
  ])('a damaged file with "%s" is a(n) %s', async (flag, severity) => {
    const files = { 'dist/a.js': CLEAN, 'dist/b.js.gz': 'no gzip' };
    expect(await problems(files, `dist --audience public ${flag}`)).toEqual([
      `${severity} not-audited dist/b.js.gz`,
    ]);
    const { stderr } = await audit(files, `dist ${flag}`);
    expect(stderr).toContain('Could not read all of 1 file: dist/b.js.gz.');
  });
});

describe('it cannot pass by doing nothing', () => {
  test.each([
    ['a missing folder', {}, 'dist', 'no-match'],
    ['a missing folder beside a full one', { 'dist/a.js': CLEAN }, 'dist dsit', 'no-match'],
    ['a glob that matches nothing', { 'dist/a.js': CLEAN }, 'dist/*.mjs', 'no-match'],
    ['a folder that is all left out', { 'dist/a.js': CLEAN }, 'dist !dist/a.js', 'no-match'],
    ['only images', { 'dist/a.gif': IMAGE }, 'dist', 'empty-input'],
    ['only empty files', { 'dist/a.js': '\n' }, 'dist', 'empty-input'],
  ])('%s', async (_, files, patterns, code) => {
    expect(await problems(files, `${patterns} --audience public`)).toEqual([`error ${code}`]);
    expect((await audit(files, patterns)).stderr).not.toContain('Found no hidden name');
  });

  test('marks that hide nothing', async () => {
    const files = { 'schema.graphql': UNMARKED, 'dist/a.js': LEAK };
    expect(await problems(files)).toEqual(['error marks-hide-nothing schema.graphql']);
  });

  test.each([
    ['an audience that sees all', {}, '--audience staff'],
    ['a filter that only cuts for size', {}, '--audience staff --from Query.name'],
    ['ignored marks', { 'schema.graphql': UNMARKED }, '--audience public --unmatched ignore'],
  ])('%s', async (_, files, flags) => {
    expect(await problems({ ...files, 'dist/a.js': LEAK }, `dist ${flags}`)).toEqual([
      'error nothing-hidden',
    ]);
  });

  test('a schema that cannot be read', async () => {
    const files = { 'schema.graphql': 'type Query {', 'dist/a.js': LEAK };
    expect(await problems(files)).toEqual([expect.stringMatching(/^error \S+ schema\.graphql$/)]);
  });

  test('no audience, where the config has some', async () => {
    const { status, stderr } = await run({ 'dist/a.js': LEAK }, 'dist');
    expect(status).toBe(1);
    expect(stderr).toContain('public');
  });

  test.each([
    ['', /Name the files or folders/],
    ['!dist', /Name the files or folders/],
    ['dist --json --github', /not both/],
    ['dist --no-config', /Name it with --schema/],
  ])('"%s" is a usage error', async (args, message) => {
    expect(await run({}, args)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(message),
    });
  });
});

test('it writes none of the outputs', async () => {
  const options = { audiences: { public: HIDE }, outputs: { 'a.graphql': { audience: 'public' } } };
  const files = { 'graphql.config.yml': project('schema.graphql', options), 'dist/a.js': CLEAN };
  await inRepository(files, async () => {
    const before = readdirSync('.');
    expect(await sdlkit('audit dist --audience public')).toMatchObject({ status: 0, stdout: '' });
    expect(readdirSync('.')).toEqual(before);
  });
});
