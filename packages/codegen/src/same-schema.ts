// Whether some files say the same as a schema that codegen made, whatever their order and spelling.

import {
  DEFAULT_DEPRECATION_REASON,
  identityOf,
  indexDefinitions,
  isBuiltInType,
  membersOf,
  rootTypeNames,
} from '@sdlkit/core/internal';
import type { SystemDefinition, SystemNode } from '@sdlkit/core/internal';
import { Kind, print, specifiedDirectives } from 'graphql';
import type { TypeNode, ValueNode } from 'graphql';

/** A definition or one of its members, seen through the parts that it may have. */
type SchemaNode = SystemNode & { type?: TypeNode; defaultValue?: ValueNode; repeatable?: boolean };

/** All that is written about one type, field, argument or enum value. */
interface Facts {
  /** How often it is written, with its extensions. */
  count: number;
  /** Its kind, type, members and directives. Merging keeps all of these. */
  readonly shape: Set<string>;
  /** Its description, default and directive arguments. Of several, codegen may keep only one. */
  readonly values: Set<string>;
}

export interface Comparison {
  /** codegen's `commentDescriptions` turns comments into descriptions, and the other way round. */
  readonly ignoresDescriptions: boolean;
}

/** The schema may have further types and directives, which is what `addToSchema` usually gives it. */
export function isSameSchema(
  written: readonly SystemDefinition[],
  schema: readonly SystemDefinition[],
  comparison: Comparison,
): boolean {
  const [ours, theirs] = [factsOf(written, comparison), factsOf(schema, comparison)];
  return [...ours].every(([coordinate, { count, shape, values }]) => {
    const other = theirs.get(coordinate);
    return (
      other?.shape.size === shape.size &&
      (count > 1 || other.values.size === values.size) &&
      [...other.shape].every((fact) => shape.has(fact)) &&
      [...other.values].every((fact) => values.has(fact))
    );
  });
}

/** The coordinates of the types, fields, arguments and enum values. */
export function coordinatesOf(definitions: readonly SystemDefinition[]): Set<string> {
  return new Set(factsOf(definitions, { ignoresDescriptions: true }).keys());
}

function factsOf(
  definitions: readonly SystemDefinition[],
  { ignoresDescriptions }: Comparison,
): Map<string, Facts> {
  const all = new Map<string, Facts>();
  const factsAt = (coordinate: string): Facts => {
    const facts = all.get(coordinate) ?? { count: 0, shape: new Set(), values: new Set() };
    all.set(coordinate, facts);
    return facts;
  };

  const add = (node: SchemaNode, coordinate: string): void => {
    const facts = factsAt(coordinate);
    const { shape, values } = facts;
    facts.count++;
    if (coordinate !== '') shape.add(node.kind.replace(/Definition|Extension/, ''));
    if (node.type) shape.add(`: ${print(node.type)}`);
    if (node.repeatable) shape.add('repeatable');
    for (const { name } of node.interfaces ?? node.types ?? []) shape.add(`& ${name.value}`);
    for (const { value } of node.locations ?? []) shape.add(`on ${value}`);
    if (node.description?.value && !ignoresDescriptions) {
      shape.add('description');
      values.add(node.description.value);
    }
    if (node.defaultValue) {
      shape.add('default');
      addValue(node.defaultValue, '=', values);
    }
    for (const use of node.directives ?? []) {
      shape.add(`@${use.name.value}`);
      for (const { name, value } of use.arguments ?? []) {
        addValue(value, `@${use.name.value} ${name.value}`, values);
      }
    }
    for (const member of membersOf(node)) {
      const name = member.name.value;
      shape.add(`.${name}`);
      add(member, node.arguments ? `${coordinate}(${name}:)` : `${coordinate}.${name}`);
    }
  };

  for (const node of definitions) if (!isBuiltIn(identityOf(node))) add(node, identityOf(node));
  const index = indexDefinitions({ kind: Kind.DOCUMENT, definitions });
  for (const root of rootTypeNames(index)) factsAt('').shape.add(root.join(': '));
  return all;
}

/** graphql-js puts its own in the place of these. */
function isBuiltIn(identity: string): boolean {
  return isBuiltInType(identity) || specifiedDirectives.some(({ name }) => `@${name}` === identity);
}

/** Leaf by leaf, since codegen joins lists. When it prints a value again, `1.0` becomes `1`. */
function addValue(node: ValueNode, path: string, values: Set<string>): void {
  if (node.kind === Kind.LIST) {
    for (const item of node.values) addValue(item, path, values);
  } else if (node.kind === Kind.OBJECT) {
    for (const { name, value } of node.fields) addValue(value, `${path} ${name.value}`, values);
  } else if ('value' in node && node.value !== DEFAULT_DEPRECATION_REASON) {
    const isNumber = node.kind === Kind.INT || node.kind === Kind.FLOAT;
    values.add(`${path} ${isNumber ? Number(node.value) : node.value}`);
  }
}
