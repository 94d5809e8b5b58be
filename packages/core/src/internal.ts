// For the other packages of this repository. Not public: any release may change it.

export { errorAt, failure, warningAt } from './diagnostics/diagnostic.ts';
export { escalate } from './diagnostics/escalate.ts';
export type { WarningPolicy } from './diagnostics/escalate.ts';
export { closest, didYouMean } from './diagnostics/suggest.ts';
export { planOf } from './compilation.ts';
export { tallyRemovals, withoutClientParts } from './filter/index.ts';
export type { Tally } from './filter/index.ts';
export { annotationsOf, filterAnnotations } from './input/annotations.ts';
export { directiveUsesOf } from './input/directive-uses.ts';
export type { Annotated } from './input/directive-uses.ts';
export { checkOptions } from './options/check.ts';
export type { OptionRule, OptionRules } from './options/rules.ts';
export { OPTIONS } from './options/table.ts';
export { groupBy } from './syntax/group-by.ts';
export { parseSource } from './syntax/parse-source.ts';
export type { Import } from './syntax/parse-source.ts';
export { readLinks } from './filter/federation/links.ts';
export type { Link } from './filter/federation/links.ts';
export { documentFromSchema } from './input/from-schema.ts';
export { transformSchema } from './transform/transform.ts';
export { fromPrettierOptions, PRAGMAS } from './print/prettier-options.ts';
export type { PrettierLayout } from './print/prettier-options.ts';
export type { Break, Writer } from './print/writer.ts';
export { formatWith } from './text.ts';
export * from './audit/index.ts';
export * from './diff/index.ts';
export * from './check/index.ts';
export { indexDefinitions, rootTypeNames } from './merge/definitions.ts';
export {
  BUILT_IN_DIRECTIVES,
  DEFAULT_DEPRECATION_REASON,
  isBuiltInType,
} from './syntax/built-ins.ts';
export {
  asDefinition,
  identityOf,
  isExecutable,
  isExtension,
  isSystem,
  keywordOf,
  membersOf,
  namedTypeOf,
} from './syntax/nodes.ts';
export type { MemberNode, SystemDefinition, SystemNode } from './syntax/nodes.ts';
export { forEachElement } from './syntax/walk.ts';
