import * as fc from 'fast-check';
import { buildSchema, findBreakingChanges, parse, validate, validateSchema } from 'graphql';
import { expect, test } from 'vitest';
import { build, normalize, SdlkitError } from '../src/index.ts';
import { campaign, generated, runs } from './support/dice.ts';
import { elementsOf, isJustified, reachable, usesOn } from './support/judge.ts';
import { generateOperation, runOperation } from './support/operations.ts';
import { generateSchema } from './support/schemas.ts';

const REFUSALS = ['empty-query-root', 'directive-needs-removed', 'operation-uses-removed'];
const SELECTED =
  /^(?:excluded by|not selected by|not used by|stripped by|(?:unreachable|unused), and filter.prune is on)/;

const cases = generated((dice) => {
  const definitions = generateSchema(dice);
  const schema = buildSchema(definitions.join('\n'));
  const coordinates = [...elementsOf(schema).keys()].filter((name) => !name.startsWith('@'));
  const filter = {
    exclude: [
      ...dice.times(0, 3, () => dice.pick(coordinates)),
      ...dice.some(['@internal', '@tag(name: "b")'], 0.3),
    ],
    include: dice.chance(0.25) ? ['@tag(name: "a")', ...dice.some(coordinates, 0.35)] : undefined,
    stripDirectives: dice.some(['tag', 'auth'], 0.3),
    prune: dice.pick([undefined, true, false]),
    unmatched: 'ignore',
  };
  return {
    definitions,
    filter,
    shuffled: dice.shuffle(definitions),
    operation: generateOperation(dice, schema),
  };
}, 3000);

function attempt(definitions, filter) {
  try {
    return build(definitions.join('\n'), { filter });
  } catch (error) {
    if (
      !(error instanceof SdlkitError) ||
      !error.diagnostics.every(({ code }) => REFUSALS.includes(code))
    ) {
      throw error;
    }
    return undefined;
  }
}

function checkPromise({ definitions, shuffled }, filter) {
  const input = buildSchema(definitions.join('\n'));
  expect(validateSchema(input)).toEqual([]);
  const result = attempt(definitions, filter);
  const reordered = attempt(shuffled, {
    ...filter,
    exclude: filter.exclude?.toReversed(),
    include: filter.include?.toReversed(),
  });
  expect(reordered && normalize(reordered.code)).toBe(result && normalize(result.code));
  if (!result) return undefined;

  const output = buildSchema(result.code);
  expect(validateSchema(output)).toEqual([]);
  expect(findBreakingChanges(output, input)).toEqual([]);

  const [before, after] = [elementsOf(input), elementsOf(output)];
  for (const selector of filter.exclude ?? []) {
    const carries = ({ element }) =>
      usesOn(element).some(
        (use) => use.loc.source.body.slice(use.loc.start, use.loc.end) === selector,
      );
    const excluded = [...before.values()].filter((each) =>
      selector.startsWith('@') ? carries(each) : each.coordinate === selector,
    );
    expect(excluded.filter(({ coordinate }) => after.has(coordinate))).toEqual([]);
  }

  const listed = result.removed.map(({ coordinate }) => coordinate);
  expect(listed.filter((name) => !name.includes(' ')).toSorted()).toEqual(
    [...before.keys()].filter((name) => !after.has(name)).toSorted(),
  );
  for (const removal of result.removed) {
    let origin = removal;
    for (let steps = 0; origin.cause; steps++) {
      expect(steps).toBeLessThan(listed.length);
      origin = result.removed[listed.indexOf(origin.cause)];
    }
    expect(origin.reason).toMatch(SELECTED);
    if (removal.cause) {
      expect(isJustified(removal, input, output), JSON.stringify(removal)).toBe(true);
    }
  }
  if (filter.prune === false && !filter.include) {
    expect(result.removed.map(({ reason }) => reason).join()).not.toMatch(/reachable|last use/);
  }
  // Operations keep the possible types of a type condition, which no field has to return.
  if (filter.prune && !filter.operations) {
    expect(
      [...after.values()].filter((each) => !each.parent && !reachable(output).has(each.coordinate)),
    ).toEqual([]);
  }
  return { input, output, result };
}

test(
  'a valid schema filters to a valid subset, by the rules and no further',
  campaign,
  async () => {
    const settings = runs(400);
    let built = 0;
    await fc.assert(
      fc.property(cases, (sample) => {
        if (checkPromise(sample, sample.filter)) built++;
      }),
      settings,
    );
    // A refusal proves nothing, so most cases must get through.
    expect(built / settings.numRuns).toBeGreaterThan(0.8);
  },
);

test('an empty filter removes nothing', campaign, async () => {
  await fc.assert(
    fc.property(cases, ({ definitions }) => {
      expect(build(definitions.join('\n'), { filter: {} }).removed).toEqual([]);
    }),
    runs(100),
  );
});

test('a schema cut to an operation validates it and gives the same results', campaign, async () => {
  await fc.assert(
    fc.property(cases, (sample) => {
      const { input, output } = checkPromise(sample, {
        operations: [sample.operation],
        stripDirectives: ['auth'],
      });
      expect(runOperation(output, input, sample.operation)).toBe(
        runOperation(input, input, sample.operation),
      );
      expect(validate(output, parse(sample.operation))).toEqual([]);
    }),
    runs(200),
  );
});

test('with a filter as well, an operation either validates or is refused', campaign, async () => {
  await fc.assert(
    fc.property(cases, (sample) => {
      const checked = checkPromise(sample, { ...sample.filter, operations: [sample.operation] });
      if (checked) expect(validate(checked.output, parse(sample.operation))).toEqual([]);
    }),
    runs(150),
  );
});

test(
  'normalize gives equal bytes for any order, and with or without extensions',
  campaign,
  async () => {
    await fc.assert(
      fc.property(cases, ({ definitions, shuffled }) => {
        const canonical = normalize(definitions.join('\n'));
        expect(normalize(shuffled.join('\n'))).toBe(canonical);
        expect(build(buildSchema(shuffled.join('\n')), { normalize: true }).code).toBe(canonical);
      }),
      runs(100),
    );
  },
);
