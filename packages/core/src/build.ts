import type { DocumentNode } from 'graphql';
import { compile } from './compile.ts';
import type { Diagnostic } from './diagnostics/diagnostic.ts';
import type { Removal } from './filter/removal.ts';
import type { Input } from './options/sources.ts';
import { checkOptions } from './options/check.ts';
import { OPTIONS } from './options/table.ts';
import type { BuildOptions } from './options/types.ts';
import { compareNames } from './syntax/nodes.ts';

/** What `build` returns. */
export interface BuildResult {
  /** The result as text: SDL, or JSON if `output` asks for another form. */
  code: string;
  /** The result as a tree. It has no locations, which would lead back to the unfiltered text. */
  document: DocumentNode;
  /** What the filter removed, and why. */
  removed: Removal[];
  /** The problems that did not stop the build. */
  warnings: Diagnostic[];
}

/**
 * Validates, filters and prints a schema. Throws an `SdlkitError` for bad input or options.
 *
 * @example
 * const { code, removed } = build(sdl, { minify: true, filter: { exclude: ['@internal'] } });
 */
export function build(source: Input, options: BuildOptions = {}): BuildResult {
  checkOptions(options, OPTIONS.build);
  const compilation = compile(source, options);
  // Most callers want only the code, so the tree and the removals are made when they are first read.
  let document: DocumentNode | undefined;
  let removed: Removal[] | undefined;
  return {
    code: compilation.print(),
    get document() {
      return (document ??= compilation.document());
    },
    get removed() {
      return (removed ??= compilation.removed);
    },
    set removed(value) {
      removed = value;
    },
    warnings: compilation.diagnostics,
  };
}

/**
 * Every problem in the input, by file and line. Bad SDL never makes it throw.
 *
 * @example
 * validate('type Query { id ID }')[0].message; // 'Syntax error: A colon (":") is missing after "id". ...'
 */
export function validate(
  source: Input,
  options: {
    /** Check the whole specification, and report faults of the schema as errors. */
    strict?: boolean | undefined;
    /** Report every warning as an error. */
    failOnWarnings?: boolean | undefined;
  } = {},
): Diagnostic[] {
  const { strict, failOnWarnings } = OPTIONS.build;
  checkOptions(options, { strict, failOnWarnings });
  // With `minify`, the parser spends no time on comments.
  return compile(source, { ...options, minify: true }).diagnostics.sort(comparePositions);
}

function comparePositions(a: Diagnostic, b: Diagnostic): number {
  return (
    compareNames(a.file ?? '', b.file ?? '') ||
    (a.line ?? 0) - (b.line ?? 0) ||
    (a.column ?? 0) - (b.column ?? 0)
  );
}
