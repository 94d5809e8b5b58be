import { rmSync } from 'node:fs';
import sdlkit from 'sdlkit/vite';
import { createServer } from 'vite';
import { describe, expect, onTestFinished, test } from 'vitest';
import webpack from 'webpack';
import WebpackDevServer from 'webpack-dev-server';
import { useBrowser } from './support/browser.ts';
import { compile, load, webpackConfig } from './support/bundlers.ts';
import { sandbox } from './support/sandbox.ts';
import type { Sandbox } from './support/sandbox.ts';

const open = useBrowser();

const config = (exclude: string[]) => ({
  schema: 'types/*.graphql',
  extensions: { sdlkit: { minify: true, filter: { exclude, operations: 'ops/*.graphql' } } },
});
const APP = {
  '.graphqlrc.json': config(['@internal']),
  'types/query.graphql': 'type Query { a: Int, b: Int, c: Int, d(x: Int = 1): Int, pet: Pet }',
  'types/pet.graphql': 'directive @internal on OBJECT\ntype Pet { name: String }',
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

async function startVite(app: Sandbox, options?) {
  const server = await createServer({
    root: app.dir,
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
      ...webpackConfig(app, {}, app.path('dist')),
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
