import type { ArgumentNode, ASTNode, DirectiveNode } from 'graphql';
import { BUILT_IN_DIRECTIVES, BUILT_IN_SCALARS } from '../syntax/built-ins.ts';
import { argumentOf, compareNames, NONE } from '../syntax/nodes.ts';
import { messageOf } from '../diagnostics/diagnostic.ts';
import type { Locatable, Reporter } from '../diagnostics/reporter.ts';
import { closest, didYouMean } from '../diagnostics/suggest.ts';
import type { FilterOptions, Selector } from '../options/types.ts';
import { compileGlob, isGlob } from './glob.ts';
import { defaultOf } from './graph.ts';
import type { Element, Graph } from './graph.ts';
import { holdsValue, parseSelector } from './selector.ts';

export interface Selection {
  /** Each selected element, with the selector that took it. */
  readonly matches: ReadonlyMap<Element, string>;
  /** What a `!` took out. */
  readonly negated: ReadonlySet<Element>;
}

/** Finds what selectors match, and reports those that match nothing. */
export class Selecting {
  readonly #graph: Graph;
  readonly #reporter: Reporter;
  readonly #unmatched: FilterOptions['unmatched'];
  /** Where to point when a selector resembles nothing. */
  readonly #start: Locatable | undefined;
  /** The selector at hand, as messages name it. */
  #subject = '';

  constructor(
    graph: Graph,
    start: Locatable | undefined,
    options: FilterOptions,
    reporter: Reporter,
  ) {
    this.#graph = graph;
    this.#start = start;
    this.#reporter = reporter;
    this.#unmatched = options.unmatched;
  }

