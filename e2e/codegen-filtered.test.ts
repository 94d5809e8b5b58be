// What codegen's other plugins get to see.

import { existsSync } from 'node:fs';
import { buildSchema, graphql, introspectionFromSchema, validateSchema } from 'graphql';
import { filteredSchema } from 'sdlkit/codegen';
import { expect, test } from 'vitest';
import { CLIS, ours, PUBLIC, SCHEMA } from './support/codegen.ts';
import { mustRun } from './support/process.ts';
import { sandbox } from './support/sandbox.ts';
import { serve } from './support/server.ts';

const { generate, fail } = CLIS[8];
const FILES = {
  'schema.graphql': SCHEMA,
  '.graphqlrc.json': { extensions: { sdlkit: { audiences: { public: PUBLIC, staff: {} } } } },
};
const forPublic = (patterns = 'schema.graphql') => filteredSchema(patterns, { audience: 'public' });
const types = (more = {}) => ({ plugins: ['typescript'], ...more });
const flat = (text: string) => text.replace(/\s+/g, ' ');

test('every plugin gets the filtered schema, also beside local types and from a URL', async () => {
  const schema = buildSchema(SCHEMA);
  const url = await serve(({ query }) => graphql({ schema, source: query }));
  const app = sandbox({ ...FILES, 'local.graphql': 'extend type Query { isOpen: Boolean }' });
  const byName = { configFile: false, filter: { exclude: ['Query.secret'] } } as const;
  const remote = filteredSchema({ [url]: { headers: { 'x-team': 'shop' } } }, byName);
  expect(remote.at(-1)).toMatchObject({ [url]: { headers: { 'x-team': 'shop' } } });
  const printed = await generate(app, {
    schema: undefined,
    generates: {
      'a.ts': types({ schema: forPublic(), config: { audience: 'public' } }),
      'b.ts': types({ schema: [...forPublic(), 'local.graphql'] }),
      'c.ts': types({ schema: remote }),
      'd.graphql': ours({}, { schema: forPublic() }),
      'staff.ts': types({ schema: 'schema.graphql', config: { audience: 'staff' } }),
    },
  });
  const names = (file: string) => app.read(file).match(/apple|secret|isOpen/g);
  expect(['a.ts', 'b.ts', 'c.ts', 'd.graphql', 'staff.ts'].map(names)).toEqual([
    ['apple'],
    ['apple', 'isOpen'],
    ['apple'],
    ['apple'],
    ['apple', 'secret'],
  ]);
  expect(printed).not.toContain('sdlkit:');
});

test.each(["codegen's", "graphql-config's"])('%s pluckConfig names the tags', async (whose) => {
  const plucks = { pluckConfig: { globalGqlIdentifierName: 'sdl' } };
  const isCodegens = whose === "codegen's";
  const app = sandbox({
    '.graphqlrc.json': { extensions: { sdlkit: PUBLIC, ...(!isCodegens && plucks) } },
    's/a.graphql': 'type Query { apple: ID pay: Pay a: ID @internal } type Pay { sum: Int }',
    's/b.js': 'sdl`directive @internal on OBJECT | FIELD_DEFINITION extend type Pay @internal`;',
  });
  const generates = { 'a.ts': types() };
  await generate(app, { schema: filteredSchema('s/*', {}), generates, ...(isCodegens && plucks) });
  expect(app.read('a.ts').match(/apple|Pay/g)).toEqual(['apple']);
});

test.each([
  ['SDL text', 'type Query { secret: ID }'],
  ['a schema object', buildSchema(SCHEMA)],
  ['an unset variable', undefined],
])('%s is no pattern, since codegen would not call the loader', (_, patterns) => {
  expect(() => filteredSchema(patterns, PUBLIC)).toThrow('needs a file, a glob or a URL');
});

