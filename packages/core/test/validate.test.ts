import { concatAST, parse, Source } from 'graphql';
import { describe, expect, test } from 'vitest';
import { build, format, minify, normalize, validate } from '../src/index.ts';
import { errorOf } from './support/graphql.ts';

const summary = (source, options) =>
  validate(source, options).map((d) => `${d.severity} ${d.code} ${d.line}:${d.column}`);
const files = (...bodies) =>
  bodies.map((body, index) => ({ name: `${'abc'[index]}.graphql`, body }));

describe('syntax', () => {
  test.each([
    [
      'type A {\n  id ID\n}',
      '2:6',
      'A colon (":") is missing after "id". Expected ":", found Name "ID".',
    ],
    [
      'type A {\n  id: ID\n\ntype B { id: ID }',
      '1:8',
      'This "{" is never closed. Add the missing "}".',
    ],
    ['type A { a(x: ID }', '1:11', 'This "(" is never closed. Add the missing ")".'],
    [
      '# a "quote\n"oops\nscalar A',
      '2:1',
      'This string is never closed. End it with a straight quote (") on the same line, or use """ for several lines.',
    ],
    ['scalar A\n"""oops\nscalar B', '2:1', 'This block string is never closed. End it with """.'],
    [
      'type A { a(): ID }',
      '1:11',
      'Empty parentheses "()" are not allowed. Remove them, or add an argument.',
    ],
    ['type A { }', '1:8', 'Empty braces "{}" are not allowed. Remove them, or add a field.'],
    [
      'type A implements B, C { a: ID }',
      '1:22',
      'Interfaces are separated by "&", not by commas or spaces. Write "implements B & C".',
    ],
    [
      '“A” scalar A',
      '1:1',
      '“ is a curly quote, as word processors write them. Use a straight quote (").',
    ],
    ['tpye A { a: ID }', '1:1', 'Unexpected Name "tpye". Did you mean "type"?'],
  ])('%j', (source, place, message) => {
    expect(validate(source).map((d) => [`${d.line}:${d.column}`, d.message])).toEqual([
      [place, `Syntax error: ${message}`],
    ]);
  });

  test('reports every broken definition, and the problems of the sound ones', () => {
    const source = 'type A { a ID }\n"d"\ntype B { b: A b: ID }\ntype C { c(): ID }';
    expect(summary(source)).toEqual([
      'error syntax 1:12',
      'error duplicate-field 3:15',
      'error syntax 4:11',
    ]);
  });

  test('an error shows file, line, cause and the code', () => {
    expect(errorOf(() => build(files('type A {\n\tid ID\n}'))).message).toBe(
      'a.graphql:2:5: Syntax error: A colon (":") is missing after "id". Expected ":", found Name "ID". [syntax]\n' +
        '  1 | type A {\n> 2 |  id ID\n    |     ^\n  3 | }',
    );
  });

  test('the frame of a long line is a window on it', () => {
    const [line, caret] = validate(`type A{${'a:ID '.repeat(500)}%}`)
      .at(-1)
      .frame.split('\n');
    expect(line.length).toBeLessThan(130);
    expect(line[caret.indexOf('^')]).toBe('%');
  });
});

describe('definitions and directives', () => {
  const auth = 'enum R { ROOT } input I { n: Int! } directive @d(r: R, i: [I], n: Int) on SCALAR\n';
  test.each([
    ['scalar A\nenum A { X }', ['error duplicate-type 2:6']],
    ['type A { a: ID }\nextend type A { a: ID }', ['error duplicate-field 2:17']],
    ['type A { a(x: ID, x: ID): ID }', ['error duplicate-argument 1:19']],
    ['enum A { X X }', ['error duplicate-enum-value 1:12']],
    ['directive @a on FIELD\ndirective @a on QUERY', ['error duplicate-directive 2:12']],
    ['scalar A\nscalar A', ['warning repeated-definition 2:8']],
    ['scalar A\nextend type A { a: ID }', ['error conflicting-kind 2:13']],
    ['fragment F on A { a }\nfragment F on A { b }', ['error duplicate-fragment 2:10']],
    ['{ a @x(b: 1, b: 2) @skip(if: $v) }', ['error repeated-argument 1:14']],
    ['scalar A @specifiedBy', ['error missing-argument 1:10']],
    ['type A { a: ID @deprecated(reasno: "x") }', ['error unknown-argument 1:28']],
    [
      `${auth}scalar A @d(r: "ROOT", n: 3000000000)`,
      ['error invalid-argument 2:16', 'error invalid-argument 2:27'],
    ],
    [
      `${auth}scalar A @d(i: [{ n: null }, {}])`,
      ['error invalid-argument 2:22', 'error missing-argument 2:30'],
    ],
    [`${auth}scalar A @d(r: ROOT, i: { n: 1 }, n: null)`, []],
    [
      'type A { a: X b: [X] @y c: ID @y }\nextend type B { a: A }',
      ['warning unknown-type 1:13', 'warning unknown-directive 1:22', 'warning unknown-type 2:13'],
    ],
    ['type constructor { __proto__: toString } scalar toString', []],
    ['# nothing yet', []],
  ])('%j', (source, expected) => {
    expect(summary(source)).toEqual(expected);
  });

  test('a duplicate names both places', () => {
    expect(validate(files('type A {\n  a: ID\n  a: Int\n}'))).toMatchObject([
      {
        message:
          'The field "A.a" is defined twice. Remove or rename one. The other one is at a.graphql:2:3.',
        line: 3,
        related: { file: 'a.graphql', line: 2, column: 3 },
      },
    ]);
  });

  test('strict adds the whole specification, and makes warnings errors', () => {
    const source = 'interface N { id: ID }\ntype Query implements N @deprecated { a: ID @x }';
    expect(summary(source)).toEqual(['warning unknown-directive 2:45']);
    expect(summary(source, { strict: true })).toEqual([
      'error invalid-schema 2:6',
      'error invalid-schema 2:25',
      'error unknown-directive 2:45',
    ]);
  });
});

