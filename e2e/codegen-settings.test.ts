import { describe, expect, test } from 'vitest';
import { CLIS, ours, PUBLIC, SCHEMA } from './support/codegen.ts';
import { sandbox } from './support/sandbox.ts';

const { generate, fail } = CLIS[8];
const FILTERED = 'type Query{zebra:Int apple:Int}';
const AUDIENCES = { extensions: { sdlkit: { audiences: { public: PUBLIC, staff: {} } } } };
const loader = (sdlkit?: object, more = {}) => ({
  loader: 'sdlkit/codegen-loader',
  sdlkit,
  ...more,
});
const flat = (text: string) => text.replace(/\s+/g, ' ');

test('the plugin and the loader take an audience', async () => {
  const app = sandbox({ 'schema.graphql': SCHEMA, '.graphqlrc.json': AUDIENCES });
  const schema = { 'schema.graphql': loader({ audience: 'public' }) };
  await generate(app, {
    schema: undefined,
    generates: {
      'public.graphql': ours({ audience: 'public' }, { schema: 'schema.graphql' }),
      'staff.graphql': ours({ audience: 'staff' }, { schema: 'schema.graphql' }),
      'loaded.graphql': ours({}, { schema }),
      'other.graphql': { schema, plugins: ['schema-ast'] },
    },
  });
  expect([app.read('public.graphql'), app.read('loaded.graphql')]).toEqual([FILTERED, FILTERED]);
  expect(app.read('staff.graphql')).toBe(SCHEMA);
  expect(app.read('other.graphql').trim()).toBe('type Query {\n  apple: Int\n  zebra: Int\n}');
});

test('stops at a missing audience, and at an option in the wrong place', async () => {
  const app = sandbox({ 'schema.graphql': SCHEMA, '.graphqlrc.json': AUDIENCES });
  const plain = { schema: 'schema.graphql' };
  const withLoader = (options) => ({
    schema: { 'schema.graphql': options },
    plugins: ['schema-ast'],
  });
  const output = await fail(app, {
    schema: undefined,
    generates: {
      'a.graphql': ours({}, plain),
      'b.graphql': ours({ audiance: 'public' }, plain),
      'c.graphql': ours({ sdlkit: PUBLIC }, plain),
      'd.graphql': withLoader(loader(undefined, { filter: PUBLIC.filter })),
      'e.graphql': withLoader(loader({ audience: 'pubic' })),
      'f.graphql': { ...plain, plugins: [{ 'sdlkit/codegen': { config: PUBLIC } }] },
    },
  });
  for (const message of [
    'The audiences are: public, staff',
    'Did you mean "audience"',
    'do not go under "sdlkit"',
    'Did you mean "sdlkit.filter"',
    'Did you mean "public"',
    'not under another "config"',
  ]) {
    expect(flat(output)).toContain(message);
  }
});

test.each([
  [{ audience: 'public' }, 'Did you mean "config.audience"'],
  [{ presetConfig: PUBLIC }, 'Did you mean "config"'],
  [{ schema: { 'schema.graphql': { sdlkit: PUBLIC } } }, 'Add "loader: sdlkit/codegen-loader"'],
])('stops at %j beside `plugins`', async (more, message) => {
  const app = sandbox({ 'schema.graphql': SCHEMA });
  expect(flat(await fail(app, { generates: { 'a.graphql': ours({}, more) } }))).toContain(message);
});

test("warns where an output's filter lifts that of the root `config`", async () => {
  const app = sandbox({ 'schema.graphql': SCHEMA });
  const printed = (filters) =>
    generate(app, {
      config: PUBLIC,
      generates: Object.fromEntries(
        filters.map((filter, at) => [`${at}.graphql`, ours({ filter })]),
      ),
    });
  const quiet = [PUBLIC.filter, { exclude: ['...', 'Query.apple'] }, { exclude: [] }];
  expect(await printed(quiet)).not.toContain('filter-lifted');
  expect(app.read('1.graphql')).toBe('type Query{zebra:Int}');
  const warned = await printed([{ exclude: ['Query.apple'] }, { prune: true }]);
  expect(warned.match(/lifts its filter.exclude \("@internal"\)/g)).toHaveLength(2);
});

test('warns of every other way in which an output lifts the root filter', async () => {
  const app = sandbox({
    'schema.graphql': SCHEMA,
    'codegen.cjs': `const output = (filter) => ({ plugins: ['sdlkit/codegen'], config: { filter } });
      module.exports = {
        schema: 'schema.graphql',
        config: { filter: { exclude: ['@internal'], prune: true } },
        generates: { 'a.graphql': output(undefined), 'b.graphql': output({ exclude: ['...'] }) },
      };`,
  });
  const printed = await generate(app, undefined, '--config', 'codegen.cjs');
  expect(printed).toContain('lifts its filter.exclude ("@internal") and filter.prune.');
  expect(printed).toContain('lifts its filter.prune.');
});

test('does not pass over an import or a call that codegen skips', async () => {
  const app = sandbox({
    'capital.graphql': `#Import "./marks.graphql"\n${SCHEMA}`,
    'tight.graphql': `#import"./marks.graphql"\n${SCHEMA}`,
    'call.js': `import gql from 'graphql-tag'; gql\`${SCHEMA}\`; gql('extend type Query @internal');`,
  });
  const config = (options) => ({
    schema: undefined,
    generates: Object.fromEntries(
      ['capital.graphql', 'tight.graphql', 'call.js'].map((schema) => [
        `out/${schema}.graphql`,
        ours(options, { schema }),
      ]),
    ),
  });
  for (const printed of [await fail(app, config(PUBLIC)), await generate(app, config({}))]) {
    for (const code of ['invalid-import', 'import-not-found', 'unread-string']) {
      expect(printed).toContain(`[${code}]`);
    }
  }
});

