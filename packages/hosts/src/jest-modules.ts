import { statSync, utimesSync } from 'node:fs';
import type { Answer } from './sync-compiler.ts';

/** Makes the code of a module. Jobs with the same `build` share what they read. */
export type Compile = (build: number, onRead: (answer: Answer) => void) => string;

/** Only in watch mode does one process run the tests twice. Jest tells a transform nothing of it. */
const IS_WATCHING = process.argv.some(
  (flag) => flag.startsWith('--watch') && flag !== '--watchman',
);

interface Entry {
  readonly file: string;
  readonly compile: Compile;
  readonly code: string;
}

/** The modules that one Jest process has made. Its test files share them until a source changes. */
export class JestModules {
  readonly #entries = new Map<string, Entry>();
  readonly #stamps = new Map<string, string>();
  #build = 0;
  /** Whether the stamps cover all that the modules were made from. */
  #isCacheable = true;

  get(key: string, file: string, compile: Compile): string {
    const entry = this.#entries.get(key) ?? { file, compile, code: this.#run(compile) };
    this.#entries.set(key, entry);
    return entry.code;
  }

  /**
   * Call this before each test file. In watch mode Jest keeps a module, without asking for its cache
   * key, for as long as its own file has the same time. So a file whose module changed gets a new time.
   */
  refresh(): void {
    const hasChanged = [...this.#stamps].some(([path, stamp]) => stampOf(path) !== stamp);
    const mayHaveChanged = IS_WATCHING && !this.#isCacheable;
    if (!hasChanged && !mayHaveChanged) return;
    this.#build++;
    this.#stamps.clear();
    for (const [key, { file, compile, code }] of this.#entries) {
      try {
        if (this.#run(compile) === code) continue;
      } catch {
        // The test that imports the file gets the error.
      }
      this.#entries.delete(key);
      if (stampOf(file)) utimesSync(file, new Date(), new Date());
    }
  }

  #run(compile: Compile): string {
    return compile(this.#build, ({ files, others, isCacheable }) => {
      this.#isCacheable &&= isCacheable;
      for (const path of [...files, ...others]) {
        if (!this.#stamps.has(path)) this.#stamps.set(path, stampOf(path));
      }
    });
  }
}

function stampOf(path: string): string {
  const stat = statSync(path, { throwIfNoEntry: false });
  return stat ? `${stat.mtimeMs} ${stat.size}` : '';
}
