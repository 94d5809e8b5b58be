import { existsSync } from 'node:fs';
import { buildSchema, graphql } from 'graphql';
import { describe, expect, test } from 'vitest';
import { HIDE, inRepository, project, SCHEMA } from '../../project/test/support/repository.ts';
import { serve } from '../../../e2e/support/server.ts';
import { sdlkit } from './support/in-process.ts';

const RC = 'graphql.config.yml';
const AUDIENCES = { audiences: { public: HIDE, staff: {} } };
const ROOT = 'type Query { me: User } type User { id: ID }';

describe('a file that this build could not have written is kept', () => {
  test.each([
    ['src/a.ts', 'export const resolvers = { Query: {} };', '', 'holds other code'],
    ['src/a.ts', 'const schema = "a"; export default schema; start();', '', 'holds other code'],
    ['src/a.js', 'export default `type Query { a: ID }`;', '', 'holds other code'],
    ['src/a.cjs', 'module.exports = { port: 1 };', '', 'holds other code'],
    ['src/a.js', 'export default "https://example.com";\n', '', 'holds other code'],
    ['src/a.js', 'export default JSON.parse(\'{"port":1}\')', '', 'holds other code'],
    ['app.json', '{ "files": ["dist"] }', '', 'holds no valid schema'],
    ['NOTES.md', '# To do', '', 'holds no valid schema'],
    ['s/b.graphql', `${ROOT} type AdminLog { a: ID }`, '--exclude Admin*', 'has "AdminLog"'],
    ['src/a.vue', '<template></template>', '', 'holds other code'],
    ['app.json', '{ "name": "shop" }', '', 'holds no valid schema'],
    ['README.md', 'Run it with npm start.', '', 'holds no valid schema'],
    ['s/b.graphql', 'type User { id: ID, age: Int }', '', 'has no query root'],
    ['s/b.graphql', 'extend type Query { me: User } type User { id: ID }', '', 'has no query root'],
    ['s/b.graphql', 'type Query { me: User, you: User }', '', 'takes "User" from another source'],
    ['s/b.graphql', `# Mine.\n${ROOT}`, '--minify', 'has comments'],
    ['s/b.graphql', `# Mine.\n${ROOT}`, '--prune', 'has comments'],
    ['s/b.graphql', `${ROOT} type A @own { a: ID }`, '', 'has the mark @own'],
    [
      's/b.graphql',
      `${ROOT} type A { a: ID @deprecated }`,
      '--exclude @deprecated',
      'has the mark @deprecated',
    ],
    [
      's/b.graphql',
      `${ROOT} type A @internal { a: ID }`,
      '--exclude @internal',
      'has the mark @internal',
    ],
    [
      's/b.graphql',
      `${ROOT} type A @internal { a: ID }`,
      '--strip-directive internal',
      'has the mark @internal',
    ],
  ])('%s with %j, and the flags %j', (name, text, flags, reason) => {
    const files = { 's/a.graphql': `directive @internal on OBJECT ${ROOT}`, [name]: text };
    return inRepository(files, async (app) => {
      const { status, stderr } = await sdlkit(`build s -o ${name} ${flags}`);
      expect([status, app.read(name)]).toEqual([1, text]);
      expect(stderr).toContain(`${name}: error: This file ${reason}`);
    });
  });

  test.each([
    ['staff', 'public'],
    ['public', 'staff'],
  ])('the only source, beside an output for %s', (first, second) =>
    inRepository({ [RC]: project('*.graphql', AUDIENCES) }, async (app) => {
      await sdlkit(`build --audience ${first} -o out.graphql`);
      const { stderr } = await sdlkit(`build --audience ${second} -o schema.graphql`);
      expect(stderr).toMatch(/has the mark @internal.*\[output-is-input\]/);
      expect(app.read('schema.graphql')).toBe(SCHEMA);
    }),
  );

  test('the only source, beside the output of an allow-list that keeps its marks', () => {
    const source = 'directive @public on FIELD_DEFINITION type Query { a: ID @public, b: ID }';
    return inRepository({ 's/a.graphql': source }, async (app) => {
      await sdlkit('build s --include @public -o s/out.graphql');
      const { stderr } = await sdlkit('build s --include @public -o s/a.graphql');
      expect([stderr, app.read('s/a.graphql')]).toEqual([
        expect.stringContaining('@public'),
        source,
      ]);
    });
  });

  test('a file of the schema with marks, from introspection; but a pull can be repeated', async () => {
    let served = buildSchema(SCHEMA);
    const url = await serve(({ query }) => graphql({ schema: served, source: query }));
    await inRepository({ [RC]: project('*.graphql') }, async (app) => {
      expect((await sdlkit(`build ${url} -o schema.graphql`)).stderr).toContain('has the mark');
      expect(app.read('schema.graphql')).toBe(SCHEMA);

      app.write({ 'schema.graphql': '# Pulled by a script.' });
      await sdlkit(`build ${url} -o schema.graphql`);
      served = buildSchema('type Query { other: ID @deprecated }');
      const { status, stderr } = await sdlkit(`build ${url} -o schema.graphql`);
      expect([status, stderr]).toEqual([0, expect.not.stringContaining('warning')]);
      expect(app.read('schema.graphql')).toContain('other');
    });
  });
});

