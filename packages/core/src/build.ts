import { isSchema } from 'graphql';
import type { DocumentNode } from 'graphql';
import { indexDefinitions } from './merge/definitions.ts';
import { isExtension, isSystem } from './syntax/nodes.ts';
import { Reporter } from './diagnostics/reporter.ts';
import { applyCut } from './filter/apply.ts';
import { defineExtendedTypes, readFederation } from './filter/federation.ts';
import { planFilter } from './filter/filter.ts';
import type { Plan } from './filter/filter.ts';
import { warnOfMentions } from './filter/mentions.ts';
import { BUILD_RULES, checkOptions } from './options/check.ts';
import type { BuildOptions, BuildResult, Removal } from './options/types.ts';
import type { Input } from './input/types.ts';
import { normalizeDocument } from './order/normalize.ts';
import { sortDocument } from './order/sort.ts';
import { guardStack } from './syntax/limits.ts';
import { readInput, textsOf } from './input/read.ts';
import { printOutput } from './print/output.ts';
import { plainCopy } from './print/plain.ts';
import { triviaFor } from './text.ts';
import { transformDocument, transformSchema } from './transform/transform.ts';
import { mergeFiles } from './merge/merge.ts';
import { checkReferences } from './validate/references.ts';
import { checkStrictly } from './validate/strict.ts';

/**
 * Validates, filters and prints a schema. Throws an `SdlkitError` for bad input or options.
 *
 * @example
 * const { code, removed } = build(sdl, { minify: true, filter: { exclude: ['@internal'] } });
 */
export function build(source: Input, options: BuildOptions = {}): BuildResult {
  checkOptions(options, BUILD_RULES);
  return guardStack(() => {
    const reporter = new Reporter(options.strict);
    const document = prepare(source, options, reporter);
    const cut = plan(document, options, reporter)?.cut;
    const kept = cut ? applyCut(document, cut) : document;
    return emit(source, kept, cut?.report() ?? [], options, reporter);
  });
}

/** Read, parse, validate, transform. A part of a schema is not asked to define all that it uses. */
export function prepare(
  source: Input,
  options: BuildOptions & { allowPartial?: boolean | undefined },
  reporter: Reporter,
  isPart = false,
): DocumentNode {
  const { filter, transforms = [], minify, normalize } = options;
  const keepsLayout = !minify && !normalize;
  const trivia = keepsLayout
    ? triviaFor({ ...options, comments: options.comments ?? !filter })
    : undefined;
  const isLive = typeof source === 'object' && isSchema(source);
  const files = readInput(isLive ? transformSchema(source, transforms) : source, reporter, trivia);
  reporter.throwIfFailed();

  let document = mergeFiles(files, reporter);
  if (filter?.preset && !isPart) document = defineExtendedTypes(document);
  const isPlumbing = filter?.preset && readFederation(document).isPlumbing;
  const isClient =
    options.allowPartial &&
    [...indexDefinitions(document)].some(([name, node]) => name && isExtension(node));
  checkReferences(
    document,
    reporter,
    (name) => isPart || (isClient && !name.startsWith('@')) || Boolean(isPlumbing?.(name)),
  );
  // A subgraph is not a valid schema until its plumbing is gone.
  if (options.strict && !isPart && !isClient && !isPlumbing) checkStrictly(document, reporter);
  reporter.throwIfFailed();

  const needsSchema = transforms.length > 0 && !isLive && document.definitions.some(isSystem);
  return needsSchema ? transformDocument(document, transforms) : document;
}

/** Filter. */
export function plan(
  document: DocumentNode,
  options: BuildOptions,
  reporter: Reporter,
): Plan | undefined {
  const result = options.filter && planFilter(document, options.filter, reporter);
  if (result) {
    warnOfMentions(result.cut, { descriptions: options.descriptions !== false }, reporter);
  }
  if (options.strict && (result || options.transforms?.length) && !reporter.failed) {
    checkStrictly(result ? applyCut(document, result.cut) : document, reporter);
  }
  reporter.throwIfFailed();
  return result;
}

/** Order, print. */
export function emit(
  source: Input,
  kept: DocumentNode,
  removed: Removal[],
  options: BuildOptions,
  reporter: Reporter,
): BuildResult {
  const document = options.normalize ? normalizeDocument(kept) : sortDocument(kept, options.sort);
  const texts = textsOf(source)?.map((file) => (typeof file === 'string' ? file : file.body));
  const style = options.normalize
    ? { ...options, descriptions: options.descriptions !== false && ('block' as const) }
    : { ...options, texts };
  const code = printOutput(document, style, reporter);
  reporter.throwIfFailed();

  // Most callers want only the code, so the copy is made when it is first read.
  let copy: DocumentNode | undefined;
  return {
    code,
    get document() {
      return (copy ??= plainCopy(document, options.descriptions !== false));
    },
    removed,
    warnings: reporter.diagnostics,
  };
}
