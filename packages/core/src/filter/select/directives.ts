// The directives of a schema and their uses, indexed for selectors.
import type { DirectiveNode, ValueNode } from 'graphql';
import { BUILT_IN_DIRECTIVES } from '../../syntax/built-ins.ts';
import { Kind } from '../../syntax/kinds.ts';
import { argumentOf, NONE } from '../../syntax/nodes.ts';
import { linkedNamesOf } from '../federation/links.ts';
import type { Link } from '../federation/links.ts';
import { append, defaultOf, memberOf } from '../graph.ts';
import type { Element, Graph } from '../graph.ts';
import { isGlob } from './glob.ts';
import { indexNames } from './names.ts';
import type { NameIndex } from './names.ts';

/** A directive where it stands. */
export interface Use {
  readonly element: Element;
  readonly mark: DirectiveNode;
}

export interface DirectiveIndex {
  readonly graph: Graph;
  readonly links: readonly Link[];
  /** Each directive that is defined, used, imported or built in, without its `@`. */
  readonly names: NameIndex<string>;
  usesOf(directive: string): readonly Use[];
  /** The uses of a directive, by each word that they give to one argument. */
  usesByWord(directive: string, argument: string): ReadonlyMap<string, readonly Use[]>;
  /** The names of a directive's arguments. If it has no definition, those that its uses give. */
  argumentsOf(directive: string): ReadonlySet<string>;
}

export function indexDirectives(graph: Graph, links: readonly Link[]): DirectiveIndex {
  const imported = links.flatMap(({ imports }) => imports.map(({ as }) => as));
  const names = new Set([
    ...graph.directives.keys(),
    ...graph.carriers.keys(),
    ...graph.schemaDirectives.map(({ name }) => name.value),
    ...imported.filter((name) => name.startsWith('@')).map((name) => name.slice(1)),
    ...BUILT_IN_DIRECTIVES.keys(),
  ]);
  const usesOf = remember((directive): Use[] =>
    [...new Set(graph.carriers.get(directive))].flatMap((element) =>
      element.directives
        .filter(({ name }) => name.value === directive)
        .map((mark) => ({ element, mark })),
    ),
  );
  const usesByWord = remember((directive) =>
    remember((argument) => {
      const byWord = new Map<string, Use[]>();
      for (const use of usesOf(directive)) {
        for (const word of wordsOf(valueOf(graph, use.mark, argument))) append(byWord, word, use);
      }
      return byWord;
    }),
  );
  const argumentsOf = remember((directive) => {
    const definition = graph.directives.get(directive)?.node ?? BUILT_IN_DIRECTIVES.get(directive);
    const nodes = definition
      ? (definition.arguments ?? NONE)
      : usesOf(directive).flatMap(({ mark }) => mark.arguments ?? NONE);
    return new Set(nodes.map(({ name }) => name.value));
  });
  return {
    graph,
    links,
    names: indexNames(names, (name) => name),
    usesOf,
    usesByWord: (directive, argument) => usesByWord(directive)(argument),
    argumentsOf,
  };
}

/**
 * The schema's directives that a name or a glob stands for. A name follows `@link`: after
 * `{ name: "@tag", as: "@label" }`, `tag` finds `@label`, unless the schema defines its own `@tag`.
 */
export function findDirectives(index: DirectiveIndex, pattern: string): readonly string[] {
  const found = index.names.find(pattern);
  if (isGlob(pattern)) return found;
  const linked = linkedDirectives(index, pattern);
  const isOwn = index.graph.directives.has(pattern) && !linked.includes(pattern);
  return isOwn ? found : [...new Set([...found, ...linked])];
}

/** The schema's names for a directive of a linked specification. */
export function linkedDirectives({ links, names }: DirectiveIndex, directive: string): string[] {
  return linkedNamesOf(links, directive).filter((name) => names.byName.has(name));
}

/** The value that a use gives to an argument, or else the argument's default. */
export function valueOf(graph: Graph, use: DirectiveNode, name: string): ValueNode | undefined {
  const argument = memberOf(graph.directives.get(use.name.value), name);
  return argumentOf(use, name) ?? (argument && defaultOf(argument));
}

/** The scalars in a value, as text. Values that a selector takes as equal give the same word. */
export function wordsOf(value: ValueNode | undefined): string[] {
  if (value?.kind === Kind.LIST) return value.values.flatMap(wordsOf);
  if (value?.kind === Kind.OBJECT) return value.fields.flatMap((field) => wordsOf(field.value));
  if (value === undefined || !('value' in value)) return [];
  const word = String(value.value);
  return [/^-?\d+(?:\.\d+)?(?:e[+-]?\d+)?$/i.test(word) ? String(Number(word)) : word];
}

function remember<T>(make: (key: string) => T): (key: string) => T {
  const known = new Map<string, T>();
  return (key) => {
    if (!known.has(key)) known.set(key, make(key));
    return known.get(key) as T;
  };
}
