// Installs and builds. Given a workspace folder, it then runs that folder's `start` script.
import { build, install, pnpm } from './workspace.js';

const [folder, ...args] = process.argv.slice(2);
const start = () => folder === undefined || pnpm('--dir', folder, 'run', 'start', ...args);
process.exitCode = install() && build() && start() ? 0 : 1;
