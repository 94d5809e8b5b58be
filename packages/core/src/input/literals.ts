import {
  astFromValue,
  getNullableType,
  isInputObjectType,
  isListType,
  isSpecifiedScalarType,
  valueFromAST,
} from 'graphql';
import type { ConstValueNode, GraphQLArgument, GraphQLInputField, GraphQLInputType } from 'graphql';
import { Kind } from '../syntax/kinds.ts';
import { nameNode } from '../syntax/nodes.ts';

/** How graphql 17 holds a default. Unlike `defaultValue`, its `value` is in the client's terms. */
interface Default {
  readonly default?: { readonly literal?: ConstValueNode; readonly value?: unknown };
}

export function defaultLiteralOf(
  input: GraphQLArgument | GraphQLInputField,
): ConstValueNode | undefined {
  const { default: given } = input as Default;
  if (given) return given.literal ?? literalOf(given.value, input.type, []);
  if (input.defaultValue === undefined) return undefined;
  // The coerced value has nested defaults filled in. While it still agrees, the text is closer.
  const written = input.astNode?.defaultValue;
  if (written && isSameValue(valueFromAST(written, input.type), input.defaultValue)) return written;
  return literalOf(input.defaultValue, input.type, []);
}

/**
 * `astFromValue`, but it also copes with no type, and with objects in a custom scalar such as JSON.
 * For a default, `holders` lists the objects around the value, and what has no literal is marked.
 */
export function literalOf(
  given: unknown,
  inputType?: GraphQLInputType,
  holders?: readonly unknown[],
): ConstValueNode {
  let value = given;
  if (value === null || value === undefined) return { kind: Kind.NULL };
  const type = inputType && getNullableType(inputType);
  if (isListType(type) && !Array.isArray(value)) return literalOf(value, type.ofType, holders);
  if (type && !isListType(type) && !isInputObjectType(type)) {
    try {
      const literal = astFromValue(value, type);
      if (literal) return literal as ConstValueNode;
    } catch {
      // An enum value given by its name, or a scalar that is not a primitive.
      if (typeof value === 'string' && 'getValue' in type) return { kind: Kind.ENUM, value };
      if (holders) {
        try {
          value = type.serialize(value) ?? value;
        } catch {
          if ('getValue' in type || isSpecifiedScalarType(type)) {
            return unwritable(`a value that is no ${type.name}`);
          }
        }
      }
    }
  }
  const problem = holders && problemWith(value, holders);
  if (problem) return unwritable(problem);
  const inner = holders && [...holders, value];
  if (Array.isArray(value)) {
    const itemType = isListType(type) ? type.ofType : undefined;
    return { kind: Kind.LIST, values: value.map((item) => literalOf(item, itemType, inner)) };
  }
  if (typeof value === 'object' && !(value instanceof Date)) {
    const fields = isInputObjectType(type) ? type.getFields() : {};
    return {
      kind: Kind.OBJECT,
      fields: definedEntries(value as object).map(([key, item]) => ({
        kind: Kind.OBJECT_FIELD,
        name: nameNode(key),
        value: literalOf(item, fields[key]?.type, inner),
      })),
    };
  }
  if (typeof value === 'boolean') return { kind: Kind.BOOLEAN, value };
  if (typeof value === 'number' || typeof value === 'bigint') {
    return { kind: /^-?\d+$/.test(String(value)) ? Kind.INT : Kind.FLOAT, value: String(value) };
  }
  return { kind: Kind.STRING, value: value instanceof Date ? value.toISOString() : String(value) };
}

function problemWith(value: unknown, holders: readonly unknown[]): string | undefined {
  if (typeof value === 'function' || typeof value === 'symbol') return `a ${typeof value}`;
  if (holders.includes(value)) return 'an object that holds itself';
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? 'an invalid Date' : undefined;
  // The contents of a Map, a Set or a RegExp are not its properties.
  const kind = Object.prototype.toString.call(value).slice(8, -1);
  return typeof value === 'object' && kind !== 'Object' && kind !== 'Array'
    ? `a ${kind}`
    : undefined;
}

/** No enum value has a space in its name, so `checkLiterals` finds it. */
function unwritable(description: string): ConstValueNode {
  return { kind: Kind.ENUM, value: description };
}

export function isName(value: unknown): value is string {
  return typeof value === 'string' && /^[_A-Za-z]\w*$/.test(value);
}

export function definedEntries(value: object): [string, unknown][] {
  return Object.entries(value).filter(([, item]) => item !== undefined);
}

function isSameValue(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) {
    return Object.is(a, b);
  }
  if (a instanceof Date || b instanceof Date) return a.valueOf() === b.valueOf();
  const entries = Object.entries(a);
  return (
    entries.length === Object.keys(b).length &&
    entries.every(([key, item]) => isSameValue(item, (b as Record<string, unknown>)[key]))
  );
}
