import * as fc from 'fast-check';
import { stripIgnoredCharacters, version } from 'graphql';
import * as prettier from 'prettier';
import { expect, test } from 'vitest';
import { format, minify, normalize } from '../src/index.ts';
import { withDefaults } from '../src/options/defaults.ts';
import { printPretty } from '../src/print/pretty.ts';
import { triviaFor } from '../src/syntax/comments.ts';
import { parseFile } from '../src/syntax/parse.ts';
import { campaign, generated, runs } from './support/dice.ts';
import { generateDocument } from './support/documents.ts';
import { commentsIn, github, meaningOf } from './support/graphql.ts';

const documents = (options) =>
  generated((dice) => generateDocument(dice, { newest: dice.chance(0.5), ...options }), 2500);
const layouts = fc.record(
  {
    indent: fc.constantFrom(2, 4, 'tab'),
    printWidth: fc.integer({ min: 10, max: 100 }),
    descriptions: fc.constantFrom('block', 'preserve'),
    wrapDirectives: fc.boolean(),
    bracketSpacing: fc.boolean(),
    style: fc.constantFrom('sdlkit', 'prettier'),
  },
  { requiredKeys: [] },
);

const toPrettier = ({ indent = 2, printWidth = 80, bracketSpacing = true }) => ({
  parser: 'graphql',
  printWidth,
  bracketSpacing,
  ...(indent === 'tab' ? { useTabs: true } : { tabWidth: indent }),
});

const SECTIONS = [
  /^Schema/,
  /^Directive/,
  /Type(?:Definition|Extension)$/,
  /^Operation/,
  /^Fragment/,
];
const byKey = (keyOf) => (a, b) => (keyOf(a) < keyOf(b) ? -1 : Number(keyOf(a) > keyOf(b)));
const nameOf = (node) => node.name?.value ?? '';
const placeOf = (node) =>
  `${SECTIONS.findIndex((kind) => kind.test(node.kind))}${nameOf(node)} ${node.kind.endsWith('Extension')}`;

/** The tree that the options ask for, worked out apart from the formatter. */
function expectedMeaning(source, { sort, descriptions }) {
  const document = JSON.parse(meaningOf(source), (key, value) =>
    key === 'description' && descriptions === false ? undefined : value,
  );
  if (sort === true || sort === 'definitions') document.definitions.sort(byKey(placeOf));
  if (sort === true || sort === 'fields') {
    for (const node of document.definitions) (node.fields ?? node.values)?.sort(byKey(nameOf));
  }
  return JSON.stringify(document);
}

function checkFormat(source, options) {
  const output = format(source, options);
  // The members of an ignored definition keep their order.
  const mayStayUnsorted =
    options.sort && options.sort !== 'definitions' && source.includes('sdlkit-ignore');
  const meaning = mayStayUnsorted ? expectedMeaning(output, { sort: 'fields' }) : meaningOf(output);
  expect(meaning).toBe(expectedMeaning(source, options));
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

test('one definition at a time gives the same as the whole document', campaign, async () => {
  await fc.assert(
    fc.property(documents({ ignores: true }), layouts, (source, layout) => {
      const options = withDefaults(layout);
      expect(format(source, layout)).toBe(
        printPretty(parseFile(source, triviaFor(options)), options),
      );
    }),
    runs(200),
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
    fc.asyncProperty(
      documents({ awkward: false, newest: false }),
      layouts,
      async (source, layout) => {
        const output = format(source, { ...layout, style: 'sdlkit', wrapDirectives: true });
        expect(await prettier.format(output, toPrettier(layout))).toBe(output);
      },
    ),
    runs(400),
  );
});

test(
  "Prettier's style leaves Prettier's output unchanged, with a comment on any line",
  campaign,
  async () => {
    const comments = fc.constantFrom(' # c', '\n# c', '\n\n# c\n');
    await fc.assert(
      fc.asyncProperty(
        documents({ awkward: false }),
        layouts,
        fc.nat(),
        comments,
        async (source, { indent, printWidth, bracketSpacing }, place, comment) => {
          const layout = { indent, printWidth, bracketSpacing };
          const theirs = (text) => prettier.format(text, toPrettier(layout));
          const lines = (
            await theirs(format(source, { comments: false, descriptions: 'preserve' }))
          ).split('\n');
          lines[place % lines.length] += comment;
          // Prettier needs a second run for some comments, and moves a few for ever.
          const output = await theirs(await theirs(lines.join('\n')));
          fc.pre((await theirs(output)) === output);
          expect(format(output, { ...layout, style: 'prettier' })).toBe(output);
        },
      ),
      runs(150),
    );
  },
);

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

test("the three properties hold on GitHub's schema", () => {
  checkFormat(github(), {});
});
