export { decode } from '../files/encoding.ts';
export { CODE_FILE, coveredBy, expand, GRAPHQL_EXTENSIONS, GRAPHQL_FILE } from '../files/glob.ts';
export { displayPath, readText, statOf } from '../files/read.ts';
export { readStream } from '../files/size.ts';
export { loadSources } from './load.ts';
export { findFiles, isInlineSdl, isUrl, leftOutBy, pointersTo } from './pointers.ts';
export type { LoadContext, Pointer } from './pointers.ts';
export type { LoadedSource } from './source.ts';
