import { buildSchema, graphql, introspectionFromSchema } from 'graphql';
import { normalize } from 'sdlkit';
import { describe, expect, test } from 'vitest';
import { sdlkit, STACK_TRACE } from './support/process.ts';
import { sandbox } from './support/sandbox.ts';
import { serve } from './support/server.ts';

const SCHEMA = `
  directive @tag(name: String) repeatable on OBJECT
  scalar Url @specifiedBy(url: "https://example.com/url")
  input By @oneOf { id: ID, old: ID @deprecated(reason: "No.") }
  type Query { page(by: By): Url }`;
const EXPECTED = normalize(SCHEMA, { minify: true });
const schema = buildSchema(SCHEMA);
const answer = ({ query }) => graphql({ schema, source: query });
const build = (files, ...args: string[]) =>
  sdlkit(sandbox(files), ['build', ...args, '--normalize', '--minify']);

describe('files', () => {
  const json = introspectionFromSchema(schema);

  test.each([
    ['a.json', json],
    ['a.JSON', Buffer.from(`\uFEFF${JSON.stringify({ data: json })}`, 'utf16le')],
    ['a.ts', `import gql from 'graphql-tag'; export const typeDefs: unknown = gql\`${SCHEMA}\`;`],
    [
      'a.mjs',
      `import { buildSchema } from 'graphql'; export const schema = buildSchema(${JSON.stringify(SCHEMA)});`,
    ],
    ['a.cjs', `module.exports = require('graphql').buildSchema(${JSON.stringify(SCHEMA)});`],
  ])('%s', async (name, content) => {
    const { stdout, stderr } = await build({ [name]: content }, name);
    expect(stdout, stderr).toBe(EXPECTED);
  });

  test('introspection on stdin', async () => {
    const { stdout } = await sdlkit(sandbox(), 'build - --normalize --minify', {
      input: JSON.stringify({ data: json }),
    });
    expect(stdout).toBe(EXPECTED);
  });

  test.each([
    ['a.json', '{"data":', /a\.json:1:9: error: This is not valid JSON/],
    ['a.json', '{\n"data": {},\n}', /a\.json:2:11: error: .*no comma before "}"/],
    ['a.json', { errors: [{ message: 'No.' }] }, /failed introspection query: No\./],
    ['a.json', { __schema: { types: [{}] } }, /does not describe a schema/],
    [
      'a.ts',
      'const a = 1;\nconst b = gql`\n  type A { a: ID }\n  type A { a: Int }\n`;',
      /a\.ts:4:8: error/,
    ],
    [
      'a.mjs',
      'throw new Error("Broken."); export default make();',
      /a\.mjs: error: Cannot load this file: .*Broken\./,
    ],
  ])('a bad %s', async (name, content, message) => {
    const { status, stderr } = await build({ [name]: content }, name);
    expect([status, stderr]).toEqual([1, expect.stringMatching(message)]);
    expect(stderr).not.toMatch(STACK_TRACE);
  });
});

describe('a schema file that is run', () => {
  const getter = `{ typeDefs: () => require('./b.cjs').typeDefs }`;
  test.each([
    ['tsc', `__exportStar(require('./b.cjs'), exports);`],
    ['SWC, with a star', `_export_star(require('./b.cjs'), exports);`],
    ['SWC, by name', `_export(exports, ${getter});`],
    ['hand', `Object.assign(module.exports, require('./b.cjs'));`],
  ])('may export again what a compiled module exports, as written by %s', async (_, line) => {
    const files = {
      'a.cjs': `const __exportStar = (from, to) => Object.assign(to, from), _export_star = __exportStar;
        const _export = (to, all) => { for (const name in all) to[name] = all[name](); };
        ${line}`,
      'b.cjs': `module.exports = Object.freeze({ typeDefs: ['scalar', 'A'].join(' ') });`,
    };
    expect(await build(files, 'a.cjs')).toMatchObject({ status: 0, stdout: 'scalar A' });
  });

  test('must export a schema, or the error says what was looked for', async () => {
    const { status, stderr } = await build({ 'a.mjs': 'throw new Error("Ran.");' }, 'a.mjs');
    expect(status).toBe(1);
    expect(stderr).toMatch(/exports no schema as "default"[^]*\[empty-input\]/);
    expect(stderr).not.toContain('Ran.');
  });

  test('gives decorators the types of fields, getters and methods, as tsc does', async () => {
    const files = {
      'pet.ts': 'export class Pet {}',
      'a.ts': `import { Pet } from './pet';
        const types: Record<string, string> = {}, fields: string[] = [];
        Reflect.defineMetadata = (key, type, _, name) => void (types[key + name] = type.name);
        Reflect.metadata = (key, type) => (_, name) => Reflect.defineMetadata(key, type, _, name);
        const Field = (key = 'design:type') => (_, name) => void fields.push(name + ':' + types[key + name]);
        class Query {
          @Field() a!: string;
          @Field() get b(): boolean { return true }
          @Field('design:returntype') c(): Pet {}
        }
        new Query();
        export const typeDefs = 'scalar Pet type Query {' + fields.join(' ') + '}';`,
    };
    const { stdout } = await build(files, 'a.ts');
    expect(stdout.trim()).toBe(
      normalize('scalar Pet type Query{a:String b:Boolean c:Pet}', { minify: true }),
    );
  });
});

