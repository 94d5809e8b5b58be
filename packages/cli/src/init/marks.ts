// The directives with which a schema says what is private, and what is public.
import { readLinks } from '@sdlkit/core/internal';
import { Kind, print, visit } from 'graphql';
import type { DefinitionNode, DirectiveNode } from 'graphql';

export interface Marks {
  /** Selectors of the marks that are in use. */
  readonly exclude: readonly string[];
  readonly include: readonly string[];
  /** The name of a mark that is declared, whether or not it is used. */
  readonly declared: string | undefined;
  /** The marks without arguments that are in use, and that no file declares. */
  readonly undeclared: readonly string[];
  readonly isFederated: boolean;
  readonly hasInaccessible: boolean;
  /** The other custom directives that are in use. */
  readonly others: readonly string[];
}

const PRIVATE =
  /^(?:(?:is)?_?(?:internal|private|hidden|hide|secret|unpublished)_?(?:only|api|field|use)?|(?:staff|admin)_?only)$/i;
/** These say who may see an element in an argument, as in `@tag(name: "internal")`. */
const LABEL = /^(?:(?:federation__)?tag|visibility|visible|audience|access)$/i;
const FEDERATION = new Set(['key', 'inaccessible', 'shareable', 'join__type']);
const BUILT_IN = new Set(['deprecated', 'specifiedBy', 'oneOf']);

export function findMarks(definitions: readonly DefinitionNode[]): Marks {
  const uses: DirectiveNode[] = [];
  visit({ kind: Kind.DOCUMENT, definitions }, { Directive: (node) => void uses.push(node) });
  const names = new Set(uses.map(({ name }) => name.value));
  const declared = definitions.flatMap((node) =>
    node.kind === Kind.DIRECTIVE_DEFINITION ? node.name.value : [],
  );
  const links = readLinks(uses.filter(({ name }) => name.value === 'link'));
  const selectors = (word: RegExp): string[] =>
    [...new Set(uses.flatMap((use) => selectorsOf(use, word)))].sort();
  const [exclude, include] = [selectors(PRIVATE), selectors(/^public$/i)];
  const isUndeclared = (selector: string): boolean => {
    const own = uses.filter(({ name }) => `@${name.value}` === selector);
    const isBare = own.length > 0 && own.every((use) => !use.arguments?.length);
    return isBare && !declared.includes(selector.slice(1));
  };
  return {
    exclude,
    include,
    undeclared: [...exclude, ...include].filter(isUndeclared),
    declared: declared.find((name) => PRIVATE.test(name)),
    isFederated:
      links.some(({ spec }) => spec === 'federation') ||
      [...FEDERATION].some((name) => names.has(name)),
    hasInaccessible: names.has('inaccessible') || names.has('federation__inaccessible'),
    others: [...names].filter((name) => !BUILT_IN.has(name)).map((name) => `@${name}`),
  };
}

export function declarationOf(mark: string): string {
  return `directive ${mark} on OBJECT | INTERFACE | UNION | ENUM | INPUT_OBJECT | SCALAR | FIELD_DEFINITION | ARGUMENT_DEFINITION | INPUT_FIELD_DEFINITION | ENUM_VALUE`;
}

export function hasMarks({ exclude, include, hasInaccessible }: Marks): boolean {
  return exclude.length > 0 || include.length > 0 || hasInaccessible;
}

function selectorsOf({ name, arguments: given = [] }: DirectiveNode, word: RegExp): string[] {
  if (word.test(name.value)) return [`@${name.value}`];
  if (!LABEL.test(name.value)) return [];
  return given.flatMap((argument) => {
    const values = argument.value.kind === Kind.LIST ? argument.value.values : [argument.value];
    return values
      .filter((value) => 'value' in value && word.test(String(value.value)))
      .map((value) => `@${name.value}(${argument.name.value}: ${print(value)})`);
  });
}