describe('several files', () => {
  const merged = (...bodies) => build(files(...bodies), { minify: true }).code;

  test('a type defined again merges, with its directives, arguments and description', () => {
    expect(
      merged(
        'type Q @a { a(x: ID): ID }',
        '',
        '"d" type Q implements N @a @b { a(y: ID): ID @c b: ID }',
      ),
    ).toBe('"d"type Q implements N@a@b{a(x:ID y:ID):ID@c b:ID}');
    expect(
      merged(
        'enum E { A } union U = X schema { query: Q }',
        'enum E { A B } union U = X | Y schema { mutation: M }',
      ),
    ).toBe('enum E{A B}union U=X|Y schema{query:Q mutation:M}');
    expect(merged('type Q { a: ID }', 'extend type Q { a: ID }')).toBe('type Q{a:ID}');
  });

  test('a directive that may appear once does so', () => {
    const result = build(
      files(
        'type Q { a: ID @deprecated(reason: "x") }',
        'type Q { a: ID @deprecated(reason: "y") }',
      ),
      { minify: true },
    );
    expect(result.code).toBe('type Q{a:ID@deprecated(reason:"x")}');
    expect(result.warnings).toMatchObject([{ code: 'conflicting-directive', file: 'b.graphql' }]);
  });

  test('members whose types conflict are an error that names both files', () => {
    const sources = files('type Q { a: ID }', 'type Q { a: Int }');
    const expected = [
      { code: 'conflicting-type', file: 'b.graphql', related: { file: 'a.graphql' } },
    ];
    expect(validate(sources)).toMatchObject(expected);
    expect(
      validate(concatAST(sources.map(({ name, body }) => parse(new Source(body, name))))),
    ).toMatchObject(expected);
  });

  test('comments survive the merge, and #import lines do not', () => {
    const sources = files(
      '# A.\n\n#import "./b.graphql"\ntype Q { a: ID }\n# end of a',
      '# B.\n\ntype Q {\n  b: ID # bee\n}',
      '# only this',
    );
    expect(build(sources).code).toBe(
      '# A.\n\n# end of a\n\n# B.\n\ntype Q {\n  a: ID\n  b: ID # bee\n}\n\n# only this\n',
    );
  });
});

describe('limits', () => {
  const nested = (depth) => [
    `type Q { a(x: J = ${'['.repeat(depth)}${']'.repeat(depth)}): ID }`,
    `type Q { a(x: J = ${'{ a: '.repeat(depth)}1${' }'.repeat(depth)}): ID }`,
    `type Q { a: ${'['.repeat(depth)}ID${']!'.repeat(depth)} }`,
    `${'{ a '.repeat(depth)}${'}'.repeat(depth)}`,
  ];
  const runners = [
    format,
    minify,
    normalize,
    (source) => build(source, { output: 'document', filter: {}, minify: true }).code,
  ];

  test.each(runners)('nesting 500 deep works, and 100,000 deep is refused (%#)', (run) => {
    for (const source of nested(500)) expect(run(source).length).toBeGreaterThan(1000);
    for (const source of nested(100_000)) {
      expect(errorOf(() => run(source)).diagnostics).toMatchObject([{ code: 'too-deep', line: 1 }]);
    }
  });

  test('brackets in strings and comments do not count', () => {
    const brackets = '['.repeat(600);
    expect(
      validate(`# ${brackets}\n"\\"${brackets}" scalar A """\\"""${brackets}""" scalar B`),
    ).toEqual([]);
  });

  test('too much text, or too many tokens, is refused before it is parsed', () => {
    expect(summary(' '.repeat(2 ** 26 + 1))).toEqual(['error too-large undefined:undefined']);
    expect(validate(`{${'a '.repeat(7_000_000)}}`)[0].message).toContain('7 million');
  });

  test('a ready-made tree that is too deep is refused too', () => {
    const document = parse('type Q { a: ID }');
    const [field] = document.definitions[0].fields;
    for (let depth = 0; depth < 100_000; depth++) {
      field.type = { kind: 'ListType', type: field.type };
    }
    expect(errorOf(() => build(document)).diagnostics[0].code).toBe('too-deep');
  });
});

test('a default that leads back to its own input type is placed, and only strict minds it', () => {
  const source = 'type Query { f(a: A): ID }\ninput A {\n  b: B = {}\n}\ninput B { a: [A] = [{}] }';
  expect(validate(source)).toEqual([]);
  expect(validate(source, { strict: true })).toMatchObject([
    { code: 'invalid-schema', line: expect.any(Number) },
  ]);
});

test('a problem of a merged `schema { }` is placed', () => {
  const files = ['schema { mutation: A } type A { a: ID }', 'schema { subscription: A }'].map(
    (body, index) => ({ name: `${index}.graphql`, body }),
  );
  const problems = validate(files, { strict: true });
  expect(problems.find(({ message }) => message.includes('Query root'))).toMatchObject({
    file: '0.graphql',
    line: 1,
  });
});
