import type { DocumentNode, GraphQLSchema, IntrospectionQuery } from 'graphql';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import type { SourceFile } from './types.ts';

/** A source that is parsed already. Its name appears in diagnostics. */
export interface SourceTree {
  /** What diagnostics call it, usually its path. */
  name: string;
  /** The tree, from graphql's `parse`. sdlkit does not change it. */
  document: DocumentNode;
}

/** A schema object as one source among others. */
export interface SourceSchema {
  /** What diagnostics call it, usually the path of its module. */
  name: string;
  /** The schema. sdlkit does not change it. */
  schema: GraphQLSchema;
}

/** An introspection result as a source. It has no directive uses, so no filter can select by them. */
export interface SourceIntrospection {
  /** What diagnostics call it, usually its path or URL. */
  name: string;
  /** The `data` of the response: an object with the key `__schema`. */
  introspection: IntrospectionQuery;
}

/** What the code that loaded a source knows about it. */
export interface SourceNotes {
  /** Problems met while loading it. `compile` reports them with its own. */
  diagnostics?: readonly Diagnostic[] | undefined;
  /** A part of it could not be read. Under a filter, its `diagnostics` are then errors. */
  incomplete?: boolean | undefined;
  /** It was made from an introspection result, so it has no directive uses. */
  introspected?: boolean | undefined;
  /** Its operations are sent as they are, like a persisted document. It shares no fragments. */
  standalone?: boolean | undefined;
  /** The sources that it imports. If several fragments have one name, a spread means the one in these. */
  imports?: readonly Pick<SourceFile, 'name' | 'offset'>[] | undefined;
}

/** One named source: text, a parsed document, a schema object or an introspection result. */
export type Source = (SourceFile | SourceTree | SourceSchema | SourceIntrospection) & SourceNotes;

/** A schema as text, a parsed document, a schema object, an introspection result, or named sources. */
export type Input =
  | string
  | DocumentNode
  | GraphQLSchema
  | IntrospectionQuery
  | {
      /** A whole response to an introspection query has the result here. */
      readonly data: IntrospectionQuery;
    }
  | readonly Source[];
