// The sources that codegen says it has made a schema from.

import { isAbsolute } from 'node:path';
import { compile } from '@sdlkit/core';
import type { Diagnostic, Source } from '@sdlkit/core';
import { isSystem, parseSource } from '@sdlkit/core/internal';
import type { SystemDefinition } from '@sdlkit/core/internal';
import { displayPath, realPath } from '@sdlkit/project';
import type { Applied, ConfigLoader, HostOptions, LoadedSource } from '@sdlkit/project';
import type { DocumentNode, GraphQLSchema } from 'graphql';

const REMOTE = /^(?:https?|wss?):\/\//i;

/** An entry of `schema.extensions.extendedSources`. */
export interface CodegenSource {
  readonly location?: string;
  readonly rawSDL?: string;
  readonly document?: DocumentNode;
  readonly schema?: GraphQLSchema;
  /** Set by our own loader. */
  readonly sdlkit?: LoaderResult;
}

/** What our loader leaves for the plugin. */
export interface LoaderResult {
  /** Its document, as text where nothing was changed. */
  readonly sources: readonly Source[];
  /** The sources as they were read. */
  readonly written: readonly LoadedSource[];
  readonly applied: Applied;
  /** The audience that it served, and where that is defined. */
  readonly audience: Pick<HostOptions, 'audience' | 'configFile' | 'project'>;
  /** The plugin takes the configs from here, so that it gets the same functions. */
  readonly configs: ConfigLoader;
  /** What it read, and the outputs that its patterns match. */
  readonly paths: readonly string[];
  /** It has shown these already. */
  readonly warnings: readonly Diagnostic[];
}

export function codegenSources(schema: GraphQLSchema): readonly CodegenSource[] {
  return (schema.extensions?.extendedSources ?? []) as readonly CodegenSource[];
}

/** The real path of a source that is a file. */
export function pathOf({ location = '' }: CodegenSource): string | undefined {
  return isAbsolute(location) ? realPath(location) : undefined;
}

export function treeOf(source: CodegenSource): Source[] {
  const { location = '', document } = source;
  const name = isAbsolute(location) ? displayPath(location) : 'schema';
  const introspected = introspectedName(source);
  return document
    ? [{ name: introspected ?? name, document, introspected: Boolean(introspected) }]
    : [];
}

/** The source's name, if it is an introspection result. */
export function introspectedName({ location = '', schema }: CodegenSource): string | undefined {
  if (schema === undefined || schema.getQueryType()?.astNode?.loc) return undefined;
  // The credentials and the query of a URL are secret.
  if (REMOTE.test(location)) return location.replace(/(?<=\/\/)[^/]*@|\?.*/g, '');
  if (!/\.json$/i.test(location)) return undefined;
  return isAbsolute(location) ? displayPath(location) : location;
}

/** An empty source that reports what codegen has left out. `compile` makes that an error under a filter. */
export function unreadSource(diagnostics: readonly Diagnostic[]): Source {
  return { name: 'codegen', body: '', diagnostics, incomplete: true };
}

export function documentOf(source: Source): DocumentNode {
  if ('body' in source) return parseSource(source).document;
  return 'document' in source ? source.document : compile([source]).document();
}

export function definitionsOf(sources: readonly Source[]): SystemDefinition[] {
  return sources.flatMap((source) => documentOf(source).definitions.filter(isSystem));
}
