// Which project's settings apply. Every other project that could have been meant is a rival, and
// settings.ts stops the build if a rival would hide more.

import { closest, didYouMean, failure } from '@sdlkit/core/internal';
import { isInside } from '../files/dependencies.ts';
import { displayPath } from '../files/read.ts';
import { realPath } from '../files/write.ts';
import type { Ownership } from './ownership.ts';
import type { Project } from './project.ts';
import type { FoundConfig } from './search.ts';

export interface Question {
  /** In order of preference. */
  readonly configs: readonly FoundConfig[];
  readonly sources: readonly string[];
  /** The real path of the file that is to be written. */
  readonly output: string | undefined;
  readonly project: string | undefined;
  /** The project that wins a tie. */
  readonly preferred: string | undefined;
  readonly audience: string | undefined;
}

export interface Choice {
  /** Whose `extensions.sdlkit` applies. */
  readonly chosen: Project | undefined;
  /** Whose `schema` and `documents` apply. It differs if a config without settings owns the sources. */
  readonly owner: Project | undefined;
  readonly rivals: readonly Project[];
  /** Projects with settings, when nothing says which of them is meant. */
  readonly undecided: readonly Project[];
}

/** How strongly a project is tied to the sources. A lower number wins. */
const Claim = { schema: 0, documents: 1, folder: 2, none: 3 } as const;

interface Candidate {
  readonly project: Project;
  readonly claim: number;
  /** Whether its `outputs` list the file that is to be written. */
  readonly writes: boolean;
}

export async function chooseProject(question: Question, ownership: Ownership): Promise<Choice> {
  const { configs, project: name, audience } = question;
  const all = configs.flatMap(({ projects }) => projects);
  if (name !== undefined) assertProjectExists(name, all);
  if (all.length === 1 && !configs[0]?.isDistant) {
    return { chosen: all[0], owner: all[0], rivals: [], undecided: [] };
  }

  const lists = await Promise.all(configs.map((each) => candidatesIn(each, question, ownership)));
  const isOwned = lists.flat().some(owns);
  // Once the sources have an owner, the many projects of another config are about other files.
  const relevant = lists.filter(
    (list) =>
      !isOwned ||
      list.length === 1 ||
      list.some(isTied) ||
      (list === lists[0] && bestOf(list, question)),
  );
  const ranked = relevant
    .flatMap((list) => bestOf(list, question) ?? [])
    .filter(({ project }) => project.name === (name ?? project.name))
    .toSorted(byStrength);
  const configured = ranked.map(({ project }) => project).filter((each) => each.isConfigured);
  const chosen =
    configured.find((each) => hasAudience(each, audience)) ?? configured[0] ?? ranked[0]?.project;
  const owner = ranked.find(owns)?.project;

  const others = (list: readonly Candidate[]): Project[] =>
    list.map(({ project }) => project).filter((each) => each.isConfigured && each !== chosen);
  const unsure = relevant.find((list) => others(list).length > 1 && !bestOf(list, question));
  return {
    chosen,
    owner: owner && owner.config !== chosen?.config ? owner : chosen,
    rivals: others(relevant.flat()),
    undecided: unsure && !chosen?.isConfigured ? others(unsure) : [],
  };
}

/** The projects of one config that could be meant. */
async function candidatesIn(
  { projects, isDistant }: FoundConfig,
  question: Question,
  ownership: Ownership,
): Promise<Candidate[]> {
  const named = projects.filter(({ name }) => name === question.project);
  const all = await Promise.all(
    (named.length > 0 ? named : projects).map(async (project) => ({
      project,
      claim: await claimOf(project, question, ownership),
      writes: project.outputs.some(({ realTarget }) => realTarget === question.output),
    })),
  );
  // To write a project's output from its own sources is as clear as to name it.
  const sure = all.filter((each) => each.writes && owns(each));
  if (sure.length > 0) return sure;
  const claiming = all.filter(({ claim, writes }) => writes || claim < Claim.none);
  return all.some(isTied) || (isDistant && named.length === 0) ? claiming : all;
}

/** The candidate that one config offers. Undefined if nothing sets one apart. */
function bestOf(
  list: readonly Candidate[],
  { audience, preferred }: Question,
): Candidate | undefined {
  const withAudience = list.filter(({ project }) => hasAudience(project, audience));
  if (list.some(isTied)) {
    const isPreferred = ({ project }: Candidate): number => Number(project.name === preferred);
    return (withAudience.length > 0 ? withAudience : list).toSorted(
      (a, b) => byStrength(a, b) || isPreferred(b) - isPreferred(a),
    )[0];
  }
  const fallback = list.filter(({ project }) => project.name === 'default');
  const configured = list.filter(({ project }) => project.isConfigured);
  return [list, withAudience, fallback, configured].find((each) => each.length === 1)?.[0];
}

function owns({ claim }: Candidate): boolean {
  return claim <= Claim.documents;
}

function isTied(candidate: Candidate): boolean {
  return candidate.writes || owns(candidate);
}

function byStrength(a: Candidate, b: Candidate): number {
  return Number(b.writes) - Number(a.writes) || a.claim - b.claim;
}

export function hasAudience({ options }: Project, audience: string | undefined): boolean {
  return audience !== undefined && Object.hasOwn(options.audiences ?? {}, audience);
}

export function assertProjectExists(name: string, projects: readonly Project[]): void {
  const names = [...new Set(projects.map((project) => project.name))];
  if (names.includes(name)) return;
  const config = projects[0]?.config;
  const advice =
    didYouMean(closest(name, names)) ||
    (config ? ` There are: ${names.join(', ')}.` : ' No graphql-config file was found.');
  const place = config ? { file: displayPath(config) } : {};
  throw failure('invalid-config', `There is no project "${name}".${advice}`, place);
}

async function claimOf(
  project: Project,
  { sources, preferred }: Question,
  ownership: Ownership,
): Promise<number> {
  const { name, schema, documents, include, cwd } = project;
  // Inline SDL has no path to go by.
  if (sources.length === 0 && name === preferred && schema.length > 0) return Claim.schema;
  if (await ownership.namesAny(schema, sources)) return Claim.schema;
  for (const pointers of [documents, include, ...project.audienceDocuments.values()]) {
    if (await ownership.namesAny(pointers, sources)) return Claim.documents;
  }
  // A project that names no schema is for any schema in its folder.
  const isInFolder = (source: string): boolean =>
    isInside(realPath(source), realPath(cwd)) || isInside(source, cwd);
  const namesNoFiles = schema.length === 0 && include.length === 0;
  return namesNoFiles && (sources.length === 0 || sources.some(isInFolder))
    ? Claim.folder
    : Claim.none;
}
