// A mask must see what the client would get, so the resolver serializes the value first. A custom
// scalar must then not serialize it again: `({ address }) => address` cannot take its own result.
import { GraphQLError, isSpecifiedScalarType } from 'graphql';
import type { GraphQLScalarType } from 'graphql';
import { maskData } from './masks.ts';
import type { Mask } from './masks.ts';

/** A value that is ready to be sent. */
class Serialized {
  readonly value: unknown;

  constructor(value: unknown) {
    this.value = value;
  }

  toJSON(): unknown {
    return this.value;
  }
}

/** What a resolver returns in place of `leaf`. The scalar must be given to `acceptSerialized`. */
export function serializeMasked(leaf: unknown, type: GraphQLScalarType, mask: Mask): unknown {
  let sent: unknown;
  try {
    sent = outputCoercionOf(type)(leaf);
  } catch {
    // The scalar's own error would quote the value.
    return new GraphQLError(`${type.name} cannot represent this value.`);
  }
  const masked = maskData(sent, mask);
  // A built-in scalar returns its own result unchanged.
  return isSpecifiedScalarType(type) ? masked : new Serialized(masked);
}

/** Makes a custom scalar send the results of `serializeMasked` as they are. */
export function acceptSerialized(type: GraphQLScalarType): void {
  const coerce = outputCoercionOf(type);
  const serialize = (value: unknown): unknown =>
    value instanceof Serialized ? value.value : coerce(value);
  Object.assign(
    type,
    { serialize },
    'coerceOutputValue' in type && { coerceOutputValue: serialize },
  );
}

/** graphql 17 calls `coerceOutputValue` where 16 calls `serialize`. */
function outputCoercionOf(
  type: GraphQLScalarType & { coerceOutputValue?: (value: unknown) => unknown },
): (value: unknown) => unknown {
  return (type.coerceOutputValue ?? type.serialize).bind(type);
}
