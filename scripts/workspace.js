// These scripts run before anything is installed, so they use nothing but Node 20 and npm.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

export const { packageManager } = JSON.parse(readFileSync(`${root}package.json`, 'utf8'));

/** Runs a command in the root folder, and returns whether it succeeded. */
export function run(command, ...args) {
  const env = { ...process.env, TURBO_TELEMETRY_DISABLED: '1', NEXT_TELEMETRY_DISABLED: '1' };
  const shell = process.platform === 'win32';
  return spawnSync(command, args, { cwd: root, env, shell, stdio: 'inherit' }).status === 0;
}

export function pnpm(...args) {
  return run('npx', '--yes', packageManager, ...args);
}

export function turbo(...tasks) {
  return pnpm('exec', 'turbo', 'run', ...tasks, '--output-logs=errors-only');
}

/** Installs the whole workspace, or `only` these of its folders. */
export function install({ only = [], quiet = false } = {}) {
  // pnpm would otherwise stop to ask before it replaces a node_modules that npm made.
  const flags = ['--frozen-lockfile', '--config.confirm-modules-purge=false'];
  const filters = only.flatMap((folder) => ['--filter', `{${folder}}`]);
  return pnpm('install', ...flags, ...filters, ...(quiet ? ['--silent'] : []));
}

export function build() {
  return turbo('build', 'bundle');
}
