import { SdlkitError, validate } from '@sdlkit/core';
import type { Diagnostic } from '@sdlkit/core';
import { Dependencies } from '@sdlkit/project';
import { readCall } from './arguments.ts';
import { SOURCE_FLAGS } from './flags.ts';
import { planJobs } from './jobs.ts';
import { count, output, say, showDiagnostics } from './terminal.ts';

export async function runCheck(args: string[]): Promise<boolean> {
  const call = readCall(args, [...SOURCE_FLAGS, 'strict', 'json']);
  let diagnostics: Diagnostic[];
  try {
    const jobs = await planJobs(call, new Dependencies(), { eachOutput: false });
    diagnostics = jobs.flatMap(({ files, options }) => validate(files, { strict: options.strict }));
  } catch (error) {
    // A file that cannot be read is a finding like any other, and belongs in the JSON.
    if (!(error instanceof SdlkitError)) throw error;
    diagnostics = error.diagnostics;
  }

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
