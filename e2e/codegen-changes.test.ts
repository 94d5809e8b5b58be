// The plugin reads the files again for their comments. That must not undo what codegen did.

import { buildSchema, graphql, introspectionFromSchema } from 'graphql';
import { expect, test } from 'vitest';
import { CLIS, ours, PUBLIC, SCHEMA } from './support/codegen.ts';
import { sandbox } from './support/sandbox.ts';
import { serve } from './support/server.ts';

const { generate, fail } = CLIS[8];
const MINIFY = { minify: true };

test('presets, loaders, `addToSchema` and `documentTransforms`', async () => {
  const app = sandbox({
    'schema.graphql': SCHEMA,
    'query.graphql': 'query A { apple secret }',
    'adds.cjs': `exports.plugin = () => ''; exports.addToSchema = 'scalar Added';`,
    'extends.cjs': `exports.plugin = () => ''; exports.addToSchema = 'extend type Query { added: ID }';`,
    'codegen.cjs': `const { parse, Source, visit } = require('graphql');
      const { mapSchema, MapperKind } = require('@graphql-tools/utils');
      const drop = (kind) => ({ [kind]: (node) => (node.name.value === 'secret' ? null : undefined) });
      const output = (more, config) => ({ schema: 'schema.graphql', plugins: ['sdlkit/codegen'], config, ...more });
      const preset = (change) => ({ buildGeneratesSection: (given) => [{ ...given, filename: given.baseOutputDir,
        schemaAst: mapSchema(given.schemaAst, { [MapperKind.FIELD]: (field, name) => (name === 'secret' ? change(field) : field) }) }] });
      const loader = (path) => visit(parse(new Source(require('fs').readFileSync(path, 'utf8'), path)), drop('FieldDefinition'));
      const transform = ({ documents }) => documents.map((each) => ({ ...each, document: visit(each.document, drop('Field')) }));
      module.exports = { generates: {
        'removed.graphql': output({ preset: preset(() => null) }, { minify: true }),
        'named.graphql': output({ preset: preset(() => null) }, { minify: true, filter: { exclude: ['Query.secret'], prune: true } }),
        'described.graphql': output({ preset: preset((field) => ({ ...field, description: 'New.' })) }),
        'unmarked.graphql': output({ preset: preset((field) => ({ ...field, astNode: undefined })) }, ${JSON.stringify(PUBLIC)}),
        'loaded.graphql': output({ schema: { [__dirname + '/schema.graphql']: { loader } } }),
        'adds.graphql': output({ plugins: ['./adds.cjs', 'sdlkit/codegen'] }),
        'extends.graphql': output({ plugins: ['./extends.cjs', 'sdlkit/codegen'] }),
        'used.graphql': output({ documents: 'query.graphql', documentTransforms: [{ transform }] }, { minify: true, filter: { operations: true } }),
      } };`,
  });
  await generate(app, undefined, '--config', 'codegen.cjs');
  expect(app.read('removed.graphql')).toMatch(/type Query\{apple:Int zebra:Int\}$/);
  expect(app.read('named.graphql')).toMatch(/type Query\{apple:Int zebra:Int\}$/);
  expect(app.read('described.graphql')).toContain('New.');
  expect(app.read('unmarked.graphql')).toMatch(/type Query\{apple:Int zebra:Int\}$/);
  expect(app.read('loaded.graphql')).not.toContain('secret');
  expect(app.read('adds.graphql')).toBe(`${SCHEMA}\nscalar Added\n`);
  expect(app.read('extends.graphql')).toContain('added: ID');
  expect(app.read('used.graphql')).toBe('type Query{apple:Int}');
});

test('a selector does not pass in silence when a loader has renamed its field', async () => {
  const app = sandbox({
    'schema.graphql': SCHEMA,
    'loader.cjs': `module.exports = (path) => require('graphql').parse(require('fs').readFileSync(path, 'utf8').replace('secret', 'private'));`,
  });
  const output = await fail(app, {
    schema: { [app.path('schema.graphql')]: { loader: './loader.cjs' } },
    generates: { 'out.graphql': ours({ filter: { exclude: ['Query.secret'] } }) },
  });
  expect(output).toContain('unmatched-selector');
});

test('`pathAliases` leads where it leads in codegen, for the plugin and the loader', async () => {
  const app = sandbox({
    'schema.graphql': '# import Kiln from "@t/k.graphql"\n\n# Kept.\ntype Query { k: Kiln }',
    'lib/src/k.graphql': 'type Kiln { id: ID } type Other { id: ID }',
    '@t/k.graphql': 'type Kiln { wrong: ID }',
  });
  await generate(app, {
    schema: undefined,
    config: { pathAliases: { rootDir: 'lib', mappings: { '@t/*': './src/*' } } },
    generates: {
      'a.graphql': ours({}, { schema: 'schema.graphql' }),
      'b.graphql': ours({}, { schema: { 'schema.graphql': { loader: 'sdlkit/codegen-loader' } } }),
    },
  });
  const expected = '# Kept.\ntype Query {\n  k: Kiln\n}\n\ntype Kiln {\n  id: ID\n}\n';
  expect([app.read('a.graphql'), app.read('b.graphql')]).toEqual([expected, expected]);
});

