import { parse, print } from 'graphql';
import { describe, expect, test } from 'vitest';
import { Dependencies, ModuleCompiler, splitQuery } from '../src/index.ts';
import { HIDE, inRepository, project } from './support/repository.ts';

/** Compiles one import, and runs the module. */
const importFile = (files, id: string, options = {}) =>
  inRepository(files, async ({ dir, path }) => {
    const [name, query] = splitQuery(id);
    const dependencies = new Dependencies();
    const request = { path: path(name), query, syntax: 'commonjs', dependencies } as const;
    const compiled = await new ModuleCompiler({ minify: true, ...options }, dir).compile(request);
    const module = { exports: {} };
    new Function('module', 'exports', compiled.code)(module, module.exports);
    const reads = (other: string) => dependencies.files.has(path(other));
    return { ...compiled, exports: module.exports, reads };
  });

const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

describe('operations', () => {
  const files = {
    'q.graphql': '#import "./f.graphql"\nquery A { ...F } mutation delete { name }',
    'f.graphql':
      'fragment F on Query { ...G } fragment G on Query { name } fragment H on Query { age }',
  };
  const A = 'query A{...F}fragment F on Query{...G}fragment G on Query{name}';

  test('a named export holds the fragments that it needs, and the default one all', async () => {
    const { exports, names, reads } = await importFile(files, 'q.graphql');
    expect(names).toEqual(['A', 'delete']);
    expect([print(exports.A), exports.A.loc.source.body]).toEqual([print(parse(A)), A]);
    expect(exports.definitions).toHaveLength(5);
    expect(reads('f.graphql')).toBe(true);
  });

  test('`?sdl` gives the same exports as strings', async () => {
    const { exports } = await importFile(files, 'q.graphql?sdl');
    expect(exports).toMatchObject({ A, delete: 'mutation delete{name}' });
  });

  test.each(['', '?sdl'])('a string stays text in "%s"', async (query) => {
    const value = '</script>`${x}`\u2028\'"\\';
    const source = { 'q.graphql': `query A { name(is: ${JSON.stringify(value)}) }` };
    const { exports, code } = await importFile(source, `q.graphql${query}`);
    const [field] = (query ? parse(exports.A) : exports.A).definitions[0].selectionSet.selections;
    expect(field.arguments[0].value.value).toBe(value);
    expect(code).not.toContain('</script>');
  });

  test('that use something hidden get a warning, and under an audience an error', async () => {
    const source = { 'q.graphql': '{ payroll }' };
    const result = await importFile(source, 'q.graphql', { schema: 'schema.graphql', ...HIDE });
    expect(codesOf(result)).toEqual(['operation-uses-removed']);

    const config = {
      '.graphqlrc.json': project('schema.graphql', { audiences: { public: HIDE } }),
    };
    await expect(
      importFile({ ...source, ...config }, 'q.graphql', { audience: 'public' }),
    ).rejects.toThrow('Query.payroll');
    expect((await importFile({ ...source, ...config }, 'q.graphql')).exports.kind).toBe('Document');
  });
});

describe('a schema', () => {
  const files = {
    's/a.graphql': 'type Query { id: ID hit: Hit vault: Vault } union Hit = Book | Vault',
    's/b.graphql':
      'directive @internal on OBJECT type Book { id: ID } type Vault @internal { id: ID }',
  };
  const options = { schema: 's/*.graphql', ...HIDE };

  test.each(['sdl', 'document', 'introspection', 'possibleTypes', 'graphcache'])(
    'is filtered as a whole in the form %s',
    async (form) => {
      const { code, reads } = await importFile(files, `s/a.graphql?${form}`, options);
      expect(code).toContain('Book');
      expect(code).not.toMatch(/vault/i);
      expect(reads('s/b.graphql')).toBe(true);
    },
  );

  test('warns of a mark that cannot reach the file that defines its type', async () => {
    const marks = { 's/c.graphql': 'directive @internal on OBJECT extend type Book @internal' };
    const codesWith = async (given) =>
      codesOf(await importFile({ ...files, ...marks }, 's/c.graphql', given));
    expect(await codesWith(HIDE)).toEqual(['filter-bypassed']);
    expect(await codesWith(options)).toEqual([]);
  });

  test('warns of such a mark under the federation preset too', async () => {
    const marks = { 's/c.graphql': 'extend type Book @inaccessible' };
    const filter = { preset: 'federation' };
    const codesWith = async (given) =>
      codesOf(await importFile({ ...files, ...marks }, 's/c.graphql', given));
    expect(await codesWith({ filter })).toEqual(['filter-bypassed']);
    expect(await codesWith({ filter, schema: 's/*.graphql' })).toEqual([]);
  });

  test('for a client imports without warnings', async () => {
    const client = { 'client.graphql': 'extend type Query { cart: [Book] }' };
    expect(codesOf(await importFile(client, 'client.graphql'))).toEqual([]);
  });

  test('warns of a misspelt form, and refuses an audience in the import', async () => {
    expect(codesOf(await importFile({}, 'schema.graphql?possibletypes'))).toEqual([
      'unknown-option',
    ]);
    await expect(importFile({}, 'schema.graphql?audience=public')).rejects.toThrow('cannot choose');
  });
});

test('`dts` leaves a declaration that it did not write', async () => {
  const result = await importFile({ 'schema.graphql.d.ts': '// Mine.' }, 'schema.graphql', {
    dts: true,
  });
  expect(codesOf(result)).toEqual(['foreign-declaration']);
});
