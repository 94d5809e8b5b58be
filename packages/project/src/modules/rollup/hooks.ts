import { dirname, resolve } from 'node:path';
import type { Diagnostic } from '@sdlkit/core';
import type { BundlerOptions } from '../../config/options.ts';
import { Dependencies } from '../../files/dependencies.ts';
import { GRAPHQL_FILE } from '../../files/glob.ts';
import { statOf } from '../../files/read.ts';
import { ModuleCompiler } from '../compiler.ts';
import { splitQuery } from '../query.ts';
import type { RawFile } from '../raw-file.ts';
import type { Reader } from '../whole-schema.ts';
import { BuildWatcher } from './build-watcher.ts';
import { reporting } from './context.ts';
import type { PluginContext } from './context.ts';
import { findShippedFiles } from './shipped-files.ts';
import type { Bundle } from './shipped-files.ts';

export interface LoadedModule {
  code: string;
  map: { mappings: '' };
  moduleType: 'js';
  moduleSideEffects: false;
}

const LEFT_OUT = {
  route: 'Leaving this file out with "include" or "exclude"',
  advice: 'Let sdlkit handle it.',
  mayBeClean: true,
};

/** The hooks that the Rollup plugin and the Vite plugin share. */
export class RollupHooks {
  readonly #options: BundlerOptions;
  readonly #root: string;
  readonly #isIncluded: (path: string) => boolean;
  readonly #checked = new Set<string>();
  #compiler: ModuleCompiler;
  #watcher: BuildWatcher | undefined;

  constructor(
    options: BundlerOptions,
    root: string,
    isIncluded: (path: string) => boolean = () => true,
  ) {
    this.#options = options;
    this.#root = root;
    this.#isIncluded = isIncluded;
    this.#compiler = new ModuleCompiler(options, root);
  }

  /** Forgets all that was read. */
  reset(): void {
    this.#compiler = new ModuleCompiler(this.#options, this.#root);
    this.#checked.clear();
  }

  /** For a build in watch mode. `outDir` is for a host that knows it before it writes. */
  watch(outDir?: string): void {
    this.#watcher ??= new BuildWatcher(this.#root);
    if (outDir) this.#watcher.ignoreOutput(outDir);
  }

  closeWatcher(): void {
    this.#watcher?.close();
    this.#watcher = undefined;
  }

  /** `load`, not `transform`: the file's own text never enters the pipeline, or a source map. */
  async load(
    context: PluginContext,
    id: string,
    dependencies: Dependencies = new Dependencies(),
  ): Promise<LoadedModule | undefined> {
    const [file, query] = splitQuery(id);
    if (!GRAPHQL_FILE.test(file) || !statOf(file)?.isFile()) return undefined;
    const path = resolve(file);
    const raw = /[?&](raw|url)(?:[&=]|$)/.exec(query)?.[1];
    if (raw || !this.#isIncluded(file)) {
      await this.checkRawFile(context, { path, route: `?${raw}` }, dependencies);
      return undefined;
    }
    const { code } = await this.#run(context, id, dependencies, (reader) =>
      this.#compiler.compile({ path, query, syntax: 'esm', ...reader }),
    );
    return { code, map: { mappings: '' }, moduleType: 'js', moduleSideEffects: false };
  }

  async generateBundle(
    context: PluginContext,
    { dir, file }: { dir?: string | undefined; file?: string | undefined },
    bundle: Bundle,
  ): Promise<void> {
    this.#watcher?.ignoreOutput(resolve(dir ?? dirname(file ?? '.')), Object.keys(bundle));
    for (const shipped of await findShippedFiles(bundle, this.#root)) {
      // `?url` makes an asset too, and has had its warning.
      if (!this.#checked.has(shipped.path)) await this.checkRawFile(context, shipped);
    }
  }

  async checkRawFile(
    context: PluginContext,
    file: RawFile,
    dependencies: Dependencies = new Dependencies(),
  ): Promise<void> {
    const raw = this.#isIncluded(file.path) ? file : { ...file, ...LEFT_OUT };
    await this.#run(context, file.path, dependencies, async (reader) => ({
      warnings: await this.#compiler.checkRawFile(raw, reader),
    }));
    this.#checked.add(file.path);
  }

  async #run<Result extends { warnings: readonly Diagnostic[] }>(
    context: PluginContext,
    id: string,
    dependencies: Dependencies,
    step: (reader: Reader) => Promise<Result>,
  ): Promise<Result> {
    const resolver = async (request: string, importer: string): Promise<string | undefined> => {
      const found = await context.resolve(request, importer).catch(() => null);
      return found ? splitQuery(found.id)[0] : undefined;
    };
    try {
      return await reporting(context, id, () => step({ resolver, dependencies }));
    } finally {
      this.#watcher?.add(context, dependencies);
    }
  }
}
