import type { DocumentNode } from 'graphql';
import { isExecutable, isSystem } from './syntax/nodes.ts';
import { emit, plan, prepare } from './build.ts';
import type { Diagnostic } from './diagnostics/diagnostic.ts';
import { Reporter } from './diagnostics/reporter.ts';
import { applyCut } from './filter/apply.ts';
import { explainElement } from './filter/explain.ts';
import type { Explanation } from './filter/explain.ts';
import { planFilter } from './filter/filter.ts';
import { BUILD_RULES, checkOptions } from './options/check.ts';
import type { BuildOptions, BuildResult } from './options/types.ts';
import type { Input } from './input/types.ts';
import { guardStack } from './syntax/limits.ts';

/** Files of a schema, or all of it, under the filter's verdicts on the whole. */
export interface SchemaPart {
  readonly hasTypes: boolean;
  readonly hasOperations: boolean;
  /** `rewrite` gets the filtered document before it is ordered and printed. */
  build(
    output: BuildOptions['output'],
    rewrite?: (document: DocumentNode) => DocumentNode,
  ): BuildResult;
}

/** A schema that has been validated and filtered once, for hosts that ask about it many times. */
export interface WholeSchema extends SchemaPart {
  readonly warnings: readonly Diagnostic[];
  part(source: Input): SchemaPart;
  explain(coordinate: string): Explanation;
}

/** `build` in stages. An input of nothing but operations has no schema to filter, and passes. */
export function openSchema(source: Input, options: BuildOptions): WholeSchema {
  checkOptions(options, BUILD_RULES);
  const reporter = new Reporter(options.strict);
  const whole = guardStack(() => prepare(source, options, reporter));
  const filter = whole.definitions.some(isSystem)
    ? guardStack(() => plan(whole, options, reporter))
    : undefined;
  const removed = filter?.cut.report() ?? [];

  const partOf = (input: Input, document: DocumentNode): SchemaPart => ({
    hasTypes: document.definitions.some(isSystem),
    hasOperations: document.definitions.some(isExecutable),
    build: (output, rewrite = (same) => same) =>
      guardStack(() => {
        const kept = rewrite(filter ? applyCut(document, filter.cut) : document);
        return emit(input, kept, removed, { ...options, output }, new Reporter());
      }),
  });
  return {
    ...partOf(source, whole),
    warnings: reporter.diagnostics,
    part: (input) =>
      partOf(
        input,
        guardStack(() => prepare(input, options, new Reporter(), true)),
      ),
    explain: (coordinate) => explainElement(filter ?? planFilter(whole, {}, reporter), coordinate),
  };
}
