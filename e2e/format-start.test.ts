import { cpSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run } from './support/process.ts';
import { ROOT, sandbox } from './support/sandbox.ts';

// Loading graphql takes longer than formatting a large schema.
test('sdlkit format runs where graphql is not installed', async () => {
  const app = sandbox({ 'package.json': { type: 'module' }, 'a.graphql': 'scalar  A' }, tmpdir());
  cpSync(join(ROOT, 'dist'), join(app.dir, 'dist'), { recursive: true });
  const sdlkit = (...args: string[]) => run('node', ['dist/cli.js', ...args], { cwd: app.dir });

  expect(await sdlkit('format', '--write', 'a.graphql')).toMatchObject({ status: 0 });
  expect(app.read('a.graphql')).toBe('scalar A\n');
  expect((await sdlkit('build', 'a.graphql')).stderr).toContain("'graphql'");
});
