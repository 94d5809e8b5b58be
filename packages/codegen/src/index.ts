export { filteredSchema } from './filtered-schema.ts';
export type { SchemaPointer } from './filtered-schema.ts';
export { plugin } from './plugin.ts';
export type { Config } from './plugin-options.ts';
