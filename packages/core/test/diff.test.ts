import { readFileSync } from 'node:fs';
import { buildClientSchema, buildSchema, introspectionFromSchema, parse } from 'graphql';
import { describe, expect, test } from 'vitest';
import { CHANGE_CODES } from '../src/diff/change.ts';
import { compile, diff } from '../src/index.ts';
import { errorOf } from './support/graphql.ts';

const summaryOf = (changes) =>
  changes.map((change) => {
    const labels = ['breaking', 'dangerous', 'accepted'].filter((label) => change[label]);
    return [change.code, change.coordinate, ...labels].join(' ');
  });

/** In a schema, `[[old|new]]` stands for what differs between its two versions. */
const versionsOf = (text) => [
  text.replace(/\[\[(.*?)\|(.*?)\]\]/g, '$1'),
  text.replace(/\[\[(.*?)\|(.*?)\]\]/g, '$2'),
];

const Q = 'type Query { a: ID }';
const ARG = 'type Query { f(by: In): ID }';
const NODE = 'type Query { node: Node } interface Node { id: ID }';
const PETS = 'type Query { pet: Pet } type Cat { name: String }';

// oxfmt-ignore
const VERDICTS = [
  ['type Query { a: ID [[b: ID|c: ID]] }', 'field-added Query.c', 'field-removed Query.b breaking'],
  ['type Query { a: [[ID|ID!]] }', 'field-type-changed Query.a'],
  ['type Query { a: [[ID!|ID]] }', 'field-type-changed Query.a breaking'],
  ['type Query { a: [ [[ID!|ID]] ] }', 'field-type-changed Query.a breaking'],
  [`${PETS} union Pet = Cat | Dog type Dog { name: String[[|!]] }`, 'field-type-changed Dog.name breaking'],
  ['type Query { f([[a: ID|b: ID! = 1]]): ID }', 'argument-added Query.f(b:)', 'argument-removed Query.f(a:) breaking'],
  ['type Query { f(a: ID [[|b: ID!]]): ID }', 'required-argument-added Query.f(b:) breaking'],
  ['type Query { f(a: [[ID!|ID]]): ID }', 'argument-type-changed Query.f(a:)'],
  ['type Query { f(a: [[ID|ID!]]): ID }', 'argument-type-changed Query.f(a:) breaking'],
  ['type Query { f(a: Int! [[= 1|]]): ID }', 'default-removed Query.f(a:) breaking'],
  ['type Query { f(a: Int [[= 1|]]): ID }', 'default-removed Query.f(a:) dangerous'],
  ['type Query { f(a: Int = [[1|2]]): ID }', 'default-changed Query.f(a:) dangerous'],
  ['type Query { f(a: Int [[|= 1]]): ID }', 'default-added Query.f(a:) dangerous'],
  ['type Query { f(a: Int! [[|= 1]]): ID }', 'default-added Query.f(a:)'],
  [`${ARG} input In { a: Int! [[= 1|]] }`, 'default-removed In.a breaking'],
  [`${ARG} input In { [[a: ID|b: ID]] }`, 'input-field-added In.b', 'input-field-removed In.a breaking'],
  [`${ARG} input In { a: ID [[|b: ID!]] }`, 'required-input-field-added In.b breaking'],
  [`${ARG} input In { a: [[ID|Int]] }`, 'input-field-type-changed In.a breaking'],
  [`${ARG} input In [[|@oneOf]] { a: ID }`, 'one-of-added In breaking'],
  [`${ARG} input In [[@oneOf|]] { a: ID }`, 'one-of-removed In'],
  [`${ARG} enum In { [[A|B]] }`, 'enum-value-added In.B dangerous', 'enum-value-removed In.A breaking'],
  [`${ARG} [[scalar In|input In { a: ID }]]`, 'input-field-added In.a', 'type-kind-changed In breaking'],
  [`${PETS} type Dog { a: ID } union Pet = [[Cat|Dog]]`, 'union-member-removed Pet breaking', 'union-member-added Pet dangerous'],
  [`${NODE} type A [[|implements Node]] { id: ID }`, 'implementation-added A dangerous'],
  [`${NODE} type A [[implements Node|]] { id: ID }`, 'implementation-removed A breaking'],
  [`${NODE} [[|type A implements Node { id: ID }]]`, 'type-added A dangerous'],
  [`${NODE} [[type A implements Node { id: ID }|]]`, 'type-removed A breaking'],
  [`${Q} type Mutation { b: ID } [[|schema { query: Query }]]`, 'root-removed schema breaking'],
  [`${Q} type Mutation { b: ID } [[schema { query: Query }|]]`, 'root-added schema'],
  [`${Q} type Root { a: ID } [[|schema { query: Root }]]`, 'root-changed schema breaking'],
  [`${Q} [[type Mutation { b: ID }|]]`, 'type-removed Mutation breaking'],
  [`${Q} directive [[@a|@b]] on FIELD`, 'directive-added @b', 'directive-removed @a breaking'],
  [`${Q} directive @a on [[FIELD|QUERY]]`, 'directive-location-removed @a breaking', 'directive-location-added @a'],
  [`${Q} directive @a(n: [[Int|String]]) on FIELD`, 'argument-type-changed @a(n:) breaking'],
  [`${Q} directive @a(n: Int! [[= 1|]]) on FIELD`, 'default-removed @a(n:) breaking'],
  [`${Q} directive @a [[repeatable|]] on FIELD`, 'repeatable-removed @a breaking'],
  [`${Q} directive @a [[|repeatable]] on FIELD`, 'repeatable-added @a'],
  ['type Query { a: ID [[@a|@b]] }', 'directive-use-added Query.a', 'directive-use-removed Query.a'],
  ['type Query { a: ID [[|@deprecated]] b: ID [[@deprecated|]] }', 'deprecation-added Query.a', 'deprecation-removed Query.b'],
  ['type Query { "[[A|B]]" a: ID @deprecated(reason: "[[A|B]]") }', 'deprecation-changed Query.a', 'description-changed Query.a'],

  // What no operation can reach, name or write.
  [`${Q} [[scalar Old|]]`, 'type-removed Old'],
  [`${Q} type Old { a: ID [[b: ID|]] }`, 'field-removed Old.b'],
  [`${Q} enum Old { A [[|B]] }`, 'enum-value-added Old.B'],
  [`${Q} [[directive @a(e: E) on OBJECT enum E { A }|]]`, 'directive-removed @a', 'type-removed E'],
  [`${Q} directive @b(n: Int [[|m: Int!]]) on OBJECT`, 'required-argument-added @b(m:)'],
  [`${PETS} type Pet { cat: Cat } [[union Any = Cat|]]`, 'type-removed Any breaking'],
  [`${Q} directive @a(e: E) on FIELD enum E { A [[B|]] }`, 'enum-value-removed E.B breaking'],

  // Where the rest of the schema is somewhere else.
  ['type A { a: ID [[b: ID|]] }', 'field-removed A.b breaking'],
  [`extend ${Q} type A { a: ID [[b: ID|]] }`, 'field-removed A.b breaking'],
  [`${Q} type A @key(fields: "a") { a: ID [[b: ID|]] }`, 'field-removed A.b breaking'],
];

