import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

export const ROOT = join(import.meta.dirname, '../..');
export const E2E = join(ROOT, 'e2e');
export const GITHUB = join(E2E, 'node_modules/@octokit/graphql-schema/schema.graphql');
export const GITHUB_JOB = {
  minify: true,
  descriptions: false,
  filter: { exclude: ['Mutation', 'Enterprise*', '@deprecated'] },
} as const;

/** A user's project, gone when the test ends. By default it sees the packages that e2e depends on. */
export function sandbox(files = {}, parent = join(E2E, '.tmp')) {
  fs.mkdirSync(parent, { recursive: true });
  const dir = fs.realpathSync(fs.mkdtempSync(join(parent, 'app-')));
  onTestFinished(() => fs.rmSync(dir, { recursive: true, force: true, maxRetries: 3 }));
  const path = (name: string) => join(dir, name);
  const write = (more) => {
    for (const [name, content] of Object.entries(more)) {
      fs.mkdirSync(dirname(path(name)), { recursive: true });
      const isData = typeof content !== 'string' && !Buffer.isBuffer(content);
      fs.writeFileSync(path(name), isData ? JSON.stringify(content) : content);
    }
  };
  // With `.git`, the search for a config or a .gitignore ends here.
  write({ '.git/HEAD': '', 'package.json': { type: 'module' }, ...files });
  return { dir, path, write, read: (name: string) => fs.readFileSync(path(name), 'utf8') };
}

export type Sandbox = ReturnType<typeof sandbox>;

/** Everything in a folder as one text, to search for what must not be shipped. */
export function everythingIn(folder: string): string {
  return fs
    .readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => fs.readFileSync(join(entry.parentPath, entry.name), 'utf8'))
    .join('\n');
}
