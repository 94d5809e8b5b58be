import { spawnSync } from 'node:child_process';
import { dirname, relative, sep } from 'node:path';
import { failure } from '@sdlkit/core/internal';
import { decode, displayPath, realPath, statOf } from '@sdlkit/project';

const MAX_BYTES = 256 * 2 ** 20;

export interface Committed {
  /** Undefined if the commit does not have the file. */
  readonly text: string | undefined;
  /** It is not there, and `.gitignore` keeps it from ever being committed. */
  readonly isIgnored?: boolean;
}

/** A file as it was committed at `ref`, or at `HEAD`. It is looked for in its own repository. */
export function readCommitted(file: string, ref: string | undefined): Committed {
  const target = realPath(file);
  let folder = dirname(target);
  while (!statOf(folder)?.isDirectory()) folder = dirname(folder);
  const path = `./${relative(folder, target).replaceAll(sep, '/')}`;
  const fail = (code: string, message: string): never => {
    throw failure(code, message, { file: displayPath(file) });
  };
  const git = (...args: string[]): { isOk: boolean; stdout: Buffer; cause: string } => {
    // A git hook sets GIT_DIR, and git would then take `folder` for the root of the repository.
    const env = { ...process.env, ...(!process.env.GIT_WORK_TREE && { GIT_DIR: undefined }) };
    const run = spawnSync('git', args, { cwd: folder, env, maxBuffer: MAX_BYTES });
    if (run.error) {
      fail('git-failed', `Cannot run git: ${run.error.message}. Install it, or use --against.`);
    }
    const cause = String(run.stderr).trim().split('\n')[0] ?? '';
    return { isOk: run.status === 0, stdout: run.stdout, cause };
  };
  const mustRun = (...args: string[]): Buffer => {
    const { isOk, stdout, cause } = git(...args);
    return isOk
      ? stdout
      : fail('git-failed', `git cannot read this file at ${ref ?? 'HEAD'}: ${cause}`);
  };

  const repository = git('rev-parse', '--show-toplevel');
  if (!repository.isOk) {
    fail(
      'no-repository',
      `This output is not in a git repository, so there is no commit to compare it with. Name the published schema with --against. (git: ${repository.cause})`,
    );
  }
  const commit = git('rev-parse', '--verify', '--end-of-options', `${ref ?? 'HEAD'}^{commit}`);
  // Before the first commit there is no HEAD, and every output is new.
  if (!commit.isOk && ref !== undefined) {
    throw failure(
      'unknown-ref',
      `git has no commit "${ref}". Check the name after --base. A shallow clone, as in CI, must fetch it first.`,
    );
  }
  const listing =
    commit.isOk &&
    mustRun('--literal-pathspecs', 'ls-tree', String(commit.stdout).trim(), '--', path);
  const blob = /^\d+ blob (\w+)/.exec(String(listing))?.[1];
  return blob === undefined
    ? { text: undefined, isIgnored: git('check-ignore', '--quiet', '--', path).isOk }
    : { text: decode(mustRun('cat-file', 'blob', blob), displayPath(file)).text };
}
