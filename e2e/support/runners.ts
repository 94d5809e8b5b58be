import { join } from 'node:path';
import { run } from './process.ts';
import { E2E } from './sandbox.ts';
import type { Sandbox } from './sandbox.ts';

/** Runs Jest with the transform and these settings. Its cache stays in the project. */
export function jest(app: Sandbox, { version = 'jest', options = {}, isEsm = false, ...config }) {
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
  return run('node', [...flags, bin, '--runInBand'], { cwd: app.dir });
}

export function node(app: Sandbox, file: string, env = {}) {
  return run('node', ['--import', 'sdlkit/register', file], { cwd: app.dir, env });
}
