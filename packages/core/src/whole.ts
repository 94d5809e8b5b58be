import { emit, plan, prepare } from './build.ts';
import type { Diagnostic } from './diagnostics/diagnostic.ts';
import { Reporter } from './diagnostics/reporter.ts';
import { explainElement } from './filter/explain.ts';
import type { Explanation } from './filter/explain.ts';
import { planFilter } from './filter/filter.ts';
import { BUILD_RULES, checkOptions } from './options/check.ts';
import type { BuildOptions, BuildResult, Input } from './options/types.ts';
import { guardStack } from './parse/limits.ts';

/** A schema that has been validated and filtered once, for hosts that ask about it many times. */
export interface WholeSchema {
  readonly warnings: readonly Diagnostic[];
  /** Builds some of the schema's files, or all of it, under the verdicts on the whole. */
  build(output: BuildOptions['output'], part?: Input): BuildResult;
  explain(coordinate: string): Explanation;
}

export function openSchema(source: Input, options: BuildOptions): WholeSchema {
  checkOptions(options, BUILD_RULES);
  const reporter = new Reporter(options.strict);
  const document = guardStack(() => prepare(source, options, reporter));
  const filter = guardStack(() => plan(document, options, reporter));
  return {
    warnings: reporter.diagnostics,
    build: (output, part) =>
      guardStack(() => {
        const own = new Reporter(options.strict);
        const style = { ...options, output };
        return emit(
          part ?? source,
          part ? prepare(part, style, own, true) : document,
          filter,
          style,
          own,
        );
      }),
    explain: (coordinate) =>
      explainElement(filter ?? planFilter(document, {}, reporter), coordinate),
  };
}
