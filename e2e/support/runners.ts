import { readdirSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { run, start } from './process.ts';
import { E2E } from './sandbox.ts';
import type { Sandbox } from './sandbox.ts';

/** Starts Jest with the transform and these settings. Its cache stays in the project. */
export function startJest(
  app: Sandbox,
  { version = 'jest', options = {}, isEsm = false, env = {}, ...config },
  ...args: string[]
) {
  app.write({
    'jest.config.json': {
      transform: { '\\.graphql$': ['sdlkit/jest', options] },
      cacheDirectory: app.path('.cache'),
      watchman: false,
      ...config,
    },
  });
  const flags = isEsm ? ['--experimental-vm-modules', '--no-warnings'] : [];
  const bin = join(E2E, 'node_modules', version, 'bin/jest.js');
  return start('node', [...flags, bin, '--runInBand', ...args], { cwd: app.dir, env });
}

export function jest(app: Sandbox, settings) {
  return startJest(app, settings).done;
}

export function node(app: Sandbox, file: string, env = {}) {
  return run('node', ['--import', 'sdlkit/register', file], { cwd: app.dir, env });
}

/** The workspace runs no install script of Bun's, so this starts the binary of its platform package. */
export function bun(app: Sandbox, ...args: string[]) {
  const scope = join(realpathSync(join(E2E, 'node_modules/bun')), '../@oven');
  const binary = join(scope, readdirSync(scope)[0], 'bin/bun');
  return run(binary, ['--no-install', ...args], { cwd: app.dir });
}
