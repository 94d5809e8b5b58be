import { existsSync } from 'node:fs';
import { compile } from '@sdlkit/core';
import { describe, expect, test } from 'vitest';
import { Dependencies, loadSources, pointersTo } from '../src/index.ts';
import { load } from './support/load.ts';
import { inRepository } from './support/repository.ts';

const SCHEMA = compile('type Query { me: User } type User { name(as: String): String age: Int }');
const BAD = '`{ nope }`';

/** The problems of the operations in some files. */
const problems = (files, { patterns = Object.keys(files), pluckConfig } = {}) =>
  inRepository(files, async ({ dir }) => {
    const pointers = pointersTo(patterns, dir).map((each) => ({ ...each, pluckConfig }));
    const sources = await loadSources(pointers, 'operations', { dependencies: new Dependencies() });
    return SCHEMA.validateOperations(sources).map(
      ({ file, line, column, message }) => `${file}:${line}:${column} ${message}`,
    );
  });

/** Each `nope` in the code is reported, at its own line and column, and nothing else is. */
async function expectFound(name: string, code: string, options?) {
  const expected = code
    .split('\n')
    .flatMap((text, index) =>
      [...text.matchAll(/nope/g)].map((match) => `${name}:${index + 1}:${match.index + 1}`),
    );
  const found = await problems({ [name]: code }, options);
  const places = found.map((line) => line.replace(/ Cannot query field "nope".*/, ''));
  expect(places.toSorted()).toEqual(expected.toSorted());
}

describe('syntax', () => {
  test.each([
    ['a.ts', 'class A { @observable accessor n = 1; static accessor #m = 2 }'],
    ['a.ts', '@a export class A {}\nexport @b class B {}\nexport default @c class {}'],
    ['a.ts', '@a export class A { constructor(@Inject(B) private b: B) {} @c()[0].d() e() {} }'],
    ['a.ts', 'const a = <T>b, f = <const T,>(x: T) => x; await using r = open(); enum E { A }'],
    [
      'a.ts',
      'import type { A } from "a" with { "resolution-mode": "import" }; import defer * as b from "b";',
    ],
    [
      'a.ts',
      'abstract class A<in out T> { declare a: T; override b?(): void } namespace N.M { export import c = d.e }',
    ],
    ['a.cts', 'import a = require("a"); export = a;'],
    ['a.tsx', 'const f = <T,>(x: T) => <A<T> {...x} a:b="1">{x satisfies T}</A>;'],
    [
      'a.js',
      'import a from "./a.json" assert { type: "json" }; <><a /></>; /[\\p{L}--a]/v; a ??= 1n;',
    ],
    ['a.js', '@connect export default class A { @b c = 1; static { } }'],
    [
      'a.js',
      '// @flow\nopaque type A = {| +a: ?string |}; const b = (c: any); f<T>(d); enum E { A }',
    ],
    [
      'a.js',
      '// @flow\nexport default component A(b: string) renders B { return <B c={b as string} />; }',
    ],
    ['a.cjs', 'with (a) { var await = 010, package; } return;'],
    ['a.mjs', '#!/usr/bin/env node\nexport * as a from "a";'],
  ])('%s: %s', (name, code) => expectFound(name, `${code}\ngql${BAD};`));

  test('a file that cannot hold GraphQL is not parsed', async () => {
    expect(
      await problems({ 'a.ts': 'not ) code `a`', 'b.ts': "import './b.graphql'; ) `" }),
    ).toEqual([]);
  });

  test('one that cannot be parsed is named, and does not stop the others', async () => {
    expect(await problems({ 'a.ts': 'gql`{ me }`;\n  )', 'b.ts': `gql${BAD}` })).toEqual([
      'a.ts:2:3 Cannot load this file: Unexpected token.',
      expect.stringMatching(/^b\.ts:1:7/),
    ]);
  });
});

