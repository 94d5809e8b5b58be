import { cpSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run } from './support/process.ts';
import { ROOT, sandbox } from './support/sandbox.ts';

// Loading graphql takes longer than formatting a large schema.
test('sdlkit format runs where neither graphql nor Prettier is installed', async () => {
  const files = {
    'package.json': { type: 'module' },
    'graphql.config.yml': 'schema: a.graphql\nextensions: { sdlkit: { sort: true } }',
    '.prettierrc': 'useTabs: true',
    'a.graphql': 'scalar  A',
    'b.graphql': '{a}',
  };
  const app = sandbox(files, tmpdir());
  cpSync(join(ROOT, 'dist'), join(app.dir, 'dist'), { recursive: true });
  const sdlkit = (...args: string[]) => run('node', ['dist/cli.js', ...args], { cwd: app.dir });

  expect(await sdlkit('format', '--write', 'a.graphql')).toMatchObject({ status: 0 });
  expect(app.read('a.graphql')).toBe('scalar A\n');
  const asPrettier = await sdlkit('format', '--style', 'prettier', 'b.graphql');
  expect(asPrettier).toMatchObject({ status: 0, stdout: '{\n\ta\n}\n' });
  expect((await sdlkit('build', 'a.graphql', '--strict')).stderr).toContain("'graphql'");
});

// For a file of this size, the command sets flags of V8, which complains of one that it lacks.
test.each([
  ["the machine's", 'node'],
  ["the toolchain's", process.execPath],
])('a large file is formatted and built in silence on %s Node', async (_, node) => {
  const names = Array.from({ length: 40_000 }, (_item, index) => `A${index}`);
  const app = sandbox({ 'a.graphql': names.map((name) => `scalar  ${name}`).join(' ') });
  const args = [join(ROOT, 'dist/cli.js'), 'format', '--no-config', 'a.graphql'];
  const { status, stdout, stderr } = await run(node, args, { cwd: app.dir });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(stdout).toBe(names.map((name) => `scalar ${name}\n`).join('\n'));

  const built = await run(node, args.with(1, 'build'), { cwd: app.dir });
  expect(built).toMatchObject({ status: 0, stdout });
  expect(built.stderr).toMatch(/^stdout: .*\n$/);
});
