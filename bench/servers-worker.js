// Makes ten audiences with one tool, and prints how much the heap has grown after a collection.
import { filterSchema, pruneSchema } from '@graphql-tools/utils';
import { buildSchema, isObjectType } from 'graphql';
import { applyFilter } from 'sdlkit/schema';
import { INPUTS } from './inputs.js';

/** Each audience hides the types whose names start with one of these. */
const PREFIXES =
  'Enterprise Sponsor Discussion Gist Package Team Marketplace Deployment Check Release';

const TOOLS = {
  sdlkit: (schema, prefix) => applyFilter(schema, { exclude: [`${prefix}*`] }, { onWarning() {} }),
  '@graphql-tools/utils': (schema, prefix) =>
    pruneSchema(filterSchema({ schema, typeFilter: (name) => !name.startsWith(prefix) })),
};

function heapSize() {
  globalThis.gc();
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

const whole = buildSchema(INPUTS.github.read(), { assumeValidSDL: true });
const before = heapSize();
const start = performance.now();
const audiences = PREFIXES.split(' ').map((prefix) => TOOLS[process.argv[2]](whole, prefix));
const time = performance.now() - start;
const bytes = heapSize() - before;

// The whole schema is used here too, so that it is not collected before the measurement.
const [, ...counts] = [whole, ...audiences].map((schema) =>
  Object.values(schema.getTypeMap())
    .filter(isObjectType)
    .reduce((sum, type) => sum + Object.keys(type.getFields()).length, 0),
);
console.log(JSON.stringify({ bytes, time, fields: counts.reduce((sum, count) => sum + count) }));
