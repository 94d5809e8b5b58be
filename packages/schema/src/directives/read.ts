import { getArgumentValues } from '@graphql-tools/utils';
import {
  annotationsOf,
  closest,
  didYouMean,
  directiveUsesOf,
  failure,
} from '@sdlkit/core/internal';
import type { Annotated } from '@sdlkit/core/internal';
import { valueFromASTUntyped } from 'graphql';
import type { ASTNode, DirectiveNode, GraphQLSchema } from 'graphql';
import { childrenOf } from './elements.ts';
import type { Element } from './elements.ts';

/** One use of a directive, such as `@auth(role: ADMIN)`. */
export interface DirectiveUsage {
  /** The directive's name, without `@`. */
  name: string;
  /** The values of its arguments by name, with the defaults of its definition. */
  args: Record<string, unknown>;
}

type Extensions = Annotated['extensions'];

/**
 * The directives on an element or AST node, whether written in SDL or in `extensions.directives`.
 *
 * @example
 * getDirectives(schema, user.getFields().email); // [{ name: 'auth', args: { role: 'ADMIN' } }]
 */
export function getDirectives(schema: GraphQLSchema, node: ASTNode | Annotated): DirectiveUsage[] {
  const usageOf = (use: DirectiveNode): DirectiveUsage => readUse(schema, use);
  if ('kind' in node) return (('directives' in node && node.directives) || []).map(usageOf);
  // Values in extensions need not be GraphQL values, so they are handed over as they are.
  const written = directiveUsesOf({ ...node, extensions: undefined }, schema).map(usageOf);
  const isCopy = ({ name, args }: DirectiveUsage): boolean =>
    written.some(
      (use) =>
        use.name === name &&
        (schema.getDirective(name)?.isRepeatable === false ||
          JSON.stringify(use.args) === JSON.stringify(args)),
    );
  return [...written, ...usesInExtensions(node).filter((use) => !isCopy(use))];
}

/**
 * **Warning: this is not the `getDirective` of `@graphql-tools/utils`.** That one returns a list,
 * and this one a single `{ name, args }`. So `getDirective(…)?.[0]` is always undefined here, and
 * an auth transformer that is written that way protects nothing. Write `getDirective(…)?.args`.
 *
 * Returns the first use of one directive, or undefined.
 *
 * @example
 * getDirective(schema, field, 'auth')?.args.role;
 */
export function getDirective(
  schema: GraphQLSchema,
  node: ASTNode | Annotated,
  directiveName: string,
): DirectiveUsage | undefined {
  return getDirectives(schema, node).find(({ name }) => name === directiveName);
}

/**
 * The directives in an `extensions` object. Pass `field.extensions`: the function of this name in
 * `@graphql-tools/utils` takes the field itself.
 *
 * @example
 * getDirectivesInExtensions({ directives: { auth: { role: 'ADMIN' } } });
 */
export function getDirectivesInExtensions(extensions: Extensions): DirectiveUsage[];
/**
 * The first use of one directive in an `extensions` object.
 *
 * @example
 * getDirectivesInExtensions(field.extensions, 'auth')?.args.role;
 */
export function getDirectivesInExtensions(
  extensions: Extensions,
  directiveName: string,
): DirectiveUsage | undefined;
export function getDirectivesInExtensions(
  extensions: Extensions,
  directiveName?: string,
): DirectiveUsage[] | DirectiveUsage | undefined {
  const uses = usesInExtensions({ extensions });
  return directiveName === undefined ? uses : uses.find(({ name }) => name === directiveName);
}

/**
 * The first use of one directive in an `extensions` object, as `{ name, args }`. The function of
 * this name in `@graphql-tools/utils` takes the field itself, and returns a list.
 *
 * @example
 * getDirectiveInExtensions(field.extensions, 'auth')?.args.role;
 */
export function getDirectiveInExtensions(
  extensions: Extensions,
  directiveName: string,
): DirectiveUsage | undefined {
  return getDirectivesInExtensions(extensions, directiveName);
}

/**
 * The arguments of each use, by directive name, on a type, field or argument.
 *
 * @example
 * getDirectiveExtensions(schema, 'User', 'email'); // { auth: [{ role: 'ADMIN' }] }
 */
export function getDirectiveExtensions(
  schema: GraphQLSchema,
  typeName: string,
  fieldName?: string,
  argName?: string,
): Record<string, DirectiveUsage['args'][]> {
  let element: Element | undefined;
  for (const name of [typeName, fieldName, argName].filter((each) => each !== undefined)) {
    const choices: readonly Element[] = element
      ? childrenOf(element)
      : Object.values(schema.getTypeMap());
    const owner = element?.name ?? 'The schema';
    element = choices.find((each) => each.name === name);
    if (element) continue;
    const guess = closest(
      name,
      choices.map((each) => each.name),
    );
    throw failure('unknown-element', `${owner} has no "${name}".${didYouMean(guess)}`);
  }
  return byName(getDirectives(schema, element as Element));
}

export function byName(uses: readonly DirectiveUsage[]): Record<string, DirectiveUsage['args'][]> {
  const argsOf = (name: string): DirectiveUsage['args'][] =>
    uses.filter((use) => use.name === name).map(({ args }) => args);
  return Object.fromEntries(uses.map(({ name }) => [name, argsOf(name)]));
}

function usesInExtensions({ name: owner, extensions }: Annotated): DirectiveUsage[] {
  return annotationsOf(extensions?.directives, owner).map(([name, args]) => ({ name, args }));
}

function readUse(schema: GraphQLSchema, use: DirectiveNode): DirectiveUsage {
  const definition = schema.getDirective(use.name.value);
  const untyped = (use.arguments ?? []).map(({ name, value }) => [
    name.value,
    valueFromASTUntyped(value),
  ]);
  return {
    name: use.name.value,
    args: { ...Object.fromEntries(untyped), ...(definition && getArgumentValues(definition, use)) },
  };
}
