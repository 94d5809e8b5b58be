import { spawnSync } from 'node:child_process';
import { dirname, isAbsolute, relative, sep } from 'node:path';
import { failure } from '@sdlkit/core/internal';
import { decode, displayPath, isInside, isSameFile, realPath, statOf } from '@sdlkit/project';

const MAX_BYTES = 256 * 2 ** 20;
const LFS_POINTER = 'version https://git-lfs.github.com/spec/';
const GIT_CRYPT_HEADER = '\0GITCRYPT\0';

/** git sets these for a hook. They may be relative to the folder in which the hook started. */
const WITHOUT_HOOK_VARIABLES = {
  GIT_DIR: undefined,
  GIT_WORK_TREE: undefined,
  GIT_COMMON_DIR: undefined,
  GIT_INDEX_FILE: undefined,
};

export interface Committed {
  /** Undefined if the commit does not have the file. */
  readonly text: string | undefined;
  /** It is not there, and `.gitignore` keeps it from ever being committed. */
  readonly isIgnored?: boolean;
}

interface Repository {
  readonly gitDir: string;
  readonly workTree: string;
  /** Only a relative `GIT_WORK_TREE` says where it is. That is wrong after a `cd` in a hook. */
  readonly mayHaveMoved?: boolean;
}

interface Result {
  readonly isOk: boolean;
  readonly stdout: Buffer;
  /** The line of stderr that says what went wrong. */
  readonly cause: string;
}

/** A file as a checkout of `ref`, or of `HEAD`, would write it: after filters such as LFS and git-crypt. */
export function readCommitted(file: string, ref: string | undefined): Committed {
  const place = { file: displayPath(file) };
  const target = realPath(file);
  const { gitDir, workTree, mayHaveMoved } = findRepository(target);
  const path = relative(workTree, target).replaceAll(sep, '/');
  const env = { ...WITHOUT_HOOK_VARIABLES, GIT_DIR: gitDir, GIT_WORK_TREE: workTree };
  const stdoutOf = ({ isOk, stdout, cause }: Result): Buffer => {
    if (isOk) return stdout;
    throw failure('git-failed', `git cannot read this file at ${ref ?? 'HEAD'}: ${cause}`, place);
  };
  const missing = (): Committed => {
    const { isOk } = git(['check-ignore', '--quiet', '--', `./${path}`], workTree, env);
    return { text: undefined, isIgnored: isOk };
  };

  const revision = `${ref ?? 'HEAD'}^{commit}`;
  const found = git(['rev-parse', '--verify', '--end-of-options', revision], workTree, env);
  // Before the first commit there is no HEAD, and every output is new.
  if (!found.isOk && ref === undefined) return missing();
  if (!found.isOk) {
    const message = `git has no commit "${ref}". Check the name after --base. A shallow clone, as in CI, must fetch it first.`;
    throw failure('unknown-ref', message);
  }
  const commit = String(found.stdout).trim();
  const listing = git(['--literal-pathspecs', 'ls-tree', commit, '--', path], workTree, env);
  const blob = /^\d+ blob (\w+)/.exec(String(stdoutOf(listing)))?.[1];
  if (blob === undefined) {
    const isCommitted = (other: string): boolean =>
      git(['cat-file', '-e', `${commit}:${other}`], workTree, env).isOk;
    if (mayHaveMoved && pathsFromAbove(target, workTree).some(isCommitted)) {
      const message = `git takes this folder for the top of the work tree, since GIT_WORK_TREE is "${process.env.GIT_WORK_TREE}". Run 'export GIT_WORK_TREE="$PWD"' in the hook, before it changes folders.`;
      throw failure('git-failed', message, place);
    }
    return missing();
  }

  // git 2.41 and later then use the `.gitattributes` of that commit, and not those on disk.
  const filterEnv = { ...env, GIT_ATTR_SOURCE: commit };
  const content = git(['cat-file', '--filters', `--path=${path}`, blob], workTree, filterEnv);
  const bytes = stdoutOf(content);
  const advice = adviceForUnfiltered(bytes.toString('latin1', 0, LFS_POINTER.length));
  if (advice) {
    throw failure('git-failed', `At ${ref ?? 'HEAD'}, git gives this file only ${advice}`, place);
  }
  return { text: decode(bytes, place.file).text };
}

/** Without its filter, a file is read as it is stored. */
function adviceForUnfiltered(start: string): string | undefined {
  if (start.startsWith(GIT_CRYPT_HEADER)) return 'in encrypted form. Run "git-crypt unlock".';
  if (start !== LFS_POINTER) return undefined;
  return 'as an LFS pointer. Run "git lfs install", and unset GIT_LFS_SKIP_SMUDGE.';
}

/**
 * The repository that `GIT_DIR` and `GIT_WORK_TREE` name, or else the nearest one above the file.
 * The nearest also wins if it is a submodule of the named one, or the very same: a hook that has
 * changed folders makes git take the wrong folder for the work tree.
 */
function findRepository(file: string): Repository {
  let folder = dirname(file);
  while (!statOf(folder)?.isDirectory()) folder = dirname(folder);
  const search = locate(folder, WITHOUT_HOOK_VARIABLES);
  const nearest = toRepository(search);

  const isNamed = Boolean(process.env.GIT_DIR || process.env.GIT_WORK_TREE);
  const named = isNamed ? toRepository(locate(process.cwd(), {})) : undefined;
  if (named && isInside(file, named.workTree)) {
    const mayHaveMoved = !isAbsolute(process.env.GIT_WORK_TREE ?? sep);
    if (nearest === undefined) return { ...named, mayHaveMoved };
    const isSubmodule = isInside(nearest.workTree, named.workTree);
    return isSubmodule || isSameFile(nearest.gitDir, named.gitDir)
      ? nearest
      : { ...named, mayHaveMoved };
  }
  if (nearest) return nearest;
  const message = `This output is not in a git repository, so there is no commit to compare it with. Name the published schema with --against. (git: ${search.cause})`;
  throw failure('no-repository', message, { file: displayPath(file) });
}

/** The paths that a file would have in git if the work tree began in a folder above. */
function pathsFromAbove(file: string, workTree: string): string[] {
  const parent = dirname(workTree);
  if (parent === workTree) return [];
  return [relative(parent, file).replaceAll(sep, '/'), ...pathsFromAbove(file, parent)];
}

function locate(folder: string, env: NodeJS.ProcessEnv): Result {
  return git(['rev-parse', '--absolute-git-dir', '--show-toplevel'], folder, env);
}

function toRepository({ isOk, stdout }: Result): Repository | undefined {
  const [gitDir, workTree] = String(stdout).split(/\r?\n/);
  return isOk && gitDir && workTree ? { gitDir, workTree: realPath(workTree) } : undefined;
}

function git(args: readonly string[], cwd: string, env: NodeJS.ProcessEnv): Result {
  const run = spawnSync('git', args, {
    cwd,
    env: { ...process.env, ...env },
    maxBuffer: MAX_BYTES,
  });
  if (run.error) {
    const message = `Cannot run git: ${run.error.message}. Install it, or use --against.`;
    throw failure('git-failed', message);
  }
  // A filter such as LFS prints its progress first.
  const lines = String(run.stderr).trim().split('\n');
  const cause = lines.find((line) => /error|fatal/i.test(line)) ?? lines[0] ?? '';
  return { isOk: run.status === 0, stdout: run.stdout, cause };
}
