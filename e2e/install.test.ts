import { readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'sdlkit';
import { describe, expect, test, vi } from 'vitest';
import { cloneCheckout, HOSTS, install, pack, useScratch } from './support/packing.ts';
import { mustRun, USER_ENV } from './support/process.ts';
import { GITHUB, GITHUB_JOB, ROOT, sandbox } from './support/sandbox.ts';

vi.setConfig({ testTimeout: 400_000 });
const scratch = useScratch();
let packed: Promise<string> | undefined;
const tarball = () => (packed ??= pack('.', scratch));
const inRoot = (part: string) => (part === 'core' ? 'sdlkit' : `sdlkit/${part}`);

/** In an empty folder outside the checkout, on the machine's own Node: GitHub's schema through every host. */
async function checkHosts(specs: string[], { nameOf = inRoot, env = {} } = {}) {
  const source = readFileSync(GITHUB, 'utf8');
  const app = sandbox(
    {
      'schema.graphql': source,
      'codegen.yml': {
        schema: 'schema.graphql',
        generates: {
          'codegen.graphql': { plugins: [nameOf('codegen')], config: { audience: 'a' } },
        },
      },
      '.graphqlrc.json': {
        schema: 'schema.graphql',
        extensions: { sdlkit: { audiences: { a: GITHUB_JOB } } },
      },
      'bundle.cjs': `
        const options = { audience: 'a' };
        const entry = './schema.graphql';
        const fs = require('node:fs');
        fs.writeFileSync('core.graphql', require('${nameOf('core')}').build(fs.readFileSync(entry, 'utf8'), ${JSON.stringify(GITHUB_JOB)}).code);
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
  await install(specs, app.dir);
  const run = (command: string, ...args: string[]) => mustRun(command, args, { cwd: app.dir, env });
  await run('node', 'bundle.cjs');
  await run('node_modules/.bin/graphql-codegen');
  const print = (file: string) =>
    run('node', '-e', `process.stdout.write(require('./dist/${file}').default)`);
  const results = {
    core: app.read('core.graphql'),
    codegen: app.read('codegen.graphql'),
    vite: await print('vite.js'),
    webpack: await print('webpack.cjs'),
    command: await run('node_modules/.bin/sdlkit', 'build', '--audience', 'a'),
  };
  const { code } = build(source, GITHUB_JOB);
  expect(Object.keys(results).filter((host) => results[host] !== code)).toEqual([]);
  expect(app.read('live.graphql')).toBe('type Query {\n  a: Int\n}');
  return app;
}

/** Installs with graphql and nothing else, and holds the install to its budget. */
async function checkLight(specs: string[], files = {}) {
  const app = sandbox(files, scratch);
  const printed = await install([...specs, 'graphql@16', '--engine-strict'], app.dir);
  expect(printed).not.toMatch(/warn/i);
  const { packages } = JSON.parse(app.read('node_modules/.package-lock.json'));
  expect(Object.keys(packages).length).toBeLessThanOrEqual(specs.length + 2);
  const bytes = readdirSync(app.path('node_modules'), { recursive: true })
    .map((file) => statSync(app.path(`node_modules/${file}`)).size)
    .reduce((sum, size) => sum + size);
  expect(bytes).toBeLessThanOrEqual(20e6);
  return app;
}

describe('the tarball of sdlkit', () => {
  test('is light, and reads every kind of source with nothing more installed', async () => {
    const sources = {
      'a.graphql': '#import "./parts/*.graphql"\ntype Query { a: ID secret: ID }',
      'parts/b.graphql': 'extend type Query { b: ID }',
      'c.tsx':
        'import gql from "graphql-tag"; export const c: object = gql`extend type Query { c: ID }`;',
      'd.cjs': 'module.exports = require("graphql").buildSchema("type Query { " + "d: ID }");',
    };
    const sdlkit = { minify: true, normalize: true, filter: { exclude: ['Query.secret'] } };
    const config = { schema: ['a.graphql', 'c.tsx', 'd.cjs'], extensions: { sdlkit } };
    const app = await checkLight([await tarball()], {
      ...sources,
      'graphql.config.ts': `export default ${JSON.stringify(config)} satisfies object;`,
    });
    expect(await mustRun('node_modules/.bin/sdlkit', ['build'], { cwd: app.dir })).toBe(
      'type Query{a:ID b:ID c:ID d:ID}',
    );
    expect(app.read('node_modules/sdlkit/dist/THIRD-PARTY-LICENSES.md')).toMatch(
      /## js-yaml .*Permission is hereby granted/s,
    );
  });

  test('runs through npx in a folder with no package.json', async () => {
    const app = sandbox({ 'a.graphql': 'type Query { a: ID b: ID }' }, scratch);
    rmSync(app.path('package.json'));
    const call = 'sdlkit build a.graphql --exclude Query.b --minify --strict'.split(' ');
    const npx = ['--yes', '--prefer-offline', '--package', await tarball()];
    expect(await mustRun('npx', [...npx, ...call], { cwd: app.dir })).toBe('type Query{a:ID}');
    expect(readdirSync(app.dir).toSorted()).toEqual(['.git', 'a.graphql']);
  });

  test('works with the oldest version of each peer', async () => {
    const oldest = ['graphql@16.0.0', 'vite@5.0.0', 'webpack@5.0.0', '@graphql-codegen/cli@5.0.0'];
    // That webpack hashes with MD4.
    const env = { NODE_OPTIONS: '--openssl-legacy-provider' };
    await checkHosts([await tarball(), ...oldest], { env });
  });

  test('works with the newest version of each peer', async () => {
    const newest = ['graphql@17', 'vite@8', 'webpack@5', '@graphql-codegen/cli@8'];
    // graphql 17 and codegen 8 need a newer Node than we do, so they get the toolchain's.
    const env = { PATH: `${dirname(process.execPath)}:${USER_ENV.PATH}` };
    await checkHosts([await tarball(), ...newest], { env });
  });
});

test('a git URL', async () => {
  await checkHosts([`git+${pathToFileURL(await cloneCheckout(scratch))}`, ...HOSTS]);
});

test('the tarballs of the workspace packages', async () => {
  const manifestIn = (folder: string) =>
    JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const names = readdirSync(join(ROOT, 'packages')).filter(
    (name) => !manifestIn(join(ROOT, 'packages', name)).private,
  );
  const tarballs: string[] = [];
  for (const name of names) tarballs.push(await pack(`packages/${name}`, scratch));
  await checkLight(tarballs);

  const hosts = ['graphql@16', 'vite@6', 'webpack@5', '@graphql-codegen/cli@6'];
  const app = await checkHosts([...tarballs, ...hosts], { nameOf: (part) => `@sdlkit/${part}` });
  const { version } = manifestIn(ROOT);
  for (const name of names) {
    const folder = app.path(`node_modules/@sdlkit/${name}`);
    const own = Object.entries(manifestIn(folder).dependencies ?? {}).filter(([dependency]) =>
      dependency.startsWith('@sdlkit/'),
    );
    // They share internals, so no other version will do.
    expect(own.filter(([, range]) => range !== version)).toEqual([]);
    expect(readdirSync(folder)).toEqual(expect.arrayContaining(['LICENSE', 'README.md']));
  }
  expect(app.read('node_modules/@sdlkit/vite/dist/client.d.ts')).toContain('*.graphql');
});
