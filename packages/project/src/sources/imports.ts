import type { Position } from '@sdlkit/core';
import { failure, parseSource } from '@sdlkit/core/internal';
import type { Import } from '@sdlkit/core/internal';
import { pathKey, realPath } from '../files/paths.ts';
import { displayPath, readText, statOf } from '../files/read.ts';
import { SizeLimit } from '../files/size.ts';
import type { LoadContext } from './pointers.ts';
import { resolveImport } from './resolve.ts';
import type { LoadedSource, LoadedText } from './source.ts';

/** A text, and the files that its `#import` lines lead to. */
export interface Importer {
  readonly source: LoadedText;
  readonly imports: Link[];
}

export interface Link {
  readonly request: string;
  /** Undefined takes the whole of each target. */
  readonly names: readonly string[] | undefined;
  readonly targets: readonly Importer[];
  readonly position: Position;
}

/** The files and all that they `#import`, each once, an importer before what it imports. */
export function readWithImports(
  paths: readonly string[],
  context: LoadContext,
): Promise<LoadedSource[]> {
  const graph = new ImportGraph(context, new SizeLimit());
  for (const path of paths) graph.addFile(path);
  return graph.read();
}

interface Entry extends Importer {
  /** The file that its imports are relative to. */
  readonly base: string;
}

export class ImportGraph {
  readonly #context: LoadContext;
  readonly #limit: SizeLimit;
  readonly #isLeftOut: (path: string) => boolean;
  readonly #files = new Map<string, Entry>();
  readonly #roots: Entry[] = [];

  constructor(
    context: LoadContext,
    limit: SizeLimit,
    isLeftOut: (path: string) => boolean = () => false,
  ) {
    this.#context = context;
    this.#limit = limit;
    this.#isLeftOut = isLeftOut;
  }

  addFile(path: string): void {
    this.#roots.push(this.#file(path));
  }

  addText(source: LoadedText, base: string): void {
    this.#limit.add(source.size, source.name);
    this.#roots.push({ source, base, imports: [] });
  }

  async read(): Promise<LoadedSource[]> {
    const entries = new Set<Entry>();
    const pending = this.#roots.toReversed();
    for (let entry = pending.pop(); entry; entry = pending.pop()) {
      if (entries.has(entry)) continue;
      entries.add(entry);
      for (const line of this.#context.skipsImports ? [] : parseSource(entry.source).imports) {
        entry.imports.push(await this.#follow(line, entry.base));
      }
      for (const target of entry.imports.flatMap(({ targets }) => targets).toReversed()) {
        pending.push(target as Entry);
      }
    }
    // Two files may each import a different fragment under one name.
    for (const { source, imports } of entries) {
      const names = imports.flatMap(({ targets }) => targets.map((each) => each.source.name));
      if (names.length > 0) source.imports = names.map((name) => ({ name }));
    }
    if (![...entries].some(({ imports }) => imports.some(({ names }) => names))) {
      return [...entries].map(({ source }) => source);
    }
    const { pickNamed } = await import('./named-imports.ts');
    return pickNamed([...entries], this.#roots);
  }

  /** A file is counted at once and read later, so that many large ones are refused unread. */
  #file(given: string): Entry {
    const path = realPath(given);
    this.#context.dependencies.files.add(given).add(path);
    const key = pathKey(path);
    let entry = this.#files.get(key);
    if (entry) return entry;
    const name = displayPath(given);
    const size = statOf(path)?.size ?? 0;
    this.#limit.add(size, name);
    let source: LoadedText | undefined;
    entry = {
      base: path,
      imports: [],
      get source() {
        return (source ??= { name, path, size, body: readText(given).text });
      },
    };
    this.#files.set(key, entry);
    return entry;
  }

  async #follow(line: Import, base: string): Promise<Link> {
    const { position } = line;
    if (line.malformed) {
      throw failure(
        'invalid-import',
        'This line looks like an import, but cannot be read. Write #import "./file.graphql", or # import A, B from "./file.graphql". If it is a comment, start it with another word.',
        position,
      );
    }
    const { path: request, names } = line;
    const found = await resolveImport(request, base, this.#context);
    if (found === undefined) {
      throw failure(
        'import-not-found',
        `Cannot find "${request}". Check the path, which is relative to this file, or install the package.`,
        position,
      );
    }
    const files = found.files.filter((file) => !(found.isGlob && this.#isLeftOut(file)));
    return { request, names, position, targets: files.map((file) => this.#file(file)) };
  }
}