describe('what marks a template', () => {
  test.each([
    `const a = /* GraphQL */ ${BAD} as const;`,
    `const a = /* GraphQL */ ${BAD} satisfies string;`,
    `const a = /* GraphQL */ (${BAD} as const) satisfies A, b = <const>/* graphql */ ${BAD};`,
    `const a = (/* GraphQL */ ${BAD}) as const;`,
    `/** GraphQL */ const z = 1; const a = // GraphQL\n${BAD};`,
    `const a = gql${BAD} as A, b = gql<A, B>${BAD}, c = gql(${BAD} as const), d = gql!${BAD};`,
    `const a = graphql(/* GraphQL */ ${BAD}), b = graphql<A>(${BAD}, [c]);`,
    `import { graphql as tada } from 'gql.tada'; tada(${BAD});`,
    `import { graphql as tada } from '~/client'; tada(${BAD});`,
    `import { gql as q } from '@apollo/client'; q${BAD};`,
    `import q from 'graphql-tag'; q${BAD};`,
    `import { default as q } from 'graphql-tag'; q${BAD};`,
    `import * as Apollo from '@apollo/client'; Apollo.gql${BAD}; Apollo.gql(${BAD});`,
    `import Relay from 'react-relay'; Relay.graphql${BAD};`,
    `import Apollo from '@apollo/client'; Apollo.gql(${BAD});`,
    `Apollo.gql${BAD}; this.client.gql${BAD};`,
    `const { gql: q } = require('@apollo/client'), r = require('graphql-tag'); q${BAD}; r${BAD};`,
    `const client = require('@apollo/client'); (0, client.gql)${BAD};`,
    `const { gql: q } = await import('@apollo/client'); q${BAD};`,
    `const q = gql; q${BAD};`,
    `import { initGraphQLTada } from 'gql.tada'; const q = initGraphQLTada<A>(); q(${BAD});`,
    `const a = /** GraphQL */ ${BAD}, b = /* GraphQL */ <const>${BAD};`,
    `const text = ${BAD}; gql(text);`,
    'const a = `#graphql\n  { nope }` as const;',
    `class A { static a = { b: gql${BAD} }; @d(gql${BAD}) c(e = gql${BAD}) {} }`,
    `html\`<a>\${run(gql${BAD})}</a>\`;`,
  ])('%s', (code) => expectFound('a.ts', code));

  test.each([
    'sql`{ a }`; css`{ a }`; // graphql',
    '// gql`{ a }`\nconst a = "gql`{ a }`", b = /gql`/;',
    'octokit.graphql(`{ a }`); http.graphql(`/api`);',
    'import { graphql } from "graphql"; graphql({ schema, source: `{ a }` });',
    'import { graphql } from "msw"; graphql.query(`A`, f); graphql.link(`https://a`);',
    'graphql(`/api/${version}`);',
  ])('nothing in %s', async (code) => {
    expect(await problems({ 'a.ts': code })).toEqual([]);
  });

  const OTHER = '`{ other }`';
  test.each([
    [{ globalGqlIdentifierName: 'old' }, `old${BAD}; gql${OTHER}; graphql(${OTHER});`],
    [{ globalGqlIdentifierName: ['a', 'b'] }, `a${BAD}; b(${BAD}); c.gql${OTHER};`],
    [{ gqlMagicComment: 'Shop' }, `f(/* shop */ ${BAD}, /* GraphQL */ ${OTHER});`],
    [
      {
        globalGqlIdentifierName: [],
        modules: [{ name: '@/shop', identifier: 'tag' }, { name: 'own' }],
      },
      `import { tag as a } from '@/shop'; import b from 'own'; import gql from 'graphql-tag';
       a${BAD}; b${BAD}; gql${OTHER};`,
    ],
    [
      { globalGqlIdentifierName: 'old' },
      `import { gql as old } from '@apollo/client'; import { gql } from '@apollo/client'; old${BAD}; gql${BAD};`,
    ],
  ])('pluckConfig %j', (pluckConfig, code) => expectFound('a.ts', code, { pluckConfig }));

  test('a pluckConfig of the wrong shape is an error', async () => {
    const pluckConfig = { modules: 'a' };
    await expect(problems({ 'a.ts': '' }, { pluckConfig })).rejects.toThrow(
      '"pluckConfig.modules"',
    );
  });
});

