// Every option, once. The checks, the defaults, the command's flags and help, config.schema.json
// and the manual's table of flags are all made from this table.

import {
  BOOLEAN,
  either,
  entriesOf,
  groupedListOf,
  isRecord,
  isSourceFile,
  listOf,
  objectOf,
  oneOf,
  text,
  wholeNumber,
} from './rules.ts';
import type { OptionRule, OptionRules } from './rules.ts';
import type { BuildOptions, FilterOptions, FormatOptions } from './types.ts';

type RulesFor<Options> = Readonly<Record<keyof Options, OptionRule>>;

const isSelector = (item: unknown): boolean =>
  typeof item === 'string' || typeof item === 'function';

const SWITCH: OptionRule = { ...BOOLEAN, default: false, flag: {} };
const SELECTORS: OptionRule = {
  ...groupedListOf('selectors (strings or functions)', isSelector),
  flag: { value: '<selector>', repeats: true },
};
const GLOB = text('a glob');
const GLOBS = either('a glob or a list of globs', GLOB, listOf('globs', GLOB.accepts));

const format: RulesFor<FormatOptions> = {
  style: {
    ...oneOf('sdlkit', 'prettier'),
    about: "Our layout, or Prettier's",
    default: 'sdlkit',
    flag: { value: '<sdlkit|prettier>' },
  },
  indent: {
    ...either('a whole number from 0 to 16, or "tab"', wholeNumber('', 0, 16), oneOf('tab')),
    about: 'Spaces per level, or tab',
    default: 2,
    flag: { value: '<n|tab>' },
  },
  tabWidth: {
    ...wholeNumber('a whole number from 0 to 16', 0, 16),
    about: 'How many columns a tab counts for',
    default: 2,
    flag: { value: '<n>' },
  },
  printWidth: {
    ...wholeNumber('a whole number above 0', 1),
    accepts: (value) => value === Infinity || (Number.isInteger(value) && Number(value) > 0),
    about: 'The column at which argument lists and unions wrap',
    default: 80,
    flag: { value: '<n>' },
  },
  descriptions: {
    ...oneOf('block', 'preserve', false),
    about: 'Write descriptions as block strings, or as they are',
    default: 'block',
    flag: { value: '<block|preserve>', negated: 'Drop descriptions' },
  },
  bracketSpacing: {
    ...BOOLEAN,
    about: 'Write { a: 1 }',
    default: true,
    flag: { negated: 'Write {a: 1}' },
  },
  wrapDirectives: { ...SWITCH, about: 'Lay out long lists of directives as Prettier does' },
  comments: {
    ...BOOLEAN,
    about: 'Keep # comments (the default, unless there is a filter or minify)',
    flag: { negated: 'Drop # comments' },
  },
  sort: {
    ...oneOf(true, false, 'fields', 'definitions'),
    about: 'Sort by name: fields, definitions, or both',
    default: false,
    flag: { value: '[fields|definitions]' },
  },
};

const filter: RulesFor<FilterOptions> = {
  exclude: { ...SELECTORS, about: 'Remove these: Type, Type.field, Type.field(arg:), @directive' },
  include: { ...SELECTORS, about: 'Keep only these' },
  from: { ...SELECTORS, about: 'Keep only what these fields or types lead to' },
  depth: {
    ...wholeNumber('a whole number above 0', 1),
    about: 'How many types deep a slice goes (default: no limit)',
    flag: { value: '<n>' },
  },
  stripDirectives: {
    ...groupedListOf('directive names', (item) => typeof item === 'string'),
    about: 'Drop these directives, and keep what carries them',
    flag: { name: 'strip-directive', value: '<name>', repeats: true },
  },
  prune: {
    ...BOOLEAN,
    about: 'Drop all unreachable types (default: those that the filter made so)',
    flag: { negated: 'Drop no unreachable type' },
  },
  keep: { ...SELECTORS, about: 'Treat these as roots when pruning' },
  operations: listOf(
    'strings',
    (item) =>
      typeof item === 'string' || isSourceFile(item) || (isRecord(item) && isRecord(item.document)),
  ),
  preset: {
    ...oneOf('federation'),
    about: 'The API schema of a subgraph or supergraph',
    flag: { value: '<federation>' },
  },
  wrappers: {
    ...oneOf('warn', 'remove', 'keep'),
    about: 'What to do with the connections, edges and payloads of a hidden type',
    default: 'warn',
    flag: { value: '<warn|remove|keep>' },
  },
  unmatched: {
    ...oneOf('error', 'warn', 'ignore'),
    about: 'What to do when a selector names something that the schema lacks',
    default: 'error',
    flag: { value: '<error|warn|ignore>' },
  },
};