test('two functions from one factory give two pointers, even as JSON', () => {
  const pointer = (selector) =>
    JSON.stringify(filteredSchema('a.graphql', { filter: { exclude: [selector] } }));
  const [first, second] = ['A', 'B'].map((name) => (element) => element.coordinate === name);
  expect(pointer(first)).not.toBe(pointer(second));
  expect(pointer(first)).toBe(pointer(first));
});

test("functions of the loader and of the plugin both act, and codegen's script runs once", async () => {
  const app = sandbox({
    'schema.graphql': SCHEMA,
    'graphql.config.cjs': `require('node:fs').appendFileSync('runs', 'x');
      const { extendSchema, parse } = require('graphql');
      const only = (name) => ({ coordinate }) => coordinate === name;
      const transforms = [(schema) => extendSchema(schema, parse('extend type Query { added: ID }'))];
      const schema = require('sdlkit/codegen').filteredSchema('schema.graphql', { audience: 'all', filter: { exclude: [only('Query.secret')] } });
      const config = { audience: 'all', transforms, filter: { exclude: [only('Query.zebra')] } };
      module.exports = { schema: 'schema.graphql', extensions: {
        sdlkit: { minify: true, audiences: { all: { transforms } } },
        codegen: { generates: { 'out.graphql': { schema, plugins: ['sdlkit/codegen'], config } } },
      } };`,
  });
  await generate(app, undefined);
  expect(app.read('out.graphql')).toMatch(/type Query\{apple:Int added:ID\}$/);
  expect(app.read('runs')).toBe('x');
});

test('an audience on an output is an error if another plugin gets the whole schema', async () => {
  const app = sandbox(FILES);
  const config = { audience: 'public' };
  const printed = await fail(app, {
    generates: {
      'alone.ts': types({ config }),
      'beside.ts': { plugins: ['typescript', 'sdlkit/codegen'], config },
      'staff.ts': types({
        config,
        schema: filteredSchema('schema.graphql', { audience: 'staff' }),
      }),
    },
  });
  for (const name of ['alone.ts', 'beside.ts', 'staff.ts']) {
    expect(flat(printed)).toContain(`${name}: The audience "public" does not reach typescript`);
    expect(existsSync(app.path(name))).toBe(false);
  }
});

test('a root audience gives one warning for each such output, and only failOnWarnings stops', async () => {
  const app = sandbox(FILES);
  const generates = { 'a.ts': types(), 'b.ts': types(), 'c.graphql': ours(), 'd.json': ours() };
  const printed = await generate(app, { config: { audience: 'public', strict: true }, generates });
  expect(printed.match(/\S+(?=: The audience)/g)).toEqual(['a.ts', 'b.ts']);
  const config = { audience: 'public', failOnWarnings: true };
  expect(await fail(app, { config, generates })).toContain('[unfiltered-plugin]');
});

test('warns of a filter that shares its file with another plugin', async () => {
  const app = sandbox({ 'schema.graphql': SCHEMA });
  const generates = { 'a.ts': { plugins: ['typescript', 'sdlkit/codegen'], config: PUBLIC } };
  expect(await generate(app, { generates })).toContain('The filter does not reach typescript');
});

test('stops if codegen merges a second copy with what the loader gave it', async () => {
  const app = sandbox({
    ...FILES,
    'all.json': introspectionFromSchema(buildSchema(SCHEMA)),
    'all.js': 'const typeDefs = /* GraphQL */ `type Query { secret: String }`;',
  });
  const printed = await fail(app, {
    schema: undefined,
    generates: {
      'a.ts': types({ schema: ['./schema.graphql', ...forPublic()] }),
      'b.ts': types({ schema: ['all.json', ...forPublic()] }),
      'c.ts': types({ schema: ['all.js', ...forPublic()] }),
    },
  });
  for (const name of ['schema.graphql', 'all.json', 'all.js']) {
    expect(flat(printed)).toContain(`hides "Query.secret", but codegen also reads "${name}"`);
  }
});

