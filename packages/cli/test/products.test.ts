import { existsSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { HIDE, inRepository, project } from '../../project/test/support/repository.ts';
import { sdlkit } from './support/in-process.ts';

const RC = 'graphql.config.yml';
const MARKS = `directive @internal on OBJECT | FIELD_DEFINITION | INTERFACE
  directive @public on OBJECT | FIELD_DEFINITION`;

async function expectQuiet(line: string, stdout?: string) {
  const result = await sdlkit(`${line} --fail-on-warnings`);
  expect(result, result.stderr).toMatchObject({ status: 0, ...(stdout && { stdout }) });
}

describe('a file in `outputs`', () => {
  const audiences = {
    public: { filter: { exclude: ['@internal', 'Query.pin'], stripDirectives: ['public'] } },
    picked: { filter: { include: ['@public'], stripDirectives: ['*'] } },
    staff: { filter: { stripDirectives: ['*'] } },
  };
  const outputs = Object.fromEntries(
    Object.keys(audiences).map((audience) => [`${audience}.graphql`, { audience }]),
  );
  const FILES = {
    'schema.graphql': `${MARKS} type Query { name: ID @public age: ID pin: ID payroll: ID @internal }`,
    'src/a.graphql': 'query A { name }',
    [RC]: project('schema.graphql', { minify: true, audiences, outputs }, { documents: 'src/*' }),
  };
  const afterBuild = (files, use) =>
    inRepository({ ...FILES, ...files }, async (app) => {
      await expectQuiet('build');
      await use(app);
    });

  test.each([
    'check public.graphql',
    'check public.graphql picked.graphql staff.graphql',
    'check picked.graphql schema.graphql',
    'check public.graphql src/a.graphql',
    'check picked.graphql --documents',
    'why Query.payroll public.graphql',
  ])('is no problem in "%s"', (line) => afterBuild({}, () => expectQuiet(line)));

  test('is still read by check', () =>
    afterBuild({}, async (app) => {
      app.write({ 'public.graphql': '<<<<<<< HEAD' });
      const { status, stderr } = await sdlkit('check schema.graphql public.graphql');
      expect([status, stderr]).toEqual([1, expect.stringContaining('public.graphql:1:1')]);
    }));

  test.each([
    ['public.graphql', 'type Query{name:ID age:ID}'],
    ['public.graphql --audience public', 'type Query{name:ID age:ID}'],
    ['public.graphql --exclude Query.age', 'type Query{name:ID}'],
    ['picked.graphql --audience picked', 'type Query{name:ID}'],
    // The marks are gone from this one, so they are taken from its sources.
    ['staff.graphql --audience public', 'type Query{name:ID age:ID}'],
  ])('is a source in "build %s"', (line, stdout) =>
    afterBuild({}, () => expectQuiet(`build ${line}`, stdout)),
  );

  test.each([
    ['public', 'age: ID', 'age: ID @internal', 'type Query{name:ID}'],
    ['picked', 'name: ID @public age: ID', 'name: ID age: ID @public', ''],
  ])('does not pass on what was hidden from %s after it was written', (name, before, now, stdout) =>
    afterBuild({}, async (app) => {
      app.write({ 'schema.graphql': FILES['schema.graphql'].replace(before, now) });
      expect((await sdlkit(`build ${name}.graphql --audience ${name}`)).stdout).toBe(stdout);
    }),
  );

  test('does not hide a mistyped selector', () =>
    afterBuild({}, async () => {
      const { stderr } = await sdlkit('build public.graphql --exclude Query.aeg');
      expect(stderr).toContain('[unmatched-selector]');
    }));

  test('is left out beside its sources, so that what they lost does not come back', () =>
    afterBuild({}, async (app) => {
      app.write({ 'schema.graphql': FILES['schema.graphql'].replace('age', 'born') });
      const line = 'build public.graphql schema.graphql staff.graphql --audience public';
      await expectQuiet(line, 'type Query{name:ID born:ID}');
    }));

  test('does not pass in silence if it may have lost marks, and its sources are not known', () =>
    afterBuild({}, async (app) => {
      app.write({ [RC]: project(undefined, { audiences, outputs }) });
      const stopped = await sdlkit('build staff.graphql --audience public');
      expect([stopped.status, stopped.stdout]).toEqual([1, '']);
      const { stderr } = await sdlkit('build staff.graphql --audience public --unmatched warn');
      expect(stderr).toMatch(/staff\.graphql: warning: .*\[marks-not-read\]/);
    }));

  test('is not transformed twice', () => {
    const script = `const { extendSchema, parse } = require(${JSON.stringify(require.resolve('graphql'))});
      const add = (schema) => extendSchema(schema, parse('extend type Query { added: ID }'));
      module.exports = { schema: 'schema.graphql', extensions: { sdlkit: { minify: true, transforms: [add], outputs: { 'out.graphql': {} } } } };`;
    const files = { 'schema.graphql': 'type Query { a: ID }', 'graphql.config.cjs': script };
    return inRepository(files, async () => {
      await expectQuiet('build');
      await expectQuiet('build out.graphql', 'type Query{a:ID added:ID}');
    });
  });

  test.each(['gen/staff.graphql', 'gen/*.graphql'])(
    "is another project's schema, as %s",
    (schema) => {
      const api = project('schema.graphql', { outputs: { 'gen/staff.graphql': audiences.staff } });
      const web = project(schema, { ...HIDE, minify: true }, { documents: 'src/*' });
      return inRepository({ ...FILES, [RC]: { projects: { api, web } } }, async () => {
        await expectQuiet('build --project api');
        await expectQuiet('check --documents');
        await expectQuiet('build --project web', 'type Query{name:ID age:ID pin:ID}');
      });
    },
  );
});

describe.each(['gen/public.graphql', 'gen/*.graphql'])(
  'one build of two projects, through %s',
  (gen) => {
    const source = (name: string) => `${MARKS} type Query { ${name}: ID, payroll: ID @internal }`;
    const web = project([gen, 'web.graphql'], { minify: true, outputs: { 'all.graphql': {} } });
    const api = project('schema.graphql', { outputs: { 'gen/public.graphql': HIDE } });
    const files = {
      [RC]: { projects: { web, api } },
      'schema.graphql': source('a'),
      'web.graphql': 'type Local { id: ID }',
    };

    test('gives the second what the first is about to write', () =>
      inRepository(files, async (app) => {
        await expectQuiet('check');
        await expectQuiet('build');
        app.write({ 'schema.graphql': source('b') });
        await expectQuiet('build');
        expect(app.read('all.graphql')).toMatch(/type Query\{b:ID\}type Local\{id:ID\}$/);
        await expectQuiet('build --check');
        await expectQuiet('build --check --project web');
      }));

    test.each(['schema.graphql', 'web.graphql'])('writes nothing if %s is broken', (name) =>
      inRepository({ ...files, [name]: 'type {' }, async () => {
        const { status, stderr } = await sdlkit('build');
        expect([status, stderr.split(':')[0], existsSync('gen')]).toEqual([1, name, false]);
      }),
    );
  },
);

describe('a build of some files of the schema', () => {
  const build = (own: string, other: string, filter = HIDE.filter, flags = '') => {
    const config = project('s/*.graphql', {
      minify: true,
      filter: { ...filter, stripDirectives: ['*'] },
    });
    const files = { [RC]: config, 's/a.graphql': own, 's/b.graphql': `${MARKS} ${other}` };
    return inRepository(files, () => sdlkit(`build s/a.graphql ${flags}`));
  };

  test.each([
    ['type Query { a: ID pay: Pay } type Pay { sum: Int }', 'extend type Pay @internal'],
    ['type Query { a: ID pay: Pay }', 'type Pay @internal { sum: Int }'],
    ['type Query { a: ID pay: Pay }', 'type Pay { sum: Int @internal }'],
    ['type Query { a: ID } type Pay { sum: Int }', 'extend type Query { pay: Pay @internal }'],
    ['type Query implements Paid { a: ID }', 'interface Paid @internal { a: ID }'],
    ['type Query { a: ID pay: Int }', 'type Query { pay: Int @internal }'],
  ])('%s obeys %s', async (own, other) => {
    expect((await build(own, other)).stdout).toBe('type Query{a:ID}');
  });

  test("obeys a mark under a tag that the config's pluckConfig names", async () => {
    const extensions = {
      pluckConfig: { globalGqlIdentifierName: 'sdl' },
      sdlkit: { minify: true, ...HIDE },
    };
    const files = {
      [RC]: { schema: 's/*', extensions },
      's/a.graphql': `${MARKS} type Query { a: ID pay: Pay b: ID @internal } type Pay { sum: Int }`,
      's/b.js': 'sdl`extend type Pay @internal`;',
    };
    const { stdout } = await inRepository(files, () => sdlkit('build s/a.graphql'));
    expect(stdout).toContain('type Query{a:ID}');
  });

  test('obeys the marks of an allow-list', async () => {
    const own = 'type Query { a: A @public pay: Int } type A { id: ID }';
    const { stdout } = await build(own, 'extend type A @public', { include: ['@public'] });
    expect(stdout).toBe('type Query{a:A}type A{id:ID}');
  });

  test('is judged by the whole schema', async () => {
    const [own, other] = ['type Query { a: ID }', 'type B { b: ID @internal c: ID }'];
    const quiet = await build(own, other, { exclude: ['@internal', 'B.c'] }, '--fail-on-warnings');
    expect(quiet.stdout).toBe('type Query{a:ID}');
    expect((await build(own, other, { exclude: ['B.d'] })).stderr).toMatch(/error.*"B\.d"/);
    expect((await build(own, '')).stderr).toContain('[marks-hide-nothing]');
  });

  test('warns if the other files cannot be read', async () => {
    const { status, stderr } = await build('type Query { a: ID b: ID @internal }', 'type {');
    expect([status, stderr]).toEqual([
      0,
      expect.stringMatching(/s\/b\.graphql.*\[marks-not-read\]/),
    ]);
  });
});
