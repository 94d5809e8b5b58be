// What version 0.1.0 offered. A program written against it must keep working, so these lists only grow.

import { join } from 'node:path';
import { buildSchema } from 'graphql';
import { build, validate } from 'sdlkit';
import { getDirectiveExtensions, redactFields } from 'sdlkit/schema';
import { describe, expect, test } from 'vitest';
import { run, sdlkit } from './support/process.ts';
import { ROOT, sandbox } from './support/sandbox.ts';
import { serve } from './support/server.ts';

const words = (text: string) => text.trim().split(/\s+/);
const SCHEMA = 'directive @x on FIELD_DEFINITION type Query { a: Int b: Int @x }';

const VALUES = {
  sdlkit: `build format minify normalize validate SdlkitError
    astFromSchema enhanceGQLSyntaxError minifyGQLSource normalizeGQLSource printSDL`,
  'sdlkit/codegen': 'plugin',
  'sdlkit/codegen-loader': 'default',
  'sdlkit/vite': 'default',
  'sdlkit/webpack': 'default raw',
  'sdlkit/schema': `applyFilter guardFields redactFields addTypes DirectiveLocation MapperKind mapSchema
    filterSchema healSchema pruneSchema rewireTypes applyDirectiveAnnotations getDirective
    getDirectiveExtensions getDirectiveInExtensions getDirectives getDirectivesInExtensions
    getArgumentsWithDirectives getFieldsWithDirectives getSchemaDirectiveNames visitSchemaDirectives`,
};

const FORMAT = 'indent printWidth descriptions wrapDirectives comments sort';
const BUILD = `${FORMAT} minify normalize filter transforms output strict maxBytes`;
const BUNDLER = `${BUILD} configFile project schema dts`;

/** Each exported type, with its keys. */
const TYPES = {
  sdlkit: {
    FormatOptions: FORMAT,
    BuildOptions: BUILD,
    FilterOptions: 'exclude include stripDirectives prune keep operations preset unmatched',
    BuildResult: 'code document removed warnings',
    Removal: 'coordinate reason cause',
    Diagnostic: 'severity code message file line column frame related',
    Position: 'file line column frame',
    SourceFile: 'name body',
    SelectorElement: 'coordinate node parent',
    Selector: '',
    Input: '',
    AstFromSchemaOptions: 'filterTypes filterFields filterDirectives',
    PrintSDLOptions: 'minify filterTypes filterFields filterDirectives',
  },
  'sdlkit/vite': { Options: `${BUNDLER} include exclude` },
  'sdlkit/webpack': { Options: BUNDLER },
  'sdlkit/codegen': {
    Config: `${BUILD} configFile project includeDirectives includeIntrospectionTypes commentDescriptions federation`,
  },
  'sdlkit/schema': {
    ApplyFilterOptions: 'onWarning',
    GuardOptions: 'directive allow error nullable',
    RedactOptions: 'directive when rules',
    PruneSchemaOptions: `skipPruning skipEmptyCompositeTypePruning skipEmptyUnionPruning
      skipUnimplementedAbstractTypePruning skipUnusedTypesPruning`,
    FilterSchemaOptions: `typeFilter fieldFilter rootFieldFilter objectFieldFilter interfaceFieldFilter
      inputFieldFilter inputObjectFieldFilter enumValueFilter argumentFilter`,
    DirectiveAnnotation: '',
    DirectiveLocationEnum: '',
    DirectiveUsage: '',
    SchemaMapper: '',
  },
};

describe('exports', () => {
  test.each(Object.entries(VALUES))('the values of %s', async (entry, names) => {
    expect(Object.keys(await import(entry))).toEqual(expect.arrayContaining(words(names)));
  });

  test('the types, the keys of each, and the import forms', async () => {
    const checks = Object.entries(TYPES).flatMap(([entry, types]) =>
      Object.entries(types).map(([name, keys]) => {
        const list = JSON.stringify(keys ? words(keys) : []);
        return `${list} satisfies (keyof import('${entry}').${name})[];`;
      }),
    );
    const forms = ['graphql', 'graphqls', 'gql', 'x?sdl', 'x?document', 'x?introspection'];
    const app = sandbox({
      'main.ts': [
        ...forms.map((form, index) => `export { default as f${index} } from './a.${form}';`),
        `export type { default } from 'sdlkit/config.schema.json';`,
        ...checks,
      ].join('\n'),
      'tsconfig.json': {
        compilerOptions: {
          module: 'preserve',
          noEmit: true,
          skipLibCheck: true,
          types: ['sdlkit/client'],
        },
      },
    });
    const result = await run(join(ROOT, 'node_modules/.bin/tsc'), [], { cwd: app.dir });
    expect(result).toMatchObject({ output: '', status: 0 });
  });
});

