// What is kept of a code file, in place of its syntax tree: as much of each value as its syntax tells.
import type { Position } from '@sdlkit/core';

export type Value = Text | Template | Members | List | Module | Member | Call | Opaque;

/** A string, or a number or a boolean as a template prints it. */
export interface Text {
  readonly kind: 'text';
  readonly text: string;
  readonly isString: boolean;
}

export interface Template {
  readonly kind: 'template';
  readonly file: { readonly name: string; readonly path: string };
  /** The offset of its backtick in the file. */
  readonly start: number;
  /** The line and column after its backtick. */
  readonly place: Required<Pick<Position, 'line' | 'column'>>;
  /** The text around each `${…}`, unescaped. Undefined where a backslash has no meaning. */
  readonly texts: readonly (string | undefined)[];
  readonly interpolations: Interpolation[];
  /** Undefined if nothing says that it is GraphQL. */
  mark: Mark | undefined;
  /** The list after it in gql.tada's graphql(`…`, [fragments]). */
  fragments?: Value;
}

/**
 * What says that a template is GraphQL:
 * - `tag`: a tag such as `gql`, or the GraphQL comment directly before it.
 * - `first-line`: `#graphql` as its first line.
 * - `indirect`: a tag that is renamed or a member, or a comment before a larger expression.
 */
export type Mark = 'tag' | 'first-line' | 'indirect';

export interface Interpolation {
  readonly value: Value;
  /** Its offset in the file, and its text, from `${` to `}`. */
  readonly start: number;
  readonly written: string;
}

/** An object, an enum, or the exports of a module. A later entry wins. */
export interface Members {
  readonly kind: 'members';
  /** An entry without a name is a spread, or has a computed key. */
  readonly entries: readonly Entry[];
}

export interface Entry {
  readonly name: string | undefined;
  readonly value: Value;
}

export interface List {
  readonly kind: 'list';
  readonly items: readonly Value[];
}

/** What `import * as` or `require` gives. */
export interface Module {
  readonly kind: 'module';
  readonly request: string;
  readonly importer: string;
  readonly isRequired: boolean;
}

/** `object.name`. A named import is a member of its module. */
export interface Member {
  readonly kind: 'member';
  readonly object: Value;
  readonly name: string;
}

/** The result of a call. A function that makes a schema takes its GraphQL as arguments. */
export interface Call {
  readonly kind: 'call';
  /** The first argument. */
  readonly input: Value | undefined;
  /** The others, as in `extendSchema(schema, more)`. */
  readonly others?: readonly Value[];
  /** The function is a GraphQL tag, so the result is the document of its input. */
  isTag?: boolean;
}

/** A `function` may also be a class. Neither is a schema. */
export interface Opaque {
  readonly kind: 'function' | 'unknown';
}

const MAX_JOINED_LENGTH = 65_536;

export const UNKNOWN: Opaque = { kind: 'unknown' };
export const FUNCTION: Opaque = { kind: 'function' };

export function memberOf(object: Value, name: string | undefined): Value {
  return name === undefined ? UNKNOWN : { kind: 'member', object, name };
}

/** `left + right`. Each sum can double a text, so a long one is not worked out. */
export function joined(left: Value, right: Value): Value {
  if (left.kind !== 'text' || right.kind !== 'text') return UNKNOWN;
  const text = left.text + right.text;
  const isString = left.isString || right.isString;
  return isString && text.length <= MAX_JOINED_LENGTH ? { kind: 'text', text, isString } : UNKNOWN;
}

/** Tells one template from all others, also if its file is read twice. */
export function idOf({ file, start }: Template): string {
  return `${file.path}:${start}`;
}
