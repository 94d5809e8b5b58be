import { Kind, parse, parseType, print, visit } from 'graphql';

const EXECUTABLE = ['QUERY', 'MUTATION', 'FIELD', 'INLINE_FRAGMENT', 'VARIABLE_DEFINITION'];

/** Adds to a generated schema what `diff` has rules for: a directive for operations, and shared field names. */
export function withClientParts(definitions: string[], dice): string {
  const type = dice.pick(['Int', 'Int! = 1', 'E0', '[Int!]', 'In0']);
  const locations = ['FIELD_DEFINITION', ...dice.some(EXECUTABLE, 0.7)].join(' | ');
  return [
    ...definitions,
    `directive @up(by: ${type}, n: Int! = 1) ${dice.pick(['repeatable', ''])} on ${locations}`,
    'extend type T0 { name: String } extend type T1 { name: String }',
  ].join('\n');
}

const remove = (key) => (node, dice) => {
  const items = node[key] ?? [];
  const gone = dice.pick(items);
  return { ...node, [key]: items.filter((item) => item !== gone) };
};
const addInput = (key) => (node, dice) => {
  const type = dice.pick(['Int', 'Int!', 'Int! = 1', '[Int!]']);
  const { fields } = parse(`input I { added: ${type} }`).definitions[0];
  return { ...node, [key]: [...(node[key] ?? []), ...fields] };
};
const retype = (node, dice) => {
  const name = dice.chance(0.3)
    ? dice.pick(['Float', 'String'])
    : print(node.type).replace(/\W/g, '');
  const type = dice.pick(['#', '#!', '#!', '[#]', '[#!]', '[#]!']).replace('#', name);
  return { ...node, type: parseType(type), defaultValue: undefined };
};
const dropDefault = (node) => ({ ...node, defaultValue: undefined });
const makeOneOf = (node) => ({
  ...node,
  directives: parse('scalar S @oneOf').definitions[0].directives,
});
const INPUT_EDITS = [remove('fields'), addInput('fields'), makeOneOf];
const TYPE_EDITS = [remove('fields'), remove('interfaces')];

const EDITS = {
  [Kind.FIELD_DEFINITION]: [retype, remove('arguments'), addInput('arguments')],
  [Kind.INPUT_VALUE_DEFINITION]: [retype, dropDefault],
  [Kind.INPUT_OBJECT_TYPE_DEFINITION]: INPUT_EDITS,
  [Kind.OBJECT_TYPE_DEFINITION]: [...TYPE_EDITS, () => null],
  [Kind.INTERFACE_TYPE_DEFINITION]: TYPE_EDITS,
  [Kind.UNION_TYPE_DEFINITION]: [remove('types'), () => null],
  [Kind.ENUM_TYPE_DEFINITION]: [remove('values')],
  [Kind.SCALAR_TYPE_DEFINITION]: [({ name }) => parse(`enum ${name.value} { A }`).definitions[0]],
  [Kind.DIRECTIVE_DEFINITION]: [
    remove('arguments'),
    addInput('arguments'),
    remove('locations'),
    (node) => ({ ...node, repeatable: false }),
    () => null,
  ],
  [Kind.DOCUMENT]: [changeRoots],
};

function changeRoots(document, dice) {
  const isRenamed = document.definitions.some(({ name }) => name?.value === 'Root');
  const [query, mutation] = isRenamed ? ['Root', 'Change'] : ['Query', 'Mutation'];
  const roots = dice.pick([`query: ${query}`, `query: ${mutation} mutation: ${query}`]);
  const definitions = document.definitions.filter(({ kind }) => !kind.startsWith('Schema'));
  return {
    ...document,
    definitions: [...definitions, ...parse(`schema { ${roots} }`).definitions],
  };
}

/** Makes one edit, so that no second break can cover for a missed one. The result may be invalid. */
export function editSchema(sdl: string, dice): string {
  const document = parse(sdl);
  const nodes = [];
  visit(document, { enter: (node) => void (node.kind in EDITS && nodes.push(node)) });
  const kind = dice.pick([
    ...Object.keys(EDITS),
    Kind.INPUT_VALUE_DEFINITION,
    Kind.FIELD_DEFINITION,
  ]);
  const candidates = nodes.filter((node) => node.kind === kind);
  // Only one of the four directives is for operations.
  const preferred = candidates.find(({ name }) => name?.value === 'up' || name?.value === 'name');
  const target = preferred && dice.chance(0.4) ? preferred : dice.pick(candidates);
  if (target === undefined) return sdl;
  const edited = dice.pick(EDITS[kind])(target, dice);
  if (target === document) return print(edited);
  return print(visit(document, { leave: (node) => (node === target ? edited : undefined) }));
}
