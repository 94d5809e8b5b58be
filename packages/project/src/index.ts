// What the hosts share. Not public: any release may change it.

export { loadProjects, outputPaths, outputsOf, projectFor } from './config/config.ts';
export type { Project } from './config/config.ts';
export {
  BUNDLER_RULES,
  HOST_RULES,
  pickOptions,
  PROJECT_RULES,
  resolveOptions,
} from './config/options.ts';
export type { BundlerOptions, HostOptions, ProjectOptions } from './config/options.ts';
export { Dependencies } from './files/dependencies.ts';
export { decode } from './files/encoding.ts';
export { expand, GRAPHQL_FILE } from './files/glob.ts';
export { displayPath, readText, statOf } from './files/read.ts';
export { realPath, writeText } from './files/write.ts';
export { ModuleCompiler } from './modules/compiler.ts';
export { fileText, formFor } from './modules/forms.ts';
export { sdlFromJson } from './sources/json.ts';
export { isUrl, loadSources, pointersTo } from './sources/load.ts';
export type { Pointer } from './sources/load.ts';
