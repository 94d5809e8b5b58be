import { SdlkitError } from '@sdlkit/core';
import type { Diagnostic, Position } from '@sdlkit/core';
import { groupBy } from '@sdlkit/core/internal';
import type { LoadedSource } from '@sdlkit/project';
import type { Job } from '../jobs.ts';

export interface JobResult {
  readonly job: Job;
  readonly diagnostics: readonly Diagnostic[];
  /** The names of the files whose operations it has checked. */
  readonly operationFiles: ReadonlySet<string | undefined>;
}

/** Each problem once, by file and line. One that depends on the filter says whose filter it is. */
export function mergeFindings(results: readonly JobResult[]): Diagnostic[] {
  const all = results.flatMap(({ job, diagnostics }) =>
    diagnostics.map((diagnostic) => ({ job, diagnostic })),
  );
  const byPlace = groupBy(all, ({ diagnostic }) => placeOf(diagnostic));
  const groups = groupBy(all, ({ diagnostic }) => `${placeOf(diagnostic)} ${diagnostic.message}`);
  const merged = [...groups.values()].flatMap((group): Diagnostic | [] => {
    const worst = group.find(({ diagnostic }) => diagnostic.severity === 'error') ?? group[0];
    if (worst === undefined) return [];
    const { diagnostic, job } = worst;
    const jobs = new Set(group.map((each) => each.job));
    const siblings = results.filter((each) => each.job.files === job.files);
    const isEverywhere = siblings.every((each) => jobs.has(each.job));
    if (isEverywhere && diagnostic.code !== 'operation-uses-removed') return diagnostic;

    const failing = byPlace.get(placeOf(diagnostic))?.map((each) => each.job.settings.audience);
    const hint = audienceHint(diagnostic, siblings, new Set(failing));
    return { ...diagnostic, message: withScope(diagnostic.message, [...jobs]) + hint };
  });
  return merged.toSorted(
    (a, b) =>
      (a.file ?? '').localeCompare(b.file ?? '', 'en') ||
      (a.line ?? 0) - (b.line ?? 0) ||
      (a.column ?? 0) - (b.column ?? 0),
  );
}

/** A persisted document is one string in a JSON file. Its problems point at its id in that file. */
export function inManifests(
  diagnostics: readonly Diagnostic[],
  sources: readonly LoadedSource[],
): Diagnostic[] {
  const entries = new Map(sources.map(({ name, entry }) => [name, entry]));
  return diagnostics.map((diagnostic) => {
    const entry = entries.get(diagnostic.file ?? '');
    if (entry === undefined) return diagnostic;
    const { id, ...position } = entry;
    const message = `In the entry "${id}", at ${diagnostic.line}:${diagnostic.column}: ${diagnostic.message}`;
    return { ...diagnostic, ...position, message };
  });
}

export function placeOf({ file, line, column }: Position): string {
  return `${file}:${line}:${column}`;
}

/** What an `SdlkitError` holds. Any other error is a fault of ours, and goes on. */
export function diagnosticsOf(error: unknown): Diagnostic[] {
  if (error instanceof SdlkitError) return error.diagnostics;
  throw error;
}

/** Adds `, for the audience "public"` to the first sentence. */
function withScope(message: string, jobs: readonly Job[]): string {
  const scopes = jobs.flatMap(({ settings: { audience }, target, label }) => {
    if (audience !== undefined) return `the audience "${audience}"`;
    return target === undefined ? [] : `the output "${label}"`;
  });
  if (scopes.length === 0) return message;
  const scope = `, for ${[...new Set(scopes)].join(' and ')}`;
  const end = /\.(?: [A-Z]|$)/.exec(message)?.index ?? message.length;
  return message.slice(0, end) + scope + message.slice(end);
}

/** An operation that fits another audience may be meant for that one alone. */
function audienceHint(
  { code, file }: Diagnostic,
  results: readonly JobResult[],
  failing: ReadonlySet<string | undefined>,
): string {
  if (code !== 'operation-uses-removed' && code !== 'invalid-operation') return '';
  const fitting = results
    .filter(({ operationFiles }) => operationFiles.has(file))
    .map(({ job }) => job.settings.audience)
    .find((audience) => audience !== undefined && !failing.has(audience));
  if (fitting === undefined) return '';
  return ` If it is only for "${fitting}", pass --audience ${fitting}, or give each audience its own "documents".`;
}
