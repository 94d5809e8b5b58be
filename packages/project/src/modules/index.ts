export { ModuleCompiler } from './compiler.ts';
export type { CompiledModule, ModuleRequest } from './compiler.ts';
export { fileText, formFor, formIn, FORMS } from './forms.ts';
export { GRAPHQL_ID, GRAPHQL_PATH, splitQuery } from './query.ts';
export { STATIC_FILE } from './raw-file.ts';
export type { RawFile } from './raw-file.ts';
export { AppCode } from './references.ts';
export { RollupHooks } from './rollup/hooks.ts';
export type { RollupOptions } from './rollup/hooks.ts';
