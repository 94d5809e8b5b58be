import type { Diagnostic } from '@sdlkit/core';
import { Dependencies, findFiles, pointersTo } from '@sdlkit/project';
import type { LoadedSource, Pointer } from '@sdlkit/project';
import type { Call } from '../arguments.ts';
import type { Job } from '../jobs.ts';
import { splitSources, withoutRepeats } from './documents.ts';
import type { Document, Split } from './documents.ts';
import { diagnosticsOf } from './findings.ts';
import { borrowFragments, missingFragments } from './fragments.ts';
import { checkSpecification } from './specification.ts';

/** What the jobs of one project have in common. */
export interface Subject {
  /** The sources less their operations. */
  readonly types: readonly LoadedSource[];
  /** What graphql-js's rules validate. */
  readonly validated: readonly Document[];
  /** What must not use anything that a filter removes. It includes all that is validated. */
  readonly filtered: readonly Document[];
  /** The problems that do not depend on a filter. */
  readonly diagnostics: readonly Diagnostic[];
}

/** Reads the operations for jobs that have the same sources. */
export async function readSubject(
  jobs: readonly Job[],
  named: readonly LoadedSource[],
  { flags }: Call,
): Promise<Subject> {
  const [job] = jobs as [Job];
  const pointers = (flags.documents ?? []).flatMap((glob) =>
    glob === '' ? job.settings.documents : pointersTo(glob, process.cwd()),
  );
  const own = splitSources(job.files);
  const parts = [own, splitSources(named), await load(job, pointers)];
  const asked = withoutRepeats(parts.flatMap(({ documents }) => documents));

  const checksListed = !flags.documents && jobs.some(({ options }) => options.filter);
  const readsListed = checksListed || missingFragments(asked).length > 0;
  const listed = readsListed ? await readListed(job) : splitSources([]);
  const borrowed = borrowFragments(asked, listed.documents);

  return {
    types: own.types,
    validated: [...asked, ...borrowed],
    filtered: withoutRepeats([...asked, ...(checksListed ? listed.documents : borrowed)]),
    diagnostics: [
      ...parts
        .flatMap(({ diagnostics }) => diagnostics)
        .map((each): Diagnostic => (job.options.strict ? { ...each, severity: 'error' } : each)),
      // Nobody asked for these to be valid, but what cannot be read is not checked.
      ...listed.diagnostics.map((each): Diagnostic => ({ ...each, severity: 'warning' })),
      ...checkSpecification(own.types, job.options),
    ],
  };
}

/** The config's `documents`. A glob may match nothing yet, and one bad file does not stop the rest. */
async function readListed(job: Job): Promise<Split> {
  const { documents, outputs } = job.settings;
  const context = { dependencies: new Dependencies(), outputs };
  const isFile = ({ text, loader }: Pointer): boolean => text === undefined && !loader;
  const paths = await findFiles(documents.filter(isFile), context, { lenient: true });
  const pointers = [
    ...pointersTo(paths, process.cwd()),
    ...documents.filter((pointer) => !isFile(pointer)),
  ];
  const all = await load(job, pointers);
  if (all.documents.length > 0 || all.diagnostics.length === 0) return all;
  const parts: Split[] = [];
  for (const pointer of pointers) parts.push(await load(job, [pointer]));
  return {
    types: [],
    documents: withoutRepeats(parts.flatMap((part) => part.documents)),
    diagnostics: parts.flatMap((part) => part.diagnostics),
  };
}

async function load(job: Job, pointers: readonly Pointer[]): Promise<Split> {
  try {
    return splitSources(await job.load(pointers, 'operations'));
  } catch (error) {
    return { types: [], documents: [], diagnostics: diagnosticsOf(error) };
  }
}
