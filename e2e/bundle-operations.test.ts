import { ApolloClient, gql, HttpLink, InMemoryCache } from '@apollo/client';
import { cacheExchange, Client, fetchExchange, gql as urqlGql } from '@urql/core';
import { buildSchema, graphql, parse, print } from 'graphql';
import { describe, expect, test } from 'vitest';
import webpack from 'webpack';
import { BUNDLERS, compile, load, webpackConfig } from './support/bundlers.ts';
import { sandbox } from './support/sandbox.ts';
import { serve } from './support/server.ts';

const MAIN = `import * as all from './ops.graphql'; export { all };`;
const namesIn = (document) => document.definitions.map(({ name }) => name?.value);

const APP = {
  'main.js': MAIN,
  'ops.graphql': `#import "./user.graphql"
    query Me($big: Boolean = false) { me { ...User avatar(big: $big) } }
    query Version { version }
    fragment Id on User { id }`,
  'user.graphql': `#import "./name.graphql"\nfragment User on User { id ...Name }`,
  'name.graphql': 'fragment Name on User { name }',
};

describe.each(Object.entries(BUNDLERS))('%s', (_, bundle) => {
  test('gives the whole document, and a named one with just its fragments', async () => {
    const { exports, warnings } = await bundle(sandbox(APP));
    const { default: whole, Me, Version, Id } = exports.all;
    expect(namesIn(whole)).toEqual(['Me', 'Version', 'Id', 'User', 'Name']);
    expect([Me, Version, Id].map(namesIn)).toEqual([['Me', 'User', 'Name'], ['Version'], ['Id']]);
    expect(Version.loc.source.body).toBe('query Version{version}');
    expect(print(parse(Me.loc.source.body))).toBe(print(Me));
    expect(warnings).toEqual([]);
  });

  test('shakes off the operations and fragments that are not imported', async () => {
    const app = sandbox({ ...APP, 'main.js': `export { Version } from './ops.graphql';` });
    const { exports, code } = await bundle(app);
    expect(print(exports.Version)).toContain('version');
    expect(code).not.toMatch(/avatar|FragmentDefinition|require\(/);
  });

  test('resolves packages and aliases, and gives each definition of a diamond or cycle once', async () => {
    const app = sandbox({
      'main.js': MAIN,
      'ops.graphql': `#import "~lib/a.graphql"\n# import B from './b'\n#import "shared/c.gql"\nquery Q { ...A ...B ...C }`,
      'lib/a.graphql': `#import "../b.graphql"\n#import "../ops.graphql"\nfragment A on Query { ...B }`,
      'b.graphql': `#import "./lib/a.graphql"\nfragment B on Query { b }`,
      'node_modules/shared/package.json': {
        name: 'shared',
        exports: { './c.gql': './deep/c.gql' },
      },
      'node_modules/shared/deep/c.gql': 'fragment C on Query { c }',
    });
    const { all } = (await bundle(app)).exports;
    expect(namesIn(all.default)).toEqual(['Q', 'A', 'B', 'C']);
    expect(namesIn(all.Q)).toEqual(['Q', 'A', 'B', 'C']);
  });

  test('names both files when two fragments of one name differ', async () => {
    const app = sandbox({
      ...APP,
      'name.graphql': 'fragment Name on User { name }\nfragment Id on User { uuid }',
    });
    await expect(bundle(app)).rejects.toThrow(/name\.graphql:2:10: .*"Id".*ops\.graphql:4/);
  });

  test('takes CRLF, and spaces and brackets in paths', async () => {
    const app = sandbox({
      'main.js': `export { default as document } from './app/[id] (é)/my ops.gql';`,
      'app/[id] (é)/my ops.gql': '#import "./[x] part.graphqls"\r\nquery Q {\r\n  ...F\r\n}\r\n',
      'app/[id] (é)/[x] part.graphqls': 'fragment F on Query {\r\n  f\r\n}',
    });
    expect((await bundle(app)).exports.document.loc.source.body).toBe(
      'query Q{...F}fragment F on Query{f}',
    );
  });

  test('exports any name, beside an anonymous operation', async () => {
    const names = [
      'delete',
      'constructor',
      'JSON',
      'Object',
      'Reflect',
      'join',
      'all',
      'part0',
      'definitions',
      'toString',
      'module',
      'undefined',
    ];
    const app = sandbox({
      'ops.graphql': `{ anonymous } query default { a } query __proto__ { a } ${names.map((name) => `query ${name} { a }`).join(' ')}`,
      'main.js': `import whole, { ${names.map((name, index) => `${name} as n${index}`)} } from './ops.graphql';
        export const named = [${names.map((_, index) => `n${index}`)}]; export { whole };`,
    });
    const { whole, named } = (await bundle(app)).exports;
    expect(named.flatMap(namesIn)).toEqual(names);
    expect(namesIn(whole)).toEqual([undefined, 'default', '__proto__', ...names]);
    expect(Object.getPrototypeOf(whole)).toBe(Object.prototype);
  });

  test('keeps the text of strings as text', async () => {
    const text = '` ${process.exit(1)} </script><!-- \u2028\u2029 \\ " */ $& 🙂';
    const app = sandbox({
      'ops.graphql': `query Q { a(text: ${JSON.stringify(text)}) }`,
      'schema.graphql': `${JSON.stringify(text)} scalar A`,
      'main.js': `${MAIN} export { default as sdl } from './schema.graphql';`,
    });
    const { exports, code } = await bundle(app);
    expect(exports.all.Q.definitions[0].selectionSet.selections[0].arguments[0].value.value).toBe(
      text,
    );
    expect(print(parse(exports.all.Q.loc.source.body))).toBe(print(parse(app.read('ops.graphql'))));
    expect(buildSchema(exports.sdl).getType('A')?.description).toBe(text);
    expect(code).not.toContain('</script>');
  });

  test('gives operations as text with ?sdl, and leaves them alone under a filter', async () => {
    const app = sandbox({
      ...APP,
      'main.js': `${MAIN} export { default as text } from './user.graphql?sdl';`,
    });
    const { exports } = await bundle(app, { minify: true, filter: { exclude: ['@internal'] } });
    expect(exports.text).toBe('fragment User on User{id...Name}fragment Name on User{name}');
    expect(namesIn(exports.all.Me)).toEqual(['Me', 'User', 'Name']);
  });

  test('serves Apollo Client and urql, directly and through `gql`', async () => {
    const schema = buildSchema(
      'type Query { me: User, version: Int } type User { id: ID, name: String, avatar(big: Boolean): String }',
    );
    const rootValue = {
      me: { id: '1', name: 'one', avatar: ({ big }) => (big ? 'big' : 'small') },
    };
    const url = await serve(({ query, variables }) =>
      graphql({ schema, rootValue, source: query, variableValues: variables }),
    );
    const app = sandbox({
      ...APP,
      'main.js': `${MAIN} export { default as User } from './user.graphql';`,
    });
    const { all, User } = (await bundle(app)).exports;

    const apollo = new ApolloClient({
      cache: new InMemoryCache(),
      link: new HttpLink({ uri: url }),
    });
    const urql = new Client({
      url,
      exchanges: [cacheExchange, fetchExchange],
      preferGetMethod: false,
    });
    const results = [
      await apollo.query({ query: all.Me, variables: { big: true } }),
      await urql.query(all.Me, { big: true }),
      await apollo.query({
        query: gql`
          query Mixed {
            me {
              ...User
              avatar(big: true)
            }
          }
          ${User}
        `,
      }),
      await urql.query(urqlGql`query Mixed { me { ...User avatar(big: true) } } ${User}`, {}),
    ];
    for (const { data } of results) {
      expect(data.me).toMatchObject({ id: '1', name: 'one', avatar: 'big' });
    }
  });
});

describe.each(['webpack', 'rspack'])('%s', (name) => {
  test('lets `require` give a document', async () => {
    const app = sandbox({
      ...APP,
      'package.json': {},
      'main.js': `exports.required = require('./ops.graphql');`,
    });
    const { required } = (await BUNDLERS[name](app)).exports;
    expect(print(required)).toBe(print(required.default));
    expect(namesIn(required.Version)).toEqual(['Version']);
  });
});

test("gives the same documents as graphql-tag's loader", async () => {
  const app = sandbox({
    ...APP,
    'main.js': `export { default as whole, Me, Version, Id } from './ops.graphql';`,
  });
  const rules = [{ test: /\.graphql$/, loader: 'graphql-tag/loader' }];
  await compile(webpack, { ...webpackConfig(app, {}, app.path('dist')), module: { rules } });
  const theirs = load(app.path('dist/main.cjs'));
  const { exports } = await BUNDLERS.webpack(app);
  for (const name of ['whole', 'Me', 'Version', 'Id']) {
    expect(exports[name].definitions).toEqual(JSON.parse(JSON.stringify(theirs[name].definitions)));
  }
  expect(exports.whole.Version).toBe(exports.Version);
});
