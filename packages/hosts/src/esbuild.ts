import { dirname, extname, resolve } from 'node:path';
import { SdlkitError } from '@sdlkit/core';
import type { Diagnostic } from '@sdlkit/core';
import { checkOptions, OPTIONS } from '@sdlkit/core/internal';
import {
  Dependencies,
  foldersUnder,
  formIn,
  GRAPHQL_PATH,
  ModuleCompiler,
  readText,
  statOf,
} from '@sdlkit/project';
import type { BundlerOptions } from '@sdlkit/project';
import type {
  Loader,
  OnLoadArgs,
  OnLoadResult,
  PartialMessage,
  Plugin,
  PluginBuild,
} from 'esbuild';

/** The options of the esbuild plugin. Its paths are relative to `absWorkingDir`. */
export type Options = BundlerOptions;

const ASSET_LOADERS = new Set<unknown>(['text', 'file', 'copy', 'dataurl', 'base64', 'binary']);

/**
 * Imports GraphQL files: a schema as SDL, operations as documents.
 *
 * @example
 * await build({ entryPoints: ['main.js'], bundle: true, plugins: [sdlkit({ audience: 'public' })] });
 */
export default function sdlkit(options: Options = {}): Plugin {
  checkOptions(options, OPTIONS.bundler);
  return {
    name: 'sdlkit',
    setup(build) {
      const root = build.initialOptions.absWorkingDir ?? process.cwd();
      let compiler: ModuleCompiler;
      build.onStart(() => void (compiler = new ModuleCompiler(options, root)));
      build.onLoad({ filter: GRAPHQL_PATH, namespace: 'file' }, (args) =>
        load(args, build, compiler, root),
      );
    },
  };
}

async function load(
  args: OnLoadArgs,
  build: PluginBuild,
  compiler: ModuleCompiler,
  root: string,
): Promise<OnLoadResult> {
  const { path, suffix: query } = args;
  const dependencies = new Dependencies();
  const resolver = async (request: string, importer: string): Promise<string | undefined> => {
    const from = { importer, resolveDir: dirname(importer), kind: 'import-statement' } as const;
    return (await build.resolve(request, from)).path || undefined;
  };
  const asset = assetLoaderOf(args, build);
  let result: OnLoadResult;
  try {
    const syntax = asset ? 'text' : 'esm';
    const { code, warnings } = await compiler.compile({
      path,
      query,
      syntax,
      resolver,
      dependencies,
    });
    result = { contents: code, loader: asset ?? 'js', warnings: warnings.map(toMessage) };
  } catch (error) {
    if (!(error instanceof SdlkitError)) throw error;
    result = { errors: error.diagnostics.map(toMessage) };
  }
  const { outdir } = build.initialOptions;
  const isOutput = (folder: string): boolean =>
    folder !== root && outdir !== undefined && folder === resolve(root, outdir);
  return {
    ...result,
    watchFiles: [...dependencies.files, ...dependencies.missing],
    // esbuild lists one folder, and not those under it.
    watchDirs: [...dependencies.folders].flatMap((folder) => foldersUnder(folder, isOutput)),
  };
}

/** An import that asks for the file, not for a module, gets the filtered file. */
function assetLoaderOf(args: OnLoadArgs, { initialOptions }: PluginBuild): Loader | undefined {
  if (args.with?.type === 'text') return 'text';
  if (args.with?.type === 'bytes') return 'binary';
  const loader = initialOptions.loader?.[extname(args.path)];
  return ASSET_LOADERS.has(loader) && !formIn(args.suffix) ? loader : undefined;
}

function toMessage({ message, code, file, line, column = 1 }: Diagnostic): PartialMessage {
  const text = `${message} [${code}]`;
  if (!file || !line || !statOf(file)?.isFile()) return { text: file ? `${file}: ${text}` : text };
  const lineText = lineOf(file, line);
  // esbuild counts columns in bytes, from 0.
  const before = Buffer.byteLength(lineText.slice(0, column - 1));
  return {
    text,
    location: { file: resolve(file), line, column: lineText ? before : column - 1, lineText },
  };
}

function lineOf(file: string, line: number): string {
  try {
    return readText(file).text.split('\n', line)[line - 1] ?? '';
  } catch {
    return '';
  }
}
