import { compile } from '@sdlkit/core';
import type { Compilation, Diagnostic, Source } from '@sdlkit/core';
import { failure } from '@sdlkit/core/internal';
import { pointersTo, readText } from '@sdlkit/project';
import type { LoadedSource } from '@sdlkit/project';
import type { Flags } from '../flags.ts';
import type { Job } from '../jobs.ts';
import { addCauses } from './causes.ts';
import type { Comparison } from './change.ts';
import { compareVersions } from './compare.ts';
import { readCommitted } from './git.ts';
import type { Committed } from './git.ts';
import { isTarget } from './plan.ts';
import { readOutput } from './read-output.ts';
import { versionsOf } from './versions.ts';
import type { Versions } from './versions.ts';

type Warn = (warning: Diagnostic) => void;

/** Builds one schema, and compares it with the file, URL or commit that the flags name. */
export async function compareJob(job: Job, flags: Flags, warn: Warn): Promise<Comparison> {
  const { against, base = 'HEAD' } = flags;
  const schema = compile(job.files, job.options);
  const text = await job.render(schema);
  [...job.confirm(schema), ...schema.diagnostics].forEach(warn);
  if (!schema.hasTypes) {
    throw failure('empty-input', 'The sources hold only operations. Name a schema to compare.');
  }
  const versions =
    against === undefined || isTarget(against, job)
      ? withOutput(job, text, flags, warn)
      : await withSchema(job, schema, against);
  return {
    output: job.target === undefined ? undefined : job.label,
    audience: job.settings.audience,
    base: withoutSecrets(against ?? base),
    isNew: versions.before.definitions.size === 0,
    findings: addCauses(compareVersions(versions), schema),
  };
}

/** Both versions are read from their text, so that a form which holds less than the schema is no change. */
function withOutput(job: Job, text: string, { against, base }: Flags, warn: Warn): Versions {
  const { target = '', label } = job;
  const saved: Committed = against ? { text: readText(target).text } : readCommitted(target, base);
  if (saved.isIgnored) {
    const message =
      'git ignores this output, so it is always new. Commit it, or name the published schema with --against.';
    warn({ severity: 'warning', code: 'output-not-committed', message, file: label });
  }
  const name = against ?? `${base ?? 'HEAD'}:${label}`;
  const published = saved.text === undefined ? [] : [readOutput(name, target, saved.text)];
  return versionsOf(published, readOutput(label, target, text), job.files);
}

async function withSchema(job: Job, schema: Compilation, against: string): Promise<Versions> {
  const published = await job.load(pointersTo(against, process.cwd()), 'schema');
  const file = withoutSecrets(against);
  if (isPartOf(published, job.files)) {
    const message =
      'The published schema is also one of the sources, so nothing could look removed. Move it, or leave it out of the sources with "!".';
    throw failure('output-is-input', message, { file });
  }
  const built: Source = { name: 'The result', document: schema.document() };
  const versions = versionsOf(published, built, job.files);
  // An empty file would make all of the schema look new, and nothing in it breaking.
  if (versions.before.definitions.size > 0) return versions;
  throw failure('empty-input', 'This holds no schema to compare with.', { file });
}

/** A schema may be compared with itself, to see what a filter does. */
function isPartOf(published: readonly LoadedSource[], sources: readonly LoadedSource[]): boolean {
  const pathsOf = (list: readonly LoadedSource[]): Set<string | undefined> =>
    new Set(list.map(({ path }) => path));
  const [own, all] = [pathsOf(published), pathsOf(sources)];
  return own.size < all.size && [...own].every((path) => path !== undefined && all.has(path));
}

/** A URL can hold a password or a key, and the report is often posted. */
function withoutSecrets(name: string): string {
  return name.replace(/^(https?:\/\/)(?:[^/]*@)?([^?#]*).*$/is, '$1$2');
}
