import { brotliCompressSync, gzipSync } from 'node:zlib';
import { build, compile } from '@sdlkit/core';
import { buildSchema, introspectionFromSchema, parse } from 'graphql';
import { describe, expect, test } from 'vitest';
import { auditFiles } from '../src/index.ts';

const SCHEMA = `
directive @internal on OBJECT | FIELD_DEFINITION | ENUM_VALUE | ARGUMENT_DEFINITION | INPUT_FIELD_DEFINITION | SCALAR
scalar Money @internal
interface Node { id: ID! }
type Query {
  me: User
  shop: Shop
  node(id: ID!): Node
  users(where: UserWhere, role: Role, debug: Boolean @internal): [User!]!
  payrolls: [Payroll]
  total: Int @internal
}
type Mutation { rename(name: String): User, fire(id: ID): User @internal }
type User implements Node { id: ID!, name: String, email: String @internal, role: Role }
type Shop implements Node { id: ID!, email: String, owner: User }
type Payroll implements Node @internal { id: ID!, sum: Money }
enum Role { MEMBER PAYROLL_ADMIN @internal }
input UserWhere { name: String, minSalary: Int @internal }
`;
const filter = { exclude: ['@internal'] };
const EVERYTHING =
  'Money Mutation.fire Mutation.fire(id:) Payroll Payroll.id Payroll.sum Query.payrolls Query.total Query.users(debug:) Role.PAYROLL_ADMIN User.email UserWhere.minSalary';
const QUERY = 'query A { me { name email } }';

const json = JSON.stringify;
const unquoted = (data) => json(data).replace(/"(\w+)":/g, '$1:');
const base64 = (text) => Buffer.from(text).toString('base64');
const mapOf = (name, text) =>
  json({ version: 3, sources: [name], sourcesContent: [text], mappings: 'AAAA' });
const ast = (text) => parse(text, { noLocation: true });

function audit(name, content, schema = compile(SCHEMA, { filter })) {
  return auditFiles(schema, [{ path: `/dist/${name}`, content }]);
}

/** The coordinates that a file gives away. All of the file must have been read. */
function found(name, content, schema) {
  const { findings, unread } = audit(name, content, schema);
  expect(unread).toEqual([]);
  return findings
    .map(({ coordinate }) => coordinate)
    .toSorted()
    .join(' ');
}

const OPERATIONS = [
  ['{ me { email } }', 'User.email'],
  ['{ shop { email } }', ''],
  ['{ shop { email owner { email } } }', 'User.email'],
  ['{ me { mail: email } }', 'User.email'],
  ['{ me { email: name } }', ''],
  ['{ me: shop { email } }', ''],
  ['{ me { ... { email } } }', 'User.email'],
  ['{ node(id: 1) { ... on Shop { email } } }', ''],
  ['{ node(id: 1) { ... on User @skip(if: true) { email } } }', 'User.email'],
  ['{ node(id: 1) { ... on Payroll { sum } } }', 'Payroll Payroll.sum'],
  ['query { unknown { email } }', ''],
  ['query { me { email @client } }', ''],
  ['{ retired { items { ... on User { email } } } }', 'User.email'],
  ['fragment F on User { email }', 'User.email'],
  ['fragment F on Payroll { ...G }', 'Payroll'],
  ['{ payrolls { ...F } }', 'Query.payrolls'],
  ['fragment F on Shop { email }', ''],
  ['fragment F on Shop { email } { total }', 'Query.total'],
  ['{ total ...F } fragment F on Query { me { id } }', 'Query.total'],
  ['mutation { fire(id: 1) { name } }', 'Mutation.fire Mutation.fire(id:)'],
  ['{ users(debug: true) { id } }', 'Query.users(debug:)'],
  ['{ users(role: PAYROLL_ADMIN) { id } }', 'Role.PAYROLL_ADMIN'],
  ['{ users(where: { name: "minSalary" }) { id } }', ''],
  ['{ users(where: { minSalary: 1 }) { id } }', 'UserWhere.minSalary'],
  ['query ($r: [Role!] = [PAYROLL_ADMIN], $m: Money) { me { id } }', 'Money Role.PAYROLL_ADMIN'],
  ['extend type User { email: String }', 'User.email'],
  ['type Shop { "Not the email of a User." email: String }', ''],
  ['union Hit = User | Payroll', 'Payroll'],
  [SCHEMA, EVERYTHING],
  [build(SCHEMA, { filter }).code, ''],
];

