// The projects that a build could mean. choose.ts picks one of them.

import { closest, didYouMean, failure } from '@sdlkit/core/internal';
import { isInside, realPath } from '../files/paths.ts';
import { displayPath } from '../files/read.ts';
import { entryFor } from './layers/of-project.ts';
import { audiencesOf } from './load/project.ts';
import type { Project } from './load/project.ts';
import type { Config } from './load/search.ts';
import type { Ownership } from './ownership.ts';

export interface ProjectQuery {
  /** Nearest first. */
  readonly configs: readonly Config[];
  /** `--config` wins even if it has no sdlkit section. Other configs are still checked for conflicts. */
  readonly namedConfig: Config | undefined;
  readonly sources: readonly string[];
  readonly output: string | undefined;
  readonly project: string | undefined;
  /** The project that wins a tie. */
  readonly preferred: string | undefined;
  readonly audience: string | undefined;
}

export interface Match {
  readonly project: Project;
  readonly listsOutput: boolean;
  /** How the project names the sources. One that names no schema is for all of its folder. */
  readonly by: 'schema' | 'documents' | 'folder' | undefined;
}

export const listsSource = ({ by }: Match): boolean => by === 'schema' || by === 'documents';
export const listsFiles = (match: Match): boolean => match.listsOutput || listsSource(match);

/** The projects of a config that are about the build's files. If none lists them, any could be meant. */
export async function matchesIn(
  config: Config,
  query: ProjectQuery,
  ownership: Ownership,
): Promise<Match[]> {
  const named = config.projects.filter(({ name }) => name === query.project);
  const isNamed = named.length > 0;
  const all: Match[] = [];
  for (const project of isNamed ? named : config.projects) {
    const listsOutput = entryFor(project, query.output) !== undefined;
    all.push({ project, listsOutput, by: await howListed(project, query, ownership) });
  }
  // To write a project's output from its own sources is as clear as to name the project.
  const exact = all.filter(listsSource).filter(({ listsOutput }) => listsOutput);
  if (exact.length > 0) return exact;
  const needsMatch = all.some(listsFiles) || (config.appliesOnlyToListedFiles && !isNamed);
  return needsMatch ? all.filter((each) => each.listsOutput || each.by) : all;
}

/** Whether a project only wrote the sources, which another project has as its schema. */
export function isProducer(match: Match, all: readonly Match[], query: ProjectQuery): boolean {
  const { project } = match;
  const isAskedFor = query.audience !== undefined || query.project === project.name;
  if (isAskedFor || match.listsOutput || query.sources.length === 0) return false;
  const hasReader = all.some((each) => each.project !== project && each.by === 'schema');
  return hasReader && query.sources.every((source) => entryFor(project, source));
}

/** The projects of this name, or all if there is none. It throws if no project has the name. */
export function projectsNamed(name: string | undefined, configs: readonly Config[]): Project[] {
  const all = configs.flatMap(({ projects }) => projects);
  if (name === undefined) return all;
  const named = all.filter((project) => project.name === name);
  if (named.length > 0) return named;

  const cause = `There is no project "${name}".`;
  if (all[0] === undefined) {
    throw failure('invalid-config', `${cause} No graphql-config file was found.`);
  }
  const names = [...new Set(all.map((project) => project.name))];
  const advice = didYouMean(closest(name, names)) || ` There are: ${names.join(', ')}.`;
  throw failure('invalid-config', cause + advice, { file: displayPath(all[0].config) });
}

export function hasInFolder({ cwd }: Project, sources: readonly string[]): boolean {
  return sources.some((path) => isInside(path, cwd) || isInside(realPath(path), realPath(cwd)));
}

async function howListed(
  project: Project,
  { sources, preferred, audience }: ProjectQuery,
  ownership: Ownership,
): Promise<Match['by']> {
  const { name, schema, documents, audienceDocuments, include } = project;
  const isForFolder = schema.length + include.length === 0;
  // Inline SDL has no path to go by.
  if (sources.length === 0) {
    if (name === preferred && schema.length > 0) return 'schema';
    return isForFolder ? 'folder' : undefined;
  }
  if (await ownership.namesAny(schema, sources)) return 'schema';
  for (const pointers of [documents, include, ...audienceDocuments.values()]) {
    if (await ownership.namesAny(pointers, sources)) return 'documents';
  }
  // An app imports the output of its audience, which another project may have as its `schema`.
  const hasAudience = audience !== undefined && audiencesOf(project).includes(audience);
  if (hasAudience && sources.some((source) => entryFor(project, source))) return 'documents';
  return isForFolder && hasInFolder(project, sources) ? 'folder' : undefined;
}
