import { spawnSync } from 'node:child_process';
import { dirname, relative, sep } from 'node:path';
import { failure } from '@sdlkit/core/internal';
import { decode, displayPath, isInside, isSameFile, realPath, statOf } from '@sdlkit/project';

const MAX_BYTES = 256 * 2 ** 20;
const LFS_POINTER = 'version https://git-lfs.github.com/spec/';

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
}

interface Result {
  readonly isOk: boolean;
  readonly stdout: Buffer;
  /** The first line of stderr. */
  readonly cause: string;
}

/** A file as a checkout of `ref`, or of `HEAD`, would write it: after filters such as LFS and git-crypt. */
export function readCommitted(file: string, ref: string | undefined): Committed {
  const place = { file: displayPath(file) };
  const target = realPath(file);
  const { gitDir, workTree } = findRepository(target);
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
  if (blob === undefined) return missing();

  // git 2.41 and later then use the `.gitattributes` of that commit, and not those on disk.
  const filterEnv = { ...env, GIT_ATTR_SOURCE: commit };
  const content = git(['cat-file', '--filters', `--path=${path}`, blob], workTree, filterEnv);
  const { text } = decode(stdoutOf(content), place.file);
  if (text.startsWith(LFS_POINTER)) {
    const message = `git gives only an LFS pointer for this file at ${ref ?? 'HEAD'}. Run "git lfs install", and unset GIT_LFS_SKIP_SMUDGE.`;
    throw failure('git-failed', message, place);
  }
  return { text };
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
    if (nearest === undefined) return named;
    const isSubmodule = isInside(nearest.workTree, named.workTree);
    return isSubmodule || isSameFile(nearest.gitDir, named.gitDir) ? nearest : named;
  }
  if (nearest) return nearest;
  const message = `This output is not in a git repository, so there is no commit to compare it with. Name the published schema with --against. (git: ${search.cause})`;
  throw failure('no-repository', message, { file: displayPath(file) });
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
  const cause = String(run.stderr).trim().split('\n')[0] ?? '';
  return { isOk: run.status === 0, stdout: run.stdout, cause };
}
