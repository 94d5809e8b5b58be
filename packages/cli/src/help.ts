import { FLAGS_OF, spell } from './flags.ts';
import type { Command } from './flags.ts';

export const OVERVIEW: string = `sdlkit formats, normalizes, filters and minifies GraphQL schemas.

Usage: sdlkit <command> [options]

  init     Write a first config
  format   Format .graphql files
  build    Write a filtered, minified or normalized schema
  check    Report every problem in a schema and its operations
  diff     Show what a change exposes, removes and breaks
  audit    Find hidden names in the files that you ship
  why      Explain why something is removed or kept

  -h, --help      Show help. Each command has its own.
  -v, --version   Show the version

Examples:
  sdlkit init
  sdlkit format --write .
  sdlkit build schema.graphql --exclude '@internal' --minify -o public.graphql
  sdlkit why User.email schema.graphql --exclude '@internal'

Exit code: 0 fine, 1 problems in the input or --check differs, 2 wrong call.`;

const SOURCES = `Sources are files, folders, globs, introspection JSON, code files, URLs, or - for stdin.
Without any, they come from the graphql-config file.`;

const PAGES: Readonly<Record<Command, { usage: string; about: string; examples: string[] }>> = {
  format: {
    usage: '[files|folders|globs|-] [--write | --check]',
    about: `Prints the formatted text. Folders and globs skip what .gitignore lists. Outputs are left alone.
With --style prettier it also reads .prettierrc, .editorconfig and .prettierignore.`,
    examples: [
      '--write .',
      '--check --style prettier .',
      '--check --sort fields schema.graphql',
      '- < schema.graphql',
    ],
  },
  build: {
    usage: '[sources] [-o file] [options]',
    about: `${SOURCES}\nWith no -o either, every file in its "outputs" is written.`,
    examples: [
      "schema.graphql --exclude '@internal' --minify -o public.graphql",
      "schema.graphql --operations 'src/**/*.graphql' -o client.json",
      'schema.graphql --normalize',
    ],
  },
  check: {
    usage: '[sources] [the options of build] [--documents [glob]]... [--json]',
    about: `Builds each audience or output without writing it, and reports every problem.\n${SOURCES}`,
    examples: [
      'schema.graphql --strict --json',
      "schema.graphql --documents 'src/**/*.{graphql,tsx}'",
      '--audience public --documents',
    ],
  },
  diff: {
    usage: '[sources] [the options of build] [--against file|URL | --base ref]',
    about: `Builds the schema and compares it with what was published. It writes nothing.\n${SOURCES}`,
    examples: [
      "schema.graphql --exclude '@internal' --against public.graphql",
      '--audience public --against https://example.com/graphql',
      '--base origin/main --fail-on breaking,exposed --markdown',
    ],
  },
  audit: {
    usage: '<files|folders> [--schema source]... [the options of build] [--json | --github]',
    about: 'Reads what you ship, runs none of it, and fails if it holds something that is hidden.',
    examples: ['dist --audience public', "dist --schema schema.graphql --exclude '@internal'"],
  },
  init: {
    usage: '[sources] [--yes]',
    about: `Looks at the repository, and writes a first graphql.config.yml. It changes no other file.
If a config exists, it prints what to add. Name the sources only if it finds the wrong schema.`,
    examples: ['--yes', 'api/schema.graphql'],
  },
  why: {
    usage: '<coordinate> [sources] [the options of build]',
    about: `For something removed, prints the chain from the selector to it.
For something kept, prints a path to it from a root.`,
    examples: ["User.email schema.graphql --exclude '@internal'", 'User schema.graphql'],
  },
};

export function helpFor(command: Command): string {
  const { usage, about, examples } = PAGES[command];
  // The commands that say "the options of build" do not repeat them.
  const groups = FLAGS_OF[command]
    .slice(0, command === 'format' || command === 'build' ? undefined : 1)
    .filter(([, flags]) => flags.length > 0);
  const width = Math.max(...groups.flatMap(([, flags]) => flags.map((flag) => spell(flag).length)));
  return [
    `Usage: sdlkit ${command} ${usage}`,
    about,
    ...groups.map(([heading, flags]) =>
      [`${heading}:`, ...flags.map((flag) => `  ${spell(flag).padEnd(width)}  ${flag.about}`)].join(
        '\n',
      ),
    ),
    ['Examples:', ...examples.map((args) => `  sdlkit ${command} ${args}`)].join('\n'),
  ].join('\n\n');
}
