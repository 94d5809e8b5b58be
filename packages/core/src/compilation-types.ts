import type { DocumentNode, GraphQLSchema } from 'graphql';
import type { ValidateOperationsOptions } from './check/operations.ts';
import type { Diagnostic } from './diagnostics/diagnostic.ts';
import type { Explanation, Removal, StrippedDirective } from './filter/removal.ts';
import type { Input } from './options/sources.ts';
import type { BuildOptions } from './options/types.ts';

/** The options of `compile`: those of `build`, and two for hosts. */
export interface CompileOptions extends BuildOptions {
  /**
   * Accept a client schema. If the input extends a type that it does not define, it is a part of
   * a larger schema, and its unknown types get no warning. Default: false.
   */
  allowPartial?: boolean | undefined;
  /**
   * Whether the input is all of a schema, before any filter. Only then is it a warning if no mark
   * matches. Default: true if the input defines its query root.
   */
  isWholeSchema?: boolean | undefined;
}

/** The options of a compilation's `document`. */
export interface DocumentOptions {
  /**
   * Changes the filtered document before it is sorted. Return a new tree. A node that you keep,
   * or copy with `{ ...node }`, keeps its comments. An extension that you empty is dropped.
   */
  rewrite?: ((document: DocumentNode) => DocumentNode) | undefined;
}

/** The options of a compilation's `print`. */
export interface PrintOptions extends DocumentOptions {
  /** The form to print. Default: the `output` that `compile` was given. */
  output?: BuildOptions['output'];
  /** Write descriptions as `#` comments. This changes only SDL. Default: false. */
  commentDescriptions?: boolean | undefined;
}

/** A whole schema, or some of its files, after the filter. */
export interface CompiledPart {
  /** Whether the input has a type, a directive or a schema definition. */
  readonly hasTypes: boolean;
  /** Whether the input has an operation or a fragment. */
  readonly hasOperations: boolean;
  /**
   * The result as plain graphql-js nodes with no locations, in input order unless the options sort.
   * Throws an `SdlkitError` if the compilation has errors.
   *
   * @example
   * buildASTSchema(compile(sdl, { filter }).document());
   */
  document(options?: DocumentOptions): DocumentNode;
  /**
   * The result as text. Throws an `SdlkitError` if the compilation has errors, or if the text is
   * over `maxBytes`.
   *
   * @example
   * compile(sdl, { filter }).print({ output: 'introspection' });
   */
  print(options?: PrintOptions): string;
}

/** What `compile` returns: a schema that was validated and filtered once. */
export interface Compilation extends CompiledPart {
  /** Every error and warning, in the order in which they were found. */
  readonly diagnostics: Diagnostic[];
  /** What the filter removed, and why. Empty if there are errors. */
  readonly removed: Removal[];
  /** The directives that the filter took from elements that stay. Empty if there are errors. */
  readonly stripped: StrippedDirective[];
  /**
   * Some of the files, without what the filter removed from the whole. They need not define all
   * that they use. Throws an `SdlkitError` if they have errors, or if the whole has.
   *
   * @example
   * compile([query, user], { filter }).part([user]).print();
   */
  part(files: Input): CompiledPart;
  /**
   * Why an element is removed, or how a root reaches it. Throws an `SdlkitError` if the schema has
   * no such element, or if the compilation has errors.
   *
   * @example
   * compile(sdl, { filter }).explain('User.email'); // { kept: false, chain: [...] }
   */
  explain(coordinate: string): Explanation;
  /**
   * An `operation-uses-removed` error for each use of something that the filter removed, in
   * operations that are not part of the input. It does not report unknown fields or fragments.
   * Throws an `SdlkitError` if the operations do not parse, or if the compilation has errors.
   *
   * @example
   * compile(sdl, { filter }).checkOperations([{ name: 'me.graphql', body: '{ me { salary } }' }]);
   */
  checkOperations(operations: Input): Diagnostic[];
  /**
   * Every problem of operations, as `sdlkit check --documents` reports them: syntax errors, what
   * the rules of graphql-js refuse, and each use of something that the filter removed. Throws an
   * `SdlkitError` if the compilation has errors.
   *
   * @example
   * compile(sdl, { filter }).validateOperations([{ name: 'me.graphql', body: '{ me { nam } }' }]);
   */
  validateOperations(operations: Input, options?: ValidateOperationsOptions): Diagnostic[];
  /**
   * The result as a new `GraphQLSchema`, without resolvers. A type that is used and not defined gets
   * an empty stand-in. Throws an `SdlkitError` if the compilation has errors.
   *
   * @example
   * graphqlSync({ schema: compile(sdl, { filter }).schema(), source: getIntrospectionQuery() });
   */
  schema(): GraphQLSchema;
}
