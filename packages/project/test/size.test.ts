import { truncateSync } from 'node:fs';
import { Readable } from 'node:stream';
import { expect, test } from 'vitest';
import { Dependencies, loadSources, pointersTo, readStream } from '../src/index.ts';
import { folderWith } from './support/folder.ts';

const MB = 2 ** 20;

// The files start with a byte that is not text, so reading one would give another error.
test.each(['graphql', 'json', 'ts'])(
  '.%s files that are too large together are refused unread',
  async (extension) => {
    const names = ['a', 'b', 'c'].map((name) => `${name}.${extension}`);
    const folder = folderWith(
      Object.fromEntries(names.map((name) => [name, Buffer.from([0x93, 0x93])])),
    );
    for (const name of names) truncateSync(folder.path(name), 30 * MB);
    await expect(
      loadSources(pointersTo(names, folder.dir), 'schema', { dependencies: new Dependencies() }),
    ).rejects.toThrow('[too-large]');
  },
);

test('a stream with no end is refused', async () => {
  const chunk = Buffer.alloc(MB);
  const endless = new Readable({ read: () => endless.push(chunk) });
  await expect(readStream(endless, 'stdin')).rejects.toThrow(/^stdin: .*\[too-large]/);
});