test('marks that hide nothing give one warning, and only failOnWarnings stops', async () => {
  const app = sandbox({ ...FILES, 'schema.graphql': SCHEMA.replace('Int @internal', 'Int') });
  const generates = {
    'a.ts': types({ schema: forPublic() }),
    'b.graphql': ours({}, { schema: forPublic() }),
    'c.graphql': ours({ audience: 'public' }),
  };
  const printed = await generate(app, { config: { strict: true }, generates });
  expect(printed.match(/\[marks-hide-nothing\]/g)).toHaveLength(1);
  const stopped = await fail(app, { config: { failOnWarnings: true }, generates });
  expect(stopped).toMatch(/Failed to load schema[^]*\[marks-hide-nothing\]/);
});

test('a root that is only extended is defined, with and without the loader', async () => {
  const app = sandbox({ ...FILES, 'schema.graphql': SCHEMA.replace('type Q', 'extend type Q') });
  await generate(app, {
    config: { audience: 'public', failOnWarnings: true },
    generates: { 'a.graphql': ours(), 'b.graphql': ours({}, { schema: forPublic() }) },
  });
  expect(validateSchema(buildSchema(app.read('a.graphql')))).toEqual([]);
  expect(app.read('b.graphql')).toBe(app.read('a.graphql'));
});

test('a promise as `config` is an error', async () => {
  const app = sandbox({
    'schema.graphql': SCHEMA,
    'codegen.cjs': `const config = Promise.resolve(${JSON.stringify(PUBLIC)});
      module.exports = { schema: 'schema.graphql', generates: { 'a.graphql': { plugins: ['sdlkit/codegen'], config } } };`,
  });
  expect(flat(await fail(app, undefined, '-c', 'codegen.cjs'))).toContain('is a promise');
});

test("reads codegen's config in package.json, and names fragment-matcher's options", async () => {
  const output = ours({ output: 'possibleTypes', apolloClientVersion: 3 });
  const generates = { 'a.json': output, 'b.graphql': ours({ filter: { exclude: ['...'] } }) };
  const codegen = {
    schema: 'schema.graphql',
    config: PUBLIC,
    allowPartialOutputs: true,
    generates,
  };
  const app = sandbox({ 'schema.graphql': SCHEMA, 'package.json': { codegen } });
  expect(flat(await generate(app, undefined))).toContain("fragment-matcher's apolloClientVersion");
  expect(existsSync(app.path('a.json'))).toBe(false);
  expect(app.read('b.graphql')).toBe('type Query{zebra:Int apple:Int}');
});

test('under generate(), "..." with nothing to inherit is an error', async () => {
  const output = ours({ filter: { exclude: ['...', 'Query.apple'] } });
  const config = { schema: 'schema.graphql', config: PUBLIC, generates: { 'a.graphql': output } };
  const app = sandbox({
    'schema.graphql': SCHEMA,
    'run.cjs': `require('@graphql-codegen/cli').generate(${JSON.stringify(config)}).catch((error) => console.log(error.message));`,
  });
  const printed = await mustRun(process.execPath, ['run.cjs'], { cwd: app.dir });
  expect(flat(printed)).toContain('"..." in filter.exclude has nothing to inherit');
  expect(existsSync(app.path('a.graphql'))).toBe(false);
});

test('--watch follows the patterns of filteredSchema', async () => {
  const app = sandbox(FILES);
  const config = { schema: forPublic('*.graphql'), generates: { 'a.ts': types() } };
  const { seen } = CLIS[8].launch(app, config, '--watch');
  await expect.poll(() => seen.output).toContain('Watching');
  // The message comes a moment before the watcher is ready, so the edit is repeated.
  const edited = { 'schema.graphql': SCHEMA.replace('apple', 'pear') };
  const edit = () => (app.write(edited), app.read('a.ts').match(/apple|pear|secret/g));
  await expect.poll(edit, { interval: 1000 }).toEqual(['pear']);
});
