import { parse, Source } from 'graphql';
import { describe, expect, test } from 'vitest';
import { checkRow, problems, run } from '../support/run-filter.ts';

describe('operations', () => {
  const source = `
    type Query { node(id: ID!, debug: Boolean, first: Int = 10): Node find(by: By): Hit other: ID }
    type Mutation { sink: ID }
    interface Node { id: ID name: String } union Hit = Boat | Dock
    type Boat implements Node { id: ID name: String cost: Int } type Dock implements Node { id: ID name: String }
    input By { rig: Rig name: String } enum Rig { SLOOP KETCH }
    directive @live on QUERY directive @idle on QUERY`;

  test.each([
    [
      'possible types stay, and arguments with defaults',
      source,
      { operations: ['query @live { node(id: 1) { ...F } }', 'fragment F on Node { name }'] },
      'type Query { node(id: ID!, first: Int = 10): Node } interface Node { name: String } type Boat implements Node { name: String } type Dock implements Node { name: String } directive @live on QUERY',
    ],
    [
      'inputs stay whole, and a type with no used field keeps one',
      source,
      { operations: ['{ find(by: { rig: SLOOP }) { ... on Boat { cost local @client } } }'] },
      'type Query { find(by: By): Hit } union Hit = Boat | Dock type Boat { cost: Int } type Dock { id: ID } input By { rig: Rig name: String } enum Rig { SLOOP KETCH }',
    ],
    [
      'the query root stays for a mutation',
      source,
      { operations: ['mutation { sink }'] },
      'type Query { other: ID } type Mutation { sink: ID }',
    ],
  ])('%s', (...row) => checkRow(...row));

  test.each([
    [
      '{ find {\n... on Boat { cost } } }',
      ['Boat.cost'],
      'An operation uses "Boat.cost", which the filter removes (excluded by "Boat.cost")',
    ],
    [
      '{ find(by:\n{ rig: KETCH }) { __typename } }',
      ['Rig.KETCH'],
      'An operation uses "Rig.KETCH"',
    ],
    [
      '{ node(id: 1) {\n... on Boat { cost } } }',
      ['Boat.id', 'Boat.name'],
      'An operation uses "Boat implements Node"',
    ],
    ['{\nothr }', [], '"Query" has no field "othr". Did you mean "other"?'],
    ['{\n...Lost }', [], 'None of the operations defines the fragment "Lost".'],
    ['{\nother(', [], 'Syntax error'],
  ])('%j without %j is a located error', (body, exclude, words) => {
    expect(problems(source, { exclude, operations: [{ name: 'q.graphql', body }] })).toMatchObject([
      { file: 'q.graphql', line: 2, message: expect.stringContaining(words) },
    ]);
  });
});

describe('operations under @client', () => {
  const source = 'type Query { me: User other: ID } type User { id: ID name: String pay: Int }';
  const cut = (...operations) => run(source, { operations, exclude: ['User.pay'] }).code;

  test.each([
    ['a field', '{ me { name pay @client } cart @client { items { n } } }'],
    ['a spread', '{ me { name ...Local @client } } fragment Local on User { id pay mood }'],
    ['a spread of an unknown fragment', '{ me { name ...Elsewhere @client } }'],
    ['an inline fragment', '{ me { name ... on User @client { id mood } ... @client { pay } } }'],
    [
      'fragments that are used only there',
      '{ me { name } cart @client { ...A } } fragment A on Cart { ...B } fragment B on Cart { n ...A }',
    ],
    ['a variable that is used only there', 'query ($by: By) { me { name } cart(by: $by) @client }'],
    ['a whole operation', '{ me { name } } mutation { empty @client }'],
  ])('%s is skipped', (_name, operation) => {
    expect(cut(operation)).toBe('type Query{me:User}type User{name:String}');
  });

  test('a fragment that the server gets too counts', () => {
    expect(cut('{ me { ...F } you @client { ...F } }', 'fragment F on User { id }')).toBe(
      'type Query{me:User}type User{id:ID}',
    );
  });
});

test.each([
  ['text cut from a file', { body: '{\nlost }', offset: { line: 10, column: 5 } }, 11],
  ['a tree', { document: parse(new Source('{\n\nlost }')) }, 3],
])('an error in %s has its true file and line', (_name, source, line) => {
  const operations = ['{ a }', { name: 'page.ts', ...source }];
  expect(problems('type Query { a: ID }', { operations })).toMatchObject([
    { code: 'invalid-operation', file: 'page.ts', line },
  ]);
});
