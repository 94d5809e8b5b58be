import { LIBRARY_JOBS } from './library-jobs.js';
import { PROCESS_JOBS } from './process-jobs.js';

/** By name. In each job's `tools`, sdlkit comes first. */
export const JOBS = { ...PROCESS_JOBS, ...LIBRARY_JOBS };
