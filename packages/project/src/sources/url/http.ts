import { unescape } from 'node:querystring';
import { setTimeout as pause } from 'node:timers/promises';
import { SdlkitError } from '@sdlkit/core';
import { failure } from '@sdlkit/core/internal';
import { decode } from '../../files/encoding.ts';
import { readStream } from '../../files/size.ts';
import { messageOf } from '../../values.ts';
import { checkJsonSize, errorsIn } from '../json.ts';
import type { Pointer } from '../pointers.ts';

export interface Reply {
  readonly status: number;
  readonly text: string;
  /** Undefined if the text is not a JSON object. */
  readonly json: unknown;
  readonly errors: readonly string[];
}

interface Answer {
  readonly response: Response;
  readonly text: string;
}

/** The answers that may be different in a moment. */
const TEMPORARY_FAILURES: Readonly<Record<number, string>> = {
  429: 'Too Many Requests',
  502: 'Bad Gateway',
  503: 'Service Unavailable',
  504: 'Gateway Timeout',
};
const REDIRECTS = new Set([301, 302, 303, 307, 308]);
const SEE_OTHER = 303;
const MAX_REDIRECTS = 10;
const MAX_RETRIES = 3;

/** One URL with its credentials, which no message may show. */
export class Endpoint {
  /** The address without credentials and query. */
  readonly name: string;
  readonly #url: URL;
  readonly #headers: Readonly<Record<string, string>>;
  readonly #secrets: readonly string[];
  readonly #method: string | undefined;
  readonly #timeout: number;

