// graphql-js validates one document, in which a name means one fragment. An app has many
// documents, and two of them may each have a `Bits`.
import type { ExecutableDefinitionNode, FragmentDefinitionNode } from 'graphql';
import type { Input } from '../options/sources.ts';
import { groupBy } from '../syntax/group-by.ts';
import { Kind } from '../syntax/kinds.ts';
import { printMinified } from '../syntax/spelling/minify.ts';
import { readQuietly } from './documents.ts';
import type { Document } from './documents.ts';
import { FragmentFinder } from './find-fragments.ts';
import type { Fragment } from './find-fragments.ts';
import { numbered, renamed } from './names.ts';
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

/** Joins documents into one list, with the fragments of `lending` that they need. */
export function linkFragments(
  documents: readonly Document[],
  lending: readonly Document[],
): Linked {
  const fragments = listFragments(documents, lending);
  const finder = new FragmentFinder(fragments.values(), [...documents, ...lending]);
  /** Lists of fragments with one name, which must all be equal. */
  const namesakes = new Set<readonly Fragment[]>();
  const spreadBy = new Map<Entry, Fragment[]>();
  const definitions: ExecutableDefinitionNode[] = [];

  const pending = new Set<Entry>(
    documents.flatMap((document) =>
      document.definitions.map((node) => fragments.get(node) ?? { node, document }),
    ),
  );
  // A worklist: lent fragments that are added during the loop are visited too.
  for (const entry of pending) {
    const spread: Fragment[] = [];
    spreadBy.set(entry, spread);
    const node = mapSelections(entry.node, (selection) => {
      if (selection.kind !== Kind.FRAGMENT_SPREAD) return selection;
      const candidates = finder.find(selection.name.value, entry.document);
      const [fragment] = candidates;
      if (fragment === undefined) return renamed(selection, numbered(selection.name.value, 0));
      namesakes.add(candidates);
      pending.add(fragment);
      spread.push(fragment);
      return renamed(selection, fragment.uniqueName);
    });
    const own = fragments.get(entry.node);
    if (own) namesakes.add(finder.find(own.node.name.value, entry.document));
    definitions.push(own && isFragment(node) ? renamed(node, own.uniqueName) : node);
  }

  const hasSharedNames = [...fragments.values()].some(
    (each) => each.uniqueName !== each.node.name.value,
  );
  const clashes = hasSharedNames ? findClashes([...namesakes, ...sentTogether(spreadBy)]) : [];
  return { definitions, clashes };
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

/** An operation is sent with all the fragments that it reaches. This gives those with one name. */
function* sentTogether(spreadBy: ReadonlyMap<Entry, readonly Fragment[]>): Iterable<Fragment[]> {
  for (const [entry, direct] of spreadBy) {
    if (isFragment(entry.node)) continue;
    const reached = new Set(direct);
    for (const fragment of reached) spreadBy.get(fragment)?.forEach((next) => reached.add(next));
    const byName = groupBy(reached, ({ node }) => node.name.value);
    yield* [...byName.values()].filter((group) => group.length > 1);
  }
}

function findClashes(groups: readonly (readonly Fragment[])[]): Clash[] {
  const clashes = new Map<FragmentDefinitionNode, FragmentDefinitionNode>();
  for (const [first, ...others] of groups) {
    if (first === undefined || others.length === 0) continue;
    const text = printMinified(first.node);
    for (const { node } of others) {
      if (printMinified(node) !== text && clashes.get(first.node) !== node) {
        clashes.set(node, first.node);
      }
    }
  }
  return [...clashes];
}
