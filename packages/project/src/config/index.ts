// What the hosts use of this folder.

export { SettingsFinder } from './finder.ts';
export { replaceFilter } from './layers/merge.ts';
export { CONFIG_NAMES } from './load/folder.ts';
export { ConfigLoader } from './load/loader.ts';
export { toPointer } from './load/pointers.ts';
export { audiencesOf } from './load/project.ts';
export type { Project } from './load/project.ts';
export { readToolConfig } from './load/tool-config.ts';
export { pickOptions } from './options.ts';
export type { BundlerOptions, HostOptions, ProjectOptions } from './options.ts';
export type { Product, Settings } from './settings.ts';
export { checkSharedKeys } from './typos/codegen-keys.ts';
export { looksLikeSelector } from './typos/meant.ts';
