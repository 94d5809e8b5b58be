import { compareNames } from '../syntax/nodes.ts';
import { SdlkitError } from '../diagnostics/diagnostic.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { Reporter } from '../diagnostics/reporter.ts';
import { BOOLEAN, checkOptions } from '../options/check.ts';
import type { Input } from '../input/types.ts';
import { guardStack } from '../syntax/limits.ts';
import { readInput } from '../input/read.ts';
import { mergeFiles } from '../merge/merge.ts';
import { checkReferences } from './references.ts';
import { checkStrictly } from './strict.ts';

/**
 * Every problem in the input, by file and line. Bad SDL never makes it throw.
 *
 * @example
 * validate('type Query { id ID }')[0].message; // 'Syntax error: A colon (":") is missing after "id". ...'
 */
export function validate(
  source: Input,
  options: { strict?: boolean | undefined } = {},
): Diagnostic[] {
  checkOptions(options, { strict: BOOLEAN });
  const reporter = new Reporter(options.strict);
  try {
    guardStack(() => {
      const files = readInput(source, reporter);
      // A definition that did not parse would show up again as an unknown name.
      const isBroken = reporter.failed;
      const document = mergeFiles(files, reporter);
      checkReferences(document, reporter, () => isBroken);
      if (options.strict && !isBroken) checkStrictly(document, reporter);
    });
  } catch (error) {
    if (!(error instanceof SdlkitError)) throw error;
    reporter.diagnostics.push(...error.diagnostics);
  }
  return reporter.diagnostics.toSorted(comparePositions);
}

function comparePositions(a: Diagnostic, b: Diagnostic): number {
  return (
    compareNames(a.file ?? '', b.file ?? '') ||
    (a.line ?? 0) - (b.line ?? 0) ||
    (a.column ?? 0) - (b.column ?? 0)
  );
}
