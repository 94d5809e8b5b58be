import { dirname, resolve } from 'node:path';
import { SdlkitError } from '@sdlkit/core';
import { checkOptions, failure, OPTIONS } from '@sdlkit/core/internal';
import type { Dependencies } from '../files/dependencies.ts';
import { displayPath, readText } from '../files/read.ts';
import { realPath } from '../files/write.ts';
import type { Pointer } from '../sources/pointers.ts';
import { isRecord } from '../values.ts';
import { checkProjectKeys } from './near-misses.ts';
import type { ConfigOptions, OutputOptions } from './options.ts';
import { pointersOf } from './pointers.ts';
import type { ConfigLoader } from './load/loader.ts';
import { SCRIPT } from './script.ts';

/** One project of a graphql-config file. A file without `projects` has one, named `default`. */
export interface Project {
  /** The absolute path of the config file. */
  readonly config: string;
  /** The folder that its paths are relative to. */
  readonly cwd: string;
  readonly name: string;
  /** Its `extensions.sdlkit`. */
  readonly options: ConfigOptions;
  /** Whether it has `extensions.sdlkit`, even an empty one. */
  readonly isConfigured: boolean;
  readonly schema: readonly Pointer[];
  readonly documents: readonly Pointer[];
  /** The `documents` of the audiences that have their own. */
  readonly audienceDocuments: ReadonlyMap<string, readonly Pointer[]>;
  /** Its `extensions.pluckConfig`, which says how GraphQL is marked in code. It is not checked. */
  readonly pluckConfig: Readonly<Record<string, unknown>> | undefined;
  /** The other files that belong to it. */
  readonly include: readonly Pointer[];
  readonly outputs: readonly Output[];
  /** The variables that the config reads, and that have no value. */
  readonly unsetVariables: readonly string[];
}

/** An entry of `outputs`. */
export interface Output {
  /** The absolute path, as written. */
  readonly target: string;
  readonly realTarget: string;
  readonly options: OutputOptions;
}

/** The checked projects of a config file. An empty file has none. */
export async function readProjects(
  path: string,
  loader: ConfigLoader,
  dependencies: Dependencies,
): Promise<Project[]> {
  const file = displayPath(path);
  const cwd = dirname(path);
  dependencies.files.add(path).add(realPath(path));
  const config = await loader.load(path, dependencies);
  if (config === undefined) return [];
  assertIsObject(config, path);
  const unsetVariables = [...dependencies.variables].flatMap(([name, value]) =>
    value ? [] : name,
  );

  return Promise.all(
    projectsOf(config, file).map(async ([name, project]): Promise<Project> => {
      const extensions = isRecord(project.extensions) ? project.extensions : {};
      const options = (extensions.sdlkit ?? {}) as ConfigOptions;
      checkSection(options, file, unsetVariables);
      const outputs = Object.entries(options.outputs ?? {}).map(([key, own]) => {
        const target = resolve(cwd, key);
        return { target, realTarget: realPath(target), options: own ?? {} };
      });
      const isConfigured = extensions.sdlkit !== undefined;
      const pointers = await pointersOf(project, path);
      const audienceDocuments = new Map<string, Pointer[]>();
      for (const [audience, own] of Object.entries(options.audiences ?? {})) {
        if (own?.documents === undefined) continue;
        const { documents } = await pointersOf({ ...project, documents: own.documents }, path);
        audienceDocuments.set(audience, documents);
      }
      return {
        audienceDocuments,
        pluckConfig: isRecord(extensions.pluckConfig) ? extensions.pluckConfig : undefined,
        config: path,
        cwd,
        name,
        options,
        isConfigured,
        outputs,
        unsetVariables,
        ...pointers,
      };
    }),
  );
}

/** A project in the words of a message. */
export function describeProject({ config, name }: Project): string {
  return `the project "${name}" of ${displayPath(config)}`;
}

/** A value that is missing or of the wrong type often comes from a variable that is not set. */
function checkSection(options: ConfigOptions, file: string, unset: readonly string[]): void {
  try {
    checkOptions(options, OPTIONS.config, file);
  } catch (error) {
    if (!(error instanceof SdlkitError) || unset.length === 0) throw error;
    const note = ` The config reads ${unset.join(' and ')}, which is not set.`;
    throw new SdlkitError(
      error.diagnostics.map((each) =>
        each.code === 'invalid-option' ? { ...each, message: each.message + note } : each,
      ),
    );
  }
}

function assertIsObject(config: unknown, path: string): asserts config is Record<string, unknown> {
  const refuse = (cause: string): never => {
    const advice = SCRIPT.test(path)
      ? 'Write `export default { ... }` or `module.exports = { ... }`.'
      : 'It must have keys such as "schema" and "extensions".';
    throw failure('invalid-config', `${cause} ${advice}`, { file: displayPath(path) });
  };
  if (!isRecord(config) || typeof config.then === 'function') {
    const kind = Array.isArray(config)
      ? 'a list'
      : isRecord(config)
        ? 'a promise'
        : `a ${typeof config}`;
    return refuse(`The config is ${config === null ? 'empty' : kind}, not an object.`);
  }
  if (!SCRIPT.test(path)) return;
  // jiti lets the keys of a default export show through, but does not list them.
  if ('default' in config) return assertIsObject(config.default, path);
  if (['schema', 'documents', 'extensions', 'projects'].some((key) => key in config)) return;
  const names = Object.keys(config);
  const { text } = readText(path);
  if (
    !/\bexport\s+default\b|\bmodule\.exports\s*=/.test(text) &&
    /extensions|import|require/.test(text)
  ) {
    refuse(`The config exports ${names.length > 0 ? `only "${names.join('", "')}"` : 'nothing'}.`);
  }
}

function projectsOf(
  exported: Record<string, unknown>,
  file: string,
): [string, Record<string, unknown>][] {
  const config = isRecord(exported.default) && exported.__esModule ? exported.default : exported;
  checkProjectKeys(config, '', file);
  const { projects, extensions } = config;
  if (typeof projects !== 'object' || projects === null) return [['default', config]];
  // Beside `projects`, graphql-config ignores `extensions`. Ignoring a filter would publish what it hides.
  if (isRecord(extensions) && extensions.sdlkit) {
    const message =
      '`extensions.sdlkit` stands beside `projects`. Move it into each project that it is for.';
    throw failure('invalid-config', message, { file });
  }
  return Object.entries(projects).map(([name, project]) => {
    // Indented one step too little, the settings of a project look like another project.
    if (
      isRecord(project) &&
      (name === 'extensions' ? 'sdlkit' in project : name === 'sdlkit' && !project.schema)
    ) {
      const message = `"projects.${name}" is read as a project of that name. Move it into the project that it is for.`;
      throw failure('invalid-config', message, { file });
    }
    const own = isRecord(project) ? project : {};
    checkProjectKeys(own, `projects.${name}.`, file);
    return [name, own];
  });
}
