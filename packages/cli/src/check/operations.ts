// Which operations each job checks.
import type { Diagnostic } from '@sdlkit/core';
import { lacksFragments } from '@sdlkit/core/internal';
import { filesOf, isUrl, PathSet, withCodeInFolder } from '@sdlkit/project';
import type { LoadedSource, Pointer } from '@sdlkit/project';
import { documentPointers } from '../documents.ts';
import type { Job } from '../jobs.ts';
import { diagnosticsOf } from './findings.ts';
import { splitSources } from './split.ts';

export interface Operations {
  /** What the rules of graphql-js validate. */
  readonly validated: readonly LoadedSource[];
  /** Where to look for the fragments that `validated` lacks. */
  readonly fragments: readonly LoadedSource[];
  /** What must only do without the things that a filter removes. */
  readonly unvalidated: readonly LoadedSource[];
  /** The problems of reading them. */
  readonly diagnostics: readonly Diagnostic[];
}

interface Loaded {
  readonly sources: readonly LoadedSource[];
  readonly diagnostics: readonly Diagnostic[];
}

const NOTHING: Loaded = { sources: [], diagnostics: [] };

/** Reads operations for jobs that have the same sources. What they share is read once. */
export class OperationsReader {
  readonly #jobs: readonly Job[];
  readonly #globs: readonly string[] | undefined;
  readonly #loaded = new Map<string, Promise<Loaded>>();

  /** `globs` are the values of `--documents`. */
  constructor(jobs: readonly Job[], globs: readonly string[] | undefined) {
    this.#jobs = jobs;
    this.#globs = globs;
  }

