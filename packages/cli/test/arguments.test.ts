import { expect, test } from 'vitest';
import { readCall } from '../src/arguments.ts';

const read = (line: string, command = 'build') => readCall(line.split(' '), command);

test.each([
  ['--sort a.graphql', { sort: true }],
  ['--sort fields', { sort: 'fields' }],
  ['--indent tab --print-width 40', { indent: 'tab', printWidth: 40 }],
  ['--no-comments --comments', { comments: false }],
  ['--from A --from B --depth 2', { filter: { from: ['A', 'B'], depth: 2 } }],
  ['--strip-directive a --no-prune', { filter: { stripDirectives: ['a'], prune: false } }],
  ['--audience 2024 --config a.yml', { audience: '2024', configFile: 'a.yml' }],
  ['a.graphql -o b.graphql', {}],
])('%s gives its options', (line, options) => {
  expect(read(line).options).toEqual(options);
});

test.each([
  ['--documents', ['']],
  ['--documents --json', ['']],
  ['--documents a --documents b', ['a', 'b']],
])('check %s', (line, documents) => {
  expect(read(line, 'check').flags.documents).toEqual(documents);
});

test.each([
  ['--audience public --audience staff', 'Give --audience only once.'],
  ['--audience=', 'must be the name of an audience'],
  ['--depth 0', 'must be a whole number above 0'],
  ['--audiance public', 'Did you mean "--audience"?'],
])('%s is a wrong call', (line, message) => {
  expect(() => read(line)).toThrow(message);
});
