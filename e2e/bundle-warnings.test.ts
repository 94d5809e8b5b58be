import { describe, expect, test } from 'vitest';
import { BUNDLERS } from './support/bundlers.ts';
import { sandbox } from './support/sandbox.ts';

const MARK = 'directive @internal on FIELD_DEFINITION\n';
const HIDE = { filter: { exclude: ['@internal'] } };
const LOST_MARKS = `${MARK}type Query { name: ID, payroll: ID }`;
const config = (sdlkit, schema?: string) => ({
  '.graphqlrc.json': { schema, extensions: { sdlkit } },
});
const importing = (files: Record<string, string>) => ({
  ...files,
  'main.js': Object.keys(files)
    .map((name, index) => `export { default as m${index} } from './${name}';`)
    .join('\n'),
});
const codesOf = (warnings: string[]) => warnings.map((each) => /\[(\w+-[\w-]+)\]/.exec(each)?.[1]);

describe.each(Object.entries(BUNDLERS))('%s', (_, bundle) => {
  const warningsOf = async (files, options?) =>
    codesOf((await bundle(sandbox(files), options)).warnings);

  test('warns of lost marks. `failOnWarnings` stops at that, and `strict` does not', async () => {
    const files = importing({ 'schema.graphql': LOST_MARKS });
    expect(await warningsOf(files, { ...HIDE, strict: true })).toEqual(['marks-hide-nothing']);
    await expect(warningsOf(files, { ...HIDE, failOnWarnings: true })).rejects.toThrow(
      /printSchema.*\[marks-hide-nothing\]/,
    );
    await expect(
      warningsOf({ ...files, ...config({ ...HIDE, failOnWarnings: true }) }),
    ).rejects.toThrow('[marks-hide-nothing]');
  });

  test('judges the marks of a whole schema once, and never those of a part', async () => {
    const parts = importing({
      'api/a.graphql': `${MARK}type Query { shop: Shop }`,
      'api/b.graphql': 'type Shop { name: ID }',
      'api/c.graphql': 'extend type Query { open: ID }',
      'q.graphql': '{ shop { name } }',
    });
    const options = { ...HIDE, schema: 'api/*.graphql' };
    expect(await warningsOf(parts, options)).toEqual(['marks-hide-nothing']);
    const marked = { ...parts, 'api/d.graphql': 'extend type Shop { payroll: ID @internal }' };
    expect(await warningsOf(marked, { ...options, failOnWarnings: true })).toEqual([]);
    // Without `schema`, a file is a part if it has no query root, or uses a type of another file.
    const alone = importing({
      'a.graphql': parts['api/a.graphql'],
      'b.graphql': MARK + parts['api/b.graphql'],
      'c.graphql': MARK + parts['api/c.graphql'],
    });
    expect(await warningsOf(alone, HIDE)).not.toContain('marks-hide-nothing');
  });

  test('shows the same warning for each of two files', async () => {
    const text = 'type Query { at: Date }';
    const files = importing({ 'a.graphql': text, 'b.graphql': text });
    const { warnings } = await bundle(sandbox(files));
    const places = warnings.map((each) => /\w\.graphql:1:18/.exec(each)?.[0]);
    expect(places.toSorted()).toEqual(['a.graphql:1:18', 'b.graphql:1:18']);
  });

  test('refuses a promise as options or as a filter', async () => {
    const files = importing({ 'schema.graphql': LOST_MARKS });
    for (const options of [Promise.resolve(HIDE), { filter: Promise.resolve(HIDE.filter) }]) {
      await expect(warningsOf(files, options)).rejects.toThrow(/promise.*await/);
    }
  });

  test('names a config that calls process.exit, and says how to opt out', async () => {
    const files = {
      ...importing({ 'schema.graphql': 'type Query { a: ID }' }),
      'graphql.config.cjs': 'process.exit(0); module.exports = { extensions: { sdlkit: {} } };',
    };
    await expect(warningsOf(files)).rejects.toThrow(
      /graphql\.config\.cjs.*process\.exit.*configFile/,
    );
    expect(await warningsOf(files, { configFile: false })).toEqual([]);
  });
});
