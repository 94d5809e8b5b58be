import { resolve } from 'node:path';
import { printDiagnostic, SdlkitError } from '@sdlkit/core';
import type { Diagnostic } from '@sdlkit/core';

/** The part of a plugin's `this` that Rollup, Rolldown and Vite 5 to 8 have in common. */
export interface PluginContext {
  resolve(request: string, importer: string): Promise<{ id: string } | null>;
  warn(message: string): void;
  addWatchFile(path: string): void;
}

/** Runs a step of a hook, passes its warnings on, and throws its error in the shape of Rollup's. */
export async function reporting<Result extends { warnings: readonly Diagnostic[] }>(
  context: PluginContext,
  id: string | undefined,
  step: () => Promise<Result>,
): Promise<Result> {
  try {
    const result = await step();
    for (const warning of result.warnings) context.warn(printDiagnostic(warning));
    return result;
  } catch (error) {
    throw error instanceof SdlkitError ? toRollupError(error, id) : error;
  }
}

/** The host shows `loc` and `frame` by itself. A stack would only point into sdlkit. */
function toRollupError(
  { diagnostics: [first, ...rest], message }: SdlkitError,
  id?: string,
): Error {
  const { file, line, column = 1, frame } = first ?? {};
  const loc = file && line ? { file: resolve(file), line, column } : undefined;
  const text =
    first && loc && rest.length === 0 ? printDiagnostic({ ...first, frame: '' }) : message;
  return Object.assign(new Error(text), {
    id,
    plugin: 'sdlkit',
    stack: '',
    ...(loc && { loc }),
    ...(frame && rest.length === 0 && { frame }),
  });
}
