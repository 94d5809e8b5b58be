import * as fc from 'fast-check';
import {
  buildSchema,
  introspectionFromSchema,
  parse,
  print,
  validate,
  validateSchema,
} from 'graphql';
import { expect, test } from 'vitest';
import { build, diff } from '../src/index.ts';
import { campaign, generated, runs } from './support/dice.ts';
import { probingOperations } from './support/probing-operations.ts';
import { editSchema, withClientParts } from './support/schema-edits.ts';
import { generateSchema } from './support/schemas.ts';

/** These can break a client while all of its operations stay valid. */
const BREAKS_RESULTS = [
  'field-type-changed',
  'implementation-removed',
  'enum-value-removed',
  'type-kind-changed',
];

function schemaOf(sdl: string) {
  try {
    const schema = buildSchema(sdl);
    return validateSchema(schema).length === 0 && !hasInvalidDefault(schema) ? schema : undefined;
  } catch {
    return undefined;
  }
}

/** An edit can spoil a default elsewhere. graphql 17 refuses that schema, and 16 drops the default. */
function hasInvalidDefault(schema): boolean {
  const fields = Object.values(schema.getTypeMap()).flatMap((type) =>
    Object.values(type.getFields?.() ?? {}),
  );
  return [...fields, ...schema.getDirectives()]
    .flatMap((owner) => owner.args ?? owner)
    .some(
      (input) => input.astNode?.defaultValue && (input.default ?? input.defaultValue) === undefined,
    );
}

/** One document with an operation on each line is much faster to validate than many documents. */
function refusedBy(schema, operations: string[]): string[] {
  const lines = operations.map((text, index) => text.replace(/^\w+/, `$& Q${index}`));
  const errors = validate(schema, parse(lines.join('\n') || '{ __typename }'), undefined, {
    maxErrors: Infinity,
  });
  const refused = new Set(errors.map(({ locations }) => locations[0].line - 1));
  // graphql 16 has no rule against an operation whose root is missing.
  const lacksRoot = (text) => text.startsWith('mutation') && !schema.getMutationType();
  return operations.filter((text, index) => refused.has(index) || lacksRoot(text));
}

/** Tries edits until one gives another valid schema. */
function generatePair(dice) {
  const before = withClientParts(generateSchema(dice), dice);
  const unchanged = print(parse(before));
  for (let attempt = 0; attempt < 10; attempt++) {
    const after = editSchema(before, dice);
    if (schemaOf(after) && after !== unchanged) return [before, after];
  }
  return [before, editSchema(before, dice)];
}

test('a change is breaking if, and only if, a client can notice', campaign, async () => {
  const codesThatRefused = new Set();
  let harmless = 0;
  const property = fc.property(generated(generatePair, 2000), ([before, after]) => {
    const [old, now] = [schemaOf(before), schemaOf(after)];
    fc.pre(old !== undefined && now !== undefined);
    const refused = refusedBy(now, probingOperations(old));
    expect(refusedBy(old, refused)).toEqual([]);

    const documents = refused.map((body) => ({ name: body, body }));
    const breaks = diff(before, after, { documents }).filter(({ breaking }) => breaking);
    const named = new Set(breaks.flatMap(({ operations }) => operations.map(({ file }) => file)));
    expect(refused.filter((operation) => !named.has(operation))).toEqual([]);

    if (refused.length > 0) for (const { code } of breaks) codesThatRefused.add(code);
    else expect(breaks.filter(({ code }) => !BREAKS_RESULTS.includes(code))).toEqual([]);
    if (breaks.length === 0) harmless++;
  });
  // Shrinking would take minutes, and the one edit is easy to find.
  await fc.assert(property, { ...runs(150), endOnFailure: true });
  expect(codesThatRefused.size).toBeGreaterThanOrEqual(16);
  expect(harmless).toBeGreaterThan(15);
});

test('order, spelling, extensions and introspection make no difference', campaign, async () => {
  const property = fc.property(
    generated((dice) => {
      const definitions = generateSchema(dice);
      return [definitions.join('\n'), dice.shuffle(definitions).join('\n')];
    }),
    ([sdl, shuffled]) => {
      const forms = [
        shuffled,
        build(sdl, { normalize: true, minify: true }).code,
        introspectionFromSchema(buildSchema(sdl)),
      ];
      for (const form of forms) {
        expect(diff(sdl, form)).toEqual([]);
        expect(diff(form, sdl)).toEqual([]);
      }
    },
  );
  await fc.assert(property, runs(60));
});
