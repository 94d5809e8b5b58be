import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

/** A value in `files` is text, bytes, JSON data, or `{ link }` for a symbolic link. */
export function newFolder(files) {
  const dir = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'sdlkit-')));
  const path = (name: string) => join(dir, name);
  const write = (more) => {
    for (const [name, content] of Object.entries(more)) {
      fs.mkdirSync(dirname(path(name)), { recursive: true });
      if (typeof content.link === 'string') fs.symlinkSync(path(content.link), path(name));
      else if (typeof content === 'string' || Buffer.isBuffer(content)) {
        fs.writeFileSync(path(name), content);
      } else fs.writeFileSync(path(name), JSON.stringify(content));
    }
  };
  write(files);
  const read = (name: string) => fs.readFileSync(path(name), 'utf8');
  return { dir, path, write, read, remove: () => fs.rmSync(dir, { recursive: true, force: true }) };
}

/** A folder that is gone when the test ends. */
export function folderWith(files) {
  const folder = newFolder(files);
  onTestFinished(folder.remove);
  return folder;
}
