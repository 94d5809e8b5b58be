import { LATER_CODES } from './codes.ts';
import type { Diagnostic } from './diagnostic.ts';

/** The options that turn warnings into errors. */
export interface WarningPolicy {
  readonly strict?: boolean | undefined;
  readonly failOnWarnings?: boolean | undefined;
}

/** The new cases of codes that `strict` stops at. Their code does not tell them from the old cases. */
const advice = new WeakSet<Diagnostic>();

/** Makes `escalate` let this warning pass under `strict`. */
export function markAsAdvice(diagnostic: Diagnostic): void {
  advice.add(diagnostic);
}

/** The same diagnostics, with an error in place of each warning that the options stop at. */
export function escalate(diagnostics: readonly Diagnostic[], policy: WarningPolicy): Diagnostic[] {
  return diagnostics.map((diagnostic) => {
    const stops = advice.has(diagnostic) ? policy.failOnWarnings : stopsAt(diagnostic.code, policy);
    return stops ? { ...diagnostic, severity: 'error' } : diagnostic;
  });
}

export function stopsAt(code: string, { strict, failOnWarnings }: WarningPolicy): boolean {
  if (failOnWarnings) return true;
  return strict === true && !LATER_CODES.some((later) => later === code);
}
