// codegen hands over a schema that is merged, sorted and stripped of comments. The files have all of
// that, but a preset, a loader or an option may have changed the schema since they were read.

import { isAbsolute } from 'node:path';
import { compile, SdlkitError } from '@sdlkit/core';
import type { Source } from '@sdlkit/core';
import { displayPath, GRAPHQL_FILE, loadSources, pointersTo } from '@sdlkit/project';
import type { LoadContext } from '@sdlkit/project';
import { Kind } from 'graphql';
import type { DefinitionNode, GraphQLSchema } from 'graphql';
import { identityOf, isTypeSystem } from './definitions.ts';
import { coordinatesOf, describes } from './describes.ts';
import type { Comparison } from './describes.ts';
import { introspectedSource } from './introspected.ts';
import {
  codegenSources,
  definitionsOf,
  documentOf,
  pathOf,
  treeOf,
  unreadSource,
} from './sources.ts';
import type { CodegenSource } from './sources.ts';

export interface Handed {
  /** The schema that codegen handed over, as text where that says the same. */
  readonly sources: readonly Source[];
  /** The sources as they were written, if they are not `sources`. */
  readonly written?: readonly Source[] | undefined;
  /** Since it was read, it has both lost and gained names. */
  readonly mayBeRenamed?: boolean;
  /** Something that it has only from an earlier output, and that would stay there for ever. */
  readonly stale?: { readonly file: string; readonly coordinate: string } | undefined;
}

export interface Reading extends Comparison {
  readonly context: LoadContext;
  /** The `schema` patterns of the output, where they are known. */
  readonly patterns: readonly string[];
  readonly hasCustomLoader: boolean;
  /** Whether a source is an earlier output, by its real path. */
  isOutput(path: string): boolean;
  /** Whether to keep a definition that codegen has and the files lack. */
  keepsAdded(identity: string): boolean;
}

export async function readHanded(schema: GraphQLSchema, reading: Reading): Promise<Handed> {
  const all = codegenSources(schema);
  const origin = introspectedSource(schema, all, reading.patterns);
  const asObject = [{ name: origin ?? 'schema', schema, introspected: origin !== undefined }];
  if (all.length === 0) return { sources: asObject };

  const handed = compile(asObject).document().definitions.filter(isTypeSystem);
  const outputs = all.filter((each) => !each.sdlkit && reading.isOutput(pathOf(each) ?? ''));
  const inputs = all.filter((each) => !outputs.includes(each));
  const files = await readFiles(inputs.filter(isSdlFile), handed, reading);
  const others = inputs.filter((each) => !isSdlFile(each));
  const withOthers = (key: 'sources' | 'written'): Source[] => [
    ...files,
    ...others.flatMap((each) => each.sdlkit?.[key] ?? treeOf(each)),
  ];

  const own = definitionsOf([...files, ...others.flatMap(treeOf)]);
  const read = [...own, ...definitionsOf(outputs.flatMap(treeOf))];
  const isText = others.every(({ sdlkit }) => sdlkit);
  if ((isText || outputs.length > 0) && describes(read, handed, reading)) {
    const known = new Set(['', ...read.map(identityOf)]);
    const definitions = handed.filter(
      (node) => !known.has(identityOf(node)) && reading.keepsAdded(identityOf(node)),
    );
    const added = { name: 'addToSchema', document: { kind: Kind.DOCUMENT, definitions } } as const;
    return {
      sources: [...withOthers('sources'), ...(definitions.length > 0 ? [added] : [])],
      written: others.some(({ sdlkit }) => sdlkit?.hides) ? withOthers('written') : undefined,
    };
  }

  const [before, after] = [coordinatesOf(own), coordinatesOf(handed)];
  const gained = new Set([...after].filter((each) => !before.has(each)));
  return {
    sources: [...asObject, ...files.filter(({ incomplete }) => incomplete)],
    written: withOthers('written'),
    mayBeRenamed: gained.size > 0 && [...before].some((each) => !after.has(each)),
    stale: outputs.flatMap((output) => {
      const coordinate = [...coordinatesOf(definitionsOf(treeOf(output)))].find((each) =>
        gained.has(each),
      );
      return coordinate ? { file: displayPath(output.location ?? ''), coordinate } : [];
    })[0],
  };
}

/** Files that we cannot read as codegen did, as for a custom loader, are taken as codegen has them. */
async function readFiles(
  sources: readonly CodegenSource[],
  handed: readonly DefinitionNode[],
  { context, hasCustomLoader }: Reading,
): Promise<Source[]> {
  const paths = sources.map(({ location = '' }) => location).toSorted();
  const named = new Set(sources.map(pathOf));
  const identities = new Set(handed.map(identityOf));
  try {
    const files = await loadSources(pointersTo(paths, process.cwd()), 'schema', context);
    return files.map((file) => {
      const document = documentOf(file);
      // Of an imported file, codegen takes only the types that are used.
      const definitions = document.definitions.filter(
        (node) => named.has(file.path) || !isTypeSystem(node) || identities.has(identityOf(node)),
      );
      const isWhole = definitions.length === document.definitions.length;
      return isWhole ? file : { name: file.name, document: { ...document, definitions } };
    });
  } catch (error) {
    if (!(error instanceof SdlkitError)) throw error;
    // codegen's own loader puts U+FFFD in the place of a bad byte.
    const isGarbled = sources.some(({ rawSDL }) => rawSDL?.includes('\uFFFD'));
    const code = error.diagnostics[0]?.code;
    if (isGarbled && code === 'invalid-encoding') throw error;
    // codegen takes such a line for a comment. A custom loader may have its own way to find a file.
    const isSkipped =
      code === 'invalid-import' || (code === 'import-not-found' && !hasCustomLoader);
    const warnings = error.diagnostics.map((each) => ({ ...each, severity: 'warning' as const }));
    return [...sources.flatMap(treeOf), ...(isSkipped ? [unreadSource(warnings)] : [])];
  }
}

function isSdlFile({ location = '', sdlkit }: CodegenSource): boolean {
  return !sdlkit && isAbsolute(location) && GRAPHQL_FILE.test(location);
}
