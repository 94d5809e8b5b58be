import { resolve } from 'node:path';
import type { Types } from '@graphql-codegen/plugin-helpers';
import { failure } from '@sdlkit/core/internal';
import { displayPath, filesOf, isUrl, PathSet, pointersTo } from '@sdlkit/project';
import type { CodegenRun } from './config-file.ts';
import { outputsMadeFrom, outputsOf } from './outputs.ts';
import type { CodegenOutput } from './outputs.ts';
import { pathOf } from './sources.ts';
import type { CodegenSource } from './sources.ts';

/** Where the sources of one output are. */
export interface Paths {
  /** The files and URLs of the schema, without the outputs of this run. */
  readonly schema: readonly string[];
  /** This output, and the others that are made from the same schema. */
  readonly generated: PathSet;
  /** The files that are surely sources: the config names them, or our loader read them. */
  readonly certain: readonly string[];
  /** Whether the output is among the files of `schema` or `documents`. */
  readonly isAmongSources: boolean;
  /** Whether a glob has taken an earlier output for a source. `listed` are those of `sdlkit build`. */
  isOutput(path: string, listed: { has(path: string): boolean }): boolean;
}

/** codegen does not list a source that gave a whole schema, or documents that it writes, so its config is read too. */
export async function findPaths(
  { root, config }: CodegenRun,
  output: CodegenOutput,
  sources: readonly CodegenSource[],
  documents: readonly Types.DocumentFile[],
): Promise<Paths> {
  const patterns = [...output.schema.keys()];
  const pointers = pointersTo(patterns, root);
  const loaded = sources.flatMap((each) => each.sdlkit?.paths ?? pathOf(each) ?? []);
  const files = new PathSet([...(await filesOf(pointers)), ...loaded]);
  const named = new PathSet([...patterns, ...output.documents].map((each) => resolve(root, each)));
  const siblings = patterns.length > 0 ? outputsMadeFrom(patterns, outputsOf(config, root)) : [];
  const generated = new PathSet(
    siblings.map(({ path }) => path).filter((path) => !named.has(path)),
  );
  generated.add(output.path);

  const inputs = [...files].filter((path) => !generated.has(path));
  const readsOnlyFiles = sources.every((each) => each.sdlkit ?? pathOf(each));
  if (readsOnlyFiles && files.size > 0 && inputs.length === 0) {
    const message = 'This output is also the schema that it is made from. Write to another file.';
    throw failure('output-is-input', message, { file: displayPath(output.path) });
  }

  const operations = new PathSet([
    ...(await filesOf(pointersTo(output.documents, root))),
    ...documents.flatMap((each) => pathOf(each) ?? []),
  ]);
  const read = sources.flatMap(({ sdlkit }) => sdlkit?.written ?? []);
  const urls = pointers.filter(isUrl).map(({ pattern }) => pattern);
  return {
    schema: [...inputs, ...urls],
    generated,
    // It is usual to fetch a URL into the file that all outputs have as their schema.
    certain: [...(urls.length > 0 ? [] : named), ...read.flatMap(({ path }) => path ?? [])],
    isAmongSources: files.has(output.path) || operations.has(output.path),
    isOutput(path, listed) {
      if (generated.has(path)) return true;
      // A glob that matches nothing but outputs is meant to read them.
      const hasSources = inputs.some((each) => !listed.has(each));
      return hasSources && listed.has(path) && !named.has(path);
    },
  };
}
