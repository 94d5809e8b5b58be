// What only a real process shows: watching, signals and pipes.

import { readdirSync, rmSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { CLI, run, start } from './support/process.ts';
import { sandbox } from './support/sandbox.ts';

const SCHEMA = `directive @internal on OBJECT | FIELD_DEFINITION
type Query { me: User }
type User { name: String, vault: Vault }
type Vault @internal { code: Int }`;
const PUBLIC = 'type Query{me:User}type User{name:String}';
const section = (selector: string) => ({
  extensions: { sdlkit: { filter: { exclude: [selector] } } },
});

describe('build --watch', () => {
  test('follows edits, new files, errors and a JavaScript config', async () => {
    const config = (exclude: string) =>
      `export default { schema: 'types/**/*.graphql', extensions: { sdlkit: { minify: true, filter: { exclude: ['${exclude}'] } } } };`;
    const app = sandbox({ 'types/a.graphql': SCHEMA, 'graphql.config.js': config('@internal') });
    const { seen } = start('node', [CLI, 'build', '-o', 'types/out.graphql', '--watch'], {
      cwd: app.dir,
    });
    const output = () => app.read('types/out.graphql');
    await expect.poll(() => seen.stderr).toContain('Watching');
    expect(output()).toBe(PUBLIC);

    app.write({ 'types/new/b.graphql': 'scalar {' });
    await expect.poll(() => seen.stderr).toContain('types/new/b.graphql:1:8');
    expect(output()).toBe(PUBLIC);
    app.write({ 'types/new/b.graphql': 'scalar B' });
    await expect.poll(output).toBe(`${PUBLIC}scalar B`);
    app.write({ 'graphql.config.js': config('B') });
    await expect.poll(output).toMatch(/\{code:Int\}$/);
  });

  test('follows a config that appears, breaks, imports a module and goes', async () => {
    const app = sandbox({ 'api/a.graphql': SCHEMA });
    const args = [CLI, 'build', 'api/a.graphql', '--minify', '-o', 'out.graphql', '--watch'];
    const { seen } = start('node', args, { cwd: app.dir });
    const output = () => app.read('out.graphql');
    await expect.poll(() => seen.stderr).toContain('Watching');
    expect(output()).toContain('Vault');

    app.write({ 'package.json': { graphql: section('@internal') } });
    await expect.poll(output).toBe(PUBLIC);
    app.write({ 'package.json': {} });
    await expect.poll(output).toContain('Vault');

    const config = `import config from '../shared/hide.ts'; export default config;`;
    app.write({ 'api/graphql.config.ts': config });
    await expect.poll(() => seen.stderr).toContain('sdlkit was reading this file');
    app.write({ 'shared/hide.ts': `export default ${JSON.stringify(section('@internal'))};` });
    await expect.poll(output).toBe(PUBLIC);
    app.write({ 'shared/hide.ts': `export default ${JSON.stringify(section('User.name'))};` });
    await expect.poll(output).toContain('type User{vault:Vault}');

    rmSync(app.path('api/graphql.config.ts'));
    await expect.poll(output).toContain('type User{name:String vault:Vault}');
  });
});

describe('safe writes', () => {
  const shell = (app, script: string) =>
    run('bash', ['-c', `sdlkit() { node "$CLI" "$@"; }; ${script}`], {
      cwd: app.dir,
      env: { CLI },
    });

  test.each([
    'sdlkit build - --exclude @internal -o a.graphql < a.graphql',
    'cat a.graphql | sdlkit build - --exclude @internal -o a.graphql',
    'cat b.graphql a.graphql | sdlkit build --exclude @internal -o a.graphql',
  ])('"%s" keeps its source', async (script) => {
    const app = sandbox({ 'a.graphql': SCHEMA, 'b.graphql': 'scalar B\n' });
    expect((await shell(app, script)).stderr).toContain('[output-is-input]');
    expect(app.read('a.graphql')).toBe(SCHEMA);
  });

  test('Ctrl-C between two outputs leaves both whole, and no temporary file', async () => {
    const outputs = { 'out/a.graphql': {}, 'out/b.graphql': {} };
    const app = sandbox({
      'a.graphql': 'scalar New',
      '.graphqlrc.json': { schema: 'a.graphql', extensions: { sdlkit: { outputs } } },
      'out/a.graphql': 'scalar Old',
      'out/b.graphql': 'scalar Old',
      // The signal comes when the first temporary file is on disk.
      'interrupt.cjs': `const fs = require('node:fs');
        const { writeFileSync } = fs;
        fs.writeFileSync = (...call) => (writeFileSync(...call), process.kill(process.pid, 'SIGINT'));
        require('node:module').syncBuiltinESMExports();`,
    });
    const { stdout } = await shell(app, 'node -r ./interrupt.cjs "$CLI" build; echo $?');
    expect(stdout).toBe('130\n');
    expect(readdirSync(app.path('out'))).toEqual(['a.graphql', 'b.graphql']);
    expect(Object.keys(outputs).map(app.read)).toEqual(['scalar New\n', 'scalar New\n']);
  });

  test.each([
    ['format --check .', 1],
    ['build big.graphql', 0],
    ['check big.graphql --strict --json', 1],
  ])('"%s" keeps its exit code when stdout is closed', async (args, status) => {
    const fields = Array.from({ length: 9000 }, (_, n) => `field${n}: Unknown${n}`).join(' ');
    const app = sandbox({ 'big.graphql': `type Query { ${fields} }` });
    const result = await shell(app, `sdlkit ${args} | true; exit \${PIPESTATUS[0]}`);
    expect([result.status, result.stderr]).toEqual([status, expect.not.stringContaining('EPIPE')]);
  });
});
