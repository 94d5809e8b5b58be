import { readFileSync } from 'node:fs';
import { buildsOf } from './scripts/bundling.ts';

// For each workspace package on its own. Its package.json says what to build: `dist/x.js` comes
// from `src/x.ts`, and a `require` condition asks for CommonJS too.
const manifest = readFileSync('package.json', 'utf8');
const namesOf = (pattern: RegExp): string[] =>
  [...manifest.matchAll(pattern)].map(([, name]) => name as string);

export default buildsOf(
  Object.fromEntries(namesOf(/\.\/dist\/([\w-]+)\.js"/g).map((name) => [name, `src/${name}.ts`])),
  namesOf(/\.\/dist\/([\w-]+)\.cjs"/g),
  {
    cwd: process.cwd(),
    copy: manifest.includes('client.d.ts') ? '../../client.d.ts' : [],
    dts: manifest.includes('.d.ts'),
    deps: { neverBundle: [/^@sdlkit\//] },
  },
);
