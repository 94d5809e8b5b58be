// What the command needs for `check`, beside the methods of a compilation.

export { lacksFragments } from './fragments.ts';
export { assertKnownRules } from './rules.ts';
export { checkSpecification } from './specification.ts';
