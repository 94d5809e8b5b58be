import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

export const SCHEMA = `directive @internal on FIELD_DEFINITION
type Query { name: ID age: ID payroll: ID @internal }`;
export const HIDE = { filter: { exclude: ['@internal'] } };

/** A project of a config. JSON is YAML too, so it fills a file of either kind. */
export const project = (schema, sdlkit?, rest?) => ({
  schema,
  ...rest,
  ...(sdlkit && { extensions: { sdlkit } }),
});

/** Runs `use` in a new repository. A value is text, bytes, JSON data, or `{ link }` for a symbolic link. */
export async function inRepository(files, use) {
  const dir = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'sdlkit-')));
  const write = (more) => {
    for (const [name, content] of Object.entries(more)) {
      const path = join(dir, name);
      fs.mkdirSync(dirname(path), { recursive: true });
      if (typeof content.link === 'string') fs.symlinkSync(join(dir, content.link), path);
      else if (typeof content === 'string' || Buffer.isBuffer(content)) {
        fs.writeFileSync(path, content);
      } else fs.writeFileSync(path, JSON.stringify(content));
    }
  };
  const before = process.cwd();
  try {
    write({ '.git/HEAD': '', 'schema.graphql': SCHEMA, ...files });
    process.chdir(dir);
    const path = (name: string) => join(dir, name);
    return await use({ dir, path, write, read: (name) => fs.readFileSync(path(name), 'utf8') });
  } finally {
    process.chdir(before);
    fs.rmSync(dir, { recursive: true, force: true });
  }
}
