import { isDeepStrictEqual } from 'node:util';
import { Dependencies, formFor, isSameFile, statOf } from '@sdlkit/project';
import { UsageError } from '../arguments.ts';
import type { Call } from '../arguments.ts';
import { planJobs } from '../jobs.ts';
import type { Job } from '../jobs.ts';

/** Every output, or the one schema that `--against` is about. */
export async function planComparisons(call: Call): Promise<Job[]> {
  const { against, out } = call.flags;
  if (against === undefined) return planOutputs(call);

  // An audience is one schema, however many outputs it has.
  const jobs = await plan(call, out ?? (call.options.audience === undefined ? undefined : '-'));
  const chosen = jobs.length > 1 ? jobs.filter((job) => isTarget(against, job)) : jobs;
  if (chosen.length === 1) return chosen;
  const labels = jobs.map(({ label }) => label).join(', ');
  throw new UsageError(
    `--against takes one schema. Choose it with --audience, or with -o: ${labels}.`,
  );
}

/** A changelog of several audiences would tell each of them what the others have. */
export function chooseForChangelog(jobs: readonly Job[]): Job {
  const [first] = jobs as [Job];
  const isSameSchema = ({ files, settings, options }: Job): boolean =>
    files === first.files &&
    settings.audience === first.settings.audience &&
    isDeepStrictEqual(options.filter, first.options.filter);
  if (jobs.every(isSameSchema)) return jobs.find(holdsWholeSchema) ?? first;
  const labels = jobs.map(({ label }) => label).join(', ');
  throw new UsageError(
    `--changelog is for one audience. Choose it with --audience, or an output with -o: ${labels}.`,
  );
}

function holdsWholeSchema({ target = '', options }: Job): boolean {
  const form = formFor(target, options);
  return form !== 'possibleTypes' && form !== 'graphcache';
}

export function isTarget(path: string, { target }: Job): boolean {
  return target !== undefined && statOf(target) !== undefined && isSameFile(path, target);
}

async function planOutputs(call: Call): Promise<Job[]> {
  const jobs = await plan(call, call.flags.out);
  if (jobs.every(({ target }) => target !== undefined)) return jobs;

  // Sources that are named take the place of the config's, in each of its outputs.
  const { audience } = call.options;
  const named: Job[] = [];
  for (const { target, options } of jobs[0]?.settings.project?.outputs ?? []) {
    const isWanted = audience === undefined || (options.audience ?? audience) === audience;
    if (isWanted) named.push(...(await plan(call, target)));
  }
  if (named.length > 0) return named;
  throw new UsageError(
    'There is nothing to compare with. Name the published schema with --against, or a committed output with -o or in the "outputs" of the config.',
  );
}

function plan(call: Call, out: string | undefined): Promise<Job[]> {
  const flags = out === undefined ? call.flags : { ...call.flags, out };
  return planJobs({ ...call, flags }, new Dependencies());
}
