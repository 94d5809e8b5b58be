// What a user of @graphql-tools writes in place of `sdlkit build`.
import { readFileSync } from 'node:fs';
import { LIBRARY_JOBS } from '../library-jobs.js';

const filter = await LIBRARY_JOBS['filter + minify'].tools['@graphql-tools']();
process.stdout.write(filter(readFileSync('schema.graphql', 'utf8')));
