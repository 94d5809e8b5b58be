// Which fragment a spread means: the one in its own document, or else in its own file, or else in
// any file. So two files may each have a `Bits`, as long as no third file spreads it.
import type { ExecutableDefinitionNode, FragmentDefinitionNode } from 'graphql';
import type { Input } from '../options/sources.ts';
import { groupBy } from '../syntax/group-by.ts';
import { Kind } from '../syntax/kinds.ts';
import { printMinified } from '../syntax/spelling/minify.ts';
import { readQuietly } from './documents.ts';
import type { Document } from './documents.ts';
import { numbered, renamed, withoutNumbers } from './names.ts';
import { mapSelections, spreadsIn } from './selections.ts';

export interface Linked {
  /** Each fragment has a name of its own here, and each spread has the name of the one it means. */
  readonly definitions: readonly ExecutableDefinitionNode[];
  /** Fragments that differ, and have one name in a place where that name must mean one. */
  readonly clashes: readonly Clash[];
}

type Clash = readonly [second: FragmentDefinitionNode, first: FragmentDefinitionNode];

interface Entry {
  readonly node: ExecutableDefinitionNode;
  readonly document: Document;
}

interface Fragment extends Entry {
  readonly node: FragmentDefinitionNode;
  readonly uniqueName: string;
  /** Only what is spread is taken from the lending documents. */
  readonly isLent: boolean;
}

/** Joins documents into one list, with the fragments of `lending` that they need. */
export function linkFragments(
  documents: readonly Document[],
  lending: readonly Document[],
): Linked {
  const fragments = listFragments(documents, lending);
  const byName = groupBy(fragments.values(), ({ node }) => node.name.value);
  const clashes = new Map<FragmentDefinitionNode, FragmentDefinitionNode>();
  const printed = new Map<Fragment, string>();
  const textOf = (fragment: Fragment): string =>
    printed.get(fragment) ??
    (printed.set(fragment, printMinified(fragment.node)).get(fragment) as string);
  const noteClashes = ([first, ...others]: readonly Fragment[]): void => {
    for (const other of others) {
      if (first && textOf(other) !== textOf(first)) clashes.set(other.node, first.node);
    }
  };
  const find = fragmentFinder(byName);

  const pending = new Set<Entry>(
    documents.flatMap((document) =>
      document.definitions.map((node) => fragments.get(node) ?? { node, document }),
    ),
  );
  const definitions: ExecutableDefinitionNode[] = [];
  const targets = new Map<Entry, Fragment[]>();
  // A worklist: lent fragments that are added during the loop are visited too.
  for (const entry of pending) {
    const own: Fragment[] = [];
    targets.set(entry, own);
    const node = mapSelections(entry.node, (selection) => {
      if (selection.kind !== Kind.FRAGMENT_SPREAD) return selection;
      const candidates = find(selection.name.value, entry.document);
      noteClashes(candidates);
      const [fragment] = candidates;
      if (fragment === undefined) return renamed(selection, numbered(selection.name.value, 0));
      pending.add(fragment);
      own.push(fragment);
      return renamed(selection, fragment.uniqueName);
    });
    const fragment = fragments.get(entry.node);
    if (fragment)
      noteClashes(
        find(fragment.node.name.value, entry.document).filter(
          (each) => each.document === entry.document,
        ),
      );
    definitions.push(
      fragment ? renamed(node as FragmentDefinitionNode, fragment.uniqueName) : node,
    );
  }

  // An operation is sent with all the fragments that it reaches, in one document.
  const hasSharedNames = byName.size < fragments.size;
  for (const [{ node }, direct] of hasSharedNames ? targets : []) {
    if (node.kind !== Kind.OPERATION_DEFINITION) continue;
    const reached = new Set(direct);
    for (const fragment of reached) targets.get(fragment)?.forEach((next) => reached.add(next));
    groupBy(reached, ({ uniqueName }) => withoutNumbers(uniqueName)).forEach(noteClashes);
  }
  return { definitions, clashes: [...clashes] };
}

/** Whether the documents spread a fragment that none of them defines. */
export function lacksFragments(input: Input): boolean {
  const definitions = readQuietly(input).flatMap((document) => document.definitions);
  const defined = new Set(definitions.filter(isFragment).map(({ name }) => name.value));
  return definitions.flatMap(spreadsIn).some((name) => !defined.has(name));
}

export function isFragment(node: ExecutableDefinitionNode): node is FragmentDefinitionNode {
  return node.kind === Kind.FRAGMENT_DEFINITION;
}

function listFragments(
  documents: readonly Document[],
  lending: readonly Document[],
): Map<ExecutableDefinitionNode, Fragment> {
  const fragments = new Map<ExecutableDefinitionNode, Fragment>();
  const taken = new Set<string>();
  for (const [index, document] of [...documents, ...lending].entries()) {
    for (const node of document.definitions.filter(isFragment)) {
      const name = node.name.value;
      const uniqueName = taken.has(name) ? numbered(name, fragments.size) : name;
      taken.add(name);
      fragments.set(node, { node, document, uniqueName, isLent: index >= documents.length });
    }
  }
  return fragments;
}

/** Gives the nearest fragments of a name. A manifest can have thousands of one name, so they are indexed. */
function fragmentFinder(
  byName: ReadonlyMap<string, readonly Fragment[]>,
): (name: string, from: Document) => readonly Fragment[] {
  const indexes = new Map(
    [...byName].map(([name, all]) => {
      const shared = all.filter(({ document }) => !document.isStandalone);
      const own = shared.filter(({ isLent }) => !isLent);
      const index = {
        byDocument: groupBy(all, ({ document }) => document),
        byFile: groupBy(shared, ({ document }) => document.file),
        anywhere: own.length > 0 ? own : shared,
      };
      return [name, index];
    }),
  );
  return (name, from) => {
    const index = indexes.get(name);
    const inDocument = index?.byDocument.get(from);
    if (index === undefined || inDocument || from.isStandalone) return inDocument ?? [];
    return index.byFile.get(from.file) ?? index.anywhere;
  };
}
