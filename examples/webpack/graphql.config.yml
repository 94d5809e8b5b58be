schema: src/schema.graphql
extensions:
  sdlkit:
    audiences:
      public: { minify: true, filter: { exclude: ['@internal'] } }
