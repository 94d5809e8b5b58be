import { SdlkitError } from '@sdlkit/core';
import { groupBy } from '@sdlkit/core/internal';
import type { Diagnostic, Position } from '@sdlkit/core';
import type { Job } from '../jobs.ts';

export interface JobResult {
  readonly job: Job;
  readonly diagnostics: readonly Diagnostic[];
}

/** Each problem once, by file and line. One that depends on the filter says whose filter it is. */
export function mergeFindings(results: readonly JobResult[]): Diagnostic[] {
  const all = results.flatMap(({ job, diagnostics }) =>
    diagnostics.map((diagnostic) => ({ job, diagnostic })),
  );
  const groups = groupBy(all, ({ diagnostic }) => `${placeOf(diagnostic)} ${diagnostic.message}`);
  const merged = [...groups.values()].flatMap((group): Diagnostic | [] => {
    const worst = group.find(({ diagnostic }) => diagnostic.severity === 'error') ?? group[0];
    if (worst === undefined) return [];
    const { diagnostic, job } = worst;
    const jobs = new Set(group.map((each) => each.job));
    const isEverywhere = results.every(
      (each) => each.job.files !== job.files || jobs.has(each.job),
    );
    return isEverywhere && diagnostic.code !== 'operation-uses-removed'
      ? diagnostic
      : { ...diagnostic, message: withScope(diagnostic.message, [...jobs]) };
  });
  return merged.toSorted(
    (a, b) =>
      (a.file ?? '').localeCompare(b.file ?? '', 'en') ||
      (a.line ?? 0) - (b.line ?? 0) ||
      (a.column ?? 0) - (b.column ?? 0),
  );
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
