// What the hosts share. Not public: any release may change it.

export * from './config/index.ts';

export { Dependencies } from './files/dependencies.ts';
export { decode } from './files/encoding.ts';
export { CODE_FILE, coveredBy, expand, GRAPHQL_EXTENSIONS, GRAPHQL_FILE } from './files/glob.ts';
export { assertMayOverwrite } from './files/overwrite.ts';
export { isInside, isSameFile, pathKey, PathSet, realPath } from './files/paths.ts';
export { displayPath, readText, statOf } from './files/read.ts';
export { readStream } from './files/size.ts';
export { writeFiles, writeText } from './files/write.ts';

export { ModuleCompiler } from './modules/compiler.ts';
export type { CompiledModule, ModuleRequest } from './modules/compiler.ts';
export { fileText, formFor, formIn, FORMS } from './modules/forms.ts';
export { NewFileWatcher } from './modules/new-files.ts';
export { GRAPHQL_ID, GRAPHQL_PATH, splitQuery } from './modules/query.ts';
export { STATIC_FILE } from './modules/raw-file.ts';
export type { RawFile } from './modules/raw-file.ts';
export { RollupHooks } from './modules/rollup/hooks.ts';

export { loadSources } from './sources/load.ts';
export { findFiles, isInlineSdl, isUrl, leftOutBy, pointersTo } from './sources/pointers.ts';
export type { LoadContext, Pointer } from './sources/pointers.ts';
export type { LoadedSource } from './sources/source.ts';

export { isRecord, messageOf } from './values.ts';
export { DependencyWatcher, foldersUnder } from './watch.ts';
