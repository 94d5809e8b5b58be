import { readdirSync, readFileSync } from 'node:fs';
import { parse } from 'graphql';
import { describe, expect, test } from 'vitest';
import { format, minify, normalize } from '../src/index.ts';
import { commentsIn, errorOf, meaningOf } from './support/graphql.ts';

const folder = new URL('fixtures/format/', import.meta.url);

// A case is one file. Its first line may hold options, and `vitest -u` writes what it formats to.
describe.each(readdirSync(folder).filter((name) => name.endsWith('.graphql')))('%s', (name) => {
  const source = readFileSync(new URL(name, folder), 'utf8');
  const options = JSON.parse(/^# options: (.*)/.exec(source)?.[1] ?? '{}');
  const output = format(source, options);

  test('formats as recorded', async () => {
    await expect(output).toMatchFileSnapshot(`fixtures/format/formatted/${name}`);
  });

  test('means the same, keeps its comments, and is stable', () => {
    const view = options.sort ? normalize : meaningOf;
    expect(view(output)).toBe(view(source));
    expect(commentsIn(output)).toEqual(commentsIn(source));
    expect(format(output, options)).toBe(output);
  });

  test.each(['\r\n', '\r'])('gives the same for a BOM and line ends of %j', (end) => {
    expect(format(`\uFEFF${source.replaceAll('\n', end)}`, options)).toBe(output);
  });
});

describe('format', () => {
  test.each([
    ['', {}, ''],
    ['\n# a\n\n\n# b  ', {}, '# a\n\n# b\n'],
    ['# a\n"d" scalar A # b', { comments: false, descriptions: false }, 'scalar A\n'],
    ['# sdlkit-ignore\n"secret"  scalar A', { descriptions: false }, '# sdlkit-ignore\nscalar A\n'],
    [
      'type B { z: ID a: ID } scalar A',
      { sort: 'definitions' },
      'scalar A\n\ntype B {\n  z: ID\n  a: ID\n}\n',
    ],
    [
      'type B { z: ID\n\na: ID } scalar A',
      { sort: 'fields' },
      'type B {\n  a: ID\n\n  z: ID\n}\n\nscalar A\n',
    ],
    ['{ a } type A', { sort: true }, 'type A\n\nquery {\n  a\n}\n'],
    [
      '# sdlkit-ignore\n{ a } type A',
      { sort: true },
      'type A\n\n# sdlkit-ignore\nquery {\n  a\n}\n',
    ],
    ['{ a(b: { c: 1 }) }', { bracketSpacing: false }, '{\n  a(b: {c: 1})\n}\n'],
    ['{ a(b: 1) }', { indent: 'tab', tabWidth: 4, printWidth: 10 }, '{\n\ta(\n\t\tb: 1\n\t)\n}\n'],
    ['scalar B scalar A', { style: 'prettier', sort: true }, 'scalar A\n\nscalar B\n'],
    ['"d" scalar A', { style: 'prettier', descriptions: 'block' }, '"""\nd\n"""\nscalar A\n'],
    // Prettier itself would trim this value.
    ['""" d """ scalar A', { style: 'prettier' }, '""" d """\nscalar A\n'],
    ['{ a(b: "漢字漢字") }', { printWidth: 17 }, '{\n  a(\n    b: "漢字漢字"\n  )\n}\n'],
  ])('%j with %j', (source, options, expected) => {
    expect(format(source, options)).toBe(expected);
  });

  test.each([
    [{ indnet: 2 }, 'Unknown option "indnet". Did you mean "indent"? [unknown-option]'],
    [
      { sort: 'field' },
      'Option "sort" must be true, false, "fields" or "definitions", not "field". Did you mean "fields"? [invalid-option]',
    ],
    [
      { printWidth: -1 },
      'Option "printWidth" must be a whole number above 0, not -1. [invalid-option]',
    ],
    [null, 'The options must be an object, not null. [invalid-option]'],
  ])('refuses the options %j', (options, message) => {
    expect(errorOf(() => format('scalar A', options)).message).toBe(message);
  });

  test('refuses what is not text', () => {
    expect(errorOf(() => format(undefined)).diagnostics[0].code).toBe('invalid-input');
  });

  test.each([
    [
      'directive @a @b on FIELD\n\nextend directive @a @c\n',
      'directive@a@b on FIELD extend directive@a@c',
    ],
    [
      'fragment F($n: Int = 1) on A {\n  ...G(n: $n) @b\n}\n',
      'fragment F($n:Int=1)on A{...G(n:$n)@b}',
    ],
    ['{\n  a {}\n  b {\n    # later\n  }\n}\n', '{a{}b{}}'],
  ])('takes the newest grammar, whichever graphql is installed: %j', (source, minified) => {
    expect([format(source), minify(source)]).toEqual([source, minified]);
  });

  test('what follows ignored text is measured from its last line', () => {
    const ignored = `directive @a\n  # sdlkit-ignore\n  @b(c: "${'x'.repeat(80)}"\n  ) on FIELD\n`;
    expect(format(ignored)).toBe(ignored);
  });

  test('an error names the file, and counts from where the text starts in it', () => {
    const file = { name: 'a.ts', body: '{ a(b) }', offset: { line: 7, column: 10 } };
    expect(errorOf(() => format(file)).diagnostics).toMatchObject([
      { file: 'a.ts', line: 7, column: 15 },
    ]);
  });
});

describe('minify', () => {
  test.each([
    [
      '# c\ntype A implements B & C { a(x: [Int!] = [1, -2]): ID! b: ID }',
      'type A implements B&C{a(x:[Int!]=[1 -2]):ID!b:ID}',
    ],
    ['query { a ... on B { c } ...D }', '{a...on B{c}...D}'],
    ['type A query { a }', 'type A query{a}'],
    ['"""\n  plain\n""" scalar A', '"plain"scalar A'],
    ['"a \\"b\\" \\"c\\" \\"d\\" e" scalar A', '"""a "b" "c" "d" e"""scalar A'],
    ['{ a(x: ["", "b"]) }', '{a(x:["" "b"])}'],
    ['"\\u0007\\u00e9" scalar A', '"\\u0007é"scalar A'],
  ])('%j', (source, expected) => {
    expect(minify(source)).toBe(expected);
    expect(meaningOf(expected)).toBe(meaningOf(source));
  });

  test('drops descriptions, and no other string', () => {
    expect(minify('"a" type A { "b" b("c" c: ID = "d"): ID }', { descriptions: false })).toBe(
      'type A{b(c:ID="d"):ID}',
    );
  });
});

describe('normalize', () => {
  test('groups by kind, sorts by name, and merges extensions', () => {
    const source = `
      input I { b: ID a: ID } union U = B | A  # gone
      extend type T implements A @b(y: 1, x: { d: [2, 1], c: """s""" }) { a(z: ID, y: ID): ID }
      "d" type T implements B @c(n: 2) @c(n: 1) { b: ID }
      extend type Far { z: ID } extend type Far { y: ID }
      interface A enum E { Y X } scalar S directive @d on QUERY | FIELD
      schema { mutation: M query: T } fragment F on T { b a } query Q($b: ID, $a: ID) { z y }`;
    expect(normalize(source, { minify: true })).toBe(
      'schema{query:T mutation:M}directive@d on FIELD|QUERY scalar S enum E{X Y}interface A extend type Far{y:ID z:ID}' +
        '"d"type T implements A&B@b(x:{c:"s"d:[2 1]}y:1)@c(n:2)@c(n:1){a(y:ID z:ID):ID b:ID}' +
        'union U=A|B input I{a:ID b:ID}query Q($a:ID$b:ID){z y}fragment F on T{b a}',
    );
  });

  test('compares by code unit', () => {
    const names = parse(
      normalize('scalar a scalar B scalar _c scalar a10 scalar a9'),
    ).definitions.map(({ name }) => name.value);
    expect(names).toEqual(['B', '_c', 'a', 'a10', 'a9']);
  });
});

test('an ignored argument of several lines keeps its list broken', () => {
  const source = 'type A {\n  f(\n    "d"\n    # sdlkit-ignore\n    a:   ID\n  ): ID\n}\n';
  expect(format(source)).toBe(source);
});
