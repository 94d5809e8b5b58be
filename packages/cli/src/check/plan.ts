import { Dependencies, findFiles, realPath } from '@sdlkit/project';
import type { LoadedSource } from '@sdlkit/project';
import { UsageError } from '../arguments.ts';
import type { Call } from '../arguments.ts';
import { planJobs } from '../jobs.ts';
import type { Job } from '../jobs.ts';
import { splitSources } from './documents.ts';

export interface Checks {
  /** One for each output, and for each audience that has none. */
  readonly jobs: readonly Job[];
  /** The sources that the call names, where the jobs have the config's schema in their place. */
  readonly named: readonly LoadedSource[];
}

/**
 * What to check. A commit hook names only the files that changed, such as one query. Operations
 * and filters need the whole schema, so that comes from the project which has those files.
 */
export async function planChecks(call: Call): Promise<Checks> {
  const jobs = await planEachAudience(call);
  const hasDocuments = jobs.some(({ settings }) => settings.documents.length > 0);
  if (call.flags.documents?.includes('') && !hasDocuments) {
    throw new UsageError('--documents needs a glob, since no config lists "documents".');
  }

  const [{ files, settings }] = jobs as [Job];
  const { project } = settings;
  if (call.positionals.length === 0 || call.flags.out || !project?.schema.length) {
    return { jobs, named: [] };
  }
  const { types, documents } = splitSources(files);
  const needsWhole =
    documents.length > 0 || call.flags.documents || jobs.some(({ options }) => options.filter);
  const context = { dependencies: new Dependencies(), outputs: settings.outputs };
  const whole = new Set(
    (await findFiles(project.schema, context, { lenient: true })).map(realPath),
  );
  const given = new Set(types.map(({ path }) => path ?? ''));
  const isPart =
    given.size === 0 || (given.size < whole.size && [...given].every((path) => whole.has(path)));
  if (!needsWhole || !isPart) return { jobs, named: [] };

  const options = { ...call.options, configFile: project.config, project: project.name };
  return { jobs: await planEachAudience({ ...call, positionals: [], options }), named: files };
}

function planEachAudience(call: Call): Promise<Job[]> {
  return planJobs(call, new Dependencies(), { eachAudience: true });
}
