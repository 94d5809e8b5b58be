import type { Diagnostic } from '@sdlkit/core';
import { assertKnownRules } from '@sdlkit/core/internal';
import { readCall, UsageError } from './arguments.ts';
import type { Call } from './arguments.ts';
import { diagnosticsOf, mergeFindings, placeOf } from './check/findings.ts';
import type { JobResult } from './check/findings.ts';
import { JobChecker } from './check/job.ts';
import { OperationsReader } from './check/operations.ts';
import { planChecks } from './check/plan.ts';
import type { Check } from './check/plan.ts';
import { splitSources } from './check/split.ts';
import { assertHasDocuments } from './documents.ts';
import { printAnnotations } from './github.ts';
import type { Job } from './jobs.ts';
import { count, output, progress, say, showDiagnostics } from './terminal.ts';

interface Report {
  readonly diagnostics: readonly Diagnostic[];
  /** The config lists `documents`, and the call does not ask for any operations. */
  readonly skipsDocuments?: boolean;
}

/** `build` without the writing, for each output and audience, and then the operations. */
export async function runCheck(args: string[]): Promise<boolean> {
  const call = readCall(args, 'check');
  assertUsage(call);
  // A file that cannot be read is a finding like any other, and belongs in the JSON.
  const report = await findProblems(call).catch((error): Report => ({
    diagnostics: diagnosticsOf(error),
  }));

  const { diagnostics } = report;
  if (call.flags.json) {
    output(`${JSON.stringify(diagnostics, null, 2)}\n`);
  } else {
    if (call.flags.github) output(printAnnotations(diagnostics));
    showDiagnostics(diagnostics, { all: true });
    say(summaryOf(report));
  }
  return diagnostics.every(({ severity }) => severity !== 'error');
}

function assertUsage({ flags }: Call): void {
  if (flags.json && flags.github) throw new UsageError('Give --json or --github, not both.');
  try {
    assertKnownRules(flags['skip-rule'] ?? []);
  } catch (error) {
    throw new UsageError(diagnosticsOf(error)[0]?.message);
  }
}

async function findProblems(call: Call): Promise<Report> {
  const checks = await planChecks(call);
  const jobs = checks.flatMap((check) => check.jobs);
  assertHasDocuments(jobs, call.flags.documents);
  const results: JobResult[] = [];
  for (const check of checks) results.push(...(await runJobs(check, call)));

  const isPlain = call.positionals.length === 0 && call.flags.documents === undefined;
  const hasDocuments = jobs.some(({ settings }) => settings.documents.length > 0);
  const diagnostics = allowUnmatched(mergeFindings(results), results, call);
  return { diagnostics, skipsDocuments: isPlain && hasDocuments };
}

async function runJobs({ jobs, named }: Check, { flags, options }: Call): Promise<JobResult[]> {
  const [first] = jobs as [Job];
  const split = splitSources(first.files);
  const reader = new OperationsReader(jobs, flags.documents);
  const unassigned = options.audience === undefined ? await reader.readUnassigned() : undefined;

  const results: JobResult[] = [];
  let ofSchema: Diagnostic[] | undefined;
  let fitNoJob: Diagnostic[] | undefined;
  for (const job of jobs) {
    const operations = await reader.read(job, [...split.operations, ...named]);
    progress(`Checking ${job.label || 'the schema'}...`);
    const checker = new JobChecker(job, split);
    const diagnostics = [
      ...(await checker.checkBuild()),
      ...(ofSchema ??= checker.checkSpecification()),
      ...checker.checkOperations(operations, flags['skip-rule']),
    ];
    const checked = [...operations.validated, ...operations.unvalidated];
    const operationFiles = new Set(checked.map(({ name, entry }) => entry?.file ?? name));
    results.push({ job, diagnostics, operationFiles });
    if (unassigned === undefined) continue;

    const own = checker.checkOperations(unassigned, flags['skip-rule']);
    const places = new Set(own.map(placeOf));
    fitNoJob = (fitNoJob ?? own).filter((each) => places.has(placeOf(each)));
  }
  return results.map((each) => ({
    ...each,
    diagnostics: [...each.diagnostics, ...(fitNoJob ?? [])],
  }));
}

/** A project or an audience may have no operations yet, as long as another one has some. */
function allowUnmatched(
  diagnostics: Diagnostic[],
  results: readonly JobResult[],
  { flags }: Call,
): Diagnostic[] {
  const isFromConfig = flags.documents?.every((glob) => glob === '');
  const hasMatch = results.some(({ operationFiles }) => operationFiles.size > 0);
  const mayWarn = results.every(({ job }) => !job.options.failOnWarnings);
  if (!isFromConfig || !hasMatch || !mayWarn) return diagnostics;
  return diagnostics.map((each) =>
    each.code === 'no-match' ? { ...each, severity: 'warning' } : each,
  );
}

function summaryOf({ diagnostics, skipsDocuments }: Report): string {
  const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
  const counts = `${count(errors, 'error')}, ${count(diagnostics.length - errors, 'warning')}.`;
  const summary = diagnostics.length === 0 ? 'No problems.' : counts;
  if (!skipsDocuments) return summary;
  return `${summary} The config's "documents" were not validated. To do that, add --documents.`;
}
