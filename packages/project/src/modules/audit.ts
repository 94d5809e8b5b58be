import { SdlkitError } from '@sdlkit/core';
import type { Compilation, Diagnostic } from '@sdlkit/core';
import { failure, warningAt } from '@sdlkit/core/internal';
import type { ShippedFile } from '../audit/files.ts';
import { audiencesOf } from '../config/load/project.ts';
import type { Project } from '../config/load/project.ts';
import { displayPath } from '../files/read.ts';
import type { Reader, WholeSchema } from './whole-schema.ts';

/** A second copy of a large schema has thousands of hidden names. */
const MAX_FINDINGS_PER_FILE = 10;

/** Warns of each hidden name in the files of a build, by the schema that the settings name. */
export async function auditWithSchema(
  schema: WholeSchema,
  files: readonly ShippedFile[],
  reader: Reader,
): Promise<Diagnostic[]> {
  let whole: Compilation;
  try {
    whole = await schema.compilation(reader);
  } catch (error) {
    return notAudited(error);
  }
  // If the marks are lost, nothing is hidden, and the audit would pass whatever ships.
  const lostMarks = whole.diagnostics.filter(({ code }) => code === 'marks-hide-nothing');
  return [...lostMarks, ...(await auditBuild(whole, files))];
}

/** `whole` is a schema with the audience's filter. */
export async function auditBuild(
  whole: Compilation,
  files: readonly ShippedFile[],
): Promise<Diagnostic[]> {
  const { auditFiles } = await import('../audit/files.ts');
  const report = auditFiles(whole, files);
  return report ? [...firstOfEachFile(report.findings), ...report.unread] : [];
}

/** The name of the one project that has an audience, if the config has several projects. */
export function projectOfAudience(projects: readonly Project[], audience = ''): string | undefined {
  if (projects.length < 2) return undefined;
  const owners = projects.filter((project) => audiencesOf(project).includes(audience));
  const [first, second] = owners;
  if (second === undefined) return first?.name;
  const names = owners.map(({ name }) => name).join(', ');
  const message = `Several projects have the audience "${audience}": ${names}. Name one with the "project" option.`;
  throw failure('not-audited', message, { file: displayPath(second.config) });
}

/** A build that reads no schema for itself must not fail because the audit cannot. */
export function notAudited(error: unknown): Diagnostic[] {
  if (!(error instanceof SdlkitError)) throw error;
  return error.diagnostics.slice(0, 1).map((cause) => ({
    ...cause,
    severity: 'warning',
    code: 'not-audited',
    message: `The build was not audited. ${cause.message} To do without the audit, set "audit: false".`,
  }));
}

function firstOfEachFile(findings: readonly Diagnostic[]): Diagnostic[] {
  const counts = new Map<string | undefined, number>();
  const shown: Diagnostic[] = [];
  for (const finding of findings) {
    const count = (counts.get(finding.file) ?? 0) + 1;
    counts.set(finding.file, count);
    if (count <= MAX_FINDINGS_PER_FILE) shown.push(finding);
  }
  for (const [file, count] of counts) {
    if (count <= MAX_FINDINGS_PER_FILE) continue;
    const message = `This file has ${count} hidden names in all. "sdlkit audit" lists them.`;
    shown.push(warningAt('hidden-name-shipped', message, { file }));
  }
  return shown;
}
