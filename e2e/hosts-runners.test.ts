// Tools that run a program with no bundler, or that wrap one.

import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { run, STACK_TRACE, start } from './support/process.ts';
import { bun, jest, node, startJest } from './support/runners.ts';
import { E2E, sandbox } from './support/sandbox.ts';

const MARK = 'directive @internal on FIELD_DEFINITION\n';
const SETTINGS = { minify: true, filter: { exclude: ['@internal'] } };
const config = (sdlkit) => ({ '.graphqlrc.json': { extensions: { sdlkit } } });
const APP = {
  ...config(SETTINGS),
  'schema.graphql': `${MARK}type Query { a: ID, b: ID, payroll: ID @internal }`,
  'q.graphql': '#import "./f.graphql"\nquery Q { ...F }',
  'f.graphql': 'fragment F on Query { a }',
};
const IMPORTS = `import sdl from './schema.graphql'; import document from './schema.graphql?document';
  import { Q } from './q.graphql'; import { Q as text } from './q.graphql?sdl';`;
const PRINT = 'console.log(sdl, document.kind, Q.kind, text);';
const PRINTED = 'type Query{a:ID b:ID} Document Document query Q{...F}fragment F on Query{a}\n';
const REQUIRES = `const sdl = require('./schema.graphql').default, document = require('./schema.graphql?document');
  const { Q } = require('./q.graphql'), text = require('./q.graphql?sdl').Q;`;

const BUN_PLUGIN = { 'plugin.js': `import sdlkit from 'sdlkit/esbuild'; Bun.plugin(sdlkit());` };

describe('Bun', () => {
  test.each([
    ['sdlkit/register', 'main.ts', IMPORTS],
    ['sdlkit/register', 'main.cjs', REQUIRES],
    ['./plugin.js', 'main.ts', IMPORTS],
    ['./plugin.js', 'main.cjs', REQUIRES],
  ])('preloads %s for %s', async (preload, file, head) => {
    const app = sandbox({ ...APP, ...BUN_PLUGIN, [file]: head + PRINT });
    expect((await bun(app, '--preload', preload, `./${file}`)).output).toBe(PRINTED);
  });

  test('takes a function selector in Bun.plugin', async () => {
    const app = sandbox({
      ...APP,
      'plugin.js': `import sdlkit from 'sdlkit/esbuild';
        Bun.plugin(sdlkit({ filter: { exclude: ['...', ({ coordinate }) => coordinate === 'Query.b'] } }));`,
      'main.js': IMPORTS + PRINT,
    });
    const { output } = await bun(app, '--preload', './plugin.js', './main.js');
    expect(output).toBe(PRINTED.replace(' b:ID', ''));
  });

  test('takes the esbuild plugin in Bun.build', async () => {
    const app = sandbox({
      ...APP,
      'q.graphql': '#import "parts/f.graphql"\nquery Q { ...F }',
      'node_modules/parts/f.graphql': APP['f.graphql'],
      'main.js': IMPORTS + PRINT,
      'build.js': `import sdlkit from 'sdlkit/esbuild';
        await Bun.build({ entrypoints: ['./main.js'], outdir: 'dist', plugins: [sdlkit()] });
        await import('./dist/main.js');`,
    });
    expect((await bun(app, './build.js')).output).toBe(PRINTED);
  });
});

describe('sdlkit/register with tsx', () => {
  const ORDERS = {
    before: ['--import', 'sdlkit/register', '--import', 'tsx'],
    after: ['--import', 'tsx', '--import', 'sdlkit/register'],
  };
  const PROGRAMS = [
    ['main.ts', 'module'],
    ['main.ts', 'commonjs'],
    ['main.cts', 'module'],
  ];
  describe.each(Object.entries(ORDERS))('%s it', (_, flags) => {
    test.each(PROGRAMS)('runs %s in a package of type %s', async (file, type) => {
      const app = sandbox({ ...APP, 'package.json': { type }, [file]: IMPORTS + PRINT });
      expect((await run('node', [...flags, file], { cwd: app.dir })).output).toBe(PRINTED);
    });
  });
});

const MAIN = { 'main.js': `import sdl from './schema.graphql'; console.log(sdl);` };
const RUNNERS = {
  Node: (app) => node(app, 'main.js'),
  "Bun's preload": (app) => bun(app, '--preload', 'sdlkit/register', './main.js'),
  'Bun.plugin': (app) => bun(app, '--preload', './plugin.js', './main.js'),
  Jest(app) {
    app.write({ 'a.test.cjs': `test('a', () => void require('./schema.graphql'));` });
    return jest(app, { testRegex: 'a.test.cjs' });
  },
};

