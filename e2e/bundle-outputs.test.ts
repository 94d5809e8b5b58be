// A file that the config's `outputs` lists is a product, and not a source.

import { build as sdlkitBuild } from 'sdlkit';
import { describe, expect, test } from 'vitest';
import { BUNDLERS } from './support/bundlers.ts';
import { sandbox } from './support/sandbox.ts';

const SCHEMA = `directive @tag(name: String) repeatable on FIELD_DEFINITION
type Query { name: ID @tag(name: "web"), payroll: ID }`;
// An allow-list would empty its own output, which has no tags left.
const WEB = { minify: true, filter: { include: ['@tag(name: "web")'], stripDirectives: ['tag'] } };
const FILTERED = sdlkitBuild(SCHEMA, WEB).code;
const OPTIONS = { audience: 'web', failOnWarnings: true };

function appWith(outputs: Record<string, 'web' | 'staff'>, files = {}) {
  const entries = Object.entries(outputs);
  const sdlkit = {
    audiences: { web: WEB, staff: {} },
    outputs: Object.fromEntries(entries.map(([path, audience]) => [path, { audience }])),
  };
  return sandbox({
    '.graphqlrc.json': { schema: '**/*.graphql', extensions: { sdlkit } },
    'schema.graphql': SCHEMA,
    'main.js': `export { default as sdl } from './${entries[0][0]}';`,
    ...Object.fromEntries(entries.map(([path, to]) => [path, to === 'web' ? FILTERED : SCHEMA])),
    ...files,
  });
}

describe.each(Object.entries(BUNDLERS))('%s', (_, bundle) => {
  test("imports its own audience's output as it is", async () => {
    const { exports } = await bundle(appWith({ 'gen/web.graphql': 'web' }), OPTIONS);
    expect(exports.sdl).toBe('type Query{name:ID}');
  });

  test('imports that output if it is also the schema of another project', async () => {
    const sdlkit = { audiences: { web: WEB }, outputs: { 'gen/web.graphql': { audience: 'web' } } };
    const projects = {
      app: { schema: 'gen/web.graphql' },
      api: { schema: 'schema.graphql', extensions: { sdlkit } },
    };
    const app = appWith({ 'gen/web.graphql': 'web' }, { '.graphqlrc.json': { projects } });
    expect((await bundle(app, OPTIONS)).exports.sdl).toBe('type Query{name:ID}');
  });

  test("ships nothing hidden from another audience's output, which has lost its marks", async () => {
    const files = { 'gen/staff.graphql': 'type Query { name: ID, payroll: ID }' };
    const { exports, shipped } = await bundle(
      appWith({ 'gen/staff.graphql': 'staff' }, files),
      OPTIONS,
    );
    expect(exports.sdl).toBe('type Query{name:ID}');
    expect(shipped).not.toContain('payroll');
  });

  test('refuses its own output if that is older than the filter', async () => {
    const files = { 'gen/web.graphql': 'type Query { name: ID, payroll: ID }' };
    await expect(bundle(appWith({ 'gen/web.graphql': 'web' }, files), OPTIONS)).rejects.toThrow(
      /"Query\.payroll", which is hidden.*\[filter-bypassed\]/,
    );
  });

  test("does not let another audience's output in through #import", async () => {
    const app = appWith(
      { 'gen/staff.graphql': 'staff' },
      {
        'gen/staff.graphql': 'type Query { name: ID, payroll: ID }',
        'local.gql': '#import "./gen/staff.graphql"',
        'main.js': `export { default as sdl } from './local.gql';`,
      },
    );
    expect((await bundle(app, OPTIONS)).shipped).not.toContain('payroll');
  });
});

describe("Vite's public folder", () => {
  const files = { 'main.js': 'export const a = 1;' };

  test("may hold the audience's own output", async () => {
    const app = appWith({ 'public/web.graphql': 'web' }, files);
    expect((await BUNDLERS.vite(app, OPTIONS)).shipped).toContain(FILTERED);
  });

  test("may not hold another audience's", async () => {
    const app = appWith({ 'public/staff.graphql': 'staff' }, files);
    await expect(BUNDLERS.vite(app, { audience: 'web' })).rejects.toThrow(
      /staff\.graphql.*\[filter-bypassed\]/,
    );
  });
});
