import { resolve } from 'node:path';
import type { Types } from '@graphql-codegen/plugin-helpers';
import { failure } from '@sdlkit/core/internal';
import { Dependencies, displayPath, findFiles, isUrl, pointersTo, realPath } from '@sdlkit/project';
import { outputsMadeFrom, outputsOf } from './codegen-config.ts';
import { pathOf } from './sources.ts';
import type { CodegenSource } from './sources.ts';
import type { CodegenRun } from './run.ts';

/** Where the sources of one output are. */
export interface Paths {
  /** Its `schema` patterns, where codegen's config is known. */
  readonly patterns: readonly string[];
  /** Whether one of those has a `loader` that is not ours. */
  readonly hasCustomLoader: boolean;
  /** The files and URLs of the schema, without earlier outputs. */
  readonly schema: readonly string[];
  /** The real paths of the files that are surely sources: the config names them, or our loader read them. */
  readonly certain: readonly string[];
  /** Whether the output is among the files of `schema` or `documents`. */
  readonly matchesOutput: boolean;
  /** Whether a glob has taken an earlier output for a source. `listed` are those of `sdlkit build`. */
  isOutput(path: string, listed: ReadonlySet<string>): boolean;
}

/** codegen does not list a source that gave a whole schema, or documents that it writes, so its config is read too. */
export async function findPaths(
  { root, config }: CodegenRun,
  output: string | undefined,
  sources: readonly CodegenSource[],
  documents: readonly Types.DocumentFile[],
): Promise<Paths> {
  const target = output && realPath(output);
  const outputs = outputsOf(config, root);
  const own = outputs.find(({ path }) => path === target);
  const { schema: patterns = [], documents: documentPatterns = [] } = own ?? {};
  const filesOf = (list: readonly string[]): Promise<string[]> =>
    findFiles(pointersTo(list, root), { dependencies: new Dependencies() }, { lenient: true });

  const listedFiles = sources.flatMap((each) => each.sdlkit?.paths ?? pathOf(each) ?? []);
  const files = [...new Set([...(await filesOf(patterns)), ...listedFiles])];
  const named = [...patterns, ...documentPatterns].map((each) => realPath(resolve(root, each)));
  const siblings = own ? outputsMadeFrom(patterns, outputs).map(({ path }) => path) : [];
  const isGenerated = (path: string): boolean =>
    path === target || (siblings.includes(path) && !named.includes(path));
  const inputs = files.filter((path) => !isGenerated(realPath(path)));
  const isOnlyFiles = sources.every((each) => each.sdlkit ?? pathOf(each));
  if (output && files.length > 0 && inputs.length === 0 && isOnlyFiles) {
    const message = 'This output is also the schema that it is made from. Write to another file.';
    throw failure('output-is-input', message, { file: displayPath(output) });
  }

  const operations = [
    ...(await filesOf(documentPatterns)),
    ...documents.flatMap((each) => pathOf(each) ?? []),
  ];
  const loaded = sources.flatMap(({ sdlkit }) => sdlkit?.written ?? []);
  const urls = pointersTo(patterns, root).filter(isUrl);
  return {
    patterns,
    hasCustomLoader: own?.hasCustomLoader ?? false,
    schema: [...inputs, ...urls.map(({ pattern }) => pattern)],
    // It is usual to fetch a URL into the file that all outputs have as their schema.
    certain: [...(urls.length > 0 ? [] : named), ...loaded.flatMap(({ path }) => path ?? [])],
    matchesOutput: [...files, ...operations].some((path) => realPath(path) === target),
    isOutput: (path, listed) =>
      isGenerated(path) ||
      // A glob that matches nothing but outputs is meant to read them.
      (listed.has(path) &&
        !named.includes(path) &&
        inputs.some((each) => !listed.has(realPath(each)))),
  };
}
