import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { loadAudiences, loadOptions } from '../src/config/load-options.ts';
import { checkSharedKeys, Dependencies, looksLikeSelector, SettingsFinder } from '../src/index.ts';
import { HIDE, inRepository, project } from './support/repository.ts';

const find = (dependencies = new Dependencies()) =>
  new SettingsFinder({ root: process.cwd(), options: {} }).find({ dependencies });
const load = (files) => inRepository(files, () => find());
const CONFIG = project('a.graphql', { minify: true });
const TEXT = JSON.stringify(CONFIG);
const RC = '.graphqlrc.yml';

describe('reading', () => {
  test.each([
    ['.graphqlrc', 'schema: a.graphql\nextensions:\n  sdlkit:\n    minify: true'],
    [RC, `\uFEFFschema: a.graphql\r\nextensions:\r\n  sdlkit:\r\n    minify: true`],
    ['.graphqlrc.yaml', Buffer.from(`\uFEFF${TEXT}`, 'utf16le')],
    ['graphql.config.json', `\uFEFF${TEXT}`],
    ['graphql.config.cjs', `module.exports = ${TEXT};`],
    ['graphql.config.mjs', `export default ${TEXT};`],
    ['graphql.config.mjs', `export default await Promise.resolve(${TEXT});`],
    ['graphql.config.mjs', `export const { schema, extensions } = ${TEXT};`],
    ['graphql.config.ts', `export const other = 1; export default ${TEXT} satisfies object;`],
    ['graphql.config.toml', 'schema = "a.graphql"\n[extensions.sdlkit]\nminify = true'],
    ['package.json', { graphql: CONFIG }],
    ['package.json', { graphql: { include: 'src/**', ...CONFIG } }],
    ['.graphqlconfig', { schemaPath: 'a.graphql', extensions: CONFIG.extensions }],
  ])('reads %s', async (name, content) => {
    expect(await load({ [name]: content })).toMatchObject({
      options: { minify: true },
      schema: [{ pattern: 'a.graphql' }],
    });
  });

  test.each([
    ['graphql.config.yml', ''],
    ['graphql.config.yml', '# Nothing yet.\n'],
    ['graphql.config.json', '{}'],
    ['graphql.config.js', 'export default {};'],
    ['graphql.config.yml', 'schema: a.graphql'],
  ])('%s with %j does not hide the settings beside it', async (name, content) => {
    expect((await load({ [name]: content, [RC]: CONFIG })).options).toEqual({ minify: true });
  });

  test.each([
    [RC, 'schema: [a\nb: 1', /\.graphqlrc\.yml:2:\d+: Cannot read the config.*--no-config/],
    [RC, 'a.graphql', /is a string, not an object/],
    [RC, '- schema: a.graphql', /is a list/],
    ['.graphqlrc.json', '{\n  "schema": "a",\n}', /json:2:16: .*no comma before "}"/],
    ['.graphqlrc.json', '{\n  // Ours.\n}', /json:2:3: .*no comments/],
    ['.graphqlrc.json', '{ "a": [1, {}]\n  "b": 2 }', /json:2:3: .*expected "," or "}"/],
    ['.graphqlrc.json', `{ "a": 'b' }`, /json:1:8: .*double quotes/],
    ['.graphqlrc.json', '{ "a": {', /json:1:9: .*expected a key/],
    ['.graphqlrc.json', `${TEXT.slice(0, -1)},\n"extensions": {} }`, /json:2:1: .*twice/],
    ['package.json', `{ "graphql": ${TEXT},\n}`, /package\.json:1:\d+: .*no comma/],
    ['package.json', { sdlkit: HIDE }, /does not read this file/],
    ['package.json', project('a.graphql', HIDE), /does not read this file/],
    ['sdlkit.config.js', `export default { filter: {} };`, /does not read this file/],
    ['sdlkit.yml', HIDE, /does not read this file/],
    ['graphql-config.yml', project('a.graphql', HIDE), /does not read this file/],
    ['graphql.config.jsonc', project('a.graphql', HIDE), /does not read this file/],
    ['.config/graphqlrc.yml', project('a.graphql', HIDE), /does not read this file/],
    [RC, { link: 'moved.yml' }, /there is no such file/],
    [RC, 'a:\n  exclude: [@internal]', /yml:2:13: .*put @internal in quotes/],
    [RC, 'exclude:\n  - "@a"\n  - *.password', /put \*\.password in quotes/],
    [RC, 'exclude:\n  - !User.name\n', /put !User\.name in quotes/],
    [
      'graphql.config.cjs',
      'module.exports = { extensions: { sdlkit: { filter: { exclude: [process.env.NO_MARK] } } } };',
      /reads NO_MARK, which is not set/,
    ],
    ['.graphqlrc.toml', 'schema = [', /toml:1:\d+: Cannot read the config/],
    ['graphql.config.js', 'process.exit(1)', /config\.js.*calls process\.exit\(1\).*--no-config/],
    ['graphql.config.ts', 'import { exit } from "node:process"; exit();', /calls process\.exit/],
    ['graphql.config.cjs', 'try { process.exit(0); } catch {}', /calls process\.exit/],
    ['graphql.config.mjs', 'await 1; process.exit(2);', /calls process\.exit\(2\)/],
    [
      'graphql.config.cjs',
      'module.exports = { extensions: { sdlkit: Promise.resolve({}) } };',
      /await/,
    ],
    ['graphql.config.js', 'throw new Error("No token")', /No token\. sdlkit was reading/],
    ['graphql.config.mjs', `export const config = ${TEXT};`, /exports only "config"/],
    ['graphql.config.ts', `const config = ${TEXT};`, /exports nothing/],
    ['graphql.config.ts', `export default () => (${TEXT});`, /is a function/],
    ['graphql.config.cjs', `module.exports = async () => (${TEXT});`, /is a function/],
    ['graphql.config.ts', `export default Promise.resolve(${TEXT});`, /is a promise/],
    ['graphql.config.cjs', `module.exports = Promise.resolve(${TEXT});`, /is a promise/],
    ['graphql.config.ts', `export default [${TEXT}];`, /is a list/],
    ['graphql.config.ts', `export default undefined;`, /no object|not an object/],
    ['graphql.config.cjs', `module.exports = null;`, /no object|not an object/],
    ['graphql.config.cjs', `module.export = ${TEXT};`, /exports nothing/],
    ['graphql.config.cjs', `module.exports = { config: ${TEXT} };`, /does not read "config"/],
  ])('refuses %s with %j', async (name, content, message) => {
    await expect(load({ [name]: content })).rejects.toThrow(message);
  });

  test("gives a pointer its options, and a project's exclude", async () => {
    const url = { headers: { a: 1 }, method: 'GET', handleAsSDL: true };
    const schema = [
      'type Query { a: ID }',
      { 'http://localhost/': url, 'a/*.gql': { ignore: 'a/x.gql', loader: './l.js' } },
      'b/*.gql',
    ];
    const settings = await load({ [RC]: { schema, documents: '**/*.gql', exclude: ['b/**'] } });
    expect(settings.schema).toMatchObject([
      { pattern: RC, text: 'type Query { a: ID }' },
      { ...url, headers: { a: '1' } },
      { ignore: ['a/x.gql', 'b/**'], loader: './l.js' },
      { pattern: 'b/*.gql', ignore: [] },
    ]);
    expect(settings.documents).toMatchObject([{ ignore: ['b/**'] }]);
  });
});

