import { pointersTo } from '@sdlkit/project';
import type { LoadedSource, Pointer } from '@sdlkit/project';
import { UsageError } from './arguments.ts';
import type { Job } from './jobs.ts';

/**
 * The operations that `--documents` names for a job. `--documents` without a glob gives an empty
 * string, which stands for the `documents` of the job's audience, or else of its project.
 *
 * It throws if no file matches. A file that cannot be read gives a source with an error in its
 * `diagnostics`, so that one run can report them all.
 */
export function loadDocuments(job: Job, globs: readonly string[]): Promise<LoadedSource[]> {
  return job.load(documentPointers(job, globs), 'operations');
}

/** Where `loadDocuments` looks. Jobs that have equal pointers can share what is loaded. */
export function documentPointers({ settings }: Job, globs: readonly string[]): Pointer[] {
  const { documents, pluckConfig } = settings;
  return globs.flatMap((glob) => {
    if (glob === '') return documents;
    return pointersTo(glob, process.cwd()).map((pointer) => ({ ...pointer, pluckConfig }));
  });
}

/** `--documents` without a glob needs a config that lists some. */
export function assertHasDocuments(jobs: readonly Job[], globs: readonly string[] = []): void {
  if (globs.includes('') && jobs.every(({ settings }) => settings.documents.length === 0)) {
    throw new UsageError('--documents needs a glob, since no config lists "documents".');
  }
}
