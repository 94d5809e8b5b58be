// The filter's entry. `planFilter` decides what goes, and the other functions read its plan.

export { applyPlan } from './apply.ts';
export { linkedDirectivesOf, onlyStrippedBy } from './exempt.ts';
export { explainCoordinate } from './explain.ts';
export { readPreset } from './federation/preset.ts';
export { checkOperations } from './operations/check.ts';
export { withoutClientParts } from './operations/client.ts';
export { checkOutput } from './output/check.ts';
export { planFilter } from './plan.ts';
export type { FilterInput, FilterPlan } from './plan.ts';
export { listRemovals, listStripped } from './report.ts';
export { tallyRemovals } from './tally.ts';
export type { Tally } from './tally.ts';
