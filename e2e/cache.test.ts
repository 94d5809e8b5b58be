// One rule for every cache: build, change one input, build again. Each input has a project of its
// own in the app, so that one build can test several.

import { readdirSync, utimesSync } from 'node:fs';
import { expect, test } from 'vitest';
import { CACHING_HOSTS } from './support/caching-hosts.ts';
import { sandbox } from './support/sandbox.ts';
import type { Sandbox } from './support/sandbox.ts';

const SCHEMA = 'type Query { a: ID, b: ID, c: ID }';
const hiding = (...exclude: string[]) => ({ filter: { exclude } });
// With a glob, a host follows the whole folder, and would see a change by luck.
const config = (open, schema = 'schema.graphql') => ({
  schema,
  extensions: { sdlkit: { audiences: { open, closed: hiding('Query.c') } } },
});
/** `selector` is an expression. */
const script = (head: string, selector: string) =>
  `${head}\nmodule.exports = ${JSON.stringify(config(hiding('?'))).replace('"?"', selector)};`;

/** Each project imports its `schema.graphql`, and hides `a` at first, and `b` when its files or `HIDE` have changed. */
const INPUTS = {
  config: {
    before: { '.graphqlrc.json': config(hiding('Query.a')) },
    after: { '.graphqlrc.json': config(hiding('Query.b')) },
  },
  'script-config': {
    before: { 'graphql.config.cjs': script('', '"Query.a"') },
    later: { 'graphql.config.cjs': script('', '"Query.b"') },
  },
  'variable-in-config': { before: { '.graphqlrc.yml': config(hiding('${HIDE}')) } },
  'variable-in-script': { before: { 'graphql.config.cjs': script('', 'process.env.HIDE') } },
  'destructured-variable': {
    before: { 'graphql.config.cjs': script('const { env } = process;', 'env["HI" + "DE"]') },
  },
  'module-of-config': {
    before: {
      'graphql.config.cjs': script(`const hide = require('./hide.cjs');`, 'hide'),
      'hide.cjs': 'module.exports = "Query.a";',
    },
    later: { 'hide.cjs': 'module.exports = "Query.b";' },
  },
  'file-that-config-reads': {
    before: {
      'graphql.config.cjs': script(
        `const { readFileSync } = require('node:fs');`,
        `readFileSync(__dirname + '/hide.txt', 'utf8')`,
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
      '.graphqlrc.json': config(hiding('@internal'), '*.graphql'),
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

  const changed = (name: string) => INPUTS[name].fieldsAfter ?? 'ac';
  app.write(inFolders(({ after }) => after));
  expect(await fields({ AUDIENCE: 'open', HIDE: 'Query.a' })).toEqual(
    forEachInput((name) => (INPUTS[name].after ? changed(name) : 'bc')),
  );

  // A new script or variable can make Turbopack run every loader, which would hide a fault above.
  app.write(inFolders(({ later }) => later));
  expect(await fields({ AUDIENCE: 'open', HIDE: 'Query.b' })).toEqual(forEachInput(changed));

  expect(await fields({ AUDIENCE: 'closed', HIDE: 'Query.b' })).toEqual(
    forEachInput((name) => (name === 'imported-file' ? 'a' : 'ab')),
  );
});