  /** `named` are the operations among the call's sources. */
  async read(job: Job, named: readonly LoadedSource[]): Promise<Operations> {
    const asked = await this.#load(job, documentPointers(job, this.#globs ?? []));
    const own = await this.#withoutOtherAudiences(job, [...named, ...asked.sources]);
    const validated = withoutRepeats(own);

    const { documents, project } = job.settings;
    const checksListed =
      this.#globs === undefined && this.#jobs.some(({ options }) => options.filter);
    const listed = checksListed ? await this.#loadListed(job, documents) : NOTHING;
    const lending = new Set([documents, project?.documents ?? []]);
    // Reading a list again would give no new fragment.
    if (this.#globs?.includes('')) lending.delete(documents);
    const mayLend = [...lending].some((pointers) => pointers.length > 0);
    const lent: Loaded[] = [];
    for (const pointers of mayLend && lacksFragments(validated) ? lending : []) {
      lent.push(await this.#loadListed(job, pointers));
    }
    return {
      validated,
      fragments: withoutRepeats(
        lent.flatMap(({ sources }) => sources),
        validated,
      ),
      unvalidated: withoutRepeats(listed.sources, validated),
      diagnostics: [asked, listed, ...lent].flatMap(({ diagnostics }) => diagnostics),
    };
  }

  /** The project's `documents` that `--documents` would miss, because each audience has its own. */
  async readUnassigned(): Promise<Operations | undefined> {
    const [job] = this.#jobs as [Job];
    const pointers = job.settings.project?.documents ?? [];
    const isAssigned = this.#jobs.some(({ settings }) => settings.documents === pointers);
    if (isAssigned || pointers.length === 0 || !this.#globs?.includes('')) return undefined;
    const assigned: Loaded[] = [];
    for (const each of this.#jobs) assigned.push(await this.#load(each, each.settings.documents));
    const fragments = withoutRepeats(assigned.flatMap(({ sources }) => sources));
    const { sources, diagnostics } = await this.#loadListed(job, pointers);
    return {
      validated: withoutRepeats(sources, fragments),
      fragments,
      unvalidated: [],
      diagnostics,
    };
  }

  /** Leaves out the files that the `documents` of other jobs have, and those of this job do not. */
  async #withoutOtherAudiences(job: Job, sources: LoadedSource[]): Promise<LoadedSource[]> {
    const { documents } = job.settings;
    const lists = new Set(this.#jobs.map(({ settings }) => settings.documents));
    if (lists.size === 1) return sources;
    const own = new PathSet(await filesWithCode(documents));
    const listed = new PathSet((await Promise.all([...lists].map(filesWithCode))).flat());
    // What the job's own documents import is its own too.
    const imported = new Set(
      this.#globs?.includes('') ? (await this.#load(job, documents)).sources : [],
    );
    const isForeign = ({ path = '' }: LoadedSource): boolean => listed.has(path) && !own.has(path);
    return sources.filter((source) => imported.has(source) || !isForeign(source));
  }

  #load(job: Job, pointers: readonly Pointer[]): Promise<Loaded> {
    if (pointers.length === 0) return Promise.resolve(NOTHING);
    return this.#once('asked', pointers, () => load(job, pointers));
  }

  #loadListed(job: Job, pointers: readonly Pointer[]): Promise<Loaded> {
    return this.#once('listed', pointers, () => loadListed(job, pointers));
  }

  #once(
    purpose: string,
    pointers: readonly Pointer[],
    read: () => Promise<Loaded>,
  ): Promise<Loaded> {
    const key = purpose + JSON.stringify(pointers);
    const loaded = this.#loaded.get(key) ?? read();
    this.#loaded.set(key, loaded);
    return loaded;
  }
}

async function load(job: Job, pointers: readonly Pointer[]): Promise<Loaded> {
  try {
    return { sources: await job.load(pointers, 'operations'), diagnostics: [] };
  } catch (error) {
    return { sources: [], diagnostics: diagnosticsOf(error) };
  }
}

/**
 * The config's `documents`, where nobody asked for them to be valid. A glob may match nothing yet.
 * A file that cannot be read gets a warning, and does not stop the others.
 */
async function loadListed(job: Job, pointers: readonly Pointer[]): Promise<Loaded> {
  const all = await load(job, pointers);
  const parts: Loaded[] = [];
  if (all.diagnostics.length === 0) parts.push(all);
  else for (const pointer of await oneByOne(job, pointers)) parts.push(await load(job, [pointer]));

  const sources = withoutRepeats(parts.flatMap((part) => part.sources));
  const { operations, syntaxErrors } = splitSources(sources);
  const problems = [...parts, ...sources].flatMap(({ diagnostics = [] }) => diagnostics);
  return {
    sources: operations,
    diagnostics: [...problems, ...syntaxErrors].map((each) => ({ ...each, severity: 'warning' })),
  };
}

async function oneByOne({ settings }: Job, pointers: readonly Pointer[]): Promise<Pointer[]> {
  const isFile = (each: Pointer): boolean =>
    each.text === undefined && !each.loader && !isUrl(each);
  const paths = await filesWithCode(pointers.filter(isFile));
  const files = paths
    .filter((path) => !settings.outputs.has(path))
    .map((pattern) => ({ pattern, cwd: process.cwd(), pluckConfig: settings.pluckConfig }));
  return [...files, ...pointers.filter((pointer) => !isFile(pointer))];
}

function filesWithCode(pointers: readonly Pointer[]): Promise<string[]> {
  return filesOf(pointers.map(withCodeInFolder));
}

/** A file can be both named and matched by a glob. The first of the two stays. */
function withoutRepeats(
  sources: readonly LoadedSource[],
  known: readonly LoadedSource[] = [],
): LoadedSource[] {
  const seen = new Set(known.map(keyOf));
  return sources.filter((source) => {
    const key = keyOf(source);
    if (seen.has(key)) return false;
    seen.add(key);
    return true;
  });
}

function keyOf(source: LoadedSource): unknown {
  const isTextOfFile = source.path !== undefined && 'body' in source && source.body !== '';
  if (!isTextOfFile) return source;
  const { path, offset, entry } = source;
  return `${path}:${offset?.line}:${offset?.column}:${entry?.id}`;
}
