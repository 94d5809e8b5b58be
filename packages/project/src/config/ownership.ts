import { resolve } from 'node:path';
import { Dependencies } from '../files/dependencies.ts';
import { PathSet } from '../files/paths.ts';
import { statOf } from '../files/read.ts';
import { findFiles } from '../sources/pointers.ts';
import type { Pointer } from '../sources/pointers.ts';
import type { Project } from './load/project.ts';

/** The clock that stamps files can be this far behind the one that `Date` reads. */
const CLOCK_MS = 20;

/** Says which files a project's pointers name, from the files that they expand to. */
export class Ownership {
  readonly #expanded = new Map<readonly Pointer[], { time: number; files: Promise<PathSet> }>();

  /** Whether the pointers name any of these sources: absolute paths, or URLs. */
  async namesAny(pointers: readonly Pointer[], sources: readonly string[]): Promise<boolean> {
    if (pointers.length === 0) return false;
    for (const source of sources) {
      const stats = statOf(source);
      const isNamed = stats
        ? (await this.#expand(pointers, stats.ctimeMs)).has(source)
        : await wouldName(pointers, source);
      if (isNamed) return true;
    }
    return false;
  }

  /**
   * The files of `outputs` that globs leave out. A glob of the owner's `schema` that finds nothing but
   * other projects' outputs is meant to read them, as `schema: gen/*.graphql` is.
   */
  async outputsToSkip(owner: Project | undefined, projects: readonly Project[]): Promise<PathSet> {
    const targetsOf = (project: Project): string[] =>
      project.outputs.map((each) => each.realTarget);
    const foreign = new PathSet(projects.filter((each) => each !== owner).flatMap(targetsOf));
    const wanted = new PathSet();
    if (owner && foreign.size > 0) {
      for (const pointer of owner.schema) {
        const files = await findFiles(
          [pointer],
          { dependencies: new Dependencies() },
          { lenient: true },
        );
        if (files.every((file) => foreign.has(file))) for (const file of files) wanted.add(file);
      }
    }
    return new PathSet(projects.flatMap(targetsOf).filter((path) => !wanted.has(path)));
  }

  /** In a watch mode, a file can be newer than the list of files. */
  #expand(pointers: readonly Pointer[], changed: number): Promise<PathSet> {
    const time = Date.now();
    let entry = this.#expanded.get(pointers);
    const isNewerThan = (then: number): boolean =>
      changed > then - CLOCK_MS && changed < time + CLOCK_MS;
    if (entry === undefined || isNewerThan(entry.time)) {
      const found = findFiles(pointers, { dependencies: new Dependencies() }, { lenient: true });
      entry = { time, files: found.then((files) => new PathSet(files)) };
      this.#expanded.set(pointers, entry);
    }
    return entry.files;
  }
}

/** A URL, or a file that an editor has not saved yet, has only its name to go by. */
async function wouldName(pointers: readonly Pointer[], source: string): Promise<boolean> {
  if (pointers.some(({ pattern }) => pattern === source)) return true;
  const { default: picomatch } = await import('picomatch');
  const slashed = (path: string): string => path.replaceAll('\\', '/');
  const matches = (pattern: string, cwd: string): boolean => {
    const glob = slashed(resolve(cwd, pattern));
    return picomatch.isMatch(slashed(source), [glob, `${glob}/**`], { dot: true });
  };
  const last = pointers.findLast(({ pattern, cwd }) => matches(pattern.replace(/^!/, ''), cwd));
  return last !== undefined && !last.pattern.startsWith('!');
}
