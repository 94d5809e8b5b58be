// What the hosts share. Not public: any release may change it.

export * from './config/index.ts';

export * from './files/index.ts';
export * from './products/index.ts';

export * from './modules/index.ts';

export { loadSources } from './sources/load.ts';
export {
  findFiles,
  isInlineSdl,
  isUrl,
  leftOutBy,
  pointersTo,
  withCodeInFolder,
} from './sources/pointers.ts';
export type { LoadContext, Pointer } from './sources/pointers.ts';
export type { LoadedSource } from './sources/source.ts';

export { isRecord, messageOf } from './values.ts';
export { DependencyWatcher, foldersUnder } from './watch.ts';
export * from './audit/index.ts';
