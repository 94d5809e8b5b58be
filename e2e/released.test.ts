// What the released commits 383118b and 0755903 offered. A program written against them must keep
// working, so these lists only grow.

import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildSchema } from 'graphql';
import { build, validate } from 'sdlkit';
import { getDirectiveExtensions, redactFields } from 'sdlkit/schema';
import vitePlugin from 'sdlkit/vite';
import * as vite from 'vite';
import { describe, expect, test } from 'vitest';
import { mustRun, run, sdlkit } from './support/process.ts';
import { E2E, ROOT, sandbox } from './support/sandbox.ts';
import { serve } from './support/server.ts';

const words = (text: string) => text.trim().split(/\s+/);
const SCHEMA = 'directive @x on FIELD_DEFINITION type Query { a: Int b: Int @x }';

const VALUES = {
  sdlkit: `build format minify normalize validate SdlkitError compile printDiagnostic
    astFromSchema enhanceGQLSyntaxError minifyGQLSource normalizeGQLSource printSDL`,
  'sdlkit/config': 'loadOptions',
  'sdlkit/rollup': 'default',
  'sdlkit/esbuild': 'default',
  'sdlkit/jest': 'default createTransformer sync',
  'sdlkit/prettier': 'languages options parsers printers',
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
const BUILD = `${FORMAT} minify normalize filter transforms output strict maxBytes mergeExtensions`;
const BUNDLER = `${BUILD} configFile project schema dts audience`;

/** Each exported type, with its keys. */
const TYPES = {
  sdlkit: {
    FormatOptions: FORMAT,
    BuildOptions: BUILD,
    FilterOptions:
      'exclude include stripDirectives prune keep operations preset unmatched from depth',
    BuildResult: 'code document removed warnings',
    Removal: 'coordinate reason cause kind rule selector mark file line column',
    Diagnostic: 'severity code message file line column frame related',
    Position: 'file line column frame',
    SourceFile: 'name body offset',
    SourceTree: 'name document',
    SourceSchema: 'name schema',
    SourceIntrospection: 'name introspection',
    SourceNotes: 'diagnostics incomplete introspected',
    Source: 'name',
    Compilation:
      'diagnostics removed hasTypes hasOperations print document part explain checkOperations',
    CompiledPart: 'hasTypes hasOperations print document',
    CompileOptions: `${BUILD} allowPartial`,
    DocumentOptions: 'rewrite',
    PrintOptions: 'rewrite output commentDescriptions',
    Explanation: 'kept',
    RemovalKind: '',
    RemovalRule: '',
    SelectorList: '',
    SelectorElement: 'coordinate node parent',
    Selector: '',
    Input: '',
    AstFromSchemaOptions: 'filterTypes filterFields filterDirectives',
    PrintSDLOptions: 'minify filterTypes filterFields filterDirectives',
  },
  'sdlkit/vite': { Options: `${BUNDLER} include exclude` },
  'sdlkit/webpack': { Options: `${BUNDLER} esModule` },
  'sdlkit/rollup': { Options: BUNDLER },
  'sdlkit/esbuild': { Options: BUNDLER },
  'sdlkit/jest': { Options: BUNDLER },
  'sdlkit/prettier': { PluginOptions: 'sdlkitSort sdlkitDescriptions' },
  'sdlkit/config': { LoadOptionsInput: 'audience configFile project cwd', LoadedOptions: BUILD },
  'sdlkit/codegen': {
    Config: `${BUILD} configFile project audience includeDirectives includeIntrospectionTypes commentDescriptions federation`,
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

const CODES = words(`syntax duplicate-type duplicate-field duplicate-argument duplicate-enum-value
  duplicate-directive duplicate-schema duplicate-root-operation duplicate-operation
  duplicate-fragment repeated-definition conflicting-type conflicting-kind
  conflicting-directive conflicting-default unknown-type unknown-directive repeated-argument
  unknown-argument missing-argument invalid-argument invalid-schema default-without-literal
  invalid-operation invalid-selector unmatched-selector selector-cannot-match misspelt-mark
  misplaced-mark mark-on-interface ambiguous-selector only-negated-selectors empty-query-root
  directive-needs-removed empty-slice removed-name-mentioned one-of-stripped
  operation-uses-removed filter-bypassed unknown-option invalid-option invalid-config
  invalid-input audience-required unknown-audience audience-widened filter-lifted
  conflicting-settings unset-variable transform-failed unknown-coordinate unknown-element
  invalid-redaction no-match empty-input empty-source import-not-found invalid-import
  unresolved-interpolation unread-string invalid-encoding invalid-introspection
  introspection-limited cannot-read cannot-load cannot-fetch unsupported-file loader-ignored
  too-large too-deep no-query-root too-many-bytes output-is-input foreign-declaration
  cannot-write no-schema no-repository unknown-ref output-not-committed unreadable-output
  git-failed`);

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
    const forms = words(
      'graphql graphqls gql gqls x?sdl x?document x?introspection x?possibleTypes x?graphcache',
    );
    const app = sandbox({
      'main.ts': [
        ...forms.map((form, index) => `export { default as f${index} } from './a.${form}';`),
        `export type { default } from 'sdlkit/config.schema.json';`,
        ...checks,
        `${JSON.stringify(CODES)} satisfies import('sdlkit').DiagnosticCode[];`,
        `({ severity: 'error', code: String(1), message: '' }) satisfies import('sdlkit').Diagnostic;`,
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
  mergeExtensions: true,
  filter: {
    exclude: ['@x'],
    include: ['Query'],
    stripDirectives: ['x'],
    prune: true,
    keep: [['Query']],
    from: ['Query'],
    depth: 1,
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

describe('what 0755903 stored', () => {
  const stored = JSON.parse(readFileSync(join(E2E, 'fixtures/stored-version-2.json'), 'utf8'));

  test('its config gives the same outputs, and they can be written again', async () => {
    const app = sandbox(stored);
    expect(await sdlkit(app, 'build --check --strict')).toMatchObject({ status: 0 });
    app.write({ 'schema.graphql': stored['schema.graphql'].replace('name:', 'age: Int, name:') });
    expect(await sdlkit(app, 'build')).toMatchObject({ status: 0 });
    expect(app.read('out/sdl.ts')).toContain('age:Int');
  });

  test.each(['public.graphql', 'public.json', 'sdl.ts', 'document.cjs'])(
    'diff reads its %s',
    async (name) => {
      const app = sandbox(stored);
      rmSync(app.path('.git'), { recursive: true });
      const identity = '-c user.name=test -c user.email=test@example.com -c commit.gpgsign=false';
      await mustRun('sh', ['-ec', `git init; git add .; git ${identity} commit -m Stored`], {
        cwd: app.dir,
      });
      const result = await sdlkit(app, `diff -o out/${name} --json`);
      expect([result.status, JSON.parse(result.stdout)]).toEqual([0, []]);
    },
  );

  test('its declarations are still known as ours', async () => {
    const app = sandbox({ ...stored, 'me.graphql': 'query You { me { name } }' });
    const plugins = [vitePlugin({ audience: 'public', failOnWarnings: true })];
    const lib = { entry: 'main.js', formats: ['es'] };
    await vite.build({
      root: app.dir,
      configFile: false,
      logLevel: 'silent',
      plugins,
      build: { lib },
    });
    for (const name of ['me.graphql.d.ts', 'me.graphql.sdl.d.ts']) {
      expect(app.read(name)).toBe(stored[name].replace(/\bMe\b/, 'You'));
    }
  });
});

describe('flags', () => {
  const CONFIG = '--config a --no-config --project a';
  const SOURCE = `${CONFIG} --header a:b -H a:b --timeout 1`;
  const LAYOUT = `--sort --sort fields --sort definitions --indent tab --print-width 9 --wrap-directives
    --descriptions block --no-descriptions --comments --no-comments`;
  const BUILDING = `${SOURCE} ${LAYOUT} --minify --normalize --exclude a --include a --keep a
    --strip-directive a --operations a --preset federation --prune --no-prune --unmatched warn
    --output introspection --max-bytes 1 --strict --out a -o a --merge-extensions --from a --depth 1
    --audience a`;

  // The flags are read in order, so the complaint is about the last only if all others are known.
  test.each([
    ['format', `${CONFIG} ${LAYOUT} --write -w --check --stdin-filepath a`],
    ['build', `${BUILDING} --check --watch`],
    ['check', `${BUILDING} --json --documents --documents a`],
    ['diff', `${BUILDING} --against a --base a --fail-on none --json --markdown`],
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

  test('strict stops at a warning with any of the codes', () => {
    const diagnostics = CODES.map((code) => ({ severity: 'warning', code, message: '' }));
    const source = { name: 'a.graphql', body: SCHEMA, diagnostics };
    expect(validate([source], { strict: true })).toMatchObject(
      CODES.map((code) => ({ severity: 'error', code })),
    );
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
    ['cannot-load', 'build b.cjs', { 'b.cjs': 'module.exports = load();' }],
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