describe('verdicts', () => {
  test.each(VERDICTS)('%s', (schema, ...expected) => {
    expect(summaryOf(diff(...versionsOf(schema)))).toEqual(expected);
  });

  test('each code has a case here, and a place in the manual', () => {
    const manual = readFileSync(new URL('../../../docs/diff.md', import.meta.url), 'utf8');
    const tested = VERDICTS.flatMap(([, ...lines]) => lines.map((line) => line.split(' ')[0]));
    expect(new Set(tested)).toEqual(new Set(CHANGE_CODES));
    expect(CHANGE_CODES.filter((code) => !manual.includes(`\`${code}\``))).toEqual([]);
  });
});

describe('inputs', () => {
  const DEFER = `${Q} directive @defer(label: String) on FRAGMENT_SPREAD`;
  const introspect = (sdl) => introspectionFromSchema(buildSchema(sdl));

  test('a directive that a server adds is no change, if only introspection has it', () => {
    const result = introspect(DEFER);
    for (const server of [result, { data: result }, buildClientSchema(result), compile(result)]) {
      expect([...diff(server, Q), ...diff(parse(Q), server)]).toEqual([]);
    }
    const removed = ['directive-removed @defer breaking'];
    expect(summaryOf(diff(DEFER, Q))).toEqual(removed);
    expect(summaryOf(diff(DEFER, introspect(Q)))).toEqual(removed);
    expect(summaryOf(diff(result, introspect(Q)))).toEqual(removed);
  });

  test('a subgraph is compared as its API schema, in which an entity needs no path', () => {
    const subgraph = `${Q} extend type U @key(fields: "id") { id: ID! n: Int cost: Int @inaccessible }`;
    const api = (sdl) => compile(sdl, { filter: { preset: 'federation' } });
    expect(diff(subgraph, api(subgraph))).toEqual([]);
    const hidden = subgraph.replace('n: Int', 'n: Int @inaccessible');
    expect(summaryOf(diff(subgraph, hidden, { preset: 'federation' }))).toEqual([
      'field-removed U.n breaking',
    ]);
  });

  test('a compilation gives the cause', () => {
    const sdl = 'type Query { a: ID b: ID }';
    expect(diff(compile(sdl), compile(sdl, { filter: { exclude: ['Query.b'] } }))).toEqual([
      {
        change: 'removed',
        coordinate: 'Query.b',
        breaking: true,
        message: 'Query.b is removed. It is excluded by "Query.b", and is defined at line:1:20.',
        code: 'field-removed',
        dangerous: false,
        accepted: false,
      },
    ]);
  });

  test.each([
    ['syntax', 'type {', Q, {}],
    ['syntax', Q, compile('type {'), {}],
    ['syntax', Q, Q, { documents: '{ a' }],
    ['invalid-input', undefined, Q, {}],
    ['invalid-input', Q, 1, {}],
    ['unknown-option', Q, Q, { acept: [] }],
    ['invalid-option', Q, Q, { accept: 'Query' }],
    ['invalid-selector', Q, Q, { accept: ['Query a'] }],
  ])('bad input %#: %s', (code, before, after, options) => {
    expect(errorOf(() => diff(before, after, options)).diagnostics[0].code).toBe(code);
  });
});

