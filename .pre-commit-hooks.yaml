# Hooks for pre-commit.com. The manual's recipes show how to use them.
- id: sdlkit-format
  name: sdlkit format
  description: Format GraphQL files
  entry: sdlkit format --write
  language: node
  files: \.(graphql|gql)s?$
  require_serial: true

- id: sdlkit-check
  name: sdlkit check
  description: Report the problems in the schema and the operations that changed
  entry: sdlkit check
  language: node
  files: \.(graphql|gql)s?$
  # The files of one schema must reach one process.
  require_serial: true

- id: sdlkit-build
  name: sdlkit build
  description: Write the outputs of the config, so that no stale one is committed
  entry: sdlkit build
  language: node
  files: (\.(graphql|gql)s?$|(^|/)(\.graphqlrc|graphql\.config\.))
  pass_filenames: false
