schema: schema.graphql
extensions:
  sdlkit:
    audiences:
      public: { filter: { exclude: ['@internal'] }, descriptions: false }
      staff: {}
