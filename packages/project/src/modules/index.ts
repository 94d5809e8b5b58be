export { ModuleCompiler } from './compiler.ts';
export type { CompiledModule, ModuleRequest } from './compiler.ts';
export { fileText, formFor, formIn, FORMS } from './forms.ts';
export { foldersUnder, NewFileWatcher } from './new-files.ts';
export { GRAPHQL_ID, GRAPHQL_PATH, splitQuery } from './query.ts';
export { RollupHooks } from './rollup/hooks.ts';
export { STATIC_FILE } from './raw-file.ts';
export type { RawFile } from './raw-file.ts';
