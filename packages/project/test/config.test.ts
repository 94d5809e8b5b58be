import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import { describe, expect, test } from 'vitest';
import { ROOT, sandbox } from '../../../e2e/support/sandbox.ts';
import { CONFIG_RULES } from '../src/config/options.ts';
import { Dependencies, loadProjects, projectFor } from '../src/index.ts';

const load = (files) => loadProjects({}, sandbox(files).dir, new Dependencies());
const CONFIG = { schema: 'a.graphql', extensions: { sdlkit: { minify: true } } };
const JSON_TEXT = JSON.stringify(CONFIG);

test.each([
  ['.graphqlrc', 'schema: a.graphql\nextensions:\n  sdlkit:\n    minify: true'],
  ['.graphqlrc.yml', `\uFEFFschema: a.graphql\r\nextensions:\r\n  sdlkit:\r\n    minify: true`],
  ['.graphqlrc.yaml', Buffer.from(`\uFEFF${JSON_TEXT}`, 'utf16le')],
  ['graphql.config.json', `\uFEFF${JSON_TEXT}`],
  ['graphql.config.cjs', `module.exports = ${JSON_TEXT};`],
  ['graphql.config.mjs', `export default ${JSON_TEXT};`],
  ['graphql.config.ts', `export default ${JSON_TEXT} satisfies object;`],
  ['package.json', { graphql: CONFIG }],
  ['package.json', { graphql: { include: 'src/**', ...CONFIG } }],
])('reads %s', async (name, content) => {
  expect(await load({ [name]: content })).toMatchObject([
    { options: { minify: true }, schema: [{ pattern: 'a.graphql' }] },
  ]);
});

test.each([
  ['schema: [a\nb: 1', /\.graphqlrc\.yml:2:\d+: Cannot read the config/],
  [
    'extensions: { sdlkit: { outputs: { a.graphql: { filter: { exlude: [] } } } } }',
    /Did you mean "filter\.exclude"/,
  ],
  [
    'extensions: { sdlkit: {} }\nprojects: { a: { schema: a.graphql } }',
    /Move it into each project/,
  ],
])('refuses %j', async (text, message) => {
  await expect(load({ '.graphqlrc.yml': text })).rejects.toThrow(message);
});

test("picks a file's project, and never guesses between two filters", async () => {
  const project = (name: string) => ({ schema: `${name}/*.graphql`, extensions: { sdlkit: {} } });
  const projects = await load({
    '.graphqlrc.json': { projects: { a: project('a'), b: project('b') } },
  });
  expect(projectFor(projects, `${projects[0].cwd}/b/x.graphql`)?.name).toBe('b');
  expect(() => projectFor(projects, `${projects[0].cwd}/c/x.graphql`)).toThrow(
    'Name one with the "project" option: a, b.',
  );
});

describe('config.schema.json', () => {
  const schema = JSON.parse(readFileSync(`${ROOT}/config.schema.json`, 'utf8'));
  const accepts = new Ajv({ strictTypes: false }).compile(schema);
  const VALUES = [
    true,
    false,
    0,
    4,
    17,
    1.5,
    'tab',
    'block',
    'fields',
    'federation',
    'warn',
    'document',
    'x',
    ['x'],
    [1],
    {},
  ];
  const { filter, transforms: _, ...plain } = CONFIG_RULES;
  const cases = [
    ...Object.entries(plain).map(([name, rule]) => [name, rule, (value) => ({ [name]: value })]),
    ...Object.entries(filter.nested).map(([name, rule]) => [
      `filter.${name}`,
      rule,
      (value) => ({ filter: { [name]: value } }),
    ]),
  ];

  test.each(cases)('takes for %s what sdlkit takes', (_, rule, options) => {
    const taken = VALUES.filter((value) => accepts({ extensions: { sdlkit: options(value) } }));
    expect(taken).toEqual(VALUES.filter((value) => rule.accepts(value)));
  });

  test('finds a typo in a project and in an output', () => {
    const config = (options) => ({
      projects: { a: { extensions: { sdlkit: { outputs: { 'a.graphql': options } } } } },
    });
    expect(
      [{ minify: true }, null, { minfy: true }].map((options) => accepts(config(options))),
    ).toEqual([true, true, false]);
  });
});
