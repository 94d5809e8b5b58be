import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const at = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

const sources = [
  { find: '@sdlkit/core/internal', replacement: at('packages/core/src/internal.ts') },
  { find: /^@sdlkit\/(\w+)$/, replacement: at('packages/$1/src/index.ts') },
];
// Vite would pick graphql 16's ESM build, and Node gives the libraries its CommonJS one.
const graphql16 = { find: /^graphql$/, replacement: at('node_modules/graphql/index.js') };
const graphql17 = {
  find: /^graphql$/,
  replacement: at('packages/core/node_modules/graphql17/index.mjs'),
};

export default defineConfig({
  test: {
    // vitest would leave one of two cores idle.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    testTimeout: 120_000,
    hookTimeout: 240_000,
    projects: [
      {
        extends: true,
        resolve: { alias: [...sources, graphql16] },
        test: { name: 'packages', include: ['packages/*/test/**/*.test.ts'], isolate: false },
      },
      {
        extends: true,
        resolve: { alias: [...sources, graphql17] },
        test: {
          name: 'graphql-17',
          include: ['packages/{core,schema}/test/**/*.test.ts'],
          env: { GRAPHQL_MAJOR: '17' },
          // Inlined, so that they get the same graphql as we do.
          server: { deps: { inline: [/@graphql-tools/] } },
          isolate: false,
        },
      },
      // These run the built package, as users do.
      {
        extends: true,
        resolve: { alias: [graphql16] },
        test: {
          name: 'e2e',
          include: ['e2e/*.test.ts'],
          server: { deps: { external: [/\/dist\//] } },
          expect: { poll: { timeout: 30_000 } },
        },
      },
    ],
  },
});