describe('accept', () => {
  const [before, after] = versionsOf(`
    type Query { me(a: ID [[|b: ID!]]): User [[shop: Shop @deprecated|]] }
    type User { id: ID [[name: ID age: ID|pay: ID]] [[|old: ID @deprecated]] }
    [[type Shop { address: Address } type Address { city: ID }|]]`);

  test.each([
    [['@deprecated'], 'Address Query.shop Shop'],
    [['Shop'], 'Address Shop'],
    [['User'], 'User.age User.name'],
    [['User', '!User.age'], 'User.name'],
    [[['User', '!User.age'], '*.age'], 'User.age User.name'],
    [['Query.me'], 'Query.me(b:)'],
    [['Query.me(b:)', 'User.pay'], 'Query.me(b:) User.pay'],
    [[({ coordinate }) => coordinate === 'User.age'], 'User.age'],
    [['Gone', '@gone'], ''],
  ])('%j', (accept, expected) => {
    const accepted = diff(before, after, { accept }).filter((change) => change.accepted);
    expect(accepted.map(({ coordinate }) => coordinate).join(' ')).toBe(expected);
  });

  test('a type goes if all of its members may', () => {
    const schema = (rest) => `${Q} type Mutation { b: B @deprecated ${rest} } type B { a: ID }`;
    const verdicts = (sdl) =>
      diff(sdl, Q, { accept: ['@deprecated'] }).map((each) => each.accepted);
    expect(verdicts(schema(''))).toEqual([true, true]);
    expect(verdicts(schema('c: B'))).toEqual([false, false]);
  });

  test("a subgraph's marks can be selected, although its API schema lacks them", () => {
    const schema = 'type Query { a: ID [[b: ID @tag(name: "beta") c: ID|]] }';
    const options = { preset: 'federation', accept: ['@tag(name: "beta")'] };
    expect(summaryOf(diff(...versionsOf(schema), options))).toEqual([
      'field-removed Query.b breaking accepted',
      'field-removed Query.c breaking',
    ]);
  });

  test('a type does not go with a deprecated field, if there was another way to it', () => {
    const schema = 'type Query { a: ID [[b: B @deprecated c: B } type B { a: ID|]] }';
    expect(summaryOf(diff(...versionsOf(schema), { accept: ['@deprecated'] }))).toEqual([
      'type-removed B breaking',
      'field-removed Query.b breaking accepted',
      'field-removed Query.c breaking',
    ]);
  });
});

