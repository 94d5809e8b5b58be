import type { ASTNode, GraphQLSchema } from 'graphql';
import type { Source } from './sources.ts';

/** One file of a schema. Its name appears in diagnostics. */
export interface SourceFile {
  /** What diagnostics call it, usually its path. */
  name: string;
  /** Its GraphQL text. */
  body: string;
  /** Where `body` starts, if it was cut out of a larger file, as a `gql` template is. Both count from 1. */
  offset?: { line: number; column: number } | undefined;
}

/** How `format` and `build` lay out text. */
export interface FormatOptions {
  /** `'prettier'` lays out text as Prettier does. Default: `'sdlkit'`. */
  style?: 'sdlkit' | 'prettier' | undefined;
  /** Spaces inside the braces of an object value, as in `{ a: 1 }`. Default: true. */
  bracketSpacing?: boolean | undefined;
  /** Spaces per level, or `'tab'`. Default: 2. */
  indent?: number | 'tab' | undefined;
  /** How many columns a tab counts for, with `indent: 'tab'`. Default: 2. */
  tabWidth?: number | undefined;
  /** The column at which argument lists and unions wrap. Default: 80. */
  printWidth?: number | undefined;
  /** `'block'` (default) writes descriptions as `"""`, `'preserve'` as they are, `false` not at all. */
  descriptions?: 'block' | 'preserve' | false | undefined;
  /** Lay out as Prettier does: directives that do not fit move to lines of their own. */
  wrapDirectives?: boolean | undefined;
  /** Keep `#` comments. Default: true, but false in `build` once there is a filter or `minify`. */
  comments?: boolean | undefined;
  /** Sort by name. Default: false, which keeps source order. */
  sort?: boolean | 'fields' | 'definitions' | undefined;
}

/** The options of `build` and `compile`. Every host takes them too. */
export interface BuildOptions extends FormatOptions {
  /** The shortest spelling of the same document. Descriptions stay unless `descriptions: false`. */
  minify?: boolean | undefined;
  /** The canonical form: two texts of one schema give the same bytes. */
  normalize?: boolean | undefined;
  /** Fold each `extend` into the definition that it extends. Order and comments stay. */
  mergeExtensions?: boolean | undefined;
  /** What to remove from the schema. */
  filter?: FilterOptions | undefined;
  /** `mapSchema`-style functions, run before the filter. */
  transforms?: readonly ((schema: GraphQLSchema) => GraphQLSchema)[] | undefined;
  /**
   * What `code` holds: SDL (default), or JSON. That is a `DocumentNode`, an introspection result,
   * Apollo Client's `possibleTypes`, or the `schema` of urql's Graphcache.
   */
  output?: 'sdl' | 'document' | 'introspection' | 'possibleTypes' | 'graphcache' | undefined;
  /** Validate input and output against the whole specification, and fail on most warnings. */
  strict?: boolean | undefined;
  /** Every warning is an error, also one that a later release adds. */
  failOnWarnings?: boolean | undefined;
  /** Fail if `code` takes more bytes than this, as UTF-8. */
  maxBytes?: number | undefined;
}

/** What to remove from a schema. The result stays valid, and names nothing that was removed. */
export interface FilterOptions {
  /** Remove these, and whatever cannot stay without them. */
  exclude?: SelectorList | undefined;
  /** An allow-list: what it does not select goes. `exclude` wins. */
  include?: SelectorList | undefined;
  /** Cut a slice: keep only what these fields or types lead to. It applies after the other rules. */
  from?: SelectorList | undefined;
  /**
   * How far a slice goes. A selected type, or the type of a selected field, is at depth 1. At the
   * last depth a type keeps only its scalar and enum fields. Default: no limit.
   */
  depth?: number | undefined;
  /** Drop these directives, definitions and uses, and keep what carries them. Globs, `!` and groups work. */
  stripDirectives?: readonly (string | readonly string[])[] | undefined;
  /** Unset: drop the types that the filter made unreachable. True: all unreachable. False: none. */
  prune?: boolean | undefined;
  /** Extra roots for pruning, such as `'@key'`. */
  keep?: SelectorList | undefined;
  /** Keep only what these operations and fragments use. */
  operations?: readonly (string | Source)[] | undefined;
  /** `'federation'` gives the API schema: nothing `@inaccessible`, and no federation plumbing. */
  preset?: 'federation' | undefined;
  /**
   * What to do with Relay's connections, edges and payloads that wrapped only hidden types, and
   * still tell their names. Default: `'warn'`.
   */
  wrappers?: 'warn' | 'remove' | 'keep' | undefined;
  /** What to do when a selector names something that the schema lacks. Default: `'error'`. */
  unmatched?: 'error' | 'warn' | 'ignore' | undefined;
}

/**
 * Picks elements of a schema.
 *
 * @example
 * ['User', 'Admin*', '*.password', 'Query.users(debug:)', '@tag(name: "staff")', '!Query.viewer']
 */
export type Selector = string | ((element: SelectorElement) => boolean);

/**
 * Selectors that add up. A list inside the list is a group: a `!` reaches only the selectors
 * beside it, and never those of another group.
 *
 * @example
 * [['User.*', '!User.name'], '@internal'] // `User.name` is still selected if it is `@internal`
 */
export type SelectorList = readonly (Selector | readonly Selector[])[];

/** What a function selector is asked about. */
export interface SelectorElement {
  /** `User`, `User.email`, `Query.users(debug:)`, `@auth` or `@auth(role:)`. */
  coordinate: string;
  /** For a type: its definition, with its extensions merged in. */
  node: ASTNode;
  /** The type, field or directive that holds it. */
  parent?: ASTNode;
}
