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
export { Dependencies } from '../files/dependencies.ts';
export { realPath, writeText } from '../files/write.ts';
