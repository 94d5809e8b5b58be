// Runs before and after `npm pack`. `prepare` builds the package when it is installed from git. A
// tarball is built already, but npm would warn its users of that script, so it is packed without it.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { install, root, run } from './workspace.js';

function renameScript(from, to) {
  const manifest = `${root}package.json`;
  writeFileSync(manifest, readFileSync(manifest, 'utf8').replace(`"${from}":`, `"${to}":`));
}

renameScript('prepare:git', 'prepare');
if (process.argv[2] === 'before') {
  // On a fresh clone there is no bundler yet. Installing runs `prepare`.
  const isBuilt = existsSync(`${root}node_modules/tsdown`)
    ? run('npm', 'run', '--silent', 'bundle')
    : install({ only: ['.'], quiet: true });
  if (isBuilt) renameScript('prepare', 'prepare:git');
  else process.exitCode = 1;
}