  select(option: string, selectors: readonly Selector[] = NONE): Selection {
    const matches = new Map<Element, string>();
    const negated = new Set<Element>();
    const take = (elements: Iterable<Element>, label: string): void => {
      for (const element of elements) if (!matches.has(element)) matches.set(element, label);
    };
    const texts = selectors
      .filter((selector) => typeof selector === 'string')
      .map((text) => text.trim());
    for (const text of [...new Set(texts)].toSorted(compareNames)) {
      this.#subject = `The selector "${text}" in filter.${option}`;
      if (text.startsWith('!')) {
        for (const element of this.#byText(text.slice(1).trim())) negated.add(element);
      } else take(this.#byText(text), `"${text}"`);
    }
    for (const test of selectors) {
      if (typeof test === 'function') {
        take(this.#byFunction(test, option), `a function in filter.${option}`);
      }
    }
    for (const element of negated) matches.delete(element);
    return { matches, negated };
  }

  /** The names of the directives that `stripDirectives` asks for. */
  directivesToStrip(patterns: readonly string[] = NONE): string[] {
    return patterns.flatMap((pattern) => {
      this.#subject = `"${pattern}" in filter.stripDirectives`;
      const names = this.#directiveNames(pattern.trim().replace(/^@/, ''));
      // Without `@oneOf` the output would accept operations that the input refuses.
      return isGlob(pattern) ? names.filter((name) => name !== 'oneOf') : names;
    });
  }

  #byText(text: string): readonly Element[] {
    const selector = parseSelector(text);
    if (selector?.form === 'path') return this.#byPath(selector.path);
    if (selector) return this.#byDirective(selector.directive, selector.arguments);
    const forms =
      'Type, Type.field, Type.field(argument:), @directive or @directive(argument: value)';
    this.#reporter.error(
      'invalid-selector',
      `${this.#subject} cannot be read. Write ${forms}.`,
      this.#start,
    );
    return NONE;
  }

  #byPath(path: readonly string[]): readonly Element[] {
    let found: Element[] = [];
    for (const [depth, part] of path.entries()) {
      const scopes: ReadonlyMap<string, Element>[] =
        depth === 0 ? [this.#graph.definitions] : found.map(({ members }) => members);
      const next = scopes.flatMap((scope) => lookUp(scope, part));
      if (next.length > 0 || (path.length === 1 && BUILT_IN_SCALARS.has(part))) {
        found = next;
        continue;
      }
      const nearest = isGlob(part)
        ? undefined
        : closest(part, new Set(scopes.flatMap((scope) => [...scope.keys()])));
      const twin = nearest && scopes.find((scope) => scope.has(nearest))?.get(nearest);
      const advice = didYouMean(nearest && printPath(path.with(depth, nearest)));
      const place = (twin || (found.length === 1 ? found[0] : undefined))?.node;
      this.#miss(path.slice(0, depth + 1).some(isGlob), advice, place);
      return NONE;
    }
    return found;
  }

  #byDirective(pattern: string, wanted: readonly ArgumentNode[]): readonly Element[] {
    const { carriers, definitions } = this.#graph;
    return this.#directiveNames(pattern).flatMap((name) => {
      const all = carriers.get(name) ?? NONE;
      const definition = definitions.get(`@${name}`);
      const valueOf = (use: DirectiveNode, argument: string): ReturnType<typeof argumentOf> => {
        const input = definition?.members.get(argument);
        return argumentOf(use, argument) ?? (input && defaultOf(input));
      };
      const fits = (use: DirectiveNode): boolean =>
        use.name.value === name &&
        wanted.every((each) => holdsValue(valueOf(use, each.name.value), each.value));
      const found = all.filter((element) => element.directives.some(fits));
      if (found.length === 0 && wanted.length > 0 && !isGlob(pattern)) {
        this.#missValues(name, wanted, all);
      }
      return found;
    });
  }

  /** A mistyped argument name is a typo for sure. A value that no use has may be one. */
  #missValues(name: string, wanted: readonly ArgumentNode[], carriers: readonly Element[]): void {
    const definition =
      this.#graph.definitions.get(`@${name}`)?.node ?? BUILT_IN_DIRECTIVES.get(name);
    const uses = carriers
      .flatMap(({ directives }) => directives)
      .filter((use) => use.name.value === name);
    const given = uses.flatMap((use) => use.arguments ?? NONE);
    const names = (definition ? (definition.arguments ?? NONE) : given).map(
      (argument) => argument.name.value,
    );
    const unknown = wanted.find((argument) => !names.includes(argument.name.value))?.name.value;
    if (unknown !== undefined) {
      this.#miss(
        false,
        ` "@${name}" has no argument "${unknown}".${didYouMean(closest(unknown, names))}`,
        definition ?? uses[0],
      );
    } else if (uses.length > 0) {
      const word = wordOf(wanted[0]);
      this.#miss(true, didYouMean(closest(word, given.map(wordOf))), uses[0]);
    }
  }

  #directiveNames(pattern: string): string[] {
    const { carriers, definitions, schemaDirectives } = this.#graph;
    const known = new Set([
      ...[...definitions.values()]
        .filter(({ kind }) => kind === 'directive')
        .map(({ name }) => name),
      ...carriers.keys(),
      ...schemaDirectives.map(({ name }) => name.value),
      ...BUILT_IN_DIRECTIVES.keys(),
    ]);
    const names = [...known].filter(compileGlob(pattern)).toSorted(compareNames);
    if (names.length > 0) return names;
    const nearest = isGlob(pattern) ? undefined : closest(pattern, known);
    const place =
      nearest === undefined
        ? undefined
        : (definitions.get(`@${nearest}`) ?? carriers.get(nearest)?.[0]);
    this.#miss(isGlob(pattern), didYouMean(nearest && `@${nearest}`), place?.node);
    return [];
  }

  #byFunction(test: Exclude<Selector, string>, option: string): Element[] {
    const found: Element[] = [];
    for (const element of this.#graph.elements) {
      if (element.kind === 'unknown') continue;
      const { coordinate, node, parent } = element;
      try {
        if (
          test({
            coordinate,
            node: node as ASTNode,
            ...(parent && { parent: parent.node as ASTNode }),
          })
        ) {
          found.push(element);
        }
      } catch (error) {
        const message = `A function in filter.${option} threw on "${coordinate}": ${messageOf(error)}`;
        this.#reporter.error('invalid-selector', message, node);
        break;
      }
    }
    return found;
  }

  #miss(isMild: boolean, advice: string, place: Locatable | undefined): void {
    if (this.#unmatched === 'ignore') return;
    const message = isMild
      ? `${this.#subject} matches nothing.${advice}`
      : `${this.#subject} names something that the schema does not have.${advice || ' Correct it, or set filter.unmatched to "warn".'}`;
    if (isMild || this.#unmatched === 'warn') {
      this.#reporter.warn('unmatched-selector', message, place ?? this.#start);
    } else this.#reporter.error('unmatched-selector', message, place ?? this.#start);
  }
}

function lookUp(scope: ReadonlyMap<string, Element>, pattern: string): Element[] {
  if (!isGlob(pattern)) {
    const element = scope.get(pattern);
    return element ? [element] : [];
  }
  const test = compileGlob(pattern);
  const wantsDirective = pattern.startsWith('@');
  const found: Element[] = [];
  for (const [key, element] of scope) {
    // `S*` is not meant to take `String`, nor `*` a directive.
    const isBuiltIn = element.parent === undefined && BUILT_IN_SCALARS.has(key);
    if (test(key) && !isBuiltIn && (element.kind === 'directive') === wantsDirective) {
      found.push(element);
    }
  }
  return found;
}

function printPath([head = '', member, argument]: readonly string[]): string {
  if (member === undefined) return head;
  if (head.startsWith('@')) return `${head}(${member}:)`;
  return argument === undefined ? `${head}.${member}` : `${head}.${member}(${argument}:)`;
}

function wordOf(argument: ArgumentNode | undefined): string {
  return argument && 'value' in argument.value ? String(argument.value.value) : '';
}
