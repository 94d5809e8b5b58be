import * as fc from 'fast-check';
import {
  buildSchema,
  findBreakingChanges,
  isCompositeType,
  parse,
  validate,
  validateSchema,
} from 'graphql';
import { expect, test } from 'vitest';
import { build, normalize, SdlkitError } from '../../src/index.ts';
import { campaign, generated, runs } from '../support/dice.ts';
import { generateFiltered } from '../support/filters.ts';
import { definitionIn, elementsOf } from '../support/judge/elements.ts';
import { followsFromCause, judgeFilter } from '../support/judge/rules.ts';
import { judgeSlice } from '../support/judge/slices.ts';
import { generateOperation, runOperation } from '../support/operations.ts';

const REFUSALS = ['empty-query-root', 'directive-needs-removed', 'operation-uses-removed'];
const ASKED_FOR = new Set([
  'excluded',
  'not-included',
  'stripped',
  'inaccessible',
  'federation-plumbing',
  'unused',
  'outside-slice',
  'unreachable',
]);

const cases = generated((dice) => {
  const sample = generateFiltered(dice);
  return {
    ...sample,
    shuffled: dice.shuffle(sample.definitions),
    picks: dice.times(1, 2, () => dice.below(256)),
    depth: dice.pick([1, 2, 3, undefined]),
    operation: generateOperation(dice, buildSchema(sample.definitions.join('\n'))),
  };
}, 3000);

/** A refusal proves nothing, so more than `share` of the cases must get through. */
async function check(count, share, property) {
  const settings = runs(count);
  let built = 0;
  await fc.assert(
    fc.property(cases, (sample) => {
      if (property(sample)) built++;
    }),
    settings,
  );
  expect(built / settings.numRuns).toBeGreaterThan(share);
}

function attempt(definitions, filter) {
  try {
    return build(definitions.join('\n'), { filter });
  } catch (error) {
    const isRefusal =
      error instanceof SdlkitError &&
      error.diagnostics.every(({ code }) => REFUSALS.includes(code));
    if (!isRefusal) throw error;
    return undefined;
  }
}

/** What holds for every filter. Returns what the judge needs, unless the filter was refused. */
function checkPromises(sample, filter) {
  const input = buildSchema(sample.definitions.join('\n'));
  expect(validateSchema(input)).toEqual([]);
  const result = attempt(sample.definitions, filter);
  const reordered = attempt(sample.shuffled, {
    ...filter,
    exclude: filter.exclude?.toReversed(),
    include: filter.include?.toReversed(),
    from: filter.from?.toReversed(),
  });
  expect(reordered && normalize(reordered.code)).toBe(result && normalize(result.code));
  if (!result) return undefined;

  const output = buildSchema(result.code);
  expect(validateSchema(output)).toEqual([]);
  expect(findBreakingChanges(output, input)).toEqual([]);

  const { removed } = result;
  const listed = removed.map(({ coordinate }) => coordinate);
  expect(listed.filter((name) => !name.includes(' ')).toSorted()).toEqual(
    [...elementsOf(input).keys()].filter((name) => !elementsOf(output).has(name)).toSorted(),
  );
  const trial = { ...sample, filter, input, output, removed };
  for (const removal of removed) {
    let origin = removal;
    for (let steps = 0; origin.cause && steps < listed.length; steps++) {
      origin = removed[listed.indexOf(origin.cause)];
    }
    const isSound =
      origin.cause === undefined &&
      (ASKED_FOR.has(removal.rule) || followsFromCause(removal, trial));
    if (!isSound) expect.fail(`Nothing demands ${JSON.stringify(removal)}`);
  }
  return trial;
}

test('a valid schema filters to a valid subset, by the rules and no further', campaign, () =>
  check(400, 0.7, (sample) => {
    const trial = checkPromises(sample, sample.filter);
    if (trial) expect(judgeFilter(trial)).toEqual([]);
    return trial;
  }),
);

test('an empty filter removes nothing', campaign, async () => {
  await fc.assert(
    fc.property(cases, ({ definitions }) => {
      expect(build(definitions.join('\n'), { filter: {} }).removed).toEqual([]);
    }),
    runs(100),
  );
});

test('a slice holds what its selectors lead to, a path to them, and no more', campaign, () =>
  check(200, 0.7, (sample) => {
    const { definitions, filter, picks, depth } = sample;
    const filtered = attempt(definitions, filter);
    if (!filtered) return false;
    const whole = buildSchema(filtered.code);
    const choices = [...elementsOf(whole).keys()].filter(
      (each) => !each.includes('(') && isCompositeType(whole.getType(definitionIn(each))),
    );
    const from = picks.map((pick) => choices[pick % choices.length]);
    const { output } = checkPromises(sample, { ...filter, from, depth });
    expect(findBreakingChanges(output, whole)).toEqual([]);
    expect(judgeSlice(whole, output, from, depth), String(from)).toEqual([]);
    return true;
  }),
);

test('a schema cut to an operation validates it and gives the same results', campaign, () =>
  check(200, 0.99, (sample) => {
    const { operation } = sample;
    const filter = { operations: [operation], stripDirectives: ['auth'] };
    const { input, output } = checkPromises(sample, filter);
    expect(validate(output, parse(operation))).toEqual([]);
    expect(runOperation(output, input, operation)).toBe(runOperation(input, input, operation));
    return true;
  }),
);

test('what stands under @client changes nothing', campaign, () =>
  check(60, 0.99, ({ definitions, operation }) => {
    const local = `__typename a @client { ...Local } ...Local @client ... @client { b }`;
    const operations = [operation.replaceAll('__typename', local), 'fragment Local on Cart { c }'];
    const { code } = attempt(definitions, { operations });
    expect(code).toBe(attempt(definitions, { operations: [operation] }).code);
    return true;
  }),
);

test('with a filter as well, an operation is refused only if it would not validate', campaign, () =>
  check(150, 0.15, (sample) => {
    const { definitions, filter, operation } = sample;
    const trial = checkPromises(sample, { ...filter, operations: [operation] });
    const filtered = attempt(definitions, filter);
    if (trial) expect(validate(trial.output, parse(operation))).toEqual([]);
    else if (filtered) {
      const schema = buildSchema(filtered.code);
      const hasRoot = !operation.startsWith('mutation') || Boolean(schema.getMutationType());
      expect(hasRoot && validate(schema, parse(operation)).length === 0).toBe(false);
    }
    return trial;
  }),
);

test('normalize gives equal bytes for any order, with or without extensions', campaign, () =>
  check(100, 0.99, ({ definitions, shuffled }) => {
    const canonical = normalize(definitions.join('\n'));
    expect(normalize(shuffled.join('\n'))).toBe(canonical);
    expect(build(buildSchema(shuffled.join('\n')), { normalize: true }).code).toBe(canonical);
    return true;
  }),
);
