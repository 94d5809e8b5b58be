import { rmSync, utimesSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import * as esbuild from 'esbuild';
import * as rolldown from 'rolldown';
import * as rollup from 'rollup';
import sdlkit from 'sdlkit/vite';
import { build, createServer } from 'vite';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import webpack from 'webpack';
import WebpackDevServer from 'webpack-dev-server';
import { useBrowser } from './support/browser.ts';
import { compile, esbuildConfig, load, rollupConfig, webpackConfig } from './support/bundlers.ts';
import { sandbox } from './support/sandbox.ts';
import type { Sandbox } from './support/sandbox.ts';

const open = useBrowser();

const config = (exclude: string[]) => ({
  schema: 'types/*.graphql',
  extensions: { sdlkit: { minify: true, filter: { exclude, operations: 'ops/*.graphql' } } },
});
const hiding = (selector: string) => ({
  extensions: { sdlkit: { filter: { exclude: [selector] } } },
});
const APP = {
  '.graphqlrc.json': config(['@internal']),
  'types/query.graphql': 'type Query { a: Int, b: Int, c: Int, d(x: Int = 1): Int, pet: Pet }',
  'types/pet.graphql':
    'directive @internal on OBJECT\ntype Pet { name: String } type Vet @internal { a: ID }',
  'ops/a.graphql': 'query A { a d }',
  'view.graphql': '#import "./part.graphql"\nquery View { ...Part }',
  'part.graphql': 'fragment Part on Query { first }',
  'index.html': '<script type="module" src="/main.js"></script><body>',
  'main.js': `import sdl from './types/query.graphql'; import { View } from './view.graphql';
    export const text = sdl + ' ' + View.loc.source.body;
    if (globalThis.document) document.title = text;`,
};

/** Each edit, and what the app shows after it. */
const EDITS: [(app: Sandbox) => void, string][] = [
  [() => {}, 'type Query{a:Int d(x:Int=1):Int} query View{...Part}fragment Part on Query{first}'],
  [(app) => app.write({ 'part.graphql': 'fragment Part on Query { second }' }), '{second}'],
  [(app) => app.write({ 'ops/a.graphql': 'query A { b d }' }), 'type Query{b:Int d'],
  [(app) => app.write({ 'ops/new.graphql': 'query New { c }' }), 'type Query{b:Int c:Int d'],
  [(app) => rmSync(app.path('ops/new.graphql')), 'type Query{b:Int d'],
  [(app) => app.write({ '.graphqlrc.json': config(['Query.d(x:)']) }), 'type Query{b:Int d:Int}'],
  [
    (app) => app.write({ 'types/query.graphql': 'type Query { b: ID, d(x: Int): ID }' }),
    'type Query{b:ID d:ID}',
  ],
];

async function startVite(app: Sandbox, options?, root = app.dir) {
  const server = await createServer({
    root,
    cacheDir: app.path('node_modules/.vite'),
    configFile: false,
    logLevel: 'silent',
    plugins: [sdlkit(options)],
    server: { host: '127.0.0.1', port: 0 },
  });
  onTestFinished(() => server.close());
  await server.listen();
  return {
    url: server.resolvedUrls?.local[0] as string,
    overlay: (page) => page.locator('vite-error-overlay .window'),
  };
}

async function startWebpack(app: Sandbox, options?) {
  app.write({ 'index.html': '<script defer src="/main.js"></script><body>' });
  const compiler = webpack({
    ...webpackConfig(app, options, app.path('dist')),
    mode: 'development',
    target: 'web',
    output: { filename: 'main.js', module: false },
    stats: 'none',
    infrastructureLogging: { level: 'none' },
  });
  const server = new WebpackDevServer(
    { host: '127.0.0.1', port: 0, static: { directory: app.dir, watch: false }, hot: false },
    compiler,
  );
  onTestFinished(() => server.stop());
  await server.start();
  return {
    url: `http://127.0.0.1:${server.server?.address().port}/`,
    overlay: (page) => page.frameLocator('#webpack-dev-server-client-overlay').locator('body'),
  };
}

/** A reload may cut a question to the page short. */
const titleOf = (page) => () => page.title().catch(() => '');

describe.each([
  ['Vite', startVite],
  ['webpack', startWebpack],
])('the dev server of %s', (_, start) => {
  test('updates the page when an import, an operation or the config changes', async () => {
    const app = sandbox(APP);
    const page = await open((await start(app)).url);
    for (const [edit, text] of EDITS) {
      edit(app);
      await expect.poll(titleOf(page)).toContain(text);
    }
  });

  test('updates a file when another file of the schema changes', async () => {
    const app = sandbox(APP);
    const options = {
      configFile: false,
      minify: true,
      schema: 'types/*.graphql',
      filter: { exclude: ['@internal'] },
    };
    const page = await open((await start(app, options)).url);
    await expect.poll(titleOf(page)).toContain('pet:Pet}');
    app.write({
      'types/pet.graphql': 'directive @internal on OBJECT\ntype Pet @internal { name: String }',
    });
    await expect.poll(titleOf(page)).toContain('d(x:Int=1):Int}');
  });

  test('shows an error at its line, and clears it once it is fixed', async () => {
    const app = sandbox(APP);
    const { url, overlay } = await start(app);
    const page = await open(url);
    await expect.poll(titleOf(page)).toContain('{first}');
    const shown = () =>
      overlay(page)
        .innerText({ timeout: 300 })
        .catch(() => '');

    app.write({ 'part.graphql': 'fragment Part on Query {\n  first\n  oops(\n}' });
    await expect.poll(shown).toMatch(/part\.graphql:3:7/);
    app.write({ 'part.graphql': '#import "./later.graphql"\nfragment Part on Query { ...Later }' });
    await expect.poll(shown).toMatch(/part\.graphql:1:1: Cannot find "\.\/later\.graphql"/);
    app.write({ 'later.graphql': 'fragment Later on Query { mended }' });
    await expect.poll(titleOf(page)).toContain('{mended}');
    await expect.poll(shown).toBe('');
  });
});

test("webpack's persistent cache serves an unchanged build, and no changed one", async () => {
  const app = sandbox(APP);
  const rebuild = async () => {
    const stats = await compile(webpack, {
      // An object of options, even an empty one, may be another in the next run.
      ...webpackConfig(app, undefined, app.path('dist')),
      mode: 'development',
      cache: { type: 'filesystem', cacheDirectory: app.path('node_modules/.cache') },
    });
    const built = stats
      .toJson({ all: false, modules: true, cachedModules: true })
      .modules?.filter((each) => each.built && each.name?.endsWith('.graphql'));
    return { text: load(app.path('dist/main.cjs')).text, built: built?.length };
  };
  for (const [edit, text] of EDITS) {
    edit(app);
    expect((await rebuild()).text).toContain(text);
  }
  await expect.poll(async () => (await rebuild()).built).toBe(0);
});

test("webpack's persistent cache follows a config's variables, and the loader's options", async () => {
  const app = sandbox({
    'schema.graphql': 'type Query { a: ID, b: ID, c: ID }',
    'main.js': `export { default as sdl } from './schema.graphql';`,
  });
  const rebuild = async (options) => {
    const compiler = webpack({
      ...webpackConfig(app, options, app.path('dist')),
      mode: 'development',
      cache: { type: 'filesystem', cacheDirectory: app.path('node_modules/.cache') },
    });
    await new Promise((resolve) => compiler.run(() => compiler.close(resolve)));
    return load(app.path('dist/main.cjs'))
      .sdl.match(/\w(?=:)/g)
      .join('');
  };
  // webpack does not trust its cache for a file that has only just been written.
  const past = new Date(Date.now() - 60_000);
  const age = (...names: string[]) =>
    names.forEach((name) => utimesSync(app.path(name), past, past));
  age('schema.graphql', 'main.js', 'package.json');
  expect(await rebuild({})).toBe('abc');
  expect(await rebuild({ filter: { exclude: ['Query.a'] } })).toBe('bc');
  expect(await rebuild({ filter: { exclude: ['Query.b'] } })).toBe('ac');

  app.write({ '.graphqlrc.yml': 'extensions: { sdlkit: { filter: { exclude: ["${HIDE}"] } } }' });
  age('.graphqlrc.yml');
  onTestFinished(() => void vi.unstubAllEnvs());
  vi.stubEnv('HIDE', 'Query.c');
  expect(await rebuild({})).toBe('ab');
  vi.stubEnv('HIDE', 'Query.a');
  expect(await rebuild({})).toBe('bc');
});

describe("Vite's dev server", () => {
  test('follows a folder beside the root, and a config that appears above it', async () => {
    const app = sandbox({
      'app/index.html': APP['index.html'],
      'app/main.js': `import sdl from './schema.graphql'; document.title = sdl;`,
      'app/schema.graphql': '#import "../app-shared/*.graphql"',
      'app-shared/a.graphql': 'type Query { a: ID }',
    });
    const options = { minify: true, mergeExtensions: true };
    const page = await open((await startVite(app, options, app.path('app'))).url);
    for (const [files, text] of [
      [{}, 'type Query{a:ID}'],
      [{ 'app-shared/a.graphql': 'type Query { b: ID }' }, 'type Query{b:ID}'],
      [{ 'app-shared/c.graphql': 'extend type Query { c: ID }' }, 'type Query{b:ID c:ID}'],
      [{ '.graphqlrc.json': hiding('Query.b') }, 'type Query{c:ID}'],
    ] as const) {
      app.write(files);
      await expect.poll(titleOf(page)).toBe(text);
    }
  });

  test('serves the GraphQL files of optimized dependencies, and of a worker', async () => {
    const app = sandbox({
      '.graphqlrc.json': hiding('Query.b'),
      'index.html': APP['index.html'],
      'node_modules/esm/package.json': { name: 'esm', type: 'module' },
      'node_modules/esm/index.js': `export { default as sdl } from './schema.graphql'; export * from './a.graphql?sdl';`,
      'node_modules/esm/schema.graphql': 'type Query { a: ID, b: ID }',
      'node_modules/esm/a.graphql': 'query A { a }',
      'node_modules/cjs/package.json': { name: 'cjs' },
      'node_modules/cjs/index.js': `const b = require('./b.graphql'); exports.kinds = b.kind + b.B.kind;`,
      'node_modules/cjs/b.graphql': 'query B { a }',
      'worker.js': `import { C } from './c.graphql?sdl'; postMessage(C);`,
      'c.graphql': 'query C { a }',
      'main.js': `import { A, sdl } from 'esm'; import { kinds } from 'cjs';
        new Worker(new URL('./worker.js', import.meta.url), { type: 'module' }).onmessage =
          ({ data }) => (document.title = [sdl, A, kinds, data].join(' '));`,
    });
    const page = await open((await startVite(app, { minify: true })).url);
    await expect
      .poll(titleOf(page))
      .toBe('type Query{a:ID} query A{a} DocumentDocument query C{a}');
    expect(app.read('node_modules/.vite/deps/esm.js')).not.toContain('Query');
    app.write({ '.graphqlrc.json': hiding('Query.a') });
    await expect.poll(titleOf(page)).toContain('type Query{b:ID} ');
  });
});

/** Each watches `main.js`, and calls `done` after every build, with its error if it has one. */
const WATCHERS = {
  async vite(app: Sandbox, done) {
    const lib = { entry: 'main.js', formats: ['cjs'], fileName: () => 'main.cjs' };
    const config = { root: app.dir, configFile: false, logLevel: 'silent', plugins: [sdlkit()] };
    follow(await build({ ...config, build: { lib, watch: {} } }), done);
  },
  rollup: (app: Sandbox, done) =>
    follow(rollup.watch(rollupConfig(app, {}, app.path('dist'))), done),
  rolldown: (app: Sandbox, done) =>
    follow(rolldown.watch({ ...rollupConfig(app, {}, app.path('dist')), cwd: app.dir }), done),
  async esbuild(app: Sandbox, done) {
    const config = esbuildConfig(app, {}, app.path('dist'));
    const setup = ({ onEnd }) => onEnd(({ errors }) => void done(errors[0]?.text));
    config.plugins?.push({ name: 'done', setup });
    const context = await esbuild.context(config);
    onTestFinished(() => context.dispose());
    await context.watch();
  },
  webpack(app: Sandbox, done) {
    const config = { ...webpackConfig(app, {}, app.path('dist')), mode: 'development' } as const;
    const watching = webpack(config).watch({}, (_, stats) =>
      done(stats?.compilation.errors[0]?.message),
    );
    onTestFinished(() => new Promise((resolve) => watching?.close(resolve)));
  },
};

function follow(watcher, done) {
  onTestFinished(() => watcher.close());
  watcher.on('event', ({ code, error, result }) => {
    void result?.close();
    if (code === 'BUNDLE_END' || code === 'ERROR') done(error?.message);
  });
}

test.each(Object.keys(WATCHERS))(
  '%s --watch follows all that it reads, and then rests',
  async (name) => {
    const app = sandbox({
      // The folder of this glob holds `dist`.
      'schema.graphql': '#import "./**/*.part.graphql"\ntype Query { a: ID, b: ID }',
      'c.part.graphql': 'extend type Query { c: ID }',
      'main.js': `export { default as sdl } from './schema.graphql';`,
    });
    const results: string[] = [];
    const fields = () =>
      load(app.path('dist/main.cjs'))
        .sdl.match(/\w(?=:)/g)
        .join('');
    await WATCHERS[name](app, (error) => results.push(error ?? fields()));
    const config = `import exclude from './hide.js'; export default { extensions: { sdlkit: { filter: { exclude } } } };`;
    for (const [files, result] of [
      [{}, /^abc$/],
      [{ 'c.part.graphql': 'extend type Query { d: ID }' }, /^abd$/],
      [{ 'new/deep/e.part.graphql': 'extend type Query { e: ID }' }, /^abde$/],
      [{ 'hide.js': 'export default ["Query.a"]', 'graphql.config.js': config }, /^bde$/],
      [{ 'hide.js': 'export default [' }, /invalid-config/],
      [{ 'hide.js': 'export default ["Query.b"]' }, /^ade$/],
    ] as const) {
      app.write(files);
      await expect.poll(() => results.at(-1)).toMatch(result);
      // A watcher is not ready at the very moment that its build ends.
      await setTimeout(150);
    }
    const isResting = async () =>
      results.length === (await setTimeout(600).then(() => results.length));
    await expect.poll(isResting).toBe(true);
  },
);
