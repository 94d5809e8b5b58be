import type { DocumentNode } from 'graphql';
import type { Compilation, CompiledPart, CompileOptions, PrintOptions } from './compilation.ts';
import { SdlkitError } from './diagnostics/diagnostic.ts';
import { Reporter } from './diagnostics/reporter.ts';
import { applyCut } from './filter/apply.ts';
import { explainElement } from './filter/explain.ts';
import { planFilter } from './filter/filter.ts';
import type { Plan } from './filter/filter.ts';
import { checkOperations } from './filter/operations.ts';
import { readInput } from './input/read.ts';
import type { Input, SourceNotes } from './input/types.ts';
import { emit, plan, prepare } from './build.ts';
import { checkOptions } from './options/check.ts';
import { BOOLEAN } from './options/rules.ts';
import { OPTIONS } from './options/table.ts';
import { describeInComments } from './print/comment-descriptions.ts';
import { guardStack } from './syntax/limits.ts';
import { isEmptyExtension, isExecutable, isSystem } from './syntax/nodes.ts';

/**
 * Validates and filters a schema once, for a tool that asks about it many times. Bad options throw
 * an `SdlkitError`. Bad SDL does not: its errors are in `diagnostics`.
 *
 * @example
 * const schema = compile([{ name: 'schema.graphql', body }], { filter: { exclude: ['@internal'] } });
 * for (const diagnostic of schema.diagnostics) console.warn(printDiagnostic(diagnostic));
 * const sdl = schema.print();
 */
export function compile(input: Input, options: CompileOptions = {}): Compilation {
  checkOptions(options, { ...OPTIONS.build, allowPartial: BOOLEAN });
  const reporter = new Reporter(options.strict);
  let whole = { definitions: [] } as unknown as DocumentNode;
  let filter: Plan | undefined;
  const reportNotes = (sources: unknown): void => {
    for (const { diagnostics = [], incomplete } of Array.isArray(sources)
      ? (sources as SourceNotes[])
      : []) {
      const fails = options.strict || (incomplete && options.filter);
      for (const each of diagnostics) {
        reporter.diagnostics.push(fails ? { ...each, severity: 'error' } : each);
      }
    }
  };
  try {
    guardStack(() => {
      reportNotes(input);
      reportNotes(options.filter?.operations);
      whole = prepare(input, options, reporter);
      if (whole.definitions.some(isSystem)) filter = plan(whole, options, reporter);
    });
  } catch (error) {
    if (!(error instanceof SdlkitError)) throw error;
    if (!reporter.failed) reporter.diagnostics.push(...error.diagnostics);
  }
  const partOf = (files: Input, document: DocumentNode): CompiledPart => {
    const run = ({ output = options.output, rewrite, commentDescriptions }: PrintOptions) => {
      reporter.throwIfFailed();
      let kept = filter ? applyCut(document, filter.cut) : document;
      if (rewrite) {
        kept = rewrite(kept);
        kept = { ...kept, definitions: kept.definitions.filter((node) => !isEmptyExtension(node)) };
      }
      if (commentDescriptions && (output ?? 'sdl') === 'sdl') kept = describeInComments(kept);
      return emit(files, kept, [], { ...options, output }, new Reporter());
    };
    return {
      hasTypes: document.definitions.some(isSystem),
      hasOperations: document.definitions.some(isExecutable),
      document: (settings) => guardStack(() => run({ ...settings, output: 'sdl' }).document),
      print: (settings = {}) => guardStack(() => run(settings).code),
    };
  };
  return {
    ...partOf(input, whole),
    diagnostics: reporter.diagnostics,
    removed: filter?.cut.report() ?? [],
    part(files) {
      reporter.throwIfFailed();
      return partOf(files, prepare(files, options, new Reporter(), true));
    },
    explain(coordinate) {
      reporter.throwIfFailed();
      return explainElement(filter ?? planFilter(whole, {}, reporter), coordinate);
    },
    checkOperations(operations) {
      reporter.throwIfFailed();
      const own = new Reporter();
      const documents = readInput(operations, own);
      own.throwIfFailed();
      const definitions = documents.flatMap((each) => each.definitions.filter(isExecutable));
      if (filter) checkOperations(filter.cut, definitions, own, { complete: false });
      return own.diagnostics;
    },
  };
}
