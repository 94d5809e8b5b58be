import { LATER_CODES } from './codes.ts';
import type { Diagnostic } from './diagnostic.ts';

/** The options that turn warnings into errors. */
export interface WarningPolicy {
  readonly strict?: boolean | undefined;
  readonly failOnWarnings?: boolean | undefined;
}

/** The same diagnostics, with an error in place of each warning that the options stop at. */
export function escalate(diagnostics: readonly Diagnostic[], policy: WarningPolicy): Diagnostic[] {
  return diagnostics.map((diagnostic) =>
    stopsAt(diagnostic.code, policy) ? { ...diagnostic, severity: 'error' } : diagnostic,
  );
}

export function stopsAt(code: string, { strict, failOnWarnings }: WarningPolicy): boolean {
  if (failOnWarnings) return true;
  return strict === true && !LATER_CODES.some((later) => later === code);
}
