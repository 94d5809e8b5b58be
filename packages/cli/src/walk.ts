import { readdirSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { compareNames, failure } from '@sdlkit/core/internal';
import { expand, GRAPHQL_FILE, readText, statOf } from '@sdlkit/project';
import ignore from 'ignore';
import type { Ignore } from 'ignore';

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
  for (const pattern of patterns.filter((each) => each.startsWith('!'))) {
    for (const file of (await expand(pattern.slice(1), process.cwd())).files) files.delete(file);
  }
  return { files: [...files], named };
}

function walk(folder: string, ignores: GitIgnores): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .toSorted((a, b) => compareNames(a.name, b.name))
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

class GitIgnores {
  readonly #rules = new Map<string, Ignore | undefined>();

  /** Whether a rule names this very entry. The nearest `.gitignore` with an opinion decides. */
  lists(path: string, isFolder: boolean): boolean {
    for (let folder = dirname(path); ; folder = dirname(folder)) {
      const rules = this.#rulesIn(folder);
      const near = relative(folder, path).replaceAll(sep, '/');
      // Someone who names an ignored folder means what is in it.
      if (rules && !(near.includes('/') && rules.ignores(`${dirname(near)}/`))) {
        const { ignored, unignored } = rules.test(isFolder ? `${near}/` : near);
        if (ignored || unignored) return ignored;
      }
      if (dirname(folder) === folder || statOf(join(folder, '.git'))) return false;
    }
  }

  #rulesIn(folder: string): Ignore | undefined {
    if (!this.#rules.has(folder)) {
      const path = join(folder, '.gitignore');
      this.#rules.set(
        folder,
        statOf(path)?.isFile() ? ignore().add(readText(path).text) : undefined,
      );
    }
    return this.#rules.get(folder);
  }
}
