import type { Diagnostic } from '@sdlkit/core';
import { failure, parseSource } from '@sdlkit/core/internal';
import type { IntrospectionQuery } from 'graphql';
import type { Pointer } from '../pointers.ts';
import type { LoadedSource } from '../source.ts';
import { Endpoint } from './http.ts';
import { introspect } from './introspect.ts';
import { FEATURES } from './query.ts';

/** The schema of a GraphQL endpoint, or the SDL file that a URL serves. */
export async function readUrl(pointer: Pointer): Promise<LoadedSource> {
  const endpoint = new Endpoint(pointer);
  const { name } = endpoint;
  // `/api.gql` is as likely to be an endpoint as a file.
  const isFile = /\.graphqls?$/i.test(name);
  if (pointer.handleAsSDL ?? isFile) return readSdl(endpoint);

  const { schema, size, refused } = await introspect(endpoint);
  const lost = [...refused].map((feature) => FEATURES[feature].label).join('; ');
  const warning: Diagnostic = {
    severity: 'warning',
    code: 'introspection-limited',
    message: `The server refused a part of the introspection query. If its schema has any of these, they are missing: ${lost}.`,
    file: name,
  };
  const introspection = { __schema: schema } as unknown as IntrospectionQuery;
  return { name, introspection, size, diagnostics: lost ? [warning] : [] };
}

async function readSdl(endpoint: Endpoint): Promise<LoadedSource> {
  const { text, errors } = await endpoint.send();
  if (errors.length > 0) throw endpoint.failure('The server answered with errors:', errors);
  const source = { name: endpoint.name, body: text, size: Buffer.byteLength(text) };
  const [line] = parseSource(source).imports;
  if (line === undefined) return source;
  const message = 'An import cannot be followed from a URL. Serve the schema as one file.';
  throw failure('import-not-found', message, line.position);
}
