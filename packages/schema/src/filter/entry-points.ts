// A router reaches a subgraph through `_service` and `_entities`. They carry no mark, no slice leads
// to them and no client's operation uses them. They stay all the same, and give only what is kept.
import { compile } from '@sdlkit/core';
import type { Compilation, Diagnostic, FilterOptions, SelectorElement } from '@sdlkit/core';
import { getNamedType } from 'graphql';
import type { GraphQLSchema } from 'graphql';
import { indexKept, keptMembers, keyOf } from './nodes.ts';
import type { Kept, SystemNode } from './nodes.ts';

interface EntryPoint {
  readonly root: string;
  readonly name: string;
  /** The type that it returns, and those of its arguments. */
  readonly types: readonly string[];
}

/** What the filter keeps of a schema. `exclude`, a `!` and the preset can remove an entry point. */
export function filterWithEntryPoints(
  schema: GraphQLSchema,
  filter: FilterOptions,
): { kept: Kept; warnings: readonly Diagnostic[] } {
  const allowed = allowEntryPoints(schema, filter);
  const compiled = compile(schema, { filter: allowed, mergeExtensions: true });
  const kept = indexKept(compiled.document());
  const fields = [
    schema.getQueryType(),
    schema.getMutationType(),
    schema.getSubscriptionType(),
  ].flatMap((root) => (root ? [...keptMembers(kept.get(root.name)).keys()] : []));
  // An allow-list that leaves nothing else is a mistake, and this throws the error for it.
  if (allowed !== filter && fields.join() === '_service') compile(schema, { filter }).document();
  return { kept: restoreEntryPoints(schema, kept, compiled), warnings: compiled.diagnostics };
}

function allowEntryPoints(schema: GraphQLSchema, filter: FilterOptions): FilterOptions {
  const { include } = filter;
  const own = entryPointsOf(schema).flatMap((each) => [coordinateOf(each), ...each.types]);
  if (own.length === 0 || !Array.isArray(include) || include.length === 0) return filter;
  const isOwn = ({ coordinate }: SelectorElement): boolean => own.includes(coordinate);
  return { ...filter, include: [...include, isOwn] };
}

/** Puts back the entry points that a slice or `operations` has cut. */
function restoreEntryPoints(schema: GraphQLSchema, kept: Kept, compiled: Compilation): Kept {
  const cut = entryPointsOf(schema).filter((each) => {
    const { rule } = compiled.removed.find((it) => it.coordinate === coordinateOf(each)) ?? {};
    return rule === 'outside-slice' || rule === 'unused';
  });
  if (cut.length === 0) return kept;

  const whole = indexKept(compile(schema, { mergeExtensions: true }).document());
  const result = new Map(kept);
  for (const { root, name, types } of cut) {
    const nodes = types
      .flatMap((type) => whole.get(type) ?? [])
      .map((node) => ({ ...node, types: node.types?.filter((each) => kept.has(each.name.value)) }));
    // No entity is left.
    if (nodes.some((node) => node.types?.length === 0)) continue;
    for (const node of nodes) result.set(keyOf(node), node);
    const query = result.get(root) as SystemNode;
    const field = keptMembers(whole.get(root)).get(name) as SystemNode;
    result.set(root, { ...query, fields: [...(query.fields ?? []), field] });
  }
  return result;
}

function entryPointsOf(schema: GraphQLSchema): EntryPoint[] {
  const query = schema.getQueryType();
  if (!query?.getFields()['_service']) return [];
  return Object.values(query.getFields())
    .filter(({ name }) => name === '_service' || name === '_entities')
    .map(({ name, type, args }) => ({
      root: query.name,
      name,
      types: [type, ...args.map((arg) => arg.type)].map((each) => getNamedType(each).name),
    }));
}

function coordinateOf({ root, name }: EntryPoint): string {
  return `${root}.${name}`;
}
