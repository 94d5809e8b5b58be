import { SdlkitError } from '@sdlkit/core';
import type { Explanation } from '@sdlkit/core';
import { Dependencies } from '@sdlkit/project';
import { readCall, UsageError } from './arguments.ts';
import { planJobs } from './jobs.ts';
import { output, paint, showDiagnostics } from './terminal.ts';

export async function runWhy(args: string[]): Promise<boolean> {
  const call = readCall(args, 'why');
  const [coordinate, ...positionals] = call.positionals;
  if (coordinate === undefined) throw new UsageError('Name what to explain, such as User.email.');

  const jobs = await planJobs({ ...call, positionals }, new Dependencies(), { eachAudience: true });
  const misses: SdlkitError[] = [];
  for (const job of jobs) {
    const schema = job.compile();
    showDiagnostics(job.warningsFor(schema));
    const errors = schema.diagnostics.filter(({ severity }) => severity === 'error');
    if (errors.length > 0) throw new SdlkitError(errors);
    try {
      const title = jobs.length > 1 ? `${paint('bold', job.label, process.stdout)}: ` : '';
      output(`${title}${describe(coordinate, schema.explain(coordinate)).join('\n')}\n`);
    } catch (error) {
      // With several projects, it is enough that one of them has it.
      if (!(error instanceof SdlkitError)) throw error;
      misses.push(error);
    }
  }
  if (misses.length === jobs.length) throw misses[0];
  return true;
}

function describe(coordinate: string, explanation: Explanation): string[] {
  const step = (text: string, index: number): string => `  ${index > 0 ? '->' : '  '} ${text}`;
  if (!explanation.kept) {
    return [
      `${coordinate} is ${paint('red', 'removed', process.stdout)}.`,
      ...explanation.chain.map((each) => `${each.coordinate}: ${each.reason}`).map(step),
    ];
  }
  const kept = `${coordinate} is ${paint('green', 'kept', process.stdout)}.`;
  if (explanation.path.length > 0) {
    return [`${kept} A path from a root:`, ...explanation.path.map(step)];
  }
  return [`${kept} No root reaches it, and nothing removes it. --prune drops what is unreachable.`];
}
