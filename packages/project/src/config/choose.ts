// Which project's settings apply. Each config offers the project that lists the output or a source,
// or else its default one. sdlkit takes the nearest offer with settings, and prefers one that lists
// the files. conflicts.ts stops the build if another match would hide more.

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

export interface Choice {
  /** Whose `extensions.sdlkit` applies. */
  readonly chosen: Project | undefined;
  /** Whose `schema` and `documents` apply. It differs if a config without settings lists the sources. */
  readonly owner: Project | undefined;
  /** Whose `schema` lies nearest to the sources. */
  readonly nearest: Project | undefined;
  /** The other projects with settings that could have been meant. */
  readonly otherMatches: readonly Project[];
  /** Projects with settings, when nothing says which of them is meant. */
  readonly undecided: readonly Project[];
}

interface Candidate {
  readonly project: Project;
  readonly listsOutput: boolean;
  /** How the project names the sources. One that names no schema is for all of its folder. */
  readonly match: 'schema' | 'documents' | 'folder' | undefined;
}

type Test = (candidate: Candidate) => boolean;

const hasSettings: Test = ({ project }) => project.isConfigured;
const listsSource: Test = ({ match }) => match === 'schema' || match === 'documents';
const listsFiles: Test = (each) => each.listsOutput || listsSource(each);
const CLOSEST_MATCH: readonly Test[] = [
  ({ listsOutput }) => listsOutput,
  ({ match }) => match === 'schema',
  ({ match }) => match === 'documents',
  ({ match }) => match === 'folder',
];

export async function chooseProject(query: ProjectQuery, ownership: Ownership): Promise<Choice> {
  const { configs, namedConfig } = query;
  const allowed = projectsNamed(query.project, namedConfig ? [namedConfig] : configs);
  const [only, ...more] = configs.flatMap(({ projects }) => projects);
  if (more.length === 0 && !configs[0]?.appliesOnlyToListedFiles) {
    return { chosen: only, owner: only, nearest: only, otherMatches: [], undecided: [] };
  }

  const groups = await candidatesByConfig(query, ownership);
  const offers = groups
    .flatMap((group) => offerOf(group, query))
    .filter(({ project }) => allowed.includes(project));
  const chosen = prefer(offers, [hasSettings, hasAudience(query), ...CLOSEST_MATCH])[0]?.project;
  const lister = prefer(offers.filter(listsSource), CLOSEST_MATCH)[0]?.project;
  const owner = lister && lister.config !== chosen?.config ? lister : chosen;

  const othersIn = (group: readonly Candidate[]): Project[] =>
    group
      .filter(hasSettings)
      .map(({ project }) => project)
      .filter((project) => project !== chosen);
  const undecided = groups
    .filter((group) => !chosen?.isConfigured && offerOf(group, query).length === 0)
    .map(othersIn)
    .find((projects) => projects.length > 1);
  const nearest = nearestSchema(offers, query) ?? owner;
  return {
    chosen,
    owner,
    nearest,
    otherMatches: othersIn(groups.flat()),
    undecided: undecided ?? [],
  };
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

/** The one project that a config offers. It offers none if nothing sets one apart. */
function offerOf(group: readonly Candidate[], query: ProjectQuery): readonly Candidate[] {
  if (group.some(listsFiles)) {
    const isPreferred: Test = ({ project }) => project.name === query.preferred;
    return prefer(group, [hasAudience(query), ...CLOSEST_MATCH, isPreferred]).slice(0, 1);
  }
  const isDefault: Test = ({ project }) => project.name === 'default';
  const best = prefer(group, [hasAudience(query), isDefault, hasSettings]);
  return best.length === 1 ? best : [];
}

/** Applies each test in turn, and skips a test that no candidate would pass. */
function prefer(candidates: readonly Candidate[], tests: readonly Test[]): readonly Candidate[] {
  let best = candidates;
  for (const test of tests) if (best.some(test)) best = best.filter(test);
  return best;
}

function hasAudience({ audience }: ProjectQuery): Test {
  return ({ project }) => audiencesOf(project).some((name) => name === audience);
}

/** A project with a schema and no `documents` is taken to be for the operations in its folder. */
function nearestSchema(offers: readonly Candidate[], query: ProjectQuery): Project | undefined {
  if (offers.some(({ match }) => match === 'schema')) return undefined;
  return offers
    .filter((each) => listsSource(each) || each.project.documents.length === 0)
    .map(({ project }) => project)
    .filter((project) => project.schema.length > 0 && hasInFolder(project, query.sources))
    .toSorted((a, b) => b.cwd.length - a.cwd.length)[0];
}

/** For each config, the projects that could be meant. */
async function candidatesByConfig(
  query: ProjectQuery,
  ownership: Ownership,
): Promise<Candidate[][]> {
  const groups = await Promise.all(
    query.configs.map((each) => candidatesIn(each, query, ownership)),
  );
  const listers = groups.flat().filter(listsSource);
  if (listers.length === 0) return groups;

  // One project's output can be another's schema. It is not filtered a second time.
  const isProducer: Test = ({ project, listsOutput }) =>
    !listsOutput &&
    onlyWritesSources(project, query) &&
    listers.some((each) => each.project !== project && each.match === 'schema');
  // Once a project lists the sources, the many projects of another config are about other files.
  const isRelevant = (group: readonly Candidate[], index: number): boolean => {
    if (group.length === 1 || group.some(listsFiles)) return true;
    return index === 0 && offerOf(group, query).length > 0;
  };
  return groups.filter(isRelevant).map((group) => group.filter((each) => !isProducer(each)));
}

/** Whether the sources are all outputs of a project, and the build asks for nothing else of it. */
function onlyWritesSources(project: Project, query: ProjectQuery): boolean {
  if (query.audience !== undefined || query.project === project.name) return false;
  return query.sources.length > 0 && query.sources.every((source) => entryFor(project, source));
}

async function candidatesIn(
  config: Config,
  query: ProjectQuery,
  ownership: Ownership,
): Promise<Candidate[]> {
  const named = config.projects.filter(({ name }) => name === query.project);
  const isNamed = named.length > 0;
  const all: Candidate[] = [];
  for (const project of isNamed ? named : config.projects) {
    const listsOutput = entryFor(project, query.output) !== undefined;
    all.push({ project, listsOutput, match: await matchOf(project, query, ownership) });
  }
  // To write a project's output from its own sources is as clear as to name the project.
  const exact = all.filter(listsSource).filter(({ listsOutput }) => listsOutput);
  if (exact.length > 0) return exact;
  const needsMatch = all.some(listsFiles) || (config.appliesOnlyToListedFiles && !isNamed);
  return needsMatch ? all.filter((each) => each.listsOutput || each.match) : all;
}

async function matchOf(
  project: Project,
  { sources, preferred }: ProjectQuery,
  ownership: Ownership,
): Promise<Candidate['match']> {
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
  return isForFolder && hasInFolder(project, sources) ? 'folder' : undefined;
}

function hasInFolder({ cwd }: Project, sources: readonly string[]): boolean {
  return sources.some((path) => isInside(path, cwd) || isInside(realPath(path), realPath(cwd)));
}
