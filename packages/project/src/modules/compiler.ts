import { SdlkitError } from '@sdlkit/core';
import type { BuildOptions, Diagnostic } from '@sdlkit/core';
import { isExecutable, openSchema, parseFile, Reporter } from '@sdlkit/core/internal';
import type { SchemaPart, WholeSchema } from '@sdlkit/core/internal';
import type { ExecutableDefinitionNode } from 'graphql';
import { loadProjects, outputPaths, projectFor } from '../config/config.ts';
import type { Project } from '../config/config.ts';
import { resolveOptions } from '../config/options.ts';
import type { BundlerOptions } from '../config/options.ts';
import { Dependencies } from '../files/dependencies.ts';
import { GRAPHQL_FILE } from '../files/glob.ts';
import { realPath, writeText } from '../files/write.ts';
import { readWithImports } from '../sources/imports.ts';
import type { LoadedFile, Resolver } from '../sources/imports.ts';
import { findFiles, loadSources, pointersTo } from '../sources/load.ts';
import type { Pointer } from '../sources/load.ts';
import { declarationOf, FORMS, valueModule } from './forms.ts';
import type { Form } from './forms.ts';
import { operationsModule } from './operations.ts';

export interface ModuleRequest {
  readonly path: string;
  /** With its `?`, or empty. */
  readonly query: string;
  readonly resolver: Resolver;
  /** Filled in with what the host must watch. */
  readonly dependencies: Dependencies;
  /** The host lets CommonJS code `require` the module. */
  readonly requirable: boolean;
}

export interface CompiledModule {
  readonly code: string;
  readonly warnings: readonly Diagnostic[];
}

/** Turns GraphQL files into JavaScript modules. Make one for each build: it reads what files share once. */
export class ModuleCompiler {
  readonly #options: BundlerOptions;
  readonly #root: string;
  readonly #shared = new Map<string, { value: Promise<unknown>; dependencies: Dependencies }>();
  readonly #reported = new WeakSet<WholeSchema>();

  constructor(options: BundlerOptions, root: string) {
    this.#options = options;
    this.#root = root;
  }

  async compile(request: ModuleRequest): Promise<CompiledModule> {
    const { path, query, resolver, dependencies } = request;
    dependencies.files.add(path);
    const project = await this.#projectFor(path, dependencies);
    const files = await readWithImports([path], resolver, dependencies);
    const options = await this.#once(`options ${project?.name}`, dependencies, (own) =>
      resolveOptions(
        [...(project ? [project] : []), { options: this.#options, cwd: this.#root }],
        project?.documents ?? [],
        { dependencies: own, resolver },
      ),
    );
    const outer = await this.#schemaAround(request, project, options);
    const whole = outer ?? openAlone(files, options);
    const part = outer?.part(files) ?? whole;

    const asked = FORMS.find((form) => new URLSearchParams(query).has(form));
    const form = asked ?? defaultForm(part, options);
    const { code, names } =
      form === 'document' && part.hasOperations
        ? operationsModule(part.build('sdl').document, definedIn(files), request)
        : {
            code: valueModule(form, (form === 'introspection' ? whole : part).build(form).code),
            names: [],
          };
    const wantsTypes = this.#options.dts ?? project?.options.dts;
    if (wantsTypes && !asked && !/[\\/]node_modules[\\/]/.test(path)) {
      writeText(`${path}.d.ts`, declarationOf(form, names));
    }

    const warnings = this.#reported.has(whole) ? [] : whole.warnings;
    this.#reported.add(whole);
    return { code, warnings };
  }

  /** Whether a file would be filtered, were it compiled. */
  async filters(path: string): Promise<boolean> {
    return Boolean(
      this.#options.filter ?? (await this.#projectFor(path, new Dependencies()))?.options.filter,
    );
  }

  async #projectFor(path: string, dependencies: Dependencies): Promise<Project | undefined> {
    return projectFor(
      await this.#once('config', dependencies, (own) =>
        loadProjects(this.#options, this.#root, own),
      ),
      path,
    );
  }

  /** The whole schema, if the file is a part of it. */
  async #schemaAround(
    { path, resolver, dependencies }: ModuleRequest,
    project: Project | undefined,
    options: BuildOptions,
  ): Promise<WholeSchema | undefined> {
    const { schema } = this.#options;
    const pointers: readonly Pointer[] = schema
      ? pointersTo(schema, this.#root)
      : (project?.schema ?? []);
    const outputs = await this.#once(`outputs ${project?.name}`, dependencies, async () =>
      outputPaths(project ? [project] : []),
    );
    const members = await this.#once(`members ${project?.name}`, dependencies, async (own) => {
      // The config's schema may be one that only editors use, so it need not exist.
      const paths = await findFiles(pointers, { dependencies: own, outputs }, { lenient: !schema });
      const files = await readWithImports(
        paths.filter((each) => GRAPHQL_FILE.test(each)),
        resolver,
        own,
      );
      return new Set(files.map((file) => file.path));
    });
    if (!members.has(realPath(path))) return undefined;
    return this.#once(`schema ${project?.name}`, dependencies, async (own) =>
      openSchema(
        await loadSources(pointers, 'schema', { dependencies: own, resolver, outputs }),
        options,
      ),
    );
  }

  async #once<T>(
    key: string,
    dependencies: Dependencies,
    compute: (own: Dependencies) => Promise<T>,
  ): Promise<T> {
    let entry = this.#shared.get(key);
    if (entry === undefined) {
      const own = new Dependencies();
      this.#shared.set(key, (entry = { value: compute(own), dependencies: own }));
    }
    try {
      return (await entry.value) as T;
    } finally {
      dependencies.include(entry.dependencies);
    }
  }
}

function openAlone(files: readonly LoadedFile[], options: BuildOptions): WholeSchema {
  try {
    return openSchema(files, options);
  } catch (error) {
    if (!(error instanceof SdlkitError)) throw error;
    const hint =
      ' If this file is only a part of the schema, name all of it in the `schema` option.';
    const isAboutWhole = ({ code, message }: Diagnostic): boolean =>
      code === 'empty-query-root' ||
      (code === 'unmatched-selector' && !message.includes('Did you mean'));
    throw new SdlkitError(
      error.diagnostics.map((each) =>
        isAboutWhole(each) ? { ...each, message: each.message + hint } : each,
      ),
    );
  }
}

function defaultForm({ hasTypes, hasOperations }: SchemaPart, { output }: BuildOptions): Form {
  // Operations have no introspection, so that option can only be meant for the schema files.
  const applies = output && (hasTypes || output !== 'introspection');
  return applies ? output : hasOperations ? 'document' : 'sdl';
}

/** Whether a definition is written in the first file, rather than imported by it. */
function definedIn([first, ...imported]: readonly LoadedFile[]): (
  node: ExecutableDefinitionNode,
) => boolean {
  if (!first || imported.length === 0) return () => true;
  const keyOf = (node: ExecutableDefinitionNode): string => `${node.kind} ${node.name?.value}`;
  const own = new Set(parseFile(first, new Reporter()).definitions.filter(isExecutable).map(keyOf));
  return (node) => own.has(keyOf(node));
}
