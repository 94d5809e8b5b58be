import { printDiagnostic, SdlkitError } from '@sdlkit/core';
import type { Diagnostic } from '@sdlkit/core';

/** codegen prints an error's stack, which for bad input would only point into sdlkit. */
export async function withPlainErrors<T>(run: () => Promise<T>): Promise<T> {
  try {
    return await run();
  } catch (error) {
    if (error instanceof SdlkitError) error.stack = error.message;
    throw error;
  }
}

/** codegen has no channel for warnings. Gives the lines, so that the plugin need not repeat the loader's. */
export function showWarnings(
  warnings: readonly Diagnostic[],
  shown: readonly string[] = [],
): string[] {
  const lines = warnings.map((warning) => `sdlkit: ${printDiagnostic(warning)}`);
  for (const line of lines) if (!shown.includes(line)) console.warn(line);
  return lines;
}
