import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { buildClientSchema, buildSchema, print, validateSchema } from 'graphql';
import { build, format } from 'sdlkit';
import { describe, expect, test } from 'vitest';
import { BUNDLERS } from './support/bundlers.ts';
import { STACK_TRACE } from './support/process.ts';
import { GITHUB, GITHUB_JOB, sandbox } from './support/sandbox.ts';

const SCHEMA = `directive @internal on OBJECT | FIELD_DEFINITION
# About TopSecret.
type Query { me: User, vault: TopSecret }
type User { name: String, hiddenSalary: Int @internal }
type TopSecret @internal { launchCode: String }
`;
const PUBLIC = 'type Query{me:User}type User{name:String}';
const OPTIONS = { minify: true, filter: { exclude: ['@internal'] } };
const HIDDEN = /TopSecret|launchCode|hiddenSalary|vault|@internal/;
const MAIN = `export { default as sdl } from './schema.graphql';`;

describe.each(Object.entries(BUNDLERS))('%s', (_, bundle) => {
  test('gives a schema as formatted SDL, with no options', async () => {
    const { exports, warnings } = await bundle(
      sandbox({ 'main.js': MAIN, 'schema.graphql': SCHEMA }),
    );
    expect(exports.sdl).toBe(format(SCHEMA));
    expect(warnings).toEqual([]);
  });

  test("gives core's bytes for GitHub's schema, and ships no removed type", async () => {
    const source = readFileSync(GITHUB, 'utf8');
    const { code, removed } = build(source, GITHUB_JOB);
    const { exports, shipped } = await bundle(
      sandbox({ 'main.js': MAIN, 'schema.graphql': source }),
      GITHUB_JOB,
    );
    expect(exports.sdl).toBe(code);

    const schema = buildSchema(exports.sdl);
    expect(validateSchema(schema)).toEqual([]);
    expect(schema.getQueryType()?.getFields().node).toBeDefined();
    const words = new Set(shipped.match(/\w+/g));
    const types = removed.map(({ coordinate }) => coordinate).filter((name) => /^\w+$/.test(name));
    expect(types.length).toBeGreaterThan(500);
    expect(types.filter((name) => words.has(name))).toEqual([]);
  });

  test("bundles all of GitHub's schema, less descriptions, in 505 KB (66 KB gzipped)", async () => {
    const app = sandbox({ 'main.js': MAIN, 'schema.graphql': readFileSync(GITHUB) });
    const { code } = await bundle(app, { minify: true, descriptions: false });
    expect(Buffer.byteLength(code)).toBeLessThanOrEqual(505_000);
    expect(gzipSync(code, { level: 9 }).length).toBeLessThanOrEqual(66_000);
  });

  test('leaves no removed name in any form, or in a source map', async () => {
    const app = sandbox({
      'schema.graphql': SCHEMA,
      'main.js': ['sdl', 'document', 'introspection']
        .map((form) => `export { default as ${form} } from './schema.graphql?${form}';`)
        .join('\n'),
    });
    const { exports, shipped } = await bundle(app, OPTIONS);
    expect(exports.sdl).toBe(PUBLIC);
    expect(build(print(exports.document), { minify: true }).code).toBe(PUBLIC);
    expect(
      Object.keys(buildClientSchema(exports.introspection).getQueryType()?.getFields() ?? {}),
    ).toEqual(['me']);
    expect(shipped).toContain('"mappings"');
    expect(shipped).not.toMatch(HIDDEN);
  });

  test('takes the form from `output`, unless the import names one', async () => {
    const app = sandbox({
      'schema.graphql': SCHEMA,
      'main.js': `export { default as plain } from './schema.graphql'; export { default as sdl } from './schema.graphql?sdl';`,
    });
    const { exports } = await bundle(app, { ...OPTIONS, output: 'document' });
    expect(exports.plain.kind).toBe('Document');
    expect(exports.sdl).toBe(PUBLIC);
  });

  test.each([
    ['a syntax error', 'type Query {\n  me User\n}', {}, /schema\.graphql:2:6: .*":"/],
    [
      'a mistyped selector',
      SCHEMA,
      { filter: { exclude: ['User.hidenSalary'] } },
      /schema\.graphql:4:\d+: .*Did you mean "User\.hiddenSalary"/,
    ],
    [
      'a mistyped option',
      SCHEMA,
      { minfy: true },
      /Unknown option "minfy"\. Did you mean "minify"/,
    ],
    [
      'Latin-1',
      Buffer.from('\n"caf\xe9" scalar A', 'latin1'),
      {},
      /schema\.graphql:2:5: .*not valid UTF-8/,
    ],
    [
      'a missing import',
      '\n#import "./nope.graphql"',
      {},
      /schema\.graphql:2:1: Cannot find "\.\/nope\.graphql"/,
    ],
    [
      'a glob with no match',
      SCHEMA,
      { schema: 'types/*.graphql' },
      /No file matches "types\/\*\.graphql"/,
    ],
  ])('fails on %s with its place and cause', async (_, schema, options, message) => {
    const error = await bundle(
      sandbox({ 'main.js': MAIN, 'schema.graphql': schema }),
      options,
    ).catch((thrown) => thrown);
    expect(error.message).toMatch(message);
    expect(error.message).not.toMatch(STACK_TRACE);
  });

  test('passes warnings on', async () => {
    const { warnings } = await bundle(
      sandbox({ 'main.js': MAIN, 'schema.graphql': 'type Query { at: AWSDate }' }),
    );
    expect(warnings).toEqual([expect.stringMatching(/schema\.graphql:1:18: .*AWSDate/)]);
  });

  const PARTS = {
    'types/query.graphql': 'directive @internal on OBJECT\ntype Query { me: User }',
    'types/user.graphql': 'type User { name: String, vault: TopSecret }\ntype Orphan { id: ID }',
    'types/secret.graphql': 'type TopSecret @internal { launchCode: Code }\nscalar Code',
    'main.js': ['query', 'user', 'secret']
      .map((name) => `export { default as ${name} } from './types/${name}.graphql';`)
      .join('\n'),
  };

  test('filters each file in the light of `schema`, which it reads once', async () => {
    const seen: string[] = [];
    const spy = ({ coordinate }) => !seen.push(coordinate);
    const options = {
      minify: true,
      schema: 'types/*.graphql',
      filter: { exclude: ['@internal', spy] },
    };
    const { exports, shipped } = await bundle(sandbox(PARTS), options);
    expect({ ...exports }).toEqual({
      query: 'type Query{me:User}',
      user: 'type User{name:String}type Orphan{id:ID}',
      secret: '',
    });
    expect(shipped).not.toMatch(HIDDEN);
    expect(seen.filter((coordinate) => coordinate === 'User.name')).toHaveLength(1);
  });

  test('never prunes a partial file for lack of a root', async () => {
    const app = sandbox({
      'main.js': MAIN,
      'schema.graphql': 'type User { name: String, pin: Int } type Team { lead: User }',
    });
    const { exports } = await bundle(app, {
      minify: true,
      filter: { exclude: ['User.pin'], prune: true },
    });
    expect(exports.sdl).toBe('type User{name:String}type Team{lead:User}');
  });

  test('reads graphql-config, and lets inline options win', async () => {
    const app = sandbox({
      ...PARTS,
      '.graphqlrc.yml': `schema: types/*.graphql\nextensions:\n  sdlkit: { minify: false, filter: { exclude: ['@internal'] } }`,
    });
    expect((await bundle(app, { minify: true, filter: { prune: true } })).exports.user).toBe(
      'type User{name:String}',
    );
    expect((await bundle(app, { configFile: false })).exports.user).toContain('vault');
  });

  test('cuts the schema to `operations`', async () => {
    const app = sandbox({
      'main.js': MAIN,
      'schema.graphql': SCHEMA,
      'src/me.graphql': '{ me { name } }',
    });
    const { exports } = await bundle(app, {
      minify: true,
      filter: { operations: ['src/*.graphql'] },
    });
    expect(exports.sdl).toBe(PUBLIC);
  });
});

