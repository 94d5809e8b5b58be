import { parse } from 'graphql';
import * as prettier from 'prettier';
import { format } from 'sdlkit';
import * as plugin from 'sdlkit/prettier';
import { describe, expect, test } from 'vitest';
import { run, sdlkit, STACK_TRACE } from './support/process.ts';
import { E2E, sandbox } from './support/sandbox.ts';

const pretty = (filepath: string, text: string, options = {}) =>
  prettier.format(text, { filepath, plugins: [plugin], ...options });
const PRETTIER = `${E2E}/node_modules/prettier/bin/prettier.cjs`;
const SOURCE = '# Boats\ntype B { z(first: Int, after: A = { b: 1 }): ID "Doc" a: ID } scalar A';

describe('the Prettier plugin', () => {
  test.each([
    [{}, {}],
    [{ useTabs: true }, { indent: 'tab' }],
    [
      { tabWidth: 4, printWidth: 20 },
      { indent: 4, printWidth: 20 },
    ],
    [{ sdlkitStyle: 'prettier' }, { style: 'prettier' }],
    [{ bracketSpacing: false }, { bracketSpacing: false }],
    [{ sdlkitSort: true }, { sort: true }],
    [{ sdlkitSort: 'fields' }, { sort: 'fields' }],
    [{ sdlkitDescriptions: 'preserve' }, { descriptions: 'preserve' }],
  ])('with %j gives what format gives', async (theirs, ours) => {
    expect(await pretty('a.graphql', SOURCE, theirs)).toBe(format(SOURCE, ours));
  });

  test.each([
    ['a.gqls', 'scalar   A', 'scalar A\n'],
    ['a.graphql', '', ''],
    ['a.graphql', '# Nothing yet', '# Nothing yet\n'],
    ['a.md', '```graphql\n"Doc" scalar A\n```\n', '```graphql\n"""\nDoc\n"""\nscalar A\n```\n'],
    [
      'a.ts',
      'const t = gql`"A \\`b\\`" scalar A ${more} type B{a:ID}`;',
      'const t = gql`\n  """\n  A \\`b\\`\n  """\n  scalar A\n  ${more}\n  type B {\n    a: ID\n  }\n`;\n',
    ],
  ])('formats %s: %j', async (file, text, expected) => {
    expect(await pretty(file, text)).toBe(expected);
    expect(await pretty(file, expected)).toBe(expected);
  });

  test('keeps the spaces at the end of a line in a block string', async () => {
    const text = '{ a(b: """\n  one  \n\n  two\n""") }';
    const valueIn = (body) =>
      parse(body).definitions[0].selectionSet.selections[0].arguments[0].value.value;
    const template = await pretty('a.js', `gql\`${text}\``);
    expect(valueIn(template.slice(4, -3))).toBe('one  \n\ntwo');
    expect(valueIn(await pretty('a.graphql', text))).toBe('one  \n\ntwo');
  });

  // Every kind of group, and the two rules of our style that Prettier has no words for.
  const LONG = `type Boat implements Node & Vessel { # Afloat.
    "Aboard." crew(first: Int, by: Order = { names: [FIRST, LAST] }): [Person] @auth(role: CAPTAIN, scopes: [READ])
    name(short: Boolean): ID @deprecated(reason: "Boats have numbers now.") }
    union Vessel @tag(name: "public") = Boat | Raft query Q($first: Int) @live { boats(first: $first) @defer { id } }`;

  test.each(['sdlkit', 'prettier'])(
    "counts a template's indent, in the style %s",
    async (style) => {
      const inFunction = (text) => `function f() {\n  return gql\`\n${text}  \`;\n}\n`;
      for (let printWidth = 20; printWidth <= 120; printWidth++) {
        const alone = format(LONG, { style, printWidth: printWidth - 4 });
        const expected = inFunction(alone.replace(/^(?=.)/gm, '    '));
        const options = { sdlkitStyle: style, printWidth };
        expect(await pretty('a.js', inFunction(LONG), options)).toBe(expected);
      }
    },
  );

  test.each([
    [
      'a.js',
      'gql`\n  {\n    # prettier-ignore\n    a(b: [1,\n          2])   {  c }\n    d\n  }\n`;\n',
    ],
    ['a.md', '- A\n\n  ```graphql\n  # prettier-ignore\n  query {\n      a   b\n  }\n  ```\n'],
  ])('leaves what is ignored in %s as typed', async (file, text) => {
    for (const sdlkitStyle of ['sdlkit', 'prettier']) {
      expect(await pretty(file, text, { sdlkitStyle })).toBe(text);
    }
  });

  test("in Prettier's style, gives what Prettier gives", async () => {
    const code = `const a = [graphql\`${LONG} \${more}\`];`;
    for (const options of [{}, { useTabs: true, tabWidth: 8, bracketSpacing: false }]) {
      for (const [file, text] of [
        ['a.graphql', LONG],
        ['a.js', code],
      ]) {
        const theirs = await pretty(file, text, { ...options, plugins: [] });
        expect(await pretty(file, text, { ...options, sdlkitStyle: 'prettier' })).toBe(theirs);
      }
    }
  });

  test('passes --debug-check, also where it sorts or drops descriptions', async () => {
    const options = (more) => ({ plugins: ['sdlkit/prettier'], ...more });
    const app = sandbox({
      '.prettierrc': options({ sdlkitStyle: 'prettier' }),
      'a.graphql': LONG,
      'a.js': `gql\`${LONG}\``,
      'none.graphql': '# Nothing yet',
      'sorted/.prettierrc': options({ sdlkitSort: true, sdlkitDescriptions: false }),
      'sorted/a.graphql': LONG,
    });
    const result = await run('node', [PRETTIER, '--debug-check', '**/*.{graphql,js}'], {
      cwd: app.dir,
    });
    expect(result).toMatchObject({ status: 0, stderr: '' });
  });

  test("follows Prettier's line ends, pragmas and cursor", async () => {
    expect(await pretty('a.gql', 'type A{a:ID}', { endOfLine: 'crlf' })).toBe(
      'type A {\r\n  a: ID\r\n}\r\n',
    );
    expect(await pretty('a.gql', 'scalar   A', { requirePragma: true })).toBe('scalar   A');
    const marked = await pretty('a.gql', 'scalar   A', { insertPragma: true });
    expect(await pretty('a.gql', `${marked}  `, { requirePragma: true })).toBe(
      '# @format\n\nscalar A\n',
    );
    const options = { filepath: 'a.gql', plugins: [plugin], cursorOffset: 9 };
    const { formatted, cursorOffset } = await prettier.formatWithCursor('type A{abc:ID}', options);
    expect(formatted.slice(cursorOffset)).toBe('c: ID\n}\n');
  });

  test("works in Prettier's command, with .editorconfig, .prettierignore and located errors", async () => {
    const app = sandbox({
      '.prettierrc': { plugins: ['sdlkit/prettier'], sdlkitSort: 'fields' },
      '.editorconfig': 'root = true\n[*]\nindent_style = tab\n',
      '.prettierignore': 'left.graphql',
      'a.graphql': 'type A { b: ID a: ID }',
      'left.graphql': 'scalar   A',
      'bad.graphql': 'type A {\n  a ID\n}',
    });
    const result = await run('node', [PRETTIER, '--write', '*.graphql'], { cwd: app.dir });
    expect(result).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/bad.graphql.*\(2:5\)/),
    });
    expect(result.stderr).not.toMatch(STACK_TRACE);
    expect(app.read('a.graphql')).toBe('type A {\n\ta: ID\n\tb: ID\n}\n');
    expect(app.read('left.graphql')).toBe('scalar   A');
  });
});

