import type { Diagnostic } from '@sdlkit/core';
import { parseSource } from '@sdlkit/core/internal';
import type { LoadedSource } from '@sdlkit/project';
import type { DefinitionNode, DocumentNode } from 'graphql';
import { diagnosticsOf } from './findings.ts';

export interface Split {
  /** The sources without their operations, whose errors must not stop the schema from being built. */
  readonly types: LoadedSource[];
  /** The sources that have an operation or a fragment. */
  readonly operations: LoadedSource[];
  /** The sources that define nothing. They may still carry a warning. */
  readonly empty: LoadedSource[];
  readonly syntaxErrors: Diagnostic[];
}

/** Tells the schema from the operations. A source that does not parse may be either, and counts as schema. */
export function splitSources(sources: readonly LoadedSource[]): Split {
  const split: Split = { types: [], operations: [], empty: [], syntaxErrors: [] };
  for (const source of sources) {
    try {
      addSource(source, split);
    } catch (error) {
      split.syntaxErrors.push(...diagnosticsOf(error));
      split.types.push(source);
    }
  }
  return split;
}

function addSource(source: LoadedSource, { types, operations, empty }: Split): void {
  const tree = treeOf(source);
  if (tree?.definitions.length === 0) {
    empty.push(source);
  } else if (tree?.definitions.some(isExecutable)) {
    operations.push(source);
    const definitions = tree.definitions.filter((node) => !isExecutable(node));
    const { name, path, size } = source;
    const document = { ...tree, definitions };
    if (definitions.length > 0) types.push({ name, path, size, document });
  } else {
    types.push(source);
  }
}

function treeOf(source: LoadedSource): DocumentNode | undefined {
  if ('body' in source) return parseSource(source).document;
  return 'document' in source ? source.document : undefined;
}

function isExecutable({ kind }: DefinitionNode): boolean {
  return kind === 'OperationDefinition' || kind === 'FragmentDefinition';
}
