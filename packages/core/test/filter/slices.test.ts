import { buildSchema, validateSchema } from 'graphql';
import { expect, test } from 'vitest';
import { checkRow, problems, run } from '../support/run-filter.ts';
import { github } from '../support/graphql.ts';

const port = `
  type Query { boat(id: ID!, by: By): Boat node: Node hit: Hit version: Int }
  type Mutation { moor(at: ID!): Dock sink: ID }
  interface Node { id: ID } interface Named { name: String } union Hit = Boat | Dock
  type Boat implements Node & Named { id: ID name: String rig: Rig dock: Dock crew: Crew }
  type Dock implements Node { id: ID town: Town }
  type Crew { captain: Sailor } type Sailor { age: Int } type Town { zip: ID }
  enum Rig { SLOOP KETCH } input By { rig: Rig name: String }`;
const boat = 'type Query { boat(id: ID!, by: By): Boat }';
const inputs = 'enum Rig { SLOOP KETCH } input By { rig: Rig name: String }';

test.each([
  [
    'at the last depth a type keeps its scalars and enums, and no interface',
    port,
    { from: ['Query.boat'], depth: 1 },
    `${boat} type Boat { id: ID name: String rig: Rig } ${inputs}`,
  ],
  [
    'a type that would keep nothing goes, with its field',
    port,
    { from: ['Query.boat'], depth: 2 },
    `${boat} type Boat { id: ID name: String rig: Rig dock: Dock } type Dock { id: ID } ${inputs}`,
  ],
  [
    'without a depth, all that it leads to',
    port,
    { from: ['Query.boat'] },
    `${boat} type Boat { id: ID name: String rig: Rig dock: Dock crew: Crew } type Dock { id: ID town: Town }
     type Crew { captain: Sailor } type Sailor { age: Int } type Town { zip: ID } ${inputs}`,
  ],
  [
    'an interface at the last depth has no possible types',
    port,
    { from: ['Query.node'], depth: 1 },
    'type Query { node: Node } interface Node { id: ID }',
  ],
  [
    'a possible type is one deeper',
    port,
    { from: ['Query.node'], depth: 2 },
    `type Query { node: Node } interface Node { id: ID } type Boat implements Node { id: ID name: String rig: Rig }
     type Dock implements Node { id: ID } enum Rig { SLOOP KETCH }`,
  ],
  [
    'a selected union keeps one field of each member',
    port,
    { from: ['Query.hit'], depth: 1 },
    'type Query { hit: Hit } union Hit = Boat | Dock type Boat { id: ID } type Dock { id: ID }',
  ],
  [
    'a type keeps a shortest path from a root',
    port,
    { from: ['Sailor'] },
    `${boat} type Boat { crew: Crew } type Crew { captain: Sailor } type Sailor { age: Int } ${inputs}`,
  ],
  [
    'so does a field, without the other fields of its type',
    port,
    { from: ['Dock.town'] },
    'type Query { version: Int } type Mutation { moor(at: ID!): Dock } type Dock { town: Town } type Town { zip: ID }',
  ],
  [
    'an input is reached through an argument',
    port,
    { from: ['By'] },
    `${boat} type Boat { id: ID } ${inputs}`,
  ],
  [
    'a slice of mutations keeps one small query field',
    port,
    { from: ['Mutation.*', '!Mutation.moor'] },
    'type Query { version: Int } type Mutation { sink: ID }',
  ],
  [
    'it is cut from what the other options leave',
    port,
    { from: ['Sailor'], exclude: ['Query.boat', 'Query.node', 'Dock'] },
    'type Query { hit: Hit } union Hit = Boat type Boat { crew: Crew } type Crew { captain: Sailor } type Sailor { age: Int }',
  ],
  ['an empty list is no slice', port, { from: [], depth: 1 }, port],
])('%s', (...row) => checkRow(...row));

test.each([
  [{ from: ['Query.boat'], exclude: ['Boat'] }, 'empty-slice', 'it began with Boat'],
  [{ from: ['Zebra*'] }, 'empty-slice', 'selects nothing'],
  [{ from: ['Query.baot'] }, 'unmatched-selector', 'Did you mean "Query.boat"?'],
  [{ depth: 1 }, 'invalid-option', 'Set filter.from too'],
  [{ include: ['Query.boat'] }, 'empty-query-root', 'use filter.from'],
])('%j is an error', (filter, code, words) => {
  expect(problems(port, filter)).toMatchObject([{ code, message: expect.stringContaining(words) }]);
});

test('a selector whose element is removed warns, if another has a slice', () => {
  const filter = { from: ['Query.boat', 'Query.version'], exclude: ['Boat'] };
  expect(run(port, filter)).toMatchObject({
    code: 'type Query{version:Int}',
    warnings: [{ code: 'empty-slice' }],
  });
});

test("a repository in GitHub's schema takes about 3 KB", () => {
  const { code } = run(github(), { from: ['Query.repository'], depth: 1 }, { descriptions: false });
  expect(validateSchema(buildSchema(code))).toEqual([]);
  expect(code).toContain('nameWithOwner');
  expect(code.length).toBeLessThan(3500);
});
