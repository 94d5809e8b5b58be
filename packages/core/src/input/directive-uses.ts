import { Kind, print } from 'graphql';
import type { ConstDirectiveNode, GraphQLSchema } from 'graphql';
import { DEFAULT_DEPRECATION_REASON } from '../syntax/built-ins.ts';
import { argumentOf, findDirective, nameNode, stringOf } from '../syntax/nodes.ts';
import { annotationsOf } from './annotations.ts';
import { definedEntries, literalOf } from './literals.ts';

interface NodeWithDirectives {
  readonly directives?: readonly ConstDirectiveNode[] | undefined;
}

/** A schema, type, field, argument or enum value. */
export interface Annotated {
  readonly name?: string;
  readonly astNode?: NodeWithDirectives | null | undefined;
  readonly extensionASTNodes?: readonly NodeWithDirectives[] | undefined;
  readonly extensions?: Readonly<Record<string, unknown>> | null | undefined;
  readonly deprecationReason?: string | null | undefined;
  readonly specifiedByURL?: string | null | undefined;
  readonly isOneOf?: boolean;
}

/** The directives on an element: from its AST nodes, `extensions.directives`, and its own properties. */
export function directiveUsesOf(element: Annotated, schema: GraphQLSchema): ConstDirectiveNode[] {
  let uses = [element.astNode, ...(element.extensionASTNodes ?? [])].flatMap(
    (node) => node?.directives ?? [],
  );
  // Some tools copy the AST's directives into the extensions, where they must not count twice.
  const written = new Set(uses.map((use) => use.name.value));
  for (const [name, args] of annotationsOf(element.extensions?.directives, element.name)) {
    const use = directiveNode(name, args, schema);
    const isCopy =
      written.has(name) &&
      (schema.getDirective(name)?.isRepeatable === false ||
        uses.some((other) => print(other) === print(use)));
    if (!isCopy) uses.push(use);
  }

  // For built-in directives the property is the truth: a transform may have changed it.
  const follow = (
    name: string,
    args: Record<string, unknown> | undefined,
    agrees: boolean,
  ): void => {
    if (agrees || (args === undefined && !written.has(name))) return;
    uses = uses.filter((use) => use.name.value !== name);
    if (args) uses.push(directiveNode(name, args, schema));
  };
  const { deprecationReason: reason, specifiedByURL: url, isOneOf } = element;
  if ('deprecationReason' in element) {
    const use = findDirective(uses, 'deprecated');
    const stated = use && (stringOf(argumentOf(use, 'reason')) ?? DEFAULT_DEPRECATION_REASON);
    const args = reason === DEFAULT_DEPRECATION_REASON ? {} : { reason };
    follow('deprecated', typeof reason === 'string' ? args : undefined, stated === reason);
  }
  if (url) {
    follow(
      'specifiedBy',
      { url },
      stringOf(argumentOf(findDirective(uses, 'specifiedBy'), 'url')) === url,
    );
  }
  if (isOneOf) follow('oneOf', {}, findDirective(uses, 'oneOf') !== undefined);
  return uses;
}

function directiveNode(name: string, args: object, schema: GraphQLSchema): ConstDirectiveNode {
  const definition = schema.getDirective(name);
  return {
    kind: Kind.DIRECTIVE,
    name: nameNode(name),
    arguments: definedEntries(args).map(([key, value]) => ({
      kind: Kind.ARGUMENT,
      name: nameNode(key),
      value: literalOf(value, definition?.args.find((arg) => arg.name === key)?.type),
    })),
  };
}
