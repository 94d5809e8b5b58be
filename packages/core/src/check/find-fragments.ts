// Which fragment a spread means. It is the nearest one of that name:
//
//   1. in its own document
//   2. in the documents that it imports
//   3. in its own file
//   4. in any file. One that the operations of its own file spread comes last: it may be private.
import type { FragmentDefinitionNode } from 'graphql';
import { groupBy } from '../syntax/group-by.ts';
import { Kind } from '../syntax/kinds.ts';
import type { Document } from './documents.ts';
import { spreadsIn } from './selections.ts';

export interface Fragment {
  readonly node: FragmentDefinitionNode;
  readonly document: Document;
  readonly uniqueName: string;
  /** It comes from a document that only lends its fragments. */
  readonly isLent: boolean;
}

/** The fragments of one name. A manifest can have thousands, so they are indexed. */
interface Namesakes {
  readonly byDocument: ReadonlyMap<Document, readonly Fragment[]>;
  readonly byFile: ReadonlyMap<string | undefined, readonly Fragment[]>;
  readonly anywhere: readonly Fragment[];
}

export class FragmentFinder {
  readonly #byName: ReadonlyMap<string, readonly Fragment[]>;
  readonly #files: ReadonlyMap<string | undefined, readonly Document[]>;
  readonly #namesakes = new Map<string, Namesakes>();
  readonly #spreadByFile = new Map<string | undefined, ReadonlySet<string>>();

  constructor(fragments: Iterable<Fragment>, documents: readonly Document[]) {
    this.#byName = groupBy(fragments, ({ node }) => node.name.value);
    this.#files = groupBy(documents, ({ file }) => file);
  }

  /** Gives several if they are equally near. */
  find(name: string, from: Document): readonly Fragment[] {
    const { byDocument, byFile, anywhere } = this.#namesakesOf(name);
    const own = byDocument.get(from);
    if (own || from.isStandalone) return own ?? [];
    const imported = byDocument.size > 1 ? this.#importedBy(from) : [];
    const found = imported.flatMap((document) => byDocument.get(document) ?? []);
    if (found.length > 0) return found;
    return byFile.get(from.file) ?? anywhere;
  }

  #namesakesOf(name: string): Namesakes {
    let namesakes = this.#namesakes.get(name);
    if (namesakes) return namesakes;
    const all = this.#byName.get(name) ?? [];
    const shared = all.filter(({ document }) => !document.isStandalone);
    const own = prefer(shared, ({ isLent }) => !isLent);
    namesakes = {
      byDocument: groupBy(all, ({ document }) => document),
      byFile: groupBy(shared, ({ document }) => document.file),
      anywhere: prefer(own, ({ document }) => !this.#spreadByOperationsOf(document.file).has(name)),
    };
    this.#namesakes.set(name, namesakes);
    return namesakes;
  }

  #importedBy(from: Document): Document[] {
    const reached = new Set([from]);
    // A worklist: documents that are added during the loop are visited too.
    for (const { imports } of reached) {
      for (const { name, offset } of imports) {
        for (const other of this.#files.get(name) ?? []) {
          const isSame =
            offset?.line === other.offset?.line && offset?.column === other.offset?.column;
          if (offset === undefined || isSame) reached.add(other);
        }
      }
    }
    return [...reached];
  }

  /** The names of the fragments that the operations of a file reach inside that file. */
  #spreadByOperationsOf(file: string | undefined): ReadonlySet<string> {
    const known = this.#spreadByFile.get(file);
    if (known) return known;
    const definitions = (this.#files.get(file) ?? []).flatMap((each) => each.definitions);
    const byName = groupBy(definitions, (node) =>
      node.kind === Kind.FRAGMENT_DEFINITION ? node.name.value : undefined,
    );
    const names = new Set(byName.get(undefined)?.flatMap(spreadsIn));
    for (const name of names) {
      for (const next of byName.get(name)?.flatMap(spreadsIn) ?? []) names.add(next);
    }
    this.#spreadByFile.set(file, names);
    return names;
  }
}

/** Those that pass the test, or all if none does. */
function prefer(all: readonly Fragment[], test: (each: Fragment) => boolean): readonly Fragment[] {
  const passing = all.length > 1 ? all.filter(test) : all;
  return passing.length > 0 ? passing : all;
}
