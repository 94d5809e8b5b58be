const SCALARS = ['Int', 'String', 'ID', 'Json'];

/**
 * A valid schema as a list of definitions: interface chains, covariant fields, unions, nested input
 * defaults, `@oneOf`, extensions, renamed roots, and directives that name enum values.
 */
export function generateSchema(dice) {
  const names = (prefix, least, most) => dice.times(least, most, (index) => `${prefix}${index}`);
  const enums = new Map(names('E', 1, 2).map((name) => [name, names('V', 1, 3)]));
  const inputs = new Map();
  const mark = () =>
    (dice.chance(0.06) ? ' @internal' : '') +
    (dice.chance(0.25) ? ` @tag(name: "${dice.pick(['a', 'b'])}")` : '');

  const literal = (name) => {
    if (enums.has(name)) return dice.pick(enums.get(name));
    const input = inputs.get(name);
    if (!input) return name === 'String' ? '"s"' : '1';
    const usable = input.fields.filter((field) => field.named !== name);
    const given = input.isOneOf
      ? [dice.pick(usable)]
      : usable.filter((field) => field.isRequired || dice.chance(0.5));
    return `{ ${given.map((field) => `${field.name}: ${literal(field.named)}`).join(' ')} }`;
  };
  const inputValue = (name, { isPlain = false, isOptional = false } = {}) => {
    const named = dice.pick([...SCALARS, ...enums.keys(), ...inputs.keys(), ...inputs.keys()]);
    const fallback = !isPlain && dice.chance(0.35) ? ` = ${literal(named)}` : '';
    const isNonNull = !isPlain && (!isOptional || fallback !== '') && dice.chance(0.3);
    const type = (dice.chance(0.15) ? `[${named}]` : named) + (isNonNull ? '!' : '');
    return { name, named, type, fallback, isRequired: isNonNull && !fallback };
  };
  const printInput = ({ name, type, fallback }) => `${name}: ${type}${fallback}${mark()}`;
  for (const name of names('In', 1, 3)) {
    const isOneOf = dice.chance(0.25);
    const fields = dice.times(1, 3, (index) => inputValue(`i${index}`, { isPlain: isOneOf }));
    if (dice.chance(0.3)) fields.push({ name: 'self', named: name, type: name, fallback: '' });
    inputs.set(name, { isOneOf, fields });
  }

  const [query, mutation] = dice.chance(0.3) ? ['Root', 'Change'] : ['Query', 'Mutation'];
  const interfaces = names('I', 1, 3);
  const objects = names('T', 2, 5);
  const unions = new Map(
    names('U', 0, 2).map((name) => [
      name,
      [...new Set(dice.times(1, 3, () => dice.pick(objects)))],
    ]),
  );
  const parents = new Map();
  for (const name of [...interfaces, ...objects]) {
    const direct = dice.some(
      interfaces.filter((each) => parents.has(each)),
      0.4,
    );
    parents.set(name, [...new Set(direct.flatMap((each) => [each, ...parents.get(each)]))]);
  }

  const outputs = [...interfaces, ...objects, ...unions.keys(), ...enums.keys()];
  const newField = (name, share = 0.5) => ({
    name,
    type: dice.pick(dice.chance(share) ? outputs : SCALARS),
    isList: dice.chance(0.2),
    args: dice.chance(0.4) ? dice.times(1, 2, (index) => inputValue(`a${index}`)) : [],
  });
  const own = new Map(
    interfaces.map((name) => [
      name,
      dice.times(1, 2, (index) => newField(`${name.toLowerCase()}f${index}`)),
    ]),
  );
  // Only objects narrow a field, so that no two of a type's interfaces can disagree.
  const narrow = (field) => {
    const subtypes =
      unions.get(field.type) ??
      [...parents].filter(([, all]) => all.includes(field.type)).map(([name]) => name);
    const args = field.args.map((arg) =>
      arg.type.endsWith('!') && dice.chance(0.3)
        ? { ...arg, fallback: arg.fallback ? '' : ` = ${literal(arg.named)}` }
        : arg,
    );
    if (dice.chance(0.2)) args.push(inputValue('extra', { isOptional: true }));
    return {
      ...field,
      args,
      type: subtypes.length > 0 && dice.chance(0.5) ? dice.pick(subtypes) : field.type,
    };
  };
  const printField = ({ name, args, type, isList }) =>
    `${name}${args.length > 0 ? `(${args.map(printInput).join(', ')})` : ''}: ${isList ? `[${type}]` : type}${mark()}` +
    (dice.chance(0.02) ? ` @auth(role: ${literal('E0')})` : '');

  const definitions = [];
  const define = (head, extras, members, print = (items) => `{ ${items.join(' ')} }`) => {
    const split =
      members.length > 1 && dice.chance(0.25) ? 1 + dice.below(members.length - 1) : members.length;
    const marks = head.endsWith(query) ? '' : mark();
    const isSplit = split < members.length;
    definitions.push(`${head}${extras}${isSplit ? '' : marks} ${print(members.slice(0, split))}`);
    if (isSplit) definitions.push(`extend ${head}${marks} ${print(members.slice(split))}`);
  };
  const everywhere =
    'OBJECT | INTERFACE | UNION | ENUM | ENUM_VALUE | INPUT_OBJECT | FIELD_DEFINITION | ARGUMENT_DEFINITION | INPUT_FIELD_DEFINITION';
  definitions.push(
    'scalar Json',
    `directive @internal on ${everywhere}`,
    `directive @tag(name: String!) repeatable on ${everywhere}`,
    'directive @auth(role: E0) on FIELD_DEFINITION',
  );
  for (const [name, values] of enums) {
    define(
      `enum ${name}`,
      '',
      values.map((value) => value + mark()),
    );
  }
  for (const [name, { isOneOf, fields }] of inputs) {
    define(`input ${name}`, isOneOf ? ' @oneOf' : '', fields.map(printInput));
  }
  for (const [name, members] of unions) {
    define(`union ${name}`, '', members, (items) => `= ${items.join(' | ')}`);
  }
  for (const [name, all] of parents) {
    const inherited = all.flatMap((parent) => own.get(parent));
    const fields = own.has(name)
      ? [...inherited, ...own.get(name)]
      : [
          ...inherited.map(narrow),
          ...dice.times(inherited.length > 0 ? 0 : 1, 2, (index) => newField(`f${index}`)),
        ];
    define(
      `${own.has(name) ? 'interface' : 'type'} ${name}`,
      all.length > 0 ? ` implements ${all.join(' & ')}` : '',
      fields.map(printField),
    );
  }
  define(`type ${query}`, '', [
    'ok: Int @tag(name: "a")',
    ...dice.times(1, 4, (index) => printField(newField(`q${index}`, 0.9))),
  ]);
  define(
    `type ${mutation}`,
    '',
    dice.times(1, 2, (index) => printField(newField(`m${index}`))),
  );
  if (query === 'Root') {
    definitions.push(
      ...dice.pick([
        ['schema { query: Root mutation: Change }'],
        ['schema { mutation: Change }', 'extend schema { query: Root }'],
      ]),
    );
  }
  return definitions;
}