test('`skipGraphQLImport` and `onFieldTypeConflict`', async () => {
  const app = sandbox({
    'a.graphql': '#import "./secret.graphql"\ntype Query { z: Int, a: Int }',
    'b.graphql': 'type Query { a: String }',
    'secret.graphql': 'extend type Query { secret: ID }',
    'codegen.cjs': `module.exports = {
      config: { minify: true, skipGraphQLImport: true, onFieldTypeConflict: (_, later) => later },
      generates: {
        'skip.graphql': { schema: 'a.graphql', plugins: ['sdlkit/codegen'] },
        'conflict.graphql': { schema: ['a.graphql', 'b.graphql'], plugins: ['sdlkit/codegen'] },
      } };`,
  });
  await generate(app, undefined, '-c', 'codegen.cjs');
  expect(app.read('skip.graphql')).toBe('type Query{z:Int a:Int}');
  expect(app.read('conflict.graphql')).toMatch(/type Query\{a:String z:Int\}$/);
});

test('the loader says how to keep `onFieldTypeConflict`', async () => {
  const app = sandbox({
    'a.graphql': 'type Query { a: Int }',
    'b.graphql': 'type Query { a: String }',
    'codegen.cjs': `module.exports = {
      schema: require('sdlkit/codegen').filteredSchema('*.graphql'),
      config: { onFieldTypeConflict: (_, later) => later },
      generates: { 'a.ts': { plugins: ['typescript'] } } };`,
  });
  const output = await fail(app, undefined, '-c', 'codegen.cjs');
  expect(output).toContain('[...filteredSchema(server), client]');
});

test("a mark that codegen's merge loses still hides its type", async () => {
  const app = sandbox({
    'a.graphql': 'type Query { a: ID, pay: Pay } type Pay @tag(name: "staff") { id: ID }',
    'b.graphql': 'extend type Pay @tag(name: "billing")',
  });
  const config = { ...MINIFY, filter: { exclude: ['@tag(name: "staff")'] } };
  const schema = ['a.graphql', 'b.graphql'];
  await generate(app, {
    schema,
    generates: {
      'text.graphql': ours(config),
      'mixed.graphql': ours(config, { schema: 'extend type Query { inline: ID }' }),
    },
  });
  expect(app.read('text.graphql')).toBe('type Query{a:ID}');
  expect(app.read('mixed.graphql')).toMatch(/type Query\{a:ID inline:ID\}$/);
});

test('a mark cannot be selected in introspection, however it came in', async () => {
  const schema = buildSchema(SCHEMA);
  const url = await serve(({ query }) => graphql({ schema, source: query }));
  const app = sandbox({ 'a.json': introspectionFromSchema(schema), 'b.graphql': 'scalar B' });
  const output = await fail(app, {
    schema: undefined,
    generates: {
      'url.graphql': ours(PUBLIC, { schema: `${url}?key=hunter2` }),
      'json.graphql': ours(PUBLIC, { schema: 'a.json' }),
      'mixed.graphql': ours(PUBLIC, { schema: ['b.graphql', url.replace('graphql', 'other')] }),
    },
  });
  for (const name of [url, 'a.json', url.replace('graphql', 'other')]) {
    expect(output.replace(/\s+/g, ' ')).toContain(`"${name}" comes from introspection`);
  }
  expect(output).not.toContain('hunter2');
});

test('outputs in a source folder are not read back, on any run', async () => {
  const app = sandbox({ 'types/a.graphql': SCHEMA });
  const loader = { 'types/*.graphql': { loader: 'sdlkit/codegen-loader' } };
  const config = (schema) => ({
    schema,
    generates: { 'types/all.graphql': ours(), 'types/public.graphql': ours(PUBLIC) },
  });
  await generate(app, config('types/*.graphql'));
  app.write({ 'types/a.graphql': SCHEMA.replace('apple', 'pear') });
  await generate(app, config('types/*.graphql'));
  expect(app.read('types/public.graphql')).toBe('type Query{zebra:Int pear:Int}');
  app.write({ 'types/a.graphql': SCHEMA.replace('apple', 'plum') });
  await generate(app, config(loader));
  expect(app.read('types/public.graphql')).toBe('type Query{zebra:Int plum:Int}');
});

test('refuses to overwrite a source or operations', async () => {
  const files = {
    'types/a.graphql': '#import "../lib/c.graphql"\ntype Query { a: ID }',
    'types/b.graphql': 'type B { id: ID }',
    'lib/c.graphql': 'type C { id: ID }',
    'other/a.graphql': 'type Query { a: ID }',
    'other/b.graphql': 'extend type Query { b: ID }',
    'schema.json': JSON.stringify(introspectionFromSchema(buildSchema(SCHEMA))),
    'src/a.graphql': 'query A { a }',
    'src/c.ts': 'export const c = gql`query C { a }`;',
    'src/b.ts': 'export const b = gql`query B { a }`;',
  };
  const app = sandbox(files);
  const generates = {
    'types/b.graphql': ours({}, { schema: 'types/*.graphql' }),
    'lib/c.graphql': ours({}, { schema: 'types/a.graphql' }),
    'other/b.graphql': ours(
      {},
      { schema: { 'other/*.graphql': { loader: 'sdlkit/codegen-loader' } } },
    ),
    'schema.json': ours({}, { schema: 'schema.json' }),
    'src/a.graphql': ours({}, { schema: 'types/a.graphql' }),
    'src/b.ts': ours({}, { schema: 'types/a.graphql', documents: 'src/*' }),
  };
  const output = await fail(app, { schema: undefined, allowPartialOutputs: true, generates });
  for (const name of Object.keys(generates)) {
    expect(output).toMatch(new RegExp(`${name}: This (?:file|output) `));
    expect(app.read(name)).toBe(files[name]);
  }
});
