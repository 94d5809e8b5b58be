import { parse } from 'graphql';
import { build } from 'sdlkit';
import { describe, expect, test } from 'vitest';
import { BUNDLERS } from './support/bundlers.ts';
import { STACK_TRACE, start } from './support/process.ts';
import { jest, node, startJest } from './support/runners.ts';
import { sandbox } from './support/sandbox.ts';
import type { Sandbox } from './support/sandbox.ts';

const SCHEMA = `directive @internal on OBJECT | FIELD_DEFINITION
type Query { me: User, node: Node }
interface Node { id: ID }
type User implements Node { id: ID, name: String, payroll: Int @internal }
type Vault implements Node @internal { id: ID }`;
const PUBLIC = { minify: true, filter: { exclude: ['@internal'] } };
const config = (audience) => ({
  schema: 'schema.graphql',
  extensions: { sdlkit: { audiences: { public: audience, staff: {} } } },
});
const APP = {
  '.graphqlrc.json': config(PUBLIC),
  'schema.graphql': SCHEMA,
  'me.graphql': '#import "./name.graphql"\nquery Me { me { ...Name } }\nquery Ping { __typename }',
  'name.graphql': 'fragment Name on User { name }',
  'client.graphql': 'extend type Query { isOpen: Boolean, lastVault: Vault }',
};

const ME = 'query Me{me{...Name}}';
const PING = 'query Ping{__typename}';
const NAME = 'fragment Name on User{name}';
const json = (output) => JSON.parse(build(SCHEMA, { ...PUBLIC, output }).code);
const documentOf = (body: string) => ({
  ...JSON.parse(JSON.stringify(parse(body, { noLocation: true }))),
  loc: { start: 0, end: body.length, source: { body } },
});

/** Each import, and all that it exports. */
const IMPORTS = {
  './schema.graphql': { default: build(SCHEMA, PUBLIC).code },
  './client.graphql': { default: 'extend type Query{isOpen:Boolean}' },
  './me.graphql': {
    default: documentOf(ME + PING + NAME),
    Me: documentOf(ME + NAME),
    Ping: documentOf(PING),
  },
  './me.graphql?sdl': { default: ME + PING + NAME, Me: ME + NAME, Ping: PING },
  './schema.graphql?document': { default: json('document') },
  './schema.graphql?introspection': { default: json('introspection') },
  './schema.graphql?possibleTypes': { default: { Node: ['User'] } },
  './schema.graphql?graphcache': { default: json('graphcache') },
};
const ALL = Object.keys(IMPORTS);
const PLAIN = ALL.filter((path) => !path.includes('?'));

const imports = (paths: string[]) =>
  `${paths.map((path, index) => `import * as m${index} from '${path}';`).join('\n')}
  const modules = [${paths.map((_, index) => `{ ...m${index} }`)}];`;
const requires = (paths: string[]) =>
  `const modules = [${paths.map((path) => `{ ...require('${path}') }`)}];`;
const SAVE = `writeFileSync('modules.json', JSON.stringify(modules))`;
const ESM_SAVE = `import { writeFileSync } from 'node:fs';`;
const CJS_SAVE = `const { writeFileSync } = require('node:fs');`;

async function resultOf(app: Sandbox, running) {
  const { status, output } = await running;
  if (status !== 0) throw new Error(output);
  return { modules: JSON.parse(app.read('modules.json')), output };
}

const inJest = (version: string, isEsm: boolean, paths: string[]) => ({
  paths,
  load(app: Sandbox, audience?: string) {
    const file = `a.test.${isEsm ? 'mjs' : 'cjs'}`;
    const head = isEsm ? ESM_SAVE + imports(paths) : CJS_SAVE + requires(paths);
    app.write({ [file]: `${head} test('imports', () => ${SAVE});` });
    const own = isEsm ? { extensionsToTreatAsEsm: ['.graphql'] } : { resolver: 'sdlkit/jest' };
    const settings = { version, isEsm, options: { audience }, testRegex: file, ...own };
    return resultOf(app, jest(app, settings));
  },
});

const inNode = (file: string, paths: string[]) => ({
  paths,
  load(app: Sandbox, audience?: string) {
    const head = file.endsWith('.mjs') ? ESM_SAVE + imports(paths) : CJS_SAVE + requires(paths);
    app.write({ [file]: head + SAVE });
    return resultOf(app, node(app, file, { SDLKIT_AUDIENCE: audience }));
  },
});

const inBundler = (bundle) => ({
  paths: ALL,
  async load(app: Sandbox, audience?: string) {
    app.write({ 'main.js': `${imports(ALL)} export const json = JSON.stringify(modules);` });
    const { exports, shipped, warnings } = await bundle(app, { audience });
    return { modules: JSON.parse(exports.json), output: [shipped, ...warnings].join('\n') };
  },
});

const HOSTS = {
  ...Object.fromEntries(Object.entries(BUNDLERS).map(([name, each]) => [name, inBundler(each)])),
  'Jest 30': inJest('jest', false, ALL),
  'Jest 30 with ES modules': inJest('jest', true, ALL),
  'Jest 29': inJest('jest29', false, ALL),
  // It drops the query of an import.
  'Jest 29 with ES modules': inJest('jest29', true, PLAIN),
  "Node's import": inNode('main.mjs', ALL),
  "Node's require": inNode('main.cjs', ALL),
};

