// What the command needs beside the public `diff`.

export { describeFinding, toChange } from './change.ts';
export type { Finding } from './change.ts';
export { compareSchemas } from './diff.ts';
export type { CompareOptions, SchemaComparison } from './diff.ts';
