// Which files make up one schema, when a repository has several, or one in many packages.
import { compile } from '@sdlkit/core';
import { isTypeDefinitionNode, isTypeExtensionNode, Kind, visit } from 'graphql';
import type { DefinitionNode } from 'graphql';
import { queryFieldsOf } from './contents.ts';
import type { Contents } from './contents.ts';
import { findMarks } from './marks.ts';

type Files = readonly Contents[];

/** A file that has a query root of its own, and that contradicts the others, is another API. */
export function splitConflicting(files: Files): Files[] {
  const roots = files.filter((file) => hasQueryRoot([file]) && lackedBy([file]).size === 0);
  if (files.length === 1 || roots.length === 0) return [files];
  const conflicts = compile(files.flatMap(({ sources }) => sources)).diagnostics.filter(
    ({ code }) => /^(?:conflicting|duplicate)-/.test(code),
  );
  const names = new Set(conflicts.flatMap(({ file, related }) => [file, related?.file]));
  const apart = roots.filter(({ sources }) => sources.some(({ name }) => names.has(name)));
  const rest = files.filter((file) => !apart.includes(file));
  return [rest, ...apart.map((file) => [file])].filter((each) => each.length > 0);
}

/**
 * The groups that belong to `first`: those that define what it lacks, and those that extend its
 * types, such as plugins. A subgraph stands alone, although it extends the types of others.
 */
export function joinParts(first: Files, others: readonly Files[]): Files[] {
  const joined = [first];
  if (isSubgraph(first)) return joined;
  const candidates = others.filter((files) => !isSubgraph(files));
  for (;;) {
    const rest = candidates.filter((files) => !joined.includes(files));
    const next = nextParts(joined.flat(), rest);
    if (next.length === 0) return joined;
    joined.push(...next);
  }
}

function nextParts(schema: Files, candidates: readonly Files[]): Files[] {
  const defined = definedIn(schema);
  const plugins = candidates.filter(
    (files) => !hasQueryRoot(files) && extendedBy(files).some((name) => defined.has(name)),
  );
  if (plugins.length > 0) return plugins;

  const lacked = lackedBy(schema);
  const [best] = candidates
    .filter((files) => !hasQueryRoot(files) || !hasQueryRoot(schema))
    .map((files) => ({ files, gain: [...definedIn(files)].filter((name) => lacked.has(name)) }))
    .sort((a, b) => b.gain.length - a.gain.length);
  return best && best.gain.length > 0 ? [best.files] : [];
}

/** Apollo Client's local schemas: most of the fields that they add are asked for with `@client`. */
export function findClientSchemas(files: Files): Contents[] {
  const local = new Set<string>();
  const definitions = definitionsOf(files.filter(({ hasOperations }) => hasOperations));
  visit(
    { kind: Kind.DOCUMENT, definitions },
    {
      Field({ name, directives }) {
        if (directives?.some((use) => use.name.value === 'client')) local.add(name.value);
      },
    },
  );
  return files.filter((file) => {
    const added = file.definitions.flatMap((node) =>
      node.kind === Kind.OBJECT_TYPE_EXTENSION ? (node.fields ?? []) : [],
    );
    const asked = added.filter(({ name }) => local.has(name.value));
    return asked.length > 0 && asked.length * 2 >= added.length && !hasQueryRoot([file]);
  });
}

function isSubgraph(files: Files): boolean {
  return findMarks(definitionsOf(files)).isFederated;
}

/** It defines the root, and does not just extend it. */
function hasQueryRoot(files: Files): boolean {
  return files.some((file) => {
    const [field] = queryFieldsOf(file);
    return definedIn([file]).has(field?.split('.')[0] ?? 'Query');
  });
}

function definedIn(files: Files): Set<string> {
  const types = definitionsOf(files).filter(isTypeDefinitionNode);
  return new Set([
    ...types.map(({ name }) => name.value),
    'String',
    'Int',
    'Float',
    'Boolean',
    'ID',
  ]);
}

/** The types that the files extend, and do not define. */
function extendedBy(files: Files): string[] {
  const defined = definedIn(files);
  const extensions = definitionsOf(files).filter(isTypeExtensionNode);
  return extensions.map(({ name }) => name.value).filter((name) => !defined.has(name));
}

/** The types that the files use or extend, and do not define. */
function lackedBy(files: Files): Set<string> {
  const used = extendedBy(files);
  visit(
    { kind: Kind.DOCUMENT, definitions: definitionsOf(files) },
    { NamedType: ({ name }) => void used.push(name.value) },
  );
  const defined = definedIn(files);
  return new Set(used.filter((name) => !defined.has(name)));
}

function definitionsOf(files: Files): DefinitionNode[] {
  return files.flatMap(({ definitions }) => definitions);
}
