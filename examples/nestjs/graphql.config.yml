# The schema is made by the code, so this file has no "schema".
extensions:
  sdlkit:
    audiences:
      public: { filter: { exclude: ['@internal'] } }
      staff: {}
