import * as g from 'graphql';
import { describe, expect, test } from 'vitest';
import { build, compile, validate } from '../src/index.ts';
import { errorOf } from './support/graphql.ts';

const query = { name: 'query.graphql', body: 'type Query {\n  me: User\n  log: Log\n}' };
const user = {
  name: 'user.graphql',
  body: 'type User {\n  name: String\n  log: Log\n}\ntype Log @internal { text: String }',
};
const marks = { name: 'marks.graphql', body: 'directive @internal on OBJECT' };
const hiding = { minify: true, filter: { exclude: ['@internal'] } };
const places = (diagnostics) =>
  diagnostics.map((d) => `${d.severity} ${d.code} ${d.file}:${d.line}:${d.column}`);

describe('one compilation answers all that a host asks', () => {
  const whole = compile([query, user, marks], hiding);

  test('the whole, in any form', () => {
    expect(whole.diagnostics).toEqual([]);
    expect(whole.print()).toBe('type Query{me:User}type User{name:String}');
    expect(g.buildASTSchema(whole.document()).getType('Log')).toBeUndefined();
    for (const output of ['document', 'introspection', 'possibleTypes', 'graphcache']) {
      expect(whole.print({ output })).toBe(build([query, user, marks], { ...hiding, output }).code);
      expect(whole.print({ output })).not.toMatch(/"log"/i);
    }
  });

  test('one file, without what the filter took from the whole', () => {
    expect(whole.part([query]).print()).toBe('type Query{me:User}');
    expect(whole.part([marks]).print()).toBe('');
    expect(whole.part([query])).toMatchObject({ hasTypes: true, hasOperations: false });
    expect(whole.part('{ me { name } }')).toMatchObject({ hasTypes: false, hasOperations: true });
  });

  test('the removals, and why an element goes or stays', () => {
    expect(whole.removed).toContainEqual(
      expect.objectContaining({ coordinate: 'Query.log', cause: 'Log' }),
    );
    expect(whole.explain('Query.log')).toMatchObject({
      kept: false,
      chain: [{ coordinate: 'Log' }, { coordinate: 'Query.log' }],
    });
    expect(whole.explain('User.name')).toMatchObject({
      kept: true,
      path: ['Query.me', 'User.name'],
      line: 2,
    });
    expect(compile([query, user, marks]).explain('Log').kept).toBe(true);
    expect(errorOf(() => whole.explain('User.nmae')).message).toContain('Did you mean "User.name"');
  });

  test('operations that use something removed', () => {
    const body = '{\n  me { name log { text } }\n}';
    expect(places(whole.checkOperations([{ name: 'me.graphql', body }]))).toContain(
      'error operation-uses-removed me.graphql:2:13',
    );
    expect(whole.checkOperations('{ me { name } }')).toEqual([]);
  });

  test('the filter runs once, however much is asked', () => {
    let calls = 0;
    const isLog = ({ coordinate }) => coordinate === 'Log' && ++calls > 0;
    const schema = compile([query, user, marks], { filter: { exclude: [isLog] } });
    schema.print({ output: 'introspection' });
    schema.part([user]).document();
    schema.explain('Log');
    expect(calls).toBe(1);
  });

  test('a changed result does not change the next one', () => {
    const before = whole.print();
    whole.document().definitions[0].fields.length = 0;
    whole.print({ rewrite: (document) => (document.definitions.pop(), document) });
    expect(whole.print()).toBe(before);
  });
});

test('bad SDL is a diagnostic, and then nothing can be printed', () => {
  const broken = compile([query, { name: 'user.graphql', body: 'type User { name }' }], hiding);
  expect(places(broken.diagnostics)).toEqual(['error syntax user.graphql:1:18']);
  expect(broken.removed).toEqual([]);
  broken.diagnostics.length = 0;
  for (const ask of [broken.print, broken.document, () => broken.part([query])]) {
    expect(errorOf(ask).diagnostics[0].code).toBe('syntax');
  }
});

