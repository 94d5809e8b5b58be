// Federation's directives name fields and directives inside strings, where a filter does not
// follow. Composition refuses a subgraph in which they name something that is gone.
import { Kind, parse, valueFromASTUntyped } from 'graphql';
import type {
  ConstDirectiveNode,
  FieldDefinitionNode,
  OperationDefinitionNode,
  SelectionSetNode,
  TypeNode,
} from 'graphql';
import { isRecord } from '../options.ts';
import { keyOf } from './nodes.ts';
import type { SystemNode } from './nodes.ts';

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
  const nameOf = readLinks(before);
  const whole = new FieldSets(before, nameOf);
  const left = new Set(after.flatMap((node) => [keyOf(node), ...coordinatesIn(node)]));
  const defined = new Set(before.map(keyOf));

  const works = (use: ConstDirectiveNode): boolean => {
    if (nameOf(use) === 'composeDirective') {
      const directive = String(argumentOf(use, 'name'));
      return left.has(directive) || !defined.has(directive);
    }
    return nameOf(use) === 'requires' || whole.selectedBy(use).every((field) => left.has(field));
  };
  const mend = (node: SystemNode): SystemNode => ({
    ...node,
    directives: node.directives?.filter(works),
    fields: node.fields?.map(mend),
  });
  const mended = after.map(mend);

  const [wasNeeded, isNeeded] = [whole.neededIn(before), whole.neededIn(mended)];
  const isExternal = ({ directives }: SystemNode): boolean =>
    directives?.some((use) => nameOf(use) === 'external') ?? false;
  return mended.map((type) => ({
    ...type,
    fields: type.fields?.filter((field) => {
      const coordinate = `${keyOf(type)}.${keyOf(field)}`;
      const isUnused = wasNeeded.has(coordinate) && !isNeeded.has(coordinate);
      return !isUnused || !(isExternal(field) || isExternal(type));
    }),
  }));
}

/** The fields that each `@key`, `@requires` and `@provides` of a subgraph selects. */
class FieldSets {
  /** The name of each field's type, by the field's coordinate. */
  readonly #types = new Map<string, string>();
  readonly #selected = new Map<ConstDirectiveNode, string[]>();

  constructor(nodes: readonly SystemNode[], nameOf: (use: ConstDirectiveNode) => string) {
    for (const node of nodes) {
      for (const field of (node.fields ?? []) as readonly FieldDefinitionNode[]) {
        this.#types.set(`${keyOf(node)}.${field.name.value}`, namedTypeOf(field.type));
      }
    }
    for (const node of nodes) {
      for (const owner of [node, ...(node.fields ?? [])]) {
        for (const use of owner.directives ?? []) {
          const name = nameOf(use);
          if (!['key', 'requires', 'provides'].includes(name)) continue;
          const typeName =
            name === 'provides' ? this.#types.get(`${keyOf(node)}.${keyOf(owner)}`) : keyOf(node);
          this.#selected.set(use, this.#walk(parseFieldSet(argumentOf(use, 'fields')), typeName));
        }
      }
    }
  }

  selectedBy(use: ConstDirectiveNode): readonly string[] {
    return this.#selected.get(use) ?? [];
  }

  /** The fields that a directive in these nodes selects, or that an interface demands. */
  neededIn(nodes: readonly SystemNode[]): Set<string> {
    const fields = new Set(nodes.flatMap(coordinatesIn));
    const selected = nodes
      .flatMap((node) => [node, ...(node.fields ?? [])])
      .flatMap(({ directives }) => directives ?? [])
      .flatMap((use) => this.selectedBy(use));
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

/** Gives a directive's name in federation's specification, after `@link` has renamed or prefixed it. */
function readLinks(nodes: readonly SystemNode[]): (use: ConstDirectiveNode) => string {
  const renames = nodes
    .filter((node) => keyOf(node) === '')
    .flatMap(({ directives }) => directives ?? [])
    .flatMap((link) => argumentOf(link, 'import'))
    .filter(isRecord);
  const names = new Map(renames.map((rename) => [rename.as, String(rename.name)]));
  return ({ name }) => (names.get(`@${name.value}`) ?? name.value).replace(/^@|^\w+__/, '');
}

/** Undefined for a field set that is not valid, which composition reports itself. */
function parseFieldSet(fields: unknown): SelectionSetNode | undefined {
  try {
    return (parse(`{${String(fields)}\n}`).definitions[0] as OperationDefinitionNode).selectionSet;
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

function namedTypeOf(type: TypeNode): string {
  return type.kind === Kind.NAMED_TYPE ? type.name.value : namedTypeOf(type.type);
}
