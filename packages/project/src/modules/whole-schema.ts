import { compile, SdlkitError } from '@sdlkit/core';
import type { BuildOptions, Compilation } from '@sdlkit/core';
import type { Settings } from '../config/settings.ts';
import type { Dependencies } from '../files/dependencies.ts';
import { GRAPHQL_FILE } from '../files/glob.ts';
import { realPath } from '../files/write.ts';
import { readWithImports } from '../sources/imports.ts';
import { loadSources } from '../sources/load.ts';
import { findFiles, isUrl } from '../sources/pointers.ts';
import type { Pointer } from '../sources/pointers.ts';
import type { Resolver } from '../sources/resolve.ts';
import type { LoadedSource } from '../sources/source.ts';
import { SharedWork } from './shared-work.ts';

export type Sources = readonly LoadedSource[];

/** Who asks: the host's resolver, and where to note what was read. */
export interface Reader {
  readonly resolver?: Resolver | undefined;
  readonly dependencies: Dependencies;
}

/** The schema that the `schema` option or the config names. It is read and filtered once, if at all. */
export class WholeSchema {
  readonly settings: Settings;
  /** Whether the host's own `schema` option names it. */
  readonly isInline: boolean;
  readonly pointers: readonly Pointer[];
  readonly #options = new SharedWork<'all', BuildOptions>();
  readonly #paths = new SharedWork<'named' | 'imported', readonly string[]>();
  readonly #sources = new SharedWork<'all', Sources>();
  #compilation: Compilation | undefined;

  constructor(settings: Settings, inline: readonly Pointer[] | undefined) {
    this.settings = settings;
    this.isInline = inline !== undefined;
    this.pointers = inline ?? settings.schema;
  }

  /** Core's options, with the files of `filter.operations` read. */
  options({ resolver, dependencies }: Reader): Promise<BuildOptions> {
    return this.#options.get('all', dependencies, (own) =>
      this.settings.buildOptions({ dependencies: own, resolver, outputs: this.settings.outputs }),
    );
  }

  /** Whether a file is one of the schema's, or is imported by one. */
  async has(path: string, reader: Reader): Promise<boolean> {
    const paths = await this.#paths.get('imported', reader.dependencies, async (dependencies) => {
      const named = await this.#named({ dependencies });
      const texts = named.filter((each) => GRAPHQL_FILE.test(each));
      const files = await readWithImports(texts, { ...reader, dependencies });
      return files.flatMap((file) => file.path ?? []);
    });
    return paths.includes(realPath(path));
  }

  /** Whether the schema has a source besides these. No source is read to find out. */
  async hasMoreThan(files: Sources, reader: Reader): Promise<boolean> {
    if (this.pointers.some((pointer) => isUrl(pointer) || pointer.text)) return true;
    const own = new Set(files.map((file) => file.path));
    return (await this.#named(reader)).some((path) => !own.has(realPath(path)));
  }

  async sources({ resolver, dependencies }: Reader): Promise<Sources> {
    const { outputs } = this.settings;
    return this.#sources.get('all', dependencies, (own) =>
      loadSources(this.pointers, 'schema', { dependencies: own, resolver, outputs }),
    );
  }

  /** Throws if the schema cannot be read, or has errors. */
  async compilation(reader: Reader): Promise<Compilation> {
    const sources = await this.sources(reader);
    const options = await this.options(reader);
    return withoutErrors((this.#compilation ??= compile(sources, options)));
  }

  #named({ dependencies }: Reader): Promise<readonly string[]> {
    const { outputs } = this.settings;
    // The config's schema may be one that only editors use, so it need not exist.
    return this.#paths.get('named', dependencies, (own) =>
      findFiles(this.pointers, { dependencies: own, outputs }, { lenient: !this.isInline }),
    );
  }
}

export function withoutErrors(compilation: Compilation): Compilation {
  const errors = compilation.diagnostics.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new SdlkitError(errors);
  return compilation;
}
