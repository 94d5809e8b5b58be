import type { ASTNode, DefinitionNode, ExecutableDefinitionNode, ValueNode } from 'graphql';
import { groupBy } from '../syntax/group-by.ts';
import { Kind } from '../syntax/kinds.ts';
import {
  identityOf,
  isEmptyExtension,
  isExtension,
  isRepeatable,
  itemName,
  keywordOf,
  NONE,
} from '../syntax/nodes.ts';
import type { SystemDefinition, SystemNode } from '../syntax/nodes.ts';
import { commentsOf, triviaOf, withTrivia } from '../syntax/trivia.ts';
import type { Reporter } from '../diagnostics/reporter.ts';
import { printMinified } from '../syntax/spelling/minify.ts';
import { printType } from '../syntax/spelling/types.ts';
import { isSameValue } from './same-value.ts';
import type { DirectiveMerger } from './merge-directives.ts';
import { hasRepeats } from './repeats.ts';

/** A node and the file that it is written in. */
export interface Written<T> {
  readonly node: T;
  readonly file: number;
}

/** A definition or extension that stays in the document, with the repeats that merge into it. */
interface Part extends Written<SystemDefinition> {
  readonly repeats: Written<SystemDefinition>[];
}

const LISTS = [
  'fields',
  'values',
  'arguments',
  'operationTypes',
  'interfaces',
  'types',
  'locations',
] as const;
type ListKey = (typeof LISTS)[number];

const DUPLICATE_CODES = {
  type: 'duplicate-type',
  directive: 'duplicate-directive',
  schema: 'duplicate-schema',
  operation: 'duplicate-operation',
  fragment: 'duplicate-fragment',
  field: 'duplicate-field',
  'enum value': 'duplicate-enum-value',
  argument: 'duplicate-argument',
  'root operation': 'duplicate-root-operation',
  // These are only names, so a second one is always a plain repeat.
  interface: 'repeated-definition',
  'union member': 'repeated-definition',
  location: 'repeated-definition',
} as const;

type Noun = keyof typeof DUPLICATE_CODES;

const NOUNS: Record<ListKey, Noun> = {
  fields: 'field',
  values: 'enum value',
  arguments: 'argument',
  operationTypes: 'root operation',
  interfaces: 'interface',
  types: 'union member',
  locations: 'location',
};

/** Merges the definitions that share a name, and reports those that cannot merge. */
export class Merger {
  readonly #reporter: Reporter;
  readonly #directives: DirectiveMerger;

  constructor(reporter: Reporter, directives: DirectiveMerger) {
    this.#reporter = reporter;
    this.#directives = directives;
  }

  /** Operations and fragments never merge: two of one name must be the same. */
  executables(group: readonly Written<ExecutableDefinitionNode>[]): (DefinitionNode | undefined)[] {
    const first = group[0] as Written<ExecutableDefinitionNode>;
    const noun = first.node.kind === Kind.FRAGMENT_DEFINITION ? 'fragment' : 'operation';
    for (const entry of group.slice(1)) {
      if (entry.file !== first.file && isSame(entry.node, first.node)) continue;
      this.#duplicate(noun, first.node.name?.value ?? '', entry.node, first.node, true);
    }
    return [first.node];
  }

