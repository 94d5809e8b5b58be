// One rule for every cache: build, change one input, build again. Each input has a project of its
// own in the app, so that one pair of builds tests them all.

import { readdirSync, utimesSync } from 'node:fs';
import { expect, test } from 'vitest';
import { CACHING_HOSTS } from './support/caching-hosts.ts';
import { sandbox } from './support/sandbox.ts';
import type { Sandbox } from './support/sandbox.ts';

const SCHEMA = 'type Query { a: ID, b: ID, c: ID }';
const hiding = (...exclude: string[]) => ({ filter: { exclude } });
const config = (open) => ({
  schema: '*.graphql',
  extensions: { sdlkit: { audiences: { open, closed: hiding('Query.c') } } },
});
/** `selector` is an expression. */
const script = (head: string, selector: string) =>
  `${head}\nexport default ${JSON.stringify(config(hiding('?'))).replace('"?"', selector)};`;

/** Each project imports its `schema.graphql`, and hides `a` before the change and `b` after it. */
const INPUTS = {
  config: {
    before: { '.graphqlrc.json': config(hiding('Query.a')) },
    after: { '.graphqlrc.json': config(hiding('Query.b')) },
  },
  'script-config': {
    before: { 'graphql.config.js': script('', '"Query.a"') },
    after: { 'graphql.config.js': script('', '"Query.b"') },
  },
  'variable-in-config': { before: { '.graphqlrc.yml': config(hiding('${HIDE}')) } },
  'variable-in-script': { before: { 'graphql.config.js': script('', 'process.env.HIDE') } },
  'destructured-variable': {
    before: { 'graphql.config.js': script('const { env } = process;', 'env["HI" + "DE"]') },
  },
  'module-of-config': {
    before: {
      'graphql.config.js': script(`import hide from './hide.js';`, 'hide'),
      'hide.js': 'export default "Query.a";',
    },
    after: { 'hide.js': 'export default "Query.b";' },
  },
  'file-that-config-reads': {
    before: {
      'graphql.config.js': script(
        `import { readFileSync } from 'node:fs';`,
        `readFileSync(new URL('hide.txt', import.meta.url), 'utf8')`,
      ),
      'hide.txt': 'Query.a',
    },
    after: { 'hide.txt': 'Query.b' },
  },
  'imported-file': {
    before: {
      '.graphqlrc.json': config({}),
      'schema.graphql': '#import "./parts/more.graphql"\ntype Query { c: ID }',
      'parts/more.graphql': 'extend type Query { b: ID }',
    },
    after: { 'parts/more.graphql': 'extend type Query { a: ID }' },
  },
  'new-file-in-glob': {
    before: {
      '.graphqlrc.json': config({ filter: { exclude: ['@internal'], unmatched: 'ignore' } }),
      'schema.graphql': 'type Query { a: A, b: B, c: ID } scalar A scalar B',
      'a.graphql': 'directive @internal on SCALAR extend scalar A @internal',
    },
    after: { 'b.graphql': 'extend scalar B @internal' },
    fieldsAfter: 'c',
  },
};
const NAMES = Object.keys(INPUTS);

const inFolders = (files: (input) => object | undefined) =>
  Object.fromEntries(
    Object.entries(INPUTS).flatMap(([name, input]) =>
      Object.entries(files(input) ?? {}).map(([path, text]) => [`${name}/${path}`, text]),
    ),
  );
const forEachInput = (value: (name: string) => string) =>
  Object.fromEntries(NAMES.map((name) => [name, value(name)]));

/** webpack does not trust its cache for a file that has only just been written. */
function makeOld(app: Sandbox): void {
  const past = new Date(Date.now() - 60_000);
  for (const name of readdirSync(app.dir, { recursive: true, encoding: 'utf8' })) {
    utimesSync(app.path(name), past, past);
  }
}

test.each(Object.entries(CACHING_HOSTS))('%s serves nothing stale', async (_, host) => {
  const app = sandbox({
    ...inFolders(({ before }) => ({ 'schema.graphql': SCHEMA, ...before })),
    'main.js': `${NAMES.map((name, index) => `import m${index} from './${name}/schema.graphql';`).join('\n')}
      export const texts = { ${NAMES.map((name, index) => `'${name}': m${index}`)} };`,
  });
  const fields = async (env) => {
    const texts = await host.build(app, env);
    return forEachInput((name) => (texts[name].match(/\b\w(?=:)/g) ?? []).toSorted().join(''));
  };
  makeOld(app);
  expect(await fields({ AUDIENCE: 'open', HIDE: 'Query.a' })).toEqual(forEachInput(() => 'bc'));
  expect(readdirSync(app.path(host.cache))).not.toEqual([]);

  app.write(inFolders(({ after }) => after));
  expect(await fields({ AUDIENCE: 'open', HIDE: 'Query.b' })).toEqual(
    forEachInput((name) => INPUTS[name].fieldsAfter ?? 'ac'),
  );

  expect(await fields({ AUDIENCE: 'closed', HIDE: 'Query.b' })).toEqual(
    forEachInput((name) => (name === 'imported-file' ? 'a' : 'ab')),
  );
});