describe('near misses', () => {
  const { extensions } = project('', HIDE);
  test.each([
    [{ extensions: { sdkit: HIDE } }, '"extensions.sdlkit"'],
    [{ extensions: { 'SDL-Kit': HIDE } }, '"extensions.sdlkit"'],
    [{ extensions: { 'sdlkit/vite': HIDE } }, '"extensions.sdlkit"'],
    [{ 'extensions.sdlkit': HIDE }, '"extensions.sdlkit"'],
    [{ extensions: { codegen: { sdlkit: HIDE } } }, '"extensions.sdlkit"'],
    [{ extensions: null, sdlkit: HIDE }, '"extensions.sdlkit"'],
    [{ extensions: [extensions] }, 'not a list'],
    [{ extension: extensions }, '"extensions"'],
    [{ plugins: extensions }, '"extensions"'],
    [{ project: { a: { extensions } } }, '"projects"'],
    [HIDE, '"extensions.sdlkit.filter"'],
    [{ exclude: ['@internal'] }, '"extensions.sdlkit.filter.exclude"'],
    [{ extensions: { sdlkit: null, ...HIDE } }, '"extensions.sdlkit.filter"'],
    [{ extensions: { audiences: { public: HIDE } } }, '"extensions.sdlkit.audiences"'],
    [{ extensions: { outputs: { 'a.gql': HIDE } } }, '"extensions.sdlkit.outputs"'],
    [{ schema: { 'a.gql': { sdlkit: HIDE } } }, '"extensions.sdlkit"'],
    [{ projects: { a: { sdlkit: HIDE } } }, '"projects.a.extensions.sdlkit"'],
    [{ projects: { a: {}, extensions } }, 'Move it into the project'],
    [{ projects: { a: {} }, extensions }, 'Move it into each project'],
    [project('', { outputs: { 'a.gql': { filter: { exlude: [] } } } }), '"filter.exclude"'],
    [project('', { audiences: { public: null, ...HIDE } }), '"filter.exclude"'],
    [project('', { filter: { exclude: ['@tag(name: "${NO_SUCH_TAG}")'] } }), 'Set NO_SUCH_TAG'],
    [project('', { filter: { exclude: ['${NO_SUCH_TYPE}*'] } }), 'Set NO_SUCH_TYPE'],
  ])('%j is an error', async (config, message) => {
    await expect(load({ [RC]: config })).rejects.toThrow(message);
  });

  test("other tools' keys stay theirs", async () => {
    const others = {
      codegen: { generates: { 'a.graphql': { plugins: ['sdlkit/codegen'], config: HIDE } } },
      sdk: { client: 'x' },
      toolkit: HIDE,
      filter: 'x',
      outputs: ['a'],
      endpoints: { default: { url: '${NO_SUCH_URL}' } },
    };
    const config = {
      include: ['Src', '@app/**'],
      exclude: ['*.js', 'Old.graphql'],
      extensions: others,
    };
    expect((await load({ [RC]: config })).options).toEqual({});
  });

  test.each([
    ['codegen', { filters: {} }, '"filter"'],
    ['codegen', { audiance: 'a' }, '"audience"'],
    ['codegen', { exclude: ['User.email'] }, '"filter.exclude"'],
    ['codegen', { excludes: '@internal' }, '"filter.exclude"'],
    ['codegen', { stripDirectives: ['a'] }, '"filter.stripDirectives"'],
    ['codegen', { preset: 'federation' }, '"filter.preset"'],
    ['codegen', { sdlkit: HIDE }, 'Move them up'],
    ['codegen-loader', HIDE, '"sdlkit.filter"'],
    ['codegen-loader', { audience: 'a' }, '"sdlkit.audience"'],
    ['codegen-loader', { sdlKit: HIDE }, '"sdlkit"'],
  ])('in %s, %j is an error', (place, options, message) => {
    expect(() => checkSharedKeys(options, place)).toThrow(message);
  });

  test.each(['codegen', 'codegen-loader'])("in %s, other plugins' keys pass", (place) => {
    const options = {
      exclude: ['src/old/**', 'dist'],
      content: '',
      port: 1,
      scalars: {},
      strictScalars: true,
      preset: 'client',
    };
    expect(() => checkSharedKeys(options, place)).not.toThrow();
  });

  test('tells selectors from file patterns', () => {
    const selectors = [
      '@internal',
      '!User.a',
      '*.password',
      'Admin*',
      'Query.a(b:)',
      '@tag(name: "a/b")',
    ];
    const patterns = ['*.gql', 'Old.graphql', '@app/**', '**', 'src/*', 'node_modules', /a/];
    expect([...selectors, ...patterns].filter(looksLikeSelector)).toEqual(selectors);
  });
});

