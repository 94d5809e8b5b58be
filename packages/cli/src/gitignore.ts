import { readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { realPath, statOf } from '@sdlkit/project';
import ignore from 'ignore';
import type { Ignore } from 'ignore';

/** The rules of each `.gitignore` up to the repository's root, and of its `.git/info/exclude`. */
export class GitIgnores {
  readonly #rules = new Map<string, Ignore | undefined>();

  /** Whether a rule names this very entry. The nearest file with a matching rule decides. */
  lists(path: string, isFolder: boolean): boolean {
    for (let folder = dirname(path); ; folder = dirname(folder)) {
      const near = relative(folder, path).replaceAll(sep, '/');
      const result = this.#rulesFor(folder, dirname(near))?.test(isFolder ? `${near}/` : near);
      if (result?.ignored || result?.unignored) return result.ignored;
      if (dirname(folder) === folder || statOf(join(folder, '.git'))) return false;
    }
  }

  /**
   * The rules of a folder, for the entries of `parent`. The caller has entered `parent`, because the
   * user named it or a nearer file took it back, so a rule that lists it no longer counts.
   */
  #rulesFor(folder: string, parent: string): Ignore | undefined {
    const key = `${folder}\0${parent}`;
    if (this.#rules.has(key)) return this.#rules.get(key);
    let rules = parent === '.' ? readRules(folder) : this.#rulesFor(folder, dirname(parent));
    if (parent !== '.' && rules?.ignores(`${parent}/`)) {
      rules = createRules(rules).add(`!/${parent.replace(/[\\*?[\]]/g, '\\$&')}/`);
    }
    this.#rules.set(key, rules);
    return rules;
  }
}

/** Rules in the syntax of `.gitignore`. */
export function createRules(
  rules: string | Ignore,
  { ignoresCase = false }: { ignoresCase?: boolean } = {},
): Ignore {
  return ignore({ ignorecase: ignoresCase, allowRelativePaths: true }).add(rules);
}

function readRules(folder: string): Ignore | undefined {
  const exclude = join(commonGitFolder(folder), 'info/exclude');
  const texts = [exclude, join(folder, '.gitignore')].flatMap((path) => readIfThere(path) ?? []);
  return texts.length > 0 ? createRules(texts.join('\n')) : undefined;
}

/**
 * In a worktree or a submodule, `.git` is a file that names the real folder. A worktree's folder
 * names in turn, in `commondir`, the one that all worktrees share.
 */
function commonGitFolder(folder: string): string {
  const dotGit = join(folder, '.git');
  const named = /^gitdir: (.+)/.exec(readIfThere(dotGit) ?? '')?.[1];
  if (named === undefined) return dotGit;
  const own = realPath(resolve(folder, named));
  return resolve(own, readIfThere(join(own, 'commondir'))?.trimEnd() ?? '.');
}

/** Git takes any bytes, so a comment in another encoding is no error. */
export function readIfThere(path: string): string | undefined {
  return statOf(path)?.isFile() ? readFileSync(path, 'utf8').replace(/^\uFEFF/, '') : undefined;
}
