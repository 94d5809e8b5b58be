const MAIN = `sdlkit formats, normalizes, filters and minifies GraphQL schemas.

Usage: sdlkit <command> [options]

  format   Format .graphql files
  build    Write a filtered, minified or normalized schema
  check    Report every problem in a schema
  why      Explain why something is removed or kept

  -h, --help      Show help. Each command has its own.
  -v, --version   Show the version

Examples:
  sdlkit format --write .
  sdlkit build schema.graphql --exclude @internal --minify -o public.graphql
  sdlkit why User.email schema.graphql --exclude @internal

Exit code: 0 fine, 1 problems in the input or --check differs, 2 wrong call.`;

const STYLE = `  --sort [fields|definitions]   Sort by name (default: both)
  --indent <n|tab>              Default: 2
  --print-width <n>             Default: 80
  --wrap-directives             Lay out as Prettier does
  --descriptions <block|preserve>, --no-descriptions
  --comments, --no-comments`;

const CONFIG = `  --config <file>, --no-config  The graphql-config file (default: the nearest)
  --project <name>              One of its projects`;

const SOURCES = `Sources are files, folders, globs, introspection JSON, code files, URLs, or - for stdin.
Without any, they come from the graphql-config file.`;

const FETCH = `  -H, --header <"Name: value">  Send this to a URL
  --timeout <seconds>           Wait this long for a URL (default: 30)`;

const FORMAT = `Usage: sdlkit format [files|folders|globs|-] [--write | --check]

Prints the formatted text. Folders and globs skip what .gitignore lists.

  -w, --write                   Change the files
  --check                       Show a diff, and fail if a file would change
${STYLE}
${CONFIG}

Examples:
  sdlkit format --write .
  sdlkit format --check --sort fields schema.graphql
  sdlkit format - < schema.graphql`;

const BUILD = `Usage: sdlkit build [sources] [-o file] [options]

${SOURCES}
With no -o either, every file in its "outputs" is written.

  -o, --out <file>              .json gives introspection, .ts or .js a module
  --output <form>               sdl, document or introspection
  --minify                      The shortest spelling
  --normalize                   The canonical form
  --strict                      Validate fully, and fail on warnings
  --max-bytes <n>               Fail if the output is larger
  --check                       Write nothing, and fail if the file is stale
  --watch                       Build again on every change

Filter (the first five can be repeated):
  --exclude <selector>          Type, Type.field, Type.field(arg:), @directive; * and ! work
  --include <selector>          Keep only these
  --keep <selector>             An extra root for pruning
  --strip-directive <name>      Drop a directive, and keep what carries it
  --operations <glob>           Keep only what these operations use
  --preset federation           The API schema of a subgraph or supergraph
  --prune, --no-prune           Drop all unreachable types, or none
  --unmatched <level>           error, warn or ignore, for a name that the schema lacks

Style and input:
${STYLE}
${FETCH}
${CONFIG}

Examples:
  sdlkit build schema.graphql --exclude @internal --minify -o public.graphql
  sdlkit build schema.graphql --operations 'src/**/*.graphql' -o client.json
  sdlkit build schema.graphql --normalize`;

const CHECK = `Usage: sdlkit check [sources] [--strict] [--json]

${SOURCES}

  --strict                      Validate against the whole specification, and fail on warnings
  --json                        Print the diagnostics as a JSON list
${FETCH}
${CONFIG}

Examples:
  sdlkit check schema.graphql
  sdlkit check --strict --json schema.graphql`;

const WHY = `Usage: sdlkit why <coordinate> [sources] [the options of build]

For something removed, prints the chain from the selector to it.
For something kept, prints a path to it from a root.

Examples:
  sdlkit why User.email schema.graphql --exclude @internal
  sdlkit why User schema.graphql`;

/** By command. The empty name holds the overview. */
export const HELP: ReadonlyMap<string, string> = new Map([
  ['', MAIN],
  ['format', FORMAT],
  ['build', BUILD],
  ['check', CHECK],
  ['why', WHY],
]);
