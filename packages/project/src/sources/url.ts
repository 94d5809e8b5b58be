import { loadTypedefs } from '@graphql-tools/load';
import { UrlLoader } from '@graphql-tools/url-loader';
import { build, SdlkitError } from '@sdlkit/core';
import type { SourceFile } from '@sdlkit/core';
import { failure, messageOf } from '@sdlkit/core/internal';
import { errorsIn } from './json.ts';

export interface UrlOptions {
  readonly headers?: Readonly<Record<string, string>> | undefined;
  /** Seconds to wait for each reply. */
  readonly timeout?: number | undefined;
}

/** What introspection gained over the years, newest first. A server that refuses is asked for less. */
const FEATURES = [
  ['oneOf'],
  ['inputValueDeprecation'],
  ['specifiedByUrl'],
  ['directiveIsRepeatable', 'schemaDescription'],
];

/** The server understood the query and refused it. */
class Refusal extends Error {}

export async function sdlFromUrl(address: string, options: UrlOptions): Promise<SourceFile> {
  if (!URL.canParse(address)) {
    throw failure('cannot-fetch', 'A source starts with http but is not a valid URL.');
  }
  // Credentials and tokens in the address are as secret as the headers.
  const url = new URL(address);
  const name = url.origin + url.pathname;
  const headers = { ...basicAuth(url), ...options.headers };
  const secrets = [...Object.values(headers), ...url.searchParams.values()];
  const refuse = (cause: string): Error =>
    failure('cannot-fetch', redact(cause, secrets).slice(0, 500), { file: name });
  for (const [key, value] of Object.entries(headers)) {
    if (!/^[\w!#$%&'*+.^`|~-]+$/.test(key)) {
      throw refuse('A header has an invalid name. Write it as "Name: value".');
    }
    if (/[^\t\x20-\x7e\x80-\xff]/.test(value)) {
      throw refuse(
        `The header "${key}" holds a line break or another character that HTTP does not allow.`,
      );
    }
  }

  for (let skipped = 0; ; skipped++) {
    // The loader wraps what a fetch throws in its own words, so the cause is kept on the side.
    let cause: unknown;
    const customFetch = (_: unknown, init?: RequestInit): Promise<Response> =>
      request(name + url.search, init, headers, options.timeout ?? 30).catch((error: unknown) =>
        Promise.reject((cause = error)),
      );
    try {
      const features = Object.fromEntries(
        FEATURES.flatMap((names, age) => names.map((feature) => [feature, age >= skipped])),
      );
      const [source] = await loadTypedefs(name, {
        loaders: [new UrlLoader()],
        customFetch,
        ...features,
      });
      const input = source?.schema ?? source?.document;
      if (input === undefined) throw new Error('The reply holds no schema.');
      return { name, body: build(input).code };
    } catch (error) {
      if (error instanceof SdlkitError) throw error;
      if (!(cause instanceof Refusal)) {
        throw refuse(
          cause
            ? messageOf(cause)
            : `The reply is not an introspection result: ${messageOf(error).split('\n')[0]}`,
        );
      }
      if (
        /introspection/i.test(cause.message) &&
        /disabled|not allowed|forbidden|turned off/i.test(cause.message)
      ) {
        throw refuse(
          `The server has introspection turned off. Turn it on, or build from an SDL file. It said: ${cause.message}`,
        );
      }
      if (skipped === FEATURES.length) {
        throw refuse(`The server answered with errors: ${cause.message}`);
      }
    }
  }
}

async function request(
  url: string,
  init: RequestInit | undefined,
  headers: Record<string, string>,
  timeout: number,
): Promise<Response> {
  const merged = new Headers(init?.headers);
  for (const [key, value] of Object.entries(headers)) merged.set(key, value);
  merged.set('accept', 'application/graphql-response+json, application/json, text/plain');
  let response: Response;
  let body: string;
  try {
    // A redirect would hand the headers to another server.
    response = await fetch(url, {
      ...init,
      headers: merged,
      redirect: 'manual',
      signal: AbortSignal.timeout(timeout * 1000),
    });
    body = await response.text();
  } catch (error) {
    if (error instanceof Error && error.name === 'TimeoutError') {
      throw new Error(
        `The server did not answer within ${timeout} s. Check that it is up, or raise --timeout.`,
        { cause: error },
      );
    }
    const reason = (error instanceof Error && error.cause) || error;
    throw new Error(
      `Cannot reach the server: ${messageOf(reason) || (reason as NodeJS.ErrnoException).code}. Check the address, and that it is up.`,
      { cause: error },
    );
  }

  const { status } = response;
  const errors = body.includes('"errors"') ? errorsIn(parseJson(body)) : undefined;
  if (status === 401 || status === 403) {
    throw new Error(
      `The server answered ${status} ${status === 401 ? 'Unauthorized' : 'Forbidden'}. Check the credentials, which go in --header "Authorization: ...".${errors ? ` It said: ${errors}` : ''}`,
    );
  }
  if (errors) throw new Refusal(errors);
  if (status >= 300 && status < 400) {
    throw new Error(
      `The server redirects to ${response.headers.get('location')?.split('?')[0]}. If that is the endpoint, use its address.`,
    );
  }
  if (!response.ok) {
    throw new Error(
      `The server answered ${status} ${response.statusText}. Check that the address is the GraphQL endpoint.`,
    );
  }
  if (/^\s*</.test(body)) {
    throw new Error(
      'The server answered with HTML, not JSON. Check that the address is the GraphQL endpoint, not a login page or an explorer.',
    );
  }
  return new Response(body, { headers: { 'content-type': 'application/json' } });
}

function basicAuth({ username, password }: URL): Record<string, string> {
  if (!username && !password) return {};
  return {
    authorization: `Basic ${Buffer.from(decodeURIComponent(`${username}:${password}`)).toString('base64')}`,
  };
}

/** Servers echo what they reject: a whole header, or only the token after `Bearer`. */
function redact(text: string, secrets: readonly string[]): string {
  const parts = secrets
    .flatMap((secret) => [secret, ...secret.split(/[\s;,=]+/).slice(1)])
    .filter((part) => part.length > 2);
  return parts.reduce((result, part) => result.replaceAll(part, '***'), text);
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
