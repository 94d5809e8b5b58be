import { truncateSync } from 'node:fs';
import { Readable } from 'node:stream';
import { expect, test } from 'vitest';
import { Dependencies, loadSources, pointersTo, readStream } from '../src/index.ts';
import { folderWith } from './support/folder.ts';

const MB = 2 ** 20;
const load = (names: string[], dir: string) =>
  loadSources(pointersTo(names, dir), 'schema', { dependencies: new Dependencies() });

// The files start with a byte that is not text, so reading one would give another error.
test.each(['graphql', 'json'])(
  '.%s files that are too large together are refused unread',
  async (extension) => {
    const names = ['a', 'b', 'c'].map((name) => `${name}.${extension}`);
    const folder = folderWith(
      Object.fromEntries(names.map((name) => [name, Buffer.from([0x93, 0x93])])),
    );
    for (const name of names) truncateSync(folder.path(name), 30 * MB);
    await expect(load(names, folder.dir)).rejects.toThrow('[too-large]');
  },
);

test('a code file that is too large is refused unread', async () => {
  const folder = folderWith({ 'a.ts': Buffer.from([0x93, 0x93]) });
  truncateSync(folder.path('a.ts'), 65 * MB);
  await expect(load(['a.ts'], folder.dir)).rejects.toThrow('[too-large]');
});

test('of code files, only the GraphQL counts toward the limit', async () => {
  const names = ['a.ts', 'b.ts', 'c.ts'];
  const filled = (text: string) =>
    folderWith(Object.fromEntries(names.map((name) => [name, text]))).dir;
  const space = ' '.repeat(22 * MB);

  expect(await load(names, filled(`gql\`scalar A\`;${space}`))).toHaveLength(3);
  await expect(load(names, filled(`gql\`scalar A${space}\`;`))).rejects.toThrow('[too-large]');
});

test('a stream with no end is refused', async () => {
  const chunk = Buffer.alloc(MB);
  const endless = new Readable({ read: () => endless.push(chunk) });
  await expect(readStream(endless, 'stdin')).rejects.toThrow(/^stdin: .*\[too-large]/);
});
