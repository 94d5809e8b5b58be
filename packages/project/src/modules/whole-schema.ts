import { compile, SdlkitError } from '@sdlkit/core';
import type { BuildOptions, Compilation, CompiledPart, Diagnostic } from '@sdlkit/core';
import type { BundlerOptions } from '../config/options.ts';
import type { Product, Settings } from '../config/settings.ts';
import type { Dependencies } from '../files/dependencies.ts';
import { GRAPHQL_FILE } from '../files/glob.ts';
import { PathSet } from '../files/paths.ts';
import { SharedWork } from '../shared-work.ts';
import { readWithImports } from '../sources/imports.ts';
import { loadSources } from '../sources/load.ts';
import { findFiles, isUrl, pointersTo } from '../sources/pointers.ts';
import type { Pointer } from '../sources/pointers.ts';
import type { Resolver } from '../sources/resolve.ts';
import type { LoadedSource } from '../sources/source.ts';

export type Sources = readonly LoadedSource[];

/** Who asks: the host's resolver, and where to note what was read. */
export interface Reader {
  readonly resolver?: Resolver | undefined;
  readonly dependencies: Dependencies;
}

/** An imported file, with what it imports, after the filter. */
export interface OpenFile {
  readonly part: CompiledPart;
  /** What it was filtered with: the whole schema, or only itself. */
  readonly whole: Compilation;
  readonly warnings: readonly Diagnostic[];
}

/** The schema that the `schema` option or the config names. It is read and filtered once, if at all. */
export class WholeSchema {
  readonly settings: Settings;
  /** Whether the host's own `schema` option names it. */
  readonly isInline: boolean;
  readonly pointers: readonly Pointer[];
  readonly #host: BundlerOptions;
  readonly #options = new SharedWork<'all', BuildOptions>();
  readonly #namedFiles = new SharedWork<'all', readonly string[]>();
  readonly #allFiles = new SharedWork<'all', PathSet>();
  readonly #sources = new SharedWork<'all', Sources>();
  #compilation: Compilation | undefined;

  constructor(settings: Settings, host: BundlerOptions, root: string) {
    this.settings = settings;
    this.isInline = host.schema !== undefined;
    this.pointers = host.schema === undefined ? settings.schema : pointersTo(host.schema, root);
    this.#host = host;
  }

  /** Core's options, with the files of `filter.operations` read. */
  options({ resolver, dependencies }: Reader): Promise<BuildOptions> {
    const { settings } = this;
    return this.#options.get('all', dependencies, async (own) => ({
      ...(await settings.buildOptions({ dependencies: own, resolver, outputs: settings.outputs })),
      // Only a warning that is shown may fail the build. A part's unknown types are not shown.
      failOnWarnings: false,
    }));
  }

  /** The options without what the command has applied to an output already. */
  async optionsForProducts(reader: Reader): Promise<BuildOptions> {
    const options = await this.options(reader);
    return { ...options, filter: undefined, transforms: this.#host.transforms };
  }

  /**
   * The entry of `outputs` that writes a file. Another project's output is a source like any other
   * if it is in this schema, or if it is for no audience.
   */
  async productAt(path: string, reader: Reader): Promise<Product | undefined> {
    const product = this.settings.productAt(path);
    if (product === undefined || product.project === this.settings.project) return product;
    const isSource = product.audience === undefined || (await this.has(path, reader));
    return isSource ? undefined : product;
  }

  /** Whether an output was written with a filter that this build has no reason to add to. */
  isMeantForThisBuild({ audience, configured }: Product): boolean {
    if (this.#host.filter || audience !== this.settings.audience) return false;
    // Without an audience, the output's own filter may lift the one that the config shares.
    return audience !== undefined || configured.filter === undefined;
  }

  /** Whether one of the files is an output, which has no marks left. */
  hasProduct(files: Sources): boolean {
    return files.some(({ path }) => path && this.settings.productAt(path));
  }

  /** Whether a file is one of the schema's, or is imported by one. */
  async has(path: string, reader: Reader): Promise<boolean> {
    const paths = await this.#allFiles.get('all', reader.dependencies, async (dependencies) => {
      const named = await this.#named({ dependencies });
      const texts = named.filter((each) => GRAPHQL_FILE.test(each));
      const files = await readWithImports(texts, { ...reader, dependencies });
      return new PathSet(files.flatMap((file) => file.path ?? []));
    });
    return paths.has(path);
  }

  /** Whether the schema has a source besides these. No source is read to find out. */
  async hasMoreThan(files: Sources, reader: Reader): Promise<boolean> {
    if (this.pointers.some((pointer) => isUrl(pointer) || pointer.text)) return true;
    const own = new PathSet(files.flatMap((file) => file.path ?? []));
    return (await this.#named(reader)).some((path) => !own.has(path));
  }

  async sources({ resolver, dependencies }: Reader): Promise<Sources> {
    const { outputs, pluckConfig } = this.settings;
    return this.#sources.get('all', dependencies, (own) =>
      loadSources(this.pointers, 'schema', { dependencies: own, resolver, outputs, pluckConfig }),
    );
  }

  /** Throws if the schema cannot be read, or has errors. */
  async compilation(reader: Reader): Promise<Compilation> {
    const sources = await this.sources(reader);
    const isFiltered = sources.every(({ path }) => {
      const product = path && this.settings.productAt(path);
      return (
        product && product.project === this.settings.project && this.isMeantForThisBuild(product)
      );
    });
    const options = await (isFiltered ? this.optionsForProducts(reader) : this.options(reader));
    this.#compilation ??= compile(sources, {
      ...options,
      isWholeSchema: !this.hasProduct(sources),
    });
    return withoutErrors(this.#compilation);
  }

  #named({ dependencies }: Reader): Promise<readonly string[]> {
    const { outputs } = this.settings;
    // The config's schema may be one that only editors use, so it need not exist.
    return this.#namedFiles.get('all', dependencies, (own) =>
      findFiles(this.pointers, { dependencies: own, outputs }, { lenient: !this.isInline }),
    );
  }
}

export function withoutErrors(compilation: Compilation): Compilation {
  const errors = compilation.diagnostics.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new SdlkitError(errors);
  return compilation;
}
