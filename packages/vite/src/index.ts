import { resolve } from 'node:path';
import { SdlkitError } from '@sdlkit/core';
import { checkOptions, printDiagnostic } from '@sdlkit/core/internal';
import type { OptionRule } from '@sdlkit/core/internal';
import {
  BUNDLER_RULES,
  Dependencies,
  displayPath,
  GRAPHQL_FILE,
  ModuleCompiler,
  statOf,
} from '@sdlkit/project';
import type { BundlerOptions } from '@sdlkit/project';
import { createFilter } from 'vite';
import type { FilterPattern, Plugin, Rollup, ViteDevServer } from 'vite';

export interface Options extends BundlerOptions {
  /** Only handle the GraphQL files that match. Default: all. */
  include?: FilterPattern | undefined;
  /** Leave the files that match to other plugins. */
  exclude?: FilterPattern | undefined;
}

const PATTERNS: OptionRule = {
  expected: 'a file pattern, or a list of them (selectors go in "filter")',
  // A selector here would be taken for a file pattern, and would hide nothing.
  accepts: (value) =>
    [value]
      .flat()
      .every(
        (item) => item instanceof RegExp || (typeof item === 'string' && !/^@[^/]*$/.test(item)),
      ),
};

/**
 * Imports `.graphql`, `.graphqls` and `.gql` files: a schema as SDL, operations as documents.
 *
 * @example
 * export default { plugins: [sdlkit({ minify: true, filter: { exclude: ['@internal'] } })] };
 */
export default function sdlkit(options: Options = {}): Plugin {
  checkOptions(options, { ...BUNDLER_RULES, include: PATTERNS, exclude: PATTERNS });
  const modules = new Map<string, Dependencies>();
  let root = process.cwd();
  let isIncluded: (path: string) => boolean;
  let server: ViteDevServer | undefined;
  let compiler: ModuleCompiler | undefined;

  const affectedBy = (file: string): string[] =>
    [...modules].filter(([, from]) => from.concern(resolve(file))).map(([id]) => id);

  return {
    name: 'sdlkit',
    enforce: 'pre',

    configResolved(config) {
      root = resolve(config.root);
      isIncluded = createFilter(options.include, options.exclude, { resolve: root });
    },
    configureServer(devServer) {
      server = devServer;
    },
    buildStart() {
      compiler = undefined;
    },
    watchChange(file) {
      if (affectedBy(file).length > 0) compiler = undefined;
    },
    // Vite links a module to its files only once it has loaded, and knows nothing of new ones.
    hotUpdate({ file, modules: own }) {
      const affected = affectedBy(file).flatMap(
        (id) => this.environment.moduleGraph.getModuleById(id) ?? [],
      );
      return affected.length > 0 ? [...new Set([...own, ...affected])] : undefined;
    },

    // `load`, not `transform`: the file's own text never enters the pipeline, or a source map.
    load: {
      filter: { id: /\.(?:graphqls?|gql)(?:\?|$)/i },
      async handler(id) {
        const [file = '', query = ''] = id.split(/(?=\?)/, 2);
        if (!GRAPHQL_FILE.test(file) || !isIncluded(file) || !statOf(file)?.isFile()) {
          return undefined;
        }
        const path = resolve(file);
        const current = (compiler ??= new ModuleCompiler(options, root));
        const bypass = /[?&](raw|url)(?:[&=]|$)/.exec(query)?.[1];
        if (bypass) {
          if (await current.filters(path)) {
            this.warn(
              `${displayPath(path)}?${bypass} bypasses the filter and ships the whole file. Import it with ?sdl.`,
            );
          }
          return undefined;
        }

        const dependencies = new Dependencies();
        modules.set(id, dependencies);
        const resolver = async (request: string, importer: string): Promise<string | undefined> =>
          (await this.resolve(request, importer))?.id.split('?')[0];
        try {
          const { code, warnings } = await current.compile({
            path,
            query,
            resolver,
            dependencies,
            requirable: false,
          });
          for (const warning of warnings) this.warn(printDiagnostic(warning));
          return { code, map: { mappings: '' }, moduleType: 'js', moduleSideEffects: false };
        } catch (error) {
          throw error instanceof SdlkitError ? toViteError(error, id) : error;
        } finally {
          for (const each of dependencies.files) {
            if (each !== path && GRAPHQL_FILE.test(each)) this.addWatchFile(each);
          }
          const all = [...dependencies.files, ...dependencies.folders];
          if (server) server.watcher.add(all.filter((each) => !each.startsWith(root)));
          else for (const each of all) this.addWatchFile(each);
        }
      },
    },
  };
}

/** The overlay shows `loc` and `frame` by itself. A stack would only point into sdlkit. */
function toViteError(
  { diagnostics: [first, ...rest], message }: SdlkitError,
  id: string,
): Rollup.RollupError {
  const { file, line, column = 1, frame } = first ?? {};
  const loc = file && line ? { file: resolve(file), line, column } : undefined;
  const text =
    first && loc && rest.length === 0 ? printDiagnostic({ ...first, frame: '' }) : message;
  return Object.assign(new Error(text), {
    id,
    plugin: 'sdlkit',
    stack: '',
    ...(loc && { loc }),
    ...(frame && rest.length === 0 && { frame }),
  });
}
