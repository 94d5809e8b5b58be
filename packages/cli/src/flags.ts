import { OPTIONS } from '@sdlkit/core/internal';
import type { OptionRules } from '@sdlkit/core/internal';

export interface Flag {
  readonly name: string;
  readonly about: string;
  readonly short?: string;
  /** What follows the flag, such as `<n>`. In square brackets it is optional. A switch has none. */
  readonly value?: string;
  readonly repeats?: boolean;
  /** The option that it sets, such as `['filter', 'exclude']`. */
  readonly option?: readonly string[];
  /** It sets its option to `false`. */
  readonly negates?: boolean;
}

/** The values of the flags that steer a command. All other flags set an option. */
export interface Flags {
  readonly header?: string[];
  readonly timeout?: string;
  readonly out?: string;
  readonly write?: boolean;
  readonly check?: boolean;
  readonly watch?: boolean;
  readonly json?: boolean;
  readonly markdown?: boolean;
  readonly 'stdin-filepath'?: string;
  /** `--documents` alone gives an empty string. */
  readonly documents?: string[];
  readonly against?: string;
  readonly base?: string;
  readonly 'fail-on'?: string;
  readonly accept?: string[];
  readonly changelog?: boolean;
  readonly 'skip-rule'?: string[];
  readonly github?: boolean;
  readonly schema?: string[];
  readonly yes?: boolean;
}

export type Command = 'format' | 'build' | 'check' | 'diff' | 'audit' | 'why' | 'init';

/** Flags under their heading in the help. */
export type FlagGroup = readonly [heading: string, flags: readonly Flag[]];

function flagsOf(rules: OptionRules, parent: readonly string[] = []): Flag[] {
  return Object.entries(rules).flatMap(([key, { flag, about = '', default: usual }]) => {
    if (flag === undefined) return [];
    const { name = key.replace(/[A-Z]/g, '-$&').toLowerCase(), negated, ...rest } = flag;
    const option = [...parent, key];
    return [
      { ...rest, name, option, about: usual ? `${about} (default: ${usual})` : about },
      ...(negated ? [{ name: `no-${name}`, option, about: negated, negates: true }] : []),
    ];
  });
}

function without(rules: OptionRules, ...others: OptionRules[]): OptionRules {
  return Object.fromEntries(
    Object.entries(rules).filter(([key]) => !others.some((other) => key in other)),
  );
}

const LAYOUT: FlagGroup = ['Layout', flagsOf(OPTIONS.format)];

const BUILDING: readonly FlagGroup[] = [
  [
    'Output',
    [
      {
        name: 'out',
        short: 'o',
        value: '<file>',
        about: 'The output file. .json gives introspection, .ts or .js a module',
      },
      ...flagsOf(without(OPTIONS.layer, OPTIONS.format)),
    ],
  ],
  ['Filter', flagsOf(OPTIONS.layer.filter?.nested ?? {}, ['filter'])],
  ['Config', flagsOf(without(OPTIONS.host, OPTIONS.layer))],
  [
    'URLs',
    [
      {
        name: 'header',
        short: 'H',
        value: '<"Name: value">',
        repeats: true,
        about: 'Send this header',
      },
      { name: 'timeout', value: '<seconds>', about: 'Wait this long for a reply (default: 30)' },
    ],
  ],
  LAYOUT,
];

const GITHUB: Flag = { name: 'github', about: "Print the problems as GitHub's annotations" };

/** The flags of each command. Its own come first. */
export const FLAGS_OF: Readonly<Record<Command, readonly FlagGroup[]>> = {
  format: [
    [
      'Options',
      [
        { name: 'write', short: 'w', about: 'Change the files' },
        { name: 'check', about: 'Show a diff, and fail if a file would change' },
        {
          name: 'stdin-filepath',
          value: '<path>',
          about: 'Read stdin, with the config that applies to this path',
        },
      ],
    ],
    LAYOUT,
    ['Config', flagsOf({ ...OPTIONS.lookup, failOnWarnings: OPTIONS.build.failOnWarnings })],
  ],
  build: [
    [
      'Options',
      [
        { name: 'check', about: 'Write nothing, and fail if an output is stale' },
        { name: 'watch', about: 'Build again on every change' },
      ],
    ],
    ...BUILDING,
  ],
  check: [
    [
      'Options',
      [
        {
          name: 'documents',
          value: '[glob]',
          repeats: true,
          about: "Validate these operations. Alone: the config's documents",
        },
        {
          name: 'skip-rule',
          value: '<name>',
          repeats: true,
          about: 'Leave out this validation rule of graphql-js',
        },
        { name: 'json', about: 'Print the diagnostics as a JSON list' },
        GITHUB,
      ],
    ],
    ...BUILDING,
  ],
  diff: [
    [
      'Options',
      [
        { name: 'against', value: '<file|URL>', about: 'Compare with this schema' },
        {
          name: 'base',
          value: '<ref>',
          about: 'Compare with each output as it was committed there (default: HEAD)',
        },
        {
          name: 'fail-on',
          value: '<levels>',
          about: 'Any of breaking (default), dangerous, exposed and operations, or none',
        },
        {
          name: 'accept',
          value: '<selector>',
          repeats: true,
          about: 'Let the changes of these elements of the old schema pass',
        },
        {
          name: 'documents',
          value: '[glob]',
          repeats: true,
          about: "Name the operations that a change breaks. Alone: the config's documents",
        },
        { name: 'json', about: 'Print the changes as a JSON list' },
        { name: 'markdown', about: 'Print the changes as a comment for a pull request' },
        { name: 'changelog', about: 'Print the changes as Markdown for the audience itself' },
      ],
    ],
    ...BUILDING,
  ],
  audit: [
    [
      'Options',
      [
        {
          name: 'schema',
          value: '<source>',
          repeats: true,
          about: "The whole schema, with its marks (default: the config's)",
        },
        { name: 'json', about: 'Print the findings as a JSON list' },
        GITHUB,
      ],
    ],
    ...BUILDING,
  ],
  why: [['Options', []], ...BUILDING],
  init: [['Options', [{ name: 'yes', short: 'y', about: 'Ask nothing' }]]],
};

/** `-o, --out <file>` */
export function spell({ short, name, value, repeats }: Flag): string {
  return `${short ? `-${short}, ` : ''}--${name}${value ? ` ${value}` : ''}${repeats ? '...' : ''}`;
}
