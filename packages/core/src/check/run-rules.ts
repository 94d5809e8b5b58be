import { validate } from 'graphql';
import type {
  ExecutableDefinitionNode,
  GraphQLError,
  GraphQLSchema,
  ValidationRule,
} from 'graphql';
import { Kind } from '../syntax/kinds.ts';
import { isFragment } from './fragments.ts';
import { spreadsIn } from './selections.ts';

type Definitions = readonly ExecutableDefinitionNode[];

interface Pass {
  readonly definitions: Definitions;
  readonly rules: readonly ValidationRule[];
}

/** Passes that follow each other and have the same definitions share one walk through them. */
export function runPasses(schema: GraphQLSchema, passes: readonly Pass[]): GraphQLError[] {
  const joined: { definitions: Definitions; rules: ValidationRule[] }[] = [];
  for (const { definitions, rules } of passes) {
    const last = joined.at(-1);
    if (last && isSame(last.definitions, definitions)) last.rules.push(...rules);
    else joined.push({ definitions, rules: [...rules] });
  }
  return joined.flatMap(({ definitions, rules }) => runRules(schema, definitions, rules));
}

/**
 * graphql 17 gives up on a document that takes too much work, with an error that has no place. A
 * whole app is such a document. It is then validated in halves, so an error may come twice.
 */
export function runRules(
  schema: GraphQLSchema,
  definitions: Definitions,
  rules: readonly ValidationRule[],
): readonly GraphQLError[] {
  const run = (wanted: Definitions, all: Definitions): readonly GraphQLError[] => {
    const document = { kind: Kind.DOCUMENT, definitions: all } as const;
    const errors = validate(schema, document, rules, { maxErrors: Infinity });
    if (wanted.length === 1 || errors.every(({ nodes }) => nodes)) return errors;
    const middle = wanted.length >> 1;
    const halves = [wanted.slice(0, middle), wanted.slice(middle)];
    return halves.flatMap((half) => run(half, withFragments(half, all)));
  };
  return rules.length > 0 && definitions.length > 0 ? run(definitions, definitions) : [];
}

function isSame(first: Definitions, second: Definitions): boolean {
  return first.length === second.length && first.every((node, index) => node === second[index]);
}

function withFragments(wanted: Definitions, all: Definitions): Definitions {
  const fragments = new Map(all.filter(isFragment).map((node) => [node.name.value, node]));
  const reached = new Set(wanted);
  // A worklist: fragments that are added during the loop are visited too.
  for (const node of reached) {
    for (const name of spreadsIn(node)) reached.add(fragments.get(name) ?? node);
  }
  return [...reached];
}
