// Lets `npm pack` work on a fresh clone, where `prepare` would find no bundler.
import { existsSync } from 'node:fs';
import { install, root } from './workspace.js';

process.exitCode =
  existsSync(`${root}node_modules/tsdown`) || install({ only: ['.'], quiet: true }) ? 0 : 1;
