import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { mustRun } from './process.ts';
import { startJest } from './runners.ts';
import { E2E, ROOT } from './sandbox.ts';
import type { Sandbox } from './sandbox.ts';

export interface CachingHost {
  /** Where it keeps its cache. */
  cache: string;
  /** Builds in a new process, and gives the `texts` that `main.js` exports. `AUDIENCE` in `env` is the option. */
  build(app: Sandbox, env: Record<string, string>): Promise<Record<string, string>>;
}

/** A file that is written again would empty some caches, and the test would prove nothing. */
function writeOnce(app: Sandbox, files: Record<string, string>): void {
  for (const [name, text] of Object.entries(files)) {
    if (!existsSync(app.path(name))) app.write({ [name]: text });
  }
}

const LOADER = `{ loader: 'sdlkit/webpack', options: { audience: process.env.AUDIENCE } }`;
const SAVE = `import { writeFileSync } from 'node:fs'; import { texts } from './main.js';
  test('saves', () => writeFileSync('texts.json', JSON.stringify(texts)));`;

const likeWebpack = (bundler: string, cache: string, loaders = LOADER): CachingHost => ({
  cache: '.cache',
  async build(app, env) {
    writeOnce(app, {
      'build.cjs': `const fs = require('node:fs'), directory = __dirname + '/.cache';
        const compiler = ${bundler}({
          mode: 'development', devtool: false, target: 'node', entry: './main.js', ${cache},
          output: { filename: 'main.cjs', module: false, library: { type: 'commonjs2' } },
          module: { rules: [{ test: /\\.graphql$/, use: [${loaders}] }] },
        });
        compiler.run((error, stats) => compiler.close(() => {
          if (error || stats.hasErrors()) throw error ?? stats.toString('errors-only');
          fs.writeFileSync('texts.json', JSON.stringify(require('./dist/main.cjs').texts));
          // Rspack 1 is still writing its cache when it has closed.
          const wait = () => setTimeout(fs.existsSync(directory) ? () => {} : wait, 200);
          if (compiler.options.experiments.cache?.type === 'persistent') wait();
        }));`,
    });
    await mustRun('node', ['build.cjs'], { cwd: app.dir, env });
    return JSON.parse(app.read('texts.json'));
  },
});

const FILESYSTEM = `cache: { type: 'filesystem', cacheDirectory: directory }`;
const PERSISTENT = `cache: { type: 'persistent', storage: { type: 'filesystem', directory } }`;
const EXPERIMENT = `cache: true, experiments: { parallelLoader: true, ${PERSISTENT} }`;
const WEBPACK = `require('webpack')`;
const RSPACK_1 = `require('rspack1').rspack`;
const RSPACK_2 = `require('@rspack/core').rspack`;
const THREAD_LOADER = `{ loader: 'thread-loader', options: { workers: 1 } }`;
/** Options in this form are a part of a module's name. webpack follows them, and Rspack does not. */
const QUERY = `{ loader: 'sdlkit/webpack', options: 'audience=' + process.env.AUDIENCE }`;

/** The hosts that keep modules on disk from one run to the next. */
export const CACHING_HOSTS: Record<string, CachingHost> = {
  webpack: likeWebpack(WEBPACK, FILESYSTEM),
  'webpack with a query': likeWebpack(WEBPACK, FILESYSTEM, QUERY),
  'thread-loader': likeWebpack(WEBPACK, FILESYSTEM, `${THREAD_LOADER}, ${LOADER}`),
  'Rspack 1': likeWebpack(RSPACK_1, EXPERIMENT),
  'Rspack 1 in threads': likeWebpack(RSPACK_1, EXPERIMENT, `{ ...${LOADER}, parallel: true }`),
  'Rspack 2': likeWebpack(RSPACK_2, PERSISTENT),
  'Rspack 2 with a query': likeWebpack(RSPACK_2, PERSISTENT, QUERY),

  Vitest: {
    cache: '.cache',
    async build(app, env) {
      writeOnce(app, {
        'vitest.config.js': `import sdlkit from 'sdlkit/vite';
          export default {
            plugins: [sdlkit({ audience: process.env.AUDIENCE })],
            test: { globals: true, fsModuleCache: true, fsModuleCachePath: '.cache' },
          };`,
        'main.test.js': SAVE,
      });
      const vitest = join(ROOT, 'node_modules/vitest/vitest.mjs');
      await mustRun(process.execPath, [vitest, 'run'], { cwd: app.dir, env });
      return JSON.parse(app.read('texts.json'));
    },
  },

  Jest: {
    cache: '.cache',
    async build(app, env) {
      writeOnce(app, { 'main.test.js': SAVE });
      const settings = {
        isEsm: true,
        options: { audience: env.AUDIENCE },
        resolver: 'sdlkit/jest',
      };
      const { status, output } = await startJest(app, { ...settings, env }).done;
      if (status !== 0) throw new Error(output);
      return JSON.parse(app.read('texts.json'));
    },
  },

  Turbopack: {
    cache: '.next/cache/turbopack',
    async build(app, env) {
      writeOnce(app, {
        'next.config.js': `export default {
          experimental: { turbopackFileSystemCacheForBuild: true },
          turbopack: { root: ${JSON.stringify(ROOT)}, rules: { '*.graphql': { loaders: [${LOADER}], as: '*.js' } } },
        };`,
        'app/texts/route.js': `import { texts } from '../../main.js';
          export const dynamic = 'force-static';
          export const GET = () => Response.json(texts);`,
      });
      const next = join(E2E, 'node_modules/next/dist/bin/next');
      await mustRun('node', [next, 'build'], { cwd: app.dir, env });
      return JSON.parse(app.read('.next/server/app/texts.body'));
    },
  },
};
