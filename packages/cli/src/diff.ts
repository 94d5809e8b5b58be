import { SdlkitError } from '@sdlkit/core';
import type { Diagnostic } from '@sdlkit/core';
import { escalate, toChange } from '@sdlkit/core/internal';
import { readCall, UsageError } from './arguments.ts';
import type { Call } from './arguments.ts';
import { printChangelog } from './diff/changelog.ts';
import type { Comparison } from './diff/comparison.ts';
import { failsGate, readFailOn } from './diff/gate.ts';
import { compareJob } from './diff/job.ts';
import { printMarkdown } from './diff/markdown.ts';
import { chooseForChangelog, planComparisons } from './diff/plan.ts';
import { printable } from './diff/report.ts';
import { printText } from './diff/text.ts';
import { assertHasDocuments } from './documents.ts';
import type { Flags } from './flags.ts';
import type { Job } from './jobs.ts';
import { output, progress, say, showDiagnostics } from './terminal.ts';

/** Builds each schema, and compares it with the one that was published. It writes no file. */
export async function runDiff(args: string[]): Promise<boolean> {
  const call = readCall(args, 'diff');
  const levels = readFailOn(call.flags['fail-on'] ?? 'breaking');
  checkFlags(call.flags);
  // `--fail-on operations` implies `--documents`. Without operations it could never fail.
  const needsDocuments = levels.includes('operations') && call.flags.documents === undefined;
  const flags = needsDocuments ? { ...call.flags, documents: [''] } : call.flags;

  const planned = await planComparisons(call);
  const jobs = flags.changelog ? [chooseForChangelog(planned)] : planned;
  assertHasDocuments(jobs, flags.documents);
  const comparisons = await compareJobs(jobs, flags);

  output(print(comparisons, flags));
  noteUnmatchedSelectors(comparisons, call);
  return !comparisons.some(({ findings }) => findings.some((each) => failsGate(each, levels)));
}

function checkFlags(flags: Flags): void {
  const { against, base } = flags;
  const formats = (['json', 'markdown', 'changelog'] as const).filter((name) => flags[name]);
  if (formats.length > 1) throw new UsageError(`Choose one of --${formats.join(' and --')}.`);
  if (against !== undefined && base !== undefined) {
    throw new UsageError('Choose one of --against and --base.');
  }
  if (against === '' || base === '') {
    throw new UsageError(`The value of ${base === '' ? '--base' : '--against'} is empty.`);
  }
}

/** Shows each warning once, however many jobs meet it. */
async function compareJobs(jobs: readonly Job[], flags: Flags): Promise<Comparison[]> {
  const comparisons: Comparison[] = [];
  const diagnostics = new Map<string, Diagnostic>();
  for (const job of jobs) {
    progress(`Comparing ${job.label || 'the schema'}...`);
    const policy = { failOnWarnings: job.options.failOnWarnings };
    const report = (found: readonly Diagnostic[]): void => {
      const escalated = escalate(found, policy);
      const errors = escalated.filter(({ severity }) => severity === 'error');
      if (errors.length > 0) throw new SdlkitError(errors);
      for (const warning of escalated) diagnostics.set(JSON.stringify(warning), warning);
    };
    comparisons.push(await compareJob(job, flags, report));
  }
  showDiagnostics([...diagnostics.values()]);
  return comparisons;
}

function print(comparisons: readonly Comparison[], flags: Flags): string {
  if (flags.changelog) return printChangelog(comparisons.flatMap(({ changelog }) => changelog));
  if (flags.markdown) return printMarkdown(comparisons);
  if (!flags.json) return printText(comparisons);
  const entries = comparisons.flatMap((comparison) =>
    comparison.findings.map((finding) => ({ ...toChange(finding), output: comparison.output })),
  );
  return `${JSON.stringify(entries, null, 2)}\n`;
}

/** This is a note and no warning: `failOnWarnings` must not fail the pull request after an accepted one. */
function noteUnmatchedSelectors(comparisons: readonly Comparison[], call: Call): void {
  const isUsed = new Map<string, boolean>();
  for (const [selector, matches] of comparisons.flatMap(({ selectors }) => [...selectors])) {
    isUsed.set(selector, matches || isUsed.get(selector) === true);
  }
  const isOneOfSeveral = call.options.audience !== undefined || call.flags.out !== undefined;
  const advice = `It can be deleted${isOneOfSeveral ? ', unless another output needs it' : ''}.`;
  for (const [selector, matches] of isUsed) {
    if (matches) continue;
    say(`note: "${printable(selector)}" in accept matches nothing in the old schema. ${advice}`);
  }
}
