// V8 optimizes for a program that runs for a long time. On a megabyte or two, it spends more time
// on compiling than we spend on our work, and its fastest code arrives when the process ends.

/** Below this, V8 optimizes little. Above the other, its full effort pays. */
const MIN_BYTES = 300_000;
const MAX_BYTES = 4_000_000;

/**
 * By Node's major version. V8 prints an error for a flag that it lacks, so only tested versions are
 * here. These flags choose how later functions are compiled. No flag that affects memory belongs here.
 */
const V8_FLAGS: Readonly<Record<string, string>> = {
  20: '--no-turbo-inlining',
  22: '--no-turbo-inlining',
  24: '--no-turbofan --no-maglev-inlining',
};

/** Asks V8 for less work in the background, if the process ends after it has handled this much SDL. */
export function tuneForShortRun(sizes: readonly number[]): void {
  const flags = V8_FLAGS[parseInt(process.versions.node)];
  // Bun and Deno give a version of Node too.
  const isNode = !('bun' in process.versions || 'deno' in process.versions);
  if (flags === undefined || !isNode) return;

  const bytes = sizes.reduce((sum, size) => sum + size, 0);
  if (bytes < MIN_BYTES || bytes > MAX_BYTES) return;
  // An import would load this module in every run.
  process.getBuiltinModule('node:v8').setFlagsFromString(flags);
}
