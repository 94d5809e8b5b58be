import { build, compile } from '@sdlkit/core';
import * as fc from 'fast-check';
import {
  buildSchema,
  findBreakingChanges,
  introspectionFromSchema,
  isRequiredArgument,
  Kind,
  parse,
  parseType,
  print,
  visit,
} from 'graphql';
import { expect, test } from 'vitest';
import { campaign, generated, runs } from '../../core/test/support/dice.ts';
import { generateSchema } from '../../core/test/support/schemas.ts';
import { compareVersions } from '../src/diff/compare.ts';
import { versionsOf } from '../src/diff/versions.ts';

const source = (given) =>
  typeof given === 'string' ? { name: 'a', body: given } : { name: 'a', introspection: given };
const diff = (before, after) => compareVersions(versionsOf([source(before)], source(after), []));

/** Changes types, members, interfaces, directives and kinds here and there. No name is left dangling. */
function edit(sdl: string, dice): string {
  const share = dice.pick([0.004, 0.02, 0.1]);
  const fewer = (items = []) => items.filter((_, index) => index === 0 || !dice.chance(share));
  const retype = (node) => {
    if (!dice.chance(share)) return undefined;
    const name = dice.chance(0.3) ? 'Float' : print(node.type).replace(/\W/g, '');
    const type = dice.pick(['#', '#!', '[#]', '[#!]', '[#]!', '[[#]]']).replace('#', name);
    return { ...node, type: parseType(type), defaultValue: undefined };
  };
  const extra = () => {
    const text = dice.pick(['Int', 'Int!', 'Int! = 1', '[Int!]']);
    return dice.chance(share) ? parse(`input I { extra: ${text} }`).definitions[0].fields : [];
  };
  const edited = visit(parse(sdl), {
    leave(node) {
      switch (node.kind) {
        case Kind.INPUT_VALUE_DEFINITION:
          return retype(node);
        case Kind.FIELD_DEFINITION:
          return retype(node) ?? { ...node, arguments: [...fewer(node.arguments), ...extra()] };
        case Kind.INPUT_OBJECT_TYPE_DEFINITION:
          return { ...node, fields: [...fewer(node.fields), ...extra()] };
        case Kind.OBJECT_TYPE_DEFINITION:
        case Kind.INTERFACE_TYPE_DEFINITION:
          return { ...node, fields: fewer(node.fields), interfaces: fewer(node.interfaces) };
        case Kind.UNION_TYPE_DEFINITION:
          return { ...node, types: fewer(node.types) };
        case Kind.ENUM_TYPE_DEFINITION:
          return { ...node, values: fewer(node.values) };
        case Kind.SCALAR_TYPE_DEFINITION:
          return dice.chance(share) ? parse(`enum ${node.name.value} { A }`).definitions[0] : node;
        case Kind.DIRECTIVE_DEFINITION:
          return {
            ...node,
            arguments: [...(dice.chance(share) ? [] : (node.arguments ?? [])), ...extra()],
            locations: fewer(node.locations),
            repeatable: node.repeatable !== dice.chance(share),
          };
        default:
          return undefined;
      }
    },
  });
  return print(edited);
}

function versionOf(sdl: string, dice): string {
  const exclude = dice.some(['@internal', '@tag(name: "b")'], 0.3);
  const filtered = compile(sdl, { filter: { exclude, unmatched: 'ignore' } });
  const hasErrors = filtered.diagnostics.some(({ severity }) => severity === 'error');
  return edit(hasErrors ? sdl : filtered.print(), dice);
}

/** An edit can spoil a default elsewhere. graphql 16 drops such a default, and calls the input required. */
const hasInvalidDefault = (schema) =>
  Object.values(schema.getTypeMap())
    .flatMap((type) => Object.values(type.getFields?.() ?? {}))
    .flatMap((field) => field.args ?? field)
    .some((input) => input.astNode?.defaultValue && isRequiredArgument(input));

test('each breaking change is one of graphql-js, and none is missing', campaign, async () => {
  const kinds = new Set();
  const verdicts = new Set();
  const pairs = generated((dice) => {
    const sdl = generateSchema(dice).join('\n');
    return [versionOf(sdl, dice), versionOf(sdl, dice)];
  }, 4000);
  const property = fc.property(pairs, ([before, after]) => {
    const [old, now] = [before, after].map((sdl) => buildSchema(sdl, { assumeValid: true }));
    fc.pre(![old, now].some(hasInvalidDefault));
    const expected = findBreakingChanges(old, now);
    const found = diff(before, after).filter(({ breaking }) => breaking);
    expect(found.length > 0).toBe(expected.length > 0);
    verdicts.add(expected.length > 0);

    // A built-in scalar that lost its last use is listed only if nothing else is breaking.
    const scalar = /^(?:Standard scalar|(?:Int|Float|ID)$)/;
    const left = expected.filter(({ description }) => !scalar.test(description));
    const own = found.filter(({ coordinate }) => !scalar.test(coordinate));
    const namesOf = ({ coordinate }) => coordinate.match(/\w+/g);
    for (const difference of own.toSorted((a, b) => namesOf(b).length - namesOf(a).length)) {
      // In "A.b changed type from C to C!", C is not what has changed.
      const wordsOf = ({ description }) => description.replace(/ type from .*/, '').match(/\w+/g);
      const [match] = left
        .filter((change) => namesOf(difference).every((name) => wordsOf(change).includes(name)))
        // "T was removed" is about T, and "T was removed from union type U" is about U.
        .toSorted((a, b) => wordsOf(a).length - wordsOf(b).length);
      expect(match, `${difference.coordinate} ${difference.text}`).toBeDefined();
      kinds.add(match.type);
      left.splice(left.indexOf(match), 1);
    }
    expect(left).toEqual([]);
  });
  await fc.assert(property, runs(400));
  expect(verdicts.size).toBe(2);
  expect(kinds.size).toBeGreaterThanOrEqual(15);
});

test('order, spelling, extensions and introspection make no difference', campaign, async () => {
  const property = fc.property(
    generated((dice) => {
      const definitions = generateSchema(dice);
      return [definitions.join('\n'), dice.shuffle(definitions).join('\n')];
    }),
    ([sdl, shuffled]) => {
      const forms = [
        shuffled,
        build(sdl, { normalize: true, minify: true }).code,
        introspectionFromSchema(buildSchema(sdl)),
      ];
      for (const form of forms) {
        expect(diff(sdl, form)).toEqual([]);
        expect(diff(form, sdl)).toEqual([]);
      }
    },
  );
  await fc.assert(property, runs(60));
});
