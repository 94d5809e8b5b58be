import { buildSchema } from 'graphql';
import { elementsOf } from './judge/elements.ts';
import { generateSchema } from './schemas.ts';

const PLUMBING = /^(?:@(?:link|key|tag|label|inaccessible|hidden)\b|link__|_|\w+\._)/;

/** A schema that may be a subgraph, and a filter for it with every kind of selector. */
export function generateFiltered(dice) {
  const isSubgraph = dice.chance(0.35);
  const isRenamed = isSubgraph && dice.chance(0.5);
  const names = {
    tag: isRenamed ? 'label' : 'tag',
    inaccessible: isRenamed ? 'hidden' : 'inaccessible',
  };
  const plain = generateSchema(dice);
  const own = [...elementsOf(buildSchema(plain.join('\n'))).keys()].filter(
    (coordinate) => !coordinate.startsWith('@'),
  );
  const entities = dice.some(
    own.filter((each) => /^T\d$/.test(each)),
    isSubgraph ? 0.4 : 0.1,
  );
  const definitions = [
    ...(isSubgraph ? asSubgraph(plain, names, entities) : plain),
    'directive @key(fields: String) on OBJECT',
    ...entities.map((name) => `extend type ${name} @key(fields: "__typename")`),
  ];

  // `T1.f0` becomes `*.f0`, `T*.f0`, `T1.*` and the like. A glob for all types leaves no schema.
  const glob = (coordinate) =>
    coordinate.replace(/\w+/g, (name) =>
      dice.chance(0.4)
        ? dice.pick([`${name[0]}*`, `*${name.slice(-2)}`, ...(name === coordinate ? [] : ['*'])])
        : name,
    );
  const selector = () => (dice.chance(0.3) ? glob(dice.pick(own)) : dice.pick(own));
  const list = (selectors) => {
    const negations = dice.times(0, 2, () => `!${dice.chance(0.2) ? '@tag' : selector()}`);
    const split = dice.chance(0.3) ? dice.below(selectors.length + 1) : selectors.length;
    const rest = selectors.slice(split);
    return [...selectors.slice(0, split), ...negations, ...(rest.length > 0 ? [rest] : [])];
  };
  const marks = isSubgraph ? ['@tag(name: "b")'] : ['@internal', '@tag(name: "b")'];
  const filter = {
    exclude: list([...dice.times(0, 3, selector), ...dice.some(marks, 0.3)]),
    include: dice.chance(0.3)
      ? list(['@tag(name: "a")', ...dice.some(own, 0.3), ...dice.times(0, 3, selector)])
      : undefined,
    keep: dice.chance(0.3) ? list([selector(), ...dice.some(['@key'], 0.3)]) : undefined,
    stripDirectives: dice.some(['tag', 'auth'], 0.3),
    prune: dice.pick([undefined, undefined, true, false]),
    preset: isSubgraph && dice.chance(0.85) ? 'federation' : undefined,
    unmatched: 'ignore',
  };
  const isPlumbing = (coordinate) => filter.preset !== undefined && PLUMBING.test(coordinate);
  return { definitions, filter, names, isPlumbing };
}

/** As a subgraph library prints it, with every definition that federation adds. */
function asSubgraph(definitions, { tag, inaccessible }, entities) {
  const query = definitions.some((each) => each.startsWith('type Root')) ? 'Root' : 'Query';
  const imports = `"@key", { name: "@tag", as: "@${tag}" }, { name: "@inaccessible", as: "@${inaccessible}" }`;
  return [
    ...definitions.map((each) =>
      each.replaceAll('@internal', `@${inaccessible}`).replaceAll('@tag', `@${tag}`),
    ),
    `extend schema @link(url: "https://specs.apollo.dev/federation/v2.3", import: [${imports}])`,
    'directive @link(url: String, import: [link__Import]) repeatable on SCHEMA',
    'scalar link__Import',
    'type _Service { sdl: String }',
    `extend type ${query} { _service: _Service! }`,
    ...(entities.length === 0
      ? []
      : [
          'scalar _Any',
          `union _Entity = ${entities.join(' | ')}`,
          `extend type ${query} { _entities(representations: [_Any!]!): [_Entity]! }`,
        ]),
  ];
}
