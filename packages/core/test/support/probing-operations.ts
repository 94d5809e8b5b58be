import * as g from 'graphql';

/**
 * Small operations that between them use all that a schema offers, each in one way: every field,
 * fragment, argument, input field, enum value and directive, as a literal, as a variable, and left out.
 * It follows the paths that graphql-js allows, and knows nothing of how `diff` finds them.
 */
export function probingOperations(schema): string[] {
  const operations = [];
  const composites = Object.values(schema.getTypeMap()).filter(
    (type) => g.isCompositeType(type) && !type.name.startsWith('__'),
  );
  const paths = new Map();
  for (const kind of ['query', 'mutation']) {
    const root = schema.getRootType(kind);
    if (root) paths.set(root, (body, variables = '') => `${kind} ${variables} { ${body} }`);
  }
  for (const [type, wrap] of paths) {
    const visit = (inner, head) => {
      if (!paths.has(inner)) paths.set(inner, (body, vars) => wrap(`${head} { ${body} }`, vars));
    };
    const overlapping = composites.filter((other) => g.doTypesOverlap(schema, type, other));
    for (const other of overlapping) {
      operations.push(wrap(`... on ${other} { __typename }`));
      visit(other, `... on ${other}`);
    }
    const named = overlapping.filter((other) => other.getFields?.().name);
    if (named.length > 1) {
      operations.push(wrap(named.map((other) => `... on ${other} { name }`).join(' ')));
    }
    for (const field of Object.values(type.getFields?.() ?? {})) {
      const inner = g.getNamedType(field.type);
      const selection = g.isLeafType(inner) ? '' : '{ __typename }';
      const calls = callsOf(field.args);
      for (const { text, variables } of calls) {
        operations.push(wrap(`${field.name}${text} ${selection}`, variables));
      }
      if (selection) visit(inner, field.name + calls[0].text);
    }
  }
  return [...operations, ...directiveOperations(schema.getDirective('up'))];
}

function directiveOperations(directive): string[] {
  const hosts = {
    QUERY: (use, variables) => `query ${variables} ${use} { __typename }`,
    MUTATION: (use, variables) => `mutation ${variables} ${use} { __typename }`,
    FIELD: (use, variables) => `query ${variables} { __typename ${use} }`,
    INLINE_FRAGMENT: (use, variables) => `query ${variables} { ... ${use} { __typename } }`,
    VARIABLE_DEFINITION: (use) => `query ($b: Boolean! ${use}) { __typename @skip(if: $b) }`,
  };
  return directive.locations.flatMap((location) => {
    const calls = callsOf(directive.args).filter(
      ({ variables }) => !variables || location !== 'VARIABLE_DEFINITION',
    );
    const repeats = directive.isRepeatable ? [{ text: ' @up', variables: '' }] : [];
    const host = hosts[location];
    return host
      ? [...calls, ...repeats].map((call) => host(`@up${call.text}`, call.variables))
      : [];
  });
}

/** The first has only what is required. */
function callsOf(args) {
  return inputLists(args, 0).map(({ text, variables }) => ({
    text: text && `(${text})`,
    variables,
  }));
}

function inputLists(inputs, depth, isOneOf = false) {
  const required = inputs.filter(g.isRequiredArgument);
  const rest = (except) =>
    required
      .filter((input) => input !== except)
      .map((input) => `${input.name}: ${plainLiteral(input.type)} `)
      .join('');
  const lists = inputs.flatMap((input) => {
    const types = [input.type];
    const hasDefault = input.astNode.defaultValue !== undefined;
    if (hasDefault && g.isNonNullType(input.type)) types.push(input.type.ofType);
    const values = [
      ...literalsOf(input.type, depth),
      ...types.map((type) => ({ text: '$v', variables: `($v: ${type}${isOneOf ? '!' : ''})` })),
      ...(g.isNonNullType(input.type) || isOneOf ? [] : [{ text: 'null', variables: '' }]),
    ];
    return values.map((value) => ({
      ...value,
      text: `${rest(input)}${input.name}: ${value.text}`,
    }));
  });
  return isOneOf ? lists : [{ text: rest(), variables: '' }, ...lists];
}

function literalsOf(inputType, depth) {
  const type = g.getNamedType(inputType);
  if (g.isEnumType(type)) {
    return type.getValues().map(({ name }) => ({ text: name, variables: '' }));
  }
  if (g.isScalarType(type) || depth > 2) return [{ text: plainLiteral(type), variables: '' }];
  const fields = Object.values(type.getFields()).filter(
    ({ name }) => depth === 0 || name !== 'self',
  );
  return inputLists(fields, depth + 1, type.isOneOf).map((list) => ({
    ...list,
    text: `{ ${list.text} }`,
  }));
}

function plainLiteral(inputType): string {
  const type = g.getNamedType(inputType);
  if (g.isEnumType(type)) return type.getValues()[0].name;
  if (g.isScalarType(type)) return type.name === 'String' ? '"s"' : '1';
  const fields = Object.values(type.getFields());
  const given = type.isOneOf ? [fields[0]] : fields.filter(g.isRequiredInputField);
  return `{ ${given.map((field) => `${field.name}: ${plainLiteral(field.type)}`).join(' ')} }`;
}
