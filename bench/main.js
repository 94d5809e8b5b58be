// Prints the tables of docs/benchmarks.md. Arguments narrow the run: `npm run bench -- github format`.
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { version } from 'graphql';
import { measureAudit } from './audit.js';
import { measureCheck } from './check.js';
import { compareOn } from './compare.js';
import { measureGrowth } from './growth.js';
import { JOBS } from './jobs.js';
import { measureLimits } from './limits.js';
import { measureServers } from './servers.js';
import { measureSizes } from './sizes.js';

const pick = (all) => {
  const named = Object.keys(all).filter((name) => process.argv.includes(name));
  return named.length > 0 ? named : Object.keys(all);
};

const folder = mkdtempSync(join(tmpdir(), 'sdlkit-bench-'));
const jobs = pick(JOBS);
const onSchemas = jobs.filter((name) => !JOBS[name].ownInput);
const SECTIONS = {
  github: () => compareOn('github', onSchemas, { folder, seconds: 25 }),
  disturbed() {
    const textJobs = onSchemas.filter((name) => !JOBS[name].isBundle);
    return compareOn('disturbed', textJobs, { folder, seconds: 25 });
  },
  small: () => compareOn('small', jobs, { folder, seconds: 6 }),
  check: () => measureCheck(folder),
  audit: () => measureAudit(folder),
  servers: measureServers,
  sizes: measureSizes,
  growth: measureGrowth,
  limits: () => measureLimits(folder),
};

console.log(`Node ${process.version}, graphql ${version}, ${cpus().length} x ${cpus()[0].model}.`);
try {
  for (const name of pick(SECTIONS)) await SECTIONS[name]();
} finally {
  rmSync(folder, { recursive: true });
}
