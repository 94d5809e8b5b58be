import { describe, expect, test } from 'vitest';
import { Dependencies, loadSources, pointersTo } from '../src/index.ts';
import { folderWith } from './support/folder.ts';
import { load } from './support/load.ts';
import { HIDE } from './support/repository.ts';

const sdlOf = async (files, patterns = ['main.graphql']) => (await load(files, patterns)).code;

const POSTS = `type Query { posts: [Post], drafts: [Draft] } type Post { by: Author } type Author { id: ID } type Draft { id: ID }`;
const WHOLE =
  'type Query{posts:[Post]drafts:[Draft]}type Post{by:Author}type Author{id:ID}type Draft{id:ID}';

test.each([
  ['#import "./posts.graphql"', WHOLE],
  ["# import * from './posts'", WHOLE],
  ['#import posts.graphql', WHOLE],
  ['#import "./posts.graphql"; # all of them', WHOLE],
  ['#import p*.graphql', WHOLE],
  ['#import /posts.graphql', WHOLE],
  ['#import "/posts"', WHOLE],
  ['#import /post?*.graphql', WHOLE],
  ['#import "require:./posts.graphql"', WHOLE],
  ["# import Post from './posts.graphql'", 'type Post{by:Author}type Author{id:ID}'],
  ["# import { Post } from './posts.graphql'", 'type Post{by:Author}type Author{id:ID}'],
  [
    '# import Query.drafts, Author from "posts.graphql"',
    'type Query{drafts:[Draft]}type Author{id:ID}type Draft{id:ID}',
  ],
  ['"""\n#import "./posts.graphql"\n""" scalar A', '"#import \\"./posts.graphql\\""scalar A'],
  ['# import taxes are paid yearly\nscalar A', 'scalar A'],
  ['# import the old rows from "Excel"\nscalar A', 'scalar A'],
  ['# Import users from users.csv\nscalar A', 'scalar A'],
  ['## import "./posts.graphql"\nscalar A', 'scalar A'],
  ['# important: see ./posts.graphql\nscalar A', 'scalar A'],
])('%s', async (main, expected) => {
  expect(await sdlOf({ 'main.graphql': main, 'posts.graphql': POSTS })).toBe(expected);
});

test.each([
  ['# import Pots from "./posts.graphql"', /Did you mean "Post"\? \[import-not-found]/],
  ['# import Query.draft from "./posts.graphql"', /Did you mean "Query\.drafts"/],
  ['#import "./post.graphql"', /Cannot find "\.\/post\.graphql"/],
  ['#import nowhere/*.graphql', /import-not-found/],
  ['#Import "./posts.graphql"', /invalid-import/],
  ['#improt "./posts.graphql"', /invalid-import/],
  ['# import: ./posts.graphql', /invalid-import/],
  ['#include "posts.graphql"', /invalid-import/],
  ['# import {\n#   Post\n# } from "./posts.graphql"', /invalid-import/],
  ['#import "./posts.graphql', /invalid-import/],
  ['# import Post form "./posts.graphql"', /invalid-import/],
  ['#import "./posts.graphql" "./more.graphql"', /invalid-import/],
])('%s is an error at its line', async (line, message) => {
  const result = sdlOf({ 'main.graphql': `scalar A\n${line}`, 'posts.graphql': POSTS });
  await expect(result).rejects.toThrow(/^main\.graphql:2:1: /);
  await expect(result).rejects.toThrow(message);
});

test.each([
  ['shop/types', {}],
  ['require:shop/types.graphql', {}],
  ['shop/*.graphql', {}],
  [
    '@own/types',
    {
      'tsconfig.json':
        '{ "compilerOptions": { "paths": { "@own/*": ["./node_modules/shop/*"], }, }, } // With comments.',
    },
  ],
  [
    '~/types',
    {
      'tsconfig.json': { extends: './config/base.json' },
      'config/base.json': { compilerOptions: { paths: { '~/*': ['../lib/*'] } } },
      'lib/types.ts': 'export {};',
      'lib/types.gql': 'scalar Price',
    },
  ],
])('finds "%s"', async (request, more) => {
  const files = {
    'main.graphql': `#import "${request}"`,
    'node_modules/shop/package.json': {},
    'node_modules/shop/types.graphql': 'scalar Price',
  };
  expect(await sdlOf({ ...files, ...more })).toBe('scalar Price');
});

