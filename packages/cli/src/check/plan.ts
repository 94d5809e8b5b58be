// A commit hook names only the files that changed, such as one query. Operations and filters need
// the whole schema, so that comes from the project which has those files.
import { groupBy } from '@sdlkit/core/internal';
import {
  CODE_FILE,
  ConfigLoader,
  Dependencies,
  filesOf,
  isMatchedBy,
  loadSources,
  PathSet,
  pointersTo,
  SettingsFinder,
} from '@sdlkit/project';
import type { LoadedSource, Project } from '@sdlkit/project';
import type { Call } from '../arguments.ts';
import { planJobs } from '../jobs.ts';
import type { Job } from '../jobs.ts';
import { countFiles } from '../terminal.ts';
import { splitSources } from './split.ts';

/** Jobs that have the same sources: one for each output, and for each audience that has none. */
export interface Check {
  readonly jobs: readonly Job[];
  /** The operations that the call names, and that are not among the sources of the jobs. */
  readonly named: readonly LoadedSource[];
}

type FindProject = (path: string | undefined) => Promise<Project | undefined>;

export async function planChecks(call: Call): Promise<Check[]> {
  // A script config runs once, however often the jobs are planned.
  const loader = new ConfigLoader();
  if (call.positionals.length === 0 || call.flags.out) return checksOf(call, [], loader);
  const projectOf = projectFinder(call, loader);
  const { code, positionals } = await readClientCode(call.positionals, projectOf);
  const asNamed =
    positionals.length > 0 ? await checksOf({ ...call, positionals }, code, loader) : [];
  const jobs = asNamed.flatMap((check) => check.jobs);

  const { types, operations, empty } = splitSources([
    ...new Set(jobs.flatMap(({ files }) => files)),
  ]);
  const hasOperations = operations.length > 0 || code.length > 0;
  const needsWhole =
    hasOperations || call.flags.documents || jobs.some(({ options }) => options.filter);
  if (!needsWhole) return asNamed;

  const named = [...operations, ...code, ...empty];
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
    const options = { ...call.options, configFile: project?.config, project: project?.name };
    const own = named.filter((source) => projects.get(source) === project);
    checks.push(...(await checksOf({ ...call, positionals: [], options }, own, loader)));
  }
  return checks;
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
function projectFinder({ options }: Call, loader: ConfigLoader): FindProject {
  const finder = new SettingsFinder({ root: process.cwd(), options, loader });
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

/**
 * Reads the named code files that a config lists as `documents`, and gives the other positionals.
 * As a source of the schema, a component would be run for its default export.
 */
async function readClientCode(
  positionals: readonly string[],
  projectOf: FindProject,
): Promise<{ code: LoadedSource[]; positionals: readonly string[] }> {
  const cwd = process.cwd();
  const pointers = [];
  for (const path of await filesOf(pointersTo(positionals, cwd))) {
    const project = CODE_FILE.test(path) ? await projectOf(path) : undefined;
    if (project === undefined || !(await isDocument(path, project))) continue;
    pointers.push({ pattern: path, cwd, pluckConfig: project.pluckConfig });
  }
  if (pointers.length === 0) return { code: [], positionals };

  const context = { dependencies: new Dependencies(), onProgress: countFiles };
  const code = await loadSources(pointers, 'operations', context);
  const read = new PathSet(pointers.map(({ pattern }) => pattern));
  const others: string[] = [];
  for (const pattern of positionals) {
    const files = await filesOf(pointersTo(pattern, cwd));
    const unread = files.filter((path) => !read.has(path));
    others.push(...(unread.length < files.length ? unread : [pattern]));
  }
  // A file without a template still tells which project to check.
  const blanks = pointers.map(({ pattern: path }) => ({ name: path, path, body: '', size: 0 }));
  const hasSources = others.some((pattern) => !pattern.startsWith('!'));
  return { code: [...code, ...blanks], positionals: hasSources ? others : [] };
}

async function isDocument(path: string, project: Project): Promise<boolean> {
  if (await isMatchedBy(project.schema, path)) return false;
  for (const pointers of [project.documents, ...project.audienceDocuments.values()]) {
    if (await isMatchedBy(pointers, path)) return true;
  }
  return false;
}
