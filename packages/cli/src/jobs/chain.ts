// One project's output may be another's `schema`. Nothing is written until all is built, so the
// second project is given the new text, and not the file.

import { SdlkitError } from '@sdlkit/core';
import { displayPath, filesOf, formFor, isMatchedBy, PathSet } from '@sdlkit/project';
import type { LoadedSource, Pointer } from '@sdlkit/project';
import type { Job } from './job.ts';
import type { Plan } from './plans.ts';

/** A plan goes after those whose outputs it reads. Plans that read each other keep their order. */
export async function inBuildOrder(plans: readonly Plan[]): Promise<Plan[]> {
  for (const plan of plans) {
    const others = plans.filter((each) => each !== plan);
    const targets = others.flatMap((each) => each.targets);
    const read = await Promise.all(plan.pointers.map((each) => targetsRead(each, plan, targets)));
    if (read.flat().length === 0) return [plan, ...(await inBuildOrder(others))];
  }
  return [...plans];
}

/** Undefined if an output that the plan reads cannot be built. Its own job reports why. */
export async function withNewOutputs(plan: Plan, jobs: readonly Job[]): Promise<Plan | undefined> {
  const targets = jobs.flatMap(({ target }) => target ?? []);
  const pointers: Plan['pointers'][number][] = [];
  for (const pointer of plan.pointers) {
    const read = await targetsRead(pointer, plan, targets);
    if (read.length === 0) pointers.push(pointer);
    for (const path of read.toSorted()) {
      const text = textOf(jobs.find(({ target }) => target === path) as Job, path);
      if (text === undefined) return undefined;
      pointers.push({ pattern: displayPath(path), cwd: pointer.cwd, text, newOutput: path });
    }
  }
  return { ...plan, pointers };
}

/** Text is loaded after all files. This gives a new output the path and the place that its file would have. */
export async function placeNewOutputs(
  loaded: readonly LoadedSource[],
  pointers: Plan['pointers'],
): Promise<LoadedSource[]> {
  const sources = [...loaded];
  for (const [index, { pattern, newOutput }] of pointers.entries()) {
    if (newOutput === undefined) continue;
    const from = sources.findIndex(({ name }) => name === pattern);
    const later = new PathSet(await filesOf(pointers.slice(index + 1)));
    const to = sources.slice(0, from).findIndex(({ path }) => path && later.has(path));
    const [source] = sources.splice(from, 1) as [LoadedSource];
    sources.splice(to < 0 ? from : to, 0, { ...source, path: newOutput });
  }
  return sources;
}

/** A glob that also finds other files passes over outputs, so it reads none of the targets. */
async function targetsRead(
  pointer: Pointer,
  { pointers }: Plan,
  targets: readonly string[],
): Promise<string[]> {
  if (targets.length === 0 || pointer.loader) return [];
  const all = new PathSet(targets);
  if ((await filesOf([pointer])).some((path) => !all.has(path))) return [];
  const read: string[] = [];
  for (const target of targets) {
    const isMatch = await isMatchedBy([pointer], target);
    // Another pointer may be a `!` pattern.
    if (isMatch && (await isMatchedBy(pointers, target))) read.push(target);
  }
  return read;
}

function textOf(job: Job, target: string): string | undefined {
  try {
    return job.compile().print({ output: formFor(target, job.options) });
  } catch (error) {
    if (error instanceof SdlkitError) return undefined;
    throw error;
  }
}
