// What the hosts use of this folder.

export { adaptOptions } from './adapt.ts';
export type { Change } from './adapt.ts';
export { findSettingsFor } from './audience.ts';
export { filesOf, isMatchedBy } from './matched.ts';
export type { Applied } from './remaining.ts';
