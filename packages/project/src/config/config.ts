import { dirname, resolve } from 'node:path';
import { checkOptions, closest, didYouMean, failure, isRecord } from '@sdlkit/core/internal';
import type { Dependencies } from '../files/dependencies.ts';
import { displayPath } from '../files/read.ts';
import { realPath } from '../files/write.ts';
import type { Pointer } from '../sources/pointers.ts';
import { findConfig } from './find.ts';
import { CONFIG_RULES, PROJECT_RULES } from './options.ts';
import type { HostOptions, Layer, ProjectOptions } from './options.ts';

interface ConfigOptions extends ProjectOptions {
  dts?: boolean;
  outputs?: Record<string, ProjectOptions | null>;
}

/** One project of a graphql-config file. */
export interface Project extends Layer {
  readonly name: string;
  readonly options: ConfigOptions;
  readonly schema: readonly Pointer[];
  readonly documents: readonly Pointer[];
  /** Whether it has `extensions.sdlkit`. */
  readonly isConfigured: boolean;
  owns(path: string): boolean;
}

interface RawProject {
  readonly schema?: unknown;
  readonly documents?: unknown;
  readonly extensions?: Readonly<Record<string, unknown>>;
  match?(path: string): boolean;
}

/** The projects of the nearest config file, or just the one that the options name. */
export async function loadProjects(
  { configFile, project }: HostOptions,
  cwd: string,
  dependencies: Dependencies,
): Promise<Project[]> {
  const path =
    configFile === false
      ? undefined
      : configFile
        ? resolve(cwd, configFile)
        : findConfig(cwd, dependencies);
  if (path) dependencies.files.add(path);
  const projects = path ? await readProjects(path) : [];
  if (project === undefined) return projects;
  const names = projects.map(({ name }) => name);
  if (names.includes(project)) return projects.filter(({ name }) => name === project);
  const advice =
    didYouMean(closest(project, names)) ||
    (path ? ` There are: ${names.join(', ')}.` : ' No graphql-config file was found.');
  throw failure(
    'invalid-config',
    `There is no project "${project}".${advice}`,
    path ? { file: displayPath(path) } : {},
  );
}

/** The project that a file belongs to. It is never guessed where a wrong guess would lift a filter. */
export function projectFor(
  projects: readonly Project[],
  path: string | undefined,
): Project | undefined {
  if (projects.length <= 1) return projects[0];
  const found =
    projects.find((each) => path !== undefined && each.owns(path)) ??
    projects.find(({ name }) => name === 'default');
  const configured = projects.filter(({ isConfigured }) => isConfigured);
  if (found || configured.length <= 1) return found ?? configured[0];
  const names = configured.map(({ name }) => name).join(', ');
  const message = `It is not clear which project of the config applies. Name one with the "project" option: ${names}.`;
  throw failure('invalid-config', message, path ? { file: displayPath(path) } : {});
}

/** The entries of a project's `outputs`, each with its absolute path. */
export function outputsOf({ options, cwd }: Project): (Layer & { target: string })[] {
  return Object.entries(options.outputs ?? {}).map(([file, own]) => ({
    options: own ?? {},
    cwd,
    target: resolve(cwd, file),
  }));
}

/** The real paths of the files that `outputs` writes, which no glob may read back. */
export function outputPaths(projects: readonly Project[]): Set<string> {
  return new Set(projects.flatMap(outputsOf).map(({ target }) => realPath(target)));
}

async function readProjects(path: string): Promise<Project[]> {
  const file = displayPath(path);
  const cwd = dirname(path);
  const config = await (
    await import('graphql-config')
  ).loadConfig({ filepath: path, throwOnEmpty: false });
  if (config === undefined) return [];
  // graphql-config sees no project in a file that has `extensions` and no `schema`.
  const raw = (config as unknown as { _rawConfig: RawProject })._rawConfig;
  const entries: [string, RawProject][] =
    Object.keys(config.projects).length > 0 ? Object.entries(config.projects) : [['default', raw]];
  // Beside `projects`, it ignores `extensions`. Ignoring a filter would publish what it hides.
  const shared = entries[0]?.[1] !== raw && 'projects' in raw ? raw.extensions?.sdlkit : undefined;
  if (shared) {
    throw failure(
      'invalid-config',
      '`extensions.sdlkit` stands beside `projects`. Move it into each project that it is for.',
      { file },
    );
  }

  return entries.map(([name, project]) => {
    const options = (project.extensions?.sdlkit ?? {}) as ConfigOptions;
    checkOptions(options, CONFIG_RULES, file);
    for (const output of Object.values(options.outputs ?? {})) {
      checkOptions(output ?? {}, PROJECT_RULES, file);
    }
    return {
      name,
      cwd,
      options,
      schema: toPointers(project.schema, cwd),
      documents: toPointers(project.documents, cwd),
      isConfigured: project.extensions?.sdlkit !== undefined,
      owns: (each) => project.match?.(each) ?? true,
    };
  });
}

/** `'a.graphql'`, `{ 'https://…': { headers } }`, or a list of either. */
function toPointers(value: unknown, cwd: string): Pointer[] {
  if (Array.isArray(value)) return value.flatMap((item) => toPointers(item, cwd));
  if (typeof value === 'string') return [{ pattern: value, cwd }];
  return Object.entries(isRecord(value) ? value : {}).map(([pattern, options]) => {
    const headers = Object.entries(
      isRecord(options) && isRecord(options.headers) ? options.headers : {},
    );
    return {
      pattern,
      cwd,
      headers: Object.fromEntries(headers.map(([key, text]) => [key, String(text)])),
    };
  });
}
