import { readdir } from 'node:fs/promises';
import { resolve } from 'node:path';
import {
  Dependencies,
  GRAPHQL_FILE,
  GRAPHQL_ID,
  RollupHooks,
  STATIC_FILE,
  statOf,
} from '@sdlkit/project';
import type { Plugin, ResolvedConfig } from 'vite';
import { ServedModules } from './dev-server.ts';
import { optimizerOptions } from './optimizer.ts';
import { checkViteOptions, fileFilter } from './options.ts';
import type { Options } from './options.ts';
import { keepOutOfVitestCache } from './vitest.ts';
import type { VitestHooks } from './vitest.ts';

export type { Options };

/**
 * Imports GraphQL files: a schema as SDL, operations as documents.
 *
 * @example
 * export default { plugins: [sdlkit({ audience: 'public' })] };
 */
export default function sdlkit(options: Options = {}): Plugin {
  checkViteOptions(options);
  const { include: _include, exclude: _exclude, ...own } = options;
  let isIncluded: (path: string) => boolean;
  let config: ResolvedConfig;
  let hooks: RollupHooks;
  let served: ServedModules | undefined;

  // A worker is bundled apart, with none of the app's plugins.
  const shared: Plugin = {
    name: 'sdlkit',
    enforce: 'pre',

    load: {
      filter: { id: GRAPHQL_ID },
      async handler(id) {
        const dependencies = new Dependencies();
        try {
          return await hooks.load(this, id, dependencies);
        } finally {
          if (served && dependencies.files.size > 0) {
            served.add(id, dependencies);
            // vitest finds the tests to run again through these links.
            for (const file of dependencies.files) {
              if (!id.startsWith(file)) this.addWatchFile(file);
            }
          }
        }
      },
    },
    generateBundle: {
      order: 'post',
      handler(output, bundle) {
        return hooks.generateBundle(this, output, bundle);
      },
    },
  };

  const plugin: Plugin & VitestHooks = {
    ...shared,

    config: () => ({
      worker: { plugins: () => [shared] },
      optimizeDeps: optimizerOptions(options, (path) => isIncluded(path)),
    }),
    configResolved(resolved) {
      // The plugin may also be listed in `worker.plugins`.
      if (resolved.isWorker && hooks) return;
      config = resolved;
      isIncluded = fileFilter(options, resolve(config.root));
      hooks = new RollupHooks(own, resolve(config.root), isIncluded);
    },
    configureServer(server) {
      served?.close();
      served = new ServedModules(server);
    },

    configureVitest: keepOutOfVitestCache,

    async buildStart() {
      hooks.reset();
      if (config.command !== 'build') return;
      const { build, publicDir, root } = this.environment?.config ?? config;
      if (this.meta.watchMode) hooks.watch(resolve(root, build.outDir));
      if (!build.copyPublicDir || !publicDir || !statOf(publicDir)) return;
      for (const path of await filesIn(publicDir)) {
        await hooks.checkRawFile(this, { path, route: 'The public folder', ...STATIC_FILE });
      }
    },
    // Vite copies the public folder before it makes the bundle, and a failure must come before that.
    async buildEnd(error) {
      const own = this.environment?.config ?? config;
      const isCopied = own.build.copyPublicDir && own.publicDir !== '';
      if (!error && isCopied && isClientBuild(own)) await hooks.auditFolder(this, own.publicDir);
    },
    generateBundle: {
      order: 'post',
      async handler(output, bundle) {
        await hooks.generateBundle(this, output, bundle);
        // A worker's files are assets of this bundle, so they are audited with it.
        const own = this.environment?.config ?? config;
        if (isClientBuild(own)) await hooks.auditBundle(this, output, bundle);
      },
    },
    watchChange(file) {
      if (served?.invalidate(file)) hooks.reset();
    },
    hotUpdate({ file, modules }) {
      const affected = (served?.affectedBy(file) ?? []).flatMap(
        (id) => this.environment.moduleGraph.getModuleById(id) ?? [],
      );
      return affected.length > 0 ? [...new Set([...modules, ...affected])] : undefined;
    },
    closeBundle: () => served?.close(),
    closeWatcher: () => hooks.closeWatcher(),
  };
  return plugin;
}

/** A server may hold the whole schema. Vite 5 has no `consumer`. */
function isClientBuild(
  config: Pick<ResolvedConfig, 'command'> & { consumer?: string; build: { ssr?: unknown } },
): boolean {
  return config.command === 'build' && config.consumer !== 'server' && !config.build.ssr;
}

/** The GraphQL files that Vite copies from a folder. It copies `.well-known` too. */
async function filesIn(folder: string): Promise<string[]> {
  const names = await readdir(folder, { recursive: true });
  const paths = names
    .filter((name) => GRAPHQL_FILE.test(name))
    .map((name) => resolve(folder, name));
  return paths.filter((path) => statOf(path)?.isFile());
}
