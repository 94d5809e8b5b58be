// GitHub's schema through codegen, Vite and webpack.
import { readFileSync } from 'node:fs';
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

function printSizes(label, file, place) {
  const bytes = readFileSync(file);
  const sizes = [bytes, gzipSync(bytes, { level: 9 })].map(({ length }) =>
    `${(length / 1000).toFixed(1)} KB`.padStart(11),
  );
  console.log(`${label.padEnd(8)}${sizes.join('')}  ${place}`);
}
