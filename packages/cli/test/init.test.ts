import { appendFileSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { readToolConfig } from '@sdlkit/project';
import { inRepository } from '../../project/test/support/repository.ts';
import { sdlkit } from './support/in-process.ts';

const RC = 'graphql.config.yml';
const MARK = 'directive @internal on OBJECT | FIELD_DEFINITION\n';
const QUERY = 'type Query { me: User }\n';
const USER = 'type User { name: String payroll: Int @internal }\n';
const SCHEMA = MARK + QUERY + USER;
const UNMARKED = `${QUERY}type User { name: String payroll: Int }\n`;
const ME = 'query Me { me { name } }';
const gql = (text: string) => `export const document = gql\`${text}\`;`;
const read = (path: string) => readFileSync(path, 'utf8');

const within = (files, use) =>
  inRepository(files, () => {
    if (!('schema.graphql' in files)) rmSync('schema.graphql');
    return use();
  });

/** Runs init, and expects `build` and `check --documents` to pass without a warning. */
const setUp = (files, args = '') =>
  within(files, async () => {
    const init = await sdlkit(`init --yes ${args}`);
    expect(init).toMatchObject({ status: 0, stderr: '' });
    const { extensions, ...sources } = (await readToolConfig(RC)) as Record<string, never>;
    const { sdlkit: settings } = extensions;
    expect(settings.failOnWarnings).toBe(true);
    expect(await sdlkit('build')).toMatchObject({ status: 0 });
    expect(await sdlkit('check --documents')).toMatchObject({
      status: 0,
      stderr: 'No problems.\n',
    });
    const built = read(Object.keys(settings.outputs)[0]);
    return { ...sources, ...settings, built, printed: init.stdout, text: read(RC) };
  });

describe('the schema', () => {
  test.each([
    ['a generated folder', { 'api/generated/schema.graphql': UNMARKED }],
    ['a build', { 'dist/schema.graphql': UNMARKED }],
    [
      'a notice',
      { 'all.graphql': `# This file was automatically generated.\n${SCHEMA}type More { a: ID }` },
    ],
    [
      'an ignored file',
      { '.gitignore': 'all.graphql', 'all.graphql': `${SCHEMA}type More { a: ID }` },
    ],
    ['a copy with no sign of it', { 'client.graphql': `${UNMARKED}type More { a: ID }` }],
    [
      'a fixture',
      { 'test/big.graphql': `${MARK}type Query { a: ID b: ID c: ID d: ID @internal }` },
    ],
    ['another package', { 'other/package.json': '{}', 'other/s.graphql': 'type Query { a: ID }' }],
    [
      'a copy that Relay names',
      { 'relay.config.json': { schema: 'r.graphql' }, 'r.graphql': UNMARKED },
    ],
    [
      'another API in the same package',
      { 'vendored.graphql': 'type Query { user: User a: ID } type User { id: ID name: Int! }' },
    ],
    [
      "a client's own state",
      {
        'web/local.ts': gql('extend type Query { isOn: ID }'),
        'web/q.ts': gql('{ isOn @client }'),
      },
    ],
    ['a server on this machine', { 'codegen.yml': 'schema: http://localhost:4000/graphql' }],
  ])('is the source, and not %s', async (_, files) => {
    const { schema, built } = await setUp({ 'api/schema.graphql': SCHEMA, ...files });
    expect(schema).toBe('api/schema.graphql');
    expect(built).toBe('type Query {\n  me: User\n}\n\ntype User {\n  name: String\n}\n');
  });

  test('can be many files, beside their merged copy and operations', async () => {
    const { schema, built } = await setUp({
      'schema.graphql': `${SCHEMA}type Build { id: ID }`,
      'src/modules/root.graphql': MARK + QUERY,
      'src/modules/user/types.graphql': USER,
      'src/modules/build/types.graphql': 'type Build { id: ID } extend type Query { build: Build }',
      'src/modules/user/me.graphql': ME,
    });
    expect(schema).toEqual(['src/modules/**/*.graphql', '!src/modules/user/me.graphql']);
    expect(built).toContain('type Build');
    expect(built).not.toMatch(/payroll|query Me/);
  });

  test('can be in many packages, beside a service with a schema of its own', async () => {
    const parts = {
      core: `${MARK}type Query { now: Date }`,
      scalars: 'scalar Date',
      users: `extend ${QUERY}${USER}`,
      shops: 'extend type User { shop: ID }',
      search: 'scalar Date type Query { find: ID }',
    };
    const files = Object.entries(parts).flatMap(([name, sdl]) => [
      [`${name}/package.json`, '{}'],
      [`${name}/types.graphql`, sdl],
    ]);
    const { schema } = await setUp(Object.fromEntries(files));
    expect(
      schema
        .map((path) => path.split('/')[0])
        .sort()
        .join(),
    ).toBe('core,scalars,shops,users');
  });

  test("has Relay's extensions, since the operations use them", async () => {
    const { schema, printed } = await setUp({
      'schema.graphql': SCHEMA,
      'relay.config.json': { src: 'src', schema: 'schema.graphql', schemaExtensions: ['src/own'] },
      'src/own/user.graphql': 'extend type User { isOpen: Boolean }',
      'src/me.js': gql('query Me { me { isOpen } }'),
    });
    expect(schema).toEqual(['schema.graphql', 'src/own/user.graphql']);
    expect(printed).toContain('the output has their fields too');
  });

  test("says so if it has the extensions of a client's package", async () => {
    const { printed } = await setUp({
      'schema.graphql': SCHEMA,
      'web/package.json': '{}',
      'web/local.graphql': 'extend type User { isOpen: Boolean }',
      'web/me.js': gql('query Me { me { isOpen } }'),
    });
    expect(printed).toContain('their fields too:\n  web/local.graphql\n');
  });

  test('can be templates in code, which is not run', async () => {
    const { schema, built } = await setUp({ 'src/types.ts': `${gql(SCHEMA)} throw new Error();` });
    expect(schema).toBe('src/types.ts');
    expect(built).not.toContain('payroll');
  });

  test.each([
    ['codegen.yml', 'schema: b/small.graphql'],
    ['codegen.json', { generates: { 'types.ts': { schema: { 'b/small.graphql': {} } } } }],
    [
      'b/codegen.ts',
      `import 'missing'; const config: C = { schema: ['./small.graphql'] }; export default config;`,
    ],
    [
      'codegen.cjs',
      `const name = 'small'; module.exports = { schema: path.join(__dirname, 'b', \`\${name}.graphql\`) };`,
    ],
    ['codegen.mjs', `export default { ...{ schema: process.env.SCHEMA ?? 'b/small.graphql' } };`],
    ['relay.config.js', `module.exports = { src: './src', schema: './b/small.graphql' };`],
    ['relay.config.json', { root: 'b', projects: { web: { schema: 'small.graphql' } } }],
    ['package.json', { relay: { schema: 'b/small.graphql' } }],
    ['gqlgen.yml', 'schema: [b/small.graphql, missing/*.graphql]'],
  ])('is the one that %s names', async (name, config) => {
    const files = {
      'a.graphql': SCHEMA,
      'b/small.graphql': 'type Query { a: ID }',
      [name]: config,
    };
    expect(await setUp(files)).toMatchObject({ schema: 'b/small.graphql' });
  });

  test("leaves out codegen's outputs, and keeps its own out of codegen's glob", async () => {
    const { schema, documents, outputs } = await setUp({
      'codegen.yml': JSON.stringify({
        schema: '*.graphql',
        documents: 'src/**/*.ts',
        generates: { 'merged.graphql': {}, 'src/hooks.ts': {}, 'src/later.ts': {} },
      }),
      'schema.graphql': SCHEMA,
      'merged.graphql': UNMARKED,
      'src/me.ts': gql(ME),
      'src/hooks.ts': gql(ME),
    });
    expect(schema).toEqual(['*.graphql', '!merged.graphql']);
    expect(documents).toEqual(['src/**/*.ts', '!src/hooks.ts', '!src/later.ts']);
    expect(Object.keys(outputs)).toEqual(['sdlkit/public.graphql']);
  });

  test('can be a URL, whose secret is not copied', async () => {
    vi.stubEnv('TOKEN', 'secret');
    const config = `export default { schema: { 'https://api.example/graphql': { headers: { Authorization: \`Bearer \${process.env.TOKEN}\` } } } };`;
    await within({ 'codegen.ts': config }, async () => {
      expect((await sdlkit('init --yes')).stdout).toContain('Introspection has no marks');
      expect(await readToolConfig(RC)).toMatchObject({
        schema: [
          { 'https://api.example/graphql': { headers: { Authorization: 'Bearer ${TOKEN}' } } },
        ],
      });
    });
    vi.unstubAllEnvs();
  });

  test('is missing, and the error says where init looked', async () => {
    const files = { 'schema.gql': `# DO NOT EDIT\n${UNMARKED}`, 'src/me.graphql': ME };
    await within(files, async () => {
      const { status, stderr } = await sdlkit('init --yes');
      expect(status).toBe(1);
      expect(stderr).toMatch(/codegen, Relay.*\.graphql.*schema\.gql was passed over/s);
      expect((await sdlkit('init nothing.graphql --yes')).stderr).toContain('[no-match]');
      expect((await sdlkit('init src/me.graphql --yes')).stderr).toContain('[no-schema]');
      expect(existsSync(RC)).toBe(false);
    });
    expect(await setUp(files, 'schema.gql')).toMatchObject({ schema: 'schema.gql' });
  });
});

describe('the operations', () => {
  test('are those for this schema, without tests and generated copies', async () => {
    const { documents } = await setUp({
      'schema.graphql': SCHEMA,
      'src/pages/Me.tsx': gql(ME),
      'src/pages/Me.test.tsx': gql('query Me { wrong }'),
      'src/__generated__/me.ts': gql(ME),
      'bot/package.json': '{}',
      'bot/src/stars.ts': gql('query Stars { repository { stars } }'),
    });
    expect(documents).toEqual(['src/**/*.{ts,tsx}', '!**/__generated__/**', '!**/*.test.*']);
  });

  test('of a whole folder are left out with one pattern', async () => {
    const files = {
      'api/tests/a/one.graphql': '{ wrong }',
      'api/tests/b/two.graphql': '{ wrong }',
    };
    const { documents } = await setUp({ 'api/schema.graphql': SCHEMA, ...files });
    expect(documents).toEqual(['**/*.graphql', '!api/tests/**']);
  });

  test.each([[{ 'src/me.graphql': ME }], [{}]])(
    'get an audience if they use hidden fields',
    async (files) => {
      const { audiences, printed } = await setUp({
        'schema.graphql': SCHEMA,
        'src/admin/pay.graphql': 'fragment Pay on User { payroll }',
        'src/admin/page.graphql': 'query Page { me { ...Pay } }',
        ...files,
      });
      expect(Object.keys(audiences)).toEqual(['public', 'internal']);
      expect(printed).toMatch(
        /that is a leak:\n {2}src\/admin\/page.graphql\n {2}src\/admin\/pay.graphql\n/,
      );
    },
  );
});

describe('the marks', () => {
  const LINK = `extend schema @link(url: "https://specs.apollo.dev/federation/v2.3", import: ["@tag", "@inaccessible"])\n`;
  test.each([
    ['@private', 'directive @private on FIELD_DEFINITION\n', { exclude: ['@private'] }],
    ['@internal', '', { exclude: ['@internal'] }],
    ['@inaccessible', LINK, { preset: 'federation' }],
    ['@tag(name: "internal")', LINK, { preset: 'federation', exclude: ['@tag(name: "internal")'] }],
    [
      '@visibility(level: PRIVATE)',
      'directive @visibility(level: L) on FIELD_DEFINITION enum L { PRIVATE }\n',
      { exclude: ['@visibility(level: PRIVATE)'] },
    ],
  ])('%s hides', async (mark, header, filter) => {
    const schema = header + QUERY + USER.replace('@internal', mark);
    const { audiences, built } = await setUp({ 'schema.graphql': schema });
    expect(audiences.public.filter).toEqual(filter);
    expect(built).not.toContain('payroll');
  });

  test('@public is an allow-list', async () => {
    const schema = 'directive @public on FIELD_DEFINITION type Query { a: ID @public payroll: ID }';
    expect((await setUp({ 'schema.graphql': schema })).built).not.toContain('payroll');
  });

  test('the wrappers of a hidden type go with it', async () => {
    const schema = `${MARK}type Query { a: ID pays: PayConnection } type Pay @internal { id: ID }
      type PayConnection { nodes: [Pay] totalCount: Int }`;
    expect((await setUp({ 'schema.graphql': schema })).built).not.toContain('Pay');
  });

  test('with none, the first one hides as soon as it is written as shown', async () => {
    await within({ 'schema.graphql': UNMARKED }, async () => {
      const { stdout } = await sdlkit('init --yes');
      expect(await sdlkit('build')).toMatchObject({ status: 0 });
      writeFileSync(
        'schema.graphql',
        `${/directive @internal.*/.exec(stdout)[0]}\n${QUERY}${USER}`,
      );
      expect(await sdlkit('build')).toMatchObject({ status: 0 });
      expect(read('public.graphql')).not.toContain('payroll');
    });
  });

  test('a schema with warnings of its own still builds, and one with errors is reported', async () => {
    await within({ 'schema.graphql': 'type Query { at: AWSDate }' }, async () => {
      expect((await sdlkit('init --yes')).stderr).toContain('Unknown type "AWSDate"');
      expect(read(RC)).toContain('failOnWarnings: false # Turn this on');
      expect(await sdlkit('build')).toMatchObject({ status: 0 });
    });
    await within({ 'schema.graphql': 'type Query {\n  a: }' }, async () => {
      expect((await sdlkit('init --yes')).stderr).toContain('schema.graphql:2:6');
    });
  });
});

describe('what exists is not changed', () => {
  test('a file with the name of the output', async () => {
    const { outputs } = await setUp({ 'schema.graphql': SCHEMA, 'public.graphql': ME });
    expect(Object.keys(outputs)).toEqual(['public-schema.graphql']);
  });

  const append = (name, addition) => appendFileSync(name, addition);
  const merge = (name, addition) =>
    writeFileSync(name, JSON.stringify({ ...JSON.parse(read(name)), ...JSON.parse(addition) }));
  test.each([
    [RC, '# Mine.\nschema: schema.graphql\n', append],
    ['.graphqlrc.yml', '# Nothing yet.\n', append],
    ['.graphqlrc.toml', '[projects.api]\nschema = "schema.graphql"\n', append],
    ['.graphqlrc', '{ "schema": "schema.graphql" }', merge],
  ])('%s gets advice that works', async (name, text, add) => {
    await within({ 'schema.graphql': SCHEMA, [name]: text }, async () => {
      const { status, stdout } = await sdlkit('init --yes');
      expect([status, read(name), existsSync(RC)]).toEqual([0, text, name === RC]);
      add(name, /Merge this into it:\n\n(.*)\nNext steps/s.exec(stdout)[1]);
      expect(await sdlkit('build')).toMatchObject({ status: 0 });
      expect(read('public.graphql')).not.toContain('payroll');
      expect((await sdlkit('init --yes')).stdout).toContain('nothing to add');
    });
  });

  test('a config that does not load, one in package.json, and one above', async () => {
    for (const files of [{ 'graphql.config.js': 'throw 1' }, { 'package.json': { graphql: {} } }]) {
      await within({ 'schema.graphql': SCHEMA, ...files }, async () => {
        expect((await sdlkit('init --yes')).stdout).toContain('"audiences"');
        expect(existsSync(RC)).toBe(false);
      });
    }
    await within({ 'api/schema.graphql': SCHEMA, [RC]: 'schema: api/*.graphql' }, async () => {
      process.chdir('api');
      expect((await sdlkit('init --yes')).stdout).toContain(`${RC} exists`);
      expect(existsSync(RC)).toBe(false);
    });
  });
});

test('the next steps are for the tools that are there', async () => {
  const { printed, text } = await setUp({
    'schema.graphql': SCHEMA,
    'package.json': { devDependencies: { vite: '8' } },
    'pnpm-lock.yaml': '',
    'web/codegen.ts': `export default { schema: '../schema.graphql' };`,
  });
  expect(text).toMatch(
    /^# yaml-language-server: \$schema=\S*node_modules\/sdlkit\/config.schema.json\n/,
  );
  expect(printed).toContain("import sdlkit from 'sdlkit/vite'");
  expect(printed).toContain("filteredSchema('../schema.graphql', { audience: 'public' })");
  expect(printed).toMatch(/sdlkit audit dist.*pnpm install.*sdlkit diff --base/s);
  expect(printed).not.toMatch(/webpack|applyOptions|Nothing is hidden/);
});
