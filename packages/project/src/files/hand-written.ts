// A GraphQL file among the sources may be an earlier output of the same build. It is not, if it
// has something that this build never writes.

import { compile, SdlkitError } from '@sdlkit/core';
import type {
  BuildOptions,
  Compilation,
  FilterOptions,
  Input,
  Removal,
  Source,
} from '@sdlkit/core';
import {
  BUILT_IN_DIRECTIVES,
  forEachElement,
  identityOf,
  isSystem,
  membersOf,
  namedTypeOf,
} from '@sdlkit/core/internal';
import type { SystemDefinition } from '@sdlkit/core/internal';
import type { DocumentNode } from 'graphql';

type Definitions = readonly SystemDefinition[];

export interface Build {
  /** The sources, without the target. */
  readonly sources: readonly Source[];
  readonly options: BuildOptions;
  readonly result: Compilation;
  /** Whether the target is among the schema or the operations that the build is made from. */
  readonly isAmongSources: boolean;
  /** Whether the `schema` of a config matches the target. The build may have other sources, such as a URL. */
  readonly isInConfigSchema: boolean;
}

/** The file that would be replaced. JSON has no `text`. */
interface OldFile {
  readonly text?: string;
  readonly content: Compilation;
}

/** Completes the sentence "This file ...", with what shows that a person wrote it. */
export function findHandWrittenPart(old: OldFile, build: Build): string | undefined {
  if (old.content.hasOperations && !build.result.hasOperations) return 'holds operations';
  if (!build.isAmongSources && !build.isInConfigSchema) return undefined;

  const definitions = definitionsOf(old.content);
  const result = definitionsOf(build.result);
  const mark = findLostMark(definitions, result, build);
  if (mark !== undefined) return `has the mark @${mark}`;
  if (old.text !== undefined && !keepsComments(build.options) && hasComments(old.text)) {
    return 'has comments';
  }
  // A placeholder for a schema that is pulled from a server may have no definition at all.
  const isPlaceholder = !build.isAmongSources && definitions.length === 0;
  if (!isPlaceholder && hasQueryRoot(result) && !hasQueryRoot(definitions)) {
    return 'has no query root';
  }
  if (!build.isAmongSources) return undefined;
  const excluded = findLostElement(definitions, build.options.filter?.exclude, build.result);
  if (excluded !== undefined) return `has "${excluded}", which the filter excludes`;
  const sources = compileIfValid(build.sources);
  return findDifferenceFromSources(definitions, sources ? definitionsOf(sources) : [], result);
}

export function compileIfValid(input: Input): Compilation | undefined {
  const compilation = compile(input);
  return hasErrors(compilation) ? undefined : compilation;
}

function hasErrors({ diagnostics }: Compilation): boolean {
  return diagnostics.some(({ severity }) => severity === 'error');
}

function definitionsOf(compilation: Compilation): Definitions {
  return compilation.document().definitions.filter(isSystem);
}

/** A directive that the old file uses, and that this build would have acted on or cannot know. */
function findLostMark(old: Definitions, result: Definitions, build: Build): string | undefined {
  const marks = marksIn(old);
  if (marks.length === 0) return undefined;
  const written = marksIn(result);
  const missing = marks.filter((name) => !written.includes(name));
  if (filterActsOnMarks(old, marks, build.options)) return missing[0] ?? marks[0];

  // Introspection has the built-in directives, and no use of any other.
  const custom = missing.filter((name) => !BUILT_IN_DIRECTIVES.has(name));
  if (build.sources.some(isIntrospection)) return custom[0];
  if (!build.isAmongSources) return undefined;
  return custom.find((name) => isFilteredFromSources(name, old, build));
}

function filterActsOnMarks(old: Definitions, marks: string[], { filter }: BuildOptions): boolean {
  if (filter === undefined) return false;
  const { exclude, preset, stripDirectives } = filter;
  // An allow-list that selects by name, or whose marks are gone, also cuts an earlier output.
  const isMark = (selector: unknown): boolean =>
    marks.some((name) => String(selector).startsWith(`@${name}`));
  const include = filter.include?.flat().every(isMark) ? filter.include : undefined;
  const filtered = applyTo(old, { exclude, include, preset, stripDirectives });
  if (hasErrors(filtered)) return true;
  return filtered.stripped.length > 0 || filtered.removed.some(isRemovedByMark);
}

function isRemovedByMark({ kind, rule, selector }: Removal): boolean {
  if (rule === 'not-included' || rule === 'inaccessible') return kind !== 'directive';
  // A function has no selector, and may have read a mark.
  return rule === 'excluded' && kind !== 'directive' && (selector ?? '@').includes('@');
}

