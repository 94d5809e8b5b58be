// Each function puts a schema file through one real host, and returns the file that it made.
import { join } from 'node:path';
import { generate } from '@graphql-codegen/cli';
import sdlkit from 'sdlkit/vite';
import { build } from 'vite';
import webpack from 'webpack';

export async function withCodegen(schema, options, folder) {
  const file = join(folder, 'schema.graphql');
  const generates = { [file]: { plugins: ['sdlkit/codegen'], config: options } };
  await generate({ schema, generates, silent: true });
  return file;
}

export async function withVite(schema, options, outDir) {
  await build({
    configFile: false,
    logLevel: 'warn',
    plugins: [sdlkit(options)],
    build: {
      outDir,
      emptyOutDir: false,
      sourcemap: true,
      lib: { entry: schema, formats: ['es'], fileName: () => 'schema.mjs' },
    },
  });
  return join(outDir, 'schema.mjs');
}

export async function withWebpack(schema, options, path) {
  const config = {
    mode: 'production',
    devtool: 'source-map',
    entry: schema,
    output: { path, filename: 'schema.mjs', module: true, library: { type: 'module' } },
    experiments: { outputModule: true },
    module: { rules: [{ test: /\.graphql$/, loader: 'sdlkit/webpack', options }] },
  };
  const stats = await new Promise((resolve, reject) =>
    webpack(config, (error, result) => (error ? reject(error) : resolve(result))),
  );
  if (stats.hasErrors()) throw new Error(stats.toString('errors-only'));
  return join(path, 'schema.mjs');
}
