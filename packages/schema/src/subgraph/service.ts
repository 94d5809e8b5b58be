// A federation subgraph answers `_service { sdl }` with text that its library wrote before the schema
// was changed. That text is edited, not printed anew: each library and each version of federation
// has its own rules for what belongs in it, and for `extend type`.
import { documentFromSchema } from '@sdlkit/core/internal';
import {
  getNamedType,
  GraphQLError,
  isObjectType,
  Kind,
  parse,
  print,
  specifiedDirectives,
} from 'graphql';
import type { ConstDirectiveNode, DocumentNode, GraphQLSchema } from 'graphql';
import { hasName, indexKept, keptMembers, keyOf } from '../filter/nodes.ts';
import type { SystemNode } from '../filter/nodes.ts';
import { mapLeaves, resolverOf } from '../resolvers.ts';
import { keepComposable } from './composable.ts';
import { namesIn, withoutRemovedImports } from './links.ts';
import { withMissing } from './missing.ts';

/** Makes `_service { sdl }` of `copy` describe the copy, and no longer the `whole` that it came from. */
export function matchServiceSdl(copy: GraphQLSchema, whole: GraphQLSchema): void {
  const service = getNamedType(copy.getQueryType()?.getFields()['_service']?.type);
  const field = isObjectType(service) ? service.getFields().sdl : undefined;
  if (field === undefined) return;

  const resolve = resolverOf(field);
  let last: { sdl: unknown; edited: string } | undefined;
  const edit = (sdl: unknown): string => {
    if (!last || last.sdl !== sdl) last = { sdl, edited: editSdl(String(sdl), copy, whole) };
    return last.edited;
  };
  field.resolve = (...call) => mapLeaves(resolve(...call), field.type, edit);
}

function editSdl(sdl: string, copy: GraphQLSchema, whole: GraphQLSchema): string {
  const before = parseQuietly(sdl);
  const served = indexKept(documentFromSchema(copy));
  const inText = namesIn(before);
  const inWhole = namesIn(documentFromSchema(whole).definitions as readonly SystemNode[]);

  // Some libraries have `@link` in the text alone, where no filter could have stripped it.
  const isOnlyInText = ({ name }: ConstDirectiveNode): boolean => !inWhole.has(`@${name.value}`);
  const isKnownToText = ({ name }: ConstDirectiveNode): boolean =>
    inText.has(`@${name.value}`) || specifiedDirectives.some((each) => each.name === name.value);
  const match = (node: SystemNode, own: SystemNode | undefined): SystemNode => {
    const members = keptMembers(own);
    const matchAll = (nodes: readonly SystemNode[] | undefined): SystemNode[] | undefined =>
      nodes
        ?.filter((member) => members.has(keyOf(member)))
        .map((member) => match(member, members.get(keyOf(member))));
    return {
      ...node,
      description: node.kind.endsWith('Extension') ? undefined : own?.description,
      type: own?.type,
      defaultValue: own?.defaultValue,
      directives: node.directives
        ?.filter(isKnownToText)
        .filter((use) => hasName(own?.directives, use.name.value) || isOnlyInText(use)),
      interfaces: node.interfaces?.filter(({ name }) => hasName(own?.interfaces, name.value)),
      types: node.types?.filter(({ name }) => hasName(own?.types, name.value)),
      fields: matchAll(node.fields),
      values: matchAll(node.values),
      arguments: matchAll(node.arguments),
    };
  };

  const isServed = (node: SystemNode): boolean => keyOf(node) === '' || served.has(keyOf(node));
  const isNew = (name: string): boolean => name !== '' && !inWhole.has(name);
  const matched = withMissing(before.filter(isServed), served, isNew).map((node) =>
    match(node, served.get(keyOf(node))),
  );
  const composable = keepComposable(before, matched);
  const definitions = withoutEmpty(
    withoutRemovedImports(
      composable,
      new Set([...inText, ...inWhole]),
      namesIn([...composable, ...served.values()]),
    ),
  );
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
