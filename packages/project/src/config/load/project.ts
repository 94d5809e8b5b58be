import { dirname, resolve } from 'node:path';
import { failure } from '@sdlkit/core/internal';
import type { Dependencies } from '../../files/dependencies.ts';
import { realPath } from '../../files/paths.ts';
import { displayPath, readText } from '../../files/read.ts';
import { isRecord } from '../../values.ts';
import type { ConfigOptions, OutputOptions } from '../options.ts';
import { checkProjectKeys, checkProjectsKey } from '../typos/project-keys.ts';
import { checkGlobsAreNotSelectors } from '../typos/selectors.ts';
import { checkSection, findUnsetVariables } from '../typos/variables.ts';
import type { UnsetVariables } from '../typos/variables.ts';
import { isScript } from './loader.ts';
import { pointersOf } from './pointers.ts';
import type { ProjectPointers } from './pointers.ts';

/** One project of a graphql-config file. A file without `projects` has one, named `default`. */
export interface Project extends ProjectPointers {
  /** The absolute path of the config file. */
  readonly config: string;
  /** The folder that its paths are relative to. */
  readonly cwd: string;
  readonly name: string;
  /** Its `extensions.sdlkit`. */
  readonly options: ConfigOptions;
  /** Whether it has `extensions.sdlkit`, even an empty one. */
  readonly isConfigured: boolean;
  readonly outputs: readonly Output[];
  readonly unsetVariables: UnsetVariables;
}

/** An entry of `outputs`. */
export interface Output {
  /** The absolute path, as written. */
  readonly target: string;
  readonly realTarget: string;
  readonly options: OutputOptions;
}

interface Reading {
  readonly path: string;
  /** What loading the config has read. */
  readonly dependencies: Dependencies;
  readonly onlyFormats: boolean;
}

/** The checked projects in what a config file holds. An empty file has none. */
export async function readProjects(content: unknown, reading: Reading): Promise<Project[]> {
  if (content === undefined) return [];
  const file = displayPath(reading.path);
  const config = await asObject(content, reading.path);
  checkProjectKeys(config, '', file);
  checkProjectsKey(config, file);
  const { projects } = config;
  if (typeof projects !== 'object' || projects === null) {
    return [await readProject('default', config, reading)];
  }
  const read = Object.entries(projects).map(async ([name, given]) => {
    const project = recordOf(given);
    checkProjectKeys(project, `projects.${name}.`, file);
    return readProject(name, project, reading);
  });
  return Promise.all(read);
}

/** A project in the words of a message. */
export function describeProject({ config, name }: Project): string {
  return `the project "${name}" of ${displayPath(config)}`;
}

export function audiencesOf(project: Project | undefined): string[] {
  return Object.keys(project?.options.audiences ?? {});
}

async function readProject(
  name: string,
  project: Record<string, unknown>,
  { path, dependencies, onlyFormats }: Reading,
): Promise<Project> {
  const cwd = dirname(path);
  const { sdlkit } = recordOf(project.extensions);
  const unsetVariables = findUnsetVariables(dependencies);
  const section = sdlkit ?? {};
  const options = (onlyFormats ? withoutFilters(section) : section) as ConfigOptions;
  checkSection(options, displayPath(path), unsetVariables);
  const pointers = await pointersOf(project, options, path);
  if (!onlyFormats) await checkGlobsAreNotSelectors(project, pointers.schema, path);
  const outputs = Object.entries(options.outputs ?? {}).map(([key, own]) => {
    const target = resolve(cwd, key);
    return { target, realTarget: realPath(target), options: own ?? {} };
  });
  return {
    config: path,
    cwd,
    name,
    options,
    isConfigured: sdlkit !== undefined,
    outputs,
    unsetVariables,
    ...pointers,
  };
}

/** Formatting applies no filter, so it must not fail on one that lacks a variable. */
function withoutFilters(value: unknown): unknown {
  if (!isRecord(value) || 'then' in value) return value;
  const kept = Object.entries(value).filter(([key]) => key !== 'filter');
  return Object.fromEntries(kept.map(([key, inner]) => [key, withoutFilters(inner)]));
}

async function asObject(content: unknown, path: string): Promise<Record<string, unknown>> {
  const refuse = (cause: string): never => {
    const advice = isScript(path)
      ? 'Write `export default { ... }` or `module.exports = { ... }`.'
      : 'It must have keys such as "schema" and "extensions".';
    throw failure('invalid-config', `${cause} ${advice}`, { file: displayPath(path) });
  };
  if (content === null) return refuse('The config is empty, not an object.');
  if (Array.isArray(content)) return refuse('The config is a list, not an object.');
  if (!isRecord(content)) return refuse(`The config is a ${typeof content}, not an object.`);
  const hasConfigKeys = ['schema', 'documents', 'extensions', 'projects'].some(
    (key) => key in content,
  );
  if (hasConfigKeys || !isScript(path)) return content;

  const { factsOfScript } = await import('../../code/script-facts.ts');
  const { hasMainExport, keys, imports } = factsOfScript(readText(path).text, path);
  const mayHaveSettings = keys.has('extensions') || imports.length > 0;
  if (hasMainExport || !mayHaveSettings) return content;
  const names = Object.keys(content);
  if (names.length === 0) return refuse('The config exports nothing.');
  return refuse(`The config exports only "${names.join('", "')}".`);
}

function recordOf(value: unknown): Record<string, unknown> {
  return isRecord(value) ? value : {};
}
