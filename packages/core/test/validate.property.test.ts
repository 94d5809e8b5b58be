// A valid schema gets no diagnostic. With one fault planted, it gets that fault at that line, and
// graphql-js agrees that there is one.
import * as fc from 'fast-check';
import { buildSchema } from 'graphql';
import { expect, test } from 'vitest';
import { validate } from '../src/index.ts';
import { campaign, generated, runs } from './support/dice.ts';
import { generateSchema } from './support/schemas.ts';

/** Each is the last line of a schema that has the types `T0`, `E0`, `In0` and `Json`, and `@tag`. */
const FAULTS = [
  ['syntax', 'type New { a ID }'],
  ['duplicate-type', 'type T0 { other: ID }'],
  ['duplicate-field', 'extend type T0 { a: ID a: ID }'],
  ['duplicate-argument', 'type New { a(b: ID, b: ID): ID }'],
  ['duplicate-enum-value', 'extend enum E0 { OTHER V0 }'],
  ['duplicate-directive', 'directive @tag on FIELD'],
  ['repeated-definition', 'scalar Json'],
  ['conflicting-kind', 'extend input T0 { a: ID }'],
  ['unknown-type', 'extend input In0 { a: [Missing] }'],
  ['unknown-type', 'extend type T0 implements Missing'],
  ['unknown-type', 'extend type Missing { a: ID }'],
  ['unknown-directive', 'extend type T0 { a(b: ID @missing): ID }'],
  ['unknown-argument', 'extend enum E0 @tag(name: "a", other: 1)'],
  ['missing-argument', 'extend enum E0 { OTHER @tag }'],
  ['repeated-argument', 'extend type T0 @tag(name: "a", name: "b")'],
];

const schemas = generated((dice) => dice.shuffle(generateSchema(dice)));

test('a valid schema has no problem', campaign, async () => {
  await fc.assert(
    fc.property(schemas, (definitions) => {
      expect(validate(definitions.join('\n'))).toEqual([]);
    }),
    runs(100),
  );
});

test.each(FAULTS)('%s is found in `%s`', campaign, async (code, fault) => {
  await fc.assert(
    fc.property(schemas, (definitions) => {
      const source = [...definitions, fault].join('\n');
      expect(() => buildSchema(source)).toThrow(/./);
      expect(validate(source)).toMatchObject([{ code, line: definitions.length + 1 }]);
    }),
    runs(15),
  );
});
