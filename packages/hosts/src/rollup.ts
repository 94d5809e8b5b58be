import { checkOptions, OPTIONS } from '@sdlkit/core/internal';
import { GRAPHQL_ID, RollupHooks, splitQuery } from '@sdlkit/project';
import type { RollupOptions } from '@sdlkit/project';
import type { Plugin } from 'rollup';

/** The options of the Rollup plugin. Its paths are relative to the working folder. */
export type Options = RollupOptions;

/**
 * Imports GraphQL files in Rollup and Rolldown: a schema as SDL, operations as documents.
 *
 * @example
 * export default { input: 'main.js', plugins: [sdlkit({ audience: 'public' })] };
 */
export default function sdlkit(options: Options = {}): { name: string } {
  checkOptions(options, OPTIONS.rollup);
  let root = process.cwd();
  let hooks: RollupHooks | undefined;

  const plugin: Plugin = {
    name: 'sdlkit',

    buildStart(input) {
      // Only Rolldown has a `cwd` option.
      if ('cwd' in input && typeof input.cwd === 'string') root = input.cwd;
      hooks ??= new RollupHooks(options, root);
      hooks.reset();
      if (this.meta.watchMode) hooks.watch();
    },
    // Rollup would look for a file whose name ends in the query.
    async resolveId(request, importer) {
      const [path, query] = splitQuery(request);
      if (!query || !GRAPHQL_ID.test(path) || /[?&](?:raw|url)\b/.test(query)) return undefined;
      const found = await this.resolve(path, importer);
      return found && { ...found, id: found.id + query };
    },
    // First, so that no plugin for text or URLs takes the file as it is.
    load: {
      order: 'pre',
      handler(id) {
        return hooks?.load(this, id);
      },
    },
    generateBundle: {
      order: 'post',
      async handler(output, bundle) {
        await hooks?.generateBundle(this, output, bundle);
        await hooks?.auditBundle(this, output, bundle);
      },
    },
    closeWatcher: () => hooks?.closeWatcher(),
  };
  // The type names neither bundler, so that it fits both, whichever is installed.
  return plugin;
}
