import { isExecutableDefinitionNode, Kind } from 'graphql';
import type { DefinitionNode, NameNode } from 'graphql';

const USUAL_ROOTS = { query: 'Query', mutation: 'Mutation', subscription: 'Subscription' };

export function isTypeSystem(node: DefinitionNode): boolean {
  return !isExecutableDefinitionNode(node);
}

/** What a definition and its extensions have in common: `User`, `@key`, or '' for the schema. */
export function identityOf({
  kind,
  name,
}: DefinitionNode & { name?: NameNode | undefined }): string {
  return name ? `${kind.startsWith('Directive') ? '@' : ''}${name.value}` : '';
}

/** The root types that are extended and never defined. */
export function undefinedRoots(definitions: readonly DefinitionNode[]): Set<string> {
  const defined = definitions.filter(({ kind }) => kind === Kind.OBJECT_TYPE_DEFINITION);
  const roots = new Set(rootTypeNames(definitions).values());
  for (const node of defined) roots.delete(identityOf(node));
  return roots;
}

/** The names of the root types, by operation: those that `schema { }` lists, or else the usual ones. */
export function rootTypeNames(definitions: readonly DefinitionNode[]): Map<string, string> {
  const hasSchema = definitions.some(({ kind }) => kind === Kind.SCHEMA_DEFINITION);
  const objects = definitions.filter(({ kind }) => kind.startsWith('ObjectType')).map(identityOf);
  const usual = Object.entries(USUAL_ROOTS).filter(([, name]) => objects.includes(name));
  const listed = definitions
    .flatMap((node) => ('operationTypes' in node ? (node.operationTypes ?? []) : []))
    .map(({ operation, type }) => [operation, type.name.value] as const);
  return new Map([...(hasSchema ? [] : usual), ...listed]);
}
