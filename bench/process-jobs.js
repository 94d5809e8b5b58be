// Jobs that work on files. `folder` is a scratch folder that can resolve the tools.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { parse } from 'graphql';
import { checkSameDocument, FILTER, LIBRARY_JOBS } from './library-jobs.js';

const require = createRequire(import.meta.url);

function save(folder, text) {
  const file = join(folder, 'schema.graphql');
  writeFileSync(file, text);
  writeFileSync(join(folder, 'main.js'), `export { default } from './schema.graphql';`);
  // Users have a config, and the command pays for reading it. JSON is YAML too.
  const audiences = { public: { minify: true, filter: FILTER }, staff: {} };
  const config = `schema: schema.graphql\nextensions:\n  sdlkit:\n    audiences: ${JSON.stringify(audiences)}\n`;
  writeFileSync(join(folder, 'graphql.config.yml'), config);
  return file;
}

const CLI = join(import.meta.dirname, 'node_modules/sdlkit/dist/cli.cjs');

/** A new Node process that prints its result. `source` takes the place of the round's text. */
const printing = (args, source) => async (folder) => (text) => {
  save(folder, source ?? text);
  const stdio = ['ignore', 'pipe', 'ignore'];
  return execFileSync(process.execPath, args, { cwd: folder, stdio, maxBuffer: 1e8 }).toString();
};

const ONE_LINE = 'type Query { name: String }';

const command =
  (script, ...args) =>
  async (folder) =>
  (text) => {
    const file = save(folder, text);
    execFileSync(
      process.execPath,
      [join(import.meta.dirname, 'node_modules', script), ...args, '--write', file],
      { cwd: folder, stdio: 'ignore' },
    );
    return readFileSync(file, 'utf8');
  };

const withWebpack = (loader, options) => async (folder) => {
  const { default: webpack } = await import('webpack');
  return async (text) => {
    save(folder, text);
    const stats = await new Promise((resolve, reject) => {
      const config = {
        mode: 'production',
        entry: join(folder, 'main.js'),
        output: { path: folder, filename: 'bundle.cjs', library: { type: 'commonjs2' } },
        module: { rules: [{ test: /\.graphql$/, loader: require.resolve(loader), options }] },
      };
      webpack(config, (error, result) => (error ? reject(error) : resolve(result)));
    });
    assert(!stats.hasErrors(), stats.toString('errors-only'));
    return readFileSync(join(folder, 'bundle.cjs'), 'utf8');
  };
};

const withVite = (plugin, options) => async (folder) => {
  const [{ build }, { default: create }] = await Promise.all([import('vite'), import(plugin)]);
  return async (text) => {
    save(folder, text);
    const lib = { entry: 'main.js', formats: ['cjs'] };
    const [{ output }] = await build({
      root: folder,
      configFile: false,
      logLevel: 'error',
      plugins: [create(options)],
      build: { lib, write: false, rollupOptions: { output: { exports: 'named' } } },
    });
    return output[0].code;
  };
};

function checkBundle(code, input) {
  const module = { exports: {} };
  new Function('module', 'exports', code)(module, module.exports);
  const value = module.exports.default;
  const count = (sdl) => parse(sdl, { noLocation: true }).definitions.length;
  assert(
    (value.definitions?.length ?? count(value)) === count(input),
    'it does not hold the schema',
  );
}

// The peers ship descriptions, so we do too.
const OPTIONS = { minify: true, configFile: false };

export const PROCESS_JOBS = {
  'build of one line, whole process': {
    tools: {
      sdlkit: printing([CLI, 'build', '--audience', 'staff'], ONE_LINE),
      'An empty Node process': printing([join(import.meta.dirname, 'scripts/empty.cjs')], ONE_LINE),
    },
    check: (output) =>
      assert(output === '' || output.includes('name: String'), 'it lacks the field'),
    inChild: true,
    ownInput: true,
  },
  'filter + minify, whole process': {
    tools: {
      sdlkit: printing([CLI, 'build', '--audience', 'public']),
      '@graphql-tools': printing([join(import.meta.dirname, 'scripts/graphql-tools.js')]),
    },
    check: LIBRARY_JOBS['filter + minify'].check,
    inChild: true,
  },
  'format, whole process': {
    tools: {
      sdlkit: command('sdlkit/dist/cli.cjs', 'format'),
      Prettier: command('prettier/bin/prettier.cjs'),
      Biome: command(
        '@biomejs/biome/bin/biome',
        'format',
        '--files-max-size=99999999',
        '--vcs-enabled=false',
      ),
    },
    check: checkSameDocument,
    inChild: true,
  },
  'webpack build': {
    tools: {
      sdlkit: withWebpack('sdlkit/webpack', OPTIONS),
      'graphql-tag/loader': withWebpack('graphql-tag/loader'),
    },
    check: checkBundle,
    isBundle: true,
  },
  'Vite build': {
    tools: {
      sdlkit: withVite('sdlkit/vite', OPTIONS),
      'vite-plugin-graphql-loader': withVite('vite-plugin-graphql-loader'),
    },
    check: checkBundle,
    isBundle: true,
  },
};
