// These run on Linux, Windows and macOS. Each asks the disk itself whether case counts.

import * as fs from 'node:fs';
import { expect, test } from 'vitest';
import { wouldMatch } from '../src/files/glob.ts';
import { coveredBy, isInside, isSameFile, PathSet, writeFiles } from '../src/index.ts';
import { folderWith } from './support/folder.ts';

const isWindows = process.platform === 'win32';

test('case counts only where the disk says so', async () => {
  const app = folderWith({ 'src/a.graphql': '' });
  const ignoresCase = fs.existsSync(app.path('SRC/A.graphql'));
  const isLeftOut = await coveredBy([{ pattern: 'src/A.graphql', cwd: app.dir }]);
  expect([
    isSameFile(app.path('src/a.graphql'), app.path('Src/A.graphql')),
    isSameFile(app.path('dist/new.graphql'), app.path('Dist/New.graphql')),
    new PathSet([app.path('src/a.graphql')]).has(app.path('src/A.graphql')),
    isInside(app.path('SRC/a.graphql'), app.path('src')),
    isLeftOut(app.path('src/a.graphql')),
    await wouldMatch('src/a*.graphql', app.dir, app.path('SRC/Also.graphql')),
  ]).toEqual(Array(6).fill(ignoresCase));
  expect(isSameFile(app.path('src/a.graphql'), app.path('src/b.graphql'))).toBe(false);
  expect(isInside(app.path('src2/a.graphql'), app.path('src'))).toBe(false);
});

test.skipIf(isWindows)('a link is the file that it leads to, even before that exists', () => {
  const app = folderWith({ 'real/a.graphql': '' });
  fs.symlinkSync('real', app.path('link'));
  fs.symlinkSync('real/new.graphql', app.path('new.graphql'));
  const paths = ['link/a.graphql', 'real/a.graphql', 'new.graphql', 'link/new.graphql'];
  expect([...new PathSet(paths.map(app.path))]).toEqual([paths[0], paths[2]].map(app.path));
});

test('a file that another program holds open is written', async () => {
  const app = folderWith({ 'a.graphql': 'a much longer text' });
  const descriptor = fs.openSync(app.path('a.graphql'), 'r');
  await writeFiles([{ path: app.path('a.graphql'), text: 'new' }]);
  fs.closeSync(descriptor);
  expect([app.read('a.graphql'), fs.readdirSync(app.dir)]).toEqual(['new', ['a.graphql']]);
});

test.runIf(fs.existsSync('/dev/full'))(
  'if the last write fails, the others are undone',
  async () => {
    const app = folderWith({ 'a.graphql': 'old' });
    const paths = [app.path('a.graphql'), app.path('b.graphql'), '/dev/full'];
    const writing = writeFiles(paths.map((path) => ({ path, text: 'a longer text' })));
    await expect(writing).rejects.toThrow('Cannot write');
    expect(fs.readdirSync(app.dir).map(app.read)).toEqual(['old']);
  },
);

test('the null device makes no file', async () => {
  const app = folderWith({});
  await writeFiles([{ path: isWindows ? app.path('NUL') : '/dev/null', text: 'new' }]);
  expect(fs.readdirSync(app.dir)).toEqual([]);
});
