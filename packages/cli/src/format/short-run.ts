// V8 optimizes for a program that runs for a long time. When we format a megabyte or two, it spends
// more time on compiling than we spend on formatting, and the fastest code arrives too late. It also
// starts to collect the whole heap just before the process ends.
import { statOf } from '@sdlkit/project';

/** Below this, V8 optimizes little. Above the other, its full effort pays. */
const MIN_BYTES = 300_000;
const MAX_BYTES = 4_000_000;

/** By Node's major version. V8 prints an error for a flag that it lacks, so only tested versions are here. */
const V8_FLAGS: Readonly<Record<string, string>> = {
  20: '--no-incremental-marking --no-turbo-inlining',
  22: '--no-incremental-marking --no-turbo-inlining',
  24: '--no-incremental-marking --no-turbofan --no-maglev-inlining',
};

/** Asks V8 for less work in the background, if formatting these files is a short run. No result depends on it. */
export function tuneForShortRun(files: readonly string[]): void {
  const flags = V8_FLAGS[parseInt(process.versions.node)];
  // Bun and Deno give a version of Node too.
  const isNode = !('bun' in process.versions || 'deno' in process.versions);
  if (flags === undefined || !isNode) return;

  const bytes = files.reduce((sum, file) => sum + (statOf(file)?.size ?? 0), 0);
  if (bytes < MIN_BYTES || bytes > MAX_BYTES) return;
  // An import would load this module in every run.
  process.getBuiltinModule('node:v8').setFlagsFromString(flags);
}