test('leaves an import to a custom loader that has its own way to follow it', async () => {
  const app = sandbox({
    'schema.graphql': `#import "own:scalars"\n${SCHEMA}`,
    'loader.cjs': `module.exports = (file) => ({
      location: require('node:path').resolve(file),
      document: require('graphql').parse(${JSON.stringify(`scalar Own ${SCHEMA}`)}),
    });`,
  });
  const schema = { 'schema.graphql': { loader: './loader.cjs' } };
  const printed = await generate(app, { schema, generates: { 'a.graphql': ours(PUBLIC) } });
  expect(printed).not.toContain('import-not-found');
  expect(app.read('a.graphql')).toBe(`scalar Own ${FILTERED}`);
});

test('does not pass over a mark that codegen drops from a template', async () => {
  const code = (mark: string) => `import gql from 'graphql-tag';
    const hide = '@internal', id = gql\`scalar Id\`, address = \`/\${hide}\`;
    export default gql\`directive @internal on FIELD_DEFINITION \${id}
      type Query { zebra: Id secret: Int ${mark} }\`;`;
  const app = sandbox({
    'plain.ts': code('@internal'),
    'known.ts': code('${hide}'),
    'unknown.ts': code('${hide()}'),
  });
  const config = (schema) => ({ schema, generates: { 'a.graphql': ours(PUBLIC) } });
  expect(flat(await fail(app, config('known.ts')))).toMatch(/known\.ts:\d: codegen has left out/);
  expect(flat(await fail(app, config('unknown.ts')))).toMatch(/unknown\.ts:4:.*is not known/);
  for (const schema of ['plain.ts', { 'known.ts': loader() }]) {
    expect(await generate(app, config(schema))).not.toContain('unresolved-interpolation');
    expect(app.read('a.graphql')).toContain('type Query{zebra:Id}');
  }
});

describe.each(Object.entries(CLIS))('codegen %s', (_, cli) => {
  test('takes the config, folder and project that it was started with', async () => {
    const project = (file: string, sdlkit) => ({
      schema: '../schema.graphql',
      extensions: { sdlkit, codegen: { generates: { [file]: ours() } } },
    });
    const app = sandbox({
      'schema.graphql': SCHEMA,
      'api/custom.yml': {
        projects: {
          default: project('all.graphql', {}),
          web: project('web.graphql', { outputs: { 'web.graphql': PUBLIC } }),
        },
      },
    });
    await cli.generate(app, undefined, '--config', 'api/custom.yml', '-p', 'web');
    expect(app.read('api/web.graphql')).toBe(FILTERED);
  });
});

test("finds an entry of `outputs` under codegen's `cwd`", async () => {
  const app = sandbox({
    'api/schema.graphql': SCHEMA,
    'api/.graphqlrc.json': { extensions: { sdlkit: { outputs: { 'out.graphql': PUBLIC } } } },
  });
  await generate(app, { cwd: app.path('api'), generates: { 'out.graphql': ours() } });
  expect(app.read('api/out.graphql')).toBe(FILTERED);
});

test.each([
  [{ exclude: ['@internal', 'Query.secret'] }],
  [{ include: ['@public'], stripDirectives: ['public', 'internal'] }],
])('the filter %j builds in both the loader and the config', async (filter) => {
  const app = sandbox({
    'schema.graphql': `directive @public on FIELD_DEFINITION\n${SCHEMA.replace(/(zebra|apple): Int/g, '$& @public')}`,
    '.graphqlrc.json': { extensions: { sdlkit: { minify: true, filter } } },
  });
  const output = await generate(app, {
    schema: undefined,
    generates: {
      'both.graphql': ours({}, { schema: { 'schema.graphql': loader({ filter }) } }),
      'config.graphql': ours({}, { schema: { 'schema.graphql': loader() } }),
    },
  });
  expect(app.read('both.graphql')).toBe(app.read('config.graphql'));
  expect(app.read('both.graphql')).toMatch(/type Query\{zebra:Int\S* apple:Int\S*\}$/);
  expect(output).not.toContain('sdlkit:');
});

test('after the loader, a mark that it stripped still counts, and a typo is still an error', async () => {
  const app = sandbox({ 'schema.graphql': SCHEMA });
  const schema = { 'schema.graphql': loader({ filter: { stripDirectives: ['internal'] } }) };
  await generate(app, { schema, generates: { 'out.graphql': ours(PUBLIC) } });
  expect(app.read('out.graphql')).toBe(FILTERED);
  const typo = ours({ filter: { exclude: ['Query.secrt'] } });
  expect(await fail(app, { schema, generates: { 'out.graphql': typo } })).toContain('Query.secret');
});

test('the loader takes its patterns as one schema, less what `!` and `ignore` name', async () => {
  const app = sandbox({
    'a/query.graphql': 'type Query { name: ID, pay: Pay }',
    'a/not.graphql': 'extend type Query { negated: ID }',
    'a/old.graphql': 'extend type Query { ignored: ID }',
    'b/pay.graphql': 'directive @internal on OBJECT type Pay @internal { id: ID }',
  });
  const schema = [
    { 'a/*.graphql': loader(PUBLIC, { ignore: ['**/old.graphql'] }) },
    { 'b/*.graphql': loader(PUBLIC) },
    '!a/not.graphql',
  ];
  await generate(app, { schema, generates: { 'out.graphql': { plugins: ['schema-ast'] } } });
  expect(app.read('out.graphql').trim()).toBe('type Query {\n  name: ID\n}');
});
