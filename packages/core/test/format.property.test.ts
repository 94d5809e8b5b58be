import * as fc from 'fast-check';
import { parse, stripIgnoredCharacters, version } from 'graphql';
import * as prettier from 'prettier';
import { expect, test } from 'vitest';
import { format, minify, normalize, validate } from '../src/index.ts';
import { Reporter } from '../src/diagnostics/reporter.ts';
import { attachTrivia, liftHeader } from '../src/syntax/comments.ts';
import { parseFile } from '../src/syntax/parse.ts';
import { printPretty } from '../src/print/pretty.ts';
import { triviaFor } from '../src/text.ts';
import { campaign, generated, runs } from './support/dice.ts';
import { generateDocument } from './support/documents.ts';
import { commentsIn, github, meaningOf } from './support/graphql.ts';

const documents = (options) => generated((dice) => generateDocument(dice, options), 2500);
const layouts = fc.record(
  {
    indent: fc.constantFrom(2, 4, 'tab'),
    printWidth: fc.integer({ min: 10, max: 100 }),
    descriptions: fc.constantFrom('block', 'preserve'),
    wrapDirectives: fc.boolean(),
  },
  { requiredKeys: [] },
);

function checkFormat(source, options) {
  const output = format(source, options);
  if (options.sort) expect(normalize(output).length).toBe(normalize(source).length);
  else if (options.descriptions !== false) expect(meaningOf(output)).toBe(meaningOf(source));
  expect(format(output, options)).toBe(output);
  expect(commentsIn(output)).toEqual(commentsIn(source));
  expect(output).toMatch(/[^\n]\n$/);
}

test('these tests run on the graphql that they claim', () => {
  expect(version.split('.')[0]).toBe(process.env.GRAPHQL_MAJOR ?? '16');
});

test('formatting keeps the meaning and every comment, and is stable', campaign, async () => {
  await fc.assert(fc.property(documents({ ignores: true }), layouts, checkFormat), runs(1000));
});

test('sorting and dropping descriptions keep every comment, and are stable', campaign, async () => {
  const changes = fc.constantFrom(
    { sort: true },
    { sort: 'fields' },
    { sort: 'definitions' },
    { descriptions: false },
  );
  await fc.assert(
    fc.property(documents({ ignores: true }), layouts, changes, (source, layout, change) =>
      checkFormat(source, { ...layout, ...change }),
    ),
    runs(500),
  );
});

test('where a large text is cut into pieces makes no difference', campaign, async () => {
  // Text is formatted in pieces of some 20,000 characters. This one ends a piece.
  const large = `"${'x'.repeat(20_000)}" type Large { a: ID }`;
  const whole = (source, options) => {
    const document = parse(source);
    attachTrivia(document, triviaFor(options));
    liftHeader(document);
    return printPretty(document, options);
  };
  await fc.assert(
    fc.property(
      documents({ ignores: true }),
      fc.constantFrom('', ' ', '\n', '\r\n\r\n'),
      layouts,
      (rest, gap, options) => {
        const source = large + gap + rest;
        const expected = whole(source, options);
        expect(format(source, options)).toBe(expected);
        expect(printPretty(parseFile(source, new Reporter(), triviaFor(options)), options)).toBe(
          expected,
        );
      },
    ),
    runs(300),
  );
});

test('no line ends in whitespace unless a string value does', campaign, async () => {
  await fc.assert(
    fc.property(documents({ awkward: false }), layouts, (source, layout) => {
      expect(format(source, layout)).not.toMatch(/[ \t]$/m);
    }),
    runs(200),
  );
});

test('Prettier leaves the output of wrapDirectives unchanged', campaign, async () => {
  await fc.assert(
    fc.asyncProperty(documents({ awkward: false }), layouts, async (source, layout) => {
      const { indent = 2, printWidth = 80 } = layout;
      const output = format(source, { ...layout, wrapDirectives: true });
      const style = indent === 'tab' ? { useTabs: true } : { tabWidth: indent };
      expect(await prettier.format(output, { parser: 'graphql', printWidth, ...style })).toBe(
        output,
      );
    }),
    runs(400),
  );
});

test(
  'minify keeps the meaning and is never longer than stripIgnoredCharacters',
  campaign,
  async () => {
    await fc.assert(
      fc.property(documents(), (source) => {
        const output = minify(source);
        expect(meaningOf(output)).toBe(meaningOf(source));
        expect(output.length).toBeLessThanOrEqual(stripIgnoredCharacters(source).length);
      }),
      runs(500),
    );
  },
);

test('normalize does not see spelling, and is stable', campaign, async () => {
  await fc.assert(
    fc.property(documents(), (source) => {
      const canonical = normalize(source);
      expect(normalize(minify(source))).toBe(canonical);
      expect(normalize(format(source))).toBe(canonical);
      expect(normalize(canonical)).toBe(canonical);
    }),
    runs(300),
  );
});

test('validate reports damage with a position, and never throws', campaign, async () => {
  await fc.assert(
    fc.property(
      documents(),
      fc.nat(),
      fc.constantFrom('', '"', '"""', '{', ')', '“', '\\', '$'),
      fc.boolean(),
      (source, at, junk, strict) => {
        const cut = at % source.length;
        for (const problem of validate(source.slice(0, cut) + junk + source.slice(cut + 1), {
          strict,
        })) {
          expect(problem).toMatchObject({
            line: expect.any(Number),
            frame: expect.stringContaining('^'),
          });
        }
      },
    ),
    runs(400),
  );
});

test("the three properties hold on GitHub's schema", () => {
  checkFormat(github(), {});
});
