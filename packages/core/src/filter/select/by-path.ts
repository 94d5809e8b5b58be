// `Type`, `Type.field`, `Type.field(argument:)` and `@directive(argument:)`, with or without globs.
import { didYouMean } from '../../diagnostics/suggest.ts';
import { BUILT_IN_SCALARS } from '../../syntax/built-ins.ts';
import { NONE } from '../../syntax/nodes.ts';
import { definitionOf, memberOf } from '../graph.ts';
import type { Element, Graph } from '../graph.ts';
import type { Suggest } from '../suggestions.ts';
import { compileGlob, isGlob } from './glob.ts';
import type { Found, Miss } from './match.ts';
import { indexNames, lazily } from './names.ts';
import type { NameIndex } from './names.ts';

export interface PathIndex {
  readonly graph: Graph;
  /** Definitions, their members, and the arguments of those. Each is built if a glob needs it. */
  readonly levels: readonly (() => NameIndex<Element>)[];
}

export function indexPaths(graph: Graph): PathIndex {
  const definitions = (): Element[] => [...graph.definitions.values()];
  const members = (): Element[] => definitions().flatMap(membersIn);
  const args = (): Element[] => members().flatMap(membersIn);
  const levels = [definitions, members, args].map((all) => lazily(() => indexNames(all(), keyOf)));
  return { graph, levels };
}

export function selectByPath(index: PathIndex, path: readonly string[], suggest: Suggest): Found {
  const [head = ''] = path;
  const by = isGlob(head) ? 'glob' : 'name';
  const elements = by === 'glob' ? findByGlob(index, path) : findByName(index, path);
  if (elements.length > 0 || (path.length === 1 && BUILT_IN_SCALARS.has(head))) {
    return { matches: elements.map((element) => ({ element, by })) };
  }
  return { matches: NONE, miss: describeMiss(index, path, suggest) };
}

function findByName({ graph }: PathIndex, [head = '', ...rest]: readonly string[]): Element[] {
  const definition = graph.definitions.get(head);
  return definition ? descend([definition], rest) : [];
}

/** Starts from the part that says the most, so that `*.password` does not visit every type. */
function findByGlob({ levels }: PathIndex, path: readonly string[]): Element[] {
  const weights = path.map((part) => (isGlob(part) ? part.replaceAll('*', '').length : Infinity));
  const depth = weights.indexOf(Math.max(...weights));
  const tests = path.slice(0, depth).map(compileGlob).reverse();
  const wantsDirective = path[0]?.startsWith('@');
  const fits = (element: Element): boolean => {
    // `S*` is not meant to take `String`, nor `*` a directive.
    const { kind, coordinate } = definitionOf(element);
    if (BUILT_IN_SCALARS.has(coordinate) || (kind === 'directive') !== wantsDirective) return false;
    let at = element;
    return tests.every((test) => test(keyOf((at = at.parent as Element))));
  };
  const found = levels[depth]?.().find(path[depth] as string) ?? NONE;
  return descend(found.filter(fits), path.slice(depth + 1)).sort((a, b) => a.id - b.id);
}

function descend(owners: Element[], parts: readonly string[]): Element[] {
  return parts.reduce((found, part): Element[] => {
    if (!isGlob(part)) return found.flatMap((owner) => memberOf(owner, part) ?? []);
    const test = compileGlob(part);
    return found.flatMap((owner) => owner.members.filter(({ name }) => test(name)));
  }, owners);
}

function describeMiss(index: PathIndex, path: readonly string[], suggest: Suggest): Miss {
  const { graph, levels } = index;
  if (isGlob(path[0] as string)) {
    const depth = path.findLastIndex((part) => !isGlob(part));
    const part = path[depth] as string;
    const names = levels[depth]?.().byName;
    const nearest = names && !names.has(part) ? suggest(part, () => names.keys()) : undefined;
    return {
      warnOnly: true,
      advice: didYouMean(nearest && printPath(path.with(depth, nearest))),
      place: nearest === undefined ? undefined : names?.get(nearest)?.[0]?.node,
    };
  }

  const depth = path.findIndex((_, at) => findByName(index, path.slice(0, at + 1)).length === 0);
  const part = path[depth] as string;
  const owners = findByName(index, path.slice(0, depth));
  const known = lazily(() =>
    depth === 0 ? [...graph.definitions.values()] : owners.flatMap(membersIn),
  );
  const nearest = isGlob(part) ? undefined : suggest(part, () => known().map(keyOf));
  const meant = nearest === undefined ? undefined : known().find((each) => keyOf(each) === nearest);
  return {
    warnOnly: path.slice(0, depth + 1).some(isGlob),
    advice: didYouMean(nearest && printPath(path.with(depth, nearest))),
    place: (meant ?? (owners.length === 1 ? owners[0] : undefined))?.node,
  };
}

function membersIn(owner: Element): readonly Element[] {
  return owner.members;
}

/** What a part of a path is compared with. For a directive it has the `@`. */
function keyOf(element: Element): string {
  return element.parent ? element.name : element.coordinate;
}

function printPath([head = '', member, argument]: readonly string[]): string {
  if (member === undefined) return head;
  if (head.startsWith('@')) return `${head}(${member}:)`;
  return argument === undefined ? `${head}.${member}` : `${head}.${member}(${argument}:)`;
}
