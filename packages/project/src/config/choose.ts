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

/** How strongly a project is tied to a build. A lower number wins. */
const Claim = { writes: 0, schema: 1, documents: 2, folder: 3, none: 4 } as const;

interface Candidate {
  readonly project: Project;
  readonly claim: number;
}

export async function chooseProject(question: Question, ownership: Ownership): Promise<Choice> {
  const { configs, project: name, preferred, audience } = question;
  const all = configs.flatMap(({ projects }) => projects);
  if (name !== undefined) assertProjectExists(name, all);
  if (all.length === 1 && !configs[0]?.isDistant) {
    return { chosen: all[0], owner: all[0], rivals: [], undecided: [] };
  }

  const candidates: Candidate[] = [];
  const rivals: Project[] = [];
  const unsure: Project[][] = [];
  for (const { projects, isDistant } of configs) {
    const named = projects.filter((project) => project.name === name);
    const claims = await Promise.all(
      (named.length > 0 ? named : projects).map(async (project) => ({
        project,
        claim: await claimOf(project, question, ownership),
      })),
    );
    const owners = claims.filter(({ claim }) => claim < Claim.none);
    if (isDistant && owners.length === 0 && named.length === 0) continue;
    const hasSure = owners.some(({ claim }) => claim < Claim.folder);
    const possible = hasSure ? owners : claims;
    rivals.push(...possible.map(({ project }) => project));
    if (name !== undefined && named.length === 0) continue;

    // One candidate for each config: its best.
    const configured = possible.filter(({ project }) => project.isConfigured);
    const withAudience = configured.filter(({ project }) => hasAudience(project, audience));
    const fallback = possible.filter(({ project }) => project.name === 'default');
    const [best, second] = hasSure
      ? (withAudience.length > 0 ? withAudience : possible).toSorted(
          (a, b) =>
            a.claim - b.claim ||
            Number(b.project.name === preferred) - Number(a.project.name === preferred),
        )
      : ([withAudience, fallback, configured].find((list) => list.length > 0) ??
        possible.slice(0, possible.length === 1 ? 1 : 0));
    if (best && (hasSure || !second)) candidates.push(best);
    else if (best) unsure.push(configured.map(({ project }) => project));
  }

  const ranked = candidates.toSorted((a, b) => a.claim - b.claim);
  const owner = ranked.find(({ claim }) => claim <= Claim.documents)?.project;
  const configured = ranked.map(({ project }) => project).filter((each) => each.isConfigured);
  const chosen =
    configured.find((project) => hasAudience(project, audience)) ??
    configured[0] ??
    ranked[0]?.project;
  // Where another config owns the sources, projects that have nothing to do with them do not count.
  const undecided = owner || chosen?.isConfigured ? [] : (unsure[0] ?? []);
  const unrelated = new Set(owner ? unsure.flat() : []);
  return {
    chosen,
    owner: owner?.config === chosen?.config ? chosen : (owner ?? chosen),
    rivals: rivals.filter((each) => each !== chosen && each.isConfigured && !unrelated.has(each)),
    undecided,
  };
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
  { sources, output }: Question,
  ownership: Ownership,
): Promise<number> {
  const { schema, documents, include, outputs, cwd } = project;
  if (outputs.some(({ realTarget }) => realTarget === output)) return Claim.writes;
  if (await ownership.namesAny(schema, sources)) return Claim.schema;
  for (const pointers of [documents, include]) {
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