const build: RulesFor<BuildOptions> = {
  ...format,
  minify: { ...SWITCH, about: 'The shortest spelling of the same document' },
  normalize: { ...SWITCH, about: 'The canonical form: one schema, one text' },
  mergeExtensions: { ...SWITCH, about: 'Fold each extension into the type that it extends' },
  filter: { ...objectOf(filter), about: 'What to remove from the schema' },
  transforms: {
    expected: 'a list of functions',
    accepts: (value) => Array.isArray(value) && value.every((item) => typeof item === 'function'),
  },
  output: {
    ...oneOf('sdl', 'document', 'introspection', 'possibleTypes', 'graphcache'),
    about: 'The form: sdl, document, introspection, possibleTypes or graphcache',
    flag: { value: '<form>' },
  },
  strict: {
    ...SWITCH,
    about: 'Validate against the whole specification, and fail on most warnings',
  },
  failOnWarnings: { ...SWITCH, about: 'Make every warning an error' },
  maxBytes: {
    ...wholeNumber('a whole number of bytes', 0),
    about: 'Fail if the output is larger',
    flag: { value: '<n>' },
  },
};

// Outside core, operations are named by globs.
const layer: OptionRules = {
  ...build,
  filter: {
    ...build.filter,
    nested: {
      ...filter,
      operations: {
        ...either('true, a glob or a list of globs', BOOLEAN, GLOBS),
        about: 'Keep only what the operations in these files use',
        flag: { value: '<glob>', repeats: true },
      },
    },
  },
};

const audience: OptionRules = {
  ...layer,
  documents: { ...GLOBS, about: "This audience's own operations, in place of the project's" },
};

const output: OptionRules = {
  ...layer,
  audience: {
    ...text('the name of an audience'),
    about: 'Which audience of the config this is for',
    flag: { value: '<name>' },
  },
};

const lookup: OptionRules = {
  configFile: {
    ...either('a path or false', text(''), oneOf(false)),
    about: 'The graphql-config file (default: the nearest)',
    flag: { name: 'config', value: '<file>', negated: 'Read no config file' },
  },
  project: {
    ...text('the name of a project'),
    about: 'Which project of the config to use',
    flag: { value: '<name>' },
  },
};

const dts: OptionRule = {
  ...BOOLEAN,
  about: 'In a bundler, write a declaration beside each imported file',
};
const bundler: OptionRules = { ...output, ...lookup, schema: GLOBS, dts };

/** The options that each place takes. */
export const OPTIONS: {
  readonly format: RulesFor<FormatOptions>;
  readonly filter: RulesFor<FilterOptions>;
  readonly build: RulesFor<BuildOptions>;
  /** `build`'s, with globs for `filter.operations`. */
  readonly layer: OptionRules;
  /** An entry of `audiences`. */
  readonly audience: OptionRules;
  /** An entry of `outputs`. */
  readonly output: OptionRules;
  /** Where to find the config. */
  readonly lookup: OptionRules;
  /** Every host, and the command. */
  readonly host: OptionRules;
  readonly bundler: OptionRules;
  /** Vite and Rollup. */
  readonly rollup: OptionRules;
  readonly webpack: OptionRules;
  /** The codegen plugin, which also takes those of @graphql-codegen/schema-ast. */
  readonly codegen: OptionRules;
  /** `extensions.sdlkit`. */
  readonly config: OptionRules;
} = {
  format,
  filter,
  build,
  layer,
  audience,
  output,
  lookup,
  host: { ...output, ...lookup },
  bundler,
  rollup: { ...bundler, audit: BOOLEAN },
  webpack: { ...bundler, esModule: BOOLEAN },
  codegen: {
    ...output,
    ...lookup,
    includeDirectives: BOOLEAN,
    includeIntrospectionTypes: BOOLEAN,
    commentDescriptions: BOOLEAN,
    federation: BOOLEAN,
  },
  config: {
    ...layer,
    dts,
    diff: {
      ...objectOf({
        accept: { ...SELECTORS, about: 'Selectors on the old schema, whose changes fail nothing' },
      }),
      about: 'The settings of "sdlkit diff"',
    },
    audiences: {
      ...entriesOf('an object of options by audience', audience),
      about: 'Who gets which schema. A build that emits a schema must then name one',
    },
    outputs: {
      ...entriesOf('an object of options by output file', output),
      about: 'The files that a bare "sdlkit build" writes, each with its own options',
    },
  },
};
