export { build, validate } from './build.ts';
export type { BuildResult } from './build.ts';
export type { ValidateOperationsOptions } from './check/operations.ts';
export { compile } from './compile.ts';
export type {
  Compilation,
  CompiledPart,
  CompileOptions,
  DocumentOptions,
  PrintOptions,
} from './compilation-types.ts';
export type {
  Explanation,
  Removal,
  RemovalKind,
  RemovalRule,
  StrippedDirective,
} from './filter/removal.ts';
export type {
  Input,
  Source,
  SourceIntrospection,
  SourceNotes,
  SourceSchema,
  SourceTree,
} from './options/sources.ts';
export { diff } from './diff/diff.ts';
export type { DiffOptions } from './diff/diff.ts';
export type { AffectedOperation, Change, ChangeCode } from './diff/change.ts';
export { format, minify, normalize } from './text.ts';

export type { DiagnosticCode } from './diagnostics/codes.ts';
export { printDiagnostic, SdlkitError } from './diagnostics/diagnostic.ts';
export type { Diagnostic, Position } from './diagnostics/diagnostic.ts';
export type {
  BuildOptions,
  FilterOptions,
  FormatOptions,
  Selector,
  SelectorElement,
  SelectorList,
  SourceFile,
} from './options/types.ts';

// The API of @autotelic/graphql-schema-tools.
export { enhanceGQLSyntaxError } from './compat/enhance.ts';
export { minifyGQLSource } from './compat/minify.ts';
export { normalizeGQLSource } from './compat/normalize.ts';
export { astFromSchema, printSDL } from './compat/schema.ts';
export type { AstFromSchemaOptions, PrintSDLOptions } from './compat/schema.ts';