const OPTIONS = {
  indent: 'tab',
  printWidth: 100,
  descriptions: 'preserve',
  wrapDirectives: true,
  comments: false,
  sort: 'fields',
  minify: true,
  normalize: false,
  transforms: [],
  output: 'sdl',
  strict: true,
  maxBytes: 100,
  filter: {
    exclude: ['@x'],
    include: ['Query'],
    stripDirectives: ['x'],
    prune: true,
    keep: ['Query'],
    preset: 'federation',
    unmatched: 'warn',
  },
};
const RESULT = 'type Query{a:Int}';

describe('options', () => {
  test('of build', () => {
    const filter = { ...OPTIONS.filter, operations: ['{ a }'] };
    expect(build(SCHEMA, { ...OPTIONS, filter }).code).toBe(RESULT);
  });

  test('in a stored config', async () => {
    const options = { ...OPTIONS, filter: { ...OPTIONS.filter, operations: true } };
    const sdlkitSection = { ...options, dts: true, outputs: { 'a.out': options, 'b.out': null } };
    const app = sandbox({
      'schema.graphql': SCHEMA,
      'query.graphql': '{ a }',
      '.graphqlrc.json': {
        schema: 'schema.graphql',
        documents: 'query.graphql',
        extensions: { sdlkit: sdlkitSection },
      },
    });
    expect(await sdlkit(app, 'build')).toMatchObject({ status: 0 });
    expect([app.read('a.out'), app.read('b.out')]).toEqual([RESULT, RESULT]);
  });
});

describe('flags', () => {
  const CONFIG = '--config a --no-config --project a';
  const SOURCE = `${CONFIG} --header a:b -H a:b --timeout 1`;
  const LAYOUT = `--sort --sort fields --sort definitions --indent tab --print-width 9 --wrap-directives
    --descriptions block --no-descriptions --comments --no-comments`;
  const BUILDING = `${SOURCE} ${LAYOUT} --minify --normalize --exclude a --include a --keep a
    --strip-directive a --operations a --preset federation --prune --no-prune --unmatched warn
    --output introspection --max-bytes 1 --strict --out a -o a`;

  // The flags are read in order, so the complaint is about the last only if all others are known.
  test.each([
    ['format', `${CONFIG} ${LAYOUT} --write -w --check`],
    ['build', `${BUILDING} --check --watch`],
    ['check', `${SOURCE} --strict --json`],
    ['why', BUILDING],
  ])('of sdlkit %s', async (command, flags) => {
    const { stderr } = await sdlkit(sandbox(), [command, ...words(flags), '--zzz']);
    expect(stderr).toContain('Unknown option "--zzz"');
  });
});

