import { join } from 'node:path';
import { run, start } from './process.ts';
import { E2E } from './sandbox.ts';
import type { Sandbox } from './sandbox.ts';

/** Starts Jest with the transform and these settings. Its cache stays in the project. */
export function startJest(
  app: Sandbox,
  { version = 'jest', options = {}, isEsm = false, ...config },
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
  return start('node', [...flags, bin, '--runInBand', ...args], { cwd: app.dir });
}

export function jest(app: Sandbox, settings) {
  return startJest(app, settings).done;
}

export function node(app: Sandbox, file: string, env = {}) {
  return run('node', ['--import', 'sdlkit/register', file], { cwd: app.dir, env });
}
