import { expect, test } from 'vitest';
import { build } from '../../src/index.ts';

const subgraph = (field: string) => `
  extend schema @link(url: "https://specs.apollo.dev/federation/v2.8", import: ["@context", "@fromContext"])
  type Query { shop: Shop, mall: Mall }
  type Shop @context(name: "seller") { currency: ID, other: ID, item: Item }
  type Mall @context(name: "site") { currency: ID, name: ID }
  type Item { price(unit: ID @fromContext(field: "${field}"), round: Int): Int }`;
const operations = ['{ shop { item { price } } mall { name } }'];

test.each(['$seller { currency }', '$seller ... on Shop { currency }'])(
  '`operations` keeps the argument that a router fills in from "%s"',
  (field) => {
    const { code } = build(subgraph(field), { filter: { operations }, minify: true });
    expect(code).toContain('{currency:ID item:Item}');
    expect(code).toContain('@context(name:"site"){name:ID}');
    expect(code).toContain(`price(unit:ID@fromContext(field:"${field}")):Int`);
  },
);

test('the API schema has neither that argument nor what it selects', () => {
  const filter = { operations, preset: 'federation' } as const;
  expect(build(subgraph('$seller { currency }'), { filter }).code).not.toMatch(/unit|currency/);
});
