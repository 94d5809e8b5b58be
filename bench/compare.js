import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { INPUTS } from './inputs.js';
import { figure, kilobytes, row, startTable } from './markdown.js';
import { measure } from './measure.js';

const COLUMNS = ['Job', 'Tool', 'Median', 'Ratio', 'Rounds', 'Memory', 'Bundle (gzip)', 'Output'];

/** Prints a table of sdlkit beside its peers on one input, and what was wrong in their outputs. */
export async function compareOn(inputName, jobNames, { folder, seconds }) {
  const { title, read } = INPUTS[inputName];
  const text = read();
  const file = join(folder, 'input.graphql');
  writeFileSync(file, text);
  startTable(`${title} (${kilobytes(Buffer.byteLength(text))})`, COLUMNS);

  const examples = new Map();
  for (const jobName of jobNames) {
    const results = await measure(jobName, file, seconds);
    const [ours] = results;
    if (ours.fault) process.exitCode = 1;
    for (const result of results) {
      const { name, time, rounds, memory, raw, gzip, fault, example } = result;
      if (example) examples.set(example, new Set(examples.get(example)).add(name));
      row(
        result === ours ? jobName : '',
        name,
        figure(time, ' ms'),
        result === ours ? '' : figure(time / ours.time, 'x'),
        rounds,
        figure(memory / 1e6, ' MB'),
        raw ? `${kilobytes(raw)} (${kilobytes(gzip)})` : '',
        fault ? `wrong: ${fault}` : 'right',
      );
    }
  }
  for (const [example, names] of examples) {
    console.log(`\nThe first fault of ${[...names].join(', ')}:\n\n\`\`\`text\n${example}\n\`\`\``);
  }
}
