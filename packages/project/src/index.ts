// What the hosts share. Not public: any release may change it.

export * from './config/index.ts';
export * from './modules/index.ts';
export * from './sources/index.ts';
export { isRecord, messageOf } from './values.ts';
