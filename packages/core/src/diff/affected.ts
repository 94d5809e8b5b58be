// The option `documents`: which operations a breaking change affects.
import type { ExecutableDefinitionNode, FieldNode } from 'graphql';
import { Reporter } from '../diagnostics/reporter.ts';
import { append } from '../filter/graph.ts';
import type { Definition, Element, Graph } from '../filter/graph.ts';
import { withoutClientParts } from '../filter/index.ts';
import { readInput } from '../input/read.ts';
import type { Input } from '../options/sources.ts';
import { groupBy } from '../syntax/group-by.ts';
import { Kind } from '../syntax/kinds.ts';
import { isExecutable, NONE } from '../syntax/nodes.ts';
import type { AffectedOperation } from './change.ts';
import type { Difference, Trigger } from './difference.ts';
import { findCombinations, findNulls, findOmissions } from './given-values.ts';
import { possibleTypesOf } from './reach.ts';
import { indexUsage } from './usage.ts';
import type { Hit, Usage, Use } from './usage.ts';

type Executable = ExecutableDefinitionNode;

/** Some operations, read once and looked up for each break. */
export class OperationIndex {
  readonly #reporter = new Reporter();
  readonly #usage: Usage;
  /** The position of each definition, so that results are in the order of the documents. */
  readonly #order: ReadonlyMap<Executable, number>;
  /** The definitions that spread each fragment. */
  readonly #spreaders = new Map<Executable, Executable[]>();

  /** `graph` is the old schema. Throws if the documents do not parse. */
  constructor(graph: Graph, documents: Input) {
    const files = readInput(documents, this.#reporter, undefined);
    this.#reporter.throwIfFailed();
    const written = files.documents.flatMap(({ definitions }) => definitions.filter(isExecutable));
    const sent = withoutClientParts(written);
    this.#order = new Map(sent.map((definition, index) => [definition, index]));
    this.#usage = indexUsage(graph, sent);
    this.#linkFragments(sent);
  }

  get isEmpty(): boolean {
    return this.#order.size === 0;
  }

  /** Each operation that a breaking change affects, with the first place that shows why. */
  affectedBy(difference: Difference): AffectedOperation[] {
    const triggers = difference.triggers ?? [
      { kind: 'uses', element: difference.subject as Element },
    ];
    const found = new Map<Executable, Hit>();
    for (const hit of triggers.flatMap((trigger) => this.#hitsOf(trigger))) {
      for (const operation of this.#operationsWith(hit.definition)) {
        const applies = hit.onlyIn?.(operation) ?? true;
        if (applies && !found.has(operation)) found.set(operation, hit);
      }
    }
    const positionOf = (operation: Executable): number => this.#order.get(operation) as number;
    return [...found]
      .sort(([a], [b]) => positionOf(a) - positionOf(b))
      .map(([operation, { node }]) => ({
        kind: operation.kind === Kind.FRAGMENT_DEFINITION ? 'fragment' : operation.operation,
        ...(operation.name && { name: operation.name.value }),
        ...this.#reporter.placeOf(operation),
        use: this.#reporter.placeOf(node),
      }));
  }

  /** Persisted documents can hold several versions of a fragment, so one in the same file wins. */
  #linkFragments(definitions: readonly Executable[]): void {
    const fragments = groupBy(
      definitions.filter(({ kind }) => kind === Kind.FRAGMENT_DEFINITION),
      ({ name }) => name?.value,
    );
    const files = new Map(definitions.map((each) => [each, this.#reporter.placeOf(each).file]));
    for (const { definition, node } of this.#usage.spreads) {
      if (node.kind !== Kind.FRAGMENT_SPREAD) continue;
      const namesakes = fragments.get(node.name?.value) ?? NONE;
      const own = namesakes.filter((fragment) => files.get(fragment) === files.get(definition));
      for (const fragment of own.length > 0 ? own : namesakes) {
        append(this.#spreaders, fragment, definition);
      }
    }
  }

  #hitsOf(trigger: Trigger): readonly Hit[] {
    const usage = this.#usage;
    switch (trigger.kind) {
      case 'uses':
        return findUses(usage, trigger.element);
      case 'omits':
        return findOmissions(usage, trigger.owner, trigger.name);
      case 'nulls':
        return findNulls(usage, trigger.input, trigger.type);
      case 'combines':
        return findCombinations(usage, trigger.input);
      case 'spreads':
        return findSpreads(usage, trigger.type, trigger.abstract);
      case 'merges':
        return this.#findMerges(trigger.field, trigger.others);
      case 'places': {
        const uses = usage.directives.get(trigger.directive.name) ?? NONE;
        return uses.filter(({ location }) => location === trigger.location);
      }
      case 'repeats': {
        const uses = usage.directives.get(trigger.directive.name) ?? NONE;
        return uses.filter(({ isRepeat }) => isRepeat);
      }
    }
  }

  #findMerges(field: Element, others: readonly Element[]): Hit[] {
    const otherUses = others.flatMap((other) => findUses(this.#usage, other));
    return findUses(this.#usage, field).map((use) => {
      const namesakes = otherUses.filter((other) => responseKeyOf(other) === responseKeyOf(use));
      const operations = new Set(
        namesakes.flatMap((each) => this.#operationsWith(each.definition)),
      );
      return { ...use, onlyIn: (operation) => operations.has(operation) };
    });
  }

  /** The operations that a definition is a part of. A fragment that nothing spreads counts as one. */
  #operationsWith(definition: Executable): Executable[] {
    const holders = new Set([definition]);
    for (const holder of holders) {
      for (const spreader of this.#spreaders.get(holder) ?? NONE) holders.add(spreader);
    }
    const outermost = [...holders].filter((holder) => !this.#spreaders.has(holder));
    // Fragments that only spread each other have no outermost one.
    return outermost.length > 0 ? outermost : [definition];
  }
}

/** The value of a variable is not known, so it may hold any input field or enum value of its type. */
function findUses(usage: Usage, element: Element): Use[] {
  const written = usage.written.get(element) ?? NONE;
  if (element.parent) return [...written, ...(usage.variables.get(element.parent) ?? NONE)];
  return [...written, ...element.references.flatMap((member) => findUses(usage, member))];
}

/** The fragments that apply to `type` only while it is a possible type of `abstract`. */
function findSpreads({ spreads }: Usage, type: Definition, abstract: Definition): Use[] {
  return spreads.filter(({ parent, condition }) => {
    if (parent === condition || (parent !== abstract && condition !== abstract)) return false;
    return possibleTypesOf(parent === abstract ? condition : parent).includes(type);
  });
}

function responseKeyOf({ node }: Use): string {
  const { alias, name } = node as FieldNode;
  return (alias ?? name).value;
}
