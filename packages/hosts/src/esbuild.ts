import { dirname, extname, relative, resolve, sep } from 'node:path';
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
  Metafile,
  OnLoadArgs,
  OnLoadResult,
  PartialMessage,
  Plugin,
  PluginBuild,
} from 'esbuild';
import { setUpBunPlugin } from './bun-plugin.ts';
import { bun } from './bun.ts';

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
      // `Bun.build` has all of esbuild's hooks, and `Bun.plugin` does not.
      if (bun && !build.initialOptions) return setUpBunPlugin(build, options);
      const root = build.initialOptions.absWorkingDir ?? process.cwd();
      const inputs = new Set<string>();
      let compiler: ModuleCompiler;
      build.onStart(() => {
        compiler = new ModuleCompiler(options, root);
        inputs.clear();
      });
      build.onLoad({ filter: GRAPHQL_PATH, namespace: 'file' }, async (args) => {
        const dependencies = new Dependencies();
        const result = await load(args, build, compiler, dependencies);
        for (const file of dependencies.files) inputs.add(file);
        return { ...result, ...watchList(dependencies, build, root) };
      });
      if (build.initialOptions.metafile) {
        build.onEnd(({ metafile }) => metafile && addInputs(metafile, inputs, root));
      }
    },
  };
}

async function load(
  args: OnLoadArgs,
  build: PluginBuild,
  compiler: ModuleCompiler,
  dependencies: Dependencies,
): Promise<OnLoadResult> {
  const { path, suffix: query } = args;
  const resolver = async (request: string, importer: string): Promise<string | undefined> => {
    const from = { importer, resolveDir: dirname(importer), kind: 'import-statement' } as const;
    return (await build.resolve(request, from)).path || undefined;
  };
  const asset = assetLoaderOf(args, build);
  try {
    const syntax = asset ? 'text' : 'esm';
    const { code, warnings } = await compiler.compile({
      path,
      query,
      syntax,
      resolver,
      dependencies,
    });
    return { contents: code, loader: asset ?? 'js', warnings: warnings.map(toMessage) };
  } catch (error) {
    if (!(error instanceof SdlkitError)) throw error;
    return { errors: error.diagnostics.map(toMessage) };
  }
}

function watchList(dependencies: Dependencies, build: PluginBuild, root: string): OnLoadResult {
  const { outdir } = build.initialOptions;
  const isOutput = (folder: string): boolean =>
    folder !== root && outdir !== undefined && folder === resolve(root, outdir);
  return {
    watchFiles: [...dependencies.files, ...dependencies.missing],
    // esbuild lists one folder, and not those under it.
    watchDirs: [...dependencies.folders].flatMap((folder) => foldersUnder(folder, isOutput)),
  };
}

/** tsup ignores `watchFiles`. It builds again only for a file that the metafile lists. */
function addInputs({ inputs }: Metafile, files: Iterable<string>, root: string): void {
  for (const file of files) {
    const name = relative(root, file).replaceAll(sep, '/');
    inputs[name] ??= { bytes: statOf(file)?.size ?? 0, imports: [] };
  }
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
