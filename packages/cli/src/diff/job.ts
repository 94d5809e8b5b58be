import { compile } from '@sdlkit/core';
import type { Diagnostic, Source } from '@sdlkit/core';
import { compareSchemas, failure, warningAt } from '@sdlkit/core/internal';
import { PathSet, pointersTo, readText } from '@sdlkit/project';
import type { LoadedSource } from '@sdlkit/project';
import { loadDocuments } from '../documents.ts';
import type { Flags } from '../flags.ts';
import type { Job } from '../jobs.ts';
import type { Comparison } from './comparison.ts';
import { readCommitted } from './git.ts';
import type { Committed } from './git.ts';
import { placeInManifests } from './manifests.ts';
import { isTarget } from './plan.ts';
import { readOutput } from './read-output.ts';

/** Takes warnings to show. Throws if there is an error among them. */
type Report = (diagnostics: readonly Diagnostic[]) => void;

/** Builds one schema, and compares it with the file, URL or commit that the flags name. */
export async function compareJob(job: Job, flags: Flags, report: Report): Promise<Comparison> {
  const { against, base = 'HEAD' } = flags;
  const { target, label, settings } = job;
  const schema = compile(job.files, job.options);
  const text = await job.render(schema);
  report([...job.warningsFor(schema), ...schema.diagnostics]);
  if (!schema.hasTypes) {
    throw failure('empty-input', 'The sources hold only operations. Name a schema to compare.');
  }

  // An output is read back from its text, so that a form which holds less than the schema is no change.
  const isOutput = against === undefined || isTarget(against, job);
  const written = isOutput ? [readOutput(label, target as string, text)] : undefined;
  const published = isOutput ? readSavedOutput(job, flags, report) : await loadSchema(job, against);
  const documents = flags.documents && (await loadDocuments(job, flags.documents));
  report([...published, ...(documents ?? [])].flatMap(({ diagnostics }) => diagnostics ?? []));

  const accept = [...(settings.project?.options.diff?.accept ?? []), ...(flags.accept ?? [])];
  const result = compareSchemas(published, schema, { accept, documents, written });
  // An empty file would make all of the schema look new, and nothing in it breaking.
  if (!isOutput && !result.hasOldSchema) {
    const file = withoutSecrets(against);
    throw failure('empty-input', 'This holds no schema to compare with.', { file });
  }
  if (documents && !result.hasOperations && !isWithoutDocuments(job)) {
    const message = `No operations were found for ${label || 'the schema'}, so no change can name one. Check "documents", or give an audience that has none "documents: []".`;
    report([warningAt('empty-input', message)]);
  }

  // `--against` may name a source. The changelog then starts from what the audience saw of it.
  const filtersOld = flags.changelog === true && !isOutput;
  const seen = filtersOld ? compareSchemas(published, schema, { filtersOld }) : result;
  const selectors = accept.flat().flatMap((each) => (typeof each === 'string' ? each.trim() : []));
  return {
    output: target === undefined ? undefined : label,
    audience: settings.audience,
    base: withoutSecrets(against ?? base),
    isNew: !result.hasOldSchema,
    findings: placeInManifests(result.findings, documents ?? []),
    changelog: seen.findings,
    selectors: new Map(selectors.map((each) => [each, !result.unmatchedSelectors.includes(each)])),
  };
}

/** The config says so, with `documents: []`. */
function isWithoutDocuments({ settings: { project, audience } }: Job): boolean {
  if (audience === undefined) return false;
  return project?.options.audiences?.[audience]?.documents?.length === 0;
}

/** The job's output on disk if `--against` names it, or else in git. There is none if it is new. */
function readSavedOutput(job: Job, { against, base }: Flags, report: Report): Source[] {
  const { target = '', label } = job;
  const saved: Committed = against ? { text: readText(target).text } : readCommitted(target, base);
  if (saved.isIgnored) {
    const message =
      'git ignores this output, so it is always new. Commit it, or name the published schema with --against.';
    report([warningAt('output-not-committed', message, { file: label })]);
  }
  const name = against ?? `${base ?? 'HEAD'}:${label}`;
  return saved.text === undefined ? [] : [readOutput(name, target, saved.text)];
}

async function loadSchema(job: Job, against: string): Promise<LoadedSource[]> {
  const published = await job.load(pointersTo(against, process.cwd()), 'schema');
  if (isPartOf(published, job.files)) {
    const message =
      'The published schema is also one of the sources, so nothing could look removed. Move it, or leave it out of the sources with "!".';
    throw failure('output-is-input', message, { file: withoutSecrets(against) });
  }
  return published;
}

/** A schema may be compared with itself, to see what a filter does. */
function isPartOf(published: readonly LoadedSource[], sources: readonly LoadedSource[]): boolean {
  const pathsOf = (list: readonly LoadedSource[]): PathSet =>
    new PathSet(list.flatMap(({ path }) => path ?? []));
  const [own, all] = [pathsOf(published), pathsOf(sources)];
  const isAmongSources = ({ path }: LoadedSource): boolean => path !== undefined && all.has(path);
  const hasOtherSources = own.size < all.size || sources.some(({ path }) => path === undefined);
  return hasOtherSources && published.every(isAmongSources);
}

/** A URL can hold a password or a key, and the report is often posted. */
function withoutSecrets(name: string): string {
  return name.replace(/^(https?:\/\/)(?:[^/]*@)?([^?#]*).*$/is, '$1$2');
}
