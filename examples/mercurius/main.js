// One schema, two endpoints: /graphql is filtered and redacted, and /internal/graphql is whole.
import { readFileSync } from 'node:fs';
import Fastify from 'fastify';
import mercurius from 'mercurius';
import { applyFilter, redactFields } from 'sdlkit/schema';

const schema = readFileSync(new URL('schema.graphql', import.meta.url), 'utf8');
const resolvers = {
  Query: {
    listings: () => [{ title: 'Bicycle', contact: 'seller@example.com or 555-0104' }],
  },
  Listing: {
    review: () => ({ fraudScore: 0.02 }),
  },
};

const app = Fastify();

// Mercurius runs `schemaTransforms` after it has attached resolvers and loaders.
const endpoint = (path, schemaTransforms) =>
  app.register(async (scope) =>
    scope.register(mercurius, { path, schema, resolvers, schemaTransforms }),
  );

endpoint('/graphql', [redactFields, (whole) => applyFilter(whole, { exclude: ['@internal'] })]);
// A real server puts its own authentication in front of this one.
endpoint('/internal/graphql', []);

console.log(await app.listen({ host: '127.0.0.1', port: Number(process.env.PORT ?? 4000) }));
