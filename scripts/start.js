// Runs the `start` script of one workspace folder. It installs only what that folder needs, and
// what builds the `sdlkit` package.
import { install, pnpm } from './workspace.js';

const [folder, ...args] = process.argv.slice(2);
// Without this, pnpm would install the rest of the workspace before it runs a script.
const run = (...rest) => pnpm('--config.verify-deps-before-run=false', ...rest);
const succeeded =
  install({ only: ['.', folder] }) &&
  run('run', 'bundle') &&
  run('--dir', folder, 'run', 'start', ...args);
process.exitCode = succeeded ? 0 : 1;
