import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { stripVTControlCharacters } from 'node:util';
import { rspack } from '@rspack/core';
import * as esbuild from 'esbuild';
import { rolldown } from 'rolldown';
import { rollup } from 'rollup';
import esbuildPlugin from 'sdlkit/esbuild';
import rollupPlugin from 'sdlkit/rollup';
import sdlkit from 'sdlkit/vite';
import { build, createLogger } from 'vite';
import { vi } from 'vitest';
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
    module: { rules: [{ test: /\.(graphql|gql)s?$/i, loader: 'sdlkit/webpack', options }] },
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

export function esbuildConfig(app: Sandbox, options, folder: string): esbuild.BuildOptions {
  return {
    absWorkingDir: app.dir,
    entryPoints: ['main.js'],
    bundle: true,
    format: 'cjs',
    sourcemap: true,
    outdir: folder,
    outExtension: { '.js': '.cjs' },
    alias: { '~lib': './lib' },
    logLevel: 'silent',
    plugins: [esbuildPlugin(options)],
  };
}

async function withEsbuild(app: Sandbox, options, folder: string): Promise<string[]> {
  // esbuild counts columns from 0.
  const print = ({ location: at, text }) =>
    at ? `${at.file}:${at.line}:${at.column + 1}: ${text}` : text;
  const { warnings } = await esbuild.build(esbuildConfig(app, options, folder)).catch((error) => {
    throw new Error(error.errors.map(print).join('\n'));
  });
  return warnings.map(print);
}

export function rollupConfig(app: Sandbox, options, dir: string) {
  // Rollup has no root. The plugin takes the working folder in which it is made.
  const cwd = vi.spyOn(process, 'cwd').mockReturnValue(app.dir);
  const alias = {
    name: 'alias',
    resolveId: (id) => (id.startsWith('~lib/') ? app.path(id.slice(1)) : undefined),
  };
  try {
    return {
      input: app.path('main.js'),
      plugins: [alias, rollupPlugin(options)],
      output: { dir, format: 'cjs', entryFileNames: 'main.cjs', exports: 'named', sourcemap: true },
    } as const;
  } finally {
    cwd.mockRestore();
  }
}

const likeRollup = (host, own, ownOutput?) => async (app: Sandbox, options, folder: string) => {
  const warnings: string[] = [];
  const { output, ...input } = rollupConfig(app, options, folder);
  const onLog = (_, { message }) => void warnings.push(message);
  const bundle = await host({ ...input, ...own(app), onLog });
  await bundle.write({ ...output, ...ownOutput }).finally(() => bundle.close());
  return warnings;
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
    esbuild: withEsbuild,
    rollup: likeRollup(rollup, () => ({})),
    rolldown: likeRollup(rolldown, (app) => ({ cwd: app.dir, checks: { pluginTimings: false } }), {
      minify: true,
    }),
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
