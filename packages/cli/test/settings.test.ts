import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { HIDE, inRepository, project, SCHEMA } from '../../project/test/support/repository.ts';
import { sdlkit } from './support/in-process.ts';

const RC = 'graphql.config.yml';
const config = (options) => ({ [RC]: project('schema.graphql', options) });
const projects = (all) => ({ [RC]: { projects: all } });
const API = { 'api/s.graphql': SCHEMA, [`api/${RC}`]: project('*.graphql', HIDE) };

/** The fields that a build prints, and what it says. `cd folder;` may stand before the arguments. */
const build = (files, line: string) =>
  inRepository(files, async () => {
    const [, folder = '.', args] = /^(?:cd (\S+);)?(.*)/.exec(line);
    process.chdir(folder);
    const result = await sdlkit(`build ${args}`);
    return { ...result, fields: result.stdout.match(/name|age|payroll/g)?.join(' ') };
  });

async function expectFields(files, line: string, fields: string) {
  const result = await build(files, line);
  expect(result.stderr).not.toMatch(/warning|error/);
  expect(result.fields).toBe(fields);
}

async function expectStop(files, line: string, message: RegExp) {
  expect(await build(files, line)).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
}

describe('audiences', () => {
  const audiences = {
    public: HIDE,
    staff: null,
    picked: { filter: { include: ['Query.name', 'Query.age'] } },
  };
  const outputs = {
    'dist/public.graphql': { audience: 'public' },
    'dist/staff.graphql': { audience: 'staff' },
  };
  const files = config({ audiences, outputs });

  test.each([
    ['--audience staff', 'name age payroll'],
    ['--audience public', 'name age'],
    ['--audience public --exclude Query.age', 'name'],
    ['--audience public --exclude ... --exclude Query.age', 'name'],
    ['--audience public --exclude Query.* --exclude !Query.payroll --exclude !Query.age', 'age'],
    ['--audience public --include Query.name --include Query.payroll', 'name'],
    ['--audience picked --exclude Query.age', 'name'],
  ])('%s gives %s', (flags, fields) => expectFields(files, `schema.graphql ${flags}`, fields));

  test.each([
    ['', /public, staff, picked\. \[audience-required/],
    ['--exclude @internal', /audience-required/],
    ['--audience pubic', /Did you mean "public"\?/],
    ['--audience public --no-config', /unknown-audience/],
    ['--audience picked --include Query.payroll', /Both the audience "picked" and this build/],
    ['--audience public --keep Query', /audience-widened/],
    ['--audience public --no-prune', /audience-widened/],
    ['--audience staff -o dist/public.graphql', /is for the audience "public"/],
  ])('"%s" stops', (flags, message) => expectStop(files, `schema.graphql ${flags}`, message));

  test('an audience cannot lift the shared filter', () =>
    expectFields(
      config({ ...HIDE, audiences: { staff: { filter: { exclude: [] } } } }),
      '--audience staff',
      'name age',
    ));

  test('an output must name its audience', () =>
    expectStop(
      config({ audiences, outputs: { 'a.graphql': null } }),
      '',
      /entry of "outputs" for a\.graphql/,
    ));

  test('operations alone need no audience', () =>
    expectFields({ ...files, 'q.graphql': '{ name }' }, 'q.graphql', 'name'));

  test("--audience writes that audience's outputs, and the summary names what was used", () =>
    inRepository(projects({ a: project('x.graphql'), b: files[RC] }), async () => {
      const { stderr } = await sdlkit('build --audience public');
      expect(stderr).toContain(`\n  Config: ${RC}, project "b", audience "public"\n`);
      expect(readdirSync('dist')).toEqual(['public.graphql']);
    }));

  test('why answers for each output, and each audience that has none', () =>
    inRepository(files, async () => {
      expect((await sdlkit('why Query.payroll')).stdout.match(/^\S.* is \w+/gm)).toEqual([
        'dist/public.graphql: Query.payroll is removed',
        'dist/staff.graphql: Query.payroll is kept',
        'audience picked: Query.payroll is removed',
      ]);
    }));
});

describe('layers without an audience', () => {
  test('"..." stands for the inherited list', async () => {
    await expectFields(config(HIDE), '--exclude ... --exclude Query.age', 'name');
    await expectFields(config(HIDE), '--exclude @internal --exclude Query.age', 'name');
  });

  test.each([
    [config(HIDE), '--exclude Query.age', /lifts "@internal"/],
    [config(HIDE), '--exclude @internal --exclude !Query.payroll', /lifts "!Query.payroll"/],
    [
      config({ filter: { include: ['Query.name'] } }),
      '--include Query.payroll',
      /lets "Query.payroll" through/,
    ],
    [{}, 'schema.graphql --exclude ... --exclude Query.age', /no config/],
    [
      {
        'graphql.config.cjs': `const exclude = process.env.NO_MARKS?.split(',');
          module.exports = { extensions: { sdlkit: { filter: { exclude } } } };`,
      },
      'schema.graphql',
      /reads NO_MARKS, which is not set/,
    ],
  ])('%j with %s warns, and fails under strict', async (files, flags, message) => {
    const { fields, stderr } = await build(files, flags);
    expect(fields).toContain('payroll');
    expect(stderr).toMatch(message);
    await expectStop(files, `${flags} --strict`, message);
  });
});

describe('functions', () => {
  const script = (settings: string) => ({
    'graphql.config.cjs': `const only = (...names) => ({ coordinate }) => names.includes(coordinate);
      const drop = (name) => (schema) => {
        delete schema.getQueryType().getFields()[name];
        return schema;
      };
      const shared = only('Query.name');
      module.exports = { schema: 'schema.graphql', extensions: { sdlkit: ${settings} } };`,
  });
  const layers = (shared: string, own: string) =>
    script(`{ ...${shared}, audiences: { public: ${own} } }`);

  test.each([
    [
      "{ filter: { exclude: [only('Query.age')] } }",
      "{ filter: { exclude: [only('Query.payroll')] } }",
    ],
    ["{ transforms: [drop('age')] }", "{ transforms: [drop('payroll')] }"],
    ['{ filter: { include: [shared] } }', '{ filter: { include: [shared] } }'],
  ])('%s and %s both apply', (shared, own) =>
    expectFields(layers(shared, own), '--audience public', 'name'),
  );

  test('two from one factory are not the same allow-list', () =>
    expectStop(
      layers(
        "{ filter: { include: [only('Query.name', 'Query.payroll')] } }",
        "{ filter: { include: [only('Query.name')] } }",
      ),
      '--audience public',
      /audience-widened/,
    ));

  test('a script runs once for all outputs', () => {
    const outputs = { 'a.graphql': {}, 'b/b.graphql': {} };
    const text = `require('node:fs').appendFileSync(__dirname + '/runs', 'x');
      module.exports = ${JSON.stringify(project('schema.graphql', { outputs }))};`;
    return inRepository({ 'graphql.config.cjs': text }, async (app) => {
      expect((await sdlkit('build')).status).toBe(0);
      expect(app.read('runs')).toBe('x');
    });
  });
});

describe('values that only look like a slip', () => {
  const tagged = (value: string) => ({
    'schema.graphql': `directive @tag(name: String) on FIELD_DEFINITION
      type Query { name: ID payroll: ID @tag(name: "${value}") }`,
  });

  test.each(['', '$USD', '$', '%PATH%', 'undefined', 'null'])(
    'a mark with the value %j',
    (value) => {
      const filter = { exclude: [`@tag(name: "${value}")`], stripDirectives: ['tag'] };
      return expectFields({ ...tagged(value), ...config({ filter }) }, '', 'name');
    },
  );

  test.each([['*.snap'], ['*.test', '*.stories'], ['Legacy'], ['Makefile.old']])(
    "graphql-config's own exclude of %s",
    (...exclude) =>
      expectFields({ [RC]: project('schema.graphql', HIDE, { exclude }) }, '', 'name age'),
  );

  test("graphql-config's exclude is refused if it selects from the schema", () =>
    expectStop(
      { [RC]: project('schema.graphql', undefined, { exclude: ['*.payroll'] }) },
      '',
      /extensions\.sdlkit\.filter\.exclude/,
    ));
});

describe('text that an audience drops', () => {
  const files = (own) => ({
    'schema.graphql': 'type Query {\n  # See payroll.\n  "Ask payroll." name: ID\n}',
    ...config({ audiences: { public: own } }),
  });

  test.each([
    [{ descriptions: false }, '--descriptions block'],
    [{ descriptions: false }, '--descriptions preserve'],
    [{ comments: false }, '--comments'],
    [{ filter: { include: ['Query.name'] } }, '--comments'],
  ])('%j is not undone by %s', (own, flags) =>
    expectStop(files(own), `--audience public ${flags}`, /bring back.*audience-widened/),
  );

  test('a flag may drop more', () =>
    expectFields(files({ comments: false }), '--audience public --no-descriptions', 'name'));
});

describe('a file that is named for us', () => {
  test.each([
    ['sdlkit.yml', 'minify: true'],
    ['sdlkit.yaml', ''],
    ['.sdlkitrc', '{}'],
    ['sdlkit.config.json', '[]'],
    ['sdlkit.toml', 'hide = ["@internal"]'],
  ])('%s with %j is reported', async (name, text) => {
    for (const others of [{}, config(HIDE)]) {
      const { stderr } = await build({ ...others, [name]: text }, 'schema.graphql --strict');
      expect(stderr).toContain(`${name}: warning: sdlkit does not read this file`);
    }
  });

  test('it is no fault if the config imports it', () =>
    expectFields(
      {
        'sdlkit.json': HIDE,
        'graphql.config.cjs': `module.exports = { extensions: { sdlkit: require('./sdlkit.json') } };`,
      },
      'schema.graphql',
      'name age',
    ));
});

describe('which settings apply', () => {
  const both = projects({ staff: project('schema.graphql'), web: project('schema.graphql', HIDE) });

  test.each([
    ['beside the source', API, 'api/s.graphql'],
    ['beside a folder', API, 'api'],
    [
      'beside the real path',
      { ...API, 'web/s.graphql': { link: 'api/s.graphql' } },
      'cd web; s.graphql',
    ],
    [
      'beside an imported file',
      { ...API, 'a.graphql': '#import "./api/s.graphql"\nscalar A' },
      'a.graphql',
    ],
    ["the owner's, not the root's", { ...API, ...config({ indent: 4 }) }, 'api/s.graphql'],
    [
      'above one without a section',
      { ...API, ...config(HIDE), [`api/${RC}`]: project('s.graphql') },
      'cd api;',
    ],
    [
      'above a submodule',
      { ...config(HIDE), 'm/.git': 'gitdir: x', 'm/s.graphql': SCHEMA },
      'cd m; s.graphql',
    ],
    [
      'above a repository that it names',
      { [RC]: project('m/*.graphql', HIDE), 'm/.git/HEAD': '', 'm/s.graphql': SCHEMA },
      'cd m; s.graphql',
    ],
    [
      'of the project that names the folder',
      {
        'a/s.graphql': SCHEMA,
        ...projects({ default: project('schema.graphql'), a: project('./a', HIDE) }),
      },
      'a/*.graphql',
    ],
    [
      'of the project that includes it',
      projects({
        default: project('a.graphql'),
        b: project('b.graphql', HIDE, { include: '*.graphql' }),
      }),
      'schema.graphql',
    ],
    [
      'not of a project that leaves it out',
      projects({ a: project(['*.graphql', '!schema.graphql']), b: project('*.graphql', HIDE) }),
      'schema.graphql',
    ],
    ['of the named project', both, '--project web'],
  ])('the settings %s', (_, files, line) => expectFields(files, line, 'name age'));

  test.each([
    ['a project is named', both, 'schema.graphql --project staff'],
    ['a config is named', { ...API, ...config({}) }, `api/s.graphql --config ${RC}`],
    ['none is wanted', API, 'api/s.graphql --no-config'],
    [
      'the filter is for other files',
      { ...API, ...config(HIDE), [`api/${RC}`]: project('s.graphql', {}) },
      'cd api;',
    ],
    [
      'the filter is of another project',
      {
        ...API,
        ...projects({ a: project('schema.graphql', HIDE), b: project('b.graphql') }),
        [`api/${RC}`]: project('s.graphql'),
      },
      'cd api;',
    ],
    [
      'the config is outside the repository',
      { ...config(HIDE), 'm/.git/HEAD': '', 'm/s.graphql': SCHEMA },
      'cd m; s.graphql',
    ],
    [
      "the config is an installed package's",
      { 'node_modules/p/s.graphql': SCHEMA, 'node_modules/p/graphql.config.js': 'throw 1' },
      'node_modules/p/s.graphql',
    ],
  ])('nothing is hidden if %s', (_, files, line) => expectFields(files, line, 'name age payroll'));

  const listed = config({ outputs: { 'dist/public.graphql': HIDE } });
  test.each([
    [both, 'schema.graphql', /"staff".*"web".*"@internal".*--project/],
    [
      { ...config({}), '.graphqlrc': project('schema.graphql', HIDE) },
      '',
      /graphql\.config\.yml, but .*\.graphqlrc/,
    ],
    [
      { ...API, [RC]: project('api/*.graphql', {}) },
      'api/s.graphql',
      / graphql\.config\.yml, but .*api\/graphql/,
    ],
    [
      { ...API, [RC]: project('api/*.graphql', { audiences: { a: {} } }) },
      'cd api;',
      /it has audiences/,
    ],
    [
      { ...config(HIDE), 'plain.yml': project('schema.graphql') },
      '--config plain.yml',
      /plain\.yml, but/,
    ],
    [
      projects({ default: project('a.graphql'), b: project('b.graphql', HIDE) }),
      'schema.graphql',
      /"default".*"b"/,
    ],
    [
      projects({ a: project('a.graphql', {}), b: project('b.graphql', HIDE) }),
      'schema.graphql',
      /not clear.*a, b/,
    ],
    [projects({ a: project('a.graphql'), b: project('b.graphql') }), '', /--project: a, b/],
    [listed, '-o dist/pubic.graphql', /pubic\.graphql.*dist\/public\.graphql/],
    [listed, '-o dist/public.json', /public\.json.*dist\/public\.graphql/],
    [{ ...listed, 'src/a': '' }, 'cd src; -o dist/public.graphql', /conflicting-settings/],
    [config({ outputs: { 'a.graphql': {}, './a.graphql': HIDE } }), '', /Two entries/],
    [
      config({ outputs: { 'a.graphql': {}, './a.graphql': HIDE } }),
      'schema.graphql -o a.graphql',
      /hides more/,
    ],
  ])('%j with "%s" stops and names both', expectStop);

  test.each([
    [project('../schema.graphql', HIDE), false],
    [project('../other.graphql', { outputs: { 'out.graphql': HIDE } }), false],
    [project('own.graphql', HIDE), true],
  ])('%j beside the output counts only for its own files', (content, isShipped) =>
    inRepository({ [`api/${RC}`]: content }, async (app) => {
      await sdlkit('build schema.graphql -o api/out.graphql');
      expect(app.read('api/out.graphql').includes('payroll')).toBe(isShipped);
    }),
  );

  test.each([
    ['', /is empty/],
    [{ generates: { 'a.graphql': { config: HIDE } } }, /is codegen's/],
  ])('--config with %j stops', (content, message) =>
    expectStop({ 'c.yml': content }, 'schema.graphql --config c.yml', message),
  );

  test('a second selector after one flag is not taken for a file', async () => {
    const { status, stderr } = await build({}, 'schema.graphql --exclude Query.age Query.payroll');
    expect([status, stderr]).toEqual([2, expect.stringContaining('each selector its own flag')]);
  });

  test('two projects of one schema each write their own output', () => {
    const own = (name, options) =>
      project('schema.graphql', { ...options, outputs: { [`${name}.gql`]: {} } });
    return inRepository(projects({ staff: own('staff'), web: own('web', HIDE) }), async (app) => {
      for (const line of ['build', 'build schema.graphql -o staff.gql', 'build -o web.gql']) {
        expect((await sdlkit(line)).status).toBe(0);
      }
      expect(['staff.gql', 'web.gql'].map((name) => app.read(name).includes('payroll'))).toEqual([
        true,
        false,
      ]);
    });
  });
});

describe('safe writes', () => {
  const SOURCES = { 's/a.graphql': 'scalar Date type Query { a: Date }' };

  test.each([
    ['s/b.graphql', 'extend type Query { b: ID }', 's'],
    ['s/b.graphql', 'scalar Date type Query { b: Date }', 's/*.graphql'],
    ['s/b.graphql', 'type Broken {', 's'],
    ['t/only.graphql', 'type Query { a: ID }', 't'],
    ['s/b.graphql', 'scalar B', 's/a.graphql', { [RC]: project('s/*.graphql') }],
    [
      's/b.graphql',
      'type Query { c: C } type C { id: ID }',
      's',
      { 's/c.graphql': 'type Query { c: C }' },
    ],
    ['s/b.ts', 'export default gql`type B { b: ID }`;', 's/*'],
    ['q.graphql', 'query Q { a }', 's'],
    ['src/q.ts', 'gql`query Q { a }`;', 's --operations src/*.ts', { 'src/r.ts': 'gql`{ a }`' }],
    ['src/q.ts', 'gql`query Q { a }`;', 's', { [RC]: { documents: 'src/*.ts' } }],
    ['s.d.ts', 'declare const mine: 1;', 's'],
    [RC, 'schema: s', 's'],
  ])('keeps %s with %j from "build %s"', (name, text, args, more = {}) =>
    inRepository({ ...SOURCES, [name]: text, ...more }, async (app) => {
      expect((await sdlkit(`build ${args} -o ${name}`)).stderr).toContain('[output-is-input]');
      expect(app.read(name)).toBe(text);
    }),
  );

  test.each(['out.graphql', 'out.json', 'out.ts', 'out.cjs', 'out.js --output document'])(
    'builds %s again inside the sources',
    (out) =>
      inRepository({ 's/a.graphql': 'type Query { a: ID gone: ID lost: ID }' }, async (app) => {
        const line = `build s/*.{graphql,json,ts,js,cjs} -o s/${out}`;
        await sdlkit(line);
        app.write({ 's/a.graphql': 'type Query { a: ID fresh: ID }' });
        expect((await sdlkit(line)).status).toBe(0);
        expect(app.read(`s/${out.split(' ')[0]}`).match(/gone|fresh/g)).toEqual(['fresh']);
      }),
  );

  test('replaces no output unless it can replace all', () => {
    const files = {
      ...config({ outputs: { 'out/a.graphql': {}, 'file/b.graphql': {} } }),
      'out/a.graphql': 'scalar Old',
      file: '',
    };
    return inRepository(files, async (app) => {
      expect((await sdlkit('build')).stderr).toMatch(/file\/b\.graphql: error: Cannot write/);
      expect([app.read('out/a.graphql'), readdirSync('out')]).toEqual([
        'scalar Old',
        ['a.graphql'],
      ]);
    });
  });
});
