import { readFileSync } from 'node:fs';
import {
  buildClientSchema,
  buildSchema,
  graphql,
  introspectionFromSchema,
  lexicographicSortSchema,
  parse,
  print,
  printSchema,
} from 'graphql';
import { build, normalize } from 'sdlkit';
import { describe, expect, test } from 'vitest';
import { load } from './support/bundlers.ts';
import { CLIS, ours, PUBLIC, SCHEMA } from './support/codegen.ts';
import { STACK_TRACE } from './support/process.ts';
import { GITHUB, GITHUB_JOB, sandbox } from './support/sandbox.ts';
import { serve } from './support/server.ts';

describe.each(Object.entries(CLIS))('codegen %s', (_, { launch, generate }) => {
  test('keeps order and comments, and gives each output its own audience and form', async () => {
    const app = sandbox({
      'schema.graphql': SCHEMA,
      'src/a.ts': 'const query = gql`query A { apple }`;',
    });
    await generate(app, {
      config: { scalars: { Date: 'string' } },
      generates: {
        'all.graphql': ours(),
        'public.graphql': ours(PUBLIC),
        'public.json': ours(PUBLIC),
        'public.js': ours(PUBLIC),
        'public.ts': ours({ ...PUBLIC, output: 'document' }),
        'used.graphql': ours(
          { minify: true, filter: { operations: true } },
          { documents: 'src/*.ts' },
        ),
      },
    });
    expect(app.read('all.graphql')).toBe(SCHEMA);
    expect(app.read('public.graphql')).toBe('type Query{zebra:Int apple:Int}');
    expect(load(app.path('public.js')).default).toBe(app.read('public.graphql'));
    const expected = 'type Query {\n  zebra: Int\n  apple: Int\n}';
    expect(printSchema(buildClientSchema(JSON.parse(app.read('public.json'))))).toBe(expected);
    expect(print(load(app.path('public.ts')).default)).toBe(expected);
    expect(app.read('used.graphql')).toBe('type Query{apple:Int}');
  });

  test("gives core's bytes for GitHub's schema", async () => {
    const app = sandbox();
    await generate(app, { schema: GITHUB, generates: { 'out.graphql': ours(GITHUB_JOB) } });
    expect(app.read('out.graphql')).toBe(build(readFileSync(GITHUB, 'utf8'), GITHUB_JOB).code);
  });

  test('takes a URL, introspection and code through the schema object', async () => {
    const schema = buildSchema(SCHEMA);
    const app = sandbox({
      'schema.json': { data: introspectionFromSchema(schema) },
      'schema.cjs': `const g = require('graphql');
        const fields = { apple: { type: g.GraphQLInt }, secret: { type: g.GraphQLInt, extensions: { directives: { internal: {} } } } };
        const internal = new g.GraphQLDirective({ name: 'internal', locations: ['FIELD_DEFINITION'] });
        module.exports = new g.GraphQLSchema({ query: new g.GraphQLObjectType({ name: 'Query', fields }), directives: [internal] });`,
    });
    const byName = { minify: true, sort: true, filter: { exclude: ['Query.secret'], prune: true } };
    await generate(app, {
      schema: undefined,
      generates: {
        'url.graphql': ours(byName, {
          schema: await serve(({ query }) => graphql({ schema, source: query })),
        }),
        'json.graphql': ours(byName, { schema: 'schema.json' }),
        'code.graphql': ours(PUBLIC, { schema: './schema.cjs' }),
      },
    });
    expect(app.read('url.graphql')).toBe('type Query{apple:Int zebra:Int}');
    expect(app.read('json.graphql')).toBe('type Query{apple:Int zebra:Int}');
    expect(app.read('code.graphql')).toBe('type Query{apple:Int}');
  });

  test.each([
    ['a syntax error', 'type Query {\n  me User\n}', {}, /schema\.graphql:2:6/],
    [
      'a mistyped selector',
      SCHEMA,
      { filter: { exclude: ['Query.secrt'] } },
      /schema\.graphql:7:3: .*Did you mean "Query\.secret"/,
    ],
    [
      'a mistyped filter option',
      SCHEMA,
      { filter: { exlude: [] } },
      /Did you mean "filter\.exclude"/,
    ],
  ])('fails on %s, and leaves the output whole', async (_, schema, config, message) => {
    const app = sandbox({ 'schema.graphql': schema, 'out.graphql': 'scalar Before' });
    const { status, output } = await launch(app, { generates: { 'out.graphql': ours(config) } })
      .done;
    expect(status).toBe(1);
    expect(output).toMatch(message);
    expect(output).not.toMatch(/sdlkit.*\.js:\d+|dist\/.*\.js:\d+/);
    expect(app.read('out.graphql')).toBe('scalar Before');
  });

  test('reads graphql-config, and --check tells fresh from stale', async () => {
    const app = sandbox({
      'schema.graphql': SCHEMA,
      '.graphqlrc.json': { schema: 'schema.graphql', extensions: { sdlkit: PUBLIC } },
    });
    const config = { generates: { 'out.graphql': ours() } };
    await generate(app, config);
    expect(app.read('out.graphql')).toBe('type Query{zebra:Int apple:Int}');
    expect((await launch(app, config, '--check').done).status).toBe(0);
    app.write({ 'schema.graphql': SCHEMA.replace('apple', 'pear') });
    expect((await launch(app, config, '--check').done).status).toBe(1);
  });

  test('watches', async () => {
    const app = sandbox({ 'schema.graphql': SCHEMA, 'out.graphql': '' });
    const { seen } = launch(app, { generates: { 'out.graphql': ours() } }, '--watch');
    await expect.poll(() => seen.output).toContain('Watching');
    const edited = SCHEMA.replace('The header', 'Only a comment has changed');
    // The message comes a moment before the watcher is ready, so the edit is repeated.
    const edit = () => (app.write({ 'schema.graphql': edited }), app.read('out.graphql'));
    await expect.poll(edit, { interval: 1000 }).toBe(edited);
  });

  test('watches the graphql-config file that `watchPattern` names', async () => {
    const config = (sdlkit) => ({ '.graphqlrc.json': { extensions: { sdlkit } } });
    const app = sandbox({ 'schema.graphql': SCHEMA, ...config({}) });
    const generates = { 'out.graphql': ours({}, { watchPattern: '.graphqlrc.json' }) };
    const { seen } = launch(app, { generates }, '--watch');
    await expect.poll(() => seen.output).toContain('Watching');
    const edit = () => (app.write(config(PUBLIC)), app.read('out.graphql'));
    await expect.poll(edit, { interval: 1000 }).toBe('type Query{zebra:Int apple:Int}');
  });

  test('reads files as people save them', async () => {
    const utf16 = Buffer.from(`\uFEFF${SCHEMA.replaceAll('\n', '\r\n')}`, 'utf16le');
    const app = sandbox({
      'plain/a (é).graphql': `\uFEFF${SCHEMA.replaceAll('\n', '\r\n')}`,
      'plain/empty.graphql': '',
      'plain/note.graphql': '# Nothing yet.',
      'odd/A.GRAPHQL': utf16,
    });
    await generate(app, {
      schema: undefined,
      generates: {
        'plain.graphql': ours(PUBLIC, { schema: 'plain/*.graphql' }),
        'odd.graphql': ours(
          {},
          { schema: [{ 'odd/*.graphql': { loader: 'sdlkit/codegen-loader' } }] },
        ),
      },
    });
    expect(app.read('plain.graphql')).toBe('type Query{zebra:Int apple:Int}');
    expect(app.read('odd.graphql')).toBe(SCHEMA);
  });

  test('names the encoding of bytes that are not text', async () => {
    const app = sandbox({
      'schema.graphql': Buffer.from('type Query {\n"caf\xe9" a: Int }', 'latin1'),
    });
    const { status, output } = await launch(app, { generates: { 'out.graphql': ours() } }).done;
    expect(status).toBe(1);
    expect(output).toMatch(/schema\.graphql:2:5: The file is not valid UTF-8/);
    expect(output).not.toMatch(STACK_TRACE);
  });

  test("does not undo a custom loader's work", async () => {
    const app = sandbox({
      'schema.graphql': SCHEMA,
      'loader.cjs': `module.exports = () => require('graphql').parse('type Query { loaded: Int }');`,
    });
    const output = (pointer: string) =>
      ours({ minify: true }, { schema: [{ [pointer]: { loader: './loader.cjs' } }] });
    await generate(app, {
      schema: undefined,
      generates: {
        'a.graphql': output('schema.graphql'),
        'b.graphql': output(app.path('schema.graphql')),
      },
    });
    expect([app.read('a.graphql'), app.read('b.graphql')]).toEqual(
      Array(2).fill(expect.stringMatching(/type Query\{loaded:Int\}$/)),
    );
  });

  test('follows #import, and does not read its own output back', async () => {
    const app = sandbox({
      'types/a.graphql': '#import "../lib/b.graphql"\n\n# Kept.\ntype Query { b: B }',
      'lib/b.graphql': 'type B { id: ID } type Unused { id: ID }',
      'types/out.graphql': 'type Query { b: B } type B { id: ID } type Stale { id: ID }',
    });
    await generate(app, { schema: 'types/*.graphql', generates: { 'types/out.graphql': ours() } });
    expect(app.read('types/out.graphql')).toBe(
      '# Kept.\ntype Query {\n  b: B\n}\n\ntype B {\n  id: ID\n}\n',
    );
  });
});

