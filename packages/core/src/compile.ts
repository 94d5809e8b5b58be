import { isSchema } from 'graphql';
import { createCompilation } from './compilation.ts';
import type { Analysis } from './compilation.ts';
import type { Compilation, CompileOptions } from './compilation-types.ts';
import type { Reporter } from './diagnostics/reporter.ts';
import {
  applyPlan,
  checkOutput,
  linkedDirectivesOf,
  onlyStrippedBy,
  planFilter,
  readPreset,
} from './filter/index.ts';
import { readInput, reportLoadProblems } from './input/read.ts';
import type { Input } from './options/sources.ts';
import { indexSchema } from './merge/definitions.ts';
import { mergeFiles } from './merge/merge.ts';
import { standsAlone } from './merge/stands-alone.ts';
import { checkOptions } from './options/check.ts';
import { withDefaults } from './options/defaults.ts';
import type { ResolvedOptions } from './options/defaults.ts';
import { BOOLEAN, isRecord } from './options/rules.ts';
import { OPTIONS } from './options/table.ts';
import { triviaFor } from './syntax/comments.ts';
import { transformDocument, transformSchema } from './transform/transform.ts';
import { checkReferences, extendsUnknownType } from './validate/references.ts';
import { checkStrictly } from './validate/strict.ts';

const COMPILE_OPTIONS = { ...OPTIONS.build, allowPartial: BOOLEAN, isWholeSchema: BOOLEAN };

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
  checkOptions(options, COMPILE_OPTIONS);
  const resolved = withDefaults(options);
  return createCompilation({ input, options }, resolved, (reporter) =>
    analyze(input, resolved, options, reporter),
  );
}

/** The pipeline up to the filter's result. Ordering and printing follow when a result is asked for. */
function analyze(
  input: Input,
  options: ResolvedOptions,
  { allowPartial = false, isWholeSchema }: CompileOptions,
  reporter: Reporter,
): Analysis {
  const { filter, transforms = [], strict } = options;

  // Read. A schema object is transformed first, while it still has its resolvers and extensions.
  const isLive = isRecord(input) && isSchema(input);
  const trivia = triviaFor(options);
  const files = readInput(isLive ? transformSchema(input, transforms) : input, reporter, trivia);
  const hasSyntaxErrors = reporter.failed;
  reportLoadProblems([input, filter?.operations], filter !== undefined, reporter);

  // Merge.
  let schema = mergeFiles(files.documents, reporter);
  const preset = filter?.preset && readPreset(schema.document);
  if (preset) schema = indexSchema(preset.document);

  // Validate. A definition that did not parse would show up again as an unknown name.
  const isPartial = allowPartial && extendsUnknownType(schema);
  const isLinked = linkedDirectivesOf(schema.document);
  const isOnlyStripped = onlyStrippedBy(filter);
  const isExpected = (name: string): boolean =>
    hasSyntaxErrors ||
    (isPartial && !name.startsWith('@')) ||
    Boolean(preset?.isProvided(name) || isLinked?.(name));
  checkReferences(schema, reporter, isExpected, isOnlyStripped);
  // A subgraph is not a valid schema until the preset has removed what federation adds.
  if (strict && !hasSyntaxErrors && !isPartial && !preset) {
    const trustsUses = Boolean(isLinked ?? isOnlyStripped);
    checkStrictly(schema.document, reporter, { trustsUses, isOnlyStripped });
  }
  // Operations alone have no schema to transform or to filter.
  if (reporter.failed || schema.definitions.size === 0) return { files, schema };

  // Transform.
  if (transforms.length > 0 && !isLive) schema = indexSchema(transformDocument(schema, transforms));

  // Filter, and check what will be emitted.
  const isWhole = isWholeSchema ?? (preset !== undefined || standsAlone(schema, allowPartial));
  const origins = { introspected: files.introspected, promoted: preset?.promoted, isWhole };
  const plan = filter && planFilter({ ...schema, ...origins }, filter, reporter);
  if (reporter.failed) return { files, schema };
  const kept = plan ? applyPlan(schema.document, plan) : schema.document;
  const emitted = {
    descriptions: options.descriptions !== false,
    comments: trivia?.comments === true,
  };
  if (plan) checkOutput(kept, plan, emitted, reporter);
  const isChanged = plan !== undefined || transforms.length > 0;
  if (strict && isChanged && !isPartial && !reporter.failed) {
    checkStrictly(kept, reporter, { trustsUses: isLinked !== undefined });
  }
  return { files, schema, plan, kept };
}