describe('Vite alone', () => {
  test('keeps ?raw and ?url working, and warns that they bypass a filter', async () => {
    const app = sandbox({
      'schema.graphql': SCHEMA,
      'main.js': `export { default as raw } from './schema.graphql?raw'; export { default as url } from './schema.graphql?url';`,
    });
    const { exports, warnings } = await BUNDLERS.vite(app, OPTIONS);
    expect(exports.raw).toBe(SCHEMA);
    expect(exports.url).toMatch(/^data:|\.graphql$/);
    expect(warnings).toEqual([
      expect.stringContaining('bypasses the filter'),
      expect.stringContaining('bypasses the filter'),
    ]);
    expect((await BUNDLERS.vite(app)).warnings).toEqual([]);
  });

  test('leaves files outside `include` and inside `exclude` to others', async () => {
    const app = sandbox({ 'main.js': MAIN, 'schema.graphql': 'export default "not ours"' });
    expect((await BUNDLERS.vite(app, { exclude: 'schema.*' })).exports.sdl).toBe('not ours');
    expect((await BUNDLERS.vite(app, { include: /other/ })).exports.sdl).toBe('not ours');
  });

  test('refuses a selector given as a file pattern', async () => {
    await expect(BUNDLERS.vite(sandbox(), { exclude: ['@internal'] })).rejects.toThrow(
      'selectors go in "filter"',
    );
  });
});