describe('never stale', () => {
  const script = (head: string) =>
    `${head}\nexport default { extensions: { sdlkit: { filter: { exclude } } } };`;

  test.each([
    ['hide.ts', 'export default LIST;'],
    ['hide.mjs', 'export default LIST;'],
    ['hide.cjs', 'module.exports = LIST;'],
    ['hide.json', 'LIST'],
  ])('reads %s again, behind another module', (name, text) => {
    const files = {
      'graphql.config.ts': script(`import { exclude } from './lists';`),
      'lists/index.ts': `export { default as exclude } from '../${name}';`,
      [name]: text.replace('LIST', '["A"]'),
    };
    return inRepository(files, async (app) => {
      const dependencies = new Dependencies();
      expect((await find(dependencies)).options.filter.exclude).toEqual(['A']);
      expect([dependencies.isAffectedBy(app.path(name)), dependencies.isCacheable]).toEqual([
        true,
        true,
      ]);
      app.write({ [name]: text.replace('LIST', '["B"]') });
      expect((await find()).options.filter.exclude).toEqual(['B']);
    });
  });

  test('stops where Node cannot read a module again', () => {
    const files = {
      'graphql.config.mjs': script(`const { exclude } = await import('./hide.mjs');`),
      'hide.mjs': 'export const exclude = ["A"];',
    };
    return inRepository(files, async (app) => {
      expect((await find()).options.filter.exclude).toEqual(['A']);
      app.write({ 'hide.mjs': 'export const exclude = ["B"];' });
      await expect(find()).rejects.toThrow(/hide\.mjs has changed.*Restart/);
    });
  });

  test('names what could mend or replace a broken config', () => {
    const files = {
      'package.json': {},
      'graphql.config.js': script(`import './broken.js'; import exclude from './absent';`),
      'broken.js': 'export {',
    };
    return inRepository(files, async (app) => {
      const dependencies = new Dependencies();
      await expect(find(dependencies)).rejects.toThrow('Cannot read the config');
      const names = ['broken.js', 'absent.ts', 'package.json', 'graphql.config.ts'];
      expect(
        [...names, 'other.js'].filter((name) => dependencies.isAffectedBy(app.path(name))),
      ).toEqual(names);
    });
  });

  test.each([
    [RC, 'extensions: { sdlkit: { filter: { exclude: ["${HIDDEN}"] } } }', true],
    ['graphql.config.ts', script('const exclude = [process.env.HIDDEN];'), true],
    ['graphql.config.ts', script('const { env } = process; const exclude = [env.HIDDEN];'), false],
    [
      'graphql.config.ts',
      script('const a = "a/*"; const exclude = [process.env.HIDDEN], b = "*/";'),
      true,
    ],
    ['graphql.config.ts', script('const exclude = [process.env["HIDDEN"]]; // Date.now()'), true],
    ['graphql.config.ts', script('import "node:fs"; const exclude = ["A"];'), false],
    ['graphql.config.ts', script('const exclude = [Date.now() ? "A" : "B"];'), false],
    ['graphql.config.ts', script('const exclude = [globalThis.process.env.HIDDEN];'), false],
    ['graphql.config.ts', script('const key = "HIDDEN", exclude = [process.env[key]];'), false],
  ])('%s with %j lists its variables, or is not cached', (name, text, isCacheable) => {
    vi.stubEnv('HIDDEN', 'A');
    onTestFinished(() => void vi.unstubAllEnvs());
    return inRepository({ [name]: text }, async () => {
      const dependencies = new Dependencies();
      expect((await find(dependencies)).options.filter.exclude).toEqual(['A']);
      expect(dependencies.isCacheable).toBe(isCacheable);
      expect([...dependencies.variables]).toEqual(isCacheable ? [['HIDDEN', 'A']] : []);
    });
  });

  test('a finder that lives on knows the owner of a new file', () => {
    const projects = { default: project('schema.graphql'), api: project('api/*.graphql', HIDE) };
    return inRepository({ [RC]: { projects } }, async (app) => {
      const finder = new SettingsFinder({ root: app.dir, options: {} });
      const ownerOf = async (name) =>
        (await finder.find({ sources: [app.path(name)] })).project.name;
      expect([await ownerOf('schema.graphql'), await ownerOf('api/unsaved.graphql')]).toEqual([
        'default',
        'api',
      ]);
      app.write({ 'api/new.graphql': '' });
      expect(await ownerOf('api/new.graphql')).toBe('api');
    });
  });
});

