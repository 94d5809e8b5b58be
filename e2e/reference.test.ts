// The manual and the hover docs cover all that is public, and their links lead somewhere.

import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { DOCS, read } from './support/manual.ts';
import { everythingIn, ROOT } from './support/sandbox.ts';

const PACKAGES = readdirSync(join(ROOT, 'packages')).map((name) => `packages/${name}`);
const PAGES = ['README.md', 'CONTRIBUTING.md', ...DOCS, ...PACKAGES.map((p) => `${p}/README.md`)];
const matchesIn = (text: string, pattern: RegExp) =>
  [...text.matchAll(pattern)].map(([, ...groups]) => groups.find(Boolean) ?? '');

test.each(PAGES)('the links of %s lead somewhere', (page) => {
  const anchorsOf = (file: string) =>
    matchesIn(read(file), /^#+ (.*)/gm).map((title) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = [...read(page).matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]*))?\)/g)].filter(
    ([, path, anchor]) => {
      const file = path ? join(dirname(page), path) : page;
      return !existsSync(join(ROOT, file)) || (anchor && !anchorsOf(file).includes(anchor));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});

// PowerShell takes a bare `@internal` for a variable, and passes nothing.
test('no page has a directive without quotes after a flag', () => {
  expect(PAGES.flatMap((page) => matchesIn(read(page), /(--[\w-]+ @\w+)/g))).toEqual([]);
});

test('the README lists every page', () => {
  expect(DOCS.filter((page) => !read('README.md').includes(`(${page})`))).toEqual([]);
});

test('the page of errors lists the codes of DiagnosticCode, and the source uses each', () => {
  const CODES = 'packages/core/src/diagnostics/codes.ts';
  const codes = matchesIn(read(CODES), /'([a-z-]+)'/g);
  const [, tables] = read('docs/diagnostics.md').split('## Codes');
  const listed = matchesIn(tables, /^\| (`[^|]*)\|/gm).flatMap((cell) =>
    matchesIn(cell, /`([a-z-]+)`/g),
  );
  expect(listed.toSorted()).toEqual(codes.toSorted());

  const source = PACKAGES.map((name) => everythingIn(join(ROOT, name, 'src')))
    .join('\n')
    .replace(read(CODES), '');
  // Some codes are put together, as in `unknown-${noun}`.
  const isUsed = (code: string) =>
    source.includes(`'${code}'`) || source.includes(`\`${code.split('-')[0]}-\${`);
  expect(codes.filter((code) => !isUsed(code))).toEqual([]);
});

const DECLARATION =
  /(\*\/\n)?^(?:export )?(?:declare )?(?:function|const|class|type|interface) ([\w$]+)(?:.* \{(\n[^]*?)^\})?/gm;

const { exports } = JSON.parse(read('package.json'));
const namesOf = (entry: string) =>
  matchesIn(read(exports[entry].types), /^export (?:\{(.*)\}|(?:declare )?\w+ (\w+))/gm)
    .flatMap((list) => list.split(','))
    .map((item) => item.trim().split(' ').at(-1))
    .filter(Boolean);

test.each(['.', './config', './schema'])('the API reference has every export of %s', (entry) => {
  const names = namesOf(entry);
  expect(names).not.toEqual([]);
  const page = read('docs/api.md');
  expect(names.filter((name) => !new RegExp(`\`${name}[\`(]`).test(page))).toEqual([]);
});

test('every public name, and every option, has hover docs', () => {
  const entries = Object.keys(exports).filter((entry) => exports[entry].types?.includes('dist'));
  const names = new Set(entries.flatMap(namesOf));
  const declarations = readdirSync(join(ROOT, 'dist'))
    .filter((name) => name.endsWith('.d.ts'))
    .flatMap((name) => [...read(`dist/${name}`).matchAll(DECLARATION)])
    .filter(([, , name]) => names.has(name) || name.endsWith('Options'));
  expect(declarations.length).toBeGreaterThan(70);

  const bare = declarations.flatMap(([, docs, name, body = '']) => [
    ...(docs ? [] : [name]),
    ...matchesIn(body, /(?<!\*\/)\n {2}(?:readonly )?(\w+)\??[:(]/g).map((key) => `${name}.${key}`),
  ]);
  expect(bare).toEqual([]);
});
