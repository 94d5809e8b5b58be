// GitHub's schema through codegen, Vite and webpack, and then an audit of what they made.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'sdlkit';
import { withCodegen, withVite, withWebpack } from './hosts.js';

const options = {
  minify: true,
  descriptions: false,
  filter: { exclude: ['Mutation', 'Enterprise*', '@deprecated'] },
};
const schema = fileURLToPath(
  new URL('schema.graphql', import.meta.resolve('@octokit/graphql-schema')),
);
const output = process.argv[2] ?? fileURLToPath(new URL('../../demo-output', import.meta.url));
const { code, removed } = build(readFileSync(schema, 'utf8'), options);

console.log(`\nGitHub's schema, with ${JSON.stringify(options)}\n`);
console.log(`Removed ${removed.length.toLocaleString('en-US')} elements:`);
const byReason = new Map();
for (const { reason, coordinate } of removed) {
  if (!byReason.has(reason)) byReason.set(reason, []);
  byReason.get(reason).push(coordinate);
}
for (const [reason, all] of byReason) {
  console.log(
    `${String(all.length).padStart(7)}  ${reason.padEnd(46)}${all[0]}${all.length > 1 ? ', ...' : ''}`,
  );
}

console.log(`\n${''.padEnd(8)}${'raw'.padStart(11)}${'gzip'.padStart(11)}`);
printSizes('source', schema, '@octokit/graphql-schema');
for (const [host, run] of Object.entries({
  codegen: withCodegen,
  vite: withVite,
  webpack: withWebpack,
})) {
  const file = await run(schema, options, join(output, host));
  const sdl = file.endsWith('.mjs')
    ? (await import(pathToFileURL(file))).default
    : readFileSync(file, 'utf8');
  if (sdl !== code) throw new Error(`${host} and core disagree.`);
  printSizes(host, file, relative(process.env.INIT_CWD ?? '.', file));
}
console.log('\nAll three hold the same SDL, byte for byte.');

console.log('\nThe audit of those files and their source maps:');
audit(['codegen', 'vite', 'webpack'], { mustPass: true });

const leak = 'send("{viewer{login enterprises{totalCount}}}");';
console.log(`\nThe audit of the same bundle with one more line, ${leak}`);
mkdirSync(join(output, 'leak'), { recursive: true });
const bundle = readFileSync(join(output, 'vite/schema.mjs'), 'utf8');
writeFileSync(join(output, 'leak/schema.mjs'), `${leak}\n${bundle}`);
audit(['leak'], { mustPass: false });

function audit(folders, { mustPass }) {
  const cli = fileURLToPath(new URL('dist/cli.cjs', import.meta.resolve('sdlkit/package.json')));
  const filter = options.filter.exclude.flatMap((selector) => ['--exclude', selector]);
  const flags = ['--schema', schema, '--no-config', '--no-descriptions', ...filter];
  const { status, stderr } = spawnSync(process.execPath, [cli, 'audit', ...folders, ...flags], {
    cwd: output,
    encoding: 'utf8',
  });
  console.log(stderr.trimEnd().replace(/^(?=.)/gm, '  '));
  if (status !== (mustPass ? 0 : 1)) throw new Error(`The audit ended with ${status}.`);
}

function printSizes(label, file, place) {
  const bytes = readFileSync(file);
  const sizes = [bytes, gzipSync(bytes, { level: 9 })].map(({ length }) =>
    `${(length / 1000).toFixed(1)} KB`.padStart(11),
  );
  console.log(`${label.padEnd(8)}${sizes.join('')}  ${place}`);
}