describe('components', () => {
  test.each([
    [
      'A.vue',
      `<template><p>it's {{ a }}</p></template>\n<script>\ngql${BAD}</script>\n<script setup lang="ts" generic="T extends A<B>">const a: T = gql${BAD}</script>`,
    ],
    ['A.vue', `<script lang="tsx">const a = <b>{gql${BAD}}</b></script><style>a { b: c }</style>`],
    ['A.vue', `<script lang=jsx>\r\n<a/>;\r\ngql${BAD}</script>`],
    [
      'A.vue',
      `<template>\n<Q v-if="a > 1"\n  :query="gql => gql${BAD}" v-bind:b='gql${BAD}' title="gql\`{ a }\`" /></template>`,
    ],
    [
      'A.vue',
      `<template><Q v-for="(a, i) of run(gql${BAD})" @click="a(); run(gql${BAD})" #default="{ b = gql${BAD} }">{{ run(gql${BAD}) }}</Q></template>`,
    ],
    [
      'A.vue',
      '<template><Q :q="a &amp;&amp; gql`{ me { name(as: &quot;a&quot;) } nope }`" /></template>',
    ],
    ['A.vue', `<template lang="pug">\nQ(:query="gql${BAD}")\n  p it's\n</template>`],
    [
      'A.vue',
      `<!-- <script>gql\`{ a }\`</script> --><script src="./a.ts" /><script setup>gql${BAD}</script>`,
    ],
    [
      'A.vue',
      `<script>import q from 'graphql-tag'; const f = 'name';</script><script setup>q${BAD}; q\`{ me { \${f} } }\`</script>`,
    ],
    [
      'A.svelte',
      `<script context="module" lang="ts">gql${BAD}</script>\n<script lang="ts" generics="T extends { a: B<C> }">\n$: a = graphql(${BAD}); export { a };</script>`,
    ],
    [
      'A.svelte',
      `<p>it's</p>{#await run(gql${BAD}) then a}{a}{/await}{#each run(gql${BAD}) as b (b.id)}<A q={gql${BAD}} />{/each}`,
    ],
    [
      'A.svelte',
      `<svelte:head><script type="application/ld+json">{ "graphql": "\`" }</script></svelte:head><script>gql${BAD}</script>`,
    ],
    [
      'A.astro',
      `---\nconst a: A = await run(gql${BAD});\nif (!a) return Astro.redirect('/');\n---\n<p>it's</p>\n<script>\ngql${BAD} as A</script><script is:inline>gql${BAD}</script>`,
    ],
    ['A.astro', `{list.map((a) => <A q={gql${BAD}}>it's<br></A>)}`],
    ['A.gts', `class A { a = gql${BAD}; <template>it's {{a}}\n</template>\n b = gql${BAD} }`],
  ])('%s: %s', (name, code) => expectFound(name, code));

  test("Vue's custom block", () =>
    expectFound('A.vue', '<template><a /></template>\n<page-query>\n{ nope }</page-query>', {
      pluckConfig: { gqlVueBlock: 'page-query' },
    }));
});

describe('constants', () => {
  const more = {
    'b.ts':
      "export const F = { a: { b: 'name' } } as const; export default 'name'; export enum E { A = 'name' }",
    'c.ts': "export * from './b'; export { F as G } from './b';",
    'd.cjs': "module.exports = { f: 'name' };",
  };
  test.each([
    ["const F = { a: 'name' };", 'F.a'],
    ["const F = Object.freeze({ 'a-b': 'name' });", "F['a-b']"],
    ["const A = { a: 'no' }, F = { ...A, a: 'name' } satisfies B, { a } = F;", 'a'],
    ["const a = 'na' + 'me';", 'a'],
    ["const key = 'a', F = { a: 'name' };", 'F[key]'],
    ["import { F } from './b';", 'F.a.b'],
    ["import f, { E } from './b.js';", 'f} ${E.A'],
    ["import * as c from './c';", 'c.G.a.b} ${c.F.a.b'],
    ["const { f } = require('./d.cjs');", 'f'],
  ])('%s fills in ${%s}', async (code, use) => {
    const files = {
      ...more,
      'a.ts': `${code} gql\`{ me { \${${use}} a: name(as: "\${${use}}") } }\`;`,
    };
    expect(await problems(files, { patterns: ['a.ts'] })).toEqual([]);
  });

  test.each(["const F = { a: 'name' }; F.a = 'age';", "const F = { a: 'name', ...more };"])(
    '%s is not known',
    async (code) => {
      const found = await problems({ 'a.ts': `${code} gql\`{ me { age \${F.a} } }\`;` });
      expect(found).toEqual([expect.stringContaining('The value of ${F.a} is not known')]);
    },
  );

  test.each([
    'query ($a: String) { me { age ${fields()} } }',
    '{ me { ${fields()} } }',
    '{ me { name(as: ${value()}) } }',
    '{ me { ...${name()} } }',
    'query ${name()} { me { age } }',
    '{ me { na${me()} } }',
    '{ me ${selection()} }',
    'query ($a: String) { me { ...F } }`; gql`fragment F on User { age ${fields()} }',
    'query ($a: String) { me { ...F } }`; gql`fragment F on User { name(as: ${value()}) }',
  ])('a gap in %s is one warning, and no false error', async (text) => {
    expect(await problems({ 'a.ts': `gql\`${text}\`` })).toEqual([
      expect.stringContaining('is not known'),
    ]);
  });
});

