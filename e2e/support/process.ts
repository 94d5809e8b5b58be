import { spawn } from 'node:child_process';
import { delimiter, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { ROOT } from './sandbox.ts';

/** A user's shell: the machine's own Node and npm, not the ones that the toolchain runs on. */
export const USER_ENV = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(?:NODE(?:_ENV|_PATH)?|VITEST.*|TEST|INIT_CWD|(?:NO|FORCE)_COLOR|p?npm_(?!config_(?:registry|cache|userconfig)).*)$/.test(
          name,
        ),
    ),
  ),
  PATH: process.env.PATH?.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
  NEXT_TELEMETRY_DISABLED: '1',
};

/** Starts a program, and stops it when the test ends. */
export function start(command: string, args: string[], { cwd, input = '', env = {} }) {
  const child = spawn(command, args, { cwd, env: { ...USER_ENV, ...env } });
  const seen = { stdout: '', stderr: '', output: '' };
  for (const name of ['stdout', 'stderr'] as const) {
    child[name].setEncoding('utf8').on('data', (text) => {
      seen[name] += text;
      seen.output += text;
    });
  }
  child.stdin.on('error', () => {}).end(input);
  const done = new Promise<typeof seen & { status: number | null }>((resolve, reject) =>
    child.on('error', reject).on('close', (status) => resolve({ ...seen, status })),
  );
  onTestFinished(async () => {
    child.kill();
    await done;
  });
  return { seen, done };
}

export function run(...call: Parameters<typeof start>) {
  return start(...call).done;
}

export async function mustRun(...call: Parameters<typeof start>): Promise<string> {
  const { status, stdout, output } = await run(...call);
  if (status !== 0) {
    throw new Error(`${call[0]} ${call[1].join(' ')} exited with ${status}:\n${output}`);
  }
  return stdout;
}

export const CLI = join(ROOT, 'dist/cli.cjs');

/** The built command, on the machine's own Node. */
export function sdlkit(app: { dir: string }, args: string | string[], options = {}) {
  return run(
    'node',
    [CLI, ...(typeof args === 'string' ? args.split(' ').filter(Boolean) : args)],
    { cwd: app.dir, ...options },
  );
}

export const STACK_TRACE = /^\s+at .*:\d+:\d+\)?$/m;
