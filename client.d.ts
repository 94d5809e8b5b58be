// Types for imported GraphQL files: add "sdlkit/client" to `types` in tsconfig.json.
// A file's name does not say whether it holds a schema (a string) or operations (a document), so
// the default export passes for both. The `dts` option writes exact types, with named exports.

declare module '*.graphql' {
  const value: string & import('graphql').DocumentNode;
  export default value;
}

declare module '*.graphqls' {
  const value: string & import('graphql').DocumentNode;
  export default value;
}

declare module '*.gql' {
  const value: string & import('graphql').DocumentNode;
  export default value;
}

declare module '*.gqls' {
  const value: string & import('graphql').DocumentNode;
  export default value;
}

declare module '*?sdl' {
  const value: string;
  export default value;
}

declare module '*?document' {
  const value: import('graphql').DocumentNode;
  export default value;
}

declare module '*?introspection' {
  const value: import('graphql').IntrospectionQuery;
  export default value;
}

declare module '*?possibleTypes' {
  const value: Record<string, string[]>;
  export default value;
}

declare module '*?graphcache' {
  const value: { __schema: { queryType: { name: string }; types: readonly object[] } };
  export default value;
}
