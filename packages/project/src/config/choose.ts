// sdlkit uses the nearest project with settings that lists the output or a source, or else the
// default project of the nearest config. conflicts.ts stops the build if another match hides more.

import { audiencesOf } from './load/project.ts';
import type { Project } from './load/project.ts';
import {
  hasInFolder,
  isProducer,
  listsFiles,
  listsSource,
  matchesIn,
  projectsNamed,
} from './matches.ts';
import type { Match, ProjectQuery } from './matches.ts';
import type { Ownership } from './ownership.ts';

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

type Test = (match: Match) => boolean;

const hasSettings: Test = ({ project }) => project.isConfigured;
const isDefault: Test = ({ project }) => project.name === 'default';
const CLOSEST: readonly Test[] = [
  ({ listsOutput }) => listsOutput,
  ({ by }) => by === 'schema',
  ({ by }) => by === 'documents',
  ({ by }) => by === 'folder',
];

export async function chooseProject(query: ProjectQuery, ownership: Ownership): Promise<Choice> {
  const { configs, namedConfig } = query;
  const allowed = projectsNamed(query.project, namedConfig ? [namedConfig] : configs);
  const [only, ...more] = configs.flatMap(({ projects }) => projects);
  if (more.length === 0 && !configs[0]?.appliesOnlyToListedFiles) {
    return { chosen: only, owner: only, nearest: only, otherMatches: [], undecided: [] };
  }

  const byConfig = await matchesByConfig(query, ownership);
  const best = byConfig
    .flatMap((matches) => bestOf(matches, query) ?? [])
    .filter(({ project }) => allowed.includes(project));
  const chosen = prefer(best, [hasSettings, hasAudience(query), ...CLOSEST])[0]?.project;
  const lister = prefer(best.filter(listsSource), CLOSEST)[0]?.project;
  const owner = lister && lister.config !== chosen?.config ? lister : chosen;

  const othersIn = (matches: readonly Match[]): Project[] =>
    matches.filter(hasSettings).flatMap(({ project }) => (project === chosen ? [] : project));
  const ties = chosen?.isConfigured ? [] : byConfig.filter((matches) => !bestOf(matches, query));
  return {
    chosen,
    owner,
    nearest: nearestSchema(best, query) ?? owner,
    otherMatches: othersIn(byConfig.flat()),
    undecided: ties.map(othersIn).find((projects) => projects.length > 1) ?? [],
  };
}

async function matchesByConfig(query: ProjectQuery, ownership: Ownership): Promise<Match[][]> {
  const byConfig = await Promise.all(
    query.configs.map((each) => matchesIn(each, query, ownership)),
  );
  const all = byConfig.flat();
  if (!all.some(listsSource)) return byConfig;
  // Once a project lists the sources, the many projects of a config further up are about other files.
  const isRelevant = (matches: readonly Match[], index: number): boolean => {
    if (matches.length === 1 || matches.some(listsFiles)) return true;
    return index === 0 && bestOf(matches, query) !== undefined;
  };
  return byConfig
    .filter(isRelevant)
    .map((matches) => matches.filter((each) => !isProducer(each, all, query)));
}

/** The project of one config that lists the files, or else its default. Undefined if that is not clear. */
function bestOf(matches: readonly Match[], query: ProjectQuery): Match | undefined {
  if (matches.some(listsFiles)) {
    const isPreferred: Test = ({ project }) => project.name === query.preferred;
    return prefer(matches, [hasAudience(query), ...CLOSEST, isPreferred])[0];
  }
  const [first, second] = prefer(matches, [hasAudience(query), isDefault, hasSettings]);
  return second ? undefined : first;
}

/** Applies each test in turn, and skips a test that no match would pass. */
function prefer(matches: readonly Match[], tests: readonly Test[]): readonly Match[] {
  let best = matches;
  for (const test of tests) if (best.some(test)) best = best.filter(test);
  return best;
}

function hasAudience({ audience }: ProjectQuery): Test {
  return ({ project }) => audiencesOf(project).some((name) => name === audience);
}

/** A project with a schema and no `documents` is taken to be for the operations in its folder. */
function nearestSchema(matches: readonly Match[], query: ProjectQuery): Project | undefined {
  if (matches.some(({ by }) => by === 'schema')) return undefined;
  return matches
    .filter((each) => listsSource(each) || each.project.documents.length === 0)
    .map(({ project }) => project)
    .filter((project) => project.schema.length > 0 && hasInFolder(project, query.sources))
    .toSorted((a, b) => b.cwd.length - a.cwd.length)[0];
}
