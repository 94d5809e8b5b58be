import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, renameSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { resolve } from 'node:path';
import { json } from 'node:stream/consumers';
import { buildSchema, graphql, introspectionFromSchema } from 'graphql';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { HIDE, inRepository, project } from '../../project/test/support/repository.ts';
import { sdlkit } from './support/in-process.ts';

const RC = 'graphql.config.yml';
const SHOP = `directive @internal on OBJECT | FIELD_DEFINITION
type Query { me: User shop: Shop }
type User { name: String salary: Int @internal }
type Shop { id: ID }`;
const HIDDEN_SHOP = SHOP.replace('type Shop', 'type Shop @internal');

const against = (before, after, args = '') =>
  inRepository({ 'old.graphql': before, 'schema.graphql': after }, () =>
    sdlkit(`diff schema.graphql --against old.graphql ${args}`),
  );
const messages = ({ stdout }) => JSON.parse(stdout).map(({ message }) => message);
const entries = ({ stdout }) =>
  JSON.parse(stdout).map(({ change, coordinate, breaking, output }) =>
    [change, coordinate, breaking && 'breaking', output].filter(Boolean).join(' '),
  );

function git(...args: string[]): void {
  const settings = ['user.name=test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  execFileSync('git', [...settings.flatMap((each) => ['-c', each]), ...args], { stdio: 'pipe' });
}

async function buildAndCommit(): Promise<void> {
  expect(await sdlkit('build')).toMatchObject({ status: 0 });
  git('add', '--all');
  git('commit', '--message', 'Build');
}

const inGit = (options, use, files = {}) =>
  inRepository(
    { 'schema.graphql': SHOP, [RC]: project('schema.graphql', options), ...files },
    (repository) => {
      rmSync('.git', { recursive: true });
      git('init');
      return use(repository);
    },
  );

describe('what is listed', () => {
  test('the exposed first, then the removed, then the changed', async () => {
    const result = await against(
      'type Query { a: Int b: Old c(x: Int): Int } type Old { x: ID y: Int }',
      'type Query { a: Int! c(x: Int y: ID!): Int z: New } type New { x: ID y: Int }',
      '--json',
    );
    expect(result.status).toBe(1);
    expect(entries(result)).toEqual([
      'exposed Query.c(y:) breaking',
      'exposed New',
      'exposed Query.z',
      'removed Old breaking',
      'removed Query.b breaking',
      'changed Query.a',
    ]);
  });

  test('a removal is traced to its selector and its mark', async () => {
    const published =
      'type Query { me: User shop: Shop } type User { name: String } type Shop { id: ID }';
    expect(messages(await against(published, HIDDEN_SHOP, '--exclude @internal --json'))).toEqual([
      'Query.shop is removed. Its type was removed, because Shop is excluded by "@internal" at schema.graphql:4:11.',
      'Shop is removed. It is excluded by "@internal" at schema.graphql:4:11.',
    ]);
  });

  test('a selector without a mark gives the definition, also for what follows from it', async () => {
    const schema = 'type Query implements Node { id: ID }\ninterface Node { id: ID }';
    expect(messages(await against(schema, schema, '--exclude Node --json'))).toEqual([
      'Node is removed. It is excluded by "Node", and is defined at schema.graphql:2:11.',
      'Query no longer implements Node. Node is excluded by "Node", and is defined at schema.graphql:2:11.',
    ]);
  });

  test('what is exposed says where it is defined, or what selects it', async () => {
    const schema =
      'directive @public on FIELD_DEFINITION\ntype Query {\n  a: ID @public\n  b: ID @public\n}';
    const run = (args) => against('type Query { a: ID }', schema, `${args} --json`).then(messages);
    expect(await run('--strip-directive public')).toEqual([
      'Query.b is a new field of type ID. It is defined at schema.graphql:4:3, and nothing hides it.',
    ]);
    expect(await run('--include @public --strip-directive public')).toEqual([
      'Query.b is a new field of type ID. It is selected by "@public" at schema.graphql:4:9.',
    ]);
  });

  test.each([
    [
      'type Query { a(x: Int = 1): ID }',
      'type Query { a(x: Int = 2): ID }',
      'Query.a(x:) changed its default from 1 to 2.',
    ],
    [
      'type Query { a: ID }',
      'type Query { a: ID @deprecated(reason: "Old") }',
      'Query.a is now deprecated: "Old".',
    ],
    ['type Query { "One" a: ID }', 'type Query { "Two" a: ID }', 'Query.a has a new description.'],
    [
      'type Query { a: ID @auth(role: "a") }',
      'type Query { a: ID }',
      'Query.a no longer has @auth(role: "a").',
    ],
    [
      'union U = A type A { a: ID } type B { a: ID }',
      'union U = A | B type A { a: ID } type B { a: ID }',
      'U now has the member B.',
    ],
  ])('%s to %s', async (before, after, message) => {
    const result = await against(before, after, '--json');
    expect([result.status, ...messages(result)]).toEqual([0, message]);
  });

  test.each([
    ['type Query { a(x: [Float] = 1.0): ID }', 'type Query { a(x: [Float] = [1]): ID }'],
    ['type Query { "One two" a: ID }', 'type Query { """\n  One\n  two\n  """ a: ID }'],
    [
      'extend type User @key(fields: "id") { a: Date }',
      'extend type User { a: Date } extend type User @key(fields: "id")',
    ],
    ['scalar Date type Query { a: Date }', 'type Query { a: Date }'],
    ['type Query { a: ID a: ID }', 'type Query { a: ID }'],
  ])('%s is the same as %s', async (before, after) => {
    expect(await against(before, after, '--json')).toMatchObject({ status: 0, stdout: '[]\n' });
  });

  test.each([
    ['', 0, 1],
    ['--fail-on exposed', 1, 0],
    ['--fail-on breaking,exposed', 1, 1],
    ['--fail-on none', 0, 0],
  ])('exit code with "%s"', async (args, grown, shrunk) => {
    const [one, two] = ['type Query { a: ID }', 'type Query { a: ID b: ID }'];
    expect((await against(one, two, args)).status).toBe(grown);
    expect((await against(two, one, args)).status).toBe(shrunk);
  });
});

describe('--against', () => {
  test('takes an introspection result, and a URL whose key stays out of the report', async () => {
    const schema = buildSchema('type Query { name: ID gone: ID }');
    const server = createServer(async (request, response) => {
      const result = await graphql({ schema, source: (await json(request)).query });
      response.setHeader('content-type', 'application/json').end(JSON.stringify(result));
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => server.close().closeAllConnections());
    const url = `http://127.0.0.1:${server.address().port}/graphql`;

    await inRepository({ 'old.json': { data: introspectionFromSchema(schema) } }, async () => {
      const diff = (args) => sdlkit(`diff schema.graphql --exclude @internal --against ${args}`);
      const expected = ['exposed Query.age', 'removed Query.gone breaking'];
      expect(entries(await diff('old.json --json'))).toEqual(expected);
      expect(entries(await diff(`${url} --json`))).toEqual(expected);
      expect((await diff(`${url}?key=secret`)).stdout).toContain(`compared with ${url}\n`);
    });
  });

  test.each([
    ['--against empty.graphql schema.graphql', 1, 'holds no schema'],
    ['--against nothing.graphql schema.graphql', 1, 'No file matches'],
    ['--against old.graphql *.graphql', 1, 'also one of the sources'],
    ['schema.graphql', 2, 'nothing to compare with'],
    ['schema.graphql --against old.graphql --base main', 2, 'one of --against and --base'],
    ['schema.graphql --against old.graphql --json --markdown', 2, 'one of --json and --markdown'],
    ['schema.graphql --against old.graphql --fail-on exposd', 2, 'Did you mean "exposed"?'],
  ])('%s is refused', async (args, status, message) => {
    const files = { 'empty.graphql': '', 'old.graphql': 'type Old { a: ID }' };
    expect(await inRepository(files, () => sdlkit(`diff ${args}`))).toMatchObject({
      status,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  });
});

describe('outputs in git', () => {
  const options = {
    audiences: { public: HIDE, staff: {} },
    outputs: {
      'dist/public.graphql': { audience: 'public' },
      'dist/staff.graphql': { audience: 'staff' },
    },
  };

  test('each is compared with its commit, and nothing is written', () =>
    inGit(options, async ({ write, read }) => {
      await buildAndCommit();
      expect(await sdlkit('diff --json')).toMatchObject({ status: 0, stdout: '[]\n' });

      const committed = read('dist/public.graphql');
      write({ 'schema.graphql': HIDDEN_SHOP.replace('Int @internal', 'Int') });
      const changes = [
        'exposed User.salary dist/public.graphql',
        'removed Query.shop breaking dist/public.graphql',
        'removed Shop breaking dist/public.graphql',
        'changed Shop dist/staff.graphql',
        'changed User.salary dist/staff.graphql',
      ];
      expect(entries(await sdlkit('diff --json'))).toEqual(changes);
      expect(entries(await sdlkit('diff schema.graphql --json'))).toEqual(changes);
      expect(entries(await sdlkit('diff --audience staff --json'))).toEqual(changes.slice(3));
      expect(read('dist/public.graphql')).toBe(committed);

      await buildAndCommit();
      expect(entries(await sdlkit('diff --json'))).toEqual([]);
      process.chdir('dist');
      const fromInside = changes.map((each) => each.replace('dist/', ''));
      expect(entries(await sdlkit('diff --base HEAD~1 --json'))).toEqual(fromInside);
    }));

  test.each([
    ['a.json', {}],
    ['a.ts', {}],
    ['a.cjs', { minify: true }],
    ['a.js', { output: 'document' }],
    ['a.ts', { output: 'introspection' }],
    ['a.json', { output: 'graphcache' }],
    ['a.json', { output: 'possibleTypes' }],
  ])('%s with %j is read back', (name, form) => {
    const schema = `${SHOP} union Any = User | Shop extend type Query { "It's \\"any\\"" any: Any }`;
    return inGit(
      { ...HIDE, outputs: { [name]: form } },
      async ({ write }) => {
        await buildAndCommit();
        expect(await sdlkit('diff --json')).toMatchObject({ status: 0, stdout: '[]\n' });
        write({ 'schema.graphql': schema.replace('type Shop', 'type Shop @internal') });
        const result = await sdlkit('diff');
        expect(result.status).toBe(1);
        expect(result.stdout).toContain(
          'Any lost its member Shop. Shop is excluded by "@internal"',
        );
      },
      { 'schema.graphql': schema },
    );
  });

  test('one that is not at the base is new', () =>
    inGit(options, async ({ write }) => {
      const expectNew = async () => {
        const result = await sdlkit('diff --audience public');
        expect(result.status).toBe(0);
        expect(result.stdout).toContain('dist/public.graphql (audience public), new since HEAD');
        return result.stderr;
      };
      expect(await expectNew()).toBe('');
      git('commit', '--allow-empty', '--message', 'Start');
      expect(await expectNew()).toBe('');
      expect(readdirSync('.')).not.toContain('dist');
      write({ '.gitignore': 'dist' });
      expect(await expectNew()).toContain('[output-not-committed]');
    }));

  test('a bad ref and a missing repository are errors', () =>
    inGit(options, async () => {
      await buildAndCommit();
      for (const ref of ['nope', '--all']) {
        expect(await sdlkit(`diff --base=${ref}`)).toMatchObject({
          status: 1,
          stderr: expect.stringContaining(`git has no commit "${ref}"`),
        });
      }
      rmSync('.git', { recursive: true });
      expect((await sdlkit('diff')).stderr).toContain('[no-repository]');
    }));

  test('--against needs one schema of the config', () =>
    inGit(options, async () => {
      await sdlkit('build');
      expect((await sdlkit('diff --against dist/public.graphql --json')).stdout).toBe('[]\n');
      const asStaff = await sdlkit('diff --against dist/public.graphql --audience staff --json');
      expect(entries(asStaff)).toEqual(['exposed @internal', 'exposed User.salary']);
      expect((await sdlkit('diff --against schema.graphql')).stderr).toContain('--audience');
    }));
});

describe('real git', () => {
  const options = { ...HIDE, outputs: { 'api/public.graphql': {} } };
  const expectBreak = async () =>
    expect(entries(await sdlkit('diff --json')).join()).toContain('removed Shop breaking');

  test('a committed output is read through its filter', () =>
    inGit(options, async ({ write }) => {
      git('config', 'filter.secret.clean', 'base64');
      git('config', 'filter.secret.smudge', 'base64 -d');
      write({ '.gitattributes': 'api/*.graphql filter=secret' });
      await buildAndCommit();
      write({ 'schema.graphql': HIDDEN_SHOP });
      await expectBreak();
    }));

  test.each([
    ['git lfs install', 'version https://git-lfs.github.com/spec/v1\nsize 1\n'],
    ['git-crypt unlock', '\0GITCRYPT\0abc'],
  ])('a stored form that no filter replaces is an error: %s', (advice, stored) =>
    inGit(options, async ({ write }) => {
      write({ 'api/public.graphql': stored });
      git('add', '--all');
      git('commit', '--message', 'Build');
      rmSync('api/public.graphql');
      expect((await sdlkit('diff')).stderr).toContain(advice);
    }),
  );

  test('a hook that has left a work tree which only git knows is an error', () =>
    inGit(options, async () => {
      await buildAndCommit();
      renameSync('.git', 'store');
      onTestFinished(() => void vi.unstubAllEnvs());
      vi.stubEnv('GIT_DIR', resolve('store'));
      vi.stubEnv('GIT_WORK_TREE', '.');
      process.chdir('api');
      expect((await sdlkit('diff')).stderr).toContain('export GIT_WORK_TREE');
    }));

  test.each([
    ['.git', '.', '.'],
    ['.git', '.', 'api'],
    ['.git', undefined, 'api'],
    ['store', '.', '.'],
    ['store', undefined, '.'],
  ])('in a hook with GIT_DIR %s and GIT_WORK_TREE %s, in the folder %s', (gitDir, workTree, cwd) =>
    inGit(options, async ({ write }) => {
      await buildAndCommit();
      write({ 'schema.graphql': HIDDEN_SHOP });
      renameSync('.git', gitDir);
      onTestFinished(() => void vi.unstubAllEnvs());
      vi.stubEnv('GIT_DIR', resolve(gitDir));
      vi.stubEnv('GIT_WORK_TREE', workTree);
      process.chdir(cwd);
      await expectBreak();
    }),
  );
});

describe('the gate', () => {
  const OLD = 'type Query { a: E b: ID @deprecated c: ID } enum E { A }';
  const NEW = 'type Query { a: E } enum E { A B }';
  const withConfig = (options, args, files = {}, rest = {}) =>
    inRepository(
      {
        'old.graphql': OLD,
        'schema.graphql': NEW,
        [RC]: { schema: 'schema.graphql', ...rest, extensions: { sdlkit: options } },
        ...files,
      },
      () => sdlkit(`diff --against old.graphql ${args}`),
    );

  test('the report marks each level, and does not count what is accepted', async () => {
    const { status, stdout } = await against(OLD, NEW, '--accept @deprecated');
    expect(status).toBe(1);
    expect(stdout).toBe(`The schema, compared with old.graphql
  Newly exposed (1)
    + E.B is a new enum value. It is defined at schema.graphql:1:32, and nothing hides it. [dangerous]
  Removed (1)
    - Query.c is removed. The source no longer has it. [breaking]
  Accepted (1)
    - Query.b is removed. The source no longer has it. [accepted]

1 exposed, 1 removed, 0 changed. 1 breaking change. 1 dangerous. 1 accepted.
`);
  });

  test.each([
    ['', 1],
    ['--accept Query.c', 0],
    ['--accept Query.c --fail-on dangerous', 1],
    ['--accept Query.c --accept E --fail-on dangerous', 0],
    ['--accept E --fail-on dangerous', 1],
  ])('the flags "%s" add to the selectors of the config', async (args, status) => {
    const result = await withConfig({ diff: { accept: ['@deprecated'] } }, args);
    expect(result).toMatchObject({ status, stderr: '' });
  });

  test('a selector that matches nothing fails nothing, even under failOnWarnings', async () => {
    const options = { failOnWarnings: true, diff: { accept: ['Query', 'Gone.field'] } };
    expect(await withConfig(options, '')).toMatchObject({
      status: 0,
      stderr:
        'note: "Gone.field" in accept matches nothing in the old schema. It can be deleted.\n',
    });
  });

  test("failOnWarnings stops at the command's own warning, and strict does not", () =>
    inGit({ outputs: { 'dist/a.graphql': {} } }, async ({ write }) => {
      write({ '.gitignore': 'dist' });
      expect((await sdlkit('diff --strict')).status).toBe(0);
      expect(await sdlkit('diff --fail-on-warnings')).toMatchObject({
        status: 1,
        stderr: expect.stringMatching(/error: .*\[output-not-committed\]/),
      });
    }));

  test('an audience may say that it has no operations', () => {
    const sdlkitOptions = {
      failOnWarnings: true,
      audiences: { partner: { documents: [] }, web: { documents: 'q.graphql' } },
      outputs: { 'a.graphql': { audience: 'partner' }, 'b.graphql': { audience: 'web' } },
    };
    const use = async () =>
      expect(await sdlkit('diff --fail-on operations')).toMatchObject({ status: 0, stderr: '' });
    return inGit(sdlkitOptions, use, { 'q.graphql': '{ me { name } }' });
  });

  test('each audience has its own operations, in code or in a manifest', async () => {
    const audiences = { web: { documents: 'web.ts' }, app: { documents: 'app.json' }, other: {} };
    const files = {
      'web.ts': 'const a = 1;\nexport const q = gql`\n  query Web {\n    b\n  }\n`;',
      'app.json': '{\n  "1": "{ a }",\n  "2": "query App { c }"\n}',
      'all.graphql': '{ a }',
    };
    const run = (audience) =>
      withConfig({ audiences }, `--audience ${audience} --fail-on operations`, files, {
        documents: 'all.graphql',
      });
    const [web, app, other] = [await run('web'), await run('app'), await run('other')];
    expect([web.status, app.status, other.status]).toEqual([1, 1, 0]);
    expect(web.stdout).toMatch(/Query\.b .*\n +query Web at web\.ts:3:9 uses it at web\.ts:4:5\n/);
    expect(app.stdout).toMatch(/Query\.c .*\n +query App at app\.json:3:3, with the id 2\n/);
    expect(other.stdout).toContain('2 breaking changes, 0 in use.');
  });

  test.each([
    ['', 2, 'no config lists "documents"'],
    ['--documents bad.graphql', 1, 'bad.graphql:1'],
    ['--documents none.ts', 0, 'No operations were found'],
  ])('--fail-on operations %s does not pass in silence', async (args, status, message) => {
    const files = { 'bad.graphql': '{ c', 'none.ts': 'export {};' };
    expect(await withConfig({}, `--fail-on operations ${args}`, files)).toMatchObject({
      status,
      stderr: expect.stringContaining(message),
    });
  });
});

describe('--changelog', () => {
  test('has four sections, and no cause, mark or file', async () => {
    const { stdout } = await against(
      'type Query { me: User shop: Shop } type User { name: String! id: ID } type Shop { id: ID }',
      `directive @internal on OBJECT | FIELD_DEFINITION directive @auth on FIELD_DEFINITION
       type Query { me: User @auth shop: Shop } type Shop @internal { id: ID }
       type User { name: String id: ID @deprecated(reason: "Use name.") age: Int pay: Int @internal }`,
      '--exclude @internal --changelog',
    );
    expect(stdout).toBe(`### New

- \`User.age\` is a new field of type Int.

### Deprecated

- \`User.id\` is deprecated. Use name.

### Changed

- **Breaking:** \`User.name\` changed its type from \`String!\` to String.

### Removed

- **Breaking:** \`Query.shop\` is removed.
- **Breaking:** \`Shop\` is removed.
`);
  });

  test('names nothing that the marks of an unfiltered old schema hide', async () => {
    const { stdout } = await against(SHOP, HIDDEN_SHOP, '--exclude @internal --changelog');
    expect(stdout).toContain('Query.shop');
    expect(stdout).not.toMatch(/salary|internal/);
  });

  test('starts from what the audience saw of an old source', async () => {
    const { stdout } = await against(
      'type Query { a: ID b: ID @tag(name: "staff") secret: ID @tag(name: "staff") debug: ID }',
      'type Query { a: ID b: ID secret: ID @tag(name: "staff") debug: ID }',
      '--preset federation --exclude @tag(name:"staff") --exclude Query.debug --changelog',
    );
    expect(stdout).toBe('### New\n\n- `Query.b` is a new field of type ID.\n');
  });

  test("keeps a reason's prose and code as they are", async () => {
    const reason = "It's read-only; use `User.name`.";
    const now = `type Query { a: ID @deprecated(reason: "${reason}") }`;
    const { stdout } = await against('type Query { a: ID }', now, '--changelog');
    expect(stdout).toContain(`- \`Query.a\` is deprecated. ${reason}\n`);
  });

  test('is for one audience, however many outputs that has', () => {
    const outputs = {
      'types.json': { audience: 'public', output: 'possibleTypes' },
      'public.graphql': { audience: 'public' },
      'staff.graphql': { audience: 'staff' },
    };
    return inGit({ audiences: { public: HIDE, staff: {} }, outputs }, async () => {
      expect(await sdlkit('diff --changelog')).toMatchObject({ status: 2, stdout: '' });
      const { stdout } = await sdlkit('diff --changelog --audience public');
      expect(stdout.match(/`User` is a new type, with name\./g)).toHaveLength(1);
    });
  });
});

describe('reports', () => {
  const wide = (prefix: string) =>
    `type Query { id: ID ${Array.from({ length: 3000 }, (_, index) => `${prefix}${index}: ID`).join(' ')} }`;

  test('thousands of changes fit a screen or two, and a comment', async () => {
    const text = (await against(wide('old'), wide('new'))).stdout;
    expect(text.split('\n').length).toBeLessThan(70);
    expect(text).toContain('... and 2,975 more (2,975 breaking). --json lists them all.');
    expect(text).toMatch(/3,000 exposed, 3,000 removed, 0 changed\. 3,000 breaking changes\.\n$/);
    const long = 'x'.repeat(500);
    const comment = await against(wide(`old${long}`), wide(`new${long}`), '--markdown');
    expect(comment.stdout.length).toBeLessThan(65_536);
    expect(entries(await against(wide('old'), wide('new'), '--json'))).toHaveLength(6000);
  });

  test("users' text is no markup, mention or control character", async () => {
    const reason = '</details><img src=x> [a](http://b) @octocat #12 *a* `b` | \\n# c \\u001b[2J';
    const schemas = [
      'type Query { _a_: ID }',
      `type Query { _a_: ID @deprecated(reason: "${reason}") }`,
    ];
    const { stdout } = await against(...schemas, '--markdown');
    const line = stdout.trimEnd().split('\n').at(-1);
    expect(line).toContain('`Query._a_` is now deprecated: ');
    expect(line).toContain('`@octocat`');
    const outsideCode = line.replace(/`[^`<>]+`|<code>(?:[\p{L}\p{N}]|&#\d+;)+<\/code>/gu, '');
    expect(outsideCode).toMatch(/^- [a-z .:]+$/);
    expect((await against(...schemas)).stdout).not.toContain('\x1b');
  });
});
