// Installs and builds the whole workspace.
import { build, install } from './workspace.js';

process.exitCode = install() && build() ? 0 : 1;