  constructor({ pattern, headers, method, options, timeout = 30 }: Pointer) {
    if (!URL.canParse(pattern)) {
      throw failure('cannot-fetch', 'A source starts with http but is not a valid URL.');
    }
    const url = new URL(pattern);
    this.name = url.origin + url.pathname;
    this.#url = url;
    this.#headers = { ...basicAuth(url), ...headers };
    this.#secrets = [...Object.values(this.#headers), ...url.searchParams.values()];
    this.#method = options?.useGETForQueries === true ? 'GET' : method?.toUpperCase();
    this.#timeout = timeout;
    for (const [key, value] of Object.entries(this.#headers)) {
      if (!/^[\w!#$%&'*+.^`|~-]+$/.test(key)) {
        throw this.failure('A header has an invalid name. Write it as "Name: value".');
      }
      if (/[^\t\x20-\x7e\x80-\xff]/.test(value)) {
        throw this.failure(
          `The header "${key}" holds a line break or another character that HTTP does not allow.`,
        );
      }
    }
  }

  /** `said` is the server's own text. Servers echo what they reject, such as a token. */
  failure(message: string, said: readonly string[] = []): SdlkitError {
    const quote = redact(said.slice(0, 3).join(' '), this.#secrets).slice(0, 400);
    const text = quote ? `${message}${message.endsWith(':') ? '' : ' It said:'} ${quote}` : message;
    return failure('cannot-fetch', text, { file: this.name });
  }

  /** Sends a query, or without one asks for the file. A reply with GraphQL errors is returned. */
  async send(query?: string): Promise<Reply> {
    for (let retries = 0; ; retries++) {
      const { response, text } = await this.#fetchWithinOrigin(query);
      const json = /^\s*\{\s*"/.test(text) ? this.#parse(text) : undefined;
      const reply = { status: response.status, text, json, errors: errorsIn(json) };
      const reason = TEMPORARY_FAILURES[response.status];
      if (reason === undefined) return this.#check(reply, response);
      const seconds = retryAfter(response) ?? 0.5 * 2 ** retries;
      if (retries === MAX_RETRIES || seconds > this.#timeout) {
        const when = seconds > this.#timeout ? `in ${Math.ceil(seconds)} s` : 'later';
        const message = `The server answered ${response.status} ${reason}. Try again ${when}.`;
        throw this.failure(message, reply.errors);
      }
      await pause(seconds * 1000);
    }
  }

  /** Follows redirects, but not to another origin, which would get the headers. */
  async #fetchWithinOrigin(query: string | undefined): Promise<Answer> {
    let url = this.#url;
    let method = this.#method ?? (query ? 'POST' : 'GET');
    for (let redirects = 0; ; redirects++) {
      const answer = await this.#fetch(url, method, query);
      const target = redirectTarget(answer.response, url);
      if (target?.origin !== url.origin || redirects === MAX_REDIRECTS) return answer;
      url = target;
      // A browser also turns a POST into a GET after 301 and 302. A GraphQL server may refuse a GET.
      if (answer.response.status === SEE_OTHER) method = 'GET';
    }
  }

  async #fetch(url: URL, method: string, query: string | undefined): Promise<Answer> {
    const parameters = query ? { query, operationName: 'IntrospectionQuery' } : undefined;
    const body = parameters && method !== 'GET' ? JSON.stringify(parameters) : null;
    const search = parameters && !body ? withParameters(url, parameters) : url.search;
    const headers = new Headers({
      accept: query ? 'application/graphql-response+json, application/json' : 'text/plain, */*',
      // Apollo Server refuses a GET without it, as a possible cross-site request.
      ...(query && { 'content-type': 'application/json' }),
    });
    for (const [key, value] of Object.entries(this.#headers)) headers.set(key, value);
    try {
      const response = await fetch(url.origin + url.pathname + search, {
        method,
        headers,
        body,
        redirect: 'manual',
        signal: AbortSignal.timeout(Math.ceil(this.#timeout * 1000)),
      });
      const bytes = response.body ? await readStream(response.body, this.name) : Buffer.alloc(0);
      // The page of an error may be in any encoding.
      return { response, text: response.ok ? decode(bytes, this.name).text : bytes.toString() };
    } catch (error) {
      if (error instanceof SdlkitError) throw error;
      if (error instanceof Error && error.name === 'TimeoutError') {
        throw this.failure(
          `The server did not answer within ${this.#timeout} s. Check that it is up, or raise --timeout.`,
        );
      }
      const reason = (error instanceof Error && error.cause) || error;
      const cause = messageOf(reason) || String((reason as NodeJS.ErrnoException).code);
      throw this.failure(
        `Cannot reach the server: ${redact(cause, this.#secrets)}. Check the address, and that it is up.`,
      );
    }
  }

  #check(reply: Reply, response: Response): Reply {
    const { status, statusText, ok } = response;
    if (status === 401 || status === 403) {
      throw this.failure(
        `The server answered ${status} ${status === 401 ? 'Unauthorized' : 'Forbidden'}. Check the credentials, which go in --header "Authorization: ...".`,
        reply.errors,
      );
    }
    const shown = (text: string): string => redact(text, this.#secrets).slice(0, 300);
    const location = locationOf(response);
    if (location !== undefined) {
      const target = shown(withoutSecrets(location));
      throw this.failure(
        `The server redirects to ${target}. sdlkit follows up to ${MAX_REDIRECTS} redirects, and only within the same origin. If that is the endpoint, use its address.`,
      );
    }
    if (reply.errors.length > 0) return reply;
    if (!ok) {
      throw this.failure(
        `The server answered ${status} ${shown(statusText)}. Check that the address is the GraphQL endpoint.`,
      );
    }
    if (/^\s*</.test(reply.text)) {
      throw this.failure(
        'The server answered with HTML, not JSON. Check that the address is the GraphQL endpoint, not a login page or an explorer.',
      );
    }
    return reply;
  }

  #parse(text: string): unknown {
    checkJsonSize(this.name, text);
    try {
      return JSON.parse(text);
    } catch {
      return undefined;
    }
  }
}

/** Where a redirect leads, as the server wrote it. Undefined for any other answer. */
function locationOf({ status, headers }: Response): string | undefined {
  if (!REDIRECTS.has(status)) return undefined;
  return headers.get('location') ?? undefined;
}

/** An address without its credentials, query and fragment. */
function withoutSecrets(address: string): string {
  return address.replace(/[?#].*/, '').replace(/\/\/[^/]*@/, '//');
}

function redirectTarget(response: Response, from: URL): URL | undefined {
  const location = locationOf(response);
  if (location === undefined || !URL.canParse(location, from.href)) return undefined;
  return new URL(location, from);
}

/** The query string of a GET. A redirect may have copied our parameters into the address already. */
function withParameters({ search, searchParams }: URL, parameters: Record<string, string>): string {
  const missing = Object.entries(parameters).filter(
    ([key, value]) => !searchParams.has(key, value),
  );
  if (missing.length === 0) return search;
  return `${search}${search ? '&' : '?'}${new URLSearchParams(missing)}`;
}

/** The header holds seconds or a date. */
function retryAfter({ headers }: Response): number | undefined {
  const value = headers.get('retry-after') ?? '';
  const seconds = /^\d+$/.test(value) ? Number(value) : (Date.parse(value) - Date.now()) / 1000;
  return Number.isNaN(seconds) ? undefined : Math.max(seconds, 0.1);
}

function basicAuth({ username, password }: URL): Record<string, string> {
  if (!username && !password) return {};
  return {
    authorization: `Basic ${Buffer.from(unescape(`${username}:${password}`)).toString('base64')}`,
  };
}

/** Hides a whole header, and also the token after `Bearer` alone. */
function redact(text: string, secrets: readonly string[]): string {
  const parts = secrets
    .flatMap((secret) => [secret, ...secret.split(/[\s;,=]+/).slice(1)])
    .filter((part) => part.length > 2);
  return parts.reduce((result, part) => result.replaceAll(part, '***'), text);
}