describe('a URL', () => {
  const TOKEN = 's3cr3t-t0ken';
  const HEADER = ['--header', `Authorization: Bearer ${TOKEN}`];

  test('gets the headers, and gives all that introspection can tell', async () => {
    const url = await serve((body, request) =>
      request.headers.authorization === `Bearer ${TOKEN}` ? answer(body) : {},
    );
    expect((await build({}, url, ...HEADER)).stdout).toBe(EXPECTED);
    const config = { schema: { [url]: { headers: { Authorization: `Bearer ${TOKEN}` } } } };
    expect((await build({ '.graphqlrc.json': config })).stdout).toBe(EXPECTED);
  });

  test.each([
    [/isOneOf/, /^(?!.*@oneOf).*repeatable.*@specifiedBy.*@deprecated/],
    [
      /isOneOf|args\(includeDeprecated|specifiedByURL|isRepeatable/,
      /^directive@tag\(name:String\)on OBJECT scalar Url type Query/,
    ],
  ])('falls back for a server that refuses %s', async (unknown, expected) => {
    const url = await serve((body, _, response) => {
      if (!unknown.test(body.query)) return answer(body);
      response.statusCode = 400;
      return { errors: [{ message: 'Cannot query that field.' }] };
    });
    expect((await build({}, url)).stdout).toMatch(expected);
  });

  const errors = (message: string) => ({ errors: [{ message }] });
  test.each([
    [
      'a 401',
      (_, { headers }, response) => (
        (response.statusCode = 401),
        errors(`Bad ${headers.authorization}`)
      ),
      /401 Unauthorized.*--header/,
    ],
    [
      'HTML',
      (_, __, response) => response.end('<!doctype html><title>Log in</title>'),
      /answered with HTML/,
    ],
    [
      'errors',
      () => errors(`The token ${TOKEN} has expired.`),
      /answered with errors: The token \*\*\* has expired/,
    ],
    [
      'introspection turned off',
      () => errors('GraphQL introspection is not allowed by this server'),
      /introspection turned off/,
    ],
    ['a hang', () => new Promise(() => {}), /did not answer within 1 s/],
    ['other JSON', () => ({ hello: TOKEN }), /not an introspection result/],
    [
      'a redirect',
      (_, __, response) => response.writeHead(302, { location: '/login' }).end(),
      /redirects to \/login/,
    ],
  ])('explains %s, and shows no secret', async (_, reply, message) => {
    const url = await serve(reply);
    const { status, output } = await build({}, `${url}?key=${TOKEN}`, ...HEADER, '--timeout', '1');
    expect([status, output]).toEqual([1, expect.stringMatching(message)]);
    expect(output).toContain(url);
    expect(output).not.toContain(TOKEN);
    expect(output).not.toMatch(STACK_TRACE);
  });

  test.each([`Bearer ${TOKEN}`, `Authorization: ${TOKEN}\nb`])(
    'shows no secret of a malformed header',
    async (header) => {
      const { status, output } = await build({}, await serve(answer), '--header', header);
      expect(status).not.toBe(0);
      expect(output).toMatch(/header/);
      expect(output).not.toContain(TOKEN);
    },
  );
});
