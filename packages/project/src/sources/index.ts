export { decode } from '../files/encoding.ts';
export { expand, GRAPHQL_FILE } from '../files/glob.ts';
export { displayPath, readText, statOf } from '../files/read.ts';
export { sdlFromJson } from './json.ts';
export { isUrl, loadSources, pointersTo } from './load.ts';
export type { Pointer } from './load.ts';
