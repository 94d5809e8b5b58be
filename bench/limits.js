// Runs the heaviest work on inputs just inside core's limits, each in a process with Node's default heap.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { INPUTS, multiply, repeat } from './inputs.js';
import { figure, row, startTable } from './markdown.js';

const TOKENS = 7e6 - 200;
const TEXTS = {
  "GitHub's schema, 40 times": () => multiply(INPUTS.github.read(), 40),
  'A million types of two fields': () =>
    `type Query{a:ID}${repeat(TOKENS / 7, (id) => `type T${id} {\n  id: ID!\n  name: String\n}\n`)}`,
  'One type of 3.5 million fields': () => `type Query{${repeat(TOKENS / 2, (id) => `_${id}:ID `)}}`,
  'One enum of 7 million values': () =>
    `type Query{a:E}enum E{${repeat(TOKENS, (id) => `_${id} `)}}`,
  '3.5 million scalars': () => `type Query{a:ID}${repeat(TOKENS / 2, (id) => `scalar _0${id} `)}`,
  '7 million comments': () => `type Query{a:ID}${'#\n'.repeat(TOKENS)}`,
  'One query of 7 million fields': () => `{${'a '.repeat(TOKENS)}}`,
};
const WORK = {
  '`format` with `sort`': 'format(text, { sort: true })',
  '`build` with a filter and comments':
    'build(text, { comments: true, filter: { exclude: ["@deprecated"] } })',
};

export function measureLimits(folder) {
  const file = join(folder, 'input.graphql');
  startTable('Peak memory at the limits', ['Input', 'Size', ...Object.keys(WORK)]);
  for (const [name, make] of Object.entries(TEXTS)) {
    const text = make();
    writeFileSync(file, text);
    const peaks = Object.values(WORK).map((call) => peakOf(call, file));
    row(name, figure(text.length / 1e6, ' MB'), ...peaks);
  }
}

function peakOf(call, file) {
  const script = `
    import { readFileSync } from 'node:fs';
    import { build, format } from 'sdlkit';
    const text = readFileSync(process.argv[1], 'utf8');
    ${call};
    console.log(JSON.stringify([process.resourceUsage().maxRSS * 1024, process.uptime()]));`;
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['--input-type=module', '--eval', script, file],
    { cwd: import.meta.dirname, encoding: 'utf8' },
  );
  if (status !== 0) {
    process.exitCode = 1;
    return `failed: ${/.*(?:Error|FATAL).*/.exec(stderr)?.[0]}`;
  }
  const [bytes, seconds] = JSON.parse(stdout);
  return `${(bytes / 1e9).toFixed(1)} GB, ${seconds.toFixed(0)} s`;
}
