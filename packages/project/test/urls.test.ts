import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { build, normalize } from '@sdlkit/core';
import { buildSchema, graphql } from 'graphql';
import { expect, onTestFinished, test } from 'vitest';
import { Dependencies, loadSources, toPointer } from '../src/index.ts';

const SDL = `directive @tag repeatable on OBJECT scalar Url @specifiedBy(url: "https://example.com")
  input By @oneOf { id: ID, old: ID @deprecated } type Query { page(by: By): [Url!]! }`;
const EXPECTED = normalize(SDL, { minify: true });

/** Builds from a server on loopback. Where `intercept` returns nothing, the server answers from `sdl`. */
async function fetchSchema(intercept, { sdl = SDL, path = '/graphql', ...options } = {}) {
  const schema = buildSchema(sdl);
  const server = createServer(async (request, response) => {
    const body = await text(request);
    const query = body
      ? JSON.parse(body).query
      : new URL(request.url, 'http://a').searchParams.get('query');
    const { status = 200, headers, error, reply } = intercept(query, request) ?? {};
    const result = error
      ? { errors: [{ message: error }] }
      : await graphql({ schema, source: query ?? '' });
    response.writeHead(status, headers).end(reply ?? JSON.stringify(result));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const pointer = toPointer(`http://127.0.0.1:${server.address().port}${path}`, options, '.');
  const sources = await loadSources([pointer], 'schema', { dependencies: new Dependencies() });
  return build(sources, { minify: true, normalize: true });
}

test.each([
  ['isOneOf', '@oneOf', /@oneOf/],
  ['specifiedByURL', '@specifiedBy', /@specifiedBy\(.*?\)/],
  ['isRepeatable', 'repeatable', / repeatable/],
])('a server without %s loses only that, with a warning', async (field, label, lost) => {
  for (const error of [`Cannot query field "${field}".`, 'Validation failed.']) {
    const { code, warnings } = await fetchSchema((query) =>
      query.includes(field) ? { error } : undefined,
    );
    expect(code.replaceAll(' ', '')).toBe(EXPECTED.replace(lost, '').replaceAll(' ', ''));
    expect(warnings).toMatchObject([
      { code: 'introspection-limited', message: expect.stringContaining(label) },
    ]);
  }
});

test.each([429, 502, 503, 504])('after a %i it asks for everything again', async (status) => {
  const queries = [];
  const busy = { status, headers: { 'retry-after': '0' }, error: 'Slow down.' };
  const result = await fetchSchema((query) => (queries.push(query) === 1 ? busy : undefined));
  expect(result).toMatchObject({ code: EXPECTED, warnings: [] });
  expect(queries).toEqual([queries[0], queries[0]]);

  await expect(fetchSchema(() => busy)).rejects.toThrow(`The server answered ${status}`);
  await expect(fetchSchema(() => ({ ...busy, headers: { 'retry-after': '600' } }))).rejects.toThrow(
    'Try again in 600 s',
  );
});

test('an error that is no refusal is reported, and not answered by asking for less', async () => {
  let count = 0;
  const result = fetchSchema(() =>
    count++ ? undefined : { status: 500, error: 'Out of memory.' },
  );
  await expect(result).rejects.toThrow('Out of memory.');
});

const limitLevels = (most: number) => (query: string) =>
  query.split('ofType').length - 1 > most
    ? { error: 'Query exceeds the maximum depth.' }
    : undefined;

test('asks for fewer levels of a server that limits depth', async () => {
  expect(await fetchSchema(limitLevels(3))).toMatchObject({ code: EXPECTED, warnings: [] });
  await expect(fetchSchema(limitLevels(1))).rejects.toThrow('limits the depth');
});

test('asks for more levels where a type is wrapped deeper', async () => {
  const sdl = `type Query{grid:${'['.repeat(12)}Int!${']!'.repeat(12)}}`;
  expect((await fetchSchema(() => {}, { sdl })).code).toBe(sdl);
});

test.each([{ method: 'GET' }, { useGETForQueries: true }])('uses GET with %j', async (options) => {
  const onlyGet = (_, { method }) => (method === 'GET' ? undefined : { status: 405, reply: '' });
  expect((await fetchSchema(onlyGet, options)).code).toBe(EXPECTED);
});

test.each([
  [301, 'POST', 'POST'],
  [302, 'POST', 'POST'],
  [303, 'POST', 'GET'],
  [307, 'POST', 'POST'],
  [308, 'GET', 'GET'],
])('follows a %i of a %s within the origin, with a %s', async (status, method, expected) => {
  // One server passes the query string on, and the other drops it.
  for (const moved of [(url) => `/v2${url}`, () => '/v2/graphql']) {
    const arrived = [];
    const { code } = await fetchSchema(
      (_, { url, method: used, headers }) => {
        if (!url.startsWith('/v2')) return { status, headers: { location: moved(url) } };
        const queries = new URL(url, 'http://a').searchParams.getAll('query').length;
        arrived.push({ used, queries, key: headers['x-key'] });
      },
      { method, headers: { 'x-key': 'secret' } },
    );
    expect(code).toBe(EXPECTED);
    expect(arrived).toEqual([
      { used: expected, queries: Number(expected === 'GET'), key: 'secret' },
    ]);
  }
});

test('sends nothing to another origin, also after a redirect within its own', async () => {
  const arrived = [];
  const other = createServer((request, response) =>
    response.end(String(arrived.push(request.url))),
  );
  await once(other.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => other.close().closeAllConnections());
  const elsewhere = `//127.0.0.1:${other.address().port}/graphql`;
  const result = fetchSchema(
    (_, { url }) => ({ status: 307, headers: { location: url === '/v2' ? elsewhere : '/v2' } }),
    { headers: { authorization: 'Bearer secret' } },
  );
  await expect(result).rejects.toThrow(`redirects to ${elsewhere}.`);
  expect(arrived).toEqual([]);
});

test('a redirect that is not followed is named without its secrets, whatever its body says', async () => {
  const result = fetchSchema((_, { headers: { host } }) => ({
    status: 302,
    headers: { location: `https://user:word@${host}/login?ticket=1#token=2` },
    error: 'Moved.',
  }));
  await expect(result).rejects.toThrow(/redirects to https:\/\/127\.0\.0\.1:\d+\/login\. /);
});

test.each([302, 304])('a %i that leads nowhere is reported by its status', async (status) => {
  const result = fetchSchema(() => ({ status, reply: '' }));
  await expect(result).rejects.toThrow(`The server answered ${status} `);
});

test('redirects that never end are an error', async () => {
  const result = fetchSchema(() => ({ status: 308, headers: { location: '/graphql' } }));
  await expect(result).rejects.toThrow('up to 10 redirects');
});

test.each([{ handleAsSDL: true }, { path: '/schema.graphql' }])(
  'reads SDL with %j',
  async (options) => {
    const reply = 'directive@internal on SCALAR scalar A@internal';
    expect((await fetchSchema(() => ({ reply }), options)).code).toBe(reply);
  },
);
