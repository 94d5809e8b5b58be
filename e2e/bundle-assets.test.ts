import { rspack } from '@rspack/core';
import * as esbuild from 'esbuild';
import { rollup } from 'rollup';
import sdlkit from 'sdlkit/vite';
import { build, createLogger } from 'vite';
import { describe, expect, test } from 'vitest';
import webpack from 'webpack';
import { compile, esbuildConfig, load, rollupConfig, webpackConfig } from './support/bundlers.ts';
import { everythingIn, sandbox } from './support/sandbox.ts';
import type { Sandbox } from './support/sandbox.ts';

const SCHEMA = 'type Query { name: String, payroll: Int }';
const PUBLIC = 'type Query{name:String}';
const OPTIONS = { minify: true, filter: { exclude: ['Query.payroll'] } };
const AUDIENCES = {
  '.graphqlrc.json': { extensions: { sdlkit: { audiences: { web: OPTIONS } } } },
};
const URL_OF = (file: string) => `globalThis.link = new URL('./${file}', import.meta.url);`;
const PAGE = '<script type="module" src="/main.js"></script>';

describe('Vite', () => {
  async function bundle(app: Sandbox, options, own = {}) {
    const warnings: string[] = [];
    await build({
      root: app.dir,
      configFile: false,
      logLevel: 'warn',
      customLogger: { ...createLogger('silent'), warn: (text) => warnings.push(text) },
      plugins: [sdlkit(options)],
      build: own,
    });
    return warnings;
  }
  const appOf = (files) =>
    sandbox({ 'index.html': PAGE, 'main.js': '', 'schema.graphql': SCHEMA, ...files });
  const worker = (code: string) => ({
    'main.js': `new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });`,
    'worker.js': code,
  });
  const NOT_INLINED = { assetsInlineLimit: 0 };
  const imported = (query: string) => `import a from './schema.graphql?${query}'; console.log(a);`;
  const LINK = { 'index.html': `<link rel="prefetch" href="./schema.graphql">${PAGE}` };
  const CSS = {
    'main.js': `import './a.css';`,
    'a.css': 'a { background: url(./schema.graphql) }',
  };

  test.each([
    ['?raw', { 'main.js': imported('raw') }],
    ['?url', { 'main.js': imported('url') }, NOT_INLINED],
    ['new URL()', { 'main.js': URL_OF('schema.graphql') }, NOT_INLINED],
    ['new URL(), inlined', { 'main.js': URL_OF('schema.graphql') }],
    [
      'a library',
      { 'main.js': URL_OF('schema.graphql') },
      { lib: { entry: 'main.js', formats: ['es'] } },
    ],
    ['a link in HTML', LINK, NOT_INLINED],
    ['a link in HTML, inlined', LINK],
    ['CSS', CSS, NOT_INLINED],
    ['CSS, inlined', CSS],
    ['?raw in a worker', worker(imported('raw'))],
    ['new URL() in a worker', worker(URL_OF('schema.graphql')), NOT_INLINED],
    ['the public folder', { 'public/.well-known/schema.graphql': SCHEMA }],
  ])('warns of the raw file through %s, and refuses it for an audience', async (_, files, own?) => {
    const app = appOf(files);
    expect(await bundle(app, OPTIONS, own)).toEqual([
      expect.stringMatching(/schema\.graphql: .* bypasses the filter/),
    ]);
    app.write(AUDIENCES);
    await expect(bundle(app, { audience: 'web' }, own)).rejects.toThrow('[filter-bypassed]');
    await expect(bundle(app, {}, own)).rejects.toThrow('[audience-required]');
  });

  test('refuses a schema that `exclude` leaves to others, if the audience may not see it', async () => {
    const app = appOf({ ...AUDIENCES, 'main.js': imported('raw') });
    const options = { audience: 'web', exclude: 'schema.graphql' };
    await expect(bundle(app, options)).rejects.toThrow('[filter-bypassed]');
    app.write({ 'schema.graphql': 'type Query { weather: Int }' });
    expect(await bundle(app, options)).toEqual([]);
  });

  test('lets operations, and a schema that is filtered already, ship as they are', async () => {
    const app = appOf({
      ...AUDIENCES,
      'main.js': URL_OF('me.graphql'),
      'me.graphql': '{ name }',
      'public/api.graphql': PUBLIC,
    });
    expect(await bundle(app, { audience: 'web' }, NOT_INLINED)).toEqual([]);
    expect(app.read('dist/api.graphql')).toBe(PUBLIC);
  });

  test('filters what a worker imports', async () => {
    const app = appOf(worker(imported('sdl')));
    expect(await bundle(app, OPTIONS, { sourcemap: true })).toEqual([]);
    expect(everythingIn(app.path('dist'))).toContain(PUBLIC);
    expect(everythingIn(app.path('dist'))).not.toContain('payroll');
  });

  test.each(['Query.payroll', 'users.pin', 'Admin*', '*.pin', 'User', 'Query.a(b:)', '@a(b: "/")'])(
    'refuses the selector %s in `exclude` and `include`',
    async (selector) => {
      for (const key of ['exclude', 'include']) {
        await expect(bundle(appOf({}), { [key]: [selector] })).rejects.toThrow('go in "filter"');
      }
    },
  );
});

