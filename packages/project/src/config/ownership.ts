import { resolve } from 'node:path';
import { Dependencies } from '../files/dependencies.ts';
import { statOf } from '../files/read.ts';
import { realPath } from '../files/write.ts';
import { findFiles } from '../sources/pointers.ts';
import type { Pointer } from '../sources/pointers.ts';

/** The clock that stamps files can be this far behind the one that `Date` reads. */
const CLOCK_MS = 20;

/** Says which files a project's pointers name, from the files that they expand to. */
export class Ownership {
  readonly #expanded = new Map<readonly Pointer[], { time: number; files: Promise<Set<string>> }>();

  /** Whether the pointers name any of these sources: absolute paths, or URLs. */
  async namesAny(pointers: readonly Pointer[], sources: readonly string[]): Promise<boolean> {
    if (pointers.length === 0) return false;
    for (const source of sources) {
      const stats = statOf(source);
      const isNamed = stats
        ? (await this.#expand(pointers, stats.ctimeMs)).has(realPath(source))
        : await wouldName(pointers, source);
      if (isNamed) return true;
    }
    return false;
  }

  /** In a watch mode, a file can be newer than the list of files. */
  #expand(pointers: readonly Pointer[], changed: number): Promise<Set<string>> {
    const time = Date.now();
    let entry = this.#expanded.get(pointers);
    if (entry === undefined || (changed > entry.time - CLOCK_MS && changed < time + CLOCK_MS)) {
      const found = findFiles(pointers, { dependencies: new Dependencies() }, { lenient: true });
      entry = { time, files: found.then((files) => new Set(files.map(realPath))) };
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
