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

export * from './modules/index.ts';

export { loadSources } from './sources/load.ts';
export { findFiles, isInlineSdl, isUrl, leftOutBy, pointersTo } from './sources/pointers.ts';
export type { LoadContext, Pointer } from './sources/pointers.ts';
export type { LoadedSource } from './sources/source.ts';

export { isRecord, messageOf } from './values.ts';
export { DependencyWatcher, foldersUnder } from './watch.ts';
export * from './audit/index.ts';
