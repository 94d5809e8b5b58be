// A mask must see what the client would get, so the resolver serializes the value first. A custom
// scalar must then not serialize it again: `({ address }) => address` cannot take its own result.
import { GraphQLError, GraphQLScalarType, isSpecifiedScalarType } from 'graphql';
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

/** What a resolver returns in place of `leaf`. The scalar must come from `acceptSerialized`. */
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

/** A copy of a custom scalar that sends the results of `serializeMasked` as they are. */
export function acceptSerialized(type: GraphQLScalarType): GraphQLScalarType {
  const coerce = outputCoercionOf(type);
  const serialize = (value: unknown): unknown =>
    value instanceof Serialized ? value.value : coerce(value);
  const config = { ...type.toConfig(), serialize, coerceOutputValue: serialize };
  return new GraphQLScalarType(config);
}

/** graphql 17 calls `coerceOutputValue` where 16 calls `serialize`. */
function outputCoercionOf(
  type: GraphQLScalarType & { coerceOutputValue?: (value: unknown) => unknown },
): (value: unknown) => unknown {
  return (type.coerceOutputValue ?? type.serialize).bind(type);
}
