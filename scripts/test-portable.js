// Installs, builds, and runs the tests that need neither bash nor a browser.
import { build, install, pnpm } from './workspace.js';

process.exitCode = install() && build() && pnpm('exec', 'vitest', 'run', 'portable') ? 0 : 1;
