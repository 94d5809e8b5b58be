schema: schema.graphql
extensions:
  sdlkit:
    audiences:
      public: { filter: { exclude: ['@internal'] } }
      staff: {}
