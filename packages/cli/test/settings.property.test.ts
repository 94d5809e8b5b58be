import { existsSync } from 'node:fs';
import { join, relative } from 'node:path/posix';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { campaign, generated, runs } from '../../core/test/support/dice.ts';
import { inRepository, project, SCHEMA } from '../../project/test/support/repository.ts';
import { sdlkit } from './support/in-process.ts';

// Each set-up means to hide `payroll`, and has at most one slip. It must hide it, or say something.

const NAMES = [
  'graphql.config.yml',
  '.graphqlrc',
  '.graphqlrc.json',
  'graphql.config.cjs',
  'package.json',
  '.graphqlconfig',
];
const FILTERS = [
  { exclude: ['@internal'] },
  { exclude: ['*.payroll'] },
  { exclude: ['Query.*', '!Query.name'] },
  { include: ['Query.name'] },
];

const rename = (object, from: string, to: string) => {
  object[to] = object[from];
  delete object[from];
};
/** Drops, doubles or swaps one letter, or changes its case. */
function misspell(word: string, { below, pick }) {
  const at = below(word.length - 1);
  const [head, a, b, tail] = [word.slice(0, at), word[at], word[at + 1], word.slice(at + 2)];
  return (
    head + pick([b, a + a + b, b + a, a.toUpperCase() + b].filter((each) => each !== a + b)) + tail
  );
}

const SLIPS = {
  none() {},
  'extensions misspelt': (s, dice) => rename(s.own, 'extensions', misspell('extensions', dice)),
  'sdlkit misspelt': (s, dice) => rename(s.own.extensions, 'sdlkit', misspell('sdlkit', dice)),
  'filter misspelt': (s, dice) => rename(s.holder, 'filter', misspell('filter', dice)),
  'a list misspelt': (s, dice) => rename(s.holder.filter, s.list, misspell(s.list, dice)),
  'sdlkit one level up': (s) => Object.assign(s.own, s.own.extensions, { extensions: null }),
  'the options one level up': (s) => Object.assign(s.own.extensions, s.section, { sdlkit: null }),
  'a list one level up': (s) => Object.assign(s.holder, s.holder.filter, { filter: undefined }),
  'an unset variable': (s) => (s.holder.filter = { exclude: ['@internal${NO_SUCH_VARIABLE}*'] }),
  'a later list': (s) =>
    s.flags.push(`--${s.list}`, s.list === 'exclude' ? 'Query.age' : 'Query.payroll'),
  'a later "!"': (s) => s.flags.push('--exclude', 'Query.age', '--exclude', '!Query.payroll'),
  'no audience or project named': (s) => (s.flags.length = 0),
  'the output misspelt': (s, dice) => (s.out &&= s.out.replace('public', misspell('public', dice))),
  'another config': (s, dice) => {
    const folder = dice.pick([...s.folders, s.cwd]);
    const name = dice.pick(NAMES.filter((each) => each !== s.name));
    const schema = dice.pick([relative(folder, s.schema), undefined, 'other.graphql']);
    const content = dice.pick([
      {},
      project(schema),
      project(schema, {}),
      project(schema, { indent: 4 }),
    ]);
    save(s.files, join(folder, name), content);
  },
  'another project': (s, dice) => {
    const schema = dice.pick([s.own.schema, '**/*.graphql', ['other.graphql', '!old/**']]);
    const other = {
      [dice.pick(['default', 'staff'])]: project(schema, dice.pick([undefined, {}])),
    };
    const own = s.config.projects ?? { api: s.own };
    s.config = { projects: dice.chance(0.5) ? { ...own, ...other } : { ...other, ...own } };
  },
};

function save(files, path: string, config) {
  const text = JSON.stringify(path.endsWith('package.json') ? { graphql: config } : config);
  files[path] = path.endsWith('.cjs') ? `module.exports = ${text};` : text;
}

function setUp(dice) {
  const folders = ['.', 'packages', 'packages/api', 'packages/api/schema'].slice(
    0,
    1 + dice.below(4),
  );
  const schema = join(folders.at(-1), 'main.graphqls');
  const home = dice.pick(folders);
  const cwd = dice.pick([...folders, 'web']);
  const files = { [schema]: SCHEMA, 'schema.graphql': '', 'web/link.gql': { link: schema } };

  const filter = structuredClone(dice.pick(FILTERS));
  const holder = { filter };
  const place = dice.pick(['shared', 'audience', 'output', 'audience of an output']);
  const out = place.includes('output') ? join(home, 'dist/public.graphql') : undefined;
  const audiences = { public: holder, staff: {} };
  const section = {
    shared: holder,
    audience: { audiences },
    output: { outputs: { 'dist/public.graphql': holder } },
    'audience of an output': {
      audiences,
      outputs: { 'dist/public.graphql': { audience: 'public' } },
    },
  }[place];
  const path = relative(home, schema);
  const own = project(dice.pick([path, `./${path}`, '**/*.graphqls', [path, '!old/**']]), section);
  const hasProjects = dice.chance(0.4);
  const config = hasProjects ? { projects: { blog: project('blog.graphql'), api: own } } : own;
  const flags = [
    ...(place === 'audience' ? ['--audience', 'public'] : []),
    ...(hasProjects && dice.chance(0.5) ? ['--project', 'api'] : []),
  ];

  const isBelowConfig = folders.indexOf(cwd) >= folders.indexOf(home) || home === '.';
  const near = relative(cwd, schema);
  const sources = dice.pick([
    [near],
    [near.replace('main', '*')],
    [relative(cwd, 'web/link.gql')],
    ...(isBelowConfig ? [[]] : []),
  ]);
  const [list] = Object.keys(filter);
  const state = {
    files,
    folders,
    schema,
    cwd,
    name: dice.pick(NAMES),
    config,
    own,
    section,
    holder,
    list,
    flags,
    out,
  };
  const slip = dice.pick(Object.keys(SLIPS));
  SLIPS[slip](state, dice);
  save(files, join(home, state.name), state.config);
  const args = [...sources, ...flags, ...(state.out ? ['-o', relative(cwd, state.out)] : [])];
  return { slip, files, cwd, args, out: state.out };
}

test('no slip ships a marked name without an error or a warning', campaign, async () => {
  await fc.assert(
    fc.asyncProperty(generated(setUp, 40), ({ slip, files, cwd, args, out }) =>
      inRepository(files, async (app) => {
        process.chdir(cwd);
        const { status, stdout, stderr } = await sdlkit(['build', ...args]);
        const shipped = stdout + (out && existsSync(app.path(out)) ? app.read(out) : '');
        expect(stderr).not.toContain('sdlkit failed');
        if (status !== 0) expect(shipped).toBe('');
        else if (shipped.includes('payroll')) expect(stderr).toContain('warning');
        // A command that always stops would pass all of the above.
        if (slip === 'none') {
          expect([shipped, stderr]).toEqual([
            expect.stringMatching(/^(?![^]*payroll)[^]*name/),
            expect.not.stringContaining('warning'),
          ]);
        }
      }),
    ),
    runs(400),
  );
});
