import { gzipSync } from 'node:zlib';
import { build } from 'sdlkit';
import { INPUTS } from './inputs.js';
import { FILTER } from './library-jobs.js';
import { kilobytes, row, startTable } from './markdown.js';

const BARE = { minify: true, descriptions: false };
const FORMS = {
  'SDL, formatted': {},
  'With `minify`': { minify: true },
  'And `descriptions: false`': BARE,
  'And the filter of filter + minify': { ...BARE, filter: FILTER },
  '`introspection`, minified, no descriptions': { ...BARE, output: 'introspection' },
  '`graphcache`, minified': { ...BARE, output: 'graphcache' },
  '`possibleTypes`, minified': { ...BARE, output: 'possibleTypes' },
};

export function measureSizes() {
  const text = INPUTS.github.read();
  startTable("Sizes of GitHub's schema", ['Output', 'Size', 'Gzipped']);
  for (const [name, options] of Object.entries(FORMS)) {
    const bytes = Buffer.from(build(text, options).code);
    row(name, kilobytes(bytes.length), kilobytes(gzipSync(bytes, { level: 9 }).length));
  }
}
