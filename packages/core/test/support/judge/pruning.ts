import * as g from 'graphql';
import { carries, definitionIn, elementsOf, rootsOf, typeNameOf, usesOn } from './elements.ts';
import { select } from './selectors.ts';

/** The definitions that the roots lead to. No path passes a coordinate that `isBlocked`. */
function reach(schema, roots, isBlocked) {
  const elements = [...elementsOf(schema).values()];
  const seen = new Set();
  const add = (name) => elementsOf(schema).has(name) && !isBlocked(name) && seen.add(name);
  roots.forEach(add);
  for (const name of seen) {
    for (const { coordinate, element } of elements) {
      if (definitionIn(coordinate) !== name || isBlocked(coordinate)) continue;
      for (const use of usesOn(element)) add(`@${use.name.value}`);
      for (const member of element.getTypes?.() ?? []) add(member.name);
      for (const each of element.getInterfaces?.() ?? []) {
        if (!isBlocked(`${name} implements ${each}`)) add(each.name);
      }
      const type = schema.getType(typeNameOf(element));
      add(type?.name);
      if (!g.isInterfaceType(type)) continue;
      for (const each of Object.values(schema.getImplementations(type)).flat()) {
        if (!isBlocked(`${each} implements ${type}`)) add(each.name);
      }
    }
  }
  return seen;
}

/** For each definition, whether pruning must spare it, and whether it may. */
export function judgePruning(trial, implied) {
  const { input, output, filter, removed, isPlumbing } = trial;
  const elements = [...elementsOf(input).values()];
  const isUsedIn = (schema, directive) =>
    [...elementsOf(schema).values()].some(({ element }) => carries(element, directive.slice(1)));
  const directives = elements.map((each) => each.coordinate).filter((each) => /^@\w+$/.test(each));

  const roots = [...rootsOf(input), ...[...select(trial, filter.keep).selected].map(definitionIn)];
  if (filter.prune === undefined) {
    const entities = elements.filter(({ element }) => carries(element, 'key'));
    roots.push(...entities.map(({ coordinate }) => coordinate));
    roots.push(...directives.filter((each) => !isUsedIn(input, each)));
  }
  if (!filter.preset) roots.push(...(input.extensionASTNodes ?? []).flatMap(directivesOn));

  // What went before pruning, or for no reason that has to do with it.
  const byCoordinate = new Map(removed.map((each) => [each.coordinate, each]));
  const isPruned = ({ coordinate, rule, cause }) =>
    rule === 'unreachable' ||
    (rule === 'not-included' && implied.has(coordinate)) ||
    (cause !== undefined && isPruned(byCoordinate.get(cause)));
  const isGone = (each) => byCoordinate.has(each) && !isPruned(byCoordinate.get(each));
  // The `implements` of a removed type is not listed. It went first if the type had lost all that it needs.
  const isBroken = (each) => {
    const [type, , name] = each.split(' ');
    const fields = name && Object.keys(input.getType(name).getFields());
    return fields?.every((field) => isGone(`${name}.${field}`) || isGone(`${type}.${field}`));
  };
  const now = reach(input, roots, (each) => isGone(each) || isBroken(each));
  const before = reach(input, [...roots, ...directives], isPlumbing);

  const isOrphan = (name) => filter.prune === undefined && !before.has(name);
  const isSpared = (name) => (filter.prune === false || isOrphan(name)) && !implied.has(name);
  const kept = [...elementsOf(output).keys()];
  // A directive on an orphan stays, with the types of its arguments.
  const guards = filter.prune ? [] : directives.filter((each) => isUsedIn(output, each));
  const needed = reach(output, [...roots, ...guards], () => false);
  const throughSpared = reach(output, kept.filter(isSpared), () => false);
  return {
    mustStay: (name) => now.has(name) || isSpared(name) || guards.includes(name),
    mayStay: (name) =>
      needed.has(name) ||
      (throughSpared.has(name) && (filter.prune === false || !before.has(name))),
  };
}

const directivesOn = (node) => (node.directives ?? []).map(({ name }) => `@${name.value}`);
