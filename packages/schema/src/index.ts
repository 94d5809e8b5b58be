export { applyFilter, applyOptions } from './filter/apply-filter.ts';
export type { ApplyFilterOptions } from './filter/apply-filter.ts';
export { guardFields } from './guard.ts';
export type { GuardOptions } from './guard.ts';
export { redactFields } from './redact.ts';
export type { RedactOptions } from './redact.ts';

export { addTypes, DirectiveLocation, MapperKind, mapSchema } from './mapping.ts';
export type { DirectiveLocationEnum, SchemaMapper } from './mapping.ts';
export { filterSchema } from './filter/filter-schema.ts';
export type { FilterSchemaOptions } from './filter/filter-schema.ts';
export { healSchema } from './heal.ts';
export { pruneSchema, rewireTypes } from './transform.ts';
export type { PruneSchemaOptions } from './transform.ts';

export { applyDirectiveAnnotations } from './directives/annotate.ts';
export type { DirectiveAnnotation } from './directives/annotate.ts';
export {
  getDirective,
  getDirectiveExtensions,
  getDirectiveInExtensions,
  getDirectives,
  getDirectivesInExtensions,
} from './directives/read.ts';
export type { DirectiveUsage } from './directives/read.ts';
export {
  getArgumentsWithDirectives,
  getFieldsWithDirectives,
  getSchemaDirectiveNames,
  visitSchemaDirectives,
} from './directives/search.ts';
