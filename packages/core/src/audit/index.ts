// The audit's entry. It reads no files: a host finds the texts and the data, and an `Auditor` judges them.

export { Auditor } from './auditor.ts';
export { Budget } from './budget.ts';
export { itemsOf, valueAt } from './data.ts';
export type { Data, DataList, DataObject, DataString, Declaration, Property } from './data.ts';
export type { HiddenName, Piece } from './judge.ts';
export { HOLE } from './shapes/outline-reader.ts';
export { countUpTo, positionAt } from '../diagnostics/position.ts';
export { guardStack } from '../syntax/limits.ts';
