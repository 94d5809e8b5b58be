import { join } from 'node:path';
import { getIntrospectionQuery } from 'graphql';
import { expect, test } from 'vitest';
import { mustRun, start } from './support/process.ts';
import { ROOT, sandbox } from './support/sandbox.ts';

/** Starts an example on a free port. What it returns asks it a query. */
async function startExample(cwd: string, main: string, env = {}) {
  const { seen } = start(process.execPath, [main], { cwd, env: { PORT: '0', ...env } });
  await expect.poll(() => seen.output).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/m);
  return async (path: string, query: string, headers = {}) => {
    const init = {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: JSON.stringify({ query }),
    };
    return (await fetch(seen.stdout.trim() + path, init)).json();
  };
}

test('Mercurius serves a public and an internal endpoint from one schema', async () => {
  const ask = await startExample(join(ROOT, 'examples/mercurius'), 'main.js');
  expect(await ask('/graphql', '{ listings { contact } }')).toEqual({
    data: { listings: [{ contact: '****@*****.*** or ********' }] },
  });
  const query = '{ listings { contact review { fraudScore } } }';
  expect((await ask('/graphql', query)).errors).toMatchObject([
    { message: 'Cannot query field "review" on type "Listing".' },
  ]);
  const introspection = JSON.stringify(await ask('/graphql', getIntrospectionQuery()));
  expect(introspection).toContain('Listing');
  expect(introspection).not.toMatch(/review|fraudScore|ranking/i);
  expect(JSON.stringify(await ask('/internal/graphql', getIntrospectionQuery()))).toContain(
    'ranking',
  );
  expect(await ask('/internal/graphql', query)).toEqual({
    data: {
      listings: [{ contact: 'seller@example.com or 555-0104', review: { fraudScore: 0.02 } }],
    },
  });
});

test('NestJS serves one audience, and denies what is not marked public', async () => {
  const cwd = join(ROOT, 'examples/nestjs');
  await mustRun(process.execPath, ['node_modules/typescript/bin/tsc'], { cwd });
  const ask = await startExample(cwd, 'dist/main.js');
  const query = '{ shop { name address { city } revenue } }';
  const open = { name: 'Corner Books', address: { city: 'Leeds' } };
  expect(await ask('/graphql', query)).toMatchObject({
    data: { shop: { ...open, revenue: null } },
    errors: [{ message: 'Not authorized.', path: ['shop', 'revenue'] }],
  });
  expect(await ask('/graphql', query, { authorization: 'Bearer example' })).toEqual({
    data: { shop: { ...open, revenue: 125_000 } },
  });

  const [hidden, user] = ['{ shop { riskScore } }', { authorization: 'Bearer example' }];
  expect((await ask('/graphql', hidden, user)).errors).toMatchObject([
    { message: 'Cannot query field "riskScore" on type "Shop".' },
  ]);
  const askAsStaff = await startExample(cwd, 'dist/main.js', { AUDIENCE: 'staff' });
  expect(await askAsStaff('/graphql', hidden, user)).toEqual({ data: { shop: { riskScore: 3 } } });
});

test('applyOptions takes every kind of audience that loadAudiences gives', async () => {
  const app = sandbox({
    'graphql.config.yml': `
      schema: schema.graphql
      documents: src/*.graphql
      extensions:
        sdlkit:
          filter: { exclude: ['@secret'] }
          audiences:
            staff: {}
            public: { filter: { exclude: ['User.*', '!User.name', '!User.pin'] } }
            slice: { filter: { from: [Query.me], depth: 1 } }
            app: { filter: { operations: true } }`,
    'schema.graphql': `directive @secret on FIELD_DEFINITION
      type Query { me: User, version: ID }
      type User { name: String, age: Int, pin: ID @secret, boss: User }`,
    'src/me.graphql': '{ me { age } }',
    'main.mjs': `
      import { readFileSync } from 'node:fs';
      import { buildSchema } from 'graphql';
      import { loadAudiences } from 'sdlkit/config';
      import { applyOptions } from 'sdlkit/schema';
      const whole = buildSchema(readFileSync('schema.graphql', 'utf8'));
      for (const options of Object.values(await loadAudiences())) {
        const schema = applyOptions(whole, options);
        console.log(...['Query', 'User'].flatMap((name) => Object.keys(schema.getType(name).getFields())));
      }`,
  });
  expect(await mustRun(process.execPath, ['main.mjs'], { cwd: app.dir })).toBe(
    'me version name age boss\nme version name\nme name age\nme age\n',
  );
});