test('writes what schema-ast writes from the same config', async () => {
  const app = sandbox({
    'schema.graphql': `directive @tag on FIELD_DEFINITION\n"The root."\ntype Query { z: Int @tag, a: Int @deprecated }`,
  });
  const configs = {
    with: { includeDirectives: true },
    without: { includeDirectives: false, sort: true },
    introspection: { includeDirectives: false, includeIntrospectionTypes: true },
  };
  const generates = Object.entries(configs).flatMap(([name, config]) => {
    return [
      [`${name}.ours.graphql`, ours(config)],
      [`${name}.theirs.graphql`, { plugins: ['schema-ast'], config }],
    ];
  });
  await CLIS[8].generate(app, { generates: Object.fromEntries(generates) });
  const meaning = (file: string) => {
    const { definitions } = parse(app.read(file));
    // schema-ast adds a `schema { }` that says nothing, and repeats the built-in directives.
    const own = definitions.filter(
      (node) =>
        node.kind !== 'SchemaDefinition' &&
        !/^(?:include|skip|deprecated|specifiedBy|oneOf)$/.test(node.name.value),
    );
    return normalize(own.map(print).join('\n'));
  };
  for (const name of Object.keys(configs)) {
    expect(meaning(`${name}.ours.graphql`), name).toBe(meaning(`${name}.theirs.graphql`));
  }
});