test('operations alone pass through a filter in build, validate and compile alike', () => {
  expect(build('{ me }', hiding).code).toBe('{me}');
  expect(compile('{ me }', hiding).print()).toBe('{me}');
  expect(validate('{ me }')).toEqual([]);
});

test('allowPartial accepts a client schema, and no other unknown type', () => {
  const codes = (source, options) => compile(source, options).diagnostics.map(({ code }) => code);
  expect(codes('extend type Query { cart: Cart }')).toEqual(['unknown-type', 'unknown-type']);
  expect(codes('extend type Query { cart: Cart }', { allowPartial: true })).toEqual([]);
  expect(codes('type Query { cart: Cart }', { allowPartial: true })).toEqual(['unknown-type']);
});

describe('sources', () => {
  test('text with an offset is placed in its larger file', () => {
    const offset = { line: 10, column: 20 };
    const diagnostics = validate([{ name: 'app.ts', body: 'type A { a: X\n b: Y }', offset }]);
    expect(places(diagnostics)).toEqual([
      'warning unknown-type app.ts:10:32',
      'warning unknown-type app.ts:11:5',
    ]);
    expect(diagnostics[1].frame).toContain('> 11 |  b: Y }');
  });

  test('text, trees and schema objects mix, and a tree keeps its lines', () => {
    const sources = [
      query,
      { name: 'tree.js', document: g.parse('\ntype User { a: Unknown }') },
      { name: 'live.js', schema: g.buildSchema('type Log { text: String }') },
    ];
    const { code, warnings } = build(sources, { minify: true });
    expect(code).toBe('type Query{me:User log:Log}type User{a:Unknown}type Log{text:String}');
    expect(places(warnings)).toEqual(['warning unknown-type tree.js:2:16']);
  });

  const sdl = 'type Query{a(n:Int=3):ID@deprecated(reason:"No.")b:ID}';
  const introspection = g.introspectionFromSchema(g.buildSchema(sdl));
  test.each([[introspection], [{ data: introspection }], [[{ name: 'a.json', introspection }]]])(
    'an introspection result is an input (%#)',
    (input) => {
      const print = (filter) => build(input, { minify: true, filter }).code;
      expect(print()).toContain(sdl);
      expect(print({ exclude: ['@deprecated'] })).toContain('type Query{b:ID}');
    },
  );

  test('a mark cannot be selected in what came from introspection, but can in code', () => {
    const written = g.buildSchema('directive @internal on OBJECT type Query { a: ID }');
    const result = g.introspectionFromSchema(written);
    const schema = g.buildClientSchema(result);
    const codes = (input) => compile(input, hiding).diagnostics.map(({ code }) => code);
    for (const input of [result, schema, [{ name: 'remote.js', schema }]]) {
      expect(codes(input)).toEqual(['selector-cannot-match']);
    }
    const fields = { a: { type: g.GraphQLID } };
    const root = new g.GraphQLObjectType({ name: 'Query', fields });
    const coded = new g.GraphQLSchema({ query: root, directives: schema.getDirectives() });
    for (const input of [written, coded]) {
      expect(codes(input)).not.toContain('selector-cannot-match');
    }
  });
});

describe('two files that give a default', () => {
  const merge = (...values) =>
    build(
      values.map((value, index) => ({
        name: `${index}.graphql`,
        body: `input In { a: J${value} } type Query { f(a: J${value}): ID } directive @d(a: J${value}) on FIELD scalar J`,
      })),
      { minify: true },
    );

  test('get a warning where they disagree, and the first wins', () => {
    const { code, warnings } = merge(' = 1', ' = 2');
    expect(code).not.toContain('2');
    expect(warnings.map(({ code, file, related }) => [code, file, related.file])).toEqual(
      Array(3).fill(['conflicting-default', '1.graphql', '0.graphql']),
    );
    expect(warnings[1].message).toContain('"Query.f(a:)" has the default 2 here and 1 in another');
  });

  test.each([
    [' = { a: 1, b: "x" }', ' = { b: """x""", a: 1.0 }'],
    ['', ' = 2'],
  ])('get none for %j and %j', (first, second) => {
    expect(merge(first, second).warnings).toEqual([]);
  });
});
