// Runs the heaviest work on inputs just inside core's limits, each in a process with Node's default heap.
import { spawnSync } from 'node:child_process';
import { build, format } from 'sdlkit';
import { multiply, INPUTS } from './inputs.js';

const LIMIT = 7e6;
const repeat = (count, make) =>
  Array.from({ length: count }, (_, index) => make(index.toString(36))).join('');
const TEXTS = {
  'GitHub, 40 times': () => multiply(INPUTS.github(), 40),
  'small types': () =>
    `type Query{a:ID}${repeat(LIMIT / 7 - 20, (id) => `type T${id} {\n  id: ID!\n  name: String\n}\n`)}`,
  'enum values': () => `type Query{a:E}enum E{${repeat(LIMIT - 20, (id) => `_${id} `)}}`,
  fields: () => `type Query{${repeat(LIMIT / 2 - 20, (id) => `_${id}:ID `)}}`,
  scalars: () => `type Query{a:ID}${repeat(LIMIT / 2 - 20, (id) => `scalar _0${id} `)}`,
  comments: () => `type Query{a:ID}${'#\n'.repeat(LIMIT - 20)}`,
  selections: () => `{${'a '.repeat(LIMIT - 20)}}`,
};
const WORK = {
  format: (text) => format(text, { sort: true }),
  filter: (text) => build(text, { comments: true, filter: { exclude: ['@deprecated'] } }),
};

const [name, work] = process.argv.slice(2);
if (name) {
  const text = TEXTS[name]();
  const start = performance.now();
  WORK[work](text);
  const seconds = ((performance.now() - start) / 1000).toFixed(1);
  console.log(
    `${(text.length / 1e6).toFixed(0)} MB, ${seconds} s, ${(process.resourceUsage().maxRSS / 1e6).toFixed(2)} GB`,
  );
} else {
  for (const each of Object.keys(TEXTS)) {
    for (const job of Object.keys(WORK)) {
      const args = [import.meta.filename, each, job];
      const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
      console.log(
        `${each}, ${job}: ${status === 0 ? stdout.trim() : `failed: ${/.*(?:Error|FATAL).*/.exec(stderr)?.[0]}`}`,
      );
    }
  }
}
