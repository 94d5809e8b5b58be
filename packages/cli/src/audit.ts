import { basename, extname, resolve } from 'node:path';
import { compile, SdlkitError } from '@sdlkit/core';
import type { Compilation, Diagnostic } from '@sdlkit/core';
import { errorAt, escalate, failure } from '@sdlkit/core/internal';
import { auditFiles, Dependencies, findFilesToAudit, leftOutBy, pointersTo } from '@sdlkit/project';
import type { AuditReport } from '@sdlkit/project';
import { readCall, UsageError } from './arguments.ts';
import type { Call } from './arguments.ts';
import { printAnnotations } from './github.ts';
import { planJobs } from './jobs.ts';
import type { Job } from './jobs.ts';
import { count, output, progress, say, showDiagnostics } from './terminal.ts';

const MAX_LISTED = 10;

interface Outcome {
  readonly diagnostics: readonly Diagnostic[];
  /** Undefined if the audit did not get as far as the files. */
  readonly report?: AuditReport;
}

export async function runAudit(args: string[]): Promise<boolean> {
  const call = readCall(args, 'audit');
  const { json, github } = call.flags;
  if (json && github) throw new UsageError('Give --json or --github, not both.');
  if (call.positionals.every(isNegation)) {
    throw new UsageError('Name the files or folders that you ship, as in "sdlkit audit dist".');
  }
  // A schema that cannot be read is a problem like any other, and belongs in the JSON.
  const { diagnostics, report } = await audit(call).catch((error: unknown): Outcome => {
    if (error instanceof SdlkitError) return { diagnostics: error.diagnostics };
    throw error;
  });

  if (json) output(`${JSON.stringify(diagnostics, null, 2)}\n`);
  else showDiagnostics(diagnostics, { all: true });
  if (github) output(printAnnotations(diagnostics));
  const hasPassed = !diagnostics.some(isError);
  if (report) say(summarize(report, hasPassed));
  return hasPassed;
}

async function audit(call: Call): Promise<Outcome> {
  const job = await planJob(call);
  const schema = compile(job.files, job.options);
  const problems = problemsOf(job, schema);
  if (problems.some(isError)) return { diagnostics: problems };

  const filesByPattern = await findFiles(call.positionals);
  progress('Reading the files...');
  const paths = new Set([...filesByPattern.values()].flat());
  const report = auditFiles(
    schema,
    [...paths].map((path) => ({ path })),
  );
  if (report === undefined) {
    throw failure(
      'nothing-hidden',
      'The filter hides nothing, so the audit has nothing to look for. Name an audience that hides something, or give --exclude or --include. What --from and --operations cut is not hidden.',
    );
  }
  const diagnostics = [
    ...problems,
    ...report.findings.map(asError),
    ...escalate(report.unread, job.options),
    ...findEmptyPatterns(filesByPattern, report),
  ];
  return { diagnostics, report };
}

/** The one schema and filter that `sdlkit build` would print with these flags. */
async function planJob({ command, flags, options }: Call): Promise<Job> {
  const call = {
    command,
    positionals: flags.schema ?? [],
    flags: { ...flags, out: flags.out ?? '-' },
    options,
  };
  const [job] = await planJobs(call, new Dependencies());
  return job as Job;
}

/** If the marks were lost, the audit would not know what to look for. So that is an error here. */
function problemsOf(job: Job, schema: Compilation): Diagnostic[] {
  return [...job.warningsFor(schema), ...schema.diagnostics].map((each) =>
    each.code === 'marks-hide-nothing' ? asError(each) : each,
  );
}

async function findFiles(patterns: readonly string[]): Promise<Map<string, string[]>> {
  const cwd = process.cwd();
  const isLeftOut = await leftOutBy(pointersTo(patterns, cwd));
  const filesByPattern = new Map<string, string[]>();
  for (const pattern of patterns.filter((each) => !isNegation(each))) {
    const files = await findFilesToAudit(pattern, cwd);
    filesByPattern.set(
      pattern,
      files.filter((file) => !isLeftOut(file)),
    );
  }
  return filesByPattern;
}

/** A misspelt or empty folder must not pass, even beside one that has files. */
function findEmptyPatterns(
  filesByPattern: ReadonlyMap<string, readonly string[]>,
  report: AuditReport,
): Diagnostic[] {
  const read = new Set(report.read);
  return [...filesByPattern].flatMap(([pattern, files]) => {
    if (files.length === 0) {
      const message = `"${pattern}" has no files to audit. Check the path, and build first.`;
      return errorAt('no-match', message);
    }
    // The shell turns `dist/*` into single files, and some of those are images.
    const isOneOfSeveral = read.size > 0 && files.length === 1 && files[0] === resolve(pattern);
    if (isOneOfSeveral || files.some((file) => read.has(file))) return [];
    return errorAt('empty-input', `"${pattern}" has no text that the audit can read.`);
  });
}

function summarize(report: AuditReport, hasPassed: boolean): string {
  const { read, pieces, binary, unread, findings } = report;
  const lines = [`Read ${count(read.length, 'file')} and ${count(pieces, 'piece')} of GraphQL.`];
  if (binary.length > 0) {
    const kinds = new Set(binary.map((path) => extname(path).toLowerCase() || basename(path)));
    lines.push(`Not text, so not read: ${count(binary.length, 'file')} (${listOf(kinds)}).`);
  }
  if (unread.length > 0) {
    const names = new Set(unread.map(({ file = '' }) => file));
    lines.push(`Could not read all of ${count(names.size, 'file')}: ${listOf(names)}.`);
  }
  if (findings.length > 0) {
    const coordinates = new Set(findings.map(({ coordinate }) => coordinate));
    const files = new Set(findings.map(({ file }) => file));
    lines.push(`Found ${count(coordinates.size, 'hidden name')} in ${count(files.size, 'file')}.`);
  } else if (hasPassed) lines.push('Found no hidden name.');
  return lines.join('\n');
}

function listOf(items: ReadonlySet<string>): string {
  const shown = [...items].sort().slice(0, MAX_LISTED);
  return [...shown, ...(items.size > shown.length ? ['...'] : [])].join(', ');
}

function isNegation(pattern: string): boolean {
  return pattern.startsWith('!');
}

function isError({ severity }: Diagnostic): boolean {
  return severity === 'error';
}

function asError(diagnostic: Diagnostic): Diagnostic {
  return { ...diagnostic, severity: 'error' };
}
