// One schema, and an endpoint for each audience of graphql.config.yml.
import { readFileSync } from 'node:fs';
import Fastify from 'fastify';
import mercurius from 'mercurius';
import { loadAudiences } from 'sdlkit/config';
import { applyOptions, redactFields } from 'sdlkit/schema';

const schema = readFileSync(new URL('schema.graphql', import.meta.url), 'utf8');
const resolvers = {
  Query: {
    listings: () => [{ title: 'Bicycle', contact: 'seller@example.com or 555-0104' }],
  },
  Listing: {
    review: () => ({ fraudScore: 0.02 }),
  },
};

const audiences = await loadAudiences({ cwd: import.meta.dirname });
const app = Fastify();

// Each registration has its own caches of parsed, validated and compiled operations.
function serve(path, audience, transforms = []) {
  // Mercurius runs these after it has attached resolvers and loaders.
  const schemaTransforms = [...transforms, (whole) => applyOptions(whole, audience)];
  app.register(async (scope) =>
    scope.register(mercurius, { path, schema, resolvers, schemaTransforms }),
  );
}

serve('/graphql', audiences.public, [redactFields]);
// A real server puts its own authentication in front of this one.
serve('/internal/graphql', audiences.staff);

console.log(await app.listen({ host: '127.0.0.1', port: Number(process.env.PORT ?? 4000) }));
