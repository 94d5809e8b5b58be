import { readdirSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { failure } from '@sdlkit/core/internal';
import { expand, GRAPHQL_FILE, leftOutBy, pointersTo, statOf } from '@sdlkit/project';
import { GitIgnores } from './gitignore.ts';

/** The files to format. One that is named outright is taken, even if `.gitignore` lists it. */
export async function findTargets(
  patterns: readonly string[],
): Promise<{ files: string[]; named: Set<string> }> {
  const ignores = new GitIgnores();
  const files = new Set<string>();
  const named = new Set<string>();
  for (const pattern of patterns.filter((each) => !each.startsWith('!'))) {
    const path = resolve(pattern);
    const stats = statOf(path);
    if (stats && !stats.isDirectory()) named.add(path);
    const found = stats
      ? stats.isDirectory()
        ? walk(path, ignores)
        : [path]
      : await globbed(pattern, ignores);
    if (found.length === 0) {
      throw failure(
        'no-match',
        `No GraphQL file matches "${pattern}", other than those that .gitignore lists. Check the path.`,
      );
    }
    for (const file of found) files.add(file);
  }
  const isLeftOut = await leftOutBy(pointersTo(patterns, process.cwd()));
  return { files: [...files].filter((file) => !isLeftOut(file)), named };
}

function walk(folder: string, ignores: GitIgnores): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .toSorted((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (!entry.isDirectory()) {
        return GRAPHQL_FILE.test(entry.name) && !ignores.lists(path, false) ? [path] : [];
      }
      return entry.name === 'node_modules' || entry.name === '.git' || ignores.lists(path, true)
        ? []
        : walk(path, ignores);
    });
}

async function globbed(pattern: string, ignores: GitIgnores): Promise<string[]> {
  const { files, folder = '' } = await expand(pattern, process.cwd());
  const isIgnored = (path: string, isFolder: boolean): boolean =>
    path.length > folder.length &&
    (ignores.lists(path, isFolder) || isIgnored(dirname(path), true));
  return files.filter((file) => GRAPHQL_FILE.test(file) && !isIgnored(file, false));
}
