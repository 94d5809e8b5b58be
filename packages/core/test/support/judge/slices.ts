import * as g from 'graphql';
import { definitionIn, elementsOf, membersOf, rootsOf, typeNameOf } from './elements.ts';

/** What is wrong with `slice`, which was cut from `whole`. `from` holds fields and composite types. */
export function judgeSlice(whole, slice, from, depth = Infinity) {
  const at = (coordinate) => elementsOf(whole).get(coordinate);
  const kept = elementsOf(slice);
  const isComposite = (name) => g.isCompositeType(whole.getType(name));
  const firstTypes = from.map((each) => typeNameOf(at(each).element) ?? each);
  const depths = distances(whole, firstTypes.filter(isComposite));
  const depthOf = (name) => (depths.get(name) ?? Infinity) + 1;
  const isInside = (name) => depths.has(name) && depthOf(name) <= depth;

  // A type has something to show unless every way on from it ends with nothing.
  const stepsOf = (name) =>
    nextTypes(whole, name).filter((next) => !isComposite(next) || depthOf(name) < depth);
  const shows = (name, path = []) =>
    !isComposite(name) ||
    firstTypes.includes(name) ||
    path.includes(name) ||
    stepsOf(name).some((next) => shows(next, [...path, name]));
  const wanted = new Set([...from, ...firstTypes.filter(at)]);
  for (const name of wanted) {
    if (!isInside(name)) continue;
    const next = stepsOf(name).filter((each) => shows(each));
    for (const each of next.filter(at)) wanted.add(each);
    for (const field of membersOf(whole.getType(name))) {
      if (next.includes(typeNameOf(field))) wanted.add(`${name}.${field.name}`);
    }
  }

  const targets = from.map(definitionIn);
  const [fromRoot, inSlice] = [whole, slice].map((each) => distances(each, rootsOf(each)));
  const isOnPath = (owner, next) =>
    targets.some(
      (target) =>
        fromRoot.get(owner) + 1 + distances(whole, [next]).get(target) <= fromRoot.get(target) ||
        // No field returns the interface, so the path ends at a type that implements it.
        (g.isInterfaceType(whole.getType(target)) && !fromRoot.has(target)),
    );
  const isExplained = ({ coordinate, element, parent }) => {
    const owner = slice.getType(parent);
    const interfaces = owner.getInterfaces();
    const inherited = (name) => interfaces.some((each) => name in each.getFields());
    return (
      wanted.has(coordinate) ||
      inherited(element.name) ||
      isOnPath(parent, typeNameOf(element)) ||
      // A type needs one field to be valid.
      membersOf(owner).every(({ name }) => name === element.name || inherited(name))
    );
  };

  const problems = [];
  for (const { coordinate, element, parent } of elementsOf(whole).values()) {
    const isWhole =
      parent && (coordinate.includes('(') ? wanted.has(parent) : !isComposite(parent));
    if (!kept.has(coordinate)) {
      if (wanted.has(coordinate) || (isWhole && kept.has(parent))) {
        problems.push(`${coordinate} is missing`);
      }
    } else if (isComposite(parent)) {
      if (!isExplained(at(coordinate))) problems.push(`${coordinate} is too much`);
    } else if (!parent && !g.isDirective(element) && !targets.includes(coordinate)) {
      if (!isUsed(slice, coordinate, targets)) problems.push(`${coordinate} is not used`);
    }
  }
  for (const target of targets) {
    if (fromRoot.has(target) && inSlice.get(target) !== fromRoot.get(target)) {
      problems.push(`${target} has no shortest path`);
    }
  }
  return problems;
}

/** Only an object type can be in a slice without a field or an argument that has its type. */
function isUsed(slice, name, targets) {
  const type = slice.getType(name);
  const elements = [...elementsOf(slice).values()].map(({ element }) => element);
  return (
    rootsOf(slice).includes(name) ||
    elements.some((each) => typeNameOf(each) === name) ||
    (g.isObjectType(type) &&
      elements.some((each) => g.isAbstractType(each) && slice.isSubType(each, type))) ||
    (type.getInterfaces?.() ?? []).some((each) => targets.includes(each.name))
  );
}

function nextTypes(schema, name) {
  const type = schema.getType(name);
  if (!g.isCompositeType(type)) return [];
  const possible = g.isAbstractType(type) ? schema.getPossibleTypes(type) : [];
  return [...membersOf(type).map(typeNameOf), ...possible.map(String)];
}

/** The fewest steps from one of the starts to each type. */
function distances(schema, starts) {
  const found = new Map(starts.map((name) => [name, 0]));
  for (const [name, distance] of found) {
    for (const next of nextTypes(schema, name)) if (!found.has(next)) found.set(next, distance + 1);
  }
  return found;
}