describe('documents', () => {
  // oxfmt-ignore
  test.each([
    ['type Query { a: [[ID!|ID]] b: ID }', '{ a }', '{ b a @client }'],
    ['type Query { f([[a: ID|]] b: ID): ID }', '{ f(a: 1) }', '{ f(b: 1) }'],
    ['type Query { f(a: ID [[|b: ID!]]): ID }', '{ f }', '{ f(b: 1) }'],
    ['type Query { f(a: Int! [[= 1|]]): ID }', 'query ($a: Int) { f(a: $a) }', 'query ($a: Int!) { f(a: $a) }'],
    [`${ARG} input In { a: ID [[b: ID|]] }`, 'query ($by: In) { f(by: $by) }', '{ f(by: { a: 1 }) }'],
    ['type Query { f(e: E): E } enum E { A [[B|]] }', '{ f(e: B) }', '{ f(e: A) }'],
    ['type Query { f(a: [[ID|ID!]]): ID }', '{ f(a: null) }', '{ f(a: 1) }'],
    ['type Query { f(a: [[ID|ID!]]): ID }', 'query ($a: ID = 1) { f(a: $a) }', 'query ($a: ID!) { f(a: $a) }'],
    ['type Query { f(a: [ [[ID|ID!]] ]): ID }', 'query ($a: ID) { f(a: [1, $a]) }', '{ f g: f(a: null) h: f(a: [1]) i: f(a: 1) }'],
    ['type Query { f(a: [ [[ID|ID!]] ]): ID }', 'query ($a: [ID]!) { f(a: $a) }', 'query ($a: [ID!]) { f(a: $a) }'],
    [`${ARG} input In { a: [[ID|ID!]] }`, 'query ($by: In!) { f(by: $by) }', '{ f(by: { a: 1 }) }'],
    [`${ARG} input In [[|@oneOf]] { a: ID b: ID }`, '{ f(by: { a: 1, b: 2 }) }', '{ f g: f(by: { a: 1 }) }'],
    [`${ARG} input In [[|@oneOf]] { a: ID b: ID }`, 'query ($a: ID) { f(by: { a: $a }) }', 'query ($a: ID!) { f(by: { a: $a }) }'],
    [`${NODE} type A [[implements Node|]] { id: ID }`, '{ node { ... on A { id } } }', '{ node { id } }'],
    [`${PETS} union Pet = Cat | Dog type Dog { name: String[[|!]] }`, '{ pet { ... on Cat { name } ... on Dog { name } } }', '{ pet { ... on Cat { name } ... on Dog { dog: name } } }'],
    [`${Q} directive @a on [[QUERY|MUTATION]] | FIELD`, 'query @a { a }', '{ a @a }'],
  ])('%s breaks %s, and not %s', (schema, broken, unharmed) => {
    const documents = Object.entries({ broken, unharmed }).map(([name, body]) => ({ name, body }));
    const operations = diff(...versionsOf(schema), { documents }).flatMap((each) => each.operations ?? []);
    expect(operations.map(({ file }) => file)).toEqual(['broken']);
  });

  test('a use in a fragment names the operations that spread it', () => {
    const documents = [
      { name: 'a', body: 'query A { ...Outer }\nquery B { a }' },
      { name: 'b', body: 'fragment Outer on Query { ...Inner }\nfragment Inner on Query { b }' },
      { name: 'c', body: 'query C { ...Inner } fragment Inner on Query { a }' },
      { name: 'd', body: 'fragment Alone on Query { b }' },
    ];
    const [{ operations }] = diff('type Query { a: ID b: ID }', Q, { documents });
    const at = (file, line, column) => ({ file, line, column });
    expect(operations).toEqual([
      { kind: 'query', name: 'A', ...at('a', 1, 7), use: at('b', 2, 27) },
      { kind: 'fragment', name: 'Alone', ...at('d', 1, 10), use: at('d', 1, 27) },
    ]);
  });
});
