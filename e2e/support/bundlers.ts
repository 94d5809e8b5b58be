import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { stripVTControlCharacters } from 'node:util';
import { rspack } from '@rspack/core';
import sdlkit from 'sdlkit/vite';
import { build, createLogger } from 'vite';
import webpack from 'webpack';
import { everythingIn } from './sandbox.ts';
import type { Sandbox } from './sandbox.ts';

const require = createRequire(import.meta.url);
let builds = 0;

async function withVite(app: Sandbox, options, outDir: string): Promise<string[]> {
  const warnings: string[] = [];
  await build({
    root: app.dir,
    configFile: false,
    customLogger: {
      ...createLogger('silent'),
      warn: (text) => warnings.push(stripVTControlCharacters(text)),
    },
    logLevel: 'warn',
    plugins: [sdlkit(options)],
    resolve: { alias: { '~lib': app.path('lib') } },
    build: {
      outDir,
      sourcemap: true,
      lib: { entry: 'main.js', formats: ['cjs'], fileName: () => 'main.cjs' },
    },
  });
  return warnings;
}

export function webpackConfig(app: Sandbox, options, path: string) {
  return {
    mode: 'production',
    context: app.dir,
    target: 'node',
    entry: './main.js',
    devtool: 'source-map',
    output: { path, filename: 'main.cjs', module: false, library: { type: 'commonjs2' } },
    resolve: { alias: { '~lib': app.path('lib') } },
    module: { rules: [{ test: /\.(graphqls?|gql)$/i, loader: 'sdlkit/webpack', options }] },
  };
}

export async function compile(host, config) {
  const stats = await new Promise<webpack.Stats>((resolve, reject) =>
    host(config, (error, result) => (error ? reject(error) : resolve(result))),
  );
  if (stats.hasErrors()) throw new Error(stats.toString('errors-only'));
  return stats;
}

const likeWebpack = (host) => async (app: Sandbox, options, path: string) => {
  const stats = await compile(host, webpackConfig(app, options, path));
  return stats.toJson('errors-warnings').warnings?.map(({ message }) => message) ?? [];
};

/** Runs a bundle afresh. */
export function load(file: string) {
  delete require.cache[file];
  return require(file);
}

/** Each makes a production bundle of `main.js` with source maps, and runs it. */
export const BUNDLERS = Object.fromEntries(
  Object.entries({
    vite: withVite,
    webpack: likeWebpack(webpack),
    rspack: likeWebpack(rspack),
  }).map(([name, host]) => [
    name,
    async (app: Sandbox, options?) => {
      const folder = app.path(`dist/${builds++}`);
      const warnings = await host(app, options, folder);
      const file = `${folder}/main.cjs`;
      return {
        exports: load(file),
        code: readFileSync(file, 'utf8'),
        shipped: everythingIn(folder),
        warnings,
      };
    },
  ]),
);
