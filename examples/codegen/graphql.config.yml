schema: schema/*.graphql
extensions:
  sdlkit:
    audiences:
      staff: {}
      public: { filter: { exclude: ['@internal'] } }