  /** What each definition or extension of one name becomes: a node, or nothing if it merged. */
  definitions(group: readonly Written<SystemDefinition>[]): (DefinitionNode | undefined)[] {
    const reference = (group.find(({ node }) => !isExtension(node)) ?? group[0])
      ?.node as SystemDefinition;
    const keyword = keywordOf(reference);
    const name = identityOf(reference) || 'schema';

    let base: Part | undefined;
    const seen = new Map<string, SystemDefinition>();
    const parts = group.map(({ node, file }): Part | undefined => {
      // A file may define a name once, and extend it in any number of different ways.
      const slot = `${file} ${isExtension(node) ? printMinified(node) : ''}`;
      const earlier = seen.get(slot);
      if (earlier) {
        const noun = keyword === 'schema' || keyword === 'directive' ? keyword : 'type';
        return this.#duplicate(noun, name, node, earlier, true);
      }
      if (keywordOf(node) !== keyword) {
        const message = `"${name}" is written both as "${keywordOf(node)}" and as "${keyword}". Use one keyword, or rename one.`;
        return void this.#reporter.error('conflicting-kind', message, node, reference);
      }
      seen.set(slot, node);
      if (isExtension(node)) return { node, file, repeats: [] };
      if (base) return void base.repeats.push({ node, file });
      return (base = { node, file, repeats: [] });
    });
    const merged = this.#merge(
      name,
      parts.filter((part) => part !== undefined),
    );
    return parts.map((part) => {
      const node = part && merged.get(part);
      return node && isEmptyExtension(node) ? undefined : node;
    });
  }

  /** Each item ends up once, in the part that names it first. */
  #merge(owner: string, parts: readonly Part[]): Map<Part, SystemDefinition> {
    const merged = new Map(parts.map((part) => [part, this.#mergeHeads(part)]));
    for (const key of LISTS) {
      const items = parts.flatMap((part) =>
        [part, ...part.repeats].flatMap(({ node, file }) =>
          listOf(node, key).map((item) => ({ node: item, file, part })),
        ),
      );
      const homes = groupBy(
        groupBy(items, ({ node }) => itemName(node)).values(),
        ([first]) => first.part,
      );
      for (const [part, node] of merged) {
        const before = listOf(node, key);
        const after = (homes.get(part) ?? []).map((namesakes) =>
          this.#mergeItems(owner, key, namesakes),
        );
        if (
          after.length === before.length &&
          after.every((item, index) => item === before[index])
        ) {
          continue;
        }
        merged.set(part, { ...node, [key]: after });
      }
    }
    return merged;
  }

  #mergeItems(owner: string, key: ListKey, namesakes: readonly Written<ASTNode>[]): ASTNode {
    const first = namesakes[0] as Written<ASTNode>;
    const name = itemName(first.node);
    const coordinate =
      key === 'arguments'
        ? `${owner}(${name}:)`
        : key === 'fields' || key === 'values'
          ? `${owner}.${name}`
          : name;
    const part: Part = { node: first.node as SystemDefinition, file: first.file, repeats: [] };
    const inFile = new Map([[first.file, first.node]]);
    for (const { node, file } of namesakes.slice(1)) {
      const earlier = inFile.get(file);
      if (earlier) {
        this.#duplicate(
          NOUNS[key],
          coordinate,
          node,
          earlier,
          node.kind === Kind.NAMED_TYPE || node.kind === Kind.NAME,
        );
      } else if (typeOf(node) !== typeOf(first.node)) {
        const message = `"${coordinate}" is of type "${typeOf(node)}" here and "${typeOf(first.node)}" in another file. Make them agree.`;
        this.#reporter.error('conflicting-type', message, node, first.node);
      } else part.repeats.push({ node: node as SystemDefinition, file });
      if (!earlier) inFile.set(file, node);
    }
    this.#checkDefaults(coordinate, part);
    if (part.repeats.length === 0 && !hasRepeats(part.node)) return first.node;
    return this.#merge(coordinate, [part]).get(part) as ASTNode;
  }

  /** The first default that is written wins, which depends on the order of the files. */
  #checkDefaults(coordinate: string, part: Part): void {
    let first: ValueNode | undefined;
    for (const { node } of [part, ...part.repeats]) {
      const value = (node as { defaultValue?: ValueNode }).defaultValue;
      first ??= value;
      if (!value || !first || isSameValue(value, first)) continue;
      const [own, used] = [value, first].map((each) => printMinified(each).slice(0, 60));
      const message = `"${coordinate}" has the default ${own} here and ${used} in another file, and that one is used. Make them agree.`;
      this.#reporter.warn('conflicting-default', message, value, first);
    }
  }

  /** The description, default, directives and comments of a node and its repeats. */
  #mergeHeads({ node, repeats }: Part): SystemDefinition {
    if (repeats.length === 0) return node;
    const all: (SystemDefinition & { defaultValue?: unknown })[] = [
      node,
      ...repeats.map((repeat) => repeat.node),
    ];
    const description = all.find((each) => each.description)?.description;
    const defaultValue = all.find((each) => each.defaultValue)?.defaultValue;
    const directives = this.#directives.merge(all.map((each) => each.directives ?? NONE));
    const leading = [...(triviaOf(node)?.leading ?? NONE), ...all.slice(1).flatMap(commentsOf)];
    const merged = {
      ...node,
      ...(description && { description }),
      ...(defaultValue !== undefined && { defaultValue }),
      ...(directives.length > 0 && { directives }),
      ...(all.some(isRepeatable) && { repeatable: true }),
    };
    return withTrivia(merged as SystemDefinition, leading.length > 0 ? { leading } : undefined);
  }

  #duplicate(
    noun: Noun,
    name: string,
    node: ASTNode,
    first: ASTNode,
    mayRepeat: boolean,
  ): undefined {
    const subject = noun === 'schema' ? 'The schema' : `The ${noun} "${name}"`;
    if (mayRepeat && isSame(node, first)) {
      this.#reporter.warn(
        'repeated-definition',
        `${subject} is repeated word for word. Remove one.`,
        node,
        first,
      );
    } else {
      const advice =
        noun === 'type' || noun === 'schema'
          ? 'Merge the two, or write "extend" before one.'
          : 'Remove or rename one.';
      this.#reporter.error(
        DUPLICATE_CODES[noun],
        `${subject} is defined twice. ${advice}`,
        node,
        first,
      );
    }
  }
}

function listOf(node: SystemNode, key: ListKey): readonly ASTNode[] {
  return node[key] ?? NONE;
}

function typeOf(node: ASTNode): string | undefined {
  return 'type' in node ? printType(node.type) : undefined;
}

function isSame(a: ASTNode, b: ASTNode): boolean {
  return printMinified(a) === printMinified(b);
}
