import * as fc from 'fast-check';

/** `SDLKIT_RUNS=100 SDLKIT_SEED=7` turns the property tests into a long campaign. */
export const runs = (count) => ({
  seed: Number(process.env.SDLKIT_SEED ?? 20261221),
  numRuns: count * Number(process.env.SDLKIT_RUNS ?? 1),
});
export const campaign = { timeout: 120_000 * Number(process.env.SDLKIT_RUNS ?? 1) };

/** Generators roll from a tape of numbers. Zeros give the plainest result, so failures shrink well. */
export const generated = (generate, length = 1500) =>
  fc
    .noBias(fc.uint8Array({ minLength: length, maxLength: length }))
    .map((tape) => generate(createDice(tape)));

function createDice(tape) {
  let at = 0;
  const below = (limit) => (tape[at++] ?? 0) % limit;
  const chance = (share) => (tape[at++] ?? 0) >= 256 * (1 - share);
  return {
    below,
    chance,
    pick: (items) => items[below(items.length)],
    some: (items, share) => items.filter(() => chance(share)),
    times: (least, most, make) =>
      Array.from({ length: least + below(most - least + 1) }, (_, index) => make(index)),
    shuffle: (items) =>
      items
        .map((item) => [below(256), item])
        .toSorted(([a], [b]) => a - b)
        .map(([, item]) => item),
  };
}
