import { format } from 'sdlkit';
import { expect, test } from 'vitest';
import { BUNDLERS } from './support/bundlers.ts';
import { sdlkit } from './support/process.ts';
import { sandbox } from './support/sandbox.ts';

const CLEAN = '# Größe\ntype Query {\n  """\n  Café 🙂\n\n  ouvert\n  """\n  a: Int\n}\n';
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

const SAVED = Object.entries({
  'bom.graphql': `\uFEFF${CLEAN}`,
  'le.graphql': utf16(`\uFEFF${CLEAN.replaceAll('\n', '\r\n')}`),
  'be.graphql': utf16(`\uFEFF${CLEAN}`).swap16(),
  'le-no-bom.graphql': utf16(CLEAN),
  'crlf.graphql': CLEAN.replaceAll('\n', '\r\n'),
  'cr.graphql': CLEAN.replaceAll('\n', '\r'),
  'tabs.graphql': CLEAN.replaceAll('  ', '\t'),
  'unended.graphql': CLEAN.trimEnd(),
  'UPPER.GRAPHQL': CLEAN,
  'my [app] (é)/a {b}.gql': CLEAN,
});

test.each(Object.entries(BUNDLERS))('%s reads every one as the clean file', async (_, bundle) => {
  const app = sandbox({
    ...Object.fromEntries(SAVED),
    'empty.graphql': '',
    'main.js': [...SAVED, ['empty.graphql']]
      .map(([name], index) => `export { default as f${index} } from './${name}';`)
      .join('\n'),
  });
  const { exports } = await bundle(app);
  expect(SAVED.map((_, index) => exports[`f${index}`])).toEqual(SAVED.map(() => format(CLEAN)));
  expect(exports[`f${SAVED.length}`]).toBe('');
});

test.each(SAVED)(
  'the command reads %s as the clean file, among empty ones',
  async (name, content) => {
    const app = sandbox({
      [`in/${name}`]: content,
      'in/empty.graphql': '',
      'in/note.graphql': '# Soon.',
    });
    const options = ['--no-comments'];
    const expected = format(CLEAN, { comments: false });
    expect((await sdlkit(app, ['build', 'in/**/*.{graphql,gql}', ...options])).stdout).toBe(
      expected,
    );
    expect((await sdlkit(app, ['build', `in/${name}`, ...options])).stdout).toBe(expected);
  },
);