describe('diagnostic codes', () => {
  const files = (...bodies) => bodies.map((body, index) => ({ name: `${index}.graphql`, body }));
  const D = 'directive @d(a: Int!) on SCALAR';
  const codesOf = (action) => {
    try {
      const result = action();
      return (result.warnings ?? result).map(({ code }) => code);
    } catch (error) {
      return error.diagnostics.map(({ code }) => code);
    }
  };

  test.each([
    ['syntax', 'type'],
    ['duplicate-type', 'type A { a: ID } type A { b: ID }'],
    ['duplicate-field', 'type A { a: ID a: Int }'],
    ['duplicate-argument', 'type A { a(b: ID, b: Int): ID }'],
    ['duplicate-enum-value', 'enum A { B B }'],
    ['duplicate-directive', 'directive @a on FIELD directive @a on QUERY'],
    ['duplicate-schema', 'schema { query: A } schema { query: B }'],
    ['duplicate-root-operation', 'schema { query: A query: B }'],
    ['duplicate-operation', 'query A { a } query A { b }'],
    ['duplicate-fragment', 'fragment A on B { a } fragment A on B { b }'],
    ['repeated-definition', 'scalar A scalar A'],
    ['conflicting-type', files('type A { a: ID }', 'type A { a: Int }')],
    ['conflicting-kind', files('type A { a: ID }', 'input A { a: ID }')],
    ['conflicting-directive', files(`${D} scalar A @d(a: 1)`, 'scalar A @d(a: 2)')],
    ['unknown-type', 'type A { a: B }'],
    ['unknown-directive', 'scalar A @b'],
    ['repeated-argument', `${D} scalar A @d(a: 1, a: 2)`],
    ['unknown-argument', `${D} scalar A @d(a: 1, b: 2)`],
    ['missing-argument', `${D} scalar A @d`],
    ['invalid-argument', `${D} scalar A @d(a: "x")`],
    ['too-deep', `type A { a: ${'['.repeat(600)}ID${']'.repeat(600)} }`],
  ])('%s from validate', (code, input) => {
    expect(codesOf(() => validate(input))).toContain(code);
  });

  const exclude = (...selectors) => ({ filter: { exclude: selectors } });
  test.each([
    ['invalid-schema', 'type Query', { strict: true }],
    ['invalid-selector', SCHEMA, exclude('a..b')],
    ['unmatched-selector', SCHEMA, exclude('Nothing')],
    ['empty-query-root', SCHEMA, exclude('Query.*')],
    [
      'directive-needs-removed',
      'directive @d(e: E!) on OBJECT enum E { A B } type Query @d(e: A) { a: ID }',
      exclude('E.A'),
    ],
    [
      'removed-name-mentioned',
      'type Query { "See `SecretType`." a: ID b: SecretType } scalar SecretType',
      exclude('SecretType'),
    ],
    ['invalid-operation', SCHEMA, { filter: { operations: ['{ c }'] } }],
    ['operation-uses-removed', SCHEMA, { filter: { exclude: ['@x'], operations: ['{ a b }'] } }],
    ['no-query-root', 'scalar A', { output: 'introspection' }],
    ['transform-failed', SCHEMA, { transforms: [() => undefined] }],
    ['too-many-bytes', SCHEMA, { maxBytes: 1 }],
    ['unknown-option', SCHEMA, { minfy: true }],
    ['invalid-option', SCHEMA, { minify: 1 }],
    ['invalid-input', 1, {}],
  ])('%s from build', (code, input, options) => {
    expect(codesOf(() => build(input, options))).toContain(code);
  });

  test('too-large', () => {
    expect(codesOf(() => build(' '.repeat(2 ** 26 + 1)))).toContain('too-large');
  });

  test('from sdlkit/schema', () => {
    const redacted = 'directive @redact on FIELD_DEFINITION type Query { a: Query @redact }';
    expect(codesOf(() => redactFields(buildSchema(redacted)))).toContain('invalid-redaction');
    expect(codesOf(() => getDirectiveExtensions(buildSchema(SCHEMA), 'Nothing'))).toContain(
      'unknown-element',
    );
  });

  test.each([
    ['invalid-config', 'build a.graphql --project none', {}],
    ['no-match', 'build none.graphql', {}],
    ['import-not-found', 'build b.graphql', { 'b.graphql': '#import "./none.graphql"' }],
    ['empty-input', 'build b.graphql', { 'b.graphql': '' }],
    ['invalid-encoding', 'build b.graphql', { 'b.graphql': Buffer.from('# é\n', 'latin1') }],
    ['invalid-introspection', 'build b.json', { 'b.json': '{}' }],
    ['cannot-read', 'build a.graphql --config none.yml', {}],
    ['cannot-write', 'build a.graphql -o a.graphql/b.graphql', {}],
    ['cannot-load', 'build b.cjs', { 'b.cjs': 'throw new Error("no")' }],
    ['output-is-input', 'build a.graphql -o a.graphql', {}],
    ['unknown-coordinate', 'why Nothing a.graphql', {}],
  ])('%s from the command', async (code, args, more) => {
    const { stderr } = await sdlkit(sandbox({ 'a.graphql': SCHEMA, ...more }), args);
    expect(stderr).toContain(`[${code}]`);
  });

  test('cannot-fetch', async () => {
    const url = await serve((_, __, response) => response.writeHead(404).end());
    expect((await sdlkit(sandbox(), ['build', url])).stderr).toContain('[cannot-fetch]');
  });
});