describe('sdlkit format in an editor', () => {
  const config = (indent) => ({ schema: '*.graphql', extensions: { sdlkit: { indent } } });

  test('--stdin-filepath finds the config of a file that need not exist, and keeps line ends', async () => {
    const app = sandbox({ '.graphqlrc.json': config(8), 'api/.graphqlrc.json': config(4) });
    const result = await sdlkit(app, 'format --stdin-filepath api/a.graphql', {
      input: 'type A{a:ID}\r\n',
    });
    expect(result).toMatchObject({ status: 0, stdout: 'type A {\r\n    a: ID\r\n}\r\n' });
  });

  test.each([
    [
      'an output',
      {
        '.graphqlrc.json': {
          schema: 's.graphql',
          extensions: { sdlkit: { outputs: { 'a.graphql': {} } } },
        },
      },
    ],
    ['a file in .prettierignore', { '.prettierignore': 'a.*' }],
  ])('%s comes back as it is', async (_, files) => {
    const input = 'type A{a:ID}\r\n';
    const result = await sdlkit(
      sandbox(files),
      'format --style prettier --stdin-filepath a.graphql',
      { input },
    );
    expect(result).toMatchObject({ status: 0, stdout: input });
  });

  test('an error names the file, and nothing is printed to replace its text', async () => {
    const result = await sdlkit(sandbox(), 'format --stdin-filepath a.graphql', { input: 'type' });
    expect(result).toMatchObject({ status: 1, stdout: '' });
    expect(result.stderr).toContain('a.graphql:1:5');
  });

  test.each(['a.ts', '--write README.md', '*.ts', '--stdin-filepath b.vue'])(
    'format %s points to the plugin',
    async (args) => {
      const app = sandbox({ 'a.ts': 'gql`scalar A`', 'README.md': '# A' });
      const result = await sdlkit(app, `format ${args}`);
      expect(result).toMatchObject({ status: 1, stdout: '' });
      expect(result.stderr).toContain('sdlkit/prettier');
    },
  );
});
