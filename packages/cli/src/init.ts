import { join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Diagnostic } from '@sdlkit/core';
import { displayPath, writeText } from '@sdlkit/project';
import { readCall } from './arguments.ts';
import { printAddition, printNewConfig } from './init/config.ts';
import type { ExistingConfig } from './init/existing.ts';
import { printNextSteps } from './init/next-steps.ts';
import { makePlan } from './init/plan.ts';
import type { Plan } from './init/plan.ts';
import { printSummary } from './init/summary.ts';
import { count, output, progress, say, showDiagnostics } from './terminal.ts';

const CONFIG = 'graphql.config.yml';
const MAX_PROBLEMS = 3;

/** Looks at the repository, and writes a first config. It changes no file that exists. */
export async function runInit(args: string[]): Promise<boolean> {
  const { positionals, flags } = readCall(args, 'init');
  progress('Looking at the files...');
  const plan = await makePlan(process.cwd(), positionals);
  if (plan.existing) return advise(plan, plan.existing);

  output(`${printSummary(plan)}\n`);
  const config = await printNewConfig(plan);
  const canAsk = process.stdin.isTTY && process.stderr.isTTY;
  if (canAsk && !flags.yes) {
    say(config);
    if (!(await confirm(`Write this to ${CONFIG}?`))) {
      say('Nothing was written. To choose the schema yourself, name it: sdlkit init <sources>');
      return true;
    }
  }
  writeText(join(plan.repository.root, CONFIG), config);
  output(`Wrote ${CONFIG}.\n\n`);
  showProblems(plan.audience.problems);
  output(await printNextSteps(plan));
  return true;
}

async function advise(plan: Plan, { path, project, problems }: ExistingConfig): Promise<boolean> {
  const name = displayPath(path);
  const addition = await printAddition(plan, path);
  if (addition === undefined) {
    output(`${name} has its settings for sdlkit already. There is nothing to add.\n`);
    return true;
  }
  const hasOwnFilter = Boolean(project?.options.audiences ?? project?.options.filter);
  if (!hasOwnFilter) output(`${printSummary(plan)}\n`);
  output(`${name} exists, and was not changed. Merge this into it:\n\n${addition}\n`);
  if (hasOwnFilter) return true;
  showProblems([...problems, ...plan.audience.problems]);
  output(await printNextSteps(plan));
  return true;
}

/** Enter means yes. Ctrl-C and the end of the input mean no. */
async function confirm(question: string): Promise<boolean> {
  const lines = createInterface({ input: process.stdin, output: process.stderr });
  const answer = await new Promise<string | undefined>((resolve) => {
    lines.once('close', () => resolve(undefined));
    lines.question(`${question} [Y/n] `, resolve);
  });
  lines.close();
  // Only Enter ends the line of the question.
  if (answer === undefined) say('');
  return answer !== undefined && /^(?:y|yes)?$/i.test(answer.trim());
}

function showProblems(problems: readonly Diagnostic[]): void {
  if (problems.length === 0) return;
  say(`Your files have ${count(problems.length, 'problem')} to fix. "sdlkit check" tells more.`);
  showDiagnostics(problems.slice(0, MAX_PROBLEMS));
  say('');
}
