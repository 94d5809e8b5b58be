import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { build } from 'sdlkit';
import { afterAll, expect, test } from 'vitest';
import { mustRun } from './support/process.ts';
import { GITHUB, GITHUB_JOB, ROOT, sandbox } from './support/sandbox.ts';

const { packageManager } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const HOSTS = ['graphql@16', 'vite@8', 'webpack@5', '@graphql-codegen/cli@7'];
const PACKAGES = readdirSync(join(ROOT, 'packages'));
const TIMEOUT = 400_000;

const scratch = mkdtempSync(join(tmpdir(), 'sdlkit-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

/** The files of this checkout, committed in a repository of their own, with nothing built. */
async function cloneCheckout(): Promise<string> {
  const cwd = mkdtempSync(join(scratch, 'clone-'));
  const files = await mustRun(
    'git',
    ['ls-files', '-z', '--cached', '--others', '--exclude-standard'],
    { cwd: ROOT },
  );
  for (const file of files.split('\0'))
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(cwd, file));
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com'];
  for (const args of [
    ['init'],
    ['add', '.'],
    [...identity, 'commit', '--no-gpg-sign', '-m', 'Test'],
  ])
    await mustRun('git', args, { cwd });
  return cwd;
}

/** The root's `prepare` would rebuild `dist` under the other tests' feet, so the built files are packed as they are. */
async function pack(folder: string): Promise<string> {
  const cwd = join(ROOT, folder);
  const target = mkdtempSync(join(scratch, 'pack-'));
  if (folder === '.') {
    const copy = await cloneCheckout();
    cpSync(join(ROOT, 'dist'), join(copy, 'dist'), { recursive: true });
    await mustRun('npm', ['pack', '--ignore-scripts', '--pack-destination', target], { cwd: copy });
  } else
    await mustRun('npx', ['--yes', packageManager, 'pack', '--pack-destination', target], { cwd });
  const tarball = join(target, readdirSync(target)[0]);

  const { messages, pkg } = await publint({
    pack: { tarball: new Uint8Array(readFileSync(tarball)).buffer },
    level: 'warning',
  });
  expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
  return tarball;
}

/** In an empty folder outside the checkout, on the machine's own Node: GitHub's schema through every host. */
async function checkInstall(specs: string[], nameOf: (part: string) => string): Promise<void> {
  const source = readFileSync(GITHUB, 'utf8');
  const app = sandbox(
    {
      'schema.graphql': source,
      'codegen.yml': {
        schema: 'schema.graphql',
        generates: { 'codegen.graphql': { plugins: [nameOf('codegen')], config: GITHUB_JOB } },
      },
      'job.json': { extensions: { sdlkit: GITHUB_JOB } },
      'bundle.cjs': `
        const options = ${JSON.stringify(GITHUB_JOB)};
        const entry = './schema.graphql';
        const fs = require('node:fs');
        fs.writeFileSync('core.graphql', require('${nameOf('core')}').build(fs.readFileSync(entry, 'utf8'), options).code);
        const { buildSchema, printSchema } = require('graphql');
        const live = require('${nameOf('schema')}').applyFilter(buildSchema('type Query { a: Int, b: Int }'), { exclude: ['Query.b'] });
        fs.writeFileSync('live.graphql', printSchema(live));
        require('webpack')({
          mode: 'production', entry, output: { filename: 'webpack.cjs', module: false, library: { type: 'commonjs2' } },
          module: { rules: [{ test: /\\.graphql$/, loader: '${nameOf('webpack')}', options }] },
        }, (error, stats) => console.log(error ?? stats.toString('errors-only')));
        Promise.all([import('vite'), import('${nameOf('vite')}')]).then(([vite, sdlkit]) =>
          vite.build({ plugins: [sdlkit.default(options)], build: { emptyOutDir: false, lib: { entry, formats: ['es'], fileName: 'vite' } } }));`,
    },
    scratch,
  );
  const cwd = app.dir;
  await mustRun(
    'npm',
    ['install', '--no-audit', '--no-fund', '--prefer-offline', ...specs, ...HOSTS],
    { cwd },
  );
  await mustRun('node', ['bundle.cjs'], { cwd });
  await mustRun('npx', ['--no', 'graphql-codegen'], { cwd });
  const print = (file: string) =>
    mustRun('node', ['-e', `process.stdout.write(require('./dist/${file}').default)`], { cwd });
  const results = {
    core: app.read('core.graphql'),
    codegen: app.read('codegen.graphql'),
    vite: await print('vite.js'),
    webpack: await print('webpack.cjs'),
    command: await mustRun(
      'npx',
      ['--no', '--', 'sdlkit', 'build', 'schema.graphql', '--config', 'job.json'],
      { cwd },
    ),
  };
  const { code } = build(source, GITHUB_JOB);
  expect(
    Object.entries(results)
      .filter(([, text]) => text !== code)
      .map(([host]) => host),
  ).toEqual([]);
  expect(app.read('live.graphql')).toBe('type Query {\n  a: Int\n}');
}

const inRoot = (part: string) => (part === 'core' ? 'sdlkit' : `sdlkit/${part}`);

test('the tarball of `sdlkit`', async () => checkInstall([await pack('.')], inRoot), TIMEOUT);

test(
  'a git URL',
  async () => checkInstall([`git+${pathToFileURL(await cloneCheckout())}`], inRoot),
  TIMEOUT,
);

test(
  'the tarballs of the workspace packages',
  async () => {
    const tarballs: string[] = [];
    for (const name of PACKAGES) tarballs.push(await pack(`packages/${name}`));
    await checkInstall(tarballs, (part) => `@sdlkit/${part}`);
  },
  TIMEOUT,
);
