// A federation subgraph answers `_service { sdl }` with text that its library wrote before the
// filter ran. That text is narrowed, not printed anew: each library and each version of federation
// has its own rules for what belongs in it, and for `extend type`.
import { getNamedType, GraphQLError, Kind, parse, print } from 'graphql';
import type { DocumentNode, GraphQLNamedType, GraphQLSchema } from 'graphql';
import { getSchemaDirectiveNames } from '../directives/search.ts';
import { mapLeaves, resolverOf } from '../resolvers.ts';
import type { FieldConfig } from '../resolvers.ts';
import { keepComposable } from './composable.ts';
import { hasName, keptMembers, keyOf } from './nodes.ts';
import type { Kept, SystemNode } from './nodes.ts';

export function isServiceSdl(
  schema: GraphQLSchema,
  type: GraphQLNamedType,
  fieldName: string,
): boolean {
  return (
    fieldName === 'sdl' &&
    type === getNamedType(schema.getQueryType()?.getFields()['_service']?.type)
  );
}

/** The field `_Service.sdl`, which now gives only what the filter kept. */
export function filterServiceSdl(
  field: FieldConfig,
  whole: GraphQLSchema,
  kept: Kept,
): FieldConfig {
  const resolve = resolverOf(field);
  let last: { sdl: unknown; filtered: string } | undefined;
  const filter = (sdl: unknown): string => {
    if (!last || last.sdl !== sdl) last = { sdl, filtered: filterSdl(String(sdl), whole, kept) };
    return last.filtered;
  };
  return { ...field, resolve: (...call) => mapLeaves(resolve(...call), field.type, filter) };
}

function filterSdl(sdl: string, whole: GraphQLSchema, kept: Kept): string {
  const known = getSchemaDirectiveNames(whole);
  const narrow = (node: SystemNode, own: SystemNode | undefined): SystemNode => {
    const members = keptMembers(own);
    const narrowAll = (nodes: readonly SystemNode[] | undefined): SystemNode[] | undefined =>
      nodes
        ?.filter((member) => members.has(keyOf(member)))
        .map((member) => narrow(member, members.get(keyOf(member))));
    return {
      ...node,
      // Some libraries have `@link` in the text alone, where no filter could have stripped it.
      directives: node.directives?.filter(
        ({ name }) => hasName(own?.directives, name.value) || !known.has(name.value),
      ),
      interfaces: node.interfaces?.filter(({ name }) => hasName(own?.interfaces, name.value)),
      types: node.types?.filter(({ name }) => hasName(own?.types, name.value)),
      fields: narrowAll(node.fields),
      values: narrowAll(node.values),
      arguments: narrowAll(node.arguments),
      defaultValue: own?.defaultValue && node.defaultValue,
    };
  };

  const before = parseQuietly(sdl);
  const after = before
    .filter((node) => keyOf(node) === '' || kept.has(keyOf(node)))
    .map((node) => narrow(node, kept.get(keyOf(node))));
  const definitions = withoutEmpty(keepComposable(before, after));
  return print({ kind: Kind.DOCUMENT, definitions } as DocumentNode);
}

/** A syntax error would quote the text. */
function parseQuietly(sdl: string): readonly SystemNode[] {
  try {
    return parse(sdl, { noLocation: true }).definitions as readonly SystemNode[];
  } catch {
    throw new GraphQLError('The SDL of this subgraph is not valid, so it cannot be filtered.');
  }
}

/** A type can be left with no member in the text, as `Query` is when only `_service` stays. */
function withoutEmpty(nodes: readonly SystemNode[]): SystemNode[] {
  const filled = new Set(nodes.filter((node) => node.fields?.length).map(keyOf));
  return nodes.flatMap((node) => {
    if (node.kind.startsWith('ObjectType') && !filled.has(keyOf(node))) return [];
    const operationTypes = node.operationTypes?.filter(({ type }) => filled.has(type.name.value));
    // `schema { }` needs an entry, and `extend schema` does not.
    const isBare = node.kind === Kind.SCHEMA_DEFINITION && operationTypes?.length === 0;
    const kind = isBare ? Kind.SCHEMA_EXTENSION : node.kind;
    const lists = [
      operationTypes,
      node.directives,
      node.interfaces,
      node.types,
      node.fields,
      node.values,
    ];
    if (kind.endsWith('Extension') && lists.every((list) => !list?.length)) return [];
    return { ...node, kind, operationTypes };
  });
}
