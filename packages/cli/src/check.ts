import type { Diagnostic } from '@sdlkit/core';
import { groupBy } from '@sdlkit/core/internal';
import { readCall } from './arguments.ts';
import type { Call } from './arguments.ts';
import { diagnosticsOf, mergeFindings } from './check/findings.ts';
import { checkJob } from './check/job.ts';
import { planChecks } from './check/plan.ts';
import { readSubject } from './check/subject.ts';
import { count, output, progress, say, showDiagnostics } from './terminal.ts';

/** `build` without the writing, for each output and audience, and then the operations. */
export async function runCheck(args: string[]): Promise<boolean> {
  const call = readCall(args, 'check');
  // A file that cannot be read is a finding like any other, and belongs in the JSON.
  const diagnostics = await findProblems(call).catch(diagnosticsOf);

  const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
  if (call.flags.json) output(`${JSON.stringify(diagnostics, null, 2)}\n`);
  else {
    showDiagnostics(diagnostics, { all: true });
    say(
      diagnostics.length === 0
        ? 'No problems.'
        : `${count(errors, 'error')}, ${count(diagnostics.length - errors, 'warning')}.`,
    );
  }
  return errors === 0;
}

async function findProblems(call: Call): Promise<Diagnostic[]> {
  const { jobs, named } = await planChecks(call);
  const results = [];
  // The jobs of one project have the same files.
  for (const group of groupBy(jobs, ({ files }) => files).values()) {
    const subject = await readSubject(group, named, call);
    for (const job of group) {
      progress(`Checking ${job.label || 'the schema'}...`);
      results.push({ job, diagnostics: await checkJob(job, subject) });
    }
  }
  return mergeFindings(results);
}
