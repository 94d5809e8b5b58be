// What the hosts use of this folder.

export { Dependencies } from './dependencies.ts';
export { decode } from './encoding.ts';
export { CODE_FILE, coveredBy, expand, GRAPHQL_EXTENSIONS, GRAPHQL_FILE } from './glob.ts';
export { assertMayWrite } from './overwrite.ts';
export { isInside, isSameFile, pathKey, PathSet, realPath } from './paths.ts';
export { displayPath, readText, statOf } from './read.ts';
export { readStream } from './size.ts';
export { writeFiles, writeText } from './write.ts';