describe('a file is replaced', () => {
  test('if the sources have dropped a directive since it was written among them', () => {
    const source = 'directive @old on OBJECT type Query @old { a: ID }';
    return inRepository({ 's/a.graphql': source }, async (app) => {
      await sdlkit('build s -o s/out.graphql');
      app.write({ 's/a.graphql': 'type Query { a: ID }' });
      expect((await sdlkit('build s -o s/out.graphql --minify')).status).toBe(0);
      expect(app.read('s/out.graphql')).toBe('type Query{a:ID}');
    });
  });

  test.each([
    ['a.ts', "// Generated.\nconst schema: string =\n  'type Old{a:ID}'\nexport default schema\n"],
    ['a.js', '/* eslint-disable */\nexport default /* @__PURE__ */ JSON.parse(\n  "{}",\n);\n'],
    ['a.cjs', 'module.exports = "type Old{a:ID}";\n'],
    ['a.json', '{ "Pet": ["Cat"] }'],
    ['a.txt', 'type Old { a: ID }'],
    ['a.graphql', '<<<<<<< HEAD\ntype Old { a: ID }'],
  ])('if it is an earlier output: %s', (name, text) =>
    inRepository({ [name]: text }, async (app) => {
      expect((await sdlkit(`build schema.graphql -o ${name}`)).status).toBe(0);
      expect(app.read(name)).toContain('payroll');
    }),
  );

  test('if `outputs` lists it', () => {
    const config = project('schema.graphql', { outputs: { 'a.ts': HIDE } });
    return inRepository({ [RC]: config, 'a.ts': 'export const mine = 1;' }, async (app) => {
      expect((await sdlkit('build')).status).toBe(0);
      expect(app.read('a.ts')).toContain('export default schema');
    });
  });

  test.each(['--exclude @internal', '--include @public', '--exclude Query.a', ''])(
    'if the same build, %j, wrote it inside the sources',
    (flags) => {
      const source = (name: string) => `# A note.
        directive @internal on FIELD_DEFINITION directive @public on FIELD_DEFINITION
        type Query { a: ID @internal, b: ID @public, ${name}: ID @public }`;
      return inRepository({ 's/a.graphql': source('old') }, async (app) => {
        await sdlkit(`build s -o s/out.graphql ${flags}`);
        app.write({ 's/a.graphql': source('fresh') });
        expect((await sdlkit(`build s -o s/out.graphql ${flags}`)).status).toBe(0);
        expect(app.read('s/out.graphql').match(/old|fresh/g)).toEqual(['fresh']);
      });
    },
  );
});

test.each(['out.d.ts', 'out.d.mts', 'out.d.graphql.ts'])('%s is refused', (name) =>
  inRepository({}, async () => {
    const { stderr } = await sdlkit(`build schema.graphql -o ${name}`);
    expect(stderr).toMatch(/A declaration file holds only types.*\[unsupported-file\]/);
    expect(existsSync(name)).toBe(false);
  }),
);

describe('warnings', () => {
  const GLOB = { [RC]: project(['**/*.graphql', '!dist'], { outputs: { 'listed.graphql': {} } }) };

  test.each([
    ['new/out.graphql', true],
    ['listed.graphql', false],
    ['dist/out.graphql', false],
    ['out.json', false],
  ])('-o %s, in reach of the schema: %s', (name, warns) =>
    inRepository(GLOB, async () => {
      const { status, stderr } = await sdlkit(`build -o ${name} --strict`);
      expect([status, stderr.includes('[output-among-sources]')]).toEqual([0, warns]);
    }),
  );

  test.each([
    'build -o out.graphql',
    'build schema.graphql --exclude Admin* -o out.graphql',
    'why Query.name --exclude Admin*',
  ])('"%s" stops under --fail-on-warnings, and writes nothing', (line) =>
    inRepository(GLOB, async () => {
      const { status, stdout } = await sdlkit(`${line} --fail-on-warnings`);
      expect([status, stdout, existsSync('out.graphql')]).toEqual([1, '', false]);
    }),
  );

  test('one that is in two files is shown for each, and once for all outputs', () => {
    const code = (name: string) => `export const t = gql\`type ${name} { id: ID \${more()} }\`;`;
    const config = project('*.js', { outputs: { 'a.graphql': {}, 'b.graphql': {} } });
    return inRepository({ [RC]: config, 'a.js': code('A'), 'b.js': code('B') }, async () => {
      const { stderr } = await sdlkit('build');
      expect(stderr.match(/^\w\.js(?=:.*warning)/gm)).toEqual(['a.js', 'b.js']);
    });
  });

  test.each([
    ['*', true],
    ['* --strip-directive !deprecated', false],
    ['deprecated', false],
  ])('the summary of --strip-directive %s tells of @deprecated: %s', (flags, tells) =>
    inRepository({ 'a.graphql': 'type Query { a: ID @deprecated }' }, async () => {
      const { status, stderr } = await sdlkit(`build a.graphql --strip-directive ${flags}`);
      expect([status, stderr.includes('strips @deprecated too')]).toEqual([0, tells]);
    }),
  );
});