describe('loadOptions', () => {
  const audiences = { public: HIDE, client: { filter: { operations: 'a.gql' } }, staff: null };
  const files = {
    [`api/${RC}`]: project('a.graphql', { minify: true, audiences }),
    'api/a.gql': '{ name }',
  };
  const loadIn = (input) => inRepository(files, () => loadOptions(input));

  test('gives build options, always with a filter', async () => {
    expect(await loadIn({ audience: 'public', cwd: 'api' })).toEqual({ minify: true, ...HIDE });
    expect(await loadIn({ audience: 'staff', configFile: `api/${RC}` })).toEqual({
      minify: true,
      filter: {},
    });
    expect((await loadIn({ audience: 'client', cwd: 'api' })).filter.operations).toMatchObject([
      { name: 'api/a.gql' },
    ]);
    expect(await loadIn({ configFile: false })).toEqual({ filter: {} });
  });

  test.each([
    [{ cwd: 'api' }, 'The audiences are: public, client, staff.'],
    [{ cwd: 'api', audience: 'pubic' }, 'Did you mean "public"?'],
    [{ cwd: 'api', audience: 'constructor' }, 'There is no audience'],
    [{ audiance: 'public' }, 'Did you mean "audience"?'],
    [{ audience: 'public' }, 'No graphql-config file'],
    [{}, 'Deploy the config'],
  ])('rejects %j', async (input, message) => {
    await expect(loadIn(input)).rejects.toThrow(message);
  });
});

describe('loadAudiences', () => {
  const audiences = { public: { ...HIDE, descriptions: false }, staff: null };

  test('gives all options of each audience, and nothing under another name', async () => {
    const files = { [RC]: project('a.graphql', { minify: true, audiences }) };
    const loaded = await inRepository(files, () => loadAudiences());
    expect({ ...loaded }).toEqual({
      public: { minify: true, descriptions: false, ...HIDE },
      staff: { minify: true, filter: {} },
    });
    expect(loaded.constructor).toBeUndefined();
  });

  test.each([
    [{}, 'Deploy the config'],
    [{ [RC]: project('a.graphql', HIDE) }, 'extensions.sdlkit.audiences'],
  ])('rejects %j', async (files, message) => {
    await expect(inRepository(files, () => loadAudiences())).rejects.toThrow(message);
  });
});
