// For the other packages of this repository. Not public: any release may change it.

import { parse } from 'graphql';
import type { DocumentNode } from 'graphql';
import type { SourceFile } from './options/types.ts';
import { format } from './text.ts';

export { DEFAULT_DEPRECATION_REASON, isBuiltInType } from './syntax/built-ins.ts';
export { groupBy } from './syntax/group-by.ts';
export { indexDefinitions, rootTypeNames } from './merge/definitions.ts';
export {
  compareNames,
  findDirective,
  identityOf,
  isEmptyExtension,
  isExecutable,
  isExtension,
  isSystem,
  membersOf,
} from './syntax/nodes.ts';
export type { SystemNode } from './syntax/nodes.ts';
export { triviaOf, withTrivia } from './syntax/trivia.ts';
export { failure, messageOf, printDiagnostic, printPosition } from './diagnostics/diagnostic.ts';
export { positionAt } from './diagnostics/position.ts';
export { Reporter } from './diagnostics/reporter.ts';
export { closest, didYouMean } from './diagnostics/suggest.ts';
export { withoutClientParts } from './filter/index.ts';
export type { Explanation } from './filter/removal.ts';
export {
  BOOLEAN,
  BUILD_RULES,
  checkOptions,
  FILTER_RULES,
  FORMAT_RULES,
  isRecord,
  objectOf,
} from './options/check.ts';
export type { OptionRule, OptionRules } from './options/check.ts';
export { OPTIONS } from './options/table.ts';
export { annotationsOf, directiveUsesOf } from './input/directive-uses.ts';
export type { Annotated } from './input/directive-uses.ts';
export const parseFile = (file: SourceFile, _reporter: unknown): DocumentNode => parse(file.body);
export const parseLocated = (file: SourceFile): DocumentNode => (format(file), parse(file.body));
export { endOfLine, endOfString } from './syntax/grammar/strings.ts';
export { printMinified } from './syntax/spelling/minify.ts';
export { parseSource } from './syntax/parse-source.ts';
export type { Import, ParsedSource } from './syntax/parse-source.ts';
export { format as formatFile } from './text.ts';
export { openSchema } from './whole.ts';
export type { SchemaPart, WholeSchema } from './whole.ts';