describe.each([
  ['a GraphQL file', 'a.graphql', (text) => text],
  ['a string', 'a.js', (text) => `f(${json(text)})`],
  ['a template', 'a.ts', (text) => `const a: A<B> = gql\`${text}\`;`],
  ['a parsed document', 'a.json', (text) => json(ast(text))],
  ['a document with unquoted keys', 'a.js', (text) => `var a=${unquoted(ast(text))};`],
  ['JSON.parse', 'a.js', (text) => `JSON.parse(${json(json(ast(text)))})`],
])('a name counts only under its parent, in %s', (_, name, wrap) => {
  test.each(OPERATIONS)('%#', (text, expected) => expect(found(name, wrap(text))).toBe(expected));
});

test.each([
  ['single quotes and escapes', 'a.js', String.raw`f('query\x20A\u0020{\n\tme {\n email } }')`],
  ['a sum', 'a.js', 'f("query A { me { name " + a.b(c) + " em" + "ail } }")'],
  ['concat', 'a.js', 'f("query A { me { ".concat(a, " email } }"))'],
  ['join', 'a.js', 'f(["query A {", "me {", "email", "}", "}"].join("\\n"))'],
  ['a compiled tagged template', 'a.js', 'g(t||(t=h(["query A { me { "," email } }"])),x)'],
  ['holes', 'a.js', 'f(`${A}\nquery Get${b}Query { me(a: ${c}) { ${d} email } }`)'],
  ['a constant in a hole', 'a.js', 'const a = "name email"; f(`{ me { ${a} } }`)'],
  ['a condition in a hole', 'a.js', 'f(`{ me { name ${staff ? "email" : ""} } }`)'],
  ['a query that is cut off', 'a.js', 'f("query A { me { name email ")'],
  ['a regular expression with a quote before it', 'a.js', `a=/["'\`]/g,b=c/2,f("${QUERY}")`],
  ['JSX with an apostrophe before it', 'a.tsx', `<p>Don't</p>; gql\`${QUERY}\``],
  ['line comments', 'a.js', '// query A {\n//   me { email }\n// }\nf()'],
  ['a block comment', 'a.js', '/*\n * query A {\n *   me { email }\n * }\n */'],
  ['a request', 'a.js', `fetch(u,{body:${json(json({ query: QUERY }))}})`],
  ['a request in a URL', 'a.js', `fetch("/graphql?a=1&query=${encodeURIComponent(QUERY)}")`],
  ['a request in a link', 'a.html', `<a href="/graphql?${new URLSearchParams({ query: QUERY })}">`],
  ['persisted operations', 'a.json', json({ operations: [{ id: 'a1', body: QUERY }] })],
  ["webpack's eval", 'a.js', `eval(${json(`f(${json(QUERY)});\n//# sourceURL=a.js`)})`],
  ['a data URL', 'a.js', `u="data:application/octet-stream;base64,${base64(QUERY)}"`],
  ['an inlined worker', 'a.js', `w=atob("${base64(`f("${QUERY}")`)}")`],
  ['a script', 'a.html', `<p>It's</p><script type=module>f("${QUERY}")</script>`],
  ['JSON in a page', 'a.html', `<script type="application/json">${json([ast(QUERY)])}</script>`],
  ['GraphQL in a page', 'a.html', `<script type="application/graphql">${QUERY}</script>`],
  ['an attribute', 'a.html', `<p data-a="${json(ast(QUERY)).replaceAll('"', '&quot;')}">`],
  ['a highlighted example', 'a.html', '<pre><b>query</b> { <span>me</span> { email } }</pre>'],
  ['a page without an extension', 'about', `<!doctype html><script>f("${QUERY}")</script>`],
  [
    "Next.js's stream",
    'a.html',
    `<script>self.__next_f.push(${json([1, `5:${json(['$', '$L6', null, { query: `${QUERY}\n` }])}\n`])})</script>`,
  ],
  ['a Vue component', 'a.vue', `<template/><script lang="ts">gql\`${QUERY}\`</script>`],
  ['Markdown', 'a.md', `It's simple:\n\n\`\`\`graphql\n${QUERY}\n\`\`\`\n`],
  ['YAML', 'a.yml', 'query: |\n  query A {\n    me { email }\n  }\nnext: 1\n'],
  ['a source map', 'a.js.map', mapOf('src/a.ts', `gql\`${QUERY}\``)],
  ['a GraphQL source', 'a.js.map', mapOf('webpack://app/./a.graphql?raw', QUERY)],
  ['a compiled GraphQL source', 'a.map', mapOf('a.gql', `module.exports = ${json(ast(QUERY))}`)],
  ["a library's string", 'a.js.map', mapOf('../node_modules/sdk/a.js', `f("${QUERY}")`)],
  ['an index map', 'a.map', `{"version":3,"sections":[{"map":${mapOf('a.graphql', QUERY)}}]}`],
  ['a guarded map', 'a.map', `)]}'\n${mapOf('a.graphql', QUERY)}`],
  [
    'an inline map',
    'a.js',
    `f();\n//# sourceMappingURL=data:application/json;charset=utf-8;base64,${base64(mapOf('a.graphql', QUERY))}`,
  ],
  [
    "webpack's eval-source-map",
    'a.js',
    `eval(${json(`f();\n//# sourceMappingURL=data:application/json;base64,${base64(mapOf('a.js', `f("${QUERY}")`))}\n`)})`,
  ],
  ['gzip', 'a.js.gz', gzipSync(`f("${QUERY}")`)],
  ['Brotli', 'a.js.br', brotliCompressSync(`f("${QUERY}")`)],
  ['UTF-16', 'a.graphql', Buffer.from(`\uFEFF${QUERY}`, 'utf16le')],
  ['Latin-1', 'a.js', Buffer.from(`f("é", "${QUERY}")`, 'latin1')],
  [
    'a document whose parts are constants',
    'a.js',
    'var k="Name",n={kind:k,value:"email"},s={kind:"SelectionSet",selections:[{kind:"Field",name:n}]},d={kind:"FragmentDefinition",typeCondition:{kind:"NamedType",name:{kind:k,value:"User"}},selectionSet:s}',
  ],
  [
    "Relay's fragment",
    'a.js',
    'var e={alias:null,args:null,kind:"ScalarField",name:"email",storageKey:null},n={kind:"Fragment",name:"A_user",selections:[{kind:"RequiredField",field:e}],type:"User"}',
  ],
  [
    "Relay's persisted query",
    'a.js',
    'n=function(){var e=[{concreteType:"User",kind:"LinkedField",name:"me",selections:[{kind:"ScalarField",name:"email"}]}];return{kind:"Request",operation:{kind:"Operation",selections:e},params:{id:"1",operationKind:"query",text:null}}}()',
  ],
  ['a cached result', 'a.html', '<script>s={"User:1":{"__typename":"User","email":"a"}}</script>'],
])('finds a field in %s', (_, name, content) => expect(found(name, content)).toBe('User.email'));

test.each([
  ['words', 'a.js', 'const payroll = { email: user.email, Payroll: "Payroll", total: 1 };'],
  ['placeholders', 'a.js', 't("{total}"), t("You owe { total } now"), t(`{payrolls}`)'],
  ['a placeholder in backticks', 'a.md', 'Write `{total}` for the sum.'],
  ['plurals', 'a.json', json(['{total, plural, one {# email} other {# emails}}'])],
  ['double braces', 'a.html', '<p>{{ total }} of {{ payrolls }}</p>'],
  ['prose', 'a.js', 't("Your query {total} failed"), t("type Payroll"), t("scalar Money is big")'],
  ['a hand-written interface', 'a.ts', 'interface User { email: string } type Payroll = { id: 1 }'],
  ['a class', 'a.js', 'class Payroll { sum = 1 } const { total, payrolls } = a;'],
  ['destructuring in a string', 'a.js', 'eval("const { total } = a; import { payrolls } from b")'],
  ['a Flow type', 'a.js.flow', 'type Payroll = { sum: number };'],
  ['CSS', 'a.css', 'me { email: 1 } .total { color: red } @media print { payrolls { top: 0 } }'],
  [
    'a list of words',
    'a.js',
    'r = ["MEMBER", "PAYROLL_ADMIN"], s = { PayrollAdmin: "PAYROLL_ADMIN" }',
  ],
  ['a form', 'a.js', 'f({ name: "User", fields: [{ name: "email", type: "Money" }] })'],
  ["a library's comment", 'a.map', mapOf('../node_modules/a/a.js', `// ${QUERY}`)],
  ['an example in documentation', 'a.js', `/**\n * @example\n * parse('${QUERY}');\n */`],
  ['the same in eval', 'a.js', `eval(${json(`/**\n * @example\n * parse('${QUERY}');\n */`)})`],
  ["a map's names", 'a.map', json({ sources: [], names: ['Payroll', 'email'], mappings: '' })],
])('finds nothing in %s', (_, name, content) => expect(found(name, content)).toBe(''));

test('one root field in braces is a query only where it is known to be one', () => {
  expect(found('a.js', 'post({ query: "{total}" })')).toBe('Query.total');
  expect(found('a.js', 'gql`{ total }`')).toBe('Query.total');
  expect(found('a.js', 'f(`{\n  total\n}`)')).toBe('Query.total');
  expect(found('a.js', 'request(url, "{ total }")')).toBe('Query.total');
  expect(found('a.js', 'f("{ payrolls }", { query: "{total} results" })')).toBe('');
  expect(found('a.js', 'f("query{total}")')).toBe('Query.total');
  expect(found('a.graphql', '{total}')).toBe('Query.total');
});

test('several root fields in braces are a query, unless they stand in code', () => {
  const sdl = 'type Query { id: ID, total: Int, user(id: ID): Int }';
  const schema = compile(sdl, { filter: { exclude: ['Query.total', 'Query.user'] } });
  expect(found('a.js', 'f("{id total}")', schema)).toBe('Query.total');
  expect(found('a.js', 'f("Try {user(id: 1)}")', schema)).toBe('Query.user Query.user(id:)');
  for (const code of ['const { id, total } = a', 'a = { b: id, c: total }']) {
    expect(found('a.js', `eval(${json(code)})`, schema)).toBe('');
  }
  expect(found('a.md', 'interface Api { user(id: string): User; }', schema)).toBe('');
  expect(found('a.vue', '<List v-slot="{ id, total }" />', schema)).toBe('');
});

describe('a key of a result that an operation explains as an alias', () => {
  const ALIASED = 'query Me { me { email: name } }';
  const TYPES = 'type MeQueryVariables = Exact<{}>; type MeQuery = { me: { email: string } };';
  const filesWithFindings = (...contents) => {
    const files = contents.map((content, index) => ({ path: `/dist/${index}.ts`, content }));
    const { findings } = auditFiles(compile(SCHEMA, { filter }), files);
    return findings.map(({ file }) => file.at(-4)).join(' ');
  };

  test.each([
    json(ALIASED),
    json(ast(ALIASED)),
    '{kind:"Fragment",type:"User",selections:[{alias:"email",kind:"ScalarField",name:"name"}]}',
  ])('is no finding: %#', (operation) => {
    const result = 'f({ __typename: "User", email: "a" })';
    expect(filesWithFindings(TYPES, result)).toBe('0 1');
    expect(filesWithFindings(TYPES, result, `f(${operation})`)).toBe('');
  });

  test('does not excuse the field itself', () => {
    expect(filesWithFindings(`${TYPES} f("${QUERY}")`, `f("${ALIASED}")`)).toBe('0');
  });
});

describe('introspection', () => {
  const result = introspectionFromSchema(buildSchema(SCHEMA));

  test.each([
    ['a.json', json({ data: result }, null, 2)],
    ['a.js', `export default ${unquoted(result.__schema)}`],
    ['a.js', `e.exports=JSON.parse('${json(result).replace(/['\\]/g, '\\$&')}')`],
    ['a.ts', `export const introspection = ${json(result)} as const;`],
  ])('%#', (name, content) => expect(found(name, content)).toBe(EVERYTHING));

  test('the result of a query that does not ask for kinds', () => {
    const user = { name: 'User', fields: [{ name: 'email' }] };
    expect(found('a.json', json({ data: { __type: user } }))).toBe('User.email');
    const types = [user, { name: 'Payroll' }];
    expect(found('a.json', json({ __schema: { types } }))).toBe('Payroll User.email');
  });

  test("gql.tada's types", () => {
    const types = `export type introspection_types = {
      'Role': { name: 'Role'; enumValues: 'MEMBER' | 'PAYROLL_ADMIN'; };
      'User': { kind: 'OBJECT'; name: 'User'; fields: { 'email': { name: 'email'; type: { kind: 'SCALAR'; name: 'String'; ofType: null; } }; }; };
    };`;
    expect(found('a.d.ts', types)).toBe('Role.PAYROLL_ADMIN User.email');
  });

  test('possibleTypes', () => {
    expect(found('a.js', 'c({possibleTypes:{Node:["User","Shop","Payroll"]}})')).toBe('Payroll');
    expect(found('a.js', 'c({menu:["User","Shop","Payroll"]})')).toBe('');
  });
});

describe("codegen's types", () => {
  test.each([
    ['type Scalars = { ID: string }; type User = { email?: Maybe<string> }', 'User.email'],
    ['type Scalars = {}; enum Role { Member = 0, PayrollAdmin = 1 }', 'Role.PAYROLL_ADMIN'],
    ["type Scalars = {}; type Role = 'MEMBER' | 'PAYROLL_ADMIN'", 'Role.PAYROLL_ADMIN'],
    ['type Scalars = {}; type QueryUsersArgs = { debug?: A }', 'Query.users(debug:)'],
    ['type Scalars = {}; interface IShop { email: A } interface IUser { email: A }', 'User.email'],
    ['type Exact<T> = T; type FireVariables = Exact<{}>; type Fire = { fire: 1 }', 'Mutation.fire'],
    [
      'type Exact<T> = T; type MeQueryVariables = Exact<{}>; type MeQueryResult = { total: 1 }',
      'Query.total',
    ],
    ['type Scalars = { ID: string }; type Shop = { email?: Maybe<string> }', ''],
    ['type MeQueryVariables = Types.Exact<{}>; type MeQuery = { me: { email: 1 } }', 'User.email'],
    ['type MeQueryVariables = Types.Exact<{}>; type MeQuery = { shop: { email: 1 } }', ''],
    ["export type AFragment = { __typename?: 'User', email?: string | null };", 'User.email'],
    [
      'type ResolversTypes = { User: User }; type UserResolvers<A = any, B extends C<D> = E> = { email?: Resolver<A, B> }',
      'User.email',
    ],
    ['type TypedTypePolicies = A & B; type UserFieldPolicy = { id?: A, email?: A }', 'User.email'],
  ])('%s', (text, expected) => expect(found('a.ts', text)).toBe(expected));

  test.each([
    'export enum R { Member = "MEMBER", PayrollAdmin = "PAYROLL_ADMIN" }',
    'r={Member:"MEMBER",PayrollAdmin:"PAYROLL_ADMIN"}',
    '(function (R) {\nR["Member"] = "MEMBER";\nR["PayrollAdmin"] = "PAYROLL_ADMIN";\n})(R || (R = {}));',
    'var r=(e=>(e.Member="MEMBER",e.PayrollAdmin="PAYROLL_ADMIN",e))(r||{})',
    'r=function(e){return e.Member=`MEMBER`,e.PayrollAdmin=`PAYROLL_ADMIN`,e}({})',
    'a.b="c",a.d="e",(n=r||(r={})).Member="MEMBER",n.PayrollAdmin="PAYROLL_ADMIN",(n=s||(s={})).A="A"',
  ])('a compiled enum: %s', (text) => expect(found('a.ts', text)).toBe('Role.PAYROLL_ADMIN'));

  test.each([
    ['ordinary words', 'LOW HIGH', '', '{Low:"LOW",High:"HIGH"}'],
    ['values that stay elsewhere', 'A_B C', 'A_B C', '{AB:"A_B",c:"C"}'],
  ])('a table of %s is not the hidden enum', (_, hidden, shown, table) => {
    const sdl = `type Query { a: A, b: B } enum A { ${hidden} } enum B { ${shown || 'Z'} }`;
    expect(found('a.js', `e=${table}`, compile(sdl, { filter: { exclude: ['A'] } }))).toBe('');
  });
});

describe('what counts as hidden', () => {
  const inSchema = (sdl, options) => found('a.graphql', sdl, compile(sdl, { filter: options }));

  test('not what was only cut for size', () => {
    const sdl = 'type Query { a: Int, b: Int, c: Int }';
    expect(inSchema(sdl, { exclude: ['Query.c'], from: ['Query.a'] })).toBe('Query.c');
    expect(inSchema(sdl, { exclude: ['Query.c'], operations: ['{ a }'] })).toBe('Query.c');
    expect(auditFiles(compile(sdl, { filter: { from: ['Query.a'] } }), [])).toBeUndefined();
  });

  test('a type that only hidden fields led to, but not such a scalar', () => {
    const sdl = 'type Query { a: Int, b: B } type B { at: Date } scalar Date';
    expect(inSchema(sdl, { exclude: ['Query.b'] })).toBe('B B.at Query.b');
  });

  test("not federation's plumbing", () => {
    const sdl = `type Query { a: A, _service: _Service, _entities(representations: [_Any!]!): [_Entity]! }
      type A @key(fields: "id") { id: ID, b: Int @inaccessible }
      type _Service { sdl: String } scalar _Any union _Entity = A`;
    expect(inSchema(sdl, { preset: 'federation' })).toBe('A.b');
    expect(inSchema(sdl, { include: ['Query.a', 'A.id'] })).toBe('A.b');
  });

  test('a stripped directive, unless clients write it', () => {
    const sdl = 'directive @table on OBJECT directive @live on QUERY type Query @table { a: Int }';
    expect(inSchema(sdl, { stripDirectives: ['*'] })).toBe('@table');
  });

  test("another API's Mutation is not the hidden one", () => {
    const schema = compile(SCHEMA, { filter: { exclude: ['Mutation'] } });
    expect(found('a.js', 'f("mutation { pay { id } } type Mutation { pay: ID }")', schema)).toBe(
      '',
    );
  });
});

describe('the report', () => {
  test('has the first place of each name, through escapes', () => {
    const { findings, pieces } = audit('a.js', '\nf("{\\n me {\\n email } }", "{me{email}}")');
    expect(pieces).toBe(2);
    expect(findings).toMatchObject([
      {
        code: 'hidden-name-shipped',
        message: '"User.email" is hidden (excluded by "@internal"), but ships here.',
        line: 2,
        column: 15,
      },
    ]);
  });

  test('names the source in a map', () => {
    const [{ message }] = audit('a.map', mapOf('src/a.graphql', '{\n me {\n email } }')).findings;
    expect(message).toContain("in the source map's copy of src/a.graphql, line 3.");
  });

  test.each([
    ['a.js', `f("${QUERY}"); g("`, /unclosed string/, 1],
    ['a.js', `${'['.repeat(50_000)}"${QUERY}"${']'.repeat(50_000)}`, /nests too deeply/, 1],
    ['a.js', `f("${QUERY}");a="{}";${'a=`{${a}${a}}`;'.repeat(100)}`, /constants too often/, 1],
    ['a.js.gz', Buffer.from('no gzip'), /does not decompress/, 0],
  ])('says what it could not read, and keeps what it found: %#', (name, content, reason, count) => {
    const { unread, findings } = audit(name, content);
    expect(unread).toMatchObject([{ code: 'not-audited', message: expect.stringMatching(reason) }]);
    expect(findings).toHaveLength(count);
  });

  test('lists files that are not text', () => {
    const report = audit('a.wasm', Buffer.from('\0asm\0'));
    expect(report).toMatchObject({ binary: ['/dist/a.wasm'], read: [] });
  });

  test('nothing is run', () => {
    audit('a.js', 'globalThis.auditRanThis = true; f(`{ ${globalThis.auditRanThis = true} }`)');
    expect(globalThis.auditRanThis).toBeUndefined();
  });
});
