import * as g from 'graphql';
import { definitionIn, elementsOf, typeNameOf, usesOn } from './elements.ts';

/** What a list selects, as `[coordinate, selector]` pairs, and what its `!` selectors took out. */
export function select({ input, names }, list = []) {
  const groups = [list.filter((each) => !Array.isArray(each)), ...list.filter(Array.isArray)];
  const matching = (selector) =>
    [...elementsOf(input).values()]
      .filter((each) => matches(selector.replace('@tag', `@${names.tag}`), each))
      .map(({ coordinate }) => coordinate);
  const pairs = [];
  const negated = new Set();
  for (const group of groups) {
    const out = group.filter((each) => each[0] === '!').flatMap((each) => matching(each.slice(1)));
    for (const coordinate of out) negated.add(coordinate);
    for (const selector of group.filter((each) => each[0] !== '!')) {
      for (const each of matching(selector)) if (!out.includes(each)) pairs.push([each, selector]);
    }
  }
  for (const [coordinate] of pairs) negated.delete(coordinate);
  return { pairs, negated, selected: new Set(pairs.map(([coordinate]) => coordinate)) };
}

function matches(selector, { coordinate, element }) {
  if (selector.startsWith('@')) {
    return usesOn(element).some((use) => [g.print(use), `@${use.name.value}`].includes(selector));
  }
  const pattern = selector.replace(/[.()]/g, '\\$&').replaceAll('*', '\\w*');
  return new RegExp(`^${pattern}$`).test(coordinate);
}

/** What an allow-list lets through. `implied` are the types that only came along. */
export function readAllowList(trial) {
  const elements = [...elementsOf(trial.input).values()];
  const at = (coordinate) => elementsOf(trial.input).get(coordinate);
  const { pairs, negated } = select(trial, trial.filter.include);
  const allowed = new Set();
  const allowWhole = (coordinate) => {
    if (negated.has(coordinate)) return;
    allowed.add(coordinate);
    for (const each of elements) if (each.parent === coordinate) allowWhole(each.coordinate);
  };

  const narrowed = new Set();
  for (const [coordinate, selector] of pairs) {
    const { parent } = at(coordinate);
    if (coordinate.includes('(') && selector.startsWith('@')) continue;
    allowWhole(coordinate);
    const isInput = parent && g.isInputType(at(parent).element);
    if (isInput && !/^\w*\*/.test(selector)) narrowed.add(parent);
    for (let up = parent; up && !negated.has(up); up = at(up).parent) allowed.add(up);
  }
  for (const { coordinate, element, parent } of elements) {
    const isRequired = g.isNonNullType(element.type) && !element.astNode.defaultValue;
    const isInput = coordinate.includes('(') || (parent && g.isInputType(at(parent).element));
    const isBrought = isInput && isRequired && allowed.has(parent) && !narrowed.has(parent);
    if (isBrought || coordinate.startsWith('@')) allowWhole(coordinate);
  }

  const implied = new Set();
  for (const coordinate of allowed) {
    const name = typeNameOf(at(coordinate).element);
    const type = at(name)?.element;
    if (!type || g.isObjectType(type) || g.isInterfaceType(type) || narrowed.has(name)) continue;
    if (!allowed.has(name) && !negated.has(name)) implied.add(name);
    allowWhole(name);
  }
  return { allows: (each) => allowed.has(each) && allowed.has(definitionIn(each)), implied };
}
