// Prints Markdown tables. Arguments narrow the run: `npm run bench -- github format`.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { INPUTS } from './inputs.js';
import { JOBS } from './jobs.js';
import { measure } from './measure.js';

const pick = (all) => {
  const named = Object.keys(all).filter((name) => process.argv.includes(name));
  return named.length > 0 ? named : Object.keys(all);
};
const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);
const number = (value, unit) =>
  Number.isFinite(value) ? Number(value.toPrecision(3)).toLocaleString('en-US') + unit : '';

console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0].model}`);
const folder = mkdtempSync(join(tmpdir(), 'sdlkit-bench-'));
const ours = new Map();

for (const inputName of pick(INPUTS)) {
  const text = INPUTS[inputName]();
  const file = join(folder, 'input.graphql');
  writeFileSync(file, text);
  console.log(`\n### ${inputName} (${number(Buffer.byteLength(text) / 1e3, ' KB')})\n`);
  const head = [
    'Job',
    'Tool',
    'Median',
    'Ratio',
    'Rounds',
    'Peak memory',
    'Bundle (gzip)',
    'Output',
  ];
  row(...head);
  row(...head.map(() => '---'));
  for (const jobName of pick(JOBS)) {
    const results = await measure(jobName, file);
    ours.set(`${inputName} ${jobName}`, results[0]);
    if (results[0].fault) process.exitCode = 1;
    for (const [index, { name, time, rounds, memory, raw, gzip, fault }] of results.entries()) {
      const ratio = index > 0 ? number(time / results[0].time, 'x') : '';
      const bundle = raw ? `${number(raw / 1e3, ' KB')} (${number(gzip / 1e3, ' KB')})` : '';
      row(
        index > 0 ? '' : jobName,
        name,
        number(time, ' ms'),
        ratio,
        rounds,
        number(memory / 1e6, ' MB'),
        bundle,
        fault ? `wrong: ${fault}` : 'right',
      );
    }
  }
}
rmSync(folder, { recursive: true });

const scaled = Object.keys(JOBS).filter(
  (name) => ours.has(`github ${name}`) && ours.has(`github x10 ${name}`),
);
if (scaled.length > 0) {
  console.log('\n### sdlkit on ten times the input\n');
  row('Job', 'Time', 'Peak memory');
  row('---', '---', '---');
}
for (const name of scaled) {
  const [one, ten] = [ours.get(`github ${name}`), ours.get(`github x10 ${name}`)];
  row(name, number(ten.time / one.time, 'x'), number(ten.memory / one.memory, 'x'));
}