/** The other sources lack a directive and all that it marks. They look like a filtered copy of this file. */
function isFilteredFromSources(mark: string, old: Definitions, build: Build): boolean {
  if (hasElement(build.result, `@${mark}`)) return false;
  const { removed } = applyTo(old, { exclude: [`@${mark}`] });
  const marked = removed.filter(isExcludedElement);
  return (
    marked.length > 0 && !marked.some(({ coordinate }) => hasElement(build.result, coordinate))
  );
}

/** An element that this build would not write, and that no other source has. */
function findLostElement(
  old: Definitions,
  exclude: FilterOptions['exclude'],
  result: Compilation,
): string | undefined {
  if (exclude === undefined) return undefined;
  const excluded = applyTo(old, { exclude }).removed.filter(isExcludedElement);
  return excluded.find(({ coordinate }) => !hasElement(result, coordinate))?.coordinate;
}

function isExcludedElement({ kind, rule }: Removal): boolean {
  return rule === 'excluded' && kind !== 'directive';
}

function applyTo(definitions: Definitions, filter: FilterOptions): Compilation {
  return compile(documentOf(definitions), { filter: { ...filter, unmatched: 'ignore' } });
}

/** Whether the sources of a compilation have an element, kept or not. */
function hasElement(compilation: Compilation, coordinate: string): boolean {
  try {
    compilation.explain(coordinate);
    return true;
  } catch (error) {
    if (error instanceof SdlkitError) return false;
    throw error;
  }
}

/** An earlier output repeats members that the sources define, and the sources do not depend on it. */
function findDifferenceFromSources(
  old: Definitions,
  sources: Definitions,
  result: Definitions,
): string | undefined {
  // JSON lists a type that is used and not defined as a scalar, so only types with members count.
  const withMembers = old.filter((node) => fieldsOf(node).length > 0);
  const needed = undefinedTypesOf(sources);
  const provided = withMembers.map(identityOf).find((name) => needed.includes(name));
  if (provided !== undefined) return `defines "${provided}" for the other sources`;

  const known = new Set(sources.map(identityOf));
  const [borrowed] = undefinedTypesOf(old).filter((name) => known.has(name));
  if (borrowed !== undefined && result.some((node) => identityOf(node) === borrowed)) {
    return `takes "${borrowed}" from another source`;
  }

  const keysOf = withMembers.length > 0 ? coordinatesOf : kindAndNameOf;
  const keys = new Set(sources.flatMap(keysOf));
  const repeatsSources = old.flatMap(keysOf).some((key) => keys.has(key));
  return repeatsSources ? undefined : 'has nothing in common with the other sources';
}

function keepsComments({ comments, filter, minify, normalize }: BuildOptions): boolean {
  if (minify || normalize) return false;
  return comments ?? filter === undefined;
}

function hasComments(text: string): boolean {
  if (!text.includes('#')) return false;
  return compile(text, { comments: true }).print() !== compile(text, { comments: false }).print();
}

/** `extend type Query` only adds to a root. */
function hasQueryRoot(definitions: Definitions): boolean {
  const operationTypes = definitions.flatMap((node) => node.operationTypes ?? []);
  const named = operationTypes.find(({ operation }) => operation === 'query');
  const root = named?.type.name.value ?? 'Query';
  return definitions.some(
    (node) => node.kind === 'ObjectTypeDefinition' && identityOf(node) === root,
  );
}

/** The names of the directives that are used. */
function marksIn(definitions: Definitions): string[] {
  const names = new Set<string>();
  forEachElement(documentOf(definitions), ({ directives = [] }) => {
    for (const { name } of directives) names.add(name.value);
  });
  return [...names];
}

function undefinedTypesOf(definitions: Definitions): string[] {
  const defined = new Set(definitions.map(identityOf));
  const types = definitions.flatMap(fieldsOf).flatMap((node) => ('type' in node ? node.type : []));
  return [...new Set(types.map((type) => namedTypeOf(type).name.value))].filter(
    (name) => !defined.has(name),
  );
}

function isIntrospection(source: Source): boolean {
  return 'introspection' in source || source.introspected === true;
}

function coordinatesOf(node: SystemDefinition): string[] {
  return fieldsOf(node).map(({ name }) => `${identityOf(node)}.${name.value}`);
}

function kindAndNameOf(node: SystemDefinition): string[] {
  return [`${node.kind} ${identityOf(node)}`];
}

/** Fields and enum values. The arguments of a directive do not count. */
function fieldsOf(node: SystemDefinition): ReturnType<typeof membersOf> {
  return node.kind === 'DirectiveDefinition' ? [] : membersOf(node);
}

function documentOf(definitions: Definitions): DocumentNode {
  return { kind: 'Document', definitions } as DocumentNode;
}
