import { printDiagnostic, SdlkitError } from '@sdlkit/core';
import type { Diagnostic } from '@sdlkit/core';
import { escalate } from '@sdlkit/core/internal';
import type { CodegenRun } from './config-file.ts';

const shownIn = new WeakMap<CodegenRun, Set<string>>();

/** codegen prints an error's stack, which for bad input would only point into sdlkit. */
export async function withPlainErrors<T>(run: () => Promise<T>): Promise<T> {
  try {
    return await run();
  } catch (error) {
    if (error instanceof SdlkitError) error.stack = error.message;
    throw error;
  }
}

/**
 * Throws the errors, so that codegen writes nothing. codegen has no channel for warnings, so they
 * are printed. One that names its file is printed once in a run.
 */
export function report(
  diagnostics: readonly Diagnostic[],
  run: CodegenRun,
  {
    failOnWarnings,
    shown = [],
  }: { failOnWarnings: boolean | undefined; shown?: readonly Diagnostic[] },
): void {
  const all = escalate([...shown, ...diagnostics], { failOnWarnings });
  const errors = all.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new SdlkitError(errors);

  const inRun = shownIn.get(run) ?? new Set();
  shownIn.set(run, inRun);
  const byLoader = new Set(shown.map((each) => printDiagnostic(each)));
  for (const warning of diagnostics) {
    const line = printDiagnostic(warning);
    if (!inRun.has(line) && !byLoader.has(line)) console.warn(`sdlkit: ${line}`);
    if (warning.file) inRun.add(line);
  }
}
