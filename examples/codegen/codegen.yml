generates:
  # For staff: all of it in one file, comments included.
  dist/internal.graphql:
    schema: &schema schema/*.graphql
    plugins: [sdlkit/codegen]
    config: { audience: staff }

  # For everyone else.
  dist/public.graphql:
    schema: *schema
    plugins: [sdlkit/codegen]
    config: { audience: public }

  # For the app's cache: only what its operations use, as lean introspection.
  dist/client.json:
    schema: *schema
    documents: src/*.graphql
    plugins: [sdlkit/codegen]
    config:
      audience: public
      minify: true
      descriptions: false
      filter: { operations: true }

  # With sdlkit as the loader, any plugin or preset sees only the filtered schema.
  dist/types.ts:
    schema: &filtered
      - schema/*.graphql: { loader: sdlkit/codegen-loader, sdlkit: { audience: public } }
    plugins: [typescript]

  dist/gql/:
    schema: *filtered
    documents: src/*.graphql
    preset: client
