import { defineConfig } from 'tsdown';

// The `sdlkit` package: every workspace package in one, built from source so that it also builds
// when npm installs it from git. `paths` in tsconfig.base.json resolves the `@sdlkit/*` imports.
export default defineConfig({
  entry: {
    index: 'packages/core/src/index.ts',
    codegen: 'packages/codegen/src/index.ts',
    'codegen-loader': 'packages/codegen/src/loader.ts',
    vite: 'packages/vite/src/index.ts',
    webpack: 'packages/webpack/src/index.ts',
    schema: 'packages/schema/src/index.ts',
    cli: 'packages/cli/src/index.ts',
  },
  tsconfig: 'tsconfig.json',
  fixedExtension: false,
  dts: true,
});
