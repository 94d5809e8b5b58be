import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import sdlkit from 'sdlkit/vite';
import { build, createServer } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { BUNDLERS, load } from './support/bundlers.ts';
import { mustRun, run } from './support/process.ts';
import { E2E, everythingIn, ROOT, sandbox } from './support/sandbox.ts';

const OPTIONS = { minify: true, filter: { exclude: ['Query.launchCode'] } };
const TEXT = 'type Query{a:Int} query A{...F}fragment F on Query{a}';
const APP = {
  'schema.graphql': 'type Query { a: Int, launchCode: Int }',
  'a.graphql': '#import "./f.graphql"\nquery A { ...F }',
  'f.graphql': 'fragment F on Query { a }',
  'main.js': `import sdl from './schema.graphql'; import { A } from './a.graphql';
    export const text = sdl + ' ' + A.loc.source.body;`,
};

test('Vite SSR, in the dev server and built', async () => {
  const app = sandbox(APP);
  const config = {
    root: app.dir,
    configFile: false,
    logLevel: 'silent',
    plugins: [sdlkit(OPTIONS)],
  } as const;
  const server = await createServer({ ...config, server: { middlewareMode: true, ws: false } });
  onTestFinished(() => server.close());
  expect((await server.ssrLoadModule('/main.js')).text).toBe(TEXT);

  await build({ ...config, build: { ssr: 'main.js' } });
  expect(load(app.path('dist/main.js')).text).toBe(TEXT);
});

test('vitest', async () => {
  const app = sandbox({
    ...APP,
    'vitest.config.js': `import sdlkit from 'sdlkit/vite'; export default { plugins: [sdlkit(${JSON.stringify(OPTIONS)})] };`,
    'main.test.js': `import { expect, test } from 'vitest'; import { text } from './main.js';
      test('imports', () => expect(text).toBe(${JSON.stringify(TEXT)}));`,
  });
  const vitest = join(ROOT, 'node_modules/vitest/vitest.mjs');
  const report = await mustRun(process.execPath, [vitest, 'run', '--reporter=tap'], {
    cwd: app.dir,
  });
  expect(report).toMatch(/^ +ok 1 - imports/m);
});

test('Next.js under Turbopack', async () => {
  const rule = { loaders: [{ loader: 'sdlkit/webpack', options: OPTIONS }], as: '*.js' };
  const app = sandbox({
    ...APP,
    'next.config.js': `export default ${JSON.stringify({ output: 'export', turbopack: { root: ROOT, rules: { '*.graphql': rule } } })};`,
    'app/layout.js': 'export default ({ children }) => <html><body>{children}</body></html>;',
    'app/page.js': `'use client'; import { text } from '../main.js';
      globalThis.links = [
        new URL('../linked.graphql', import.meta.url), new URL('../f.graphql', import.meta.url),
        new URL('../schema.graphql?sdl', import.meta.url), new URL('../a.graphql', import.meta.url),
      ];
      export default () => <p>{text}</p>;`,
    'linked.graphql': 'type Query { b: Int, launchCode: Int }',
  });
  const next = join(E2E, 'node_modules/next/dist/bin/next');
  const { status, output } = await run('node', [next, 'build'], { cwd: app.dir });
  expect({ status, output }).toEqual({ status: 0, output: expect.stringContaining('Turbopack') });
  expect(app.read('out/index.html')).toContain(`<p>${TEXT}</p>`);
  expect(everythingIn(app.path('out'))).not.toContain('launchCode');

  // `new URL()` gives the text. Only a file that is imported in the same form cannot be both.
  const media = 'out/_next/static/media';
  const names = readdirSync(app.path(media));
  const linked = (name) => app.read(`${media}/${names.find((each) => each.startsWith(name))}`);
  expect(['linked.', 'schema.', 'f.'].map(linked)).toEqual([
    'type Query{b:Int}',
    'type Query{a:Int}',
    'fragment F on Query{a}',
  ]);
  expect(output).toMatch(/a\.graphql: .*\[imported-and-linked\]/);
});

const typeCheck = (app, types: string[]) => {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    module: 'preserve',
    target: 'es2022',
    types,
  };
  app.write({ 'tsconfig.json': { compilerOptions } });
  return run(join(ROOT, 'node_modules/.bin/tsc'), [], { cwd: app.dir });
};

test('sdlkit/client types every form of import', async () => {
  const app = sandbox({
    'use.ts': `import { buildClientSchema, buildSchema, print } from 'graphql';
      import sdl from './schema.graphql'; import operations from './a.gql';
      import text from './a.graphql?sdl'; import document from './a.graphql?document'; import json from './a.graphql?introspection';
      import possibleTypes from './a.graphql?possibleTypes'; import schema from './a.graphql?graphcache';
      import { InMemoryCache } from '@apollo/client'; import { cacheExchange } from '@urql/exchange-graphcache';
      new InMemoryCache({ possibleTypes }); cacheExchange({ schema });
      buildSchema(sdl); print(operations); buildSchema(text); print(document); buildClientSchema(json);
      // @ts-expect-error
      print(text);`,
  });
  expect(await typeCheck(app, ['sdlkit/client'])).toMatchObject({ status: 0, output: '' });
});

test.each(['vite', 'webpack'])('`dts` in %s gives exact exports', async (name) => {
  const app = sandbox({
    ...APP,
    'a.graphql': 'query A { a } mutation delete { a }',
    'main.js': `${APP['main.js']} export * from './a.graphql?sdl';`,
    'use.ts': `import { buildSchema, print } from 'graphql';
      import sdl from './schema.graphql'; import all, { A, delete as remove } from './a.graphql';
      buildSchema(sdl); [all, A, remove].map(print);
      import text, { A as query } from './a.graphql?sdl'; [text, query].map((each) => each.trim());
      // @ts-expect-error
      import { B } from './a.graphql';
      // @ts-expect-error
      print(sdl);`,
  });
  await BUNDLERS[name](app, { dts: true });
  expect(await typeCheck(app, ['sdlkit/client'])).toMatchObject({ status: 0, output: '' });
});