test("takes schema-ast's `commentDescriptions` and `federation`", async () => {
  const app = sandbox({
    'schema.graphql':
      '"The root." type Query { me: User } type User @key(fields: "id") { id: ID! }',
  });
  await CLIS[8].generate(app, {
    generates: { 'out.graphql': ours({ commentDescriptions: true, federation: true }) },
  });
  expect(app.read('out.graphql')).toBe(
    '# The root.\ntype Query {\n  me: User\n}\n\ntype User {\n  id: ID!\n}\n',
  );
});

test('`federation` with `includeDirectives` gives the SDL of the subgraph, as schema-ast does', async () => {
  const app = sandbox({
    'schema.graphql': `scalar _Any union _Entity = User type _Service { sdl: String }
      type Query { me: User, _service: _Service!, _entities(representations: [_Any!]!): [_Entity]! }
      # Ours.
      type User @key(fields: "id") { id: ID!, rate(per: Float = 1.0): Int @external }`,
  });
  const output = await CLIS[8].generate(app, {
    config: { federation: true, includeDirectives: true },
    generates: { 'ours.graphql': ours(), 'theirs.graphql': { plugins: ['schema-ast'] } },
  });
  const meaning = (file: string) =>
    printSchema(lexicographicSortSchema(buildSchema(app.read(file))));
  expect(meaning('ours.graphql')).toBe(meaning('theirs.graphql'));
  expect(app.read('ours.graphql')).toContain('# Ours.\ntype User @key(fields: "id") {');
  expect(output).not.toContain('sdlkit:');
});

test('`commentDescriptions` leaves JSON alone', async () => {
  const app = sandbox({ 'schema.graphql': '"The root." type Query {\n# A note.\na: ID }' });
  await CLIS[8].generate(app, {
    config: { commentDescriptions: true },
    generates: { 'out.json': ours() },
  });
  expect(printSchema(buildClientSchema(JSON.parse(app.read('out.json'))))).toBe(
    '"""The root."""\ntype Query {\n  a: ID\n}',
  );
});

test("writes the forms for Apollo Client's and urql's caches, filtered", async () => {
  const app = sandbox({
    'schema.graphql': `directive @internal on OBJECT type Query { a: Any } union Any = B | A | Secret
      type A { id: ID } type B { id: ID } type Secret @internal { id: ID }`,
  });
  await CLIS[8].generate(app, {
    config: PUBLIC,
    generates: {
      'types.json': ours({ output: 'possibleTypes' }),
      'cache.ts': ours({ output: 'graphcache' }),
    },
  });
  expect(app.read('types.json')).toBe('{"Any":["A","B"]}');
  const { types } = load(app.path('cache.ts')).default.__schema;
  expect(types.map(({ name }) => name)).toEqual(expect.arrayContaining(['Query', 'Any', 'A']));
  expect(app.read('cache.ts')).not.toContain('Secret');
});
