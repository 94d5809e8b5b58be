// A router reaches a subgraph through `_service` and `_entities`. They carry no mark, no slice leads
// to them and no client's operation uses them. They stay all the same, and give only what is kept.
import { compile } from '@sdlkit/core';
import type { BuildOptions, Compilation, FilterOptions, SelectorElement } from '@sdlkit/core';
import { getNamedType } from 'graphql';
import type { GraphQLSchema } from 'graphql';
import { indexKept, keptMembers, keyOf } from '../filter/nodes.ts';
import type { Kept, SystemNode } from '../filter/nodes.ts';

interface EntryPoint {
  readonly root: string;
  readonly name: string;
  /** The type that it returns, and those of its arguments. */
  readonly types: readonly string[];
}

/** What the filter keeps of a schema. `exclude`, a `!` and the preset can remove an entry point. */
export function filterWithEntryPoints(
  schema: GraphQLSchema,
  options: BuildOptions,
): { kept: Kept; compiled: Compilation } {
  const filter = options.filter && allowEntryPoints(schema, options.filter);
  const compiled = compile(schema, { ...options, filter, mergeExtensions: true });
  const kept = indexKept(compiled.document());
  const fields = [
    schema.getQueryType(),
    schema.getMutationType(),
    schema.getSubscriptionType(),
  ].flatMap((root) => (root ? [...keptMembers(kept.get(root.name)).keys()] : []));
  // An allow-list that leaves nothing else is a mistake, and this throws the error for it.
  const leavesNothing = filter !== options.filter && fields.join() === '_service';
  if (leavesNothing) compile(schema, options).document();
  return { kept: restoreEntryPoints(schema, kept, compiled, options), compiled };
}

export function isSubgraph(schema: GraphQLSchema): boolean {
  return entryPointsOf(schema).length > 0;
}

/** Whether a field of the query root is there for the router alone. */
export function isEntryPoint(fieldName: string): boolean {
  return fieldName === '_service' || fieldName === '_entities';
}

/** Adds the entry points to an allow-list. */
export function allowEntryPoints(schema: GraphQLSchema, filter: FilterOptions): FilterOptions {
  const { include } = filter;
  const own = entryPointsOf(schema).flatMap((each) => [coordinateOf(each), ...each.types]);
  if (own.length === 0 || !Array.isArray(include) || include.length === 0) return filter;
  const isOwn = ({ coordinate }: SelectorElement): boolean => own.includes(coordinate);
  return { ...filter, include: [...include, isOwn] };
}

/** Puts back the entry points that a slice or `operations` has cut. */
function restoreEntryPoints(
  schema: GraphQLSchema,
  kept: Kept,
  compiled: Compilation,
  { descriptions }: BuildOptions,
): Kept {
  const cut = entryPointsOf(schema).filter((each) => {
    const { rule } = compiled.removed.find((it) => it.coordinate === coordinateOf(each)) ?? {};
    return rule === 'outside-slice' || rule === 'unused';
  });
  if (cut.length === 0) return kept;

  const whole = indexKept(compile(schema, { descriptions, mergeExtensions: true }).document());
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
    .filter(({ name }) => isEntryPoint(name))
    .map(({ name, type, args }) => ({
      root: query.name,
      name,
      types: [type, ...args.map((arg) => arg.type)].map((each) => getNamedType(each).name),
    }));
}

function coordinateOf({ root, name }: EntryPoint): string {
  return `${root}.${name}`;
}
