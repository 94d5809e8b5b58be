import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'sdlkit';
import { expect, test } from 'vitest';
import { cloneCheckout, installWithHosts, pack, useScratch } from './support/packing.ts';
import { mustRun } from './support/process.ts';
import { GITHUB, GITHUB_JOB, ROOT, sandbox } from './support/sandbox.ts';

const PACKAGES = readdirSync(join(ROOT, 'packages'));
const TIMEOUT = 400_000;
const scratch = useScratch();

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
  await installWithHosts(specs, cwd);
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

test(
  'the tarball of `sdlkit`',
  async () => checkInstall([await pack('.', scratch)], inRoot),
  TIMEOUT,
);

test(
  'a git URL',
  async () => checkInstall([`git+${pathToFileURL(await cloneCheckout(scratch))}`], inRoot),
  TIMEOUT,
);

test(
  'the tarballs of the workspace packages',
  async () => {
    const tarballs: string[] = [];
    for (const name of PACKAGES) tarballs.push(await pack(`packages/${name}`, scratch));
    await checkInstall(tarballs, (part) => `@sdlkit/${part}`);
  },
  TIMEOUT,
);
