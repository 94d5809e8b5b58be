// For the other packages of this repository. Not public: any release may change it.

export { failure } from './diagnostics/diagnostic.ts';
export { closest, didYouMean } from './diagnostics/suggest.ts';
export { withoutClientParts } from './filter/index.ts';
export { annotationsOf, directiveUsesOf } from './input/directive-uses.ts';
export type { Annotated } from './input/directive-uses.ts';
export { checkOptions } from './options/check.ts';
export type { OptionRule, OptionRules } from './options/rules.ts';
export { OPTIONS } from './options/table.ts';
export { parseSource } from './syntax/parse-source.ts';
export type { Import } from './syntax/parse-source.ts';

export { printDiagnostic } from './diagnostics/diagnostic.ts';
export { indexDefinitions, rootTypeNames } from './merge/definitions.ts';
export { BUILD_RULES, FILTER_RULES } from './options/check.ts';
export { BOOLEAN, isRecord, objectOf } from './options/rules.ts';
export { compareNames, isEmptyExtension, isSystem } from './syntax/nodes.ts';
export type { SystemNode } from './syntax/nodes.ts';
export { triviaOf, withTrivia } from './syntax/trivia.ts';
export { openSchema } from './whole.ts';
