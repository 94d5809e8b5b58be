// Reasons to think that the settings that were chosen are not the ones that were meant.

import { relative } from 'node:path';
import type { Diagnostic, DiagnosticCode } from '@sdlkit/core';
import { errorAt } from '@sdlkit/core/internal';
import { isSameFile } from '../files/paths.ts';
import { displayPath } from '../files/read.ts';
import type { Choice } from './choose.ts';
import { mergeLayers } from './layers/merge.ts';
import { entryFor, layersOf } from './layers/of-project.ts';
import { isSameList, missingFrom, quote } from './layers/selector-lists.ts';
import { audiencesOf, describeProject } from './load/project.ts';
import type { Output, Project } from './load/project.ts';
import type { ProjectOptions } from './options.ts';
import { nearMissOf } from './typos/meant.ts';

/** A choice of a project, and what came of it. */
export interface Build extends Choice {
  readonly root: string;
  /** The absolute path of the file that is to be written. */
  readonly output: string | undefined;
  /** Those of every config that was found. */
  readonly projects: readonly Project[];
  readonly audience: string | undefined;
  /** The options without and with the host's layers. Either may hide as much as another match. */
  readonly applied: readonly ProjectOptions[];
}

export function findConflicts(build: Build): Diagnostic[] {
  const { chosen, undecided, audience, output } = build;
  if (undecided[0]) {
    const names = undecided.map(({ name }) => name).join(', ');
    const message = `It is not clear which project of the config applies. Name one with the "project" option: ${names}.`;
    return [errorIn(undecided[0], 'invalid-config', message)];
  }
  if (chosen && lacksAudience(chosen, audience)) {
    const entry = entryFor(chosen, output);
    const how = entry
      ? `in the entry of "outputs" for ${displayPath(entry.target)}`
      : 'with the "audience" option or --audience';
    const message = `Say who this schema is for, ${how}. The audiences are: ${audiencesOf(chosen).join(', ')}.`;
    return [errorIn(chosen, 'audience-required', message)];
  }
  const used = chosen ? describeProject(chosen) : 'no config';
  const conflicts = projectsThatHideMore(build, used);
  if (conflicts.length > 0 || output === undefined) return conflicts;
  return outputsThatHideMore(build, output, used);
}

function projectsThatHideMore(build: Build, used: string): Diagnostic[] {
  return build.otherMatches.flatMap((other) => {
    const extra = extraHiddenBy(other, entryFor(other, build.output), build);
    if (extra === undefined) return [];
    const isSameConfig = other.config === build.chosen?.config;
    const option = isSameConfig ? '`project` or --project' : '`configFile` or --config';
    const message = `This build would use ${used}, but ${describeProject(other)} also applies, and hides more (${extra}). Say which one is meant, with ${option}.`;
    return [errorIn(other, 'conflicting-settings', message)];
  });
}

function outputsThatHideMore(build: Build, output: string, used: string): Diagnostic[] {
  const own = entryFor(build.chosen, output);
  // Skip the check for similar paths if the output is listed, or an audience was given.
  const isUnexplained = own === undefined && build.audience === undefined;
  const checksSimilar = new Set(isUnexplained ? [build.chosen, ...build.otherMatches] : []);
  const conflicts: Diagnostic[] = [];
  for (const project of build.projects) {
    const mayBeMeant = ({ target }: Output): boolean => {
      if (isSameFile(target, output)) return true;
      return checksSimilar.has(project) && isSimilarPath(output, build.root, target, project.cwd);
    };
    for (const entry of project.outputs.filter((each) => each !== own).filter(mayBeMeant)) {
      const extra = extraHiddenBy(project, entry, build);
      if (extra === undefined) continue;
      const message = `This build would write ${displayPath(output)} with ${used}, but ${describeProject(project)} lists ${displayPath(entry.target)} in "outputs", and hides more there (${extra}). Check the path, or give each file one entry of its own.`;
      conflicts.push(errorIn(project, 'conflicting-settings', message));
    }
  }
  return conflicts;
}

/** Whether a path is one letter off, has another extension, or is the same text in another folder. */
function isSimilarPath(path: string, root: string, listed: string, cwd: string): boolean {
  const stem = (from: string, file: string): string => relative(from, file).replace(/\.\w+$/, '');
  const wanted = stem(cwd, listed);
  return stem(root, path) === wanted || nearMissOf(stem(cwd, path), [wanted]) !== undefined;
}

/** What a project hides and the build may not, in the words of a message. Undefined if there is nothing. */
function extraHiddenBy(
  project: Project,
  entry: Output | undefined,
  build: Build,
): string | undefined {
  const audience = entry?.options.audience ?? build.audience;
  if (lacksAudience(project, audience)) return 'it has audiences';
  const { options } = mergeLayers(layersOf(project, audience, entry));
  const extras = build.applied.map((each) => hiddenOnlyBy(options, each));
  return extras.includes(undefined) ? undefined : extras.at(-1);
}

function hiddenOnlyBy(other: ProjectOptions, applied: ProjectOptions): string | undefined {
  const { filter: theirs = {}, transforms = [] } = other;
  const { filter: ours = {} } = applied;
  for (const key of ['exclude', 'stripDirectives'] as const) {
    const lost = missingFrom(ours[key], theirs[key]);
    if (lost.length > 0) return `filter.${key}: ${quote(lost)}`;
  }
  for (const key of ['include', 'from'] as const) {
    if (!theirs[key]) continue;
    if (!ours[key] || missingFrom(theirs[key], ours[key]).length > 0) return `filter.${key}`;
  }
  for (const key of ['operations', 'preset', 'prune'] as const) {
    if (theirs[key] && !isSameList(theirs[key], ours[key])) return `filter.${key}`;
  }
  if (theirs.wrappers === 'remove' && ours.wrappers !== 'remove') return 'filter.wrappers';
  const { depth = Infinity } = ours;
  if (depth > Number(theirs.depth)) return 'filter.depth';
  return transforms.every((each) => applied.transforms?.includes(each)) ? undefined : 'transforms';
}

function lacksAudience(project: Project, audience: string | undefined): boolean {
  return audience === undefined && audiencesOf(project).length > 0;
}

function errorIn({ config }: Project, code: DiagnosticCode, message: string): Diagnostic {
  return errorAt(code, message, { file: displayPath(config) });
}
