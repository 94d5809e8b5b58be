import { checkOptions, OPTIONS } from '@sdlkit/core/internal';
import { Ajv } from 'ajv';
import { describe, expect, test } from 'vitest';
import { flagsPage } from './support/flags-page.ts';
import { configSchema } from './support/json-schema.ts';

test('docs/flags.md is what the table of options gives', async () => {
  await expect(flagsPage()).toMatchFileSnapshot('../../../docs/flags.md');
});

describe('config.schema.json', () => {
  const text = `${JSON.stringify(configSchema(), null, 2)}\n`;

  test('is what the table of options gives', async () => {
    await expect(text).toMatchFileSnapshot('../../../config.schema.json');
  });

  const inEditor = new Ajv({ allowUnionTypes: true }).compile(JSON.parse(text));
  const inSdlkit = (options) => {
    try {
      checkOptions(options, OPTIONS.config);
      return true;
    } catch {
      return false;
    }
  };
  const WORDS = ['', 'x', 'tab', 'block', 'fields', 'federation', 'warn', 'graphcache'];
  const VALUES = [true, false, 0, 4, 17, 1.5, ...WORDS, ['x'], [['x']], [1], {}, { x: null }];
  const paths = [
    ...[...Object.keys(OPTIONS.config), 'audience', 'minfy'].map((name) => [name]),
    ...Object.keys(OPTIONS.filter).map((name) => ['filter', name]),
    ...['audience', 'minify', 'minfy', 'dts'].flatMap((name) => [
      ['outputs', 'a.graphql', name],
      ['audiences', 'public', name],
    ]),
  ];

  test.each(paths.map((path) => path.join(' > ')))('takes for %s what sdlkit takes', (path) => {
    const configs = VALUES.map((value) =>
      path.split(' > ').reduceRight((inner, key) => ({ [key]: inner }), value),
    );
    const taken = configs.filter((sdlkit) =>
      inEditor({ projects: { a: { extensions: { sdlkit } } } }),
    );
    expect(taken).toEqual(configs.filter(inSdlkit));
  });
});