describe.each([
  ['webpack', webpack],
  ['rspack', rspack],
])('%s', (_, host) => {
  const LOADER = { test: /\.graphql$/, loader: 'sdlkit/webpack', options: OPTIONS };
  const bundle = (app: Sandbox, rules, more = {}) =>
    compile(host, { ...webpackConfig(app, {}, app.path('dist')), module: { rules }, ...more });

  test('gives an asset import the filtered SDL', async () => {
    const app = sandbox({
      'schema.graphql': SCHEMA,
      'main.js': `${URL_OF('schema.graphql')} export { default as text } from './schema.graphql?raw';`,
    });
    const assets = [
      { resourceQuery: /raw/, type: 'asset/source' },
      { dependency: 'url', type: 'asset/resource', generator: { filename: 'api.graphql' } },
    ];
    const stats = await bundle(app, [LOADER, ...assets]);
    expect(stats.hasWarnings()).toBe(false);
    expect(load(app.path('dist/main.cjs')).text).toBe(PUBLIC);
    expect(app.read('dist/api.graphql')).toBe(PUBLIC);
    expect(everythingIn(app.path('dist'))).not.toContain('payroll');
  });

  test('warns of a rule that goes round the loader, and refuses it for an audience', async () => {
    const app = sandbox({
      'schema.graphql': SCHEMA,
      'main.js': `export { default as a } from './schema.graphql'; export { default as b } from './schema.graphql?raw';`,
    });
    const rules = (options) => [
      {
        oneOf: [
          { resourceQuery: /raw/, type: 'asset/source' },
          { ...LOADER, options },
        ],
      },
    ];
    expect((await bundle(app, rules(OPTIONS))).toString('errors-warnings')).toMatch(
      /schema\.graphql: .* bypasses the filter/,
    );
    app.write(AUDIENCES);
    await expect(bundle(app, rules({ audience: 'web' }))).rejects.toThrow('[filter-bypassed]');
  });

  test("with `esModule: false`, a loader for graphql-tag's output can follow", async () => {
    const app = sandbox({
      'me.graphql': 'query Me { name } query Ping { __typename }',
      'schema.graphql': SCHEMA,
      'ids.cjs': `module.exports = (code) => {
        const scope = { module: {} };
        require('node:vm').runInNewContext(code, scope);
        const { loc, Me } = scope.module.exports;
        return code + 'doc.id = ' + loc.source.body.length + '; module.exports["Me"].id = ' + Me.definitions.length;
      };`,
      'main.js': `export { default as all, Me } from './me.graphql'; export { default as sdl } from './schema.graphql';`,
    });
    await bundle(app, [
      { test: /me\.graphql$/, loader: app.path('ids.cjs') },
      { ...LOADER, options: { ...OPTIONS, esModule: false } },
    ]);
    expect({ ...load(app.path('dist/main.cjs')) }).toMatchObject({
      all: { kind: 'Document', id: 36 },
      Me: { kind: 'Document', id: 1 },
      sdl: PUBLIC,
    });
  });

  test("says that an earlier loader's work is lost", async () => {
    const app = sandbox({
      'schema.graphql': SCHEMA,
      'edit.cjs': `module.exports = (text) => text.replace('name', 'title');`,
      'main.js': `export { default } from './schema.graphql';`,
    });
    const stats = await bundle(app, [LOADER, { test: /\.graphql$/, loader: app.path('edit.cjs') }]);
    expect(stats.toString('errors-warnings')).toContain('[loader-ignored]');
  });
});

test("esbuild's own loaders get the filtered SDL", async () => {
  const app = sandbox({
    'schema.graphql': SCHEMA,
    'main.js': `export { default as url } from './schema.graphql';
      export { default as text } from './schema.graphql' with { type: 'text' };`,
  });
  const config = esbuildConfig(app, OPTIONS, app.path('dist'));
  await esbuild.build({ ...config, loader: { '.graphql': 'file' } });
  const { url, text } = load(app.path('dist/main.cjs'));
  expect([app.read(`dist/${url}`), text]).toEqual([PUBLIC, PUBLIC]);
  expect(everythingIn(app.path('dist'))).not.toContain('payroll');
});

test('Rollup refuses a raw schema that another plugin emits for an audience', async () => {
  const app = sandbox({ ...AUDIENCES, 'schema.graphql': SCHEMA, 'main.js': 'export default 1' });
  const { output, input, plugins } = rollupConfig(app, { audience: 'web' }, app.path('dist'));
  const copy = {
    name: 'copy',
    generateBundle() {
      this.emitFile({ type: 'asset', name: 'schema.graphql', source: SCHEMA });
    },
  };
  const bundle = await rollup({ input, plugins: [...plugins, copy] });
  await expect(bundle.generate(output)).rejects.toThrow('[filter-bypassed]');
});
