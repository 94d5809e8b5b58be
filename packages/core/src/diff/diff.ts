import { originOf } from '../compilation.ts';
import type { Compilation } from '../compilation-types.ts';
import { definitionOf } from '../filter/graph.ts';
import type { Definition } from '../filter/graph.ts';
import { checkOptions } from '../options/check.ts';
import type { OptionRules } from '../options/rules.ts';
import type { Input } from '../options/sources.ts';
import { OPTIONS } from '../options/table.ts';
import type { SelectorList } from '../options/types.ts';
import { guardStack } from '../syntax/limits.ts';
import { compareNames, NONE } from '../syntax/nodes.ts';
import { findAccepted } from './accept.ts';
import { OperationIndex } from './affected.ts';
import { explainerFor } from './causes.ts';
import { toChange } from './change.ts';
import type { Change, Finding } from './change.ts';
import { compareVersions } from './compare.ts';
import type { Difference } from './difference.ts';
import { findReachable, findStarts } from './reach.ts';
import { readVersions } from './versions.ts';

/** The options of `diff`. */
export interface DiffOptions {
  /** Selectors on the old schema. The changes of what they match are `accepted`. */
  accept?: SelectorList | undefined;
  /** Operations and fragments. Each breaking change then lists the `operations` that it affects. */
  documents?: Input | undefined;
  /** Compare the API schemas of subgraphs. Default: the preset of a compilation that is given. */
  preset?: 'federation' | undefined;
}

/** The options of `diff`, and those that only the command needs. */
export interface CompareOptions extends DiffOptions {
  /** The new schema as it is read back from an output. That can hold less than the compilation. */
  written?: Input | undefined;
  /** If the old schema still has the marks of `after`'s filter, compare what that filter leaves of it. */
  filtersOld?: boolean | undefined;
}

export interface SchemaComparison {
  readonly findings: readonly Finding[];
  /** The selectors of `accept` that match nothing. */
  readonly unmatchedSelectors: readonly string[];
  /** Whether the old schema defines a type or a directive. */
  readonly hasOldSchema: boolean;
  /** Whether `documents` holds an operation or a fragment. */
  readonly hasOperations: boolean;
}

const DIFF_OPTIONS = {
  accept: OPTIONS.config.diff?.nested?.accept,
  // Reading an input checks it.
  documents: { expected: 'an input', accepts: () => true },
  preset: OPTIONS.build.filter?.nested?.preset,
} as OptionRules;

const RANKS = { exposed: 0, removed: 1, changed: 2 };

/**
 * What is exposed, removed and changed between two schemas, and which of it breaks clients. Each
 * schema is an input or a compilation. If `after` is a compilation, the messages name the mark or
 * selector that caused a change. Throws an `SdlkitError` for bad input or options.
 *
 * @example
 * const changes = diff(published, compile(sdl, { filter }), { accept: ['@deprecated'] });
 * const isSafe = changes.every(({ breaking, accepted }) => !breaking || accepted);
 */
export function diff(
  before: Input | Compilation,
  after: Input | Compilation,
  options: DiffOptions = {},
): Change[] {
  checkOptions(options, DIFF_OPTIONS);
  return compareSchemas(before, after, options).findings.map(toChange);
}

/** `diff`, with all that the command prints. */
export function compareSchemas(
  before: Input | Compilation,
  after: Input | Compilation,
  options: CompareOptions,
): SchemaComparison {
  return guardStack(() => compare(before, after, options));
}

function compare(
  before: Input | Compilation,
  after: Input | Compilation,
  options: CompareOptions,
): SchemaComparison {
  const { accept = NONE, documents, written, filtersOld } = options;
  const filter = originOf(after)?.options.filter;
  const preset = options.preset ?? filter?.preset ?? originOf(before)?.options.filter?.preset;
  const oldFilter = filtersOld ? filter : undefined;
  const versions = readVersions(before, after, { preset, written, oldFilter });
  const { graph } = versions.before;

  // A change can hurt only if an operation can get to it.
  const starts = findStarts(graph, preset !== undefined);
  const reachable = findReachable(starts);
  const differences = compareVersions(versions)
    .map((each) => (isReachable(each, reachable) ? each : { ...each, risk: undefined }))
    .sort(compareDifferences);

  const { accepted, unmatched } = findAccepted(differences, accept, versions.before.given, starts);
  const operations = documents === undefined ? undefined : new OperationIndex(graph, documents);
  const causeOf = originOf(after) ? explainerFor(after as Compilation) : () => '';
  const findings = differences.map((difference): Finding => {
    const { change, coordinate, code, text, deprecationReason, risk } = difference;
    return {
      change,
      coordinate,
      code,
      text,
      deprecationReason,
      cause: causeOf(difference),
      breaking: risk === 'breaking',
      dangerous: risk === 'dangerous',
      accepted: accepted.has(difference),
      isAboutMark: difference.isAboutMark === true,
      ...(operations && risk === 'breaking' && { operations: operations.affectedBy(difference) }),
    };
  });
  return {
    findings,
    unmatchedSelectors: unmatched,
    hasOldSchema: graph.definitions.size > 0,
    hasOperations: operations?.isEmpty === false,
  };
}

function isReachable(
  { subject, returnedAs }: Difference,
  reachable: ReadonlySet<Definition>,
): boolean {
  if (returnedAs) return returnedAs.some((type) => reachable.has(type));
  return subject !== undefined && reachable.has(definitionOf(subject));
}

/** Exposed, then removed, then changed. In each, breaking changes come first, and documentation last. */
function compareDifferences(a: Difference, b: Difference): number {
  return (
    RANKS[a.change] - RANKS[b.change] ||
    rankWithinKind(a) - rankWithinKind(b) ||
    compareNames(a.coordinate, b.coordinate)
  );
}

function rankWithinKind({ risk, code }: Difference): number {
  if (risk === 'breaking') return 0;
  return code === 'description-changed' || code === 'deprecation-changed' ? 2 : 1;
}
