import { cpSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run } from './support/process.ts';
import { ROOT, sandbox } from './support/sandbox.ts';

// Loading graphql takes longer than most builds.
test('a filtered build with a YAML config runs where graphql is not installed', async () => {
  const files = {
    'a.graphql': `directive @x(a: Int) on FIELD_DEFINITION type Query { a: ID b: ID @x(a: 1) }`,
    'graphql.config.yml': `{ schema: a.graphql, extensions: { sdlkit: { filter: { exclude: ['@x'] } } } }`,
  };
  const app = sandbox(files, tmpdir());
  cpSync(join(ROOT, 'dist'), join(app.dir, 'dist'), { recursive: true });
  const sdlkit = (...args: string[]) => run('node', ['dist/cli.js', ...args], { cwd: app.dir });

  expect(await sdlkit('build', '--minify')).toMatchObject({
    status: 0,
    stdout: 'type Query{a:ID}',
  });
  expect(await sdlkit('build', '-o', 'out/b.graphql')).toMatchObject({ status: 0 });
  expect(await sdlkit('build', '-o', 'out/b.graphql', '--minify')).toMatchObject({ status: 0 });
  expect((await sdlkit('build', '--strict')).stderr).toContain("'graphql'");
});
