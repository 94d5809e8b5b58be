import * as g from 'graphql';

/** A valid operation on a schema. Every field has its own alias, so that none can clash. */
export function generateOperation(dice, schema) {
  let count = 0;
  const literal = (inputType, depth = 0) => {
    const type = g.getNamedType(inputType);
    if (g.isEnumType(type)) return dice.pick(type.getValues()).name;
    if (g.isScalarType(type)) return type.name === 'String' ? '"s"' : '1';
    const fields = Object.values(type.getFields()).filter((field) => field.name !== 'self');
    const given = type.isOneOf
      ? [dice.pick(fields)]
      : fields.filter((field) => g.isRequiredInputField(field) || dice.chance(0.3));
    return `{ ${given.map((field) => `${field.name}: ${literal(field.type, depth + 1)}`).join(' ')} }`;
  };
  const select = (type, depth) => {
    const fields = dice
      .some(Object.values(type.getFields?.() ?? {}), depth < 3 ? 0.5 : 0)
      .map((field) => {
        const args = field.args.filter((arg) => g.isRequiredArgument(arg) || dice.chance(0.4));
        const given = args.map((arg) => `${arg.name}: ${literal(arg.type)}`).join(' ');
        const inner = g.getNamedType(field.type);
        return `k${count++}: ${field.name}${given && `(${given})`} ${g.isLeafType(inner) ? '' : select(inner, depth + 1)}`;
      });
    const conditions = [
      ...(g.isAbstractType(type) ? schema.getPossibleTypes(type) : type.getInterfaces()),
    ];
    const fragments = dice
      .some(conditions, depth < 3 ? 0.3 : 0)
      .map((each) => `... on ${each} ${select(each, depth + 1)}`);
    return `{ __typename ${[...fields, ...fragments].join(' ')} }`;
  };
  return dice.chance(0.25)
    ? `mutation ${select(schema.getMutationType(), 0)}`
    : select(schema.getQueryType(), 0);
}

/** Runs an operation with resolvers that answer from the full schema, and logs their arguments. */
export function runOperation(schema, fullSchema, source) {
  const calls = [];
  const fieldResolver = (_, args, __, info) => {
    calls.push([info.fieldName, args]);
    const type = g.getNamedType(
      fullSchema.getType(info.parentType.name).getFields()[info.fieldName].type,
    );
    const possible = g.isAbstractType(type) ? fullSchema.getPossibleTypes(type) : [type];
    const chosen = possible[calls.length % possible.length];
    const value = g.isEnumType(type)
      ? type.getValues().at(-1).name
      : g.isLeafType(type)
        ? 1
        : chosen && { __typename: chosen.name };
    return g.isListType(info.returnType) ? [value] : value;
  };
  return JSON.stringify([g.graphqlSync({ schema, source, fieldResolver }), calls]);
}
