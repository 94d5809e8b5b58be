// graphql-js is the judge of the grammar. graphql 17 with fragment arguments accepts the most, so
// it decides what is refused. The installed major decides what a tree looks like.
import * as fc from 'fast-check';
import { parse } from 'graphql';
import { parse as parse17 } from 'graphql17';
import { describe, expect, test } from 'vitest';
import { sourceTextOf } from '../src/diagnostics/position.ts';
import { format, minify, SdlkitError, validate } from '../src/index.ts';
import { plainCopy } from '../src/input/copy.ts';
import { Cursor } from '../src/syntax/grammar/cursor.ts';
import { parseDefinition } from '../src/syntax/grammar/definitions.ts';
import { SyntaxProblem, Token } from '../src/syntax/grammar/tokens.ts';
import { forEachChild } from '../src/syntax/nodes.ts';
import { campaign, generated, runs } from './support/dice.ts';
import { damage, generateDocument, generateNoise } from './support/documents.ts';
import { github, meaningOf } from './support/graphql.ts';

/** The definitions, or the first problem, before any hint rewords it. */
function ours(text) {
  const cursor = new Cursor({ ...sourceTextOf(''), body: text }, 0);
  const definitions = [];
  try {
    cursor.moveTo(0);
    do definitions.push(parseDefinition(cursor));
    while (cursor.kind !== Token.EOF);
    return { definitions };
  } catch (error) {
    if (!(error instanceof SyntaxProblem)) throw error;
    return { refusal: `${error.offset} Syntax Error: ${error.message}` };
  }
}

function theirs(parser, text, options) {
  try {
    return { definitions: parser(text, options).definitions };
  } catch (error) {
    return { refusal: `${error.positions[0]} ${error.message}` };
  }
}

const json = (nodes, drops) =>
  JSON.stringify(nodes, (key, value) => (key === 'loc' || drops?.(value) ? undefined : value));
const isEmptyList = (value) => Array.isArray(value) && value.length === 0;

function rangesOf(nodes) {
  const ranges = [];
  const add = (node) => {
    const { start, end } = node.loc ?? node;
    ranges.push(start, end);
    forEachChild(node, add);
  };
  nodes.forEach(add);
  return ranges.join();
}

function checkAgainstJudges(text) {
  const { definitions, refusal } = ours(text);
  const widest = theirs(parse17, text, { experimentalFragmentArguments: true });
  const installed = theirs(parse, text);
  expect(refusal).toBe(widest.refusal);
  if (refusal) return void expect(installed.refusal).toBeDefined();
  const plain = definitions.map((node) => plainCopy(node));
  expect(json(plain, isEmptyList)).toBe(json(widest.definitions, isEmptyList));
  expect(rangesOf(definitions)).toBe(rangesOf(widest.definitions));
  // The same keys in the same order.
  if (installed.definitions) expect(json(plain)).toBe(json(installed.definitions));
}

const documents = generated((dice) => generateDocument(dice, { newest: dice.chance(0.5) }), 2500);
const damaged = generated((dice) => {
  const cuts = dice.times(1, 3, () => dice.times(4, 4, () => dice.below(256)));
  return cuts.reduce(damage, generateDocument(dice, { newest: true }));
}, 2500);
const noise = generated(generateNoise, 60);

describe('the same tree or the same refusal as graphql-js', () => {
  test.each([
    ['generated documents', documents, 400],
    ['damaged documents', damaged, 1500],
    ['random pieces of strings, numbers and names', noise, 4000],
  ])('%s', campaign, async (_, texts, count) => {
    await fc.assert(fc.property(texts, checkAgainstJudges), runs(count));
  });

  test("GitHub's schema", () => {
    checkAgainstJudges(github());
  });
});

test(
  'any text gives a result or a placed syntax error, as graphql-js decides',
  campaign,
  async () => {
    await fc.assert(
      fc.property(fc.oneof(damaged, noise), fc.boolean(), (text, strict) => {
        const problems = validate(text, { strict });
        for (const problem of problems) {
          expect(problem).toMatchObject({
            line: expect.any(Number),
            frame: expect.stringContaining('^'),
          });
        }
        // A text of comments alone is an empty document to us.
        const whole = `${text}\nscalar End`;
        if (ours(whole).definitions?.[0].start === text.length + 1) expect(problems).toEqual([]);
        else if (ours(text).definitions) {
          expect(meaningOf(format(text))).toBe(meaningOf(text));
          expect(meaningOf(minify(text))).toBe(meaningOf(text));
        } else {
          expect(problems.map(({ code }) => code)).toContain('syntax');
          expect(() => format(text)).toThrow(SdlkitError);
        }
      }),
      runs(1000),
    );
  },
);