test('the rest of a template with a gap is validated', async () => {
  const found = await problems({ 'a.ts': 'gql`{ me { nam ${fields()} } }`' });
  expect(found).toEqual([
    expect.stringContaining('is not known'),
    expect.stringContaining('"nam"'),
  ]);
});

describe('interpolated fragments', () => {
  const bits = (field: string) => `export const Bits = gql\`fragment Bits on User { ${field} }\`;`;
  const using = (file: string, template: string) => `import { Bits } from './${file}'; ${template}`;

  test.each([
    'gql`{ me { ...Bits } } ${Bits}`',
    'gql`{ me { ...Bits ${Bits} } }`',
    'graphql(`{ me { ...Bits } }`, [Bits])',
  ])('%s means the one that it imports', async (template) => {
    const files = {
      'x.ts': bits('name'),
      'y.ts': bits('age'),
      'a.ts': using('x', template),
      'b.ts': using('y', template),
    };
    expect(await problems(files)).toEqual([]);
    expect(
      await problems({ ...files, 'x.ts': bits('nam') }, { patterns: ['a.ts', 'b.ts'] }),
    ).toEqual([expect.stringMatching(/^x\.ts:1:49 .*"nam"/)]);
  });

  test('so does #import', async () => {
    const files = {
      'x.graphql': 'fragment Bits on User { name }',
      'y.graphql': 'fragment Bits on User { age }',
      'a.graphql': '#import "./x.graphql"\n{ me { ...Bits } }',
      'b.graphql': '# import Bits from "./y.graphql"\n{ me { ...Bits } }',
    };
    expect(await problems(files)).toEqual([]);
  });
});

describe('running a schema file', () => {
  const ROOT = 'const Root = /* GraphQL */ `type Query { a: ID }`;';
  const USER = { 'user.mjs': 'export default /* GraphQL */ `extend type Query { b: ID }`;' };
  const RUNS =
    "import { writeFileSync } from 'node:fs'; writeFileSync(new URL('ran', import.meta.url), '');";

  test.each([
    '',
    'export const seed = 1; // default schema',
    'export default function seed() {}',
    'export default { Query: { a() {} } };',
    "export * from 'node:fs';",
    'export default class {}',
  ])('a glob does not run a file with %j', (code) =>
    inRepository({ 'src/a.mjs': ROOT, 'src/seed.mjs': `${RUNS} ${code}` }, async ({ dir }) => {
      const context = { dependencies: new Dependencies() };
      const sources = await loadSources(pointersTo('src/*.mjs', dir), 'schema', context);
      expect([compile(sources).diagnostics, existsSync('src/ran')]).toEqual([[], false]);
    }),
  );

  test.each([
    'export default [Root, user];',
    'export const typeDefs = [Root, ...[user]];',
    'export const typeDefs = [Root].concat(user);',
    'export default { typeDefs: [Root, user], resolvers: {} };',
    'export const schema = makeExecutableSchema({ typeDefs: [Root, user] });',
    'export default mergeTypeDefs([Root, user]);',
    'export const schema = extendSchema(buildSchema(Root), user, { assumeValid: true });',
  ])('%s gives the imported part', async (code) => {
    const files = {
      ...USER,
      'a.mjs': `import user from './user.mjs'; const makeExecutableSchema = (a) => a.typeDefs, mergeTypeDefs = (a) => a; ${ROOT} ${code}`,
    };
    const { code: sdl, warnings } = await load(files, ['a.mjs'], { mergeExtensions: true });
    expect([sdl, warnings]).toEqual(['type Query{a:ID b:ID}', []]);
  });

  test.each([
    "import more from 'elsewhere'; export default [Root, more];",
    "export const typeDefs = [Root, readFileSync('b.graphql', 'utf8')];",
    'export const typeDefs = Root + more;',
    'export const schema = extendSchema(buildSchema(Root), parse(more()));',
    'export const typeDefs = [Root]; typeDefs.push(more());',
  ])('%s warns of the part that is not known', async (code) => {
    const { warnings } = await load({ 'a.mjs': `${ROOT} ${code}` }, ['a.mjs']);
    expect(warnings).toMatchObject([{ code: 'unread-graphql', file: 'a.mjs' }]);
  });
});
