// A commit hook may name components and persisted documents. As a source of the schema, a component
// would be run for its default export, and JSON would be taken for introspection. The config's
// `documents` say which files are operations.
import {
  CODE_FILE,
  Dependencies,
  filesOf,
  isMatchedBy,
  loadSources,
  PathSet,
  pointersTo,
  withCodeInFolder,
} from '@sdlkit/project';
import type { LoadedSource, Pointer, Project } from '@sdlkit/project';
import { countFiles } from '../terminal.ts';

export type FindProject = (path: string | undefined) => Promise<Project | undefined>;

interface Named {
  readonly documents: readonly LoadedSource[];
  /** The other positionals, which are read as `build` reads them. */
  readonly positionals: readonly string[];
}

/** Reads the named code and JSON files that a config lists as `documents`. */
export async function readNamedDocuments(
  positionals: readonly string[],
  projectOf: FindProject,
): Promise<Named> {
  const pointers: Pointer[] = [];
  for (const path of await filesWithCodeIn(positionals)) {
    const mayBeDocument = CODE_FILE.test(path) || /\.json$/i.test(path);
    const project = mayBeDocument ? await projectOf(path) : undefined;
    if (project === undefined || !(await isDocument(path, project))) continue;
    pointers.push({ pattern: path, cwd: process.cwd(), pluckConfig: project.pluckConfig });
  }
  if (pointers.length === 0) return { documents: [], positionals };

  const context = { dependencies: new Dependencies(), onProgress: countFiles };
  const sources = await loadSources(pointers, 'operations', context);
  // A file without a template still tells which project to check.
  const blanks = pointers.map(({ pattern: path }) => ({ name: path, path, body: '', size: 0 }));
  const read = new PathSet(pointers.map(({ pattern }) => pattern));
  return { documents: [...sources, ...blanks], positionals: await without(read, positionals) };
}

async function without(read: PathSet, positionals: readonly string[]): Promise<string[]> {
  const others: string[] = [];
  for (const pattern of positionals) {
    const hasRead = (await filesWithCodeIn([pattern])).some((path) => read.has(path));
    if (hasRead) others.push(...(await filesIn([pattern])).filter((path) => !read.has(path)));
    else others.push(pattern);
  }
  const hasSources = others.some((pattern) => !pattern.startsWith('!'));
  return hasSources ? others : [];
}

async function isDocument(path: string, project: Project): Promise<boolean> {
  if (await isMatchedBy(project.schema, path)) return false;
  for (const pointers of [project.documents, ...project.audienceDocuments.values()]) {
    if (await isMatchedBy(pointers.map(withCodeInFolder), path)) return true;
  }
  return false;
}

function filesWithCodeIn(patterns: readonly string[]): Promise<string[]> {
  return filesOf(pointersTo(patterns, process.cwd()).map(withCodeInFolder));
}

function filesIn(patterns: readonly string[]): Promise<string[]> {
  return filesOf(pointersTo(patterns, process.cwd()));
}
