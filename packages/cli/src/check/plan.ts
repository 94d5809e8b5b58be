// A commit hook names only the files that changed, such as one query. Operations and filters need
// the whole schema, so that comes from the project which has those files.
import { groupBy } from '@sdlkit/core/internal';
import { ConfigLoader, Dependencies, filesOf, PathSet, SettingsFinder } from '@sdlkit/project';
import type { LoadedSource, Project } from '@sdlkit/project';
import type { Call } from '../arguments.ts';
import { planJobs } from '../jobs.ts';
import type { Job } from '../jobs.ts';
import { readNamedDocuments } from './named-documents.ts';
import type { FindProject } from './named-documents.ts';
import { splitSources } from './split.ts';

/** Jobs that have the same sources: one for each output, and for each audience that has none. */
export interface Check {
  readonly jobs: readonly Job[];
  /** The operations that the call names, and that are not among the sources of the jobs. */
  readonly named: readonly LoadedSource[];
}

export async function planChecks(call: Call): Promise<Check[]> {
  // A script config runs once, however often the jobs are planned.
  const loader = new ConfigLoader();
  if (call.positionals.length === 0 || call.flags.out) return checksOf(call, [], loader);
  const finder = new SettingsFinder({ root: process.cwd(), options: call.options, loader });
  const projectOf = projectFinder(call, finder);
  const { documents, positionals } = await readNamedDocuments(call.positionals, projectOf);
  const asNamed =
    positionals.length > 0 ? await checksOf({ ...call, positionals }, documents, loader) : [];
  const jobs = asNamed.flatMap((check) => check.jobs);

  const { types, operations, empty } = splitSources([
    ...new Set(jobs.flatMap(({ files }) => files)),
  ]);
  const hasOperations = operations.length > 0 || documents.length > 0;
  const needsWhole =
    hasOperations || call.flags.documents || jobs.some(({ options }) => options.filter);
  if (!needsWhole) return asNamed;

  const named = [...operations, ...documents, ...empty];
  const projects = new Map<LoadedSource, Project | undefined>();
  for (const source of [...types, ...named]) projects.set(source, await projectOf(source.path));
  const byProject = groupBy(projects.keys(), (source) => projects.get(source));
  if (byProject.has(undefined)) return asNamed;

  const schemaFiles: string[] = [];
  for (const project of byProject.keys()) {
    schemaFiles.push(...(await filesOf(project?.schema ?? [])));
  }
  const whole = new PathSet(schemaFiles);
  const given = new PathSet(types.flatMap(({ path }) => path ?? []));
  const hasOtherSchema = [...given].some((path) => !whole.has(path));
  const isWhole = given.size > 0 && given.size === whole.size && byProject.size === 1;
  const namesOutputs = jobs.some(({ target }) => target !== undefined);
  if (hasOtherSchema || (isWhole && !(namesOutputs && hasOperations))) return asNamed;

  const checks: Check[] = [];
  for (const project of byProject.keys()) {
    const own = named.filter((source) => projects.get(source) === project);
    const ofProject = await callFor(project as Project, call, finder);
    checks.push(...(await checksOf(ofProject, own, loader)));
  }
  return checks;
}

/**
 * The call that checks a project's whole schema. A config without settings gives only the schema, if
 * one further up has settings. Naming it with --config would turn those down.
 */
async function callFor(project: Project, call: Call, finder: SettingsFinder): Promise<Call> {
  const files = project.isConfigured ? [] : await filesOf(project.schema);
  if (files.length > 0) {
    const { project: chosen } = await finder.find({ sources: files });
    if (chosen?.isConfigured && chosen.config !== project.config) {
      return { ...call, positionals: files };
    }
  }
  const options = { ...call.options, configFile: project.config, project: project.name };
  return { ...call, positionals: [], options };
}

async function checksOf(
  call: Call,
  named: readonly LoadedSource[],
  loader: ConfigLoader,
): Promise<Check[]> {
  const all = await planJobs(call, new Dependencies(), { eachAudience: true, loader });
  return [...groupBy(all, ({ files }) => files).values()].map((jobs) => ({ jobs, named }));
}

/** Gives the nearest project that has a schema. Stdin belongs to the one in the working folder. */
function projectFinder({ options }: Call, finder: SettingsFinder): FindProject {
  const find: FindProject = async (path) => {
    const { project, nearestProject } = await finder.find({ sources: path ? [path] : [] });
    const inOrder = options.configFile ? [project] : [nearestProject, project];
    return inOrder.find((each) => each?.schema.length);
  };
  const known = new Map<string | undefined, ReturnType<FindProject>>();
  return (path) => {
    const project = known.get(path) ?? find(path);
    known.set(path, project);
    return project;
  };
}
