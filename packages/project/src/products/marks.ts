// A build may be given less than was written: some files of a schema, or a copy that has lost marks.
// The filter is then tried on the original, and what it hides there is hidden in the build too.

import { compile } from '@sdlkit/core';
import type {
  BuildOptions,
  Compilation,
  CompileOptions,
  Diagnostic,
  Removal,
  SelectorElement,
  Source,
} from '@sdlkit/core';

/** The options of a build, and what was found on the way to them. */
export interface AdaptedOptions {
  readonly options: CompileOptions;
  readonly diagnostics: readonly Diagnostic[];
}

/** The codes that judge the selectors, which only the original can do. */
const ABOUT_SELECTORS = new Set(['unmatched-selector', 'marks-hide-nothing']);

/** For some files of a schema. `extend type Pay @internal` in another file hides `Pay` here too. */
export function optionsForPart(
  options: BuildOptions,
  part: readonly Source[],
  rest: readonly Source[],
): AdaptedOptions {
  const whole = tryFilter([...part, ...rest], options);
  const diagnostics = whole.diagnostics.filter(({ code }) => ABOUT_SELECTORS.has(code));
  const error = whole.diagnostics.find((each) => isError(each) && !diagnostics.includes(each));
  if (error) return withoutOriginal(options, error);

  // The part may lack the marks of an allow-list. What the list leaves out is among the removals.
  const filter = { ...options.filter, include: undefined, unmatched: 'ignore' } as const;
  const removedAnyway = new Set(tryFilter(part, { ...options, filter }).removed.map(coordinateOf));
  const hidden = whole.removed
    .filter(canBeExcluded)
    .map(coordinateOf)
    .filter((coordinate) => !removedAnyway.has(coordinate));
  const exclude = [...(filter.exclude ?? []), ...(hidden.length > 0 ? [hidden] : [])];
  return { options: { ...options, filter: { ...filter, exclude } }, diagnostics };
}

/**
 * For a schema that an earlier build, a preset or codegen's merge has changed. A selector is right
 * if it fits the original, unless the copy has `newNames`: the hidden element may be one of them.
 */
export function optionsForCopy(
  options: BuildOptions,
  original: { sources: readonly Source[]; options: BuildOptions },
  { hasNewNames = false }: { hasNewNames?: boolean | undefined } = {},
): AdaptedOptions {
  const before = tryFilter(original.sources, original.options);
  const hidden = new Set(before.removed.filter(isHiddenDirectly).map(coordinateOf));
  const wasHidden = ({ coordinate }: SelectorElement): boolean => hidden.has(coordinate);
  const filter = { ...options.filter };
  if (hidden.size > 0) filter.exclude = [...(filter.exclude ?? []), [wasHidden]];

  const fits = before.diagnostics.every(
    (each) => !isError(each) && each.code !== 'unmatched-selector',
  );
  if (fits && !hasNewNames) filter.unmatched = 'ignore';
  return {
    options: { ...options, filter, isWholeSchema: false },
    diagnostics: before.diagnostics.filter(({ code }) => code === 'marks-hide-nothing'),
  };
}

/** For an output that this filter has made. It may be older than a mark or a selector. */
export function optionsForProduct(
  options: BuildOptions,
  original: { sources: readonly Source[]; options: BuildOptions },
): AdaptedOptions {
  const { removed } = tryFilter(original.sources, original.options);
  const hidden = new Set(removed.filter(canBeExcluded).map(coordinateOf));
  const isHidden = ({ coordinate }: SelectorElement): boolean => hidden.has(coordinate);
  const filter = { ...options.filter, exclude: [isHidden], unmatched: 'ignore' } as const;
  return { options: { ...options, filter, isWholeSchema: false }, diagnostics: [] };
}

/** The build goes on with what it was given, and says why it could not see more. */
export function withoutOriginal(options: BuildOptions, cause: Diagnostic): AdaptedOptions {
  const message = `This build does not read all of the schema as it was written, so the filter may miss marks. ${cause.message}`;
  const warning: Diagnostic = { ...cause, severity: 'warning', code: 'marks-not-read', message };
  return { options: { ...options, isWholeSchema: false }, diagnostics: [warning] };
}

/** Runs the steps that hide. Those that only cut for size are left to the build itself. */
function tryFilter(sources: readonly Source[], { filter, transforms }: BuildOptions): Compilation {
  const cuts = { from: undefined, depth: undefined, operations: undefined };
  return compile(sources, { transforms, filter: { ...filter, ...cuts } });
}

function isHiddenDirectly({ rule }: Removal): boolean {
  return rule === 'excluded' || rule === 'inaccessible';
}

/** An `implements` or a default has no selector. A member goes with its parent, and a directive by the filter itself. */
function canBeExcluded({ kind, rule }: Removal): boolean {
  if (kind === 'implementation' || kind === 'default' || kind === 'directive') return false;
  return rule !== 'parent-removed' && rule !== 'federation-plumbing';
}

function coordinateOf({ coordinate }: Removal): string {
  return coordinate;
}

function isError({ severity }: Diagnostic): boolean {
  return severity === 'error';
}
