// What the hosts use of this folder.

export { SettingsFinder } from './finder.ts';
export { CONFIG_NAMES } from './folder.ts';
export { replaceFilter } from './layers.ts';
export { ConfigLoader } from './load/loader.ts';
export { checkSharedKeys, looksLikeSelector } from './near-misses.ts';
export { pickOptions } from './options.ts';
export type { BundlerOptions, HostOptions, ProjectOptions } from './options.ts';
export { toPointer } from './pointers.ts';
export type { Project } from './project.ts';
export { readConfig } from './read.ts';
export type { Product, Settings } from './settings.ts';
