// One schema, and an endpoint for each audience of graphql.config.yml.
import { readFileSync } from 'node:fs';
import Fastify from 'fastify';
import mercurius from 'mercurius';
import { loadOptions } from 'sdlkit/config';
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

async function serve(path, audience, transforms = []) {
  const { filter } = await loadOptions({ audience, cwd: import.meta.dirname });
  // Mercurius runs these after it has attached resolvers and loaders.
  const schemaTransforms = [...transforms, (whole) => applyFilter(whole, filter)];
  app.register(async (scope) =>
    scope.register(mercurius, { path, schema, resolvers, schemaTransforms }),
  );
}

await serve('/graphql', 'public', [redactFields]);
// A real server puts its own authentication in front of this one.
await serve('/internal/graphql', 'staff');

console.log(await app.listen({ host: '127.0.0.1', port: Number(process.env.PORT ?? 4000) }));
