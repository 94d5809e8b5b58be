import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { afterAll, expect } from 'vitest';
import { mustRun, run } from './process.ts';
import { ROOT } from './sandbox.ts';

const { packageManager } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
export const HOSTS = ['graphql@16', 'vite@8', 'webpack@5', '@graphql-codegen/cli@7'];

/** A folder outside the checkout, gone when the test file ends. */
export function useScratch(): string {
  const scratch = mkdtempSync(join(tmpdir(), 'sdlkit-'));
  afterAll(() => rmSync(scratch, { recursive: true, force: true }));
  return scratch;
}

/** The files of this checkout, committed in a repository of their own, with nothing built. */
export async function cloneCheckout(scratch: string): Promise<string> {
  const cwd = mkdtempSync(join(scratch, 'clone-'));
  const files = await mustRun(
    'git',
    ['ls-files', '-z', '--cached', '--others', '--exclude-standard'],
    { cwd: ROOT },
  );
  for (const file of files.split('\0')) {
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(cwd, file));
  }
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com'];
  for (const args of [
    ['init'],
    ['add', '.'],
    [...identity, 'commit', '--no-gpg-sign', '-m', 'Test'],
  ]) {
    await mustRun('git', args, { cwd });
  }
  return cwd;
}

/** Packing the root would rebuild `dist` under the other tests' feet, so it is packed from a fresh clone. */
export async function pack(folder: string, scratch: string): Promise<string> {
  const cwd = join(ROOT, folder);
  const target = mkdtempSync(join(scratch, 'pack-'));
  if (folder === '.') {
    const copy = await cloneCheckout(scratch);
    const printed = await mustRun('npm', ['pack', '--pack-destination', target], { cwd: copy });
    // pre-commit takes all of this for the name of the tarball.
    expect(printed.trim()).toBe(readdirSync(target)[0]);
    expect(await mustRun('git', ['status', '--short'], { cwd: copy })).toBe('');
  } else {
    await mustRun('npx', ['--yes', packageManager, 'pack', '--pack-destination', target], { cwd });
  }
  const tarball = join(target, readdirSync(target)[0]);

  const { messages, pkg } = await publint({
    pack: { tarball: new Uint8Array(readFileSync(tarball)).buffer },
    level: 'warning',
  });
  expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
  return tarball;
}

/** Installs with npm, which refuses peers that do not fit. Returns all that it printed. */
export async function install(specs: string[], cwd: string): Promise<string> {
  const flags = ['--no-audit', '--no-fund', '--prefer-offline', '--no-update-notifier'];
  const { status, output } = await run('npm', ['install', ...flags, ...specs], { cwd });
  expect(status, output).toBe(0);
  return output;
}