describe.each(Object.entries(RUNNERS))('%s', (_, runMain) => {
  const LOST = { ...MAIN, ...BUN_PLUGIN, 'schema.graphql': `${MARK}type Query { a: ID }` };

  test('warns of lost marks, and stops under `failOnWarnings`', async () => {
    const app = sandbox({ ...LOST, ...config({ ...SETTINGS, strict: true }) });
    const output = expect.stringContaining('[marks-hide-nothing]');
    expect(await runMain(app)).toMatchObject({ status: 0, output });
    app.write(config({ ...SETTINGS, failOnWarnings: true }));
    expect(await runMain(app)).toMatchObject({ status: 1, output });
  });

  test('names a config that calls process.exit', async () => {
    const script = 'process.exit(0); module.exports = { extensions: { sdlkit: {} } };';
    const { status, output } = await runMain(sandbox({ ...LOST, 'graphql.config.cjs': script }));
    expect(status).toBe(1);
    expect(output).toMatch(/graphql\.config\.cjs.*process\.exit/);
    expect(output).not.toMatch(STACK_TRACE);
  });
});

describe('Jest', () => {
  const MANUAL = { resolver: 'sdlkit/jest', moduleFileExtensions: ['js', 'cjs', 'graphql'] };

  test('30 gives each form to an ES module', async () => {
    const app = sandbox({
      ...APP,
      'a.test.js': `${IMPORTS} test('a', async () => {
        const { default: json } = await import('./schema.graphql?introspection');
        expect(json.__schema.queryType.name).toBe('Query');
        expect([sdl, document.kind, Q.kind, text].join(' ') + '\\n').toBe(${JSON.stringify(PRINTED)});
      });`,
    });
    expect((await jest(app, { ...MANUAL, isEsm: true })).output).toContain('1 passed, 1 total');
  });

  test.each(['jest', 'jest29'])('%s relates a test to a form that it imports', async (version) => {
    const app = sandbox({
      ...APP,
      'form.test.js': `import { Q } from './q.graphql?sdl';`,
      'mapped.test.js': `require('~/q.graphql?document');`,
      'other.test.js': `import sdl from './schema.graphql?sdl';`,
    });
    const settings = { ...MANUAL, version, moduleNameMapper: { '^~/(.*)': '<rootDir>/$1' } };
    const flags = ['--listTests', '--findRelatedTests', 'q.graphql'];
    const { stdout } = await startJest(app, settings, ...flags).done;
    expect(stdout.match(/\w+(?=\.test)/g)?.toSorted()).toEqual(['form', 'mapped']);
  });

  test.each(['jest', 'jest29'])('%s keeps the form of a mapped name', async (version) => {
    const app = sandbox({
      ...APP,
      'a.test.cjs': `test('a', () => expect(require('~/q.graphql?sdl').Q).toMatch(/^query Q/));`,
    });
    const moduleNameMapper = { '^~/(.*)': '<rootDir>/$1' };
    const { output } = await jest(app, { ...MANUAL, version, moduleNameMapper, testRegex: 'cjs' });
    expect(output).toContain('1 passed, 1 total');
  });
});

test('tsup --watch follows an #import, also after an error in it', async () => {
  const app = sandbox({
    ...APP,
    'main.js': `export { Q } from './q.graphql?sdl';`,
    'tsup.config.js': `import sdlkit from 'sdlkit/esbuild';
      export default { entry: ['main.js'], format: ['esm'], esbuildPlugins: [sdlkit()] };`,
  });
  const tsup = join(E2E, 'node_modules/tsup/dist/cli-default.js');
  const { seen } = start(process.execPath, [tsup, '--watch'], { cwd: app.dir });
  await expect.poll(() => seen.output).toContain('Watching for changes');
  // The watcher is not ready at the moment that it says so, and so each edit is repeated.
  const edit = (text: string, read: () => string) =>
    expect.poll(() => (app.write({ 'f.graphql': text }), read()), { interval: 500 });
  await edit('fragment F on Query {', () => seen.output).toContain('[syntax]');
  await edit('fragment F on Query { b }', () => app.read('dist/main.js')).toContain('Query{b}');
});
