import { existsSync } from 'node:fs';
import { build as sdlkitBuild } from 'sdlkit';
import sdlkit from 'sdlkit/vite';
import { build, createBuilder, createLogger } from 'vite';
import { describe, expect, test } from 'vitest';
import { BUNDLERS } from './support/bundlers.ts';
import { sandbox } from './support/sandbox.ts';
import type { Sandbox } from './support/sandbox.ts';

const SCHEMA = `directive @internal on FIELD_DEFINITION
type Query { me: User, shop: Shop }
type Shop { email: String }
type User { name: String, email: String @internal }`;
const audiences = { web: { filter: { exclude: ['@internal'] } }, staff: {} };
const LEAK = 'globalThis.query = "query Me { me { email } }";';
const FINDING = /"User\.email" is hidden.*\[hidden-name-shipped\]/;
const WEB = { audience: 'web' };

const appOf = (files) =>
  sandbox({
    '.graphqlrc.json': { schema: 'schema.graphql', extensions: { sdlkit: { audiences } } },
    'schema.graphql': SCHEMA,
    'main.js': LEAK,
    ...files,
  });

describe.each(['vite', 'rollup', 'rolldown'])('%s', (name) => {
  const warningsOf = async (files, options) =>
    (await BUNDLERS[name](appOf(files), options)).warnings.join('\n');

  test('finds a hidden name in the code and in its source map', async () => {
    const warnings = await warningsOf({}, WEB);
    expect(warnings).toMatch(/main\.cjs:\d+:\d+: "User\.email" is hidden/);
    expect(warnings).toMatch(/main\.cjs\.map:\d+:\d+: "User\.email" is hidden/);
  });

  test('stops under `failOnWarnings`, and not under `strict`', async () => {
    expect(await warningsOf({}, { ...WEB, strict: true })).toMatch(FINDING);
    await expect(warningsOf({}, { ...WEB, failOnWarnings: true })).rejects.toThrow(FINDING);
  });

  test('is silent about a clean build, an audience that may see all, and with `audit: false`', async () => {
    const main = `export { default } from './schema.graphql'; globalThis.query = "{ shop { email } }";`;
    expect(await warningsOf({ 'main.js': main }, WEB)).toBe('');
    expect(await warningsOf({}, { audience: 'staff' })).toBe('');
    expect(await warningsOf({}, { ...WEB, audit: false })).toBe('');
  });

  test('takes the project that has the audience, and asks if there are two', async () => {
    const api = { schema: 'schema.graphql', extensions: { sdlkit: { audiences } } };
    const beside = (sdlkit) => ({
      '.graphqlrc.json': {
        projects: { api, cms: { schema: 'cms.graphql', extensions: { sdlkit } } },
      },
      'cms.graphql': 'type Query { page: ID }',
    });
    expect(await warningsOf(beside({ minify: true }), WEB)).toMatch(FINDING);
    const both = beside({ audiences: { web: {} } });
    expect(await warningsOf(both, WEB)).toMatch(/api, cms\. Name one.*\[not-audited\]/);
    expect(await warningsOf(both, { ...WEB, project: 'api' })).toMatch(FINDING);
  });

  test('does not pass in silence if the marks are lost, or the schema is missing', async () => {
    const lost = { 'schema.graphql': SCHEMA.replace('String @internal', 'String') };
    expect(await warningsOf(lost, WEB)).toContain('[marks-hide-nothing]');
    expect(await warningsOf({}, { ...WEB, schema: 'gone.graphql' })).toContain('[not-audited]');
  });
});

describe('Vite', () => {
  const PAGE = { 'index.html': '<script type="module" src="/main.js"></script>' };
  const CLEAN = { ...PAGE, 'main.js': 'console.log(1);' };

  function configOf(app: Sandbox, warnings: string[], options = {}) {
    return {
      root: app.dir,
      configFile: false,
      logLevel: 'warn',
      customLogger: { ...createLogger('silent'), warn: (text) => warnings.push(text) },
      plugins: [sdlkit({ ...WEB, ...options })],
    } as const;
  }
  async function warningsOf(files, own = {}) {
    const warnings: string[] = [];
    await build({ ...configOf(appOf(files), warnings), build: own });
    return warnings.join('\n');
  }
  const INTROSPECTION = sdlkitBuild(SCHEMA, { output: 'introspection' }).code;

  test.each([
    ['the public folder', { 'public/.well-known/schema.json': INTROSPECTION }, {}],
    ['a script in the page', { 'index.html': `<script>${LEAK}</script>` }, {}],
    ['a lazy chunk', { 'main.js': `import('./lazy.js');`, 'lazy.js': LEAK }, {}],
    [
      'a worker',
      { 'main.js': `new Worker(new URL('./w.js', import.meta.url));`, 'w.js': LEAK },
      {},
    ],
    [
      'an inline worker',
      { 'main.js': `import W from './w.js?worker&inline'; new W();`, 'w.js': LEAK },
      {},
    ],
    [
      'an inline source map',
      { 'main.js': 'const unused = "query Me { me { email } }"; console.log(1);' },
      { sourcemap: 'inline' },
    ],
    [
      'a JSON asset that is inlined',
      { 'main.js': `import url from './s.json?url'; fetch(url);`, 's.json': INTROSPECTION },
      { assetsInlineLimit: 1e6 },
    ],
  ])('reads %s', async (_, files, own) => {
    expect(await warningsOf({ ...CLEAN, ...files }, own)).toMatch(FINDING);
  });

  test('does not read a public folder that it does not copy', async () => {
    const files = { ...CLEAN, 'public/a.js': LEAK };
    expect(await warningsOf(files, { copyPublicDir: false })).toBe('');
  });

  test.each([{ 'main.js': LEAK }, { 'public/a.js': LEAK }])(
    'writes nothing if the audit fails the build',
    async (files) => {
      const app = appOf({ ...CLEAN, ...files });
      await expect(build(configOf(app, [], { failOnWarnings: true }))).rejects.toThrow(FINDING);
      expect(existsSync(app.path('dist/a.js')) || existsSync(app.path('dist/assets'))).toBe(false);
    },
  );

  test("leaves a server's build alone, also beside a client's", async () => {
    expect(await warningsOf({}, { ssr: 'main.js' })).toBe('');

    const warnings: string[] = [];
    const app = appOf({ ...PAGE, 'server.js': LEAK });
    const environments = {
      client: {},
      edge: {
        consumer: 'server',
        build: { outDir: 'edge', rollupOptions: { input: 'server.js' } },
      },
    } as const;
    await (
      await createBuilder({ ...configOf(app, warnings), environments, builder: {} })
    ).buildApp();
    expect(existsSync(app.path('edge'))).toBe(true);
    expect(warnings).toEqual([expect.stringMatching(/dist\/assets\/.*hidden-name-shipped/)]);
  });
});
