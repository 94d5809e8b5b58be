// `payroll: Int @interal` is published by `exclude: ['@internal']`. That is an error, not a warning.
import type { Reporter } from '../../diagnostics/reporter.ts';
import { BUILT_IN_DIRECTIVES } from '../../syntax/built-ins.ts';
import { NONE } from '../../syntax/nodes.ts';
import { STANDARD_NAMES } from '../federation/names.ts';
import { append, memberOf } from '../graph.ts';
import { findDirectives, wordsOf } from './directives.ts';
import type { DirectiveIndex, Use } from './directives.ts';
import { isGlob } from './glob.ts';
import type { Match } from './match.ts';
import type { DirectiveSelector } from './selector.ts';
import { indexSpellings } from './spelling.ts';

/** A directive selector, with what it matched. */
export interface SelectedMark {
  readonly selector: DirectiveSelector;
  /** The selector, as messages name it. */
  readonly text: string;
  readonly subject: string;
  readonly matches: readonly Match[];
  readonly isNegated: boolean;
}

/** A directive's name, an argument's name or a value that a selector looks for. */
interface Wanted {
  readonly word: string;
  readonly mark: Omit<SelectedMark, 'selector' | 'text'>;
}

/** Reports each directive use that a selector misses by a typing error. */
export function checkSpelling(
  index: DirectiveIndex,
  marks: readonly SelectedMark[],
  presetMarks: readonly string[],
  reporter: Reporter,
): void {
  const { graph } = index;
  const preset = { subject: 'The federation preset', matches: NONE, isNegated: false };
  const names: Wanted[] = presetMarks.map((word) => ({ word, mark: preset }));
  /** By directive, and then by argument. */
  const values = new Map<string, Map<string, Wanted[]>>();
  for (const mark of marks) {
    const { directive, arguments: given } = mark.selector;
    const found = findDirectives(index, directive);
    for (const word of isGlob(directive) ? found : [directive, ...found]) {
      names.push({ word, mark });
    }
    for (const name of found) {
      const byArgument = values.get(name) ?? new Map<string, Wanted[]>();
      values.set(name, byArgument);
      for (const { name: argument, value } of given) {
        for (const word of wordsOf(value)) append(byArgument, argument.value, { word, mark });
      }
    }
  }

  // A name that the schema defines is meant as it is written.
  const undefinedNames = [...graph.carriers.keys()].filter((name) => !isDefined(index, name));
  const defineIt = 'If it is another directive, define it.';
  compare(names, undefinedNames, index.usesOf, { prefix: '@', advice: defineIt }, reporter);

  for (const [directive, byArgument] of values) {
    for (const [argument, wanted] of byArgument) {
      const uses = index.usesByWord(directive, argument);
      const type = memberOf(graph.directives.get(directive), argument)?.type;
      const words = [...uses.keys()].filter((word) => !memberOf(type, word));
      const advice =
        'If both values are meant, name this one in a selector too, with "!" to leave it out.';
      compare(wanted, words, (word) => uses.get(word) ?? NONE, { prefix: '', advice }, reporter);
    }
    if (graph.directives.has(directive)) continue;
    const wanted = [...byArgument].map(([word, [first]]) => ({ ...(first as Wanted), word }));
    const usesWith = (argument: string): Use[] =>
      index
        .usesOf(directive)
        .filter(({ mark }) => mark.arguments?.some(({ name }) => name.value === argument));
    const advice = `If it is another argument, define "@${directive}".`;
    compare(wanted, index.argumentsOf(directive), usesWith, { prefix: '', advice }, reporter);
  }
}

function compare(
  wanted: readonly Wanted[],
  written: Iterable<string>,
  usesOf: (word: string) => readonly Use[],
  { prefix, advice }: { prefix: string; advice: string },
  reporter: Reporter,
): void {
  const named = new Set(wanted.map(({ word }) => word));
  const selected = new Map<string, Wanted['mark'][]>();
  for (const { word, mark } of wanted) if (!mark.isNegated) append(selected, word, mark);
  const findMeant = indexSpellings(selected.keys());
  for (const word of written) {
    const meant = named.has(word) ? undefined : findMeant(word);
    const marks = meant === undefined ? undefined : selected.get(meant);
    if (marks === undefined) continue;
    const matched = new Set(marks.flatMap(({ matches }) => matches.map(({ element }) => element)));
    const missed = usesOf(word).find(({ element }) => !matched.has(element));
    if (missed === undefined) continue;
    const message = `${marks[0]?.subject} does not match "${missed.element.coordinate}", which has "${prefix}${word}" and not "${prefix}${meant}". Correct the one that is misspelt. ${advice}`;
    reporter.error('misspelt-mark', message, missed.mark);
  }
}

function isDefined({ graph, links }: DirectiveIndex, name: string): boolean {
  return (
    graph.directives.has(name) ||
    BUILT_IN_DIRECTIVES.has(name) ||
    STANDARD_NAMES.has(`@${name}`) ||
    links.some(({ imports }) => imports.some(({ as }) => as === `@${name}`))
  );
}
