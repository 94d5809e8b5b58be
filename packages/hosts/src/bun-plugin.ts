// The esbuild plugin in `Bun.plugin`.

import { printDiagnostic, SdlkitError } from '@sdlkit/core';
import { Dependencies, ModuleCompiler } from '@sdlkit/project';
import type { BundlerOptions } from '@sdlkit/project';
import { loadInBun } from './bun.ts';
import type { BunBuilder } from './bun.ts';
import { compileSync, holds, plainError, printWarning } from './sync-compiler.ts';

const syntax = 'requirable-esm';

export function setUpBunPlugin(build: BunBuilder, options: BundlerOptions): void {
  const root = process.cwd();
  // `require` needs the compiler's thread, and a function cannot be sent there.
  if (!holds(options, (value) => typeof value === 'function')) {
    loadInBun(build, (path, query) => {
      return compileSync({ path, query, syntax, options, root, build: 0 }).code;
    });
    return;
  }

  const compiler = new ModuleCompiler(options, root);
  loadInBun(build, async (path, query) => {
    try {
      const dependencies = new Dependencies();
      const module = await compiler.compile({ path, query, syntax, dependencies });
      for (const warning of module.warnings) printWarning(printDiagnostic(warning));
      return module.code;
    } catch (error) {
      throw error instanceof SdlkitError ? plainError(error.message) : error;
    }
  });
}
