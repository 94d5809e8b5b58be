// Which templates are GraphQL. The keys of `pluckConfig` are those of graphql-tag-pluck, which
// codegen and the editors' tools read from the same config.
import { failure } from '@sdlkit/core/internal';
import { isRecord } from '../values.ts';
import type { Value } from './values.ts';

/** A module that exports a tag. Without an `identifier`, the tag is its default export. */
interface TagModule {
  readonly name: string;
  readonly identifier?: string | undefined;
}

export interface Tags {
  /** A tag of one of these names counts, wherever it comes from. */
  readonly names: readonly string[];
  readonly modules: readonly TagModule[];
  /** The text of the comment that marks the template after it, in lower case. */
  readonly comment: string;
  /** The custom block of a Vue file that holds GraphQL. */
  readonly vueBlock: string | undefined;
  /** Code without a match holds no GraphQL. */
  readonly words: RegExp;
}

/** The first line of a template that Apollo's and Shopify's tools take for GraphQL. */
export const GRAPHQL_FIRST_LINE: RegExp = /^\s*#graphql(?=\s|$)/i;

const GQL_MODULES = `@apollo/client @apollo/client/core apollo-angular apollo-boost apollo-server
  apollo-server-azure-functions apollo-server-cloud-functions apollo-server-cloudflare
  apollo-server-express apollo-server-fastify apollo-server-hapi apollo-server-koa
  apollo-server-lambda apollo-server-micro graphql-tag graphql.macro urql @urql/core @urql/preact
  @urql/svelte @urql/vue`;
const GRAPHQL_MODULES = `babel-plugin-relay/macro gatsby react-relay react-relay/hooks relay-runtime`;

const DEFAULT_MODULES: readonly TagModule[] = [
  { name: 'graphql-tag' },
  { name: 'graphql-tag.macro' },
  { name: 'babel-plugin-relay/macro' },
  ...GQL_MODULES.split(/\s+/).map((name) => ({ name, identifier: 'gql' })),
  ...GRAPHQL_MODULES.split(/\s+/).map((name) => ({ name, identifier: 'graphql' })),
];

/** Each key of `pluckConfig` takes the place of its default. */
export function tagsOf(pluckConfig: Readonly<Record<string, unknown>> = {}): Tags {
  const {
    globalGqlIdentifierName = ['gql', 'graphql'],
    modules = DEFAULT_MODULES,
    gqlMagicComment = 'graphql',
    gqlVueBlock: vueBlock,
  } = pluckConfig;
  const names = [globalGqlIdentifierName ?? []].flat();
  if (!names.every(isString)) throw invalid('globalGqlIdentifierName', 'a name or a list of names');
  if (!Array.isArray(modules) || !modules.every(isTagModule)) {
    throw invalid('modules', 'a list of { name, identifier }');
  }
  if (!isString(gqlMagicComment)) throw invalid('gqlMagicComment', 'a string');
  if (vueBlock !== undefined && !isString(vueBlock)) throw invalid('gqlVueBlock', 'a string');

  const comment = gqlMagicComment.toLowerCase();
  const imported = modules.map(({ name, identifier }) => identifier ?? name);
  const words = new Set(['graphql', comment, ...names, ...imported].filter(Boolean));
  return { names, modules, comment, vueBlock, words: patternFor([...words]) };
}

/** A quick test, which spares most files of an app the parser. */
export function mayHoldGraphQL(code: string, { words, vueBlock }: Tags): boolean {
  if (vueBlock !== undefined && code.includes(`<${vueBlock}`)) return true;
  return words.test(code) && (code.includes('`') || /\w\s*\(\s*["']/.test(code));
}

/** Whether a value is the tag that one of the modules exports, under whatever name. */
export function isTagOfModule(value: Value, { modules }: Tags): boolean {
  let module = value.kind === 'member' ? value.object : value;
  // The default export of a CommonJS module has its other exports as members.
  if (module.kind === 'member' && module.name === 'default') module = module.object;
  if (module.kind !== 'module') return false;
  const exported = value.kind === 'member' ? value.name : 'default';
  return modules.some(
    ({ name, identifier = 'default' }) =>
      name.toLowerCase() === module.request.toLowerCase() &&
      identifier.toLowerCase() === exported.toLowerCase(),
  );
}

/** `import type { A } from './A.graphql'` has the word too, but only as the end of a path. */
function patternFor(words: readonly string[]): RegExp {
  const escaped = words.map((word) => word.replace(/[^\w\s]/g, '\\$&'));
  return new RegExp(`(?<![\\w$])(?:${escaped.join('|')})(?![\\w$])(?<!\\.graphql(?=["']))`, 'i');
}

function isTagModule(value: unknown): value is TagModule {
  return isRecord(value) && isString(value.name) && isString(value.identifier ?? '');
}

function isString(value: unknown): value is string {
  return typeof value === 'string';
}

function invalid(key: string, expected: string): Error {
  return failure('invalid-config', `"pluckConfig.${key}" in the config must be ${expected}.`);
}
