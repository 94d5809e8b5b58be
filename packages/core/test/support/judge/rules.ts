import * as g from 'graphql';
import { carries, definitionIn, elementsOf, membersOf, namedIn, typeNameOf } from './elements.ts';
import { judgePruning } from './pruning.ts';
import { readAllowList, select } from './selectors.ts';

/**
 * What is wrong with the result of a filter that has no `operations` and no slice: each thing that
 * stays and must not, and each removal that its rule does not demand.
 */
export function judgeFilter(trial) {
  const { input, output, filter, removed, names, isPlumbing } = trial;
  const { selected } = select(trial, filter.exclude);
  const { allows, implied } = filter.include
    ? readAllowList(trial)
    : { allows: () => true, implied: new Set() };
  const { mustStay, mayStay } = judgePruning(trial, implied);
  const stripped = filter.stripDirectives.map((name) => (name === 'tag' ? names.tag : name));

  const asked = {
    excluded: (coordinate) => selected.has(coordinate),
    stripped: (coordinate) => stripped.some((name) => coordinate === `@${name}`),
    'federation-plumbing': isPlumbing,
    inaccessible: (coordinate) =>
      filter.preset && carries(elementsOf(input).get(coordinate).element, names.inaccessible),
    'not-included': (coordinate) => !allows(coordinate),
  };
  const leaks = [...elementsOf(output).values()].filter(
    ({ coordinate, element, parent }) =>
      Object.values(asked).some((demands) => demands(coordinate)) ||
      stripped.some((name) => carries(element, name)) ||
      (!parent && !mayStay(coordinate)),
  );
  const unjustified = removed.filter((removal) => {
    const { coordinate, rule } = removal;
    const isPruned = rule === 'unreachable' || (rule === 'not-included' && allows(coordinate));
    if (isPruned) return mustStay(coordinate);
    return rule in asked ? !asked[rule](coordinate) : !followsFromCause(removal, trial);
  });
  return [
    ...leaks.map(({ coordinate }) => `${coordinate} stays`),
    ...unjustified.map(({ coordinate, rule }) => `${coordinate} goes as ${rule}`),
  ];
}

/** Whether the rule that a removal cites really demands it, now that its cause is gone. */
export function followsFromCause({ coordinate, rule, cause }, { input, output }) {
  const before = elementsOf(input);
  const gone = (name) => !elementsOf(output).has(name);
  const subject = before.get(coordinate.replace('default of ', ''));
  const forcer = before.get(cause);
  const owner = definitionIn(coordinate);
  const implementers = g.isInterfaceType(input.getType(owner))
    ? Object.values(input.getImplementations(input.getType(owner))).flat()
    : [];
  const twinsOf = (member) => implementers.map(({ name }) => member.replace(/^\w+/, name));
  const [, , implemented] = coordinate.split(' ');

  switch (rule) {
    case 'parent-removed':
      return subject ? subject.parent === cause : owner === cause;
    case 'interface-removed':
      return implemented === cause;
    case 'type-removed':
      return typeNameOf(subject.element) === cause;
    case 'required-input-removed':
      return forcer.parent === coordinate && g.isRequiredArgument(forcer.element);
    case 'emptied':
      return subject.element.getTypes
        ? subject.element.getTypes().every(({ name }) => gone(name))
        : forcer.parent === coordinate;
    case 'default-value-removed':
      return (
        namedIn(subject.element.astNode.defaultValue, subject.element.type).includes(cause) &&
        g.isNonNullType(subject.element.type) !== coordinate.startsWith('default of')
      );
    case 'interface-fields-removed':
      return membersOf(output.getType(implemented) ?? {}).every(({ name }) =>
        gone(`${owner}.${name}`),
      );
    case 'implementer-lost-member':
      return twinsOf(coordinate).includes(cause);
    case 'subtype-removed':
      return twinsOf(coordinate).some(
        (twin) =>
          cause ===
          `${typeNameOf(before.get(twin).element)} implements ${typeNameOf(subject.element)}`,
      );
    case 'implementer-requires-argument':
      return (
        forcer.parent === coordinate &&
        twinsOf(cause).some((twin) => g.isRequiredArgument(before.get(twin).element))
      );
    case 'no-finite-value':
      return subject.element.isOneOf && forcer.parent === coordinate;
    default:
      return false;
  }
}
