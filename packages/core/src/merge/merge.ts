import type { DefinitionNode, DocumentNode, ExecutableDefinitionNode } from 'graphql';
import type { Reporter } from '../diagnostics/reporter.ts';
import { groupBy } from '../syntax/group-by.ts';
import { Kind } from '../syntax/kinds.ts';
import { identityOf, isExecutable, isSystem, NONE } from '../syntax/nodes.ts';
import type { SystemDefinition } from '../syntax/nodes.ts';
import { triviaOf, withTrivia } from '../syntax/trivia.ts';
import { mergeExtensions } from './definitions.ts';
import type { Schema } from './definitions.ts';
import { DirectiveMerger } from './merge-directives.ts';
import { Merger } from './merger.ts';
import type { Written } from './merger.ts';
import { hasRepeats } from './repeats.ts';

/**
 * Joins files into one document in which everything is defined once, and indexes it. A repeat in
 * another file merges. In the same file it is a duplicate, unless a whole definition is word for
 * word the same.
 */
export function mergeFiles(documents: readonly DocumentNode[], reporter: Reporter): Schema {
  const index = new Map<string, SystemDefinition>();
  const executables = new Set<string>();
  // Most names are written once, and need no more work than this loop.
  const repeated = new Set<string | undefined>();
  let definitions: DefinitionNode[] = [];
  for (const document of documents) {
    for (const node of document.definitions) {
      definitions.push(node);
      const key = keyOf(node);
      if (key === undefined) continue;
      if (isExecutable(node) ? executables.has(key) : index.has(key) || hasRepeats(node)) {
        repeated.add(key);
      }
      if (isExecutable(node)) executables.add(key);
      else index.set(key, node);
    }
  }

  if (repeated.size > 0) {
    const written = documents
      .flatMap((document, file) => document.definitions.map((node) => ({ node, file })))
      .map((entry, position) => ({ ...entry, position }))
      .filter(({ node }) => repeated.has(keyOf(node)));
    const merged: (DefinitionNode | undefined)[] = definitions;
    const merger = new Merger(reporter, new DirectiveMerger(documents, reporter));
    for (const [key, group] of groupBy(written, ({ node }) => keyOf(node) as string)) {
      const nodes = isExecutable(group[0].node)
        ? merger.executables(
            group as Written<DefinitionNode>[] as Written<ExecutableDefinitionNode>[],
          )
        : merger.definitions(group as Written<DefinitionNode>[] as Written<SystemDefinition>[]);
      group.forEach(({ position }, at) => (merged[position] = nodes[at]));
      const parts = nodes.filter((node) => node !== undefined).filter(isSystem);
      if (parts.length > 0) index.set(key, mergeExtensions(parts));
    }
    definitions = merged.flatMap((node) => node ?? NONE);
  }
  const trivia = documents[0] && triviaOf(documents[0]);
  return { document: withTrivia({ kind: Kind.DOCUMENT, definitions }, trivia), definitions: index };
}

/** What two definitions of one thing share. An anonymous operation has nothing of the kind. */
function keyOf(node: DefinitionNode): string | undefined {
  if (!isExecutable(node)) return identityOf(node);
  return node.name && `${node.kind} ${node.name.value}`;
}
