// Federation's directives name fields and directives inside strings, where a filter does not
// follow. Composition refuses a subgraph in which they name something that is gone.
import { documentFromSchema } from '@sdlkit/core/internal';
import { Kind, parse, valueFromASTUntyped } from 'graphql';
import type {
  ConstDirectiveNode,
  FieldDefinitionNode,
  GraphQLSchema,
  OperationDefinitionNode,
  SelectionSetNode,
} from 'graphql';
import { keyOf, namedTypeOf } from '../filter/nodes.ts';
import type { Kept, SystemNode } from '../filter/nodes.ts';
import { namesIn, readSpecNames, withoutRemovedImports } from './links.ts';

/** The served schema loses what the text of `_service` loses, so that the two agree. */
export function keepSubgraphComposable(whole: GraphQLSchema, kept: Kept): Kept {
  const before = documentFromSchema(whole).definitions as readonly SystemNode[];
  const after = keepComposable(before, [...kept.values()]);
  const nodes = withoutRemovedImports(after, namesIn(before), namesIn(after));
  return new Map(nodes.map((node) => [keyOf(node), node]));
}

/**
 * Drops from a filtered subgraph what has lost its purpose:
 *
 * - a `@key` or `@provides` that selects a removed field;
 * - a `@composeDirective` of a removed directive;
 * - an `@external` field that only removed directives selected.
 *
 * `@requires` stays, since its resolver would compute a wrong value without those fields.
 */
export function keepComposable(
  before: readonly SystemNode[],
  after: readonly SystemNode[],
): SystemNode[] {
  const nameOf = readUseNames(before);
  const whole = new FieldSets(before, nameOf);
  const mended = withoutBrokenUses(after, before, after);

  const [wasNeeded, isNeeded] = [whole.neededIn(before), whole.neededIn(mended)];
  const isExternal = ({ directives }: SystemNode): boolean =>
    directives?.some((use) => nameOf(use) === 'external') ?? false;
  const usedFieldsOf = (type: SystemNode): SystemNode[] | undefined =>
    type.fields?.filter((field) => {
      const coordinate = `${keyOf(type)}.${keyOf(field)}`;
      const isUnused = wasNeeded.has(coordinate) && !isNeeded.has(coordinate);
      return !isUnused || !(isExternal(field) || isExternal(type));
    });
  // A type needs a field to be valid, in its definition or in an extension.
  const filled = new Set(mended.filter((type) => usedFieldsOf(type)?.length).map(keyOf));
  return mended.map((type) =>
    filled.has(keyOf(type)) ? { ...type, fields: usedFieldsOf(type) } : type,
  );
}

/** `nodes` without the directives that name something which is in `before`, but not in `after`. */
export function withoutBrokenUses(
  nodes: readonly SystemNode[],
  before: readonly SystemNode[],
  after: readonly SystemNode[],
): SystemNode[] {
  const nameOf = readUseNames(before);
  const whole = new FieldSets(before, nameOf);
  const left = new Set(after.flatMap((node) => [keyOf(node), ...coordinatesIn(node)]));
  const defined = new Set(before.map(keyOf));

  const works = (use: ConstDirectiveNode, owner: string): boolean => {
    if (nameOf(use) === 'composeDirective') {
      const directive = String(argumentOf(use, 'name'));
      return left.has(directive) || !defined.has(directive);
    }
    if (nameOf(use) === 'requires') return true;
    return whole.selectedBy(use, owner).every((field) => left.has(field));
  };
  const mend = (node: SystemNode, coordinate: string): SystemNode => {
    // What is gone keeps its directives, since a filter may select it by them.
    if (!left.has(coordinate)) return node;
    return {
      ...node,
      directives: node.directives?.filter((use) => works(use, coordinate)),
      fields: node.fields?.map((field) => mend(field, `${coordinate}.${keyOf(field)}`)),
    };
  };
  return nodes.map((node) => mend(node, keyOf(node)));
}

function readUseNames(nodes: readonly SystemNode[]): (use: ConstDirectiveNode) => string {
  const schemaNodes = nodes.filter((node) => keyOf(node) === '');
  const specNameOf = readSpecNames(schemaNodes.flatMap(({ directives }) => directives ?? []));
  return (use) => specNameOf(use.name.value);
}

/** The fields that each `@key`, `@requires` and `@provides` of a subgraph selects. */
class FieldSets {
  /** The name of each field's type, by the field's coordinate. */
  readonly #types = new Map<string, string>();
  readonly #nameOf: (use: ConstDirectiveNode) => string;

  constructor(nodes: readonly SystemNode[], nameOf: (use: ConstDirectiveNode) => string) {
    this.#nameOf = nameOf;
    for (const node of nodes) {
      for (const field of (node.fields ?? []) as readonly FieldDefinitionNode[]) {
        this.#types.set(`${keyOf(node)}.${field.name.value}`, namedTypeOf(field.type));
      }
    }
  }

  /** `owner` is the coordinate of the type or field that carries the directive. */
  selectedBy(use: ConstDirectiveNode, owner: string): string[] {
    const name = this.#nameOf(use);
    if (!['key', 'requires', 'provides'].includes(name)) return [];
    const typeName = name === 'provides' ? this.#types.get(owner) : owner.split('.')[0];
    return this.#walk(fieldSetOf(use), typeName);
  }

  /** The fields that a directive in these nodes selects, or that an interface demands. */
  neededIn(nodes: readonly SystemNode[]): Set<string> {
    const fields = new Set(nodes.flatMap(coordinatesIn));
    const selectedIn = (node: SystemNode, coordinate: string): string[] => [
      ...(node.directives ?? []).flatMap((use) => this.selectedBy(use, coordinate)),
      ...(node.fields ?? []).flatMap((field) => selectedIn(field, `${coordinate}.${keyOf(field)}`)),
    ];
    const selected = nodes.flatMap((node) => selectedIn(node, keyOf(node)));
    const demanded = nodes.flatMap((node) =>
      (node.interfaces ?? []).flatMap(({ name }) =>
        (node.fields ?? [])
          .filter((field) => fields.has(`${name.value}.${keyOf(field)}`))
          .map((field) => `${keyOf(node)}.${keyOf(field)}`),
      ),
    );
    return new Set([...selected, ...demanded]);
  }

  #walk(set: SelectionSetNode | undefined, typeName: string | undefined): string[] {
    return (set?.selections ?? []).flatMap((selection) => {
      if (selection.kind === Kind.INLINE_FRAGMENT) {
        return this.#walk(selection.selectionSet, selection.typeCondition?.name.value ?? typeName);
      }
      const coordinate = `${typeName}.${selection.name.value}`;
      if (selection.kind !== Kind.FIELD || !this.#types.has(coordinate)) return [];
      return [coordinate, ...this.#walk(selection.selectionSet, this.#types.get(coordinate))];
    });
  }
}

/** Undefined for a field set that is not valid, which composition reports itself. */
export function fieldSetOf(use: ConstDirectiveNode): SelectionSetNode | undefined {
  try {
    const [operation] = parse(`{${String(argumentOf(use, 'fields'))}\n}`).definitions;
    return (operation as OperationDefinitionNode).selectionSet;
  } catch {
    return undefined;
  }
}

function argumentOf(use: ConstDirectiveNode, name: string): unknown {
  const argument = use.arguments?.find((each) => each.name.value === name);
  return argument && valueFromASTUntyped(argument.value);
}

function coordinatesIn(type: SystemNode): string[] {
  return (type.fields ?? []).map((field) => `${keyOf(type)}.${keyOf(field)}`);
}
