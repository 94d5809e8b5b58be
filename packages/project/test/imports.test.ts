import { build } from '@sdlkit/core';
import { expect, test } from 'vitest';
import { sandbox } from '../../../e2e/support/sandbox.ts';
import { Dependencies, loadSources, pointersTo } from '../src/index.ts';

async function load(files, patterns: string[] = ['main.graphql']) {
  const sources = await loadSources(pointersTo(patterns, sandbox(files).dir), 'schema', {
    dependencies: new Dependencies(),
  });
  return build(sources, { minify: true }).code;
}

const POSTS = `type Query { posts: [Post], drafts: [Draft] } type Post { by: Author } type Author { id: ID } type Draft { id: ID }`;

test.each([
  [
    '#import "./posts.graphql"',
    'type Query{posts:[Post]drafts:[Draft]}type Post{by:Author}type Author{id:ID}type Draft{id:ID}',
  ],
  [
    "# import * from './posts'",
    'type Query{posts:[Post]drafts:[Draft]}type Post{by:Author}type Author{id:ID}type Draft{id:ID}',
  ],
  ["# import Post from './posts.graphql'", 'type Post{by:Author}type Author{id:ID}'],
  [
    '# import Query.drafts, Author from "posts.graphql"',
    'type Query{drafts:[Draft]}type Author{id:ID}type Draft{id:ID}',
  ],
  ['"""\n#import "./posts.graphql"\n""" scalar A', '"#import \\"./posts.graphql\\""scalar A'],
])('%s', async (main, expected) => {
  expect(await load({ 'main.graphql': main, 'posts.graphql': POSTS })).toBe(expected);
});

test('a name that no imported file defines is an error', async () => {
  await expect(
    load({ 'main.graphql': '# import Pots from "./posts.graphql"', 'posts.graphql': POSTS }),
  ).rejects.toThrow(/main\.graphql: .*Did you mean "Post"/);
});

test('a folder or glob gives its files in code-unit order, less those after `!`', async () => {
  const files = {
    's/b.gql': 'scalar b',
    's/Z.graphql': 'scalar Z',
    's/x/a.graphqls': 'scalar a',
    's/README.md': 'No.',
  };
  expect(await load(files, ['s'])).toBe('scalar Z scalar b scalar a');
  expect(await load(files, ['s/**/*', '!s/b.*'])).toBe('scalar Z scalar a');
});
