import { Dependencies, displayPath, findSettingsFor, SettingsFinder } from '@sdlkit/project';
import type { ConfigLoader, Settings } from '@sdlkit/project';
import type { Call } from './arguments.ts';
import { loadInputs, redirectOf } from './inputs.ts';
import type { Inputs } from './inputs.ts';
import { inBuildOrder, withNewOutputs } from './jobs/chain.ts';
import { createJob } from './jobs/job.ts';
import type { Job } from './jobs/job.ts';
import { plansOf } from './jobs/plans.ts';
import type { Plan } from './jobs/plans.ts';

export type { Job };

type FindSettings = (
  sources: readonly string[],
  output?: string,
  audience?: string,
) => Promise<Settings>;

/** The settings of one job, and its target. */
interface Choice {
  readonly settings: Settings;
  readonly target?: string;
}

/**
 * What a call asks for. With neither sources nor `-o`, that is every output of the config. Otherwise
 * it is one job. A command that emits nothing asks for `eachAudience`: it needs no audience or project
 * to be named, and gets a further job for each one that no output covers.
 */
export async function planJobs(
  call: Call,
  dependencies: Dependencies,
  { eachAudience = false, loader }: { eachAudience?: boolean; loader?: ConfigLoader } = {},
): Promise<Job[]> {
  const finder = new SettingsFinder({ root: process.cwd(), options: call.options, loader });
  const plans = await plansOf(call, { finder, dependencies, eachAudience });

  const jobs: Job[] = [];
  for (const planned of await inBuildOrder(plans)) {
    const plan = await withNewOutputs(planned, jobs);
    if (plan === undefined) continue;
    // Where nothing is written, one project may import the output of another.
    const own = eachAudience ? new Dependencies() : dependencies;
    const { project, preferred } = plan;
    const find: FindSettings = (sources, output, audience) =>
      findSettingsFor(finder, { project, preferred, sources, output, audience, dependencies: own });
    const inputs = await loadInputs(plan, call, own, find);
    const choose = eachAudience ? chooseEachAudience : chooseOutputs;
    for (const { settings, target } of await choose(plan, inputs, find)) {
      const parts = [
        plans.length > 1 && `project ${project}`,
        settings.audience !== undefined && `audience ${settings.audience}`,
      ];
      const label = target ? displayPath(target) : parts.filter(Boolean).join(', ');
      jobs.push(await createJob(inputs, settings, target, label));
    }
  }
  return jobs;
}

async function chooseOutputs(
  { targets }: Plan,
  { paths }: Inputs,
  find: FindSettings,
): Promise<Choice[]> {
  const choices: Choice[] = [];
  for (const target of targets) choices.push({ settings: await find(paths, target), target });
  if (targets.length > 0) return choices;

  // `> dist/public.graphql` is meant like `-o dist/public.graphql`.
  const redirect = redirectOf('stdout');
  const listed = redirect && (await find(paths)).productAt(redirect);
  return [{ settings: await find(paths, listed ? redirect : undefined) }];
}

async function chooseEachAudience(
  plan: Plan,
  inputs: Inputs,
  find: FindSettings,
): Promise<Choice[]> {
  const choices = plan.targets.length > 0 ? await chooseOutputs(plan, inputs, find) : [];
  if (plan.hasChosenTargets) return choices;

  const settings = await find(inputs.paths);
  const audiences = Object.keys(settings.project?.options.audiences ?? {});
  if (settings.audience !== undefined || audiences.length === 0) {
    return choices.length > 0 ? choices : [{ settings }];
  }
  for (const audience of audiences) {
    if (choices.some((each) => each.settings.audience === audience)) continue;
    choices.push({ settings: await find(inputs.paths, undefined, audience) });
  }
  return choices;
}
