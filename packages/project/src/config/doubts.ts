// Reasons to think that the settings that were found are not the ones that were meant.

import { relative } from 'node:path';
import type { Diagnostic } from '@sdlkit/core';
import { displayPath } from '../files/read.ts';
import { realPath } from '../files/write.ts';
import type { Choice } from './choose.ts';
import { mergeLayers, missingFrom, quote } from './layers.ts';
import { slipFor } from './near-misses.ts';
import type { ProjectOptions } from './options.ts';
import { entryFor, layersOf } from './project-layers.ts';
import { describeProject } from './project.ts';
import type { Output, Project } from './project.ts';

/** The choice of a project, and what it was made for. */
export interface Situation extends Choice {
  readonly root: string;
  /** The absolute path of the file that is to be written. */
  readonly output: string | undefined;
  /** Those of every config that was found. */
  readonly projects: readonly Project[];
}

/** `applied` holds the options without and with the host's layers. Either may cover a rival. */
export function findDoubts(
  { chosen, rivals, undecided, root, output, projects }: Situation,
  audience: string | undefined,
  applied: readonly ProjectOptions[],
): Diagnostic[] {
  const audiencesOf = (project?: Project): string[] =>
    Object.keys(project?.options.audiences ?? {});
  if (undecided.length > 0) {
    const names = undecided.map(({ name }) => name).join(', ');
    const message = `It is not clear which project of the config applies. Name one with the "project" option: ${names}.`;
    return [doubt('invalid-config', message, undecided[0])];
  }
  if (audience === undefined && audiencesOf(chosen).length > 0) {
    const entry = entryFor(chosen, output);
    const how = entry
      ? `in the entry of "outputs" for ${displayPath(entry.target)}`
      : 'with the "audience" option or --audience';
    const message = `Say who this schema is for, ${how}. The audiences are: ${audiencesOf(chosen).join(', ')}.`;
    return [doubt('audience-required', message, chosen)];
  }

  const extraOf = (project: Project, entry: Output | undefined): string | undefined => {
    const name = entry?.options.audience ?? audience;
    if (name === undefined && audiencesOf(project).length > 0) return 'it has audiences';
    const { options } = mergeLayers(layersOf(project, name, entry));
    const extras = applied.map((each) => hiddenOnlyBy(options, each));
    return extras.includes(undefined) ? undefined : extras.at(-1);
  };
  const doubts: Diagnostic[] = [];
  const used = chosen ? describeProject(chosen) : 'no config';
  for (const rival of rivals) {
    const extra = extraOf(rival, entryFor(rival, output));
    if (extra === undefined) continue;
    const option =
      rival.config === chosen?.config ? '`project` or --project' : '`configFile` or --config';
    const message = `This build would use ${used}, but ${describeProject(rival)} also applies, and hides more (${extra}). Say which one is meant, with ${option}.`;
    doubts.push(doubt('conflicting-settings', message, rival));
  }
  if (output === undefined) return doubts;

  const own = entryFor(chosen, output);
  for (const project of projects) {
    const same = project.outputs.filter(({ realTarget }) => realTarget === realPath(output));
    // Who names an audience has said what the file is for.
    const isUnlisted =
      !own && audience === undefined && (project === chosen || rivals.includes(project));
    for (const entry of new Set([
      ...same,
      ...(isUnlisted ? outputsLike(output, root, project) : []),
    ])) {
      const extra = entry === own ? undefined : extraOf(project, entry);
      if (extra === undefined || (same.includes(entry) && doubts.length > 0)) continue;
      const message = `This build would write ${displayPath(output)} with ${used}, but ${describeProject(project)} lists ${displayPath(entry.target)} in "outputs", and hides more there (${extra}). Check the path, or give each file one entry of its own.`;
      doubts.push(doubt('conflicting-settings', message, project));
    }
  }
  return doubts;
}

/** What `rival` hides and `chosen` may not, in the words of a message. Undefined if there is nothing. */
function hiddenOnlyBy(rival: ProjectOptions, chosen: ProjectOptions): string | undefined {
  const [theirs, ours] = [rival.filter ?? {}, chosen.filter ?? {}];
  for (const key of ['exclude', 'stripDirectives'] as const) {
    const lost = missingFrom(ours[key], theirs[key]);
    if (lost.length > 0) return `filter.${key}: ${quote(lost)}`;
  }
  for (const key of ['include', 'from'] as const) {
    if (theirs[key] && (!ours[key] || missingFrom(theirs[key], ours[key]).length > 0)) {
      return `filter.${key}`;
    }
  }
  for (const key of ['operations', 'preset', 'prune'] as const) {
    if (theirs[key] && String(theirs[key]) !== String(ours[key])) return `filter.${key}`;
  }
  if (theirs.depth !== undefined && (ours.depth ?? Infinity) > theirs.depth) return 'filter.depth';
  const applied = new Set(chosen.transforms?.map(String));
  return rival.transforms?.some((each) => !applied.has(String(each))) ? 'transforms' : undefined;
}

/**
 * The entries of `outputs` that a path was probably meant for: it is one letter off, has another
 * extension, or is the same text read from another folder.
 */
function outputsLike(path: string, root: string, { outputs, cwd }: Project): Output[] {
  const stem = (from: string, file: string): string => relative(from, file).replace(/\.\w+$/, '');
  return outputs.filter(({ target }) => {
    const listed = stem(cwd, target);
    return listed === stem(root, path) || slipFor(stem(cwd, path), [listed]) !== undefined;
  });
}

function doubt(code: string, message: string, project: Project | undefined): Diagnostic {
  return {
    severity: 'error',
    code,
    message,
    ...(project && { file: displayPath(project.config) }),
  };
}
