import { dirname, join, resolve } from 'node:path';
import type { Diagnostic } from '@sdlkit/core';
import type { ShippedFile } from '../../audit/files.ts';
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

/** The options that the Rollup plugin and the Vite plugin share. */
export interface RollupOptions extends BundlerOptions {
  /** `false` turns off the search for hidden names in a build that names an audience. Default: true. */
  audit?: boolean | undefined;
}

/** Where the bundler writes. */
interface Output {
  readonly dir?: string | undefined;
  readonly file?: string | undefined;
}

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
  readonly #audits: boolean;
  readonly #root: string;
  readonly #isIncluded: (path: string) => boolean;
  readonly #checked = new Set<string>();
  #compiler: ModuleCompiler;
  #watcher: BuildWatcher | undefined;

  constructor(
    { audit = true, ...options }: RollupOptions,
    root: string,
    isIncluded: (path: string) => boolean = () => true,
  ) {
    this.#options = options;
    this.#audits = audit && options.audience !== undefined;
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

  async generateBundle(context: PluginContext, output: Output, bundle: Bundle): Promise<void> {
    this.#watcher?.ignoreOutput(folderOf(output), Object.keys(bundle));
    for (const shipped of await findShippedFiles(bundle, this.#root)) {
      // `?url` makes an asset too, and has had its warning.
      if (!this.#checked.has(shipped.path)) await this.checkRawFile(context, shipped);
    }
  }

  /** Looks for hidden names in all that the bundler is about to write. Source maps are assets. */
  async auditBundle(context: PluginContext, output: Output, bundle: Bundle): Promise<void> {
    if (!this.#audits) return;
    const files = Object.entries(bundle).map(([name, each]) => ({
      path: join(folderOf(output), name),
      content: each.type === 'chunk' ? each.code : each.source,
    }));
    await this.#audit(context, files);
  }

  /** Looks for hidden names in a folder that the bundler copies. */
  async auditFolder(context: PluginContext, folder: string): Promise<void> {
    if (!this.#audits) return;
    const { listFiles } = await import('../../audit/list.ts');
    await this.#audit(
      context,
      listFiles(folder).map((path) => ({ path })),
    );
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

  async #audit(context: PluginContext, files: readonly ShippedFile[]): Promise<void> {
    await this.#run(context, undefined, new Dependencies(), async (reader) => ({
      warnings: await this.#compiler.audit(files, reader),
    }));
  }

  async #run<Result extends { warnings: readonly Diagnostic[] }>(
    context: PluginContext,
    id: string | undefined,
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

function folderOf({ dir, file = '.' }: Output): string {
  return resolve(dir ?? dirname(file));
}
