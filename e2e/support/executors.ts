import { ApolloServer } from '@apollo/server';
import Fastify from 'fastify';
import { graphql, parse, validate } from 'graphql';
import { compileQuery } from 'graphql-jit';
import { createYoga } from 'graphql-yoga';
import mercurius from 'mercurius';
import { onTestFinished } from 'vitest';

const asSent = (result) => JSON.parse(JSON.stringify(result));

export function startYoga(schema, options = {}) {
  const yoga = createYoga({ schema, logging: false, ...options });
  return async (query, variables?) => {
    const headers = { 'content-type': 'application/json' };
    const init = { method: 'POST', headers, body: JSON.stringify({ query, variables }) };
    // This calls the server's handler. Nothing goes over the network.
    return (await yoga.fetch('http://localhost/graphql', init)).json();
  };
}

export async function startFastify(plugin, options) {
  const app = Fastify();
  onTestFinished(() => app.close());
  await app.register(plugin, options);
  return async (query, variables?) =>
    (await app.inject({ method: 'POST', url: '/graphql', body: { query, variables } })).json();
}

/** Each starts a server for a schema. What it returns gives a result as a client gets it. */
export const EXECUTORS = {
  'graphql-js': (schema) => async (source, variableValues?) =>
    asSent(await graphql({ schema, source, variableValues })),

  'graphql-jit': (schema) => async (source, variables?) => {
    const document = parse(source);
    const errors = validate(schema, document);
    if (errors.length > 0) return asSent({ errors });
    return asSent(await compileQuery(schema, document).query({}, {}, variables));
  },

  Yoga: startYoga,

  async 'Apollo Server'(schema) {
    const server = new ApolloServer({
      schema,
      includeStacktraceInErrorResponses: false,
      stopOnTerminationSignals: false,
    });
    await server.start();
    onTestFinished(() => server.stop());
    return async (query, variables?) =>
      asSent((await server.executeOperation({ query, variables })).body.singleResult);
  },

  Mercurius: (schema) => startFastify(mercurius, { schema }),

  async 'Mercurius with jit'(schema) {
    const ask = await startFastify(mercurius, { schema, jit: 1 });
    // Mercurius compiles an operation once it has seen it.
    return async (query, variables?) => {
      await ask(query, variables);
      await ask(query, variables);
      return ask(query, variables);
    };
  },
};
