// Installs, builds, lints, type-checks and tests. Arguments go to vitest.
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { APT_PACKAGES, findBrowser, installBrowser } from './browser.js';
import { build, install, packageManager, pnpm, root, turbo } from './workspace.js';

const report = join('.tmp', 'vitest.json');
const broken = [];
const step = (name, succeeded) => succeeded || !broken.push(name);
let passed = 0;
let failed = 0;

console.log(`The tests install what they need, unless it is there already:
  - ${packageManager}, through npx
  - the packages of pnpm-lock.yaml, with a Node 24 for the toolchain, in node_modules
  - several versions of Vite, webpack and graphql-codegen, in temporary folders`);
if (!findBrowser()) console.log(`  - ${APT_PACKAGES.join(' and ')}, with apt-get`);

// This may ask a question, so it comes before the long wait.
step('browser', await installBrowser());
if (step('install', install()) && step('build', build())) {
  step('lint', pnpm('run', 'lint'));
  step('typecheck', turbo('typecheck'));

  rmSync(join(root, report), { force: true });
  const reporters = ['--reporter=default', '--reporter=json', `--outputFile.json=${report}`];
  const succeeded = pnpm('exec', 'vitest', 'run', ...reporters, ...process.argv.slice(2));
  if (existsSync(join(root, report))) {
    ({ numPassedTests: passed, numFailedTests: failed } = JSON.parse(
      readFileSync(join(root, report), 'utf8'),
    ));
  }
  // A test file that cannot load fails the run, though no test in it has failed.
  step('vitest', succeeded || failed > 0);
}

// A step that breaks counts as one failure, so that the last line never reads as green by mistake.
if (broken.length > 0) console.error(`These steps failed: ${broken.join(', ')}.`);
console.log(`${passed} passed, ${failed + broken.length} failed`);
process.exitCode = failed + broken.length === 0 ? 0 : 1;