test.each(Object.keys(HOSTS))('%s gives the same exports as every other host', async (name) => {
  const { paths, load } = HOSTS[name];
  const { modules, output } = await load(sandbox(APP), 'public');
  // Where `require` is possible, a module is also its own document.
  const exported = modules.map((each) => ({
    ...each,
    kind: undefined,
    definitions: undefined,
    loc: undefined,
  }));
  expect(exported).toEqual(paths.map((path) => IMPORTS[path]));
  expect(output).not.toMatch(/payroll|Vault|@internal|warning|\[[a-z]+-[a-z-]+\]/);
});

test.each([...Object.keys(BUNDLERS), 'Jest 30', "Node's import", "Node's require"])(
  '%s emits no schema until an audience is named',
  async (name) => {
    const { message } = await HOSTS[name].load(sandbox(APP)).catch((error) => error);
    expect(message).toMatch(/public, staff\. \[audience-required\]/);
    expect(message).not.toMatch(/^\s+at .*dist\//m);
  },
);

describe('Jest', () => {
  test('caches nothing that an imported file or the config has changed', async () => {
    const app = sandbox(APP);
    const { load } = inJest('jest29', false, PLAIN);
    await load(app, 'public');
    app.write({
      'name.graphql': 'fragment Name on User { id }',
      '.graphqlrc.json': config({ ...PUBLIC, filter: { exclude: ['@internal', 'User.name'] } }),
    });
    const [schema, , me] = (await load(app, 'public')).modules;
    expect(schema.default).toContain('type User implements Node{id:ID}');
    expect(me.Me.loc.source.body).toBe(`${ME}fragment Name on User{id}`);
  });

  test('follows an imported file in watch mode, where it keeps modules in memory', async () => {
    const app = sandbox({
      ...APP,
      'a.test.cjs': `test('prints', () => process.stdout.write(require('./me.graphql?sdl').Me + '\\n') && undefined);`,
    });
    const settings = { version: 'jest29', resolver: 'sdlkit/jest', testRegex: 'a.test.cjs' };
    const watched = { moduleFileExtensions: ['js', 'cjs', 'graphql'] };
    const { seen } = startJest(app, { ...settings, ...watched }, '--watchAll');
    await expect.poll(() => seen.output).toMatch(/{\s+name\s+}[^]*Ran all/);
    app.write({ 'name.graphql': 'fragment Name on User { id }' });
    await expect.poll(() => seen.output).toMatch(/{\s+id\s+}/);
  });

  test.each(['jest', 'jest29'])("%s can `require` sdlkit's own entries", async (version) => {
    const app = sandbox({
      'schema.graphql': SCHEMA,
      'hide.ts': `export default ['@internal'] as string[];`,
      'graphql.config.ts': `import exclude from './hide';
        export default { extensions: { sdlkit: { audiences: { public: { filter: { exclude } } } } } };`,
      'a.test.cjs': `const { buildSchema } = require('graphql');
        const sdl = require('node:fs').readFileSync('schema.graphql', 'utf8');
        test('filters', async () => {
          const { filter } = await require('sdlkit/config').loadOptions({ audience: 'public' });
          expect(require('sdlkit').build(sdl, { filter }).code).not.toContain('Vault');
          const schema = require('sdlkit/schema').applyFilter(buildSchema(sdl), filter);
          expect(Object.keys(schema.getType('User').getFields())).toEqual(['id', 'name']);
        });`,
    });
    const { output } = await jest(app, { version, transform: undefined, testRegex: 'a.test.cjs' });
    expect(output).toContain('1 passed, 1 total');
  });

  test.each(['jest', 'jest29'])('%s serves ES modules with no more set-up', async (version) => {
    const app = sandbox({
      ...APP,
      'helper.cjs': `module.exports = require('./client.graphql');`,
      'a.test.js': `import sdl from './schema.graphql'; import all, { Me } from './me.graphql';
        import required from './helper.cjs';
        test('imports', () => {
          expect(sdl).toMatch(/^type Query/);
          expect(required.default).toMatch(/^extend type Query/);
          expect([all, Me].map(({ definitions }) => definitions.length)).toEqual([3, 2]);
        });`,
    });
    const { output } = await jest(app, { version, isEsm: true, options: { audience: 'public' } });
    expect(output).toContain('1 passed, 1 total');
  });
});

describe('sdlkit/register', () => {
  const MAIN = { 'main.js': `import sdl from './schema.graphql'; console.log(sdl);` };

  test('shows warnings and errors at their line', async () => {
    const app = sandbox({ ...MAIN, 'schema.graphql': 'type Query { at: AWSDate }' });
    expect(await node(app, 'main.js')).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^sdlkit: warning: schema\.graphql:1:18: .*AWSDate/),
    });
    app.write({ 'schema.graphql': 'type Query {\n  me User\n}' });
    const { status, stderr } = await node(app, 'main.js');
    expect(status).toBe(1);
    expect(stderr).toContain('schema.graphql:2:6: ');
    expect(stderr).not.toMatch(STACK_TRACE);
  });

  test('lets `node --watch` follow the config, and outlive a broken one', async () => {
    const app = sandbox({ ...APP, ...MAIN });
    const env = { SDLKIT_AUDIENCE: 'public', NODE_OPTIONS: '--import sdlkit/register' };
    const { seen } = start('node', ['--watch', 'main.js'], { cwd: app.dir, env });
    await expect.poll(() => seen.output).toMatch(/name:String}[^]*Completed/);
    app.write({ '.graphqlrc.json': '{' });
    await expect.poll(() => seen.output).toMatch(/\[invalid-config\][^]*Failed/);
    app.write({ '.graphqlrc.json': config({ ...PUBLIC, filter: { exclude: ['User.name'] } }) });
    await expect.poll(() => seen.output).toContain('{id:ID payroll');
  });
});
