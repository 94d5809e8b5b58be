export { loadProjects, outputPaths, outputsOf, projectFor } from './config.ts';
export type { Project } from './config.ts';
export {
  BUNDLER_RULES,
  HOST_RULES,
  pickOptions,
  PROJECT_RULES,
  resolveOptions,
} from './options.ts';
export type { BundlerOptions, HostOptions, ProjectOptions } from './options.ts';
export { Dependencies, isInside } from '../files/dependencies.ts';
export { realPath, writeFiles, writeText } from '../files/write.ts';
export { SettingsFinder } from './finder.ts';
export { checkSharedKeys, looksLikeSelector } from './near-misses.ts';
export type { Project as ConfigProject } from './project.ts';
export type { Settings } from './settings.ts';
export { assertMayOverwrite } from '../files/overwrite.ts';
export { toPointer } from './pointers.ts';
export { readConfig } from './read.ts';
export { CONFIG_NAMES } from './folder.ts';
