// `@directive` and `@directive(argument: value)`: whatever carries it.
import type { ArgumentNode } from 'graphql';
import { didYouMean } from '../../diagnostics/suggest.ts';
import { BUILT_IN_DIRECTIVES } from '../../syntax/built-ins.ts';
import { NONE } from '../../syntax/nodes.ts';
import type { Suggest } from '../suggestions.ts';
import { findDirectives, valueOf, wordsOf } from './directives.ts';
import type { DirectiveIndex, Use } from './directives.ts';
import { isGlob } from './glob.ts';
import type { Found, Match, Miss } from './match.ts';
import { holdsValue } from './selector.ts';
import type { DirectiveSelector } from './selector.ts';

/** `$NAME`, `${NAME}`, or `%NAME%` on Windows. */
const VARIABLE = /\$\{?\w|%\w+%/;

export function selectByDirective(
  index: DirectiveIndex,
  { directive, arguments: wanted }: DirectiveSelector,
  suggest: Suggest,
): Found {
  const names = findDirectives(index, directive);
  const [first] = names;
  if (first === undefined) {
    return { matches: NONE, miss: describeUnknownDirective(index, directive, suggest) };
  }
  const matches = names
    .flatMap((name) => findUses(index, name, wanted))
    .map(({ element, mark }): Match => ({ element, mark, by: 'directive' }));
  if (matches.length > 0 || wanted.length === 0 || isGlob(directive)) return { matches };
  return { matches, miss: describeUnknownValue(index, first, wanted, suggest) };
}

/** The uses of a directive that have the wanted values. */
export function findUses(
  index: DirectiveIndex,
  directive: string,
  wanted: readonly ArgumentNode[],
): Use[] {
  // One word narrows the search, so that many tags do not each visit every tagged element.
  const candidates = wanted
    .flatMap(({ name, value }) =>
      wordsOf(value).map((word) => index.usesByWord(directive, name.value).get(word) ?? NONE),
    )
    .reduce((a, b) => (a.length <= b.length ? a : b), index.usesOf(directive));
  return candidates.filter(({ mark }) =>
    wanted.every(({ name, value }) => holdsValue(valueOf(index.graph, mark, name.value), value)),
  );
}

export function describeUnknownDirective(
  { graph, names }: DirectiveIndex,
  pattern: string,
  suggest: Suggest,
): Miss {
  const nearest = isGlob(pattern) ? undefined : suggest(pattern, () => names.byName.keys());
  const element = nearest && (graph.directives.get(nearest) ?? graph.carriers.get(nearest)?.[0]);
  return {
    warnOnly: isGlob(pattern),
    advice: didYouMean(nearest && `@${nearest}`),
    place: element ? element.node : undefined,
  };
}

/** An unknown argument is a mistake for sure. A value that no use has may be one. */
function describeUnknownValue(
  index: DirectiveIndex,
  directive: string,
  wanted: readonly ArgumentNode[],
  suggest: Suggest,
): Miss | undefined {
  const definition = index.graph.directives.get(directive);
  const use = index.usesOf(directive)[0]?.mark;
  // A directive that is only imported: nothing tells which arguments it has.
  if (!definition && !use && !BUILT_IN_DIRECTIVES.has(directive)) return undefined;

  const names = index.argumentsOf(directive);
  const unknown = wanted.find(({ name }) => !names.has(name.value))?.name.value;
  if (unknown !== undefined) {
    const advice = ` "@${directive}" has no argument "${unknown}".${didYouMean(suggest(unknown, () => names))}`;
    return { warnOnly: false, advice, place: definition?.node ?? use };
  }
  if (use === undefined) return undefined;
  const { name, value } = wanted[0] as ArgumentNode;
  const words = index.usesByWord(directive, name.value);
  const [word] = wordsOf(value);
  const nearest = word && !words.has(word) ? suggest(word, () => words.keys()) : undefined;
  return { warnOnly: true, advice: adviseOfVariable(word) ?? didYouMean(nearest), place: use };
}

/** `"$USD"` may be a real value, so this is only said of one that no use has. */
function adviseOfVariable(value: string | undefined): string | undefined {
  const mayLackVariable = value === '' || VARIABLE.test(value ?? '');
  if (!mayLackVariable) return undefined;
  return ' If its value should come from a variable, that variable was not filled in.';
}
