import { buildsOf } from './scripts/bundling.ts';

const entries = {
  index: 'packages/core/src/index.ts',
  codegen: 'packages/codegen/src/index.ts',
  'codegen-loader': 'packages/codegen/src/loader.ts',
  vite: 'packages/vite/src/index.ts',
  webpack: 'packages/webpack/src/index.ts',
  schema: 'packages/schema/src/index.ts',
  config: 'packages/project/src/config/load-options.ts',
  jest: 'packages/hosts/src/jest.ts',
  esbuild: 'packages/hosts/src/esbuild.ts',
  rollup: 'packages/hosts/src/rollup.ts',
  register: 'packages/hosts/src/register.ts',
  'register-hooks': 'packages/hosts/src/register-hooks.ts',
  'compiler-thread': 'packages/hosts/src/compiler-thread.ts',
  prettier: 'packages/hosts/src/prettier.ts',
};

// The `sdlkit` package: every workspace package in one, built from source so that it also builds
// when npm installs it from git. `paths` in tsconfig.base.json resolves the `@sdlkit/*` imports.
export default buildsOf(
  entries,
  ['index', 'schema', 'config'],
  { tsconfig: 'tsconfig.json' },
  { cli: 'packages/cli/src/index.ts' },
);
