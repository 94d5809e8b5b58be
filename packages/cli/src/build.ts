import type { Diagnostic } from '@sdlkit/core';
import { Dependencies, readText, realPath, statOf, writeFiles } from '@sdlkit/project';
import { readCall, UsageError } from './arguments.ts';
import type { Call } from './arguments.ts';
import { showDiff } from './text-diff.ts';
import { planJobs } from './jobs.ts';
import type { Job } from './jobs.ts';
import { tuneForShortRun } from './short-run.ts';
import { summarize } from './summary.ts';
import { output, paint, progress, say, showDiagnostics } from './terminal.ts';
import { watch } from './watch.ts';

interface Result {
  readonly job: Job;
  readonly text: string;
  /** `--check` prints none. */
  readonly summary: Promise<string> | undefined;
}

export async function runBuild(args: string[]): Promise<boolean> {
  const call = readCall(args, 'build');
  if (!call.flags.watch) return buildAll(call, new Dependencies(), new Set());
  if (call.flags.check || call.positionals.includes('-')) {
    throw new UsageError('--watch goes with neither --check nor stdin.');
  }
  return watch((dependencies, written) => buildAll(call, dependencies, written));
}

async function buildAll(
  call: Call,
  dependencies: Dependencies,
  written: Set<string>,
): Promise<boolean> {
  const jobs = await planJobs(call, dependencies);
  if (call.flags.check && jobs.some(({ target }) => target === undefined)) {
    throw new UsageError(
      '--check needs a file to compare with. Give -o, or list "outputs" in the config.',
    );
  }

  if (!call.flags.watch) tuneForShortRun(jobs.map(({ size }) => size));

  // Everything is built before anything is written, so a failure leaves every output as it was.
  const shown = new Set<string>();
  const results: Result[] = [];
  for (const job of jobs) {
    progress(`Building ${job.label || 'the schema'}...`);
    const schema = job.compile();
    const text = await job.render(schema);
    const summary = call.flags.check ? undefined : summarize(job, text, schema);
    results.push({ job, text, summary });
    showNew([...job.warningsFor(schema), ...schema.diagnostics], shown);
  }
  if (call.flags.check) return compareAll(results);

  const files = results.flatMap(({ job, text }) => (job.target ? { path: job.target, text } : []));
  for (const { path } of files) written.add(path).add(realPath(path));
  const changed = await writeFiles(files);
  for (const { job, text, summary } of results) {
    const { target, label } = job;
    if (!target) output(process.stdout.isTTY && !text.endsWith('\n') ? `${text}\n` : text);
    const title = !target ? 'stdout' : changed.has(target) ? label : `${label} (unchanged)`;
    say(`${paint('bold', title)}: ${await summary}`);
  }
  return true;
}

/** Outputs that share a source have the same warnings about it. */
function showNew(warnings: readonly Diagnostic[], shown: Set<string>): void {
  const fresh: Diagnostic[] = [];
  for (const warning of warnings) {
    const key = JSON.stringify([warning.file, warning.line, warning.column, warning.message]);
    if (!shown.has(key)) fresh.push(warning);
    shown.add(key);
  }
  showDiagnostics(fresh);
}

async function compareAll(results: readonly Result[]): Promise<boolean> {
  let isFresh = true;
  for (const { job, text } of results) {
    const { target = '', label } = job;
    const saved = statOf(target) && readText(target).text;
    if (saved !== undefined && saved !== text) await showDiff(label, saved, text);
    say(
      saved === text
        ? `${label} is up to date.`
        : `${label} is ${saved === undefined ? 'missing' : 'stale'}. Run the build without --check.`,
    );
    isFresh &&= saved === text;
  }
  return isFresh;
}
