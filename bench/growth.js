// Shows that the time is linear, in the schema and in the options.
import { build, format, minify, normalize, SdlkitError, validate } from 'sdlkit';
import { INPUTS, multiply, repeat } from './inputs.js';
import { FILTER } from './library-jobs.js';
import { figure, row, startTable } from './markdown.js';
import { median } from './measure.js';

const TYPES = 1000;

const onGithub = (run) => (times) => {
  const text = multiply(INPUTS.github.read(), times);
  return () => run(text);
};

/** A schema of `TYPES` types for each time, with a filter that has an entry for each type. */
const withFilter = (filterFor) => (times) => {
  const ids = Array.from({ length: TYPES * times }, (_, id) => id);
  const fields = ids.map((id) => `t${id}: T${id} `).join('');
  const types = ids.map((id) => `type T${id} { id: ID a${id}: ID }`).join('');
  const filter = filterFor(ids);
  return () => {
    try {
      return build(`type Query { ${fields} } ${types}`, { filter }).warnings;
    } catch (error) {
      if (!(error instanceof SdlkitError)) throw error;
      return error.diagnostics;
    }
  };
};

const CASES = {
  format: onGithub(format),
  minify: onGithub(minify),
  normalize: onGithub(normalize),
  'filter + minify': onGithub((text) => build(text, { minify: true, filter: FILTER })),
  '`*.field` selectors': withFilter((ids) => ({ exclude: ids.map((id) => `*.a${id}`) })),
  'Unmatched selectors': withFilter((ids) => ({ exclude: ids.map((id) => `Query.u${id}`) })),
  'Unknown fields in operations': withFilter((ids) => ({
    operations: [`{ ${ids.map((id) => `u${id}`).join(' ')} }`],
  })),
  'Unknown types'(times) {
    const text = repeat(TYPES * times, (id) => `type T${id} { a: U${id} }\n`);
    return () => validate(text);
  },
};

export function measureGrowth() {
  startTable('Ten times the input', ['Work', 'Once', 'Ten times', 'Growth']);
  for (const [name, prepare] of Object.entries(CASES)) {
    const [once, tenfold] = [timeOf(prepare(1), 15), timeOf(prepare(10), 3)];
    row(name, figure(once, ' ms'), figure(tenfold, ' ms'), figure(tenfold / once, 'x'));
  }
}

function timeOf(run, rounds) {
  const times = Array.from({ length: rounds }, () => {
    const start = performance.now();
    run();
    return performance.now() - start;
  });
  return median(times);
}
