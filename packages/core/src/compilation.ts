import type { DocumentNode } from 'graphql';
import { validateOperations } from './check/operations.ts';
import { schemaOf } from './check/schema.ts';
import type {
  Compilation,
  CompiledPart,
  CompileOptions,
  DocumentOptions,
} from './compilation-types.ts';
import { SdlkitError } from './diagnostics/diagnostic.ts';
import { Reporter } from './diagnostics/reporter.ts';
import {
  applyPlan,
  checkOperations,
  explainCoordinate,
  listRemovals,
  listStripped,
  planFilter,
} from './filter/index.ts';
import type { FilterPlan } from './filter/index.ts';
import { checkLiterals } from './input/check-literals.ts';
import { lendCopy, plainCopy } from './input/copy.ts';
import { readInput } from './input/read.ts';
import type { Files } from './input/read.ts';
import type { Schema } from './merge/definitions.ts';
import { mergeFiles } from './merge/merge.ts';
import { checkOptions } from './options/check.ts';
import type { ResolvedOptions } from './options/defaults.ts';
import { isRecord } from './options/rules.ts';
import type { Input } from './options/sources.ts';
import { OPTIONS } from './options/table.ts';
import { orderDocument } from './order/order.ts';
import { describeInComments } from './print/comment-descriptions.ts';
import { printOutput } from './print/output.ts';
import { triviaFor } from './syntax/comments.ts';
import { guardStack } from './syntax/limits.ts';
import { isEmptyExtension, isExecutable, isSystem, NONE } from './syntax/nodes.ts';
import { checkReferences } from './validate/references.ts';

/** What the pipeline found out about an input. */
export interface Analysis {
  readonly files: Files;
  readonly schema: Schema;
  readonly plan?: FilterPlan | undefined;
  /** The document after the filter, if it got that far. */
  readonly kept?: DocumentNode;
}

/** What a compilation was made from. */
export interface Origin {
  readonly input: Input;
  readonly options: CompileOptions;
}

/** `diff` and `audit` take a compilation, and need more of it than its public methods tell. */
const internals = new WeakMap<object, Internals>();

export interface Internals {
  readonly origin: Origin;
  /** As far as the pipeline got, also if there are errors. */
  readonly analysis: Analysis | undefined;
  readonly reporter: Reporter;
  readonly succeeded: () => Analysis;
}

export function internalsOf(compilation: Compilation): Internals {
  return internals.get(compilation) as Internals;
}

/** Undefined if the value is not a compilation. */
export function originOf(value: unknown): Origin | undefined {
  return isRecord(value) ? internals.get(value)?.origin : undefined;
}

/** Undefined if there is no filter. Throws if the compilation has errors. */
export function planOf(compilation: Compilation): FilterPlan | undefined {
  return internals.get(compilation)?.succeeded().plan;
}

/** Runs the pipeline, turns what it throws into diagnostics, and answers questions about the result. */
export function createCompilation(
  origin: Origin,
  options: ResolvedOptions,
  analyze: (reporter: Reporter) => Analysis,
): Compilation {
  const reporter = new Reporter(options);
  let analysis: Analysis | undefined;
  let thrown: SdlkitError | undefined;
  try {
    analysis = guardStack(() => analyze(reporter));
  } catch (error) {
    if (!(error instanceof SdlkitError)) throw error;
    thrown = error;
    const known = new Set(reporter.diagnostics);
    for (const diagnostic of error.diagnostics) {
      if (!known.has(diagnostic)) reporter.add(diagnostic);
    }
  }
  // The caller may change the list that it gets. That must not hide an error from us.
  const diagnostics = [...reporter.diagnostics];
  const succeeded = (): Analysis => {
    // What was thrown is thrown again, because it may have a `cause`.
    if (thrown) throw thrown;
    reporter.throwIfFailed();
    return analysis as Analysis;
  };

  let removed: Compilation['removed'] | undefined;
  let planToExplain: FilterPlan | undefined;
  const compilation: Compilation = {
    ...createPart(analysis?.schema.document, succeeded, options, reporter),
    diagnostics,
    get removed() {
      const plan = reporter.failed ? undefined : analysis?.plan;
      return (removed ??= plan ? listRemovals(plan, reporter) : []);
    },
    get stripped() {
      return analysis?.plan && !reporter.failed ? listStripped(analysis.plan) : [];
    },
    part(input) {
      const { files: whole, plan } = succeeded();
      const own = new Reporter({}, reporter);
      const part = guardStack((): Analysis => {
        const files = readInput(input, own, triviaFor(options), whole);
        const schema = mergeFiles(files.documents, own);
        checkReferences(schema, own, () => true);
        own.throwIfFailed();
        return { files, schema, ...(plan && { kept: applyPlan(schema.document, plan) }) };
      });
      return createPart(part.schema.document, () => part, options, own);
    },
    explain(coordinate) {
      const { schema, plan } = succeeded();
      planToExplain ??= plan ?? planFilter({ ...schema, introspected: NONE }, {}, new Reporter());
      return explainCoordinate(planToExplain as FilterPlan, coordinate, reporter);
    },
    checkOperations(input) {
      const { plan } = succeeded();
      const own = new Reporter({}, reporter);
      const { documents } = guardStack(() => readInput(input, own, undefined));
      own.throwIfFailed();
      const operations = documents.flatMap(({ definitions }) => definitions.filter(isExecutable));
      if (plan) guardStack(() => checkOperations(plan, operations, own));
      return own.diagnostics;
    },
    validateOperations(input, settings = {}) {
      const { schema, plan, kept: document = schema.document } = succeeded();
      const own = new Reporter(options, reporter);
      return guardStack(() => validateOperations({ document, plan }, input, settings, own));
    },
    schema: () => guardStack(() => schemaOf(compilation.document())),
  };
  internals.set(compilation, { origin, analysis, reporter, succeeded });
  return compilation;
}

function createPart(
  input: DocumentNode | undefined,
  succeeded: () => Analysis,
  options: ResolvedOptions,
  reporter: Reporter,
): CompiledPart {
  const ordered = ({ rewrite }: DocumentOptions): DocumentNode => {
    const { schema, kept = schema.document } = succeeded();
    if (rewrite === undefined) return orderDocument(kept, options);
    const rewritten = rewrite(lendCopy(kept));
    const definitions = rewritten.definitions.filter((node) => !isEmptyExtension(node));
    return orderDocument({ ...rewritten, definitions }, options);
  };
  return {
    hasTypes: input?.definitions.some(isSystem) ?? false,
    hasOperations: input?.definitions.some(isExecutable) ?? false,
    document: (settings = {}) =>
      guardStack(() =>
        plainCopy(ordered(settings), { descriptions: options.descriptions !== false }),
      ),
    print: (settings = {}) =>
      guardStack(() => {
        const { output = options.output, commentDescriptions } = settings;
        checkOptions({ output }, OPTIONS.build);
        let document = ordered(settings);
        const { texts, documents } = succeeded().files;
        // What was parsed from text can always be written again.
        if (texts.length < documents.length || options.transforms?.length) checkLiterals(document);
        if (commentDescriptions && output === 'sdl') document = describeInComments(document);
        return printOutput(document, { ...options, output }, texts, new Reporter({}, reporter));
      }),
  };
}
