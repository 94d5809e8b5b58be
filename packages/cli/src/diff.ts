import type { Diagnostic } from '@sdlkit/core';
import { closest, didYouMean } from '@sdlkit/core/internal';
import { readCall, UsageError } from './arguments.ts';
import { toChanges } from './diff/change.ts';
import type { Comparison, Finding } from './diff/change.ts';
import { compareJob } from './diff/job.ts';
import { printMarkdown } from './diff/markdown.ts';
import { planComparisons } from './diff/plan.ts';
import { printText } from './diff/text.ts';
import { output, progress, showDiagnostics } from './terminal.ts';

/** The words of `--fail-on`. */
const FAILS = new Map<string, (finding: Finding) => boolean>([
  ['breaking', ({ breaking }) => breaking],
  ['exposed', ({ change }) => change === 'exposed'],
  ['none', () => false],
]);

/** Builds each schema, and compares it with the one that was published. It writes no file. */
export async function runDiff(args: string[]): Promise<boolean> {
  const call = readCall(args, 'diff');
  const { against, base, json, markdown } = call.flags;
  const fails = readFailOn(call.flags['fail-on'] ?? 'breaking');
  if (json && markdown) throw new UsageError('Choose one of --json and --markdown.');
  if (against !== undefined && base !== undefined) {
    throw new UsageError('Choose one of --against and --base.');
  }
  if (against === '' || base === '') {
    throw new UsageError(`The value of ${base === '' ? '--base' : '--against'} is empty.`);
  }

  const comparisons: Comparison[] = [];
  const warnings = new Map<string, Diagnostic>();
  const warn = (warning: Diagnostic): void => void warnings.set(JSON.stringify(warning), warning);
  for (const job of await planComparisons(call)) {
    progress(`Comparing ${job.label || 'the schema'}...`);
    comparisons.push(await compareJob(job, call.flags, warn));
  }

  showDiagnostics([...warnings.values()]);
  if (json) output(`${JSON.stringify(comparisons.flatMap(toChanges), null, 2)}\n`);
  else output(markdown ? printMarkdown(comparisons) : printText(comparisons));
  return !comparisons.some(({ findings }) => findings.some(fails));
}

function readFailOn(list: string): (finding: Finding) => boolean {
  const tests = list.split(',').map((word) => {
    const test = FAILS.get(word.trim());
    if (test) return test;
    const guess = didYouMean(closest(word, FAILS.keys()));
    throw new UsageError(
      `--fail-on takes breaking, exposed, both with a comma, or none, not "${word}".${guess}`,
    );
  });
  return (finding) => tests.some((test) => test(finding));
}