describe('a path that starts with a slash', () => {
  async function read(folder, request) {
    folder.write({ 'api/main.graphql': `#import ${request}` });
    const dependencies = new Dependencies();
    const pointers = pointersTo('api/main.graphql', folder.dir);
    const sources = await loadSources(pointers, 'schema', { dependencies });
    return { imported: sources.slice(1).map(({ body }) => body), dependencies };
  }

  test.each(['/parts/a.graphql', '/parts/*.graphql', '/**/a.graphql'])(
    '%s is relative to the file, and nothing above that is watched',
    async (request) => {
      const folder = folderWith({ 'api/parts/a.graphql': 'scalar Near' });
      const { imported, dependencies } = await read(folder, request);
      expect(imported).toEqual(['scalar Near']);
      expect([...dependencies.folders].filter((path) => !path.startsWith(folder.dir))).toEqual([]);
    },
  );

  test.each(['a.graphql', '*.graphql'])('is absolute if %s is there', async (name) => {
    const folder = folderWith({ 'far/a.graphql': 'scalar Far' });
    folder.write({ [`api/${folder.path('far/a.graphql')}`]: 'scalar Near' });
    expect((await read(folder, folder.path(`far/${name}`))).imported).toEqual(['scalar Far']);
  });
});

describe('a named import', () => {
  test('takes nothing of that name from another file', async () => {
    const files = {
      'main.graphql': '# import Query.* from "./a.graphql"\n# import Tag from "./b.graphql"',
      'a.graphql': 'type Query { a: ID }',
      'b.graphql': 'type Query { secret: ID } type Tag { id: ID }',
    };
    expect(await sdlOf(files)).toBe('type Query{a:ID}type Tag{id:ID}');
  });

  test('of a field keeps a mark from a file that its own file imports', async () => {
    const files = {
      'main.graphql': '# import Vault.code from "./a.graphql"\ntype Query { id: ID vault: Vault }',
      'a.graphql': '#import "./marks.graphql"\ntype Vault { code: ID }',
      'marks.graphql': 'directive @internal on OBJECT extend type Vault @internal',
    };
    expect((await load(files, ['main.graphql'], HIDE)).code).toBe('type Query{id:ID}');
  });

  test.each(['Query.node', 'Query.vault', 'Vault', 'Vault.code'])(
    'of %s keeps a mark that stands on an extension',
    async (name) => {
      const files = {
        'main.graphql': `# import Query.id, ${name} from "./a.graphql"`,
        'a.graphql': `directive @internal on OBJECT interface Node { id: ID }
          type Query { id: ID node: Node vault: Vault } type Vault implements Node { id: ID code: ID }
          extend type Vault @internal { more: ID }`,
      };
      expect(await sdlOf(files)).toContain('type Vault');
      const { code, warnings } = await load(files, ['main.graphql'], HIDE);
      expect([code, warnings]).toEqual([expect.not.stringContaining('Vault'), []]);
    },
  );
});

test('globs nest, may match their own file, and give each file once', async () => {
  const files = {
    'main.graphql': '#import **/*.graphql\ntype Query { a: ID }',
    'schema.graphql': '',
    'x/b.graphql': '#import ../*.graphql\nextend type Query { b: ID }',
  };
  const { code } = await load(files, ['main.graphql'], { mergeExtensions: true });
  expect(code).toBe('type Query{a:ID b:ID}');
});

test('a folder or glob gives its files in code-unit order, less those after `!`', async () => {
  const files = {
    's/b.gql': 'scalar b',
    's/Z.graphql': 'scalar Z',
    's/x/a.graphqls': 'scalar a',
    's/README.md': 'No.',
  };
  expect(await sdlOf(files, ['s'])).toBe('scalar Z scalar b scalar a');
  expect(await sdlOf(files, ['s/**/*', '!s/b.*'])).toBe('scalar Z scalar a');
});

test('a `!` pattern also holds for what an imported glob finds', async () => {
  const files = {
    'main.graphql': '#import s/*',
    's/a.graphql': 'scalar a',
    's/b.graphql': 'scalar b',
  };
  expect(await sdlOf(files, ['main.graphql', '!s/b.*'])).toBe('scalar a');
});
