import { defineConfig } from 'tsdown';

// For each workspace package on its own. Its `build` script names the entries.
export default defineConfig({
  cwd: process.cwd(),
  deps: { neverBundle: [/^@sdlkit\//] },
  fixedExtension: false,
  dts: true,
  logLevel: 'warn',
});
