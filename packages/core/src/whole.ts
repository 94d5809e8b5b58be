import type { DocumentNode } from 'graphql';
import type { Compilation, CompiledPart } from './compilation-types.ts';
import { compile } from './compile.ts';
import { SdlkitError } from './diagnostics/diagnostic.ts';
import type { Diagnostic } from './diagnostics/diagnostic.ts';
import type { Input } from './options/sources.ts';
import type { BuildResult } from './build.ts';
import type { BuildOptions } from './options/types.ts';

export interface SchemaPart {
  readonly hasTypes: boolean;
  readonly hasOperations: boolean;
  build(
    output: BuildOptions['output'],
    rewrite?: (document: DocumentNode) => DocumentNode,
  ): BuildResult;
}

export interface WholeSchema extends SchemaPart {
  readonly warnings: readonly Diagnostic[];
  part(source: Input): SchemaPart;
  explain: Compilation['explain'];
}

/** `compile`, for the hosts that have not moved to it yet. */
export function openSchema(source: Input, options: BuildOptions): WholeSchema {
  const whole = compile(source, options);
  const errors = whole.diagnostics.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new SdlkitError(errors);
  const partOf = (part: CompiledPart): SchemaPart => ({
    ...part,
    build: (output, rewrite) => ({
      code: part.print({ output, rewrite }),
      get document() {
        return part.document({ rewrite });
      },
      removed: whole.removed,
      warnings: [],
    }),
  });
  return {
    ...partOf(whole),
    warnings: whole.diagnostics,
    part: (input) => partOf(whole.part(input)),
    explain: whole.explain,
  };
}
