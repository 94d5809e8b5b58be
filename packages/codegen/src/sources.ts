import { isAbsolute } from 'node:path';
import type { SourceFile } from '@sdlkit/core';
import { compareNames, failure } from '@sdlkit/core/internal';
import { displayPath, GRAPHQL_FILE, loadSources, pointersTo, realPath } from '@sdlkit/project';
import type { Dependencies } from '@sdlkit/project';
import type { DocumentNode, GraphQLSchema } from 'graphql';

/** An entry of `schema.extensions.extendedSources`. */
export interface CodegenSource {
  readonly location?: string;
  readonly document?: DocumentNode;
  /** Set by our own loader: the text that it made the document from. */
  readonly sdlkitFiles?: readonly SourceFile[];
}

/**
 * codegen hands over a schema that is merged, sorted and stripped of comments. If all of it came
 * from local SDL files, this reads them again, for their order, comments and line numbers.
 */
export async function originalSources(
  schema: GraphQLSchema,
  output: string,
  context: { dependencies: Dependencies },
): Promise<SourceFile[] | undefined> {
  const sources = (schema.extensions.extendedSources ?? []) as readonly CodegenSource[];
  if (sources.length === 0 || !sources.every((source) => source.sdlkitFiles ?? isSdlFile(source))) {
    return undefined;
  }

  const paths = sources
    .flatMap(({ location, sdlkitFiles }) => (sdlkitFiles ? [] : (location ?? [])))
    .toSorted(compareNames);
  const inputs = paths.filter((path) => realPath(path) !== realPath(output));
  const loaded = sources.flatMap(({ sdlkitFiles }) => sdlkitFiles ?? []);
  if (inputs.length + loaded.length === 0) {
    throw failure(
      'output-is-input',
      'This output is also the schema that it is made from. Write to another file.',
      { file: displayPath(output) },
    );
  }
  return [...(await loadSources(pointersTo(inputs, process.cwd()), 'schema', context)), ...loaded];
}

/** A custom loader may be given such a path too. Its work must not be undone by reading the file. */
function isSdlFile({ location, document }: CodegenSource): boolean {
  const isPath = (name = ''): boolean => isAbsolute(name) && GRAPHQL_FILE.test(name);
  return isPath(location) && isPath(document?.definitions[0]?.loc?.source.name);
}
